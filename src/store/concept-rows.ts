import type { Amendment } from "../subject/amendment.ts";
import type { Concept } from "../subject/concept.ts";
import { fold, searchKey } from "../subject/fold.ts";
import { Prisma } from "./generated/client.ts";

export type Client = Prisma.TransactionClient;

// An index entry must fit in a page, and nobody types this much of a label.
const LONGEST_KEY = 200;

export function indexKey(text: string): string {
  return searchKey(text).slice(0, LONGEST_KEY).toWellFormed();
}

export function indexWords(text: string): string[] {
  return fold(text)
    .split(" ")
    .filter(Boolean)
    .map((word) => word.slice(0, LONGEST_KEY).toWellFormed());
}

function list(table: string, value: string): string {
  return `coalesce((SELECT json_agg(${value} ORDER BY position) FROM ${table} t WHERE t.scheme = c.scheme AND t.key = c.key), '[]')`;
}

const TEXT = "json_build_object('kind', kind, 'language', language, 'text', text)";

/** The whole record of the concept `c`, so that any list of concepts is one query. */
export const RECORD = Prisma.raw(`json_build_object(
  'scheme', c.scheme, 'key', c.key, 'uri', c.uri, 'table', c.auxiliary_table, 'facet', c.facet,
  'notations', ${list("notation", "text")},
  'labels', ${list("label", TEXT)},
  'notes', ${list("note", TEXT)},
  'broader', ${list("broader", "parent")},
  'mappings', ${list("mapping", "json_build_object('relation', relation, 'uri', t.uri, 'derived', derived)")},
  'span', CASE WHEN c.span_approximate IS NOT NULL THEN
    json_build_object('start', c.span_start, 'end', c.span_end, 'approximate', c.span_approximate) END,
  'spanProvenance', c.span_provenance, 'tags', c.tags, 'properties', c.properties,
  'provenance', c.provenance, 'citation', c.citation, 'sortKey', c.sort_key,
  'deprecated', c.deprecated, 'replacedBy', c.replaced_by, 'verbatim', c.verbatim)`);

export async function selectConcepts(client: Client, rest: Prisma.Sql): Promise<Concept[]> {
  const rows = await client.$queryRaw<
    { record: Concept }[]
  >`SELECT ${RECORD} AS record FROM concept c ${rest}`;
  return rows.map((row) => row.record);
}

// One statement a table: Prisma's createMany is too slow for whole vocabularies.
export async function insertRows(client: Client, table: string, rows: object[]): Promise<void> {
  if (rows.length === 0) return;
  const name = Prisma.raw(table);
  await client.$executeRaw`INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, ${JSON.stringify(rows)}::text::json)`;
}

export interface StoredConcept {
  concept: Concept;
  digest: string;
  origin: string;
  source: string;
  amendment: Amendment | null;
  revision: number;
}

export async function insertConcepts(client: Client, stored: StoredConcept[]): Promise<void> {
  const rowsOf = (parts: (concept: Concept) => object[]): object[] =>
    stored.flatMap(({ concept }) =>
      parts(concept).map((part, position) => ({
        scheme: concept.scheme,
        key: concept.key,
        position,
        ...part,
      })),
    );
  await insertRows(
    client,
    "concept",
    stored.map(({ concept, ...bookkeeping }) => ({
      ...bookkeeping,
      scheme: concept.scheme,
      key: concept.key,
      uri: concept.uri,
      auxiliary_table: concept.table,
      facet: concept.facet,
      span_start: concept.span?.start,
      span_end: concept.span?.end,
      span_approximate: concept.span?.approximate,
      span_provenance: concept.spanProvenance,
      tags: concept.tags,
      properties: concept.properties,
      provenance: concept.provenance,
      citation: concept.citation,
      sort_key: concept.sortKey,
      deprecated: concept.deprecated,
      replaced_by: concept.replacedBy,
      verbatim: concept.verbatim,
    })),
  );
  await insertRows(
    client,
    "notation",
    rowsOf(({ notations }) => notations.map((text) => ({ text, search_key: indexKey(text) }))),
  );
  await insertRows(
    client,
    "label",
    rowsOf(({ labels }) =>
      labels.map((label) => ({
        ...label,
        search_key: indexKey(label.text),
        words: indexWords(label.text).join(" "),
      })),
    ),
  );
  await insertRows(
    client,
    "note",
    rowsOf(({ notes }) => notes),
  );
  await insertRows(
    client,
    "broader",
    rowsOf(({ broader }) => broader.map((parent) => ({ parent }))),
  );
  await insertRows(
    client,
    "mapping",
    rowsOf(({ mappings }) => mappings),
  );
}
