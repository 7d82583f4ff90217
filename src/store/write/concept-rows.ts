import { hash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { Amendment } from "../../core/amendment.ts";
import type { Concept } from "../../core/concept.ts";
import { UserError } from "../../core/problem.ts";
import { filingKey, indexKey, indexWords } from "../../core/text/index-keys.ts";
import { Prisma } from "../generated/client.ts";
import { recordOf } from "../record.ts";
import { type Client, jsonOf } from "../select.ts";

const MOST_BYTES = 2000;
const BATCH = 2000;
/** From this many new rows on, a poor plan costs more than new statistics do. */
export const MANY_ROWS = 300;

/** One statement a table, since Prisma's createMany is too slow. A row need not repeat what is `usual`. */
export async function insertRows(
  client: Client,
  table: string,
  rows: object[],
  usual: object = {},
): Promise<void> {
  if (rows.length === 0) return;
  const name = Prisma.raw(table);
  await client.$executeRaw`INSERT INTO ${name} SELECT * FROM json_populate_recordset(
    json_populate_record(NULL::${name}, ${jsonOf(usual)}), ${jsonOf(rows)})`;
}

/** As the database would hold them: the order of properties, and those that are undefined, make no difference. */
export function sameRows(a: unknown, b: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}

export function keyList(keys: readonly string[]): Prisma.Sql {
  return Prisma.sql`ARRAY(SELECT json_array_elements_text(${jsonOf(keys)}))`;
}

export function* inBatches<T>(items: readonly T[]): Generator<T[]> {
  for (let from = 0; from < items.length; from += BATCH) yield items.slice(from, from + BATCH);
}

export interface StoredConcept {
  concept: Concept;
  digest: string;
  origin: string;
  source: string;
  amendment: Amendment | null;
  revision: number;
}

/** Of the whole record, whatever the order of its properties. */
export function conceptDigest(concept: Concept): string {
  const {
    key,
    uri,
    table,
    notations,
    labels,
    notes,
    broader,
    mappings,
    facet,
    span,
    tags,
    properties,
    verbatim,
  } = concept;
  const parts = [
    [
      key,
      uri,
      table,
      notations,
      broader,
      facet,
      tags,
      concept.sortKey,
      concept.deprecated,
      concept.replacedBy,
    ],
    [concept.provenance, concept.spanProvenance, concept.citation, span?.start, span?.end, span?.approximate],
    labels.map(({ kind, language, text }) => [kind, language, text]),
    notes.map(({ kind, language, text }) => [kind, language, text]),
    mappings.map((mapping) => [mapping.relation, mapping.uri, mapping.derived]),
    Object.entries(properties).sort(),
    [verbatim?.added, verbatim?.omitted],
  ];
  // Added only when there are any, so that the digests of earlier releases stay valid.
  const links = [concept.related, concept.members, concept.alsoReplacedBy];
  const all = links.some((keys) => keys.length > 0) ? [...parts, links] : parts;
  return hash("sha256", JSON.stringify(all), "base64url").slice(0, 22);
}

/** A key goes into the indexes whole, and an entry of an index must fit in a third of a page. */
export function checkIndexed(texts: readonly string[]): void {
  const long = texts.find((text) => Buffer.byteLength(text) > MOST_BYTES);
  if (long)
    throw new UserError(
      `"${long.slice(0, 60)}…" is too long for a notation, a URI or the name of a place, which may have ${MOST_BYTES} bytes. Nothing was stored.`,
    );
}

function conceptRow(stored: StoredConcept, usual: StoredConcept): object {
  const { concept } = stored;
  // JSON leaves out what is undefined, which halves what a large vocabulary sends.
  const unless = <T>(value: T, common: T): T | undefined => (value === common ? undefined : value);
  return {
    scheme: unless(concept.scheme, usual.concept.scheme),
    key: concept.key,
    uri: unless(concept.uri, null),
    auxiliary_table: unless(concept.table, null),
    facet: unless(concept.facet, null),
    span_start: concept.span?.start,
    span_end: concept.span?.end,
    span_approximate: concept.span?.approximate,
    tags: concept.tags.length > 0 ? concept.tags : undefined,
    provenance: unless(concept.provenance, null),
    citation: unless(concept.citation, null),
    sort_key: filingKey(concept),
    deprecated: unless(concept.deprecated, false),
    replaced_by: unless(concept.replacedBy, null),
    record: recordOf(concept),
    origin: unless(stored.origin, usual.origin),
    source: unless(stored.source, usual.source),
    amendment: unless(stored.amendment, null),
    digest: stored.digest,
    revision: unless(stored.revision, usual.revision),
  };
}

/** For each transaction, how many concepts of each scheme it has inserted. */
const inserted = new WeakMap<Client, Map<string, number>>();

/**
 * Postgres takes a scheme that its statistics lack to be empty, and would check each foreign key
 * by reading the whole scheme. So they are renewed each time that a scheme's new rows grow tenfold.
 */
async function keepStatistics(client: Client, stored: StoredConcept[]): Promise<void> {
  const counts = inserted.get(client) ?? new Map<string, number>();
  inserted.set(client, counts);
  let grown = false;
  for (const { concept } of stored) {
    const count = (counts.get(concept.scheme) ?? 0) + 1;
    counts.set(concept.scheme, count);
    grown ||= Number.isInteger(Math.log10(count / MANY_ROWS)) && count >= MANY_ROWS;
  }
  if (grown) await client.$executeRaw`ANALYZE concept (scheme, key)`;
}

/** Within the transaction, and only in the embedded database: a server may have triggers of its owner's. */
async function checkForeignKeys(client: Client, on: boolean): Promise<void> {
  await client.$executeRaw`SELECT set_config('session_replication_role', ${on ? "origin" : "replica"}, true)
    WHERE current_setting('classwalk.embedded', true) = 'on'`;
}

export async function insertConcepts(client: Client, stored: StoredConcept[]): Promise<void> {
  const [first] = stored;
  if (!first) return;
  const {
    origin,
    source,
    revision,
    concept: { scheme },
  } = first;
  const rows = stored.map((each) => conceptRow(each, first));
  await insertRows(client, "concept", rows, {
    scheme,
    origin,
    source,
    revision,
    tags: [],
    deprecated: false,
  });
  await keepStatistics(client, stored);
  const insert = (table: string, parts: (concept: Concept) => Record<string, unknown>[]): Promise<void> => {
    const owned = stored.flatMap(({ concept }) =>
      parts(concept).map((part, position) => {
        part.key = concept.key;
        if (position > 0) part.position = position;
        if (concept.scheme !== scheme) part.scheme = concept.scheme;
        return part;
      }),
    );
    return insertRows(client, table, owned, { scheme, position: 0 });
  };
  // Each row below names a concept that has just been inserted, and checking that would take a quarter of the time.
  const isLarge = stored.length >= MANY_ROWS;
  if (isLarge) await checkForeignKeys(client, false);
  await insert("notation", ({ notations }) =>
    notations.map((text) => ({ text, search_key: indexKey(text) })),
  );
  await insert("label", ({ labels }) =>
    labels.map(({ kind, language, text }) => ({
      kind,
      language,
      text,
      search_key: indexKey(text),
      words: indexWords(text).join(" "),
    })),
  );
  await insert("note", ({ notes }) => notes.map((note) => ({ ...note })));
  await insert("broader", ({ broader }) => broader.map((parent) => ({ parent })));
  await insert("mapping", ({ mappings }) => mappings.map((mapping) => ({ ...mapping })));
  if (isLarge) await checkForeignKeys(client, true);
}
