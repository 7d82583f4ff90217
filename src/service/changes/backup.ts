// The backup format, and how one is made and restored. docs/backup.md describes it.

import { createHash } from "node:crypto";
import { UserError } from "../../core/problem.ts";
import type { Source } from "../../formats/files/source.ts";
import { readLines, readText } from "../../formats/files/text.ts";
import { type Batch, isKind, type Kind } from "../../store/write/archive.ts";
import type { Database } from "../data/database.ts";
import { isDatabaseFault } from "../faults.ts";

const FORMAT = "classwalk-backup";
const VERSION = 3;
const READABLE_VERSIONS = [1, 2, VERSION];
const BATCH = 2000;

export interface BackupSummary {
  revision: number;
  schemes: number;
  concepts: number;
  /** How many of the revisions came from each. */
  imported: number;
  local: number;
}

function addTo(summary: BackupSummary, batch: Batch): void {
  if (batch[0] === "scheme") {
    summary.schemes += batch[1].length;
    for (const { conceptCount } of batch[1]) summary.concepts += conceptCount;
  } else if (batch[0] === "revision") {
    for (const { id, origin } of batch[1]) {
      summary.revision = Math.max(summary.revision, id);
      if (origin !== "SHIPPED") summary[origin === "LOCAL" ? "local" : "imported"]++;
    }
  }
}

/** JSON Lines: a header, one record a line, and a last line with the digest of those between. */
export async function backUp(
  { store }: Database,
  write: (text: string) => Promise<void>,
): Promise<BackupSummary> {
  const summary = { revision: 0, schemes: 0, concepts: 0, imported: 0, local: 0 };
  const hash = createHash("sha256");
  await write(`${JSON.stringify({ format: FORMAT, version: VERSION })}\n`);
  await store.backUp((batch) => {
    const [kind, records] = batch;
    addTo(summary, batch);
    // A reader of text drops a byte-order mark wherever it stands, so one inside a label is escaped.
    const text = records
      .map((record) => `${JSON.stringify({ [kind]: record })}\n`)
      .join("")
      .replaceAll("\uFEFF", "\\ufeff");
    hash.update(text);
    return write(text);
  });
  await write(`${JSON.stringify({ end: hash.digest("hex") })}\n`);
  return summary;
}

function objectIn(line: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(line));
  } catch {
    return {};
  }
}

async function* batchesIn(source: Source): AsyncGenerator<Batch> {
  const fault = (cause: string): UserError => new UserError(`${source.name}${cause} Nothing was restored.`);
  const hash = createHash("sha256");
  let [number, ended] = [0, false];
  let batch: [Kind, unknown[]] | null = null;
  for await (const lines of readLines(readText(source, { warn: () => {} }))) {
    for (const line of lines) {
      const entry = objectIn(line);
      const [kind = ""] = Object.keys(entry);
      if (++number === 1) {
        if (entry.format !== FORMAT) throw fault(" is not a Classwalk backup.");
        if (!READABLE_VERSIONS.includes(entry.version as number))
          throw fault(
            ` is version ${entry.version} of the format, and this Classwalk reads up to version ${VERSION}.`,
          );
      } else if (kind === "end" && !ended) {
        if (entry.end !== hash.digest("hex"))
          throw fault(" has been changed or damaged: its digest does not match.");
        ended = true;
      } else if (isKind(kind) && !ended) {
        hash.update(`${line}\n`);
        if (batch && (batch[0] !== kind || batch[1].length === BATCH)) yield batch as Batch;
        if (batch?.[0] !== kind || batch[1].length === BATCH) batch = [kind, []];
        batch[1].push(entry[kind]);
      } else if (line.trim() !== "") throw fault(`, line ${number}: the record is damaged or cut short.`);
    }
  }
  if (!ended) throw fault(number === 0 ? " is empty." : ` is cut short after line ${number}.`);
  if (batch) yield batch as Batch;
}

/** Returns the revision that the data is then at, or null if it cannot be read back just now. */
export async function restore(
  database: Database,
  source: Source,
  replace: boolean,
  signal?: AbortSignal,
): Promise<number | null> {
  await database.store.restore(batchesIn(source), replace, signal).catch((fault: unknown) => {
    if (fault instanceof UserError || signal?.aborted || isDatabaseFault(fault)) throw fault;
    throw new UserError(
      `The database refused a record of ${source.name} (${(fault as Error).message.trim().split("\n").at(-1)}). Nothing was restored.`,
    );
  });
  await database.refreshAfterWrite();
  return database.isBehind ? null : database.snapshot.revision;
}
