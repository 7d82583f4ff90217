// Gives one sheet of an Excel workbook as CSV, so that one reader of tables serves both.

import { stringify } from "csv-stringify/sync";
import { readSheet } from "read-excel-file/node";
import { UserError } from "../../../core/problem.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { binaryKind } from "../../files/binary.ts";
import type { Source } from "../../files/source.ts";
import { Zip, zipStream } from "../../files/zip.ts";
import { cellText } from "./cells.ts";
import { Parts, type Sheet, type Survey, WORKBOOK } from "./parts.ts";

export interface WorkbookOptions {
  /** A name, or a number counting from 1. The default is the first sheet that is neither hidden nor empty. */
  sheet?: string;
  /** The unpacked size, and the cells of the rectangle that the sheet fills. */
  limits?: { megabytes: number; cells: number };
  /** Is told of the sheets that could be read. Without it, a warning names those that are left. */
  onSheets?: (names: string[], chosen: string) => void;
  warn: (message: string, code: string) => void;
}

// A workbook is read whole into memory.
const LIMITS = { megabytes: 400, cells: 30_000_000 };
const EXCEL_ROWS = 1_048_576;
const ROWS_AT_ONCE = 1000;

const listed = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(", ");

function namedSheet(file: string, sheets: readonly Sheet[], wanted: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name === wanted) ??
    sheets.find(({ name }) => searchKey(name) === searchKey(wanted)) ??
    sheets.filter(({ hidden }) => !hidden)[Number(wanted) - 1];
  if (!sheet) throw new UserError(`${file} has no sheet "${wanted}". Its sheets are ${listed(sheets)}.`);
  return sheet;
}

function warnOfFormulas(place: string, { uncalculated }: Survey, warn: WorkbookOptions["warn"]): void {
  if (uncalculated.length === 0) return;
  const cells = `${uncalculated.slice(0, 3).join(", ")}${uncalculated.length > 3 ? " and others" : ""}`;
  warn(
    `${place}: a formula has no saved value in ${cells}, and is read as empty. Open the workbook in a spreadsheet program, and save it.`,
    "FORMULA_NOT_CALCULATED",
  );
}

async function rowsOf(name: string, bytes: Buffer, options: WorkbookOptions): Promise<string[][]> {
  const { limits = LIMITS, warn } = options;
  const zip = new Zip(bytes, limits.megabytes * 2 ** 20, () => tooLarge(name, limits.megabytes));
  if (!zip.has(WORKBOOK)) throw new UserError(`${name} ${binaryKind(bytes)}`);
  const parts = new Parts(zip);
  const contents = new Map<Sheet, Buffer>();
  const contentOf = (sheet: Sheet): Buffer => {
    const content = contents.get(sheet) ?? zip.unpack(sheet.path);
    contents.set(sheet, content);
    return content;
  };
  const filled = parts.sheets.filter(
    (sheet) => !sheet.hidden && /<(\w{1,9}:)?(v|is|f)[ >]/.test(contentOf(sheet).toString("latin1")),
  );
  const sheet = options.sheet === undefined ? filled[0] : namedSheet(name, parts.sheets, options.sheet);
  if (!sheet) return [];
  options.onSheets?.(
    filled.map((each) => each.name),
    sheet.name,
  );
  if (filled.length > 1 && options.sheet === undefined && !options.onSheets)
    warn(
      `${name}: the sheet "${sheet.name}" is read, and not ${listed(filled.slice(1))}. Choose another with --sheet.`,
      "SEVERAL_SHEETS",
    );
  const place = `${name}, sheet "${sheet.name}"`;
  const survey = parts.survey(contentOf(sheet));
  // The library fills out every row, so one stray cell in a far corner would use up all memory.
  if (survey.rows * survey.columns > limits.cells || survey.lastRow > EXCEL_ROWS)
    throw new UserError(
      `${place} reaches row ${survey.lastRow} and column ${survey.columns}, which is over ${limits.cells} cells. Clear any stray cells, or save it as CSV.`,
    );
  warnOfFormulas(place, survey, warn);
  // The library unpacks without a limit, so it gets only what has been measured.
  const measured = zipStream(new Map([...parts.shared, [sheet.path, contentOf(sheet)]]));
  const values: unknown[][] = await readSheet(measured, sheet.name);
  return Array.from({ length: survey.rows }, (_, row) =>
    Array.from(
      { length: survey.columns },
      (_, column) =>
        survey.errors[row]?.[column] ?? cellText(values[row]?.[column], survey.formats[row]?.[column]),
    ),
  );
}

function tooLarge(name: string, megabytes: number): UserError {
  return new UserError(`${name} unpacks to more than ${megabytes} MB. Save the sheet as CSV.`);
}

/** A table may start in any column, and a list may stand alone in one. */
function withoutMargins(rows: string[][]): string[][] {
  const used = (rows[0] ?? []).map((_, column) => rows.some((row) => row[column] !== ""));
  const [first, last] = [used.indexOf(true), used.lastIndexOf(true)];
  return first === 0 && last === used.length - 1 ? rows : rows.map((row) => row.slice(first, last + 1));
}

/** Each line is the row of the same number. */
export async function* workbookText(
  { name, bytes }: Source,
  options: WorkbookOptions,
): AsyncGenerator<string> {
  const { megabytes } = options.limits ?? LIMITS;
  const pieces: Buffer[] = [];
  let size = 0;
  for await (const piece of bytes) {
    pieces.push(piece);
    size += piece.length;
    if (size > megabytes * 2 ** 20) throw tooLarge(name, megabytes);
  }
  const rows = await rowsOf(name, Buffer.concat(pieces), options).then(withoutMargins, (fault: Error) => {
    if (fault instanceof UserError) throw fault;
    throw new UserError(
      `${name} is a damaged workbook or archive (${fault.message.slice(0, 200)}). Open it in a spreadsheet program, and save it again.`,
    );
  });
  for (let from = 0; from < rows.length; from += ROWS_AT_ONCE)
    yield stringify(rows.slice(from, from + ROWS_AT_ONCE), { quoted_match: /[;|\t]/ });
}
