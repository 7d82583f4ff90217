import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { stringify } from "csv-stringify/sync";
import type { Problem } from "../core/problem.ts";
import { safeForSpreadsheet } from "../core/text/markup.ts";
import type { Source } from "../formats/files/source.ts";
import type { Cell } from "../service/tables/table.ts";

/** Waits for a slow reader, so that a large result is never held in memory. */
export async function write(data: string | Uint8Array): Promise<void> {
  if (data.length > 0 && !process.stdout.write(data)) await once(process.stdout, "drain");
}

/** A long run makes much garbage, and by default V8 lets the heap grow fourfold before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString("--heap-growing-percent=50");
}

export function warn(message: string): void {
  process.stderr.write(`${process.stderr.isTTY ? "\r\u001B[K" : ""}${printable(message)}\n`);
}

/** A control character in a user's text must not reach the terminal as a command. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function warnOf(problems: readonly Problem[]): void {
  for (const { severity, message } of problems) warn(`${severity.toLowerCase()}: ${message}`);
}

export function csv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map((cell) => (typeof cell === "string" ? safeForSpreadsheet(cell) : cell))),
    { cast: { boolean: String } },
  );
}

/** A count that overwrites itself, on a terminal only. */
export class Progress {
  private shownAt = Date.now();

  constructor(
    private readonly source: Source,
    private readonly unit: string,
  ) {}

  show(count: number): void {
    if (!process.stderr.isTTY || Date.now() - this.shownAt < 200) return;
    this.shownAt = Date.now();
    const part = this.source.progress();
    const percent = part === null ? "" : ` (${Math.floor(part * 100)}%)`;
    process.stderr.write(`\r\u001B[K${count.toLocaleString("en-US")} ${this.unit}${percent}`);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write("\r\u001B[K");
  }
}
