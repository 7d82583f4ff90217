// The way into the database. Reads go to the primary or to a replica that has caught up.
// Writes take turns under one lock, and each is one revision.

import { setImmediate } from "node:timers/promises";
import { UserError } from "../core/problem.ts";
import { digestOf, type Schedules } from "../formats/schedule/shipped.ts";
import type { Connection } from "./connection/connection.ts";
import type { DataFolder } from "./connection/data-folder.ts";
import { migrate } from "./connection/migrate.ts";
import { requireData } from "./connection/no-data.ts";
import type { Origin } from "./generated/client.ts";
import type { ChangeLog } from "./read/change-log.ts";
import { ReadSource } from "./read/read-source.ts";
import { Reader } from "./read/reader.ts";
import type { TripleIndex } from "./read/triple-index.ts";
import type { Client } from "./select.ts";
import { type Batch, clearArchive, readArchive, writeArchive } from "./write/archive.ts";
import { dateFirstRevision, isUndated, isUpToDate, putShipped } from "./write/shipped.ts";
import { Writer } from "./write/writer.ts";

const WRITE_LOCK = 20_261_220;
const PATIENT = { maxWait: 600_000, timeout: 86_400_000 };

/** A Postgres URL, or the folder of an embedded database. */
export type Location = string | DataFolder;

/** The embedded database keeps the event loop from turning, and it takes a whole turn to learn that a client has gone. */
async function stopIfAborted(signal: AbortSignal): Promise<void> {
  await setImmediate();
  await setImmediate();
  signal.throwIfAborted();
}

export class Store {
  private readonly primary: ReadSource;
  private readonly standby: ReadSource | null;
  private source: ReadSource;
  private lastWrite: Promise<unknown> = Promise.resolve();
  /** Loads the shipped schedules again, for a backup that holds earlier ones. */
  private upgrade: ((client: Client) => Promise<unknown>) | null = null;

  private constructor(
    readonly connection: Connection,
    private readonly folder: DataFolder | null,
    private readonly replica: Omit<Connection, "withSession"> | null,
  ) {
    this.primary = new ReadSource(connection.prisma);
    this.standby = replica && new ReadSource(replica.prisma);
    this.source = this.primary;
  }

  get read(): Reader {
    return this.source.read;
  }

  get log(): ChangeLog {
    return this.source.log;
  }

  get triples(): TripleIndex {
    return this.source.triples;
  }

  get readsFromReplica(): boolean {
    return this.source === this.standby;
  }

  static async open(location: Location, replicaUrl?: string | null, mustExist = false): Promise<Store> {
    // Each driver is loaded only if it is used: the embedded one is large.
    const connection =
      typeof location === "string"
        ? await (await import("./connection/postgres.ts")).connectPostgres(location)
        : await (await import("./connection/embedded.ts")).connectEmbedded(location);
    try {
      if (mustExist) await requireData(connection);
      await connection.withSession(migrate);
      const replica = replicaUrl
        ? await (await import("./connection/postgres.ts")).connectReplica(replicaUrl, connection.schema)
        : null;
      return new Store(connection, typeof location === "string" ? null : location, replica);
    } catch (fault) {
      await connection.close();
      throw fault;
    }
  }

  /** The latest revision, or null if no server answers. Reads go to the replica only while it has that revision. */
  async poll(known: number): Promise<number | null> {
    const [own, copied] = await Promise.all([this.primary.poll(), this.standby?.poll() ?? null]);
    const current = copied !== null && (own === null ? copied >= known : copied === own);
    this.source = (current && this.standby) || this.primary;
    return current ? copied : own;
  }

  /** The latest revision of the primary, however long that takes. After a write of our own, no other will do. */
  async latest(): Promise<number> {
    this.source = this.primary;
    return this.read.revision();
  }

  /** Several reads of one revision. */
  consistently<T>(work: (reader: Reader) => Promise<T>): Promise<T> {
    return this.source.prisma.$transaction((client) => work(new Reader(client)), {
      ...PATIENT,
      isolationLevel: "RepeatableRead",
    });
  }

