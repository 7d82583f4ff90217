// A library's records can give a number, classmark or heading that no scheme lists. Reconciliation still has to
// name it, so it gets a concept that is never stored or published.

import { type Concept, newConcept } from "../core/concept.ts";
import type { Reading } from "../core/reading.ts";
import type { Snapshot } from "./data/snapshot.ts";

export function unlistedConcept({ system, text, caption }: Reading): Concept {
  const isHeading = system === "LCSH";
  return newConcept({
    scheme: system.toLowerCase(),
    key: text,
    notations: isHeading ? [] : [text],
    labels: [{ kind: "PREFERRED", language: "en", text: isHeading ? text : caption }],
    tags: ["synthesized"],
  });
}

/** The one that was offered under this key, if what was learned could have given it. */
export function unlistedAt({ engine }: Snapshot, scheme: string, key: string): Concept | null {
  const from = engine.ofScheme(scheme)?.id;
  if (!from || engine.learned.isEmpty) return null;
  const { source, matches } = engine.crosswalk(key, { from });
  return source && matches.some(({ learned }) => learned) ? unlistedConcept({ ...source, text: key }) : null;
}
