import { fieldsOf, type MarcField, type MarcRecord, subfieldValues } from "../../core/marc.ts";
import { type Problem, UserError, warning } from "../../core/problem.ts";
import { type Source, sourceOf } from "../../formats/files/source.ts";
import { isZip } from "../../formats/files/zip.ts";
import { OVERSIZE } from "../../formats/marc/entry.ts";
import { detectMarc, type MarcFile, type MarcOptions, openMarc } from "../../formats/marc/formats.ts";
import { LONGEST_FIELD, LONGEST_RECORD } from "../../formats/marc/iso2709.ts";
import { readTexts, USUAL_COLUMNS } from "../../formats/tables/texts.ts";
import { BLISS } from "../../systems/bliss/bliss.ts";
import { DDC } from "../../systems/ddc/ddc.ts";
import { damageOf, idOf, type NumberedEntry, numbered, titleOf } from "./records.ts";

export interface Upload {
  name?: string | null;
  text?: string | null;
  base64?: string | null;
}

export interface UploadedTable {
  marc: boolean;
  header: string[];
  column: number;
  rows: string[][];
  sheets: string[];
  sheet: string | null;
  problems: Problem[];
}

export const LARGEST_FILE = 6 * 1024 * 1024;
const MOST_RECORDS = 2000;
const MOST_ROWS = 10_000;
const MOST_LINES = 50_000;
const MOST_CELLS = 500_000;
// As in Excel. A row is written into the reply with no pause.
const MOST_COLUMNS = 16_384;
// Empty rows count here, and not among the cells of the table.
const WORKBOOK_LIMITS = { megabytes: 30, cells: 2 * MOST_CELLS };
const MOST_SUBFIELDS = 500_000;
const MARC_OPTIONS: MarcOptions = { warn() {}, longestRecord: 500_000 };

/** In bytes. Line breaks in base64 are not counted. */
export function sizeOf({ text, base64 }: Upload): number {
  if (typeof text === "string") return Buffer.byteLength(text);
  const most = Buffer.byteLength(base64 ?? "", "base64");
  return most > LARGEST_FILE ? Buffer.from(base64 ?? "", "base64").length : most;
}

function bytesIn({ text, base64 }: Upload): Buffer {
  if ((typeof text === "string") === (typeof base64 === "string"))
    throw new UserError("Give a file as either `text` or `base64`.");
  const bytes = typeof text === "string" ? Buffer.from(text) : Buffer.from(base64 ?? "", "base64");
  // A small gzip file can unpack to any size.
  if (bytes[0] === 0x1f && bytes[1] === 0x8b)
    throw new UserError("An upload cannot be gzipped. Unpack it, or use the command.");
  return bytes;
}

function sourceIn({ name }: Upload, bytes: Buffer): Source {
  return sourceOf(name ?? "The file", bytes);
}

/** The text formats can hold a record of any size, which would take too long to work on in a request. */
function withinMarc(entry: NumberedEntry): NumberedEntry {
  const sizes = (entry.record?.fields ?? []).map((field) =>
    "value" in field
      ? field.value.length
      : field.subfields.reduce((sum, { value }) => sum + value.length + 2, 0),
  );
  const fits =
    sizes.every((size) => size <= LONGEST_FIELD) &&
    sizes.reduce((sum, size) => sum + size + 12, 0) <= LONGEST_RECORD;
  return fits
    ? entry
    : {
        ...entry,
        record: null,
        fault: OVERSIZE,
      };
}

async function entriesOf({ entries }: MarcFile): Promise<NumberedEntry[]> {
  const all: NumberedEntry[] = [];
  let size = 0;
  for await (const batch of numbered(entries)) {
    for (const entry of batch.map(withinMarc)) {
      for (const field of entry.record?.fields ?? [])
        size += "subfields" in field ? field.subfields.length || 1 : 1;
      if (all.push(entry) > MOST_RECORDS || size > MOST_SUBFIELDS)
        throw new UserError(
          `An upload may hold at most ${MOST_RECORDS} records and ${MOST_SUBFIELDS} subfields. Use the command for more.`,
        );
    }
  }
  return all;
}

