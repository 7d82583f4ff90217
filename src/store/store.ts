import { digestOf, type Schedules } from "../schedule/shipped.ts";
import { type Batch, clearArchive, readArchive, writeArchive } from "./archive.ts";
import { ChangeLog } from "./change-log.ts";
import type { Client } from "./concept-rows.ts";
import type { Connection } from "./connection.ts";
import type { DataFolder } from "./data-folder.ts";
import type { Origin } from "./generated/client.ts";
import { migrate } from "./migrate.ts";
import { Reader } from "./reader.ts";
import { TripleIndex } from "./triple-index.ts";
import { Writer } from "./writer.ts";

const WRITE_LOCK = 20_261_220;
const PATIENT = { maxWait: 600_000, timeout: 86_400_000 };

/** A Postgres URL, or the folder of an embedded database. */
export type Location = string | DataFolder;

export class Store {
  readonly read: Reader;
  readonly log: ChangeLog;
  readonly triples: TripleIndex;

  private constructor(
    private readonly connection: Connection,
    private readonly folder: DataFolder | null,
  ) {
    this.read = new Reader(connection.prisma);
    this.log = new ChangeLog(connection.prisma);
    this.triples = new TripleIndex(connection.prisma);
  }

  static async open(location: Location): Promise<Store> {
    // Each driver is loaded only if it is used: the embedded one is large.
    const connection =
      typeof location === "string"
        ? await (await import("./postgres.ts")).connectPostgres(location)
        : await (await import("./embedded.ts")).connectEmbedded(location);
    try {
      await connection.withSession(migrate);
    } catch (fault) {
      await connection.close();
      throw fault;
    }
    return new Store(connection, typeof location === "string" ? null : location);
  }

  /** Several reads of one revision. */
  consistently<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    return this.connection.prisma.$transaction((client) => work(new Reader(client)), {
      ...PATIENT,
      isolationLevel: "RepeatableRead",
    });
  }

  /** All or nothing. Returns the new revision, or null if nothing differed. */
  write(origin: Origin, reason: string, work: (writer: Writer) => Promise<void>): Promise<number | null> {
    return this.connection.prisma.$transaction(async (client) => {
      await client.$executeRaw`SELECT pg_advisory_xact_lock(${WRITE_LOCK}::bigint)`;
      const id = (await new Reader(client).revision()) + 1;
      await client.revision.create({ data: { id, origin, reason } });
      const writer = new Writer(client, origin, id);
      await work(writer);
      if (!writer.changed) {
        await client.revision.delete({ where: { id } });
        return null;
      }
      await writer.finish();
      this.folder?.dropSnapshot();
      return id;
    }, PATIENT);
  }

  /** Brings the shipped rows up to date. `complete` adds what is too slow to work out on every start. */
  async loadShipped(
    shipped: Schedules,
    complete = (schedules: Schedules): Schedules => schedules,
  ): Promise<number | null> {
    const digest = digestOf(shipped);
    const loaded = await this.connection.prisma.source.findUnique({ where: { name: "shipped" } });
    if (loaded?.digest === digest) return null;
    return this.write("SHIPPED", "Load the shipped schedules", async (writer) => {
      if (!(await writer.claimSource("shipped", digest))) return;
      await writer.putPlaces(shipped.places);
      for (const { scheme, concepts, instructions } of complete(shipped).schedules) {
        await writer.putScheme(scheme);
        await writer.putConcepts(scheme.id, concepts);
        await writer.withdrawAllBut(scheme.id, new Set(concepts.map((concept) => concept.key)));
        await writer.putInstructions(scheme.id, instructions);
      }
    });
  }

  /** Everything as it stood at one revision. */
  backUp(take: (batch: Batch) => Promise<void>): Promise<void> {
    const work = async (client: Client): Promise<void> => {
      for await (const batch of readArchive(client)) await take(batch);
    };
    return this.connection.prisma.$transaction(work, { ...PATIENT, isolationLevel: "RepeatableRead" });
  }

  /** Whether the library has put anything of its own in. */
  async hasOwnData(): Promise<boolean> {
    return (await this.connection.prisma.revision.count({ where: { origin: { not: "SHIPPED" } } })) > 0;
  }

  /** Replaces everything, or on any fault nothing. */
  restore(batches: AsyncIterable<Batch>): Promise<void> {
    return this.connection.prisma.$transaction(async (client) => {
      await client.$executeRaw`SELECT pg_advisory_xact_lock(${WRITE_LOCK}::bigint)`;
      const reader = new Reader(client);
      const before = await reader.revision();
      await clearArchive(client);
      for await (const batch of batches) await writeArchive(client, batch);
      // Running servers and harvesters know the old numbers, so the revision never goes back.
      if (before > 1 && before >= (await reader.revision()))
        await client.revision.create({
          data: { id: before + 1, origin: "IMPORTED", reason: "Restore a backup" },
        });
      await client.$executeRaw`ANALYZE concept, notation, label, note, broader, mapping, change`;
      this.folder?.dropSnapshot();
    }, PATIENT);
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
