import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { append } from "../../core/collections.ts";

const GROUPS_IN_BLOCK = 250;

type Group<T> = [key: string, values: T[]];

/** Where some groups lie in the file. */
interface Block {
  start: number;
  length: number;
}

/** What is left to read of one spill, in the order of the keys. Only the first few groups are in memory. */
interface Run<T> {
  groups: Group<T>[];
  blocks: Block[];
}

function sorted<T>(groups: Map<string, T[]>): Group<T>[] {
  return [...groups.keys()].sort().map((key) => [key, groups.get(key) as T[]]);
}

/**
 * Gathers values by key. Beyond a limit they wait on disk, so that a file of any size and order can be grouped.
 * They then come back in the order of their keys, in which the database's indexes take them fastest.
 */
export class Spool<T> {
  private held = new Map<string, T[]>();
  private count = 0;
  private readonly spills: Block[][] = [];
  private file: { folder: string; handle: number; length: number } | null = null;

  constructor(private readonly limit = 100_000) {}

  add(key: string, value: T): void {
    append(this.held, key, value);
    if (++this.count >= this.limit) this.spill();
  }

  /** Every key is in exactly one of the maps, with its values as they came. It can be called again. */
  *drain(): Generator<Map<string, T[]>> {
    if (!this.file) return yield this.held;
    this.spill();
    const all = this.spills.map((blocks): Run<T> => ({ groups: [], blocks: [...blocks] }));
    for (let runs = this.refilled(all); runs.length > 0; runs = this.refilled(runs)) {
      // Every run has read its groups up to this key.
      const [last = ""] = runs.map(({ groups }) => groups.at(-1)?.[0]).sort();
      const merged = new Map<string, T[]>();
      for (const { groups } of runs) {
        const beyond = groups.findIndex(([key]) => key > last);
        for (const [key, values] of groups.splice(0, beyond < 0 ? groups.length : beyond))
          merged.set(key, merged.get(key)?.concat(values) ?? values);
      }
      yield new Map(sorted(merged));
    }
  }

  dispose(): void {
    if (!this.file) return;
    closeSync(this.file.handle);
    rmSync(this.file.folder, { recursive: true, force: true });
    this.file = null;
  }

  /** The runs that have groups left, each with some in memory. */
  private refilled(runs: readonly Run<T>[]): Run<T>[] {
    for (const run of runs) {
      const block = run.groups.length === 0 && run.blocks.shift();
      if (!block || !this.file) continue;
      const bytes = Buffer.allocUnsafe(block.length);
      readSync(this.file.handle, bytes, 0, block.length, block.start);
      run.groups = JSON.parse(bytes.toString()) as Group<T>[];
    }
    return runs.filter(({ groups }) => groups.length > 0);
  }

  private spill(): void {
    if (!this.file) {
      const folder = mkdtempSync(join(tmpdir(), "classwalk-import-"));
      this.file = { folder, handle: openSync(join(folder, "spool"), "w+"), length: 0 };
    }
    const groups = sorted(this.held);
    const blocks: Block[] = [];
    for (let from = 0; from < groups.length; from += GROUPS_IN_BLOCK) {
      const bytes = Buffer.from(JSON.stringify(groups.slice(from, from + GROUPS_IN_BLOCK)));
      writeFileSync(this.file.handle, bytes);
      blocks.push({ start: this.file.length, length: bytes.length });
      this.file.length += bytes.length;
    }
    this.spills.push(blocks);
    this.held = new Map();
    this.count = 0;
  }
}
