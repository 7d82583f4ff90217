import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";

const filename = "src/graphql/generated/types.ts";
const models = (...names) => Object.fromEntries(names.map((name) => [name, `../models.ts#${name}Model`]));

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
    mappers: models("Concept", "ConceptScheme", "Span", "Reading", "Component", "PeriodLookup"),
  },
});
mkdirSync("src/graphql/generated", { recursive: true });
writeFileSync(filename, types);
