import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

const filename = "src/graphql/generated/types.ts";
const models = [
  ...readFileSync("src/graphql/models.ts", "utf8").matchAll(/(?:as|interface|type) (\w+)Model\b/g),
];

const types = await codegen({
  filename,
  schema: parse(readFileSync("schema.graphql", "utf8")),
  documents: [],
  plugins: [{ typescript: {} }, { resolvers: {} }],
  pluginMap: { typescript, resolvers },
  config: {
    useTypeImports: true,
    enumsAsTypes: true,
    immutableTypes: true,
    scalars: { Year: "number" },
    contextType: "../context.ts#Context",
    mappers: Object.fromEntries(models.map(([, name]) => [name, `../models.ts#${name}Model`])),
  },
});
mkdirSync("src/graphql/generated", { recursive: true });
writeFileSync(filename, types);
