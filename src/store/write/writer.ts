// The steps of one revision. Each compares before it writes, and logs what it changes.
// A writer changes only the rows of its own origin, which lie over or under those of the others.
import type { AddInstruction, Concept, Scheme, Statement } from "../../core/concept.ts";
import type { NamedPeriod } from "../../core/time/names/named-period.ts";
import { type Origin, Prisma } from "../generated/client.ts";
import { Reader } from "../read/reader.ts";
import { type Client, selectJson } from "../select.ts";
import { checkIndexed, inBatches, insertRows, sameRows } from "./concept-rows.ts";
import { ConceptWriter } from "./concept-writer.ts";
import { type LeftOutLink, settleCycles } from "./cycles.ts";
import { PlaceWriter } from "./place-writer.ts";
import { changesTopConcepts } from "./top-concepts.ts";

export type { Tally } from "./layer-writer.ts";

export class Writer {
  /** Sees this revision's own writes. */
  readonly read: Reader;
  readonly concepts: ConceptWriter;
  readonly places: PlaceWriter;
  private wrote = false;

  constructor(
    readonly client: Client,
    private readonly origin: Origin,
    readonly revision: number,
  ) {
    this.read = new Reader(client);
    this.concepts = new ConceptWriter(client, origin, revision);
    this.places = new PlaceWriter(client, origin);
  }

  get changed(): boolean {
    return this.wrote || this.concepts.changed || this.places.changed;
  }

  /** Records the digest of a source, and says whether it differs from the one loaded before. */
  async claimSource(name: string, digest: string): Promise<boolean> {
    const known = await this.client.source.findUnique({ where: { name } });
    if (known?.digest === digest) return false;
    await this.client.source.upsert({ where: { name }, create: { name, digest }, update: { digest } });
    return true;
  }

  async putScheme(scheme: Scheme): Promise<void> {
    if (await this.client.scheme.findFirst({ where: scheme })) return;
    const known = await this.client.scheme.findUnique({ where: { id: scheme.id } });
    await this.client.scheme.upsert({ where: { id: scheme.id }, create: scheme, update: scheme });
    await this.logScheme(scheme.id, known ? "UPDATE" : "CREATE");
  }

  putConcepts(scheme: string, concepts: readonly Concept[], source = ""): Promise<void> {
    return this.concepts.put(scheme, concepts, source);
  }

  async putInstructions(schemeId: string, instructions: AddInstruction[], source = ""): Promise<void> {
    const where = { schemeId, origin: this.origin, source };
    const old = await selectJson<AddInstruction>(
      this.client,
      Prisma.sql`SELECT json_build_object('terms', terms, 'explanation', explanation, 'provenance', provenance) AS value
        FROM add_instruction WHERE scheme = ${schemeId} AND origin::text = ${this.origin} AND source = ${source} ORDER BY position`,
    );
    if (old.length === instructions.length && sameRows(old, instructions)) return;
    await this.client.addInstruction.deleteMany({ where });
    const rows = instructions.map((instruction, position) => ({ position, ...instruction }));
    await insertRows(this.client, "add_instruction", rows, { scheme: schemeId, origin: this.origin, source });
    await this.logScheme(schemeId, "UPDATE");
  }

  async putPeriods(periods: readonly NamedPeriod[]): Promise<void> {
    const rows = periods.map((record, position) => ({ position, record }));
    const old = await selectJson(
      this.client,
      Prisma.sql`SELECT record AS value FROM period ORDER BY position`,
    );
    if (old.length === periods.length && sameRows(old, periods)) return;
    await this.client.period.deleteMany();
    await insertRows(this.client, "period", rows);
    this.wrote = true;
  }

  /** Replaces all that a scheme's file says of things other than its concepts. */
  async putResources(scheme: string, resources: ReadonlyMap<string, Statement[]>): Promise<void> {
    checkIndexed([...resources.keys()]);
    const old = await this.client.resource.findMany({ where: { schemeId: scheme, removed: null } });
    const same = new Set(
      old
        .filter(({ subject, statements }) => sameRows(statements, resources.get(subject) ?? null))
        .map(({ subject }) => subject),
    );
    if (same.size === old.length && same.size === resources.size) return;
    const gone = old.map(({ subject }) => subject).filter((subject) => !same.has(subject));
    await this.client.$executeRaw`
      UPDATE resource SET removed = ${this.revision} WHERE scheme = ${scheme} AND removed IS NULL AND subject = ANY(${gone})`;
    const rows = [...resources]
      .filter(([subject]) => !same.has(subject))
      .map(([subject, statements]) => ({ scheme, subject, statements, added: this.revision }));
    for (const batch of inBatches(rows)) await insertRows(this.client, "resource", batch);
    await this.logScheme(scheme, "UPDATE");
  }

  /** Throws if the layers together make a cycle. Returns the links that are left out to avoid one. */
  async validate(): Promise<LeftOutLink[]> {
    // The embedded database has no autovacuum, and the steps below need good plans too.
    await this.concepts.renewStatistics();
    // An upgrade cannot be refused, since the database must open before an import can be removed.
    const mayRefuse = this.origin !== "SHIPPED";
    const scheme = await this.places.validate(mayRefuse);
    // The change log has no entries for places, so a change to nothing else is one to its scheme.
    if (scheme && this.concepts.touched.size === 0) await this.logScheme(scheme, "UPDATE");
    return settleCycles(this.client, this.concepts, mayRefuse);
  }

  async finish(): Promise<void> {
    await this.validate();
    for (const id of this.concepts.touched) {
      await this.logCollections(id);
      if (await changesTopConcepts(this.client, id, this.revision)) await this.logScheme(id, "UPDATE");
      await this.client.$executeRaw`
        UPDATE scheme SET concept_count = (SELECT count(*) FROM concept WHERE scheme = ${id} AND NOT 'collection' = ANY(tags)) WHERE id = ${id}`;
    }
  }

  private async logScheme(scheme: string, kind: "CREATE" | "UPDATE"): Promise<void> {
    await this.client.change.createMany({
      data: { revisionId: this.revision, schemeId: scheme, key: "", kind },
      skipDuplicates: true,
    });
    this.wrote = true;
  }

  /** In RDF a collection lists its members, and they take their parent from it, so each changes with the other. */
  private async logCollections(scheme: string): Promise<void> {
    await this.client.$executeRaw`
      WITH collection AS (SELECT key, revision FROM concept WHERE facet IS NOT NULL AND scheme = ${scheme} AND 'collection' = ANY(tags)),
      affected AS (
        SELECT CASE WHEN collection.revision = ${this.revision} THEN b.key ELSE b.parent END AS key
        FROM collection JOIN broader b ON b.scheme = ${scheme} AND b.parent = collection.key
        JOIN concept member ON member.scheme = b.scheme AND member.key = b.key
        WHERE ${this.revision} IN (collection.revision, member.revision)
        UNION SELECT collection.key FROM collection JOIN change ON change.revision = ${this.revision} AND change.scheme = ${scheme}
          AND jsonb_exists(change.before -> 'broader', collection.key))
      INSERT INTO change (revision, scheme, key, kind, before)
      SELECT ${this.revision}::int, c.scheme, c.key, 'UPDATE', c.record::jsonb FROM affected JOIN concept c ON c.scheme = ${scheme} AND c.key = affected.key
      ON CONFLICT DO NOTHING`;
  }
}
