import { NOTATION_COLUMNS } from "../../core/column-names.ts";
import { UserError } from "../../core/problem.ts";
import { searchKey } from "../../core/text/fold.ts";
import { peek, type Source } from "../files/source.ts";
import { peekText, readLines } from "../files/text.ts";
import { isZip } from "../files/zip.ts";
import { withZerosRestored } from "./dropped-zeros.ts";
import {
  findHeader,
  guessLayout,
  type Layout,
  type Row,
  readRows,
  readTableText,
  sampleRows,
  type TableOptions,
} from "./table.ts";

// A label beside a notation is only its caption.
export const USUAL_COLUMNS = [
  ...["text", "heading", "subject"],
  ...NOTATION_COLUMNS,
  ...["label", "number", "period", "date", "dates"],
];

/** A list of texts to work on: the lines of a file, or one column of a table. */
export interface Texts {
  /** Null for plain lines. */
  header: string[] | null;
  column: number;
  rows: AsyncIterable<Row[]>;
}

export interface TextsOptions extends TableOptions {
  /** A name, or a number counting from 1. */
  column?: string;
  /** The folded names of the columns to look for when none is given, best first. */
  usualColumns: readonly string[];
  /** Takes the first column of a table that has no usual one, for a caller who can choose again. */
  orFirst?: boolean;
  /** For work on notations alone. Where no column is named for them, the cells decide. */
  isNotation?: (text: string) => boolean;
}

async function* plainRows(text: AsyncIterable<string>, unquote: boolean): AsyncGenerator<Row[]> {
  let line = 0;
  const cellOf = (content: string): string =>
    unquote && /^".*"$/.test(content) ? content.slice(1, -1).replaceAll('""', '"') : content;
  for await (const lines of readLines(text)) {
    yield lines
      .map((content) => ({ line: ++line, cells: [cellOf(content.trim())] }))
      .filter(({ cells }) => cells[0] !== "");
  }
}

/** In a table of one column, a comma is part of the text. */
async function* singleColumn(text: AsyncIterable<string>, { headerLine }: Layout): AsyncGenerator<Row[]> {
  for await (const rows of plainRows(text, true)) yield rows.filter(({ line }) => line > headerLine);
}

function namedLayout(head: string, wanted: readonly string[]): Layout | null {
  const has = (names: string[]): boolean => wanted.some((name) => names.includes(name));
  const wide = findHeader(head, (names) => names.length > 1 && has(names));
  const narrow = findHeader(head, has);
  // A title such as "Headings" can stand above the real header.
  return wide && (!narrow || wide.headerLine <= narrow.headerLine + 3) ? wide : narrow;
}

/** -1 if there is no such column, or no way to choose. */
function columnIn(layout: Layout, head: string, wanted: readonly string[], options: TextsOptions): number {
  const { column, isNotation, orFirst } = options;
  const names = layout.header.map(searchKey);
  const named = names.indexOf(wanted.find((each) => names.includes(each)) ?? "\0");
  if (column !== undefined)
    return named < 0 && /^[1-9]\d*$/.test(column) && Number(column) <= names.length
      ? Number(column) - 1
      : named;
  if (!isNotation || NOTATION_COLUMNS.includes(names[named] ?? ""))
    return orFirst ? Math.max(named, 0) : named;
  const rows = sampleRows(head, layout);
  const fitting = [...names.keys()].filter((index) => {
    const cells = rows.flatMap((row) => row[index] || []);
    return cells.filter(isNotation).length * 2 > cells.length;
  });
  if (fitting.includes(named)) return named;
  return fitting.length === 1 ? (fitting[0] as number) : -1;
}

async function textsIn(source: Source, options: TextsOptions): Promise<Texts> {
  const { name } = source;
  const { column, usualColumns } = options;
  const [start, bytes] = await peek(source.bytes, 4);
  const [head, text] = await peekText(readTableText({ ...source, bytes }, options));
  const isTable = column !== undefined || isZip(start) || /\.[ct]sv(\.gz)?$/i.test(name);
  const wanted = column === undefined ? usualColumns : [searchKey(column)];
  const found = namedLayout(head, wanted);
  // In a plain list, "Label, Modern" on the ninth line is a text, not a header.
  const firstLine = head.slice(0, head.search(/\S/)).split("\n").length;
  const named =
    found && (isTable || found.headerLine === firstLine || found.delimiter === "\t") ? found : null;
  const layout = named ?? (isTable ? guessLayout(head) : null);
  if (!layout) {
    if (column !== undefined && column !== "1")
      throw new UserError(`${name}: there is no column "${column}".`);
    return { header: null, column: 0, rows: plainRows(text, true) };
  }
  const { header } = layout;
  if (header.length === 1) return { header, column: 0, rows: singleColumn(text, layout) };
  const index = columnIn(layout, head, wanted, options);
  if (index < 0)
    throw new UserError(
      `${name}: ${column === undefined ? "say which column to read, with --column" : `there is no column "${column}"`}. Its columns are ${header.map((each) => `"${each}"`).join(", ")}.`,
    );
  // No column is called 759.4, so such a table has no header.
  if (!named && /^\d{1,3}\.\d|^\d{3}$/.test(header[index] ?? "")) {
    const rows = readRows(name, text, { ...layout, headerLine: layout.headerLine - 1 });
    return { header: header.map((_, at) => `column_${at + 1}`), column: index, rows };
  }
  return { header, column: index, rows: readRows(name, text, layout) };
}

export async function readTexts(source: Source, options: TextsOptions): Promise<Texts> {
  const { header, column, rows } = await textsIn(source, options);
  const tell = (line: number, message: string): void =>
    options.warn(`${source.name}, line ${line}: ${message}`, "ZEROS_RESTORED");
  return { header, column, rows: withZerosRestored(rows, column, header?.[column] ?? "", tell) };
}
