// Runs period, explain, crosswalk or convert on one text, or on every row of a file,
// and prints the results as text, CSV or JSON Lines.

import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import { hasError, type Problem, UserError } from "../core/problem.ts";
import type { Write } from "../formats/files/destination.ts";
import { openSource, type Source } from "../formats/files/source.ts";
import { readTexts, type Texts, type TextsOptions, USUAL_COLUMNS } from "../formats/tables/texts.ts";
import type { Cell } from "../service/tables/table.ts";
import { withOutputOption, withOutputs } from "./destinations.ts";
import { type InputOptions, withInputOptions } from "./options.ts";
import { csv, keepHeapSmall, Progress, printable, warn, warnOf } from "./output.ts";

export interface BatchOptions extends InputOptions {
  output?: string;
  format?: "text" | "csv" | "jsonl";
}

/** What a command makes of one text. */
export interface Result {
  cells: Cell[];
  laterCells?: Cell[];
  problems: Problem[];
  /** For a person to read. */
  describe: () => string;
}

export interface Job {
  columns: string[];
  /** They follow `problems`, so that every column before them keeps its place. */
  laterColumns?: string[];
  /** The columns of a table to look for before the usual ones. */
  reads?: string[];
  /** Fetches what `run` will need for these texts. */
  prepare?: (texts: readonly string[]) => Promise<void>;
  run: (text: string) => Result;
}

export function withBatchOptions(command: Command): Command {
  const format = new Option("--format <format>", "the output (default: text for one, csv for many)");
  return withOutputOption(withInputOptions(command)).addOption(format.choices(["text", "csv", "jsonl"]));
}

function isFile(text: string): boolean {
  try {
    return !statSync(text).isDirectory();
  } catch {
    return /\.(csv|tsv|txt|gz|xls[xmb]?|ods)$/i.test(text);
  }
}

export async function openTexts(
  path: string | undefined,
  options: InputOptions & Pick<TextsOptions, "isNotation">,
  reads: string[] = [],
): Promise<Texts & { source: Source }> {
  if (path === undefined && process.stdin.isTTY)
    throw new UserError("Give a text or a file, or pipe texts in, one a line.");
  const source = openSource(path ?? "-");
  return {
    source,
    ...(await readTexts(source, { ...options, usualColumns: [...reads, ...USUAL_COLUMNS], warn })),
  };
}

/** The input's columns, then ours, renamed where a name is taken. */
function columnsOf(header: string[] | null, { columns, laterColumns = [] }: Job): string[] {
  const names: string[] = [];
  for (const [index, given] of [...(header ?? ["text"]), ...columns, "problems", ...laterColumns].entries()) {
    let name = given || `column_${index + 1}`;
    for (let count = 2; names.includes(name); count++) name = `${given}_${count}`;
    names.push(name);
  }
  return names;
}

function render(
  format: string,
  names: string[],
  done: { cells: string[]; text: string; result: Result }[],
): string {
  if (format === "csv") {
    return csv(
      done.map(({ cells, result }) => [
        ...cells,
        ...result.cells,
        result.problems.map((each) => each.message).join(" "),
        ...(result.laterCells ?? []),
      ]),
    );
  }
  const lines = done.map(({ cells, text, result }) => {
    if (format === "text")
      return printable(
        [text, result.describe(), ...result.problems.map((each) => each.message), ""].join("\n"),
      );
    const values = [...cells, ...result.cells, result.problems, ...(result.laterCells ?? [])];
    return JSON.stringify(Object.fromEntries(names.map((name, index) => [name, values[index]])));
  });
  return lines.map((line) => `${line}\n`).join("");
}

async function runMany(
  job: Job,
  path: string | undefined,
  options: BatchOptions,
  write: Write,
): Promise<void> {
  keepHeapSmall();
  const { header, column, rows, source } = await openTexts(path, options, job.reads);
  const format = options.format ?? "csv";
  const names = columnsOf(header, job);
  const width = header?.length ?? 1;
  const progress = new Progress(source, "rows");
  let [count, failed] = [0, 0];
  if (format === "csv") await write(csv([names]));
  for await (const batch of rows) {
    await job.prepare?.(batch.map(({ cells }) => cells[column] ?? ""));
    const done = batch.map(({ line, cells: given }) => {
      // Cells beyond the header are nearly always an unquoted comma, so they stay with the last one.
      const extra = given.slice(width).filter((cell) => cell.trim() !== "");
      const cells = Array.from({ length: width }, (_, index) =>
        [given[index] ?? "", ...(index === width - 1 ? extra : [])].join(", "),
      );
      if (extra.length > 0)
        warn(
          `${source.name}, line ${line}: more cells than the header has. The rest are joined to the last.`,
        );
      const text = cells[column] ?? "";
      return { cells, text, result: job.run(text) };
    });
    count += done.length;
    failed += done.filter(({ result }) => hasError(result.problems)).length;
    await write(render(format, names, done));
    progress.show(count);
  }
  progress.clear();
  if (failed > 0 || process.stderr.isTTY)
    warn(`${count} read, ${failed} with no result${failed > 0 ? ": see their problems" : ""}.`);
}

async function runOne(job: Job, text: string, options: BatchOptions): Promise<void> {
  await job.prepare?.([text]);
  const result = job.run(text);
  const format = options.format ?? "text";
  const names = columnsOf(null, job);
  const description = format === "text" ? result.describe() : "";
  const answer =
    format === "text"
      ? description && `${printable(description)}\n`
      : (format === "csv" ? csv([names]) : "") + render(format, names, [{ cells: [text], text, result }]);
  const failed = hasError(result.problems);
  if (failed) process.exitCode = 1;
  // A mistyped file name is read as a text, and its failure must not replace an earlier output.
  const keepEarlier = failed && !!options.output && options.output !== "-";
  if (!keepEarlier) await withOutputs(null, options, ({ output }) => output(answer));
  if (format === "text" || keepEarlier) warnOf(result.problems);
}

/** Runs a job on one text, or on each of a file's. Only one text with no result is a failure. */
export async function runJob(job: Job, words: string[], options: BatchOptions): Promise<void> {
  const text = words.length > 0 ? words.join(" ") : undefined;
  if (text !== undefined && options.file) throw new UserError("Give a text or --file, not both.");
  if (text !== undefined && text !== "-" && !isFile(text)) return runOne(job, text, options);
  const path = options.file ?? text;
  return withOutputs(path ?? "-", options, ({ output }) => runMany(job, path, options, output));
}
