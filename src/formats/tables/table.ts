// The tables/ folder reads CSV and its like as people export them, with any delimiter and with title rows
// above the header. An Excel workbook is first turned into CSV, in workbook/.
// texts.ts picks out the one column that a command works on.

import { type CsvError, parse } from "csv-parse";
import { parse as parseNow } from "csv-parse/sync";
import { UserError } from "../../core/problem.ts";
import { searchKey, tidy } from "../../core/text/fold.ts";
import { peek, type Source } from "../files/source.ts";
import { readText, type TextOptions } from "../files/text.ts";
import { isZip } from "../files/zip.ts";
import type { WorkbookOptions } from "./workbook/workbook.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const MOST_TITLE_ROWS = 20;
const MOST_TITLES_GUESSED = 3;
const SAMPLE_ROWS = 50;
const LONGEST_HEAD = 100_000;

export interface Layout {
  delimiter: string;
  /** Counting from 1. 0 when the table has no header. */
  headerLine: number;
  header: string[];
}

export interface Row {
  line: number;
  cells: string[];
}

export type TableOptions = TextOptions & WorkbookOptions;

/** As `readText`, for a file that may be a table: a sheet of an Excel workbook comes as CSV. */
export async function* readTableText(source: Source, options: TableOptions): AsyncGenerator<string> {
  const [head, bytes] = await peek(source.bytes, 4);
  if (isZip(head)) {
    const { workbookText } = await import("./workbook/workbook.ts");
    return yield* workbookText({ ...source, bytes }, options);
  }
  if (options.sheet !== undefined)
    throw new UserError(`${source.name} is not a workbook, so it has no sheets.`);
  yield* readText({ ...source, bytes }, options);
}

function cellsOf(line: string, delimiter: string): string[] {
  try {
    return (parseNow(line, { delimiter, relax_quotes: true, ltrim: delimiter !== "\t" })[0] ?? []).map(tidy);
  } catch {
    return [];
  }
}

function firstLines(head: string): { lines: string[]; delimiters: string[] } {
  const lines = head.slice(0, LONGEST_HEAD).split("\n", MOST_TITLE_ROWS);
  // Excel reads a first line such as `sep=;`.
  const declared = /^"?sep=(.)"?$/i.exec(lines[0] ?? "")?.[1];
  return {
    lines: declared ? ["", ...lines.slice(1)] : lines,
    delimiters: declared ? [declared] : DELIMITERS,
  };
}

/** The first line that passes as a header, below any title rows. `isHeader` gets the names folded. */
export function findHeader(head: string, isHeader: (names: string[]) => boolean): Layout | null {
  const { lines, delimiters } = firstLines(head);
  for (const [index, line] of lines.entries()) {
    const [best] = delimiters
      .map((delimiter) => ({ delimiter, headerLine: index + 1, header: cellsOf(line, delimiter) }))
      .filter(({ header }) => isHeader(header.map(searchKey)))
      .sort((a, b) => b.header.length - a.header.length);
    if (best) return best;
  }
  return null;
}

/** For a table whose header we do not know: the delimiter that gives every line the same number of cells. */
export function guessLayout(head: string): Layout | null {
  const { lines, delimiters } = firstLines(head);
  const full = lines.filter((line) => line.trim() !== "").slice(0, MOST_TITLE_ROWS - 1);
  const [best] = delimiters
    .flatMap((delimiter) => {
      const rows = full.map((line) => cellsOf(line, delimiter));
      // A title has one cell. But a line with no comma, above some that have one, may be in a plain list.
      const first = rows.findIndex((row) => row.filter(Boolean).length > 1);
      const start = first > MOST_TITLES_GUESSED ? 0 : Math.max(first, 0);
      const header = rows[start] ?? [];
      const even = (delimiter === "," ? rows : rows.slice(start)).every(
        (row) => row.length === header.length,
      );
      const headerLine = lines.indexOf(full[start] ?? "") + 1;
      return even && header.length > 1 && (start === 0 || rows.length > start + 1)
        ? [{ delimiter, headerLine, header }]
        : [];
    })
    .sort((a, b) => b.header.length - a.header.length);
  return best ?? null;
}

/** The first rows below the header. A cell of several lines is cut short. */
export function sampleRows(head: string, { delimiter, headerLine }: Layout): string[][] {
  const lines = head.split("\n", headerLine + SAMPLE_ROWS).slice(headerLine);
  return lines.map((line) => cellsOf(line, delimiter));
}

async function* below(text: AsyncIterable<string>, lines: number): AsyncGenerator<string> {
  let left = lines;
  for await (const piece of text) {
    let from = 0;
    for (; left > 0 && piece.includes("\n", from); left--) from = piece.indexOf("\n", from) + 1;
    if (left === 0) yield piece.slice(from);
  }
}

/** The rows below the header, in batches. Empty ones are left out. */
export async function* readRows(
  name: string,
  text: AsyncIterable<string>,
  { delimiter, headerLine }: Layout,
): AsyncGenerator<Row[]> {
  let line = headerLine + 1;
  const rows: Row[] = [];
  // Rows are taken as they are parsed: a stream drops those that it holds when a later one fails.
  const take = (cells: string[]): null => {
    if (cells.some((cell) => cell.trim() !== "")) rows.push({ line, cells });
    line++;
    for (const cell of cells) if (cell.includes("\n")) line += cell.split("\n").length - 1;
    return null;
  };
  const parser = parse({
    delimiter,
    record_delimiter: "\n",
    relax_quotes: true,
    relax_column_count: true,
    ltrim: delimiter !== "\t",
    max_record_size: 1_000_000,
    on_record: take,
  }).on("error", () => {});
  const feed = (piece: string | null): Promise<unknown> =>
    new Promise((resolve) => (piece === null ? parser.end(resolve) : parser.write(piece, resolve)));
  let fault: unknown;
  for await (const piece of below(text, headerLine)) {
    fault = await feed(piece);
    yield rows.splice(0);
    if (fault) break;
  }
  fault ||= await feed(null);
  yield rows;
  if (!fault) return;
  const cause =
    (fault as CsvError).code === "CSV_MAX_RECORD_SIZE" ? "the row has over a million characters, or " : "";
  throw new UserError(`${name}, line ${line}: ${cause}a quotation mark opens a cell and nothing closes it.`);
}
