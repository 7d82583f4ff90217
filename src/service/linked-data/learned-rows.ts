// The rows of the SSSOM dump that come from a library's own records.

import type { Reading } from "../../core/reading.ts";
import { countsOf } from "../../crosswalk/learned/matches.ts";
import { publishedKeys, type SupportedPair, supportedPairs } from "../../crosswalk/learned/supported.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import { deweyInfoUri } from "../../systems/ddc/number.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { Task } from "../task.ts";

export const LEARNED_COLUMNS = ["subject_type", "object_type", "confidence", "comment"];

const KEYS_A_PIECE = 50;

/** How the dump writes a URI, and a text. */
interface Cells {
  curie: (uri: string) => string;
  text: (label: string) => string;
}

/** We make up no identifier, so a heading or a classmark that we do not hold is a literal. */
async function uriOf(snapshot: Snapshot, { system, text, ref }: Reading, uris: Uris): Promise<string | null> {
  const concept = await (ref
    ? snapshot.concept(ref.scheme, ref.key)
    : system === "LCSH"
      ? snapshot.heading(text)
      : null);
  if (concept) return uris.concept(concept);
  return system === "DDC" ? deweyInfoUri(text) : null;
}

export async function* learnedRows(
  snapshot: Snapshot,
  uris: Uris,
  { curie, text }: Cells,
): AsyncGenerator<string[][]> {
  const rowOf = async ({ source, match, learned, confidence }: SupportedPair): Promise<string[]> => {
    const ends = await Promise.all([source, match.target].map((end) => uriOf(snapshot, end, uris)));
    const [subject, object] = ends.map((uri) => (uri ? curie(uri) : ""));
    return [
      subject ?? "",
      text(source.text),
      match.relation === "BROAD" ? "skos:broadMatch" : "skos:closeMatch",
      object ?? "",
      text(match.target.text),
      "semapv:CompositeMatching",
      ...ends.map((uri) => (uri ? "skos concept" : "rdfs literal")),
      String(confidence),
      text(`Learned: ${countsOf(learned).replace(" your ", " the library's ")}.`),
    ];
  };
  const rowsOf = async (keys: string[]): Promise<string[][]> => {
    const pairs = await new Task().later(() => keys.flatMap((key) => supportedPairs(snapshot.engine, key)));
    return Promise.all(pairs.map(rowOf));
  };
  const keys: string[] = [];
  for (const key of publishedKeys(snapshot.engine))
    if (keys.push(key) === KEYS_A_PIECE) yield await rowsOf(keys.splice(0));
  yield await rowsOf(keys);
}