export async function recordsIn(
  upload: Upload,
): Promise<{ format: MarcFile["format"]; entries: NumberedEntry[] }> {
  const file = await openMarc(sourceIn(upload, bytesIn(upload)), MARC_OPTIONS);
  return { format: file.format, entries: await entriesOf(file) };
}

const firstNotation = (fields: MarcField[]): string | undefined =>
  fields.flatMap((field) => subfieldValues(field, "a"))[0];

const MARC_COLUMNS: Record<string, (record: MarcRecord) => string | undefined> = {
  subject: (record) =>
    fieldsOf(record, /^65[01]$/)
      .filter(({ indicators }) => indicators[1] === "0")
      .map(displayOf)[0],
  dewey: (record) => firstNotation(DDC.marcFields(record)),
  bliss: (record) => firstNotation(BLISS.marcFields(record)),
};

function displayOf({ subfields }: MarcField): string {
  return subfields
    .filter(({ code }) => "avxyz".includes(code))
    .map(({ value }) => value)
    .join("--");
}

/** Empty rows are not counted as rows, but they take as long to read. */
function withinLines(source: Source): Source {
  async function* counted(): AsyncGenerator<Buffer> {
    let [feeds, returns] = [0, 0];
    for await (const piece of source.bytes) {
      for (const byte of piece) {
        if (byte === 0x0a) feeds++;
        if (byte === 0x0d) returns++;
      }
      if (Math.max(feeds, returns) > MOST_LINES) throw tooManyRows();
      yield piece;
    }
  }
  return { ...source, bytes: counted() };
}

function tooManyRows(): UserError {
  return new UserError(
    `An upload may hold at most ${MOST_ROWS} rows and ${MOST_CELLS} cells, on ${MOST_LINES} lines and in ${MOST_COLUMNS} columns. Use the command for more.`,
  );
}

/** A list, a table or MARC records as rows, by the same readers as the commands use. */
export async function tableIn(
  upload: Upload,
  column: string | undefined,
  sheet?: string,
): Promise<UploadedTable> {
  const bytes = bytesIn(upload);
  const isWorkbook = isZip(bytes);
  const problems: Problem[] = [];
  const warn = (message: string, code = "ENCODING_GUESSED"): void =>
    void problems.push(warning(code, message));
  const marc = !isWorkbook && (await detectMarc(sourceIn(upload, bytes), { ...MARC_OPTIONS, warn }));
  if (marc) {
    const entries = await entriesOf(marc);
    const header = ["id", "title", ...Object.keys(MARC_COLUMNS)];
    const rows = entries.map((entry) => [
      idOf(entry),
      titleOf(entry),
      ...Object.values(MARC_COLUMNS).map((cellOf) => (entry.record && cellOf(entry.record)) ?? ""),
    ]);
    const damage = entries
      .filter(({ record }) => !record)
      .map((entry) => warning("DAMAGED_RECORD", damageOf(entry).reason));
    return {
      marc: true,
      header,
      column: header.indexOf(column && header.includes(column) ? column : "subject"),
      rows,
      sheets: [],
      sheet: null,
      problems: [...problems, ...damage],
    };
  }
  // The reader of tables gives the same warnings again.
  problems.length = 0;
  const source = sourceIn(upload, bytes);
  let sheets: Pick<UploadedTable, "sheets" | "sheet"> = { sheets: [], sheet: null };
  const texts = await readTexts(isWorkbook ? source : withinLines(source), {
    column,
    sheet,
    limits: WORKBOOK_LIMITS,
    onSheets(names, chosen) {
      sheets = { sheets: names, sheet: chosen };
      if (names.length > 1 && sheet === undefined)
        problems.push(
          warning("SEVERAL_SHEETS", `The workbook has ${names.length} sheets. Only "${chosen}" is read.`),
        );
    },
    warn,
    usualColumns: USUAL_COLUMNS,
    orFirst: true,
  });
  if ((texts.header?.length ?? 0) > MOST_COLUMNS) throw tooManyRows();
  const rows: string[][] = [];
  let size = 0;
  for await (const batch of texts.rows) {
    for (const { cells } of batch) {
      size += cells.length;
      if (rows.push(cells) > MOST_ROWS || size > MOST_CELLS || cells.length > MOST_COLUMNS)
        throw tooManyRows();
    }
  }
  return { marc: false, header: texts.header ?? ["text"], column: texts.column, rows, ...sheets, problems };
}
