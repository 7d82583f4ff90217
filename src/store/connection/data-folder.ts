import { existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { devNull } from "node:os";
import { join } from "node:path";
import { pack, readPacked } from "../../formats/schedule/packed.ts";
import type { StoredSchedules } from "../read/schedules.ts";
import { type FolderLock, lockFolder, type Waiting } from "./lock/folder-lock.ts";
import { syncFolder } from "./sync.ts";

/** What a cache was made from. */
export interface CacheSource {
  shippedDigest: string;
  /** When the database's latest revision was made, which tells one database from another. */
  revisedAt: string;
}

/** Whether Classwalk uses this name in a data folder. */
export function isPartOfDataFolder(name: string): boolean {
  return /^((postgres|schedules\.json)(\.new)?|index|sockets|lock|owner\.json)$/i.test(name);
}

/**
 * The embedded database and a cache of the schedules in it. Commands that only read use the
 * cache, so they start quickly, stay small, and work while a server holds the database.
 */
export class DataFolder {
  readonly database: string;
  /** With "memory", the database starts without changing its files. */
  writesTo: "disk" | "memory" = "disk";
  /** How much of the database Postgres keeps in memory. Null leaves it as the database's own settings have it. */
  bufferMegabytes: number | null = null;
  /** The digest of the schedules that a new database may come loaded with. */
  startsWith: string | undefined;
  private readonly cache: string;
  private held: FolderLock | null = null;

  constructor(readonly path: string) {
    this.database = join(path, "postgres");
    this.cache = join(path, "schedules.json");
  }

  /** Stands for a database that starts empty and is never stored. */
  static temporary(): DataFolder {
    return Object.assign(new DataFolder(devNull), { writesTo: "memory" });
  }

  get isLocked(): boolean {
    return this.held?.isHeld ?? false;
  }

  async lock(waiting?: Waiting): Promise<FolderLock> {
    this.held = await lockFolder(this.path, waiting);
    return this.held;
  }

  hasDatabase(): boolean {
    return existsSync(this.database);
  }

  /** Null when there is none, or when it was made from something else. */
  readScheduleCache(shippedDigest: string, revisedAt?: string): StoredSchedules | null {
    const cache = readPacked<CacheSource & Pick<StoredSchedules, "versions" | "importedHeadings">>(
      this.cache,
    );
    if (cache?.header.shippedDigest !== shippedDigest) return null;
    if (revisedAt !== undefined && cache.header.revisedAt !== revisedAt) return null;
    // Only a command asks without the time, and it serves no concepts.
    const schedules = cache.unpack({ derivedMappings: revisedAt !== undefined });
    const { versions = {}, importedHeadings } = cache.header;
    return schedules && { ...schedules, versions, importedHeadings };
  }

  /** Never fails: without the cache, commands ask the database. */
  writeScheduleCache(source: CacheSource, schedules: StoredSchedules): void {
    if (!this.isLocked) return;
    const draft = `${this.cache}.new`;
    const { versions, importedHeadings } = schedules;
    try {
      writeFileSync(draft, pack({ ...source, versions, importedHeadings }, schedules));
      renameSync(draft, this.cache);
    } catch {
      try {
        rmSync(draft, { force: true });
      } catch {}
    }
  }

  /** Called before a write commits, so that a crash or a power cut leaves no cache rather than an old one. */
  dropScheduleCache(): void {
    if (!this.isLocked) return;
    rmSync(this.cache, { force: true });
    syncFolder(this.path);
  }
}
