import type { Concept, Statement } from "../../core/concept.ts";
import { indexKey } from "../../core/text/index-keys.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, selectConcepts } from "../select.ts";
import type { ConceptKey } from "./reader.ts";

/** Something that every concept with a matching triple has. */
export type ConceptFilter =
  | { kind: "label" | "notation" | "note" | "source" | "mapping" | "scheme"; value: string }
  | { kind: "parent"; scheme: string; keys: string[] }
  | { kind: "key"; scheme: string; keys: string[] }
  | { kind: "verbatim"; schemes: string[]; text: string }
  | {
      kind: "has";
      part:
        | "anything"
        | "notation"
        | "note"
        | "broader"
        | "mapping"
        | "span"
        | "deprecation"
        | "provenance"
        | "components";
    };

export interface Resource {
  scheme: string;
  subject: string;
  statements: Statement[];
}

const HAVING = {
  anything: "concept WHERE true",
  notation: "notation WHERE true",
  note: "note WHERE true",
  broader: "broader WHERE true",
  mapping: "mapping WHERE true",
  span: "concept WHERE span_approximate IS NOT NULL",
  deprecation: "concept WHERE (deprecated OR replaced_by IS NOT NULL)",
  components: "concept WHERE facet IS NOT NULL AND 'synthesized' = ANY(tags)",
  provenance: "concept WHERE (facet IS NOT NULL OR provenance IS NOT NULL)",
};

/** As it stands inside JSON text. */
function quoted(text: string): string {
  return JSON.stringify(text).slice(1, -1);
}

function rowsWith(filter: ConceptFilter): Prisma.Sql {
  if (filter.kind === "has") return Prisma.raw(HAVING[filter.part]);
  if (filter.kind === "parent")
    return Prisma.sql`broader WHERE scheme = ${filter.scheme} AND parent = ANY(${filter.keys})`;
  if (filter.kind === "verbatim")
    return Prisma.sql`concept WHERE scheme = ANY(${filter.schemes}) AND strpos(record::text, ${quoted(filter.text)}) > 0
      AND strpos(record -> 'verbatim' ->> 'added', ${quoted(filter.text)}) > 0`;
  if (filter.kind === "key")
    return Prisma.sql`concept WHERE scheme = ${filter.scheme} AND key = ANY(${filter.keys})`;
  if (filter.kind === "note") return Prisma.sql`note WHERE text = ${filter.value}`;
  if (filter.kind === "source")
    return Prisma.sql`concept WHERE facet IS NOT NULL AND ${filter.value} IN (citation, auxiliary_table)`;
  if (filter.kind === "scheme") return Prisma.sql`concept WHERE scheme = ${filter.value}`;
  if (filter.kind === "mapping") return Prisma.sql`mapping WHERE uri = ${filter.value}`;
  return Prisma.sql`${Prisma.raw(filter.kind)} WHERE scheme = ANY(ARRAY(SELECT id FROM scheme)) AND search_key = ${indexKey(filter.value)}`;
}

/** Narrows a triple pattern to the concepts that could match it. */
export class TripleIndex {
  constructor(private readonly client: Client) {}

  candidates(filters: readonly ConceptFilter[], after: ConceptKey, limit: number): Promise<Concept[]> {
    const pages = filters.map(
      (filter) => Prisma.sql`(SELECT DISTINCT scheme, key FROM ${rowsWith(filter)}
      AND (scheme, key) > (${after.scheme}::text, ${after.key}::text) ORDER BY scheme, key LIMIT ${limit})`,
    );
    return selectConcepts(
      this.client,
      Prisma.sql`JOIN (SELECT * FROM (${Prisma.join(pages, " UNION ")}) found ORDER BY scheme, key LIMIT ${limit}) page USING (scheme, key) ORDER BY c.scheme, c.key`,
    );
  }

  /** An estimate: a concept that fits several filters is counted for each. */
  async count(filters: readonly ConceptFilter[]): Promise<number> {
    const counts = filters.map((filter) => Prisma.sql`(SELECT count(*) FROM ${rowsWith(filter)})`);
    const [row] = await this.client.$queryRaw<
      { count: number }[]
    >`SELECT (${Prisma.join(counts, " + ")})::int AS count`;
    return row?.count ?? 0;
  }

  /** What imported files say of other things than concepts, as it stood at a revision. */
  resources(
    revision: number,
    filter: { scheme?: string; subject?: string; text?: string },
    after: ConceptKey,
    limit: number,
  ): Promise<Resource[]> {
    const { scheme = null, subject = null, text = "" } = filter;
    return this.client.$queryRaw<Resource[]>`
      SELECT scheme, subject, statements FROM resource
      WHERE added <= ${revision} AND (removed IS NULL OR removed > ${revision}) AND (scheme, subject) > (${after.scheme}::text, ${after.key}::text)
        AND (${scheme}::text IS NULL OR scheme = ${scheme}) AND (${subject}::text IS NULL OR subject = ${subject})
        AND strpos(statements::text, ${quoted(text)}) > 0
      ORDER BY scheme, subject LIMIT ${limit}`;
  }
}
