// Holds schema.graphql to the record of what has been promised. With --promise, additions join the record.
// Usage: node scripts/check-schema.mjs [--promise] [SCHEMA RECORD]
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import {
  buildSchema,
  findBreakingChanges,
  findDangerousChanges,
  lexicographicSortSchema,
  parse,
  print,
  printSchema,
  visit,
} from "graphql";

const { values, positionals } = parseArgs({
  options: { promise: { type: "boolean" } },
  allowPositionals: true,
});
const [schemaPath = "schema.graphql", recordPath = "test/released/promised.graphql"] = positionals;
const [schema, record] = [schemaPath, recordPath].map((path) => buildSchema(readFileSync(path, "utf8")));

/** Without the descriptions and the order, which may change freely. */
function outlineOf(each) {
  const document = parse(printSchema(lexicographicSortSchema(each)));
  return `${print(visit(document, { enter: (node) => (node.description ? { ...node, description: undefined } : undefined) }))}\n`;
}

const breaks = [
  ...findBreakingChanges(record, schema),
  // A new default changes the answer to an old query.
  ...findDangerousChanges(record, schema).filter(({ type }) => type === "ARG_DEFAULT_VALUE_CHANGE"),
];
if (breaks.length > 0) {
  for (const { description } of breaks) console.error(`${schemaPath}: a breaking change: ${description}`);
  process.exitCode = 1;
} else if (values.promise) writeFileSync(recordPath, outlineOf(schema));
else if (outlineOf(schema) !== outlineOf(record)) {
  console.error(`${schemaPath} has additions. To promise them, run: node scripts/check-schema.mjs --promise`);
  process.exitCode = 1;
}
