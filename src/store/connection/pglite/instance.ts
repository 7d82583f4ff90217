import { existsSync, renameSync, rmSync, statfsSync } from "node:fs";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { MemoryFS, PGlite } from "@electric-sql/pglite";
import { isRefusedWrite, StorageFault } from "../storage-fault.ts";
import { syncFolder, syncTree } from "../sync.ts";
import { ENTRY_POINTS, ORDINARY_ERROR, type Runtime } from "./emscripten.ts";
import { fillMemory, mountInMemory, mountOnDisk } from "./mounts.ts";
import { readSavedDatabase, writeEntries } from "./saved-database.ts";

const DURABLE = [
  // -F turns fsync off.
  ...PGlite.defaultStartParams.filter((parameter) => parameter !== "-F"),
  // Emscripten ignores fdatasync, and its fallocate reserves no space.
  ...["-c", "wal_sync_method=fsync", "-c", "file_extend_method=write_zeros"],
  // So that a statement can tell which kind of database it is in.
  ...["-c", "classwalk.embedded=on"],
];

const NEXT_TRANSACTION = "pg_snapshot_xmax(pg_current_snapshot())";

export async function selectText(pglite: PGlite, expression: string): Promise<string | null> {
  const { rows } = await pglite.query<{ value: string }>(`SELECT (${expression})::text AS value`);
  return rows[0]?.value ?? null;
}

class MountedFolder extends MemoryFS {
  constructor(private readonly mount: (runtime: Runtime) => void) {
    super();
  }

  override async init(...[pglite, options]: Parameters<MemoryFS["init"]>): ReturnType<MemoryFS["init"]> {
    const preRun = [...(options.preRun ?? []), (runtime: unknown) => this.mount(runtime as Runtime)];
    return super.init(pglite, { ...options, preRun });
  }
}

/** One run of Postgres, from its start until it is closed or crashes. */
export class Instance {
  private pglite!: PGlite;
  private runtime: Runtime | undefined;
  private refusal: string | null = null;
  private stopped = false;
  private firstTransaction: string | null = null;

  private constructor(
    readonly isOnDisk: boolean,
    readonly bufferMegabytes: number | null,
  ) {}

  /** Has Postgres write the files of a new database. */
  static async initialize(folder: string): Promise<void> {
    await (await PGlite.create(folder)).close();
  }

  /** Made aside and renamed, so that an interrupted first start leaves no half database. */
  static async create(folder: string, shippedDigest?: string): Promise<void> {
    const draft = `${folder}.new`;
    rmSync(draft, { recursive: true, force: true });
    try {
      const saved = readSavedDatabase(shippedDigest);
      if (saved) writeEntries(saved, draft);
      else await Instance.initialize(draft);
      await syncTree(draft);
    } catch (fault) {
      // PGlite's error does not name the cause.
      const isFull = statfsSync(dirname(folder)).bavail === 0;
      rmSync(draft, { recursive: true, force: true });
      throw isFull ? new StorageFault("ENOSPC") : fault;
    }
    renameSync(draft, folder);
    syncFolder(dirname(folder));
    syncFolder(dirname(dirname(folder)));
  }

  /** With no folder, the database starts empty. */
  static async start(
    folder: string | null,
    writesTo: "disk" | "memory",
    bufferMegabytes: number | null = null,
  ): Promise<Instance> {
    // Without this file, PGlite would make a new database over whatever is there.
    if (folder && !existsSync(join(folder, "PG_VERSION")))
      throw new Error("its file PG_VERSION cannot be read");
    const instance = new Instance(writesTo === "disk", bufferMegabytes);
    try {
      // We hold the folder's lock. Postgres's own file may be left empty by a power cut, which would stop it.
      if (folder && instance.isOnDisk) rmSync(join(folder, "postmaster.pid"), { force: true });
      const fs = new MountedFolder((runtime) => instance.prepare(runtime, folder));
      const buffers = bufferMegabytes === null ? [] : ["-c", `shared_buffers=${bufferMegabytes}MB`];
      instance.pglite = await PGlite.create({ fs, startParams: [...DURABLE, ...buffers] });
      instance.firstTransaction = await selectText(instance.pglite, NEXT_TRANSACTION);
      return instance;
    } catch (fault) {
      const code = instance.refusal ?? (fault as NodeJS.ErrnoException).code;
      instance.abandon();
      throw instance.isOnDisk && isRefusedWrite(code) ? new StorageFault(code) : fault;
    }
  }

  get hasCrashed(): boolean {
    return this.stopped;
  }

  /** Whether any transaction has written since the start. */
  async hasWritten(): Promise<boolean> {
    return (await this.run((pglite) => selectText(pglite, NEXT_TRANSACTION))) !== this.firstTransaction;
  }

  /** Throws a StorageFault if the work failed because the disk refused a write. */
  async run<T>(work: (pglite: PGlite) => Promise<T>): Promise<T> {
    if (!this.stopped) this.refusal = null;
    try {
      this.checkRunning();
      const result = await work(this.pglite);
      this.checkRunning();
      return result;
    } catch (fault) {
      throw this.refusal ? new StorageFault(this.refusal) : fault;
    }
  }

  async close(): Promise<void> {
    // Whatever a failed shutdown leaves undone, the next start recovers from the log.
    if (!this.stopped) await this.pglite.close().catch(() => {});
    this.abandon();
  }

  private checkRunning(): void {
    if (this.stopped) throw new Error("The embedded database has stopped after a fault.");
  }

  /** After a panic or a fatal error, PGlite would swallow the exception, run on, and hang. */
  private stopAtCrash(runtime: Runtime): void {
    const step = runtime._PostgresMainLoopOnce;
    runtime._PostgresMainLoopOnce = () => {
      try {
        step();
      } catch (fault) {
        const { name, status } = fault as { name?: string; status?: number };
        if (name === "RuntimeError" || (name === "ExitStatus" && status !== ORDINARY_ERROR)) {
          this.stopped = true;
          for (const entry of ENTRY_POINTS) runtime[entry] = () => this.checkRunning();
        }
        throw fault;
      }
    };
  }

  private prepare(runtime: Runtime, folder: string | null): void {
    this.runtime = runtime;
    this.stopAtCrash(runtime);
    if (!folder) fillMemory(runtime, readSavedDatabase() ?? [], PGlite.paths.PGDATA);
    else if (!this.isOnDisk) mountInMemory(runtime, folder, PGlite.paths.PGDATA);
    else
      mountOnDisk(runtime, folder, PGlite.paths.PGDATA, (code) => {
        this.refusal = code;
      });
  }

  private abandon(): void {
    this.stopped = true;
    for (const stream of this.runtime?.FS.streams ?? []) {
      try {
        if (stream) this.runtime?.FS.close(stream);
      } catch {}
    }
  }
}

// By default V8 optimizes much of Postgres that runs only at the start, which costs more than it saves.
setFlagsFromString("--wasm-tiering-budget=100000000");