  /** All or nothing. Returns the new revision, or null if nothing differed. */
  write(
    origin: Origin,
    reason: string,
    work: (writer: Writer) => Promise<void>,
    signal?: AbortSignal,
  ): Promise<number | null> {
    return this.inTurn((client) => this.revise(client, origin, reason, work), signal);
  }

  /** Brings the shipped rows up to date. `complete` adds what is too slow to work out on every start. */
  async loadShipped(
    shipped: Schedules,
    complete = (schedules: Schedules): Schedules => schedules,
  ): Promise<number | null> {
    const upgrade = async (client: Client): Promise<number | null> =>
      (await isUpToDate(client, shipped))
        ? null
        : this.revise(client, "SHIPPED", "Load the shipped schedules", (writer) =>
            putShipped(writer, digestOf(shipped), complete(shipped)),
          );
    this.upgrade = upgrade;
    const { prisma } = this.connection;
    const isNew = this.folder?.writesTo === "disk" && (await isUndated(prisma));
    const first = isNew ? await this.inTurn(dateFirstRevision) : null;
    return (await isUpToDate(prisma, shipped)) ? first : this.inTurn(upgrade);
  }

  /** Everything as it stood at one revision. */
  backUp(take: (batch: Batch) => Promise<void>): Promise<void> {
    const work = async (client: Client): Promise<void> => {
      for await (const batch of readArchive(client)) await take(batch);
    };
    return this.connection.prisma.$transaction(work, { ...PATIENT, isolationLevel: "RepeatableRead" });
  }

  /** Replaces everything, and brings the shipped rows up to date. On any fault it changes nothing. */
  restore(batches: AsyncIterable<Batch>, replace: boolean, signal?: AbortSignal): Promise<void> {
    return this.inTurn(async (client) => {
      // Asked under the lock, so that a write which has just been made is not lost.
      if (!replace && (await client.revision.count({ where: { origin: { not: "SHIPPED" } } })) > 0)
        throw new UserError(
          "The database holds imports or changes of its own, which a restore would replace. Back them up, then give --replace.",
        );
      const reader = new Reader(client);
      const before = await reader.revision();
      await clearArchive(client);
      for await (const batch of batches) await writeArchive(client, batch);
      // Running servers and harvesters know the old numbers, so the revision never goes back.
      if (before > 1 && before >= (await reader.revision()))
        await client.revision.create({
          data: { id: before + 1, origin: "IMPORTED", reason: "Restore a backup" },
        });
      await client.$executeRaw`ANALYZE concept, notation, label, note, broader, mapping, change, layer`;
      await this.upgrade?.(client);
      this.folder?.dropScheduleCache();
    }, signal);
  }

  async close(): Promise<void> {
    await Promise.all([this.connection.close(), this.replica?.close()]);
  }

  private async revise(
    client: Client,
    origin: Origin,
    reason: string,
    work: (writer: Writer) => Promise<void>,
  ): Promise<number | null> {
    const id = (await new Reader(client).revision()) + 1;
    await client.revision.create({ data: { id, origin, reason } });
    const writer = new Writer(client, origin, id);
    await work(writer);
    await writer.finish();
    if (!writer.changed) {
      await client.revision.delete({ where: { id } });
      return null;
    }
    this.folder?.dropScheduleCache();
    return id;
  }

  /** A transaction under the lock for writes. They wait here, so that only one of them holds a connection. */
  private inTurn<T>(work: (client: Client) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const write = (): Promise<T> =>
      this.connection.prisma.$transaction(async (client) => {
        await client.$executeRaw`SELECT pg_advisory_xact_lock(${WRITE_LOCK}::bigint)`;
        const result = await work(client);
        if (signal) await stopIfAborted(signal);
        return result;
      }, PATIENT);
    const done = this.lastWrite.then(write, write);
    this.lastWrite = done;
    return done;
  }
}
