import { digestOf } from "../schedule/shipped.ts";
import type { AddInstruction, Concept, Scheme } from "../subject/concept.ts";
import type { Place } from "../subject/gazetteer.ts";
import { type Client, insertConcepts, RECORD, selectConcepts } from "./concept-rows.ts";
import { type Origin, Prisma } from "./generated/client.ts";

const BATCH = 2000;

/** The steps of one revision. Each compares before it writes, and logs the concepts that it changes. */
export class Writer {
  changed = false;
  private readonly touched = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly origin: Origin,
    private readonly revision: number,
  ) {}

  /** Records the digest of a source, and says whether it differs from the one loaded before. */
  async claimSource(name: string, digest: string): Promise<boolean> {
    const known = await this.client.source.findUnique({ where: { name } });
    if (known?.digest === digest) return false;
    await this.client.source.upsert({ where: { name }, create: { name, digest }, update: { digest } });
    return true;
  }

  async putScheme(scheme: Scheme): Promise<void> {
    if (await this.client.scheme.findFirst({ where: scheme })) return;
    await this.client.scheme.upsert({ where: { id: scheme.id }, create: scheme, update: scheme });
    this.changed = true;
  }

  async putConcepts(scheme: string, concepts: Concept[]): Promise<void> {
    for (let from = 0; from < concepts.length; from += BATCH) {
      await this.putBatch(scheme, concepts.slice(from, from + BATCH));
    }
  }

  private async putBatch(scheme: string, concepts: Concept[]): Promise<void> {
    const rows = await this.client.$queryRaw<{ key: string; digest: string; origin: Origin }[]>`
      SELECT key, digest, origin::text FROM concept WHERE scheme = ${scheme} AND key = ANY(${concepts.map((each) => each.key)})`;
    const known = new Map(rows.map((row) => [row.key, row]));
    const fresh = concepts
      .map((concept) => ({
        concept,
        digest: digestOf(concept),
        origin: this.origin,
        revision: this.revision,
      }))
      .filter(({ concept, digest }) => {
        const old = known.get(concept.key);
        // A library's own version of a class outlives an upgrade of the shipped one.
        return !old || (old.digest !== digest && (this.origin !== "SHIPPED" || old.origin === "SHIPPED"));
      });
    if (fresh.length === 0) return;
    const keys = fresh.map(({ concept }) => concept.key);
    const withdrawn = fresh.filter(({ concept }) => concept.deprecated).map(({ concept }) => concept.key);
    await this.client.$executeRaw`
      INSERT INTO change (revision, scheme, key, kind, before)
      SELECT ${this.revision}::int, ${scheme}::text, given.key,
        CASE WHEN c.key IS NULL THEN 'CREATE'
          WHEN NOT c.deprecated AND c.key = ANY(${withdrawn}) THEN 'DEPRECATE' ELSE 'UPDATE' END::change_kind,
        CASE WHEN c.key IS NOT NULL THEN ${RECORD}::jsonb END
      FROM unnest(${keys}::text[]) AS given (key) LEFT JOIN concept c ON c.scheme = ${scheme} AND c.key = given.key
      ON CONFLICT DO NOTHING`;
    if (known.size > 0)
      await this.client.$executeRaw`DELETE FROM concept WHERE scheme = ${scheme} AND key = ANY(${keys})`;
    await insertConcepts(this.client, fresh);
    this.touched.add(scheme);
    this.changed = true;
  }

  /** A withdrawn concept stays as deprecated, since its URI may be in someone's records. */
  async withdrawAllBut(scheme: string, keys: string[]): Promise<void> {
    const gone = await selectConcepts(
      this.client,
      Prisma.sql`WHERE c.scheme = ${scheme} AND c.origin::text = ${this.origin} AND NOT c.deprecated AND c.key <> ALL(${keys})`,
    );
    await this.putConcepts(
      scheme,
      gone.map((concept) => ({ ...concept, deprecated: true })),
    );
  }

  async putInstructions(schemeId: string, instructions: AddInstruction[]): Promise<void> {
    const where = { schemeId, origin: this.origin };
    const data = instructions.map((instruction, position) => ({ ...where, position, ...instruction }));
    const old = await this.client.addInstruction.findMany({ where, orderBy: { position: "asc" } });
    if (digestOf(old) === digestOf(data)) return;
    await this.client.addInstruction.deleteMany({ where });
    await this.client.addInstruction.createMany({ data });
    this.changed = true;
  }

  async putPlaces(places: Place[]): Promise<void> {
    const where = { origin: this.origin };
    const data = places.map((place, position) => ({ ...where, position, ...place }));
    if (
      digestOf(await this.client.place.findMany({ where, orderBy: { position: "asc" } })) === digestOf(data)
    )
      return;
    await this.client.place.deleteMany({ where });
    await this.client.place.createMany({ data, skipDuplicates: true });
    this.changed = true;
  }

  async finish(): Promise<void> {
    for (const id of this.touched) {
      const conceptCount = await this.client.concept.count({ where: { schemeId: id } });
      await this.client.scheme.update({ where: { id }, data: { conceptCount } });
    }
  }
}
