import { type Concept, newConcept } from "../../core/concept.ts";
import { type ChangeKind, type Origin, Prisma } from "../generated/client.ts";
import type { ConceptRecord } from "../record.ts";
import { type Client, selectJson } from "../select.ts";

/** A revision with its time, which tells it from one of the same number in another database, or before a restore. */
export interface Stamp {
  revision: number;
  at: number;
}

export interface Position {
  revision: number;
  scheme: string;
  /** Empty for the scheme itself. */
  key: string;
}

export interface Change extends Position {
  kind: ChangeKind;
  at: Date;
  origin: Origin;
  reason: string;
  /** The publisher's URI of the concept. */
  uri: string | null;
  collection: boolean;
}

export interface PastChange extends Change {
  before: Concept | null;
}

const COLUMNS =
  Prisma.raw(`change.revision, change.scheme, change.key, kind::text, at, r.origin::text, reason, c.uri,
  coalesce('collection' = ANY(c.tags), false) AS collection`);
const JOINS = Prisma.raw(
  "JOIN revision r ON r.id = change.revision LEFT JOIN concept c ON c.scheme = change.scheme AND c.key = change.key",
);

export class ChangeLog {
  constructor(private readonly client: Client) {}

  /** Oldest first: those after a position, or after the whole of a revision. */
  after(position: Position | number, scheme: string | null, limit: number): Promise<Change[]> {
    const later =
      typeof position === "number"
        ? Prisma.sql`revision > ${position}`
        : Prisma.sql`(revision, scheme, key) > (${position.revision}::int, ${position.scheme}::text, ${position.key}::text)`;
    return this.client.$queryRaw<Change[]>`
      SELECT ${COLUMNS} FROM (
        SELECT * FROM change WHERE ${later} AND (${scheme}::text IS NULL OR scheme = ${scheme})
        ORDER BY revision, scheme, key LIMIT ${limit}
      ) change ${JOINS} ORDER BY change.revision, change.scheme, change.key`;
  }

  /** The latest changes of each concept, newest first. */
  async of(concepts: readonly Pick<Position, "scheme" | "key">[], limit: number): Promise<PastChange[][]> {
    const rows = await this.client.$queryRaw<PastChange[]>`
      SELECT ${COLUMNS}, change.before
      FROM (SELECT DISTINCT * FROM unnest(${concepts.map(({ scheme }) => scheme)}::text[], ${concepts.map(({ key }) => key)}::text[])) AS wanted (scheme, key),
      LATERAL (SELECT * FROM change WHERE scheme = wanted.scheme AND key = wanted.key ORDER BY revision DESC LIMIT ${limit}) change ${JOINS}
      ORDER BY change.revision DESC`;
    for (const row of rows) row.before &&= newConcept(row.before);
    return concepts.map(({ scheme, key }) => rows.filter((row) => row.scheme === scheme && row.key === key));
  }

  async latest(): Promise<Stamp> {
    const latest = await this.client.revision.findFirst({ orderBy: { id: "desc" } });
    return { revision: latest?.id ?? 0, at: latest?.at.getTime() ?? 0 };
  }

  async has({ revision, at }: Stamp): Promise<boolean> {
    return (await this.timeOf(revision))?.getTime() === at;
  }

  /**
   * The concepts of a scheme that have changed since a revision, by key, with null for one that is no longer listed.
   * Null if there were more changes than `most`, or if this history does not have that revision.
   */
  async conceptsSince(
    stamp: Stamp,
    scheme: string,
    most: number,
  ): Promise<Map<string, Concept | null> | null> {
    if (!(await this.has(stamp))) return null;
    // A revision at a time, so that a large import into another scheme is not read.
    const rows = await selectJson<[string, ConceptRecord | null]>(
      this.client,
      Prisma.sql`SELECT json_build_array(key, (SELECT record FROM concept c WHERE c.scheme = ${scheme} AND c.key = changed.key)) AS value
        FROM revision r, LATERAL (SELECT key FROM change WHERE revision = r.id AND scheme = ${scheme} AND key <> '' OFFSET 0) changed
        WHERE r.id > ${stamp.revision} LIMIT ${most + 1}`,
    );
    return rows.length > most
      ? null
      : new Map(rows.map(([key, record]) => [key, record && newConcept(record)]));
  }

  async timeOf(revision: number): Promise<Date | null> {
    return (await this.client.revision.findUnique({ where: { id: revision } }))?.at ?? null;
  }
}
