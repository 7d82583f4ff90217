import { stringify } from "csv-stringify/sync";
import type { Quad } from "n3";
import { type Concept, type Mapping, prefLabel, readLink, type Scheme } from "../../core/concept.ts";
import { safeForSpreadsheet } from "../../core/text/markup.ts";
import { FORMATS, type Format, serializerOf } from "../../formats/rdf/formats.ts";
import { namedNode, quad } from "../../formats/rdf/graph.ts";
import { MAPPINGS, PREFIXES, skos } from "../../formats/rdf/namespaces.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { LOOKUP_MS, Task } from "../task.ts";
import { LEARNED_COLUMNS, learnedRows } from "./learned-rows.ts";
import { describerOf, schemeStatements } from "./linked-data.ts";

/** The id under which the mappings of all schemes are dumped. */
export const MAPPINGS_ID = "mappings";
export const SSSOM = { name: "SSSOM", suffix: "sssom.tsv", type: "text/tab-separated-values" };

const TRIPLES_A_PIECE = 1000;

export type DumpFormat = Format | typeof SSSOM;

export function dumpFormats(id: string): readonly DumpFormat[] {
  return id === MAPPINGS_ID ? [...FORMATS, SSSOM] : FORMATS;
}

async function* schemePieces(snapshot: Snapshot, scheme: Scheme, uris: Uris): AsyncGenerator<Quad[]> {
  yield* schemeStatements(snapshot, scheme, uris);
  for await (const concepts of snapshot.scan(scheme.id)) {
    // A page is a task of its own, so that a long dump never holds other long requests back.
    const task = new Task();
    const describe = await task.later(() => describerOf(snapshot, concepts, uris));
    let piece: Quad[] = [];
    for (const concept of concepts) {
      // Only a built classmark takes long enough to be worth a look at the clock.
      if (concept.tags.includes("synthesized")) await task.pause();
      for (const each of describe(concept)) piece.push(each);
      if (piece.length < TRIPLES_A_PIECE) continue;
      yield piece;
      piece = [];
      await task.pause();
    }
    yield piece;
  }
}

async function* mappingsOf(snapshot: Snapshot): AsyncGenerator<[Concept, Mapping][]> {
  for (const { id } of snapshot.schemes)
    for await (const concepts of snapshot.scan(id, true))
      yield await new Task().later(() =>
        concepts.flatMap((concept) =>
          concept.mappings.map((mapping): [Concept, Mapping] => [concept, mapping]),
        ),
      );
}

async function* mappingPieces(snapshot: Snapshot, uris: Uris): AsyncGenerator<Quad[]> {
  for await (const pairs of mappingsOf(snapshot))
    yield pairs.map(([concept, { relation, uri }]) =>
      quad(namedNode(uris.concept(concept)), skos(MAPPINGS[relation]), namedNode(uris.link(uri))),
    );
}

async function* sssom(snapshot: Snapshot, uris: Uris): AsyncGenerator<string> {
  // SSSOM takes only CURIEs, and names its prefixes before its rows. So any other URI is shortened by its own scheme.
  const prefixes = {
    ...Object.fromEntries(snapshot.schemes.map(({ id }) => [id, `${uris.base}/${id}/`])),
    lcsh: "http://id.loc.gov/authorities/subjects/",
    deweyinfo: "http://dewey.info/class/",
    skos: PREFIXES.skos,
    semapv: "https://w3id.org/semapv/vocab/",
    web: "http://",
    webs: "https://",
  };
  const curie = (uri: string): string => {
    const [prefix, start = ""] = Object.entries(prefixes).find(([, each]) => uri.startsWith(each)) ?? [];
    return prefix ? `${prefix}:${uri.slice(start.length)}` : uri;
  };
  const more = snapshot.engine.learned.isEmpty ? [] : LEARNED_COLUMNS;
  const text = (label: string): string => safeForSpreadsheet(label.replace(/\s+/g, " "));
  yield [
    "# curie_map:",
    ...Object.entries(prefixes).map(([prefix, start]) => `#   ${prefix}: ${JSON.stringify(start)}`),
    `# mapping_set_id: ${uris.base}/dumps/${MAPPINGS_ID}.${SSSOM.suffix}`,
    `# mapping_set_version: "${snapshot.revision}"`,
    "# license: https://w3id.org/sssom/license/unspecified",
    `${["subject_id\tsubject_label\tpredicate_id\tobject_id\tobject_label\tmapping_justification", ...more].join("\t")}\n`,
  ].join("\n");
  for await (const pairs of mappingsOf(snapshot)) {
    const task = new Task();
    const rows = pairs.map(async ([concept, { relation, uri, derived }]) => {
      const own = readLink(uri);
      const target = await task.soon(() => {
        task.count(LOOKUP_MS);
        return own ? snapshot.concept(own.scheme, own.key) : derived ? snapshot.conceptAt(uri) : null;
      });
      const justification = derived ? "semapv:CompositeMatching" : "semapv:UnspecifiedMatching";
      return [
        curie(uris.concept(concept)),
        text(prefLabel(concept)),
        `skos:${MAPPINGS[relation]}`,
        curie(uris.link(uri)),
        target && text(prefLabel(target)),
        justification,
        ...more.map(() => ""),
      ];
    });
    yield stringify(await Promise.all(rows), { delimiter: "\t" });
  }
  for await (const rows of learnedRows(snapshot, uris, { curie, text }))
    if (rows.length > 0) yield stringify(rows, { delimiter: "\t" });
}

/** A scheme, or with no scheme the mappings, as they stood at the snapshot's revision and in the order of their keys. */
export async function* dump(
  snapshot: Snapshot,
  scheme: Scheme | null,
  format: DumpFormat,
  uris: Uris,
): AsyncGenerator<string> {
  if (!("serializer" in format)) return yield* sssom(snapshot, uris);
  const serializer = serializerOf(format, uris);
  yield serializer.open(snapshot.revision);
  for await (const quads of scheme ? schemePieces(snapshot, scheme, uris) : mappingPieces(snapshot, uris))
    yield serializer.write(quads);
  yield serializer.close();
}
