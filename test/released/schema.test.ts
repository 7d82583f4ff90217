import { spawnSync } from "node:child_process";
import { fileWith } from "../support/database.ts";

const PROMISED = "type Query {\n  a(first: Int = 1): Int!\n}\n";
const check = (schema) =>
  spawnSync(process.execPath, ["scripts/check-schema.mjs", fileWith("a", schema), fileWith("b", PROMISED)], {
    encoding: "utf8",
  });

test.each([
  ["a description", 'type Query { "New words." a(first: Int = 1): Int! }', 0, /^$/],
  ["a field that goes", "type Query { b: Int }", 1, /breaking change: Query.a was removed/],
  ["a result that may be null", "type Query { a(first: Int = 1): Int }", 1, /breaking change/],
  ["a new default", "type Query { a(first: Int = 2): Int! }", 1, /breaking change/],
  ["an addition that is not yet promised", "type Query { a(first: Int = 1): Int! b: Int }", 1, /--promise/],
])("the check of the schema, given %s", (_, schema, status, message) => {
  expect(check(schema)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
