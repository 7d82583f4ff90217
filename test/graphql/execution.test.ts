import { makeExecutableSchema } from "@graphql-tools/schema";
import { graphql } from "graphql";
import { UserError } from "../../src/core/problem.ts";
import { errorFormatter } from "../../src/graphql/apollo.ts";
import { meter } from "../../src/graphql/metering.ts";
import { ProvenQueries } from "../../src/graphql/proven-queries.ts";
import { Task } from "../../src/service/task.ts";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const newContext = () => ({ task: new Task(), budget: { left: 1000 }, refuse() {} });
const schemaWith = (resolvers) =>
  meter(
    makeExecutableSchema({
      typeDefs: "type Query { items: [Item!] } type Item { name: String! }",
      resolvers,
    }),
  );

test("a query that has been seen before runs once, though it ends in an error", async () => {
  let runs = 0;
  const items = () => {
    throw new UserError(`Run ${++runs}`);
  };
  const proven = new ProvenQueries(
    schemaWith({ Query: { items } }),
    errorFormatter(() => {}),
  );
  const posted = { query: "{ items { name } }" };
  proven.add(posted, undefined, "application/json");
  const { body } = await proven.answer(posted, undefined, newContext());
  expect(JSON.parse(body)).toMatchObject({ errors: [{ message: "Run 1" }], data: { items: null } });
  expect(runs).toBe(1);
});

test("when one item fails at once, the later failure of an earlier item is still handled", async () => {
  const name = (late) => {
    if (late) return turn().then(() => Promise.reject(new Error("Late")));
    throw new Error("At once");
  };
  const schema = schemaWith({ Query: { items: () => [1, 0] }, Item: { name } });
  const contextValue = newContext();
  // On a busy machine the second item would be put off, and fail last.
  contextValue.task.mustWait = () => false;
  const { errors } = await graphql({ schema, source: "{ items { name } }", contextValue });
  // A rejection that nothing handles would end the process here.
  await turn().then(turn);
  expect(errors.map(({ message }) => message)).toEqual(["At once"]);
});

test("introspection is charged for, and still works for a caller with no task", async () => {
  const [schema, source, context] = [schemaWith({}), "{ __schema { types { name } } }", newContext()];
  const charged = await graphql({ schema, source, contextValue: context });
  expect(context.budget.left).toBeLessThan(1000);
  expect(await graphql({ schema, source })).toEqual(charged);
});
