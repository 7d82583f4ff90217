// Finds the scheme or the concept that a caller names, whether it is listed or built by the rules.

import type { Concept } from "../core/concept.ts";
import { UserError } from "../core/problem.ts";
import { positioned } from "../core/reading.ts";
import type { Uris } from "../formats/rdf/uris.ts";
import { andThen, type CountedScheme, type Maybe, type Relatives, type Snapshot } from "./data/snapshot.ts";

/** Either `uri`, or `scheme` and `notation`. */
export interface ConceptName {
  uri?: string | null;
  scheme?: string | null;
  notation?: string | null;
}

export function schemeNamed(snapshot: Snapshot, id: string): CountedScheme {
  const scheme = snapshot.scheme(id) ?? snapshot.scheme(id.toLowerCase());
  if (scheme) return scheme;
  throw new UserError(
    `There is no scheme "${id}". The schemes are ${snapshot.schemes.map((each) => each.id).join(", ")}.`,
  );
}

/** A URI as given, and as its publisher may have written it: a browser shows `https`, and the address of a page. */
function spellingsOf(uri: string): string[] {
  const [, rest] = /^https?:\/\/(.+)$/is.exec(uri.trim()) ?? [];
  if (rest === undefined) return [uri];
  const own = rest.startsWith("id.loc.gov/") ? rest.replace(/(\.[a-z]+){0,2}(#concept)?$/, "") : rest;
  return [...new Set([uri, `http://${own}`, `https://${own}`])];
}

function conceptAtAny(
  snapshot: Snapshot,
  [uri, ...others]: string[],
  relatives?: Relatives,
): Maybe<Concept | null> {
  if (uri === undefined) return null;
  return andThen(
    snapshot.conceptAt(uri, relatives),
    (found) => found ?? conceptAtAny(snapshot, others, relatives),
  );
}

export function conceptNamed(
  { snapshot, uris }: { snapshot: Snapshot; uris: Uris },
  { uri, scheme, notation }: ConceptName,
  relatives?: Relatives,
): Maybe<Concept | null> {
  if (typeof uri === "string" && typeof notation !== "string") {
    const local = uris.parse(uri);
    return andThen(
      local && snapshot.concept(local.scheme, local.key, relatives),
      (found) => found ?? conceptAtAny(snapshot, spellingsOf(uri), relatives),
    );
  }
  if (uri || !scheme || typeof notation !== "string")
    throw new UserError("Give either `uri`, or `scheme` and `notation`.");
  return snapshot.conceptByNotation(schemeNamed(snapshot, scheme).id, notation);
}

/** Only a built classmark has components. */
export function componentsOf(
  { engine }: Snapshot,
  { scheme, key, tags }: Concept,
): ReturnType<typeof positioned> {
  const reading = tags.includes("synthesized") ? engine.synthesize(scheme, key)?.reading : null;
  return reading ? positioned(reading) : [];
}
