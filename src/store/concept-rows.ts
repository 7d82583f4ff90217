import { hash } from "node:crypto";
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
    json_populate_record(NULL::${name}, ${JSON.stringify(usual)}::text::json), ${JSON.stringify(rows)}::text::json)`;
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
  return hash("sha256", JSON.stringify(parts), "base64url").slice(0, 22);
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
    span_provenance: unless(concept.spanProvenance, null),
    tags: concept.tags.length > 0 ? concept.tags : undefined,
    properties: Object.keys(concept.properties).length > 0 ? concept.properties : undefined,
    provenance: unless(concept.provenance, null),
    citation: unless(concept.citation, null),
    sort_key: concept.sortKey,
    deprecated: unless(concept.deprecated, false),
    replaced_by: unless(concept.replacedBy, null),
    verbatim: unless(concept.verbatim, null),
    origin: unless(stored.origin, usual.origin),
    source: unless(stored.source, usual.source),
    amendment: unless(stored.amendment, null),
    digest: stored.digest,
    revision: unless(stored.revision, usual.revision),
  };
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
    properties: {},
    deprecated: false,
  });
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
}
