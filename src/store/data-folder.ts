import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Schedules } from "../schedule/shipped.ts";

interface Snapshot extends Schedules {
  shippedDigest: string;
}

/**
 * The embedded database and a snapshot of the schedules in it. Commands that only read use the
 * snapshot, so they start quickly, stay small, and work while a server holds the database.
 */
export class DataFolder {
  readonly database: string;
  private readonly snapshot: string;

  constructor(readonly path: string) {
    this.database = join(path, "postgres");
    this.snapshot = join(path, "schedules.json");
  }

  hasDatabase(): boolean {
    return existsSync(this.database);
  }

  /** Null when there is none, or when it predates the schedules that this version ships. */
  readSnapshot(shippedDigest: string): Schedules | null {
    try {
      const snapshot = JSON.parse(readFileSync(this.snapshot, "utf8")) as Snapshot;
      return snapshot.shippedDigest === shippedDigest ? snapshot : null;
    } catch {
      return null;
    }
  }

  writeSnapshot(snapshot: Snapshot): void {
    writeFileSync(`${this.snapshot}.new`, JSON.stringify(snapshot));
    renameSync(`${this.snapshot}.new`, this.snapshot);
  }

  /** Called before a write commits, so that a crash leaves no snapshot rather than an old one. */
  dropSnapshot(): void {
    rmSync(this.snapshot, { force: true });
  }
}
