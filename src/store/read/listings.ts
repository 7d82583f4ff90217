// Reads that go through a scheme in order, or count it: what Skosmos's API lists and a ranked search does not.

import { indexKey } from "../../core/text/index-keys.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, jsonOf, selectJson } from "../select.ts";

/** A label or a notation of a concept that is not withdrawn. */
export interface ListedText {
  key: string;
  text: string;
  kind: "PREFERRED" | "ALTERNATIVE" | "HIDDEN" | "NOTATION";
  language: string;
  searchKey: string;
  collection: boolean;
}

export interface TextRequest {
  scheme: string;
  table: "label" | "notation";
  /** The texts between the wildcards of a pattern. A text that has them all, once folded, is listed. */
  pieces: readonly string[];
  /** Only the texts of these concepts. */
  keys: readonly string[] | null;
}

export interface ChildLink {
  parent: string;
  key: string;
  collection: boolean;
}

export interface LabelCount {
  language: string;
  kind: "PREFERRED" | "ALTERNATIVE" | "HIDDEN";
  /** The first character of the folded label. Empty if it has no letter or digit. */
  initial: string;
  count: number;
}

export interface ConceptCount {
  collection: boolean;
  deprecated: boolean;
  count: number;
}

// Rows of the index that one statement looks at. Other requests wait while the embedded database runs one.
const [FIRST_STRETCH, LONGEST_STRETCH] = [250, 4000];
const COLLECTION = Prisma.raw("coalesce('collection' = ANY(c.tags), false)");

/** The limit makes each a probe of the index, whatever Postgres guesses of their number. */
function liveConcept(row: string): Prisma.Sql {
  return Prisma.raw(`LATERAL (SELECT tags, revision FROM concept
    WHERE scheme = ${row}.scheme AND key = ${row}.key AND NOT deprecated LIMIT 1) c`);
}

export class Listings {
  constructor(private readonly client: Client) {}

  /** In the order of their folded forms, a stretch of the index at a time. A stretch may have none. */
  async *texts({ scheme, table, pieces, keys }: TextRequest): AsyncGenerator<ListedText[]> {
    const folded = pieces.map(indexKey);
    const [start = ""] = folded;
    const like = `${folded.map((piece) => piece.replace(/[\\%_]/g, "\\$&")).join("%")}%`;
    const name = Prisma.raw(table);
    const columns = Prisma.raw(
      table === "label" ? "'kind', kind, 'language', language" : "'kind', 'NOTATION', 'language', ''",
    );
    const select = (where: Prisma.Sql): Promise<ListedText[]> =>
      selectJson(
        this.client,
        Prisma.sql`SELECT json_build_object('key', key, 'text', text, ${columns}, 'searchKey', search_key, 'collection', ${COLLECTION}) AS value
          FROM (SELECT * FROM ${name} WHERE scheme = ${scheme} AND ${where} OFFSET 0) t, ${liveConcept("t")}
          WHERE search_key LIKE ${like} ORDER BY search_key, key, position`,
      );
    if (keys)
      return yield await select(Prisma.sql`key IN (SELECT json_array_elements_text(${jsonOf(keys)}))`);
    if (pieces.length === 1) return yield await select(Prisma.sql`search_key = ${start}`);
    const end = `${start}\u{10FFFF}`;
    let from = Prisma.sql`search_key >= ${start}`;
    for (let size = FIRST_STRETCH; ; size = Math.min(size * 2, LONGEST_STRETCH)) {
      const [last = end] = await selectJson<string>(
        this.client,
        Prisma.sql`SELECT search_key AS value FROM ${name} WHERE scheme = ${scheme} AND ${from} AND search_key < ${end}
          ORDER BY search_key OFFSET ${size} LIMIT 1`,
      );
      yield await select(Prisma.sql`${from} AND search_key <= ${last}`);
      if (last === end) return;
      from = Prisma.sql`search_key > ${last}`;
    }
  }

  /** The children of these concepts that are not withdrawn, without their records. */
  childLinks(scheme: string, parents: readonly string[]): Promise<ChildLink[]> {
    return selectJson(
      this.client,
      Prisma.sql`SELECT json_build_object('parent', parent, 'key', key, 'collection', ${COLLECTION}) AS value
        FROM json_array_elements_text(${jsonOf(parents)}) AS wanted (name),
        LATERAL (SELECT * FROM broader WHERE scheme = ${scheme} AND parent = wanted.name OFFSET 0) b, ${liveConcept("b")}`,
    );
  }

  /** Of the concepts that are neither withdrawn nor facet headings. */
  labelCounts(scheme: string): Promise<LabelCount[]> {
    return selectJson(
      this.client,
      Prisma.sql`SELECT to_json(counted) AS value FROM (
        SELECT language, kind, left(search_key, 1) AS initial, count(*) AS count FROM label WHERE scheme = ${scheme}
          AND NOT EXISTS (SELECT FROM concept c WHERE c.scheme = label.scheme AND c.key = label.key AND (deprecated OR ${COLLECTION}))
        GROUP BY 1, 2, 3 ORDER BY 3, 1, 2) counted`,
    );
  }

  conceptCounts(scheme: string): Promise<ConceptCount[]> {
    return selectJson(
      this.client,
      Prisma.sql`SELECT to_json(counted) AS value FROM (
        SELECT ${COLLECTION} AS collection, deprecated, count(*) AS count FROM concept c WHERE scheme = ${scheme} GROUP BY 1, 2) counted`,
    );
  }

  /** Concepts with the time at which each was made, or else last changed. The latest come first. */
  latest(
    scheme: string,
    event: "made" | "changed",
    offset: number,
    limit: number,
  ): Promise<{ key: string; at: string }[]> {
    const wanted = Prisma.raw(event === "made" ? "kind = 'CREATE'" : "change.revision = c.revision");
    return selectJson(
      this.client,
      Prisma.sql`SELECT json_build_object('key', key, 'at', (SELECT at FROM revision r WHERE r.id = change.revision)) AS value
        FROM change, ${liveConcept("change")} WHERE scheme = ${scheme} AND ${wanted} AND NOT ${COLLECTION}
        ORDER BY change.revision DESC, scheme DESC, key DESC LIMIT ${limit} OFFSET ${offset}`,
    );
  }
}
