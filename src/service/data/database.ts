// The open database, and the snapshot of it that requests read. It follows writes, whether ours or those of
// other processes. open-store.ts gets it ready, and open-engine.ts does without it where it can.

import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { digestOf, readShipped, type Schedules } from "../../formats/schedule/shipped.ts";
import type { FolderLock } from "../../store/connection/lock/folder-lock.ts";
import { StorageFault } from "../../store/connection/storage-fault.ts";
import { IndexKeeper, type IndexSizes } from "../../store/read/index/index-keeper.ts";
import type { StoredSchedules } from "../../store/read/schedules.ts";
import type { Store } from "../../store/store.ts";
import type { Whereabouts } from "./location.ts";
import { nextEngine } from "./next-engine.ts";
import { type OpenOptions, type OpenStore, openStore } from "./open-store.ts";
import { Snapshot } from "./snapshot.ts";

// Other servers on the same Postgres see a write within this time and one reload.
const POLL_MS = 200;
const RETRY_MS = 2000;

export class Database {
  private current!: Snapshot;
  /** The schedules as they were last read, so that the next read need fetch only what has changed. */
  private stored: StoredSchedules | undefined;
  private timer: NodeJS.Timeout | undefined;
  private refreshing: Promise<unknown> = Promise.resolve();
  private closed = false;
  private reachable = true;
  private behind = false;
  private keeper: IndexKeeper | null = null;

  private constructor(
    private readonly opened: OpenStore,
    private readonly shippedDigest: string,
    private readonly dataFolder: string | undefined,
  ) {}

  /** Opens, migrates, and brings the shipped schedules up to date. */
  static async open(
    settings: Whereabouts,
    shipped: Schedules = readShipped(),
    options: OpenOptions = {},
  ): Promise<Database> {
    const database = new Database(
      await openStore(settings, shipped, options),
      digestOf(shipped),
      settings.dataFolder,
    );
    try {
      await database.refresh();
      return database;
    } catch (fault) {
      await database.close();
      throw fault;
    }
  }

  get store(): Store {
    return this.opened.store;
  }

  /** Whether this start had to load the shipped schedules. */
  get loaded(): boolean {
    return this.opened.loaded;
  }

  /** Why the database could be opened only for reading. */
  get readOnlyReason(): string | null {
    return this.opened.refusal?.reason ?? null;
  }

  /** Our hold on the embedded database's folder. */
  get lock(): FolderLock | null {
    return this.opened.lock;
  }

  get snapshot(): Snapshot {
    return this.current;
  }

  /** Whether the database answered when it was last asked. */
  get isReachable(): boolean {
    return this.reachable;
  }

  /** Whether the snapshot lacks a write of our own, which could not be read back. */
  get isBehind(): boolean {
    return this.behind;
  }

  /** Takes up any write since the last snapshot. */
  refresh(): Promise<void> {
    const catchUp = async (): Promise<void> => {
      await this.reload(await this.store.latest());
      this.behind = false;
    };
    // After its disk has refused it, the embedded database reads without the disk.
    return this.inTurn(() =>
      catchUp().catch((fault: unknown) =>
        fault instanceof StorageFault ? catchUp() : Promise.reject(fault),
      ),
    );
  }

  /** Never fails, because the write is stored whatever happens here. It goes on trying in the background. */
  async refreshAfterWrite(): Promise<void> {
    await this.refresh().catch(() => {
      this.behind = true;
      setTimeout(() => this.closed || this.refreshAfterWrite(), RETRY_MS).unref();
    });
  }

  /** Starts the read index, if it has not been started, and waits until it has caught up. */
  keepIndex(warn: (fault: unknown) => void, sizes?: IndexSizes): Promise<void> {
    const folder = this.dataFolder && !this.readOnlyReason ? join(this.dataFolder, "index") : null;
    this.keeper ??= new IndexKeeper(this.store, { folder, warn, sizes });
    return this.keeper.update();
  }

  /** What a server does in the background. `warn` is told of a fault of the read index. */
  watch(tell: (reachable: boolean) => void, warn: (fault: unknown) => void = () => {}): void {
    void this.keepIndex(warn);
    this.followOthers(tell);
  }

  /** Follows writes made by other processes, and tells when the database goes or comes back. An embedded one does neither. */
  private followOthers(tell: (reachable: boolean) => void): void {
    if (this.opened.folder || this.closed) return;
    const look = async (): Promise<boolean> => {
      const revision = await this.store.poll(this.current.revision);
      if (revision !== null) await this.reload(revision);
      return revision !== null;
    };
    // While the database is away, the last snapshot goes on answering what it can.
    this.timer = setTimeout(async () => {
      const reachable = await this.inTurn(look).catch(() => false);
      if (reachable !== this.reachable) tell(reachable);
      this.reachable = reachable;
      this.followOthers(tell);
    }, POLL_MS).unref();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.refreshing.catch(() => {});
    await this.keeper?.close();
    await this.opened.close();
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.refreshing.then(work, work);
    this.refreshing = done;
    return done;
  }

  private async reload(latest: number): Promise<void> {
    if (this.current?.revision === latest) return;
    const { folder } = this.opened;
    const { shippedDigest } = this;
    const [revision, revisedAt, schemes, schedules] = await this.store.consistently(async (reader) => {
      const at = await reader.revisedAt();
      this.stored ??= folder?.readScheduleCache(shippedDigest, at) ?? undefined;
      return [
        await reader.revision(),
        at,
        await reader.schemes(),
        await reader.schedules(this.stored),
      ] as const;
    });
    const engine = this.current ? nextEngine(schedules, this.current) : undefined;
    const next = new Snapshot(revision, schemes, schedules, this.store, engine, (use) =>
      this.keeper?.read(revision, use),
    );
    // One system at a time, while the old snapshot answers, so that no request has to compile all three.
    for (const id of this.current?.engine.compiledIds ?? []) {
      await nextTurn();
      next.engine.system(id);
    }
    this.current = next;
    this.stored = schedules;
    void this.keeper?.update();
    folder?.writeScheduleCache({ shippedDigest, revisedAt }, schedules);
  }
}
