import { makeExecutableSchema } from "@graphql-tools/schema";
import fc from "fast-check";
import { getIntrospectionQuery, graphql, isAbstractType } from "graphql";
import { createSchema } from "../../src/graphql/apollo.ts";
import { ProvenQueries } from "../../src/graphql/proven-queries.ts";

const schema = makeExecutableSchema({
  typeDefs: `enum Kind { OAK ELM }
    type Query { item: Item  needed: Item!  echo(text: String = "usual", times: Int! = 1, kinds: [Kind!]): String }
    type Item { name: String!  size: Int  kind: Kind  next: Item  parts: [Item!]  rows: [[Int]!] }`,
  resolvers: {
    Query: {
      item: (_, __, { item }) => item,
      needed: (_, __, { item }) => item,
      echo: (_, given) => JSON.stringify(given),
    },
  },
});

function proving(query, operationName) {
  const proven = new ProvenQueries(schema, (formatted) => formatted);
  proven.add({ query, operationName }, "*/*", "application/json");
  return proven;
}

async function expectSame(proven, { query, variables, operationName }, item) {
  const { body } = await proven.answer({ query, variables, operationName }, "*/*", { item });
  const theirs = { schema, source: query, variableValues: variables, operationName, contextValue: { item } };
  expect(body).toBe(`${JSON.stringify(await graphql(theirs))}\n`);
}

const later = (value) => () => new Promise((resolve) => setImmediate(resolve, value));
const failing = () => {
  throw new Error("No");
};
const OAK = { name: 'An "oak"\n\u2028\ud800', size: 3, kind: "OAK", rows: [[1, null], []] };
const ALL = "{ name size kind rows next { name size } parts { name size } }";

test.each([
  ["plain values", { ...OAK, next: OAK, parts: [OAK, OAK] }],
  ["nothing", null],
  ["values that come later", { ...OAK, size: later(4), parts: later([OAK, later(OAK)(), OAK]) }],
  ["a null where none may be", { ...OAK, parts: [OAK, { name: null }] }],
  ["a null item", { ...OAK, parts: [OAK, null] }],
  ["a null that comes later", { ...OAK, next: { name: later(null) } }],
  ["an error in an optional field", { ...OAK, size: failing }],
  ["an error as a value", { ...OAK, size: new Error("No") }],
  ["an error that spreads to the top", { ...OAK, name: failing }],
  ["an error in a list of lists", { ...OAK, rows: [[1, 1.5], [2]] }],
  ["a value that its type lacks", { ...OAK, kind: "ASH" }],
])("a plan replies as graphql-js does to %s", async (_, item) => {
  for (const query of [`{ item ${ALL} }`, `{ needed ${ALL} }`])
    await expectSame(proving(query), { query }, item);
});

test.each([
  "{ __typename a: item { __typename b: name ... on Item { b: name size } } __proto__: echo }",
  "{ item { ...Named next { size } } item { next { ...Named } } } fragment Named on Item { name }",
  '{ a: echo b: echo(text: "x", kinds: OAK) c: echo(text: null, times: 2) }',
  "{ item { name @skip(if: true) } }",
  '{ __type(name: "Kind") { enumValues { name } } }',
  getIntrospectionQuery(),
])("and to query %#", (query) => expectSame(proving(query), { query }, { ...OAK, next: OAK }));

test("one plan serves any variables", async () => {
  const query = `query Other { echo } query Main($text: String, $times: Int = 2, $kinds: [Kind!], $a: Boolean!, $b: Boolean = false) {
    echo(text: $text, times: $times, kinds: $kinds) item { name @include(if: $a) ... @skip(if: $b) { size } } }`;
  const proven = proving(query, "Main");
  const given = {
    text: fc.option(fc.string()),
    times: fc.option(fc.integer()),
    kinds: fc.subarray(["OAK", "ELM"]),
    a: fc.boolean(),
    b: fc.boolean(),
  };
  await fc.assert(
    fc.asyncProperty(fc.record(given, { requiredKeys: ["a"] }), (variables) =>
      expectSame(proven, { query, variables, operationName: "Main" }, OAK),
    ),
    { seed: 1 },
  );
});

test.each([
  ["a wrong variable", { variables: { on: "yes" } }],
  ["a null condition", { variables: { on: null } }],
  ["variables as text", { variables: "{}" }],
  ["another operation", { operationName: "Other" }],
  ["a persisted query", { extensions: { persistedQuery: { version: 1 } } }],
  ["another query", { query: "{ echo }" }],
  ["another Accept", { accept: "text/html" }],
])("a request with %s is left to Apollo", (_, { accept = "*/*", ...difference }) => {
  const query = "query ($on: Boolean = true) { echo @include(if: $on) }";
  const proven = proving(query);
  expect(proven.answer({ query, extensions: { clientLibrary: {} } }, "*/*", {})).not.toBeNull();
  expect(proven.answer({ query, ...difference }, accept, {})).toBeNull();
});

test("our schema has no interface or union, which a plan cannot write", () =>
  expect(Object.values(createSchema().getTypeMap()).filter(isAbstractType)).toEqual([]));
