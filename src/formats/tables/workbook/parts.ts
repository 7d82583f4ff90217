// Looks through the XML of a workbook for what read-excel-file does not tell: which sheets are hidden,
// how far a sheet reaches, how its numbers are shown, and which formulas have no value.

import { SaxesParser } from "saxes";
import type { Zip } from "../../files/zip.ts";

export const WORKBOOK = "xl/workbook.xml";
const RELATIONS = "xl/_rels/workbook.xml.rels";
const PIECE = 2 ** 20;
// The formats that a workbook need not spell out, where they show more or less than the plain value.
const BUILT_IN_FORMATS: Record<string, string> = { 2: "0.00", 17: "mmm-yy" };

type Attributes = Record<string, string | undefined>;

export interface Sheet {
  name: string;
  path: string;
  hidden: boolean;
}

export interface Survey {
  /** The last row and column that hold a value. */
  rows: number;
  columns: number;
  /** The last row that is mentioned, if only for its colour. */
  lastRow: number;
  /** By row and then column, counting from 0: number formats, and errors such as #N/A. */
  formats: string[][];
  errors: string[][];
  /** Cells such as B2. */
  uncalculated: string[];
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function scan(
  xml: Buffer,
  open: (tag: string, attributes: Attributes) => void,
  close: (tag: string, text: string) => void = () => {},
): void {
  const parser = new SaxesParser();
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open(localName(name), attributes);
  });
  parser.on("text", (content) => {
    text = content;
  });
  parser.on("closetag", ({ name }) => close(localName(name), text));
  const decoder = new TextDecoder();
  for (let at = 0; at < xml.length; at += PIECE)
    parser.write(decoder.decode(xml.subarray(at, at + PIECE), { stream: true }));
  parser.close();
}

function numberFormatsIn(styles: Buffer): (string | undefined)[] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN_FORMATS));
  const formats: (string | undefined)[] = [];
  let inCellStyles = false;
  scan(styles, (tag, { numFmtId, formatCode }) => {
    if (tag === "numFmt") codes.set(numFmtId, formatCode);
    if (tag === "cellXfs" || tag === "cellStyleXfs") inCellStyles = tag === "cellXfs";
    if (tag === "xf" && inCellStyles) formats.push(codes.get(numFmtId));
  });
  return formats.map((code) => (code === "General" ? undefined : code));
}

export class Parts {
  readonly sheets: Sheet[] = [];
  /** The files that every sheet needs. */
  readonly shared = new Map<string, Buffer>();
  private formats: (string | undefined)[] = [];

  constructor(zip: Zip) {
    const share = (path: string): Buffer => {
      const content = zip.unpack(path);
      this.shared.set(path, content);
      return content;
    };
    const paths = new Map<string | undefined, string>();
    scan(share(RELATIONS), (_, { Id, Type = "", Target = "" }) => {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      if (Type.endsWith("/worksheet")) paths.set(Id, path);
      if (Type.endsWith("/sharedStrings") && zip.has(path)) share(path);
      if (Type.endsWith("/styles") && zip.has(path)) this.formats = numberFormatsIn(share(path));
    });
    scan(share(WORKBOOK), (tag, attributes) => {
      const { name, state = "visible" } = attributes;
      const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]);
      if (tag === "sheet" && name && path) this.sheets.push({ name, path, hidden: state !== "visible" });
    });
  }

  survey(sheet: Buffer): Survey {
    const survey: Survey = { rows: 0, columns: 0, lastRow: 0, formats: [], errors: [], uncalculated: [] };
    let [cell, value, formula]: [Attributes, string, boolean] = [{}, "", false];
    const endCell = ({ r = "", s = "0", t = "n" }: Attributes): void => {
      const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(r) ?? [];
      if (!letters) throw new Error("a cell has no address");
      const row = Number(digits);
      const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
      survey.lastRow = Math.max(survey.lastRow, row);
      // A formula whose result is the empty text has the type `str`.
      if (formula && value === "" && t !== "str") survey.uncalculated.push(r);
      if (value === "") return;
      survey.rows = Math.max(survey.rows, row);
      survey.columns = Math.max(survey.columns, column);
      const [notes, note] =
        t === "e" ? [survey.errors, value] : [survey.formats, t === "n" && this.formats[Number(s)]];
      if (note) notes[row - 1] = Object.assign(notes[row - 1] ?? [], { [column - 1]: note });
    };
    scan(
      sheet,
      (tag, attributes) => {
        if (tag === "c") [cell, value, formula] = [attributes, "", false];
        if (tag === "f") formula = true;
        if (tag === "row") survey.lastRow = Math.max(survey.lastRow, Number(attributes.r) || 0);
      },
      (tag, text) => {
        if (tag === "v" || tag === "t") value ||= text;
        if (tag === "c") endCell(cell);
      },
    );
    return survey;
  }
}
