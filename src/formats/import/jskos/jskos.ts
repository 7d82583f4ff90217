// JSKOS, the JSON in which Cocoda and BARTOC exchange concepts and mappings.
import type { Findings, Load, Target } from "../load.ts";
import type { Parsed } from "../skos/rdf-parsers.ts";
import { readSkos } from "../skos/skos.ts";
import { type Item, readJskosClasses } from "./classes.ts";
import { itemsIn, triplesOf } from "./concepts.ts";
import { isMapping, readJskosMappings } from "./mappings.ts";
import { type Json, readObjects, textsIn } from "./objects.ts";

const MAPPING = /"(from|to)"\s*:\s*\{\s*"member(Set|List|Choice|Roles)"/;
const CONCEPT = /"(prefLabel"\s*:\s*\{|(notation|inScheme|topConcepts|broader|narrower)"\s*:\s*\[)/;

/** JSON-LD with a context of its own may use the same names, and is read as RDF. */
export function isJskos(head: string): boolean {
  if (/"@context"\s*:\s*"[^"]*jskos/.test(head)) return true;
  return (
    !/"@(context|graph|id)"\s*:/.test(head) &&
    (MAPPING.test(head) || (/"uri"\s*:/.test(head) && CONCEPT.test(head)))
  );
}

async function* conceptsIn(
  batches: AsyncIterable<[Json, number][]>,
  findings: Findings,
): AsyncGenerator<Item[]> {
  for await (const batch of batches) {
    const items = batch.flatMap(([top, line]) => itemsIn(top).map((each) => ({ ...each, line })));
    for (const { item, line } of items) {
      if (isMapping(item))
        findings.refuse(line, "This is a mapping. Import concepts and mappings from separate files.");
      else if (Array.isArray(item.mappings) && item.mappings.some(Boolean))
        findings.mention(
          "left out",
          line,
          "Mappings inside a concept are not read. Import them from a file of their own.",
        );
    }
    yield items.filter(({ item }) => !isMapping(item));
  }
}

async function* triplesIn(batches: AsyncIterable<Item[]>, findings: Findings): AsyncGenerator<Parsed[]> {
  for await (const batch of batches)
    yield batch.flatMap(({ item, line }) => {
      const [uri = ""] = textsIn(item.uri);
      if (/^[a-z][\w+.-]*:/i.test(uri)) return triplesOf(item, uri, line);
      findings.refuse(line, "The concept needs a `uri`.");
      return [];
    });
  findings.stopIfRefused();
}

export function readJskos(head: string, text: AsyncIterable<string>, target: Target): AsyncIterable<Load> {
  const { findings, id } = target;
  const objects = readObjects(text, findings);
  const isOfMappings =
    MAPPING.test(head) && !/"(inScheme|topConceptOf|broader)"/.test(head.split(/"(?:from|to)"/, 1)[0] ?? "");
  if (isOfMappings) return readJskosMappings(objects, target);
  const concepts = conceptsIn(objects, findings);
  return id === "bliss" || id === "ddc"
    ? readJskosClasses(concepts, target)
    : readSkos(triplesIn(concepts, findings), target);
}
