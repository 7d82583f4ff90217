import { pipeline, Readable } from "node:stream";
import { type Quad, StreamWriter } from "n3";
import { conceptQuads, schemeQuads } from "../rdf/concept-quads.ts";
import { PREFIXES } from "../rdf/namespaces.ts";
import type { Uris } from "../rdf/uris.ts";
import type { Scheme } from "../subject/concept.ts";
import type { Edition } from "./edition.ts";

async function* quadsOf(edition: Edition, scheme: Scheme, uris: Uris): AsyncGenerator<Quad> {
  yield* schemeQuads(scheme, uris);
  for await (const concepts of edition.scan(scheme.id)) {
    const keys = [
      ...new Set(
        concepts.flatMap(({ broader, replacedBy }) => (replacedBy ? [...broader, replacedBy] : broader)),
      ),
    ];
    const linked = await Promise.all(keys.map((key) => edition.concept(scheme.id, key)));
    const known = new Map(linked.map((concept) => [concept?.key, concept?.uri]));
    for (const concept of concepts) {
      yield* conceptQuads(concept, scheme, uris, (key) => known.get(key) ?? uris.local(scheme.id, key));
    }
  }
}

/** A scheme as Turtle, streamed. */
export function dump(edition: Edition, scheme: Scheme, uris: Uris): Readable {
  return pipeline(
    Readable.from(quadsOf(edition, scheme, uris)),
    new StreamWriter({ prefixes: PREFIXES }),
    () => {},
  );
}
