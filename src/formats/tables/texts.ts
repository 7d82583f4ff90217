import { UserError } from "../../core/problem.ts";
import { searchKey } from "../../core/text/fold.ts";
import { peek, type Source } from "../files/source.ts";
import { peekText, readLines } from "../files/text.ts";
import { isZip } from "../files/zip.ts";
import {
  findHeader,
  guessLayout,
  type Layout,
  type Row,
  readRows,
  readTableText,
  type TableOptions,
} from "./table.ts";

export const USUAL_COLUMNS =
  "text label heading subject classmark classnumber callnumber notation number period date dates".split(" ");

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

export async function readTexts(source: Source, options: TextsOptions): Promise<Texts> {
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
  if (named) {
    const names = named.header.map(searchKey);
    const index = names.indexOf(wanted.find((each) => names.includes(each)) ?? "");
    return {
      header: named.header,
      column: index,
      rows: names.length > 1 ? readRows(name, text, named) : singleColumn(text, named),
    };
  }
  const guessed = isTable ? guessLayout(head) : null;
  if (guessed && column === undefined && options.orFirst)
    return { header: guessed.header, column: 0, rows: readRows(name, text, guessed) };
  if (guessed && column && /^[1-9]\d*$/.test(column) && Number(column) <= guessed.header.length) {
    return { header: guessed.header, column: Number(column) - 1, rows: readRows(name, text, guessed) };
  }
  if ((column !== undefined && column !== "1") || guessed) {
    const columns = guessed
      ? ` Its columns are ${guessed.header.map((each) => `"${each}"`).join(", ")}.`
      : "";
    throw new UserError(
      `${name}: ${column === undefined ? "say which column to read, with --column" : `there is no column "${column}"`}.${columns}`,
    );
  }
  return { header: null, column: 0, rows: plainRows(text, true) };
}
