// What lets a client or a proxy keep an answer, and learn when it has changed.
import { get } from "node:http";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { isUnmodified } from "../../src/http/negotiate.ts";
import { withServer } from "../support/command.ts";
import { triplesAt } from "../support/rdf.ts";

const server = withServer({ CLASSWALK_ADMIN_TOKEN: "a-token-for-these-tests" }, { small: true });

/** Not fetch, which adds headers of its own to a conditional request. */
const ask = (path, headers = {}) =>
  new Promise((resolve, reject) =>
    get(server.url + path, { headers }, (response) => resolve(response.resume())).on("error", reject),
  );
const graphql = (query, headers) => ask(`/graphql?${new URLSearchParams({ query })}`, headers);

async function change(field) {
  const { revision } = await server.data("{ revision }");
  const mutation = `mutation { ${field.replace(/\)$/, `, revision: ${revision})`)} { __typename } }`;
  const { errors } = await server.ask(mutation, {}, { authorization: "Bearer a-token-for-these-tests" });
  expect(errors).toBeUndefined();
  return JSON.parse(await (await fetch(`${server.url}/changes?since=${revision}`)).text());
}

test("a dump is not sent again to a client that asks by date", async () => {
  const date = (await ask("/dumps/bliss.nt")).headers["last-modified"];
  const statusWith = async (since, more) =>
    (await ask("/dumps/bliss.nt", { "if-modified-since": since, ...more })).statusCode;
  expect(await statusWith(date)).toBe(304);
  expect(await statusWith("Fri Jan  1 00:00:00 2100")).toBe(304);
  expect(await statusWith(new Date(Date.parse(date) - 1000).toUTCString())).toBe(200);
  expect(await statusWith("2100")).toBe(200);
  expect(await statusWith(date, { "if-none-match": '"another"' })).toBe(200);
});

test("a date cannot vouch for the second of two revisions in one second", () => {
  const request = { headers: { "if-modified-since": "Mon, 04 Jan 2027 10:00:00 GMT" } };
  const reply = { code: () => ({ send() {} }) };
  const after = (previous) =>
    isUnmodified(request, reply, new Date("2027-01-04T10:00:00.8Z"), new Date(previous));
  expect([after("2027-01-04T09:59:59.9Z"), after("2027-01-04T10:00:00.1Z")]).toEqual([true, false]);
});

test.each([{}, { "content-type": "text/plain" }, { accept: "application/graphql-response+json" }])(
  "a GraphQL GET with %j is answered alike when new and when repeated",
  async (headers) => {
    const query = `{ revision } # ${Object.keys(headers)}`;
    const seen = ({ statusCode, headers: got }) => [
      statusCode,
      got.etag,
      got.vary,
      got["content-type"],
      got["cache-control"],
    ];
    const first = seen(await graphql(query, headers));
    expect(first).toEqual([
      200,
      expect.stringMatching(/^W\/"/),
      expect.stringMatching(/\bAccept(,|$)/),
      expect.stringContaining("json"),
      "no-cache",
    ]);
    expect(seen(await graphql(query, headers))).toEqual(first);
    expect((await graphql(query, { ...headers, "if-none-match": first[1] })).statusCode).toBe(304);
  },
);

test("an error has no ETag, and an answer gets a new one when it changes", async () => {
  expect((await graphql("{ nothing }")).headers.etag).toBeUndefined();
  const { etag } = (await graphql("{ revision }")).headers;
  await change('relabelClass(concept: { scheme: "bliss", notation: "WK" }, label: "Paintings")');
  expect((await graphql("{ revision }", { "if-none-match": etag })).statusCode).toBe(200);
});

describe("the feed", () => {
  const summary = ({ orderedItems }) => orderedItems.map(({ type, object }) => `${type} ${object.type}`);

  test("has the context that defines Deprecate", async () => {
    const page = await change('deprecateClass(concept: { scheme: "bliss", notation: "WK" })');
    expect(page["@context"].slice(-2)).toEqual([
      "https://www.w3.org/ns/activitystreams",
      "https://emm-spec.org/1.0/context.json",
    ]);
    expect(summary(page)).toContain("Deprecate skos:Concept");
    expect(summary(page)).not.toContain("Update skos:ConceptScheme");
  });

  test("keeps a copy equal to the dump when the top concepts change", async () => {
    const dump = () => triplesAt(`${server.url}/dumps/bliss.nt`);
    let copy = await dump();
    const page = await change('deprecateClass(concept: { scheme: "bliss", notation: "W" })');
    expect(summary(page)).toContain("Update skos:ConceptScheme");
    for (const { object } of page.orderedItems) {
      const isAbout = (triple) => triple.startsWith(`<${object.id}>`) || triple.startsWith(`<${object.id}#`);
      const fetched = await triplesAt(object.url[0].href);
      copy = [...copy.filter((triple) => !isAbout(triple)), ...fetched.filter(isAbout)];
    }
    expect(copy.sort()).toEqual(await dump());
  });
});

test("Apollo Client's default cache keeps two selections of one concept", async () => {
  const client = new ApolloClient({
    cache: new InMemoryCache(),
    link: new HttpLink({ uri: `${server.url}/graphql` }),
  });
  const [first, second] = ["notation", "prefLabel"].map((field) =>
    gql(`{ concept(scheme: "bliss", notation: "W") { id ${field} } }`),
  );
  await client.query({ query: first });
  await client.query({ query: second });
  expect(client.readQuery({ query: first }).concept).toMatchObject({
    id: `${server.url}/bliss/W`,
    notation: "W",
  });
  client.stop();
});
