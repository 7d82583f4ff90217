// Keeps the embedded database answering when its disk refuses writes. Postgres then runs with its own
// writes in memory and refuses ours, and it goes back to the disk when there is room.

import { statfsSync } from "node:fs";
import type { PGlite } from "@electric-sql/pglite";
import { StorageFault } from "../storage-fault.ts";
import { Instance, selectText } from "./instance.ts";

// A new file of the write-ahead log takes 16 MB.
const ROOM_TO_WRITE = 20 * 2 ** 20;

export type Purpose = "read" | "write";

/** The use of the database's one connection, until `end`. */
export interface Turn {
  run: Instance["run"];
  /** Resolves only if the transaction is stored. */
  commit: () => Promise<void>;
  rollBack: () => Promise<void>;
  end: () => void;
}

export class EmbeddedDatabase {
  private lastTurn: Promise<void> = Promise.resolve();
  /** Why our writes are refused. */
  private refusal: StorageFault | null = null;
  private mayUseDisk = true;
  private closed = false;

  constructor(
    private instance: Instance,
    private readonly folder: string,
  ) {}

  /** For a database that was started in memory, once it has been brought up to date there. */
  async refuseWrites(fault: StorageFault, isLocked: boolean): Promise<void> {
    // The disk lacks a migration or an upgrade that was made in memory, so only a new start may go back to it.
    this.mayUseDisk = isLocked && !(await this.instance.hasWritten());
    await this.becomeReadOnly(fault);
  }

  private async becomeReadOnly(fault: StorageFault): Promise<void> {
    this.refusal = fault;
    await this.instance.run((pglite) => pglite.exec("SET default_transaction_read_only = on"));
  }

  async takeTurn(purpose: Purpose): Promise<Turn> {
    const end = await this.waitForTurn();
    try {
      await this.prepareFor(purpose);
    } catch (fault) {
      end();
      throw fault;
    }
    let spaceWasted = false;
    const run: Turn["run"] = (work) =>
      this.instance.run(work).catch((fault: unknown) => {
        if (!(fault instanceof StorageFault)) throw fault;
        if (purpose === "read" || this.instance.hasCrashed) this.refusal = fault;
        else spaceWasted = true;
        throw fault;
      });
    const rollBack = async (): Promise<void> => {
      await run((pglite) => pglite.exec("ROLLBACK")).catch(() => {});
      // The rows of a write that filled the disk would keep it full.
      if (spaceWasted) await run((pglite) => pglite.exec("VACUUM")).catch(() => {});
    };
    return { run, commit: () => this.commit(run, rollBack), rollBack, end };
  }

  /** One statement that only reads. If the disk stops it, it is run again in memory. */
  async read<T>(work: (pglite: PGlite) => Promise<T>): Promise<T> {
    const attempt = async (): Promise<T> => {
      const turn = await this.takeTurn("read");
      return turn.run(work).finally(turn.end);
    };
    return attempt().catch((fault: unknown) =>
      fault instanceof StorageFault ? attempt() : Promise.reject(fault),
    );
  }

  async close(): Promise<void> {
    const end = await this.waitForTurn();
    this.closed = true;
    await this.instance.close().finally(end);
  }

  private waitForTurn(): Promise<() => void> {
    return new Promise((begin) => {
      this.lastTurn = this.lastTurn.then(() => new Promise<void>((end) => begin(end)));
    });
  }

  private async prepareFor(purpose: Purpose): Promise<void> {
    if (this.closed) throw new Error("The embedded database is closed.");
    const { hasCrashed, isOnDisk } = this.instance;
    if (purpose === "write" && this.refusal && this.hasRoom()) await this.restart(null);
    else if (hasCrashed || (this.refusal && isOnDisk)) await this.restart(this.refusal);
    if (purpose === "write" && this.refusal) throw new StorageFault(this.refusal.systemCode);
  }

  private hasRoom(): boolean {
    if (!this.mayUseDisk) return false;
    const { bavail, bsize } = statfsSync(this.folder);
    return bavail * bsize >= ROOM_TO_WRITE;
  }

  /** On the disk, unless there is a reason not to. Either way Postgres recovers from its log, as after a kill. */
  private async restart(refusal: StorageFault | null): Promise<void> {
    if (!this.mayUseDisk) throw new Error("The embedded database has stopped after a fault.");
    await this.instance.close();
    try {
      this.instance = await Instance.start(
        this.folder,
        refusal ? "memory" : "disk",
        this.instance.bufferMegabytes,
      );
    } catch (fault) {
      if (!(fault instanceof StorageFault)) throw fault;
      return this.restart(fault);
    }
    if (refusal) await this.becomeReadOnly(refusal);
    else this.refusal = null;
  }

  private async commit(run: Turn["run"], rollBack: Turn["rollBack"]): Promise<void> {
    let id: string | null = null;
    try {
      id = await run((pglite) => selectText(pglite, "pg_current_xact_id_if_assigned()"));
      await run((pglite) => pglite.exec("COMMIT"));
    } catch (fault) {
      await rollBack();
      if (id === null || !(await this.wasCommitted(id))) throw fault;
    }
  }

  /** A commit can fail after its record has reached the log. Only recovery shows whether it did. */
  private async wasCommitted(id: string): Promise<boolean> {
    const code = this.refusal?.systemCode ?? "EIO";
    const status = `CASE WHEN '${id}' < pg_snapshot_xmax(pg_current_snapshot()) THEN pg_xact_status('${id}') END`;
    try {
      // Recovery on the disk also syncs a record that was written and could not be synced.
      if (this.instance.hasCrashed) await this.restart(null);
      const committed = (await this.instance.run((pglite) => selectText(pglite, status))) === "committed";
      if (!committed || this.instance.isOnDisk) return committed;
    } catch {}
    throw new StorageFault(code, "The change may not have reached it. Look for it once the disk is mended.");
  }
}
