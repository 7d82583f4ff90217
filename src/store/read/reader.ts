// The queries that answer reads. A concept is one row, which holds what its layers show,
// so none of them needs to know which source gave it.
import { type Concept, type ConceptRef, newConcept, type Scheme } from "../../core/concept.ts";
import type { PairGroup } from "../../core/learned.ts";
import { indexKey } from "../../core/text/index-keys.ts";
import type { Span } from "../../core/time/span.ts";
import { Prisma } from "../generated/client.ts";
import type { ConceptRecord } from "../record.ts";
import { type Client, jsonOf, OFTEN, selectConcepts, selectJson } from "../select.ts";
import { ChangeLog } from "./change-log.ts";
import {
  type ChildrenRequest,
  type Family,
  type FamilyRequest,
  selectChildren,
  selectFamilies,
} from "./hierarchy.ts";
import { type ImportSummary, selectImports } from "./layers.ts";
import { type LearnedSummary, selectGroups, selectLearned } from "./learned.ts";
import { Listings } from "./listings.ts";
import { type StoredSchedules, selectSchedules } from "./schedules.ts";
import { type SearchHit, type SearchRequest, search } from "./search.ts";

export interface CountedScheme extends Scheme {
  conceptCount: number;
}

export interface ConceptKey {
  scheme: string;
  key: string;
}

export interface PeriodRequest {
  span: Span;
  scheme: string | null;
  offset: number;
  limit: number;
}

// Stands for an open end.
const FAR = 1e13;
// Other requests wait while a page is read and written out.
export const SCAN_PAGE = 400;

/** Every method is a fixed number of queries, however many concepts it returns. */
export class Reader {
  constructor(private readonly client: Client) {}

  get listings(): Listings {
    return new Listings(this.client);
  }

  async revision(): Promise<number> {
    const rows = await this.client.$queryRaw<
      { id: number }[]
    >`SELECT coalesce(max(id), 0) AS id FROM revision`;
    return rows[0]?.id ?? 0;
  }

  schemes(): Promise<CountedScheme[]> {
    return this.client.scheme.findMany({ orderBy: { id: "asc" } });
  }

  /** By scheme, each before those that lie over it. */
  imports(): Promise<ImportSummary[]> {
    return selectImports(this.client);
  }

  get log(): ChangeLog {
    return new ChangeLog(this.client);
  }

  learned(): Promise<LearnedSummary[]> {
    return selectLearned(this.client);
  }

  /** The group of this key in each learned layer. */
  learnedGroups(key: string): Promise<PairGroup[]> {
    return selectGroups(this.client, key);
  }

  /** When the latest revision was made. */
  async revisedAt(): Promise<string> {
    const latest = await this.client.revision.findFirst({ orderBy: { id: "desc" } });
    return latest?.at.toISOString() ?? "";
  }

  schedules(earlier?: StoredSchedules): Promise<StoredSchedules> {
    return selectSchedules(this.client, earlier);
  }

  /** Only what names each, for links. */
  async refs(keys: readonly ConceptKey[]): Promise<ConceptRef[]> {
    return selectJson(
      this.client,
      // The limit makes each a probe of the index, whatever Postgres guesses of the list.
      Prisma.sql`${OFTEN} SELECT value
        FROM json_to_recordset(${jsonOf(keys.map(({ scheme, key }) => ({ scheme, key })))}) AS wanted (scheme text, key text),
        LATERAL (SELECT json_build_object('scheme', c.scheme, 'key', c.key, 'uri', uri) AS value
          FROM concept c WHERE c.scheme = wanted.scheme AND c.key = wanted.key LIMIT 1) c`,
    );
  }

  async *keysByUri(scheme: string): AsyncGenerator<[uri: string, key: string][]> {
    for (let after: string | undefined = ""; after !== undefined; ) {
      const page: [string, string][] = await selectJson(
        this.client,
        Prisma.sql`SELECT json_build_array(coalesce(uri, ' ' || key), key) AS value
          FROM concept WHERE scheme = ${scheme} AND key > ${after} ORDER BY key LIMIT 10000`,
      );
      yield page;
      after = page.at(-1)?.[1];
    }
  }

  families(requests: readonly FamilyRequest[]): Promise<(Family | null)[]> {
    return selectFamilies(this.client, requests);
  }

  /** Concepts of the main schedule with a notation or label that folds as the text does, notations first. */
  conceptsNamed(scheme: string, text: string): Promise<Concept[]> {
    const named = Prisma.sql`scheme = ${scheme} AND search_key = ${indexKey(text)}`;
    return selectConcepts(
      this.client,
      Prisma.sql`WHERE c.scheme = ${scheme} AND c.auxiliary_table IS NULL AND c.key IN (
        SELECT key FROM notation WHERE ${named} UNION SELECT key FROM label WHERE ${named} AND kind = 'PREFERRED')
        ORDER BY c.deprecated, c.key LIMIT 50`,
    );
  }

