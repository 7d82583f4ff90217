// The types of schema.graphql, for the resolvers and for the workbench.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

async function generate(part, pluginMap, config) {
  const filename = `src/${part}/generated/types.ts`;
  const types = await codegen({
    filename,
    schema: parse(readFileSync("schema.graphql", "utf8")),
    documents: [],
    plugins: Object.keys(pluginMap).map((name) => ({ [name]: {} })),
    pluginMap,
    config: {
      useTypeImports: true,
      enumsAsTypes: true,
      immutableTypes: true,
      scalars: { Year: "number" },
      ...config,
    },
  });
  mkdirSync(`src/${part}/generated`, { recursive: true });
  writeFileSync(filename, types);
}

const models = [
  ...readFileSync("src/graphql/models.ts", "utf8").matchAll(/(?:as|interface|type) (\w+)Model\b/g),
];
await generate(
  "graphql",
  { typescript, resolvers },
  {
    contextType: "../context.ts#Context",
    mappers: Object.fromEntries(models.map(([, name]) => [name, `../models.ts#${name}Model`])),
  },
);
await generate("web", { typescript }, { avoidOptionals: { field: true } });
