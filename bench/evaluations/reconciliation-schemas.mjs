import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { serve } from "../server.mjs";

export const needs = ["reconciliation/schemas"];

const QUERIES = { a: { query: "1920s", type: "period" }, b: { query: "Opera" }, c: { query: "" } };
const EXTEND = {
  ids: ["bliss/WK9FL", "ddc/T1-0904"],
  properties: ["start", "ddc", "notation"].map((id) => ({ id })),
};
const REPLIES = {
  manifest: "",
  "reconciliation-result-batch": `?queries=${encodeURIComponent(JSON.stringify(QUERIES))}`,
  "data-extension-response": `?extend=${encodeURIComponent(JSON.stringify(EXTEND))}`,
  "data-extension-property-proposal": "/properties?type=bliss&limit=5",
  "suggest-entities-response": "/suggest/entity?prefix=viol",
  "suggest-types-response": "/suggest/type?prefix=",
  "suggest-properties-response": "/suggest/property?prefix=cross",
};

export async function evaluate(_, folder) {
  const schemaOf = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
  const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false }).addSchema(
    schemaOf("type"),
  );
  const server = await serve();
  let valid = 0;
  for (const [name, path] of Object.entries(REPLIES)) {
    const schema = schemaOf(name);
    // It refers to a schema elsewhere, and we send no such property.
    delete schema.properties?.authentication;
    if (ajv.validate(schema, await (await fetch(`${server.url}/reconcile${path}`)).json())) valid++;
    else console.log(`  ${name}: ${ajv.errorsText()}`);
  }
  await server.stop();
  console.log(`Kinds of reply that fit their schema: ${valid} of ${Object.keys(REPLIES).length}`);
  return valid === Object.keys(REPLIES).length;
}