  /** The concepts whose preferred label folds as one of the texts does. */
  conceptsLabelled(scheme: string, texts: readonly string[]): Promise<Concept[]> {
    return selectConcepts(
      this.client,
      Prisma.sql`WHERE c.scheme = ${scheme} AND NOT c.deprecated AND c.key IN (
        SELECT key FROM label WHERE scheme = ${scheme} AND kind = 'PREFERRED' AND search_key = ANY(${texts.map(indexKey)}))
        ORDER BY c.key`,
    );
  }

  /** Those that overlap the span, as `overlaps` defines it, the most alike first. */
  conceptsDuring({ span, scheme, offset, limit }: PeriodRequest): Promise<Concept[]> {
    const [start, end] = [span.start ?? -FAR, span.end ?? FAR];
    const [first, last] = [
      Prisma.raw(`coalesce(c.span_start, -${FAR})`),
      Prisma.raw(`coalesce(c.span_end, ${FAR})`),
    ];
    const shared = Prisma.sql`(least(${last}, ${end}::bigint) - greatest(${first}, ${start}::bigint) + 1)`;
    return selectConcepts(
      this.client,
      Prisma.sql`WHERE c.span_approximate IS NOT NULL AND NOT c.deprecated AND (${scheme}::text IS NULL OR c.scheme = ${scheme})
        AND (${shared} > 1 OR ${shared} = 1 AND (c.span_start = c.span_end OR ${start === end}))
        ORDER BY ${shared}::float / (greatest(${last}, ${end}::bigint) - least(${first}, ${start}::bigint) + 1) DESC, c.scheme, c.sort_key, c.key
        LIMIT ${limit} OFFSET ${offset}`,
    );
  }

  /** The classes of the main schedule that file nearest to a sort key, on one side of it. */
  neighbours(scheme: string, sortKey: string, before: boolean, limit: number): Promise<Concept[]> {
    const side = before
      ? Prisma.sql`< ${sortKey} ORDER BY c.sort_key DESC`
      : Prisma.sql`> ${sortKey} ORDER BY c.sort_key`;
    return selectConcepts(
      this.client,
      Prisma.sql`WHERE c.scheme = ${scheme} AND c.auxiliary_table IS NULL AND NOT c.deprecated
        AND EXISTS (SELECT FROM notation n WHERE n.scheme = c.scheme AND n.key = c.key) AND c.sort_key ${side} LIMIT ${limit}`,
    );
  }

  children(requests: readonly ChildrenRequest[]): Promise<Concept[][]> {
    return selectChildren(this.client, requests);
  }

  search(request: SearchRequest): Promise<SearchHit[]> {
    return search(this.client, request);
  }

  /**
   * A whole scheme as it stood at a revision, a page at a time. The change log supplies what later
   * writes replaced, so a slow reader holds no transaction open and still sees one state.
   */
  async *scan(scheme: string, revision: number, onlyMapped = false, after = ""): AsyncGenerator<Concept[]> {
    const wanted = onlyMapped
      ? Prisma.sql`AND (c.revision > ${revision} OR c.key IN (SELECT key FROM mapping WHERE scheme = ${scheme}))`
      : Prisma.empty;
    // A built classmark that is no longer in use is the only kind of concept that loses its row.
    const noLongerInUse = (key: string): Prisma.Sql => Prisma.sql`
      WITH later AS MATERIALIZED (SELECT scheme, key FROM change WHERE revision > ${revision} AND scheme = ${scheme} AND kind = 'UPDATE' AND before -> 'tags' @> '"synthesized"')
      SELECT DISTINCT ON (key) key, coalesce(change.before::json, to_json(key)) FROM later JOIN change USING (scheme, key)
      WHERE change.revision > ${revision} AND key > ${key}
        AND NOT EXISTS (SELECT FROM concept c WHERE c.scheme = later.scheme AND c.key = later.key)
      ORDER BY key, change.revision`;
    // A concept that is newer than the revision leaves only its key, which the next page starts from.
    const pageAfter = (key: string): Promise<(ConceptRecord | string)[]> =>
      selectJson(
        this.client,
        Prisma.sql`SELECT value FROM ((SELECT c.key, CASE WHEN c.revision <= ${revision} THEN c.record ELSE coalesce((
          SELECT before::json FROM change
          WHERE change.scheme = c.scheme AND change.key = c.key AND change.revision > ${revision}
          ORDER BY change.revision LIMIT 1), to_json(c.key)) END AS value
        FROM concept c WHERE c.scheme = ${scheme} AND c.key > ${key} ${wanted} ORDER BY c.key LIMIT ${SCAN_PAGE})
        UNION ALL (${noLongerInUse(key)})) page ORDER BY key LIMIT ${SCAN_PAGE}`,
      );
    for (let next = pageAfter(after); ; ) {
      const page = await next;
      const last = page.at(-1);
      if (last === undefined) return;
      // Postgres finds the next page while this one is used. A reader that stops never learns how that went.
      next = pageAfter(typeof last === "string" ? last : last.key);
      next.catch(() => {});
      yield page.filter((each) => typeof each !== "string").map(newConcept);
    }
  }
}
