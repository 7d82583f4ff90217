// Calls every method in Skosmos's own description of its API, on each vocabulary, and validates the replies.
import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { serve } from "../server.mjs";

export const needs = ["skosmos/swagger.json"];

/** A listed concept and a synthesized one where there are such, and a label. */
const SAMPLES = {
  bliss: { keys: ["WWPS", "WK9FL"], label: "Harpsichord" },
  ddc: { keys: ["750", "759.409034"], label: "759.409034" },
  lcsh: { keys: ["sh85096795"], label: "Painting" },
};

/** Where Skosmos itself departs from the description, we follow Skosmos, since that is what its clients read. */
function asSkosmosAnswers({ definitions }) {
  const { BroaderTransitiveResult, NarrowerTransitiveResult, Hierarchy, ConceptMappings } = definitions;
  for (const { properties } of [BroaderTransitiveResult, NarrowerTransitiveResult, Hierarchy])
    for (const [name, { items }] of Object.entries(properties))
      if (items) properties[name] = { type: "object", minProperties: 1, additionalProperties: items };
  // Two lists of required fields are misplaced: one is that of a single mapping, and one that of the index's letters.
  definitions.ConceptMapping.required = ConceptMappings.required;
  ConceptMappings.required = ["mappings", "graph"];
  definitions.IndexConcepts.required = ["uri", "indexConcepts"];
  ConceptMappings.properties.mappings = { type: "array", items: ConceptMappings.properties.mappings };
  return definitions;
}

export async function evaluate(_, file) {
  const swagger = JSON.parse(readFileSync(file, "utf8"));
  const definitions = asSkosmosAnswers(swagger);
  const ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));
  const server = await serve();
  const root = server.url + swagger.basePath;
  const [group] = (await (await fetch(`${root}/bliss/groups`)).json()).groups;
  const failed = new Set();
  let replies = 0;
  for (const [path, { get }] of Object.entries(swagger.paths)) {
    const { schema } = get.responses[200];
    const validate = schema && ajv.compile({ ...schema, definitions });
    const isOfGroup = path.endsWith("groupMembers");
    for (const [vocabulary, { keys, label }] of Object.entries(SAMPLES)) {
      if (isOfGroup && vocabulary !== "bliss") continue;
      for (const key of keys) {
        const uri = isOfGroup ? group.uri : `${server.url}/${vocabulary}/${key}`;
        const query = new URLSearchParams({ lang: "en", query: "paint*", label, uri });
        const url = `${root}${path.replace("{vocid}", vocabulary).replace("{letter}", "P")}?${query}`;
        const response = await fetch(url, { headers: { accept: "application/json" } });
        const body = await response.json();
        replies++;
        if (response.ok && (validate ? validate(body) : body.graph.length > 0)) continue;
        failed.add(path);
        console.log(`  ${url}: ${response.ok ? ajv.errorsText(validate?.errors) : response.status}`);
      }
    }
  }
  await server.stop();
  const methods = Object.keys(swagger.paths).length;
  console.log(
    `Methods whose replies fit the description: ${methods - failed.size} of ${methods} (${replies} replies)`,
  );
  return failed.size === 0;
}
