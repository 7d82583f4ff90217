// The jobs that commands do on the database. run-job.ts runs one in the command's own process, or sends it to
// the server that holds the embedded database, where answer-jobs.ts runs it. Options and results are plain JSON.

import type { Source } from "../../formats/files/source.ts";
import { TemporaryBytes } from "../../formats/files/temporary-bytes.ts";
import { StorageFault } from "../../store/connection/storage-fault.ts";
import { type BackupSummary, backUp, restore } from "../changes/backup.ts";
import { type ImportOptions, importFile } from "../changes/import.ts";
import { listImports, removeImport } from "../changes/imports.ts";
import { type LearnedFile, storeLearned } from "../changes/learned.ts";
import type { Database } from "../data/database.ts";
import type { OpenOptions } from "../data/open-store.ts";
import { lookUpHeadings } from "../imported-headings.ts";
import { type ExportOptions, exportFormat, exportScheme } from "../linked-data/export.ts";
import { checkSearch, type SearchOptions, searchConcepts } from "../search.ts";

export interface JobIo {
  source?: Source;
  write: (text: string) => Promise<void>;
  warn: (message: string) => void;
  /** `part` is how much of the source has been read, from 0 to 1, if that is known. */
  progress: (count: number, part: number | null) => void;
  /** Aborted when the command has gone. A write that has not yet committed is then undone. */
  signal?: AbortSignal;
}

export interface Job<Options, Result> {
  /** Refuses bad options before any database is opened. */
  check?: (options: Options) => unknown;
  ifAbsent: (options: Options) => OpenOptions["ifAbsent"];
  /** Jobs that write take turns, so that each starts from what the last one stored. */
  writes?: true;
  /** For the embedded database, if the job needs less than its usual 128. */
  bufferMegabytes?: number;
  run: (database: Database, options: Options, io: JobIo) => Promise<Result>;
}

type None = Record<string, never>;

const job = <Options, Result>(definition: Job<Options, Result>): Job<Options, Result> => definition;

/** The backup is set aside whole before any of it is written, so that a slow reader does not hold the database. */
async function backUpThenWrite(database: Database, { write, signal }: JobIo): Promise<BackupSummary> {
  let held = new TemporaryBytes();
  const attempt = (): Promise<BackupSummary> =>
    backUp(database, (text) => {
      signal?.throwIfAborted();
      return held.add(text);
    });
  try {
    const summary = await attempt().catch(async (fault: unknown) => {
      if (!(fault instanceof StorageFault)) throw fault;
      // After its disk has refused it, the embedded database reads without the disk.
      await held.dispose();
      held = new TemporaryBytes();
      return attempt();
    });
    for await (const piece of held.read()) await write(piece.toString());
    return summary;
  } finally {
    await held.dispose();
  }
}

const DEFINITIONS = {
  schedules: job({
    ifAbsent: (_: None) => "create",
    run: ({ store }) => store.consistently((reader) => reader.schedules()),
  }),
  headings: job({
    ifAbsent: (_: { mains: string[] }) => "refuse",
    run: ({ snapshot }, { mains }) => lookUpHeadings(snapshot, mains),
  }),
  search: job({
    check: checkSearch,
    ifAbsent: (_: SearchOptions) => "temporary",
    run: ({ snapshot }, options) => searchConcepts(snapshot, options),
  }),
  backup: job({
    ifAbsent: (_: None) => "refuse",
    run: (database, _, io) => backUpThenWrite(database, io),
  }),
  restore: job({
    ifAbsent: (_: { replace?: boolean }) => "create",
    writes: true,
    run: (database, { replace = false }, { source, signal }) =>
      restore(database, source as Source, replace, signal),
  }),
  export: job({
    check: exportFormat,
    ifAbsent: (_: ExportOptions) => "temporary",
    async run({ snapshot }, options, { write }): Promise<null> {
      for await (const piece of exportScheme(snapshot, options)) await write(piece);
      return null;
    },
  }),
  import: job({
    ifAbsent: ({ dryRun }: Omit<ImportOptions, "warn" | "progress" | "signal">) =>
      dryRun ? "temporary" : "create",
    writes: true,
    run(database, options, { source, warn, progress, signal }) {
      const file = source as Source;
      return importFile(database, file, {
        ...options,
        warn,
        signal,
        progress: (count) => progress(count, file.progress()),
      });
    },
  }),
  learn: job({
    ifAbsent: (_: LearnedFile) => "create",
    writes: true,
    bufferMegabytes: 16,
    run: (database, layer, { source, signal }) => storeLearned(database, layer, source as Source, signal),
  }),
  imports: job({
    ifAbsent: (_: { scheme?: string }) => "refuse",
    run: (database, { scheme }) => listImports(database, scheme),
  }),
  unimport: job({
    ifAbsent: (_: { name: string; scheme?: string; dryRun?: boolean }) => "refuse",
    writes: true,
    run: (database, { name, scheme, dryRun }, { signal }) =>
      removeImport(database, scheme, name, { dryRun, signal }),
  }),
};

export type JobName = keyof typeof DEFINITIONS;
export type OptionsOf<Name extends JobName> = Parameters<(typeof DEFINITIONS)[Name]["run"]>[1];
export type ResultOf<Name extends JobName> = Awaited<ReturnType<(typeof DEFINITIONS)[Name]["run"]>>;

/** Undefined for a name that only another version of Classwalk knows. */
export function jobNamed(name: string): Job<unknown, unknown> | undefined {
  return Object.hasOwn(DEFINITIONS, name)
    ? (DEFINITIONS[name as JobName] as Job<unknown, unknown>)
    : undefined;
}
