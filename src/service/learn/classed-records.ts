// Reads MARC, or a table of headings and notations as if it were MARC, so that both are counted alike.

import { type AnyField, type MarcField, marcField } from "../../core/marc.ts";
import { UserError } from "../../core/problem.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import { searchKey } from "../../core/text/fold.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { topicOfHeading } from "../../crosswalk/learned/heading-topic.ts";
import { peek, type Source } from "../../formats/files/source.ts";
import { peekText } from "../../formats/files/text.ts";
import { isZip } from "../../formats/files/zip.ts";
import type { MarcEntry } from "../../formats/marc/entry.ts";
import { detectMarc } from "../../formats/marc/formats.ts";
import { withZerosRestored } from "../../formats/tables/dropped-zeros.ts";
import {
  findHeader,
  type Row,
  readRows,
  readTableText,
  type TableOptions,
} from "../../formats/tables/table.ts";

const COLUMNS = {
  heading: ["heading", "headings", "lcsh", "subject", "subjects", "subjectheading", "subjectheadings", "650"],
  dewey: ["ddc", "dewey", "deweynumber", "ddcnumber", "082"],
  bliss: ["bliss", "bc2", "blissclassmark", "084"],
  either: [
    "classmark",
    "classnumber",
    "class",
    "classification",
    "notation",
    "callnumber",
    "shelfmark",
    "number",
  ],
  title: ["title", "245"],
  author: ["author", "creator", "100"],
  id: ["id", "record", "recordid", "recordnumber", "controlnumber", "001"],
  edition: ["edition", "ddcedition", "deweyedition"],
};
type Column = keyof typeof COLUMNS;

const LEADER = "00000nam a2200000 a 4500";

function isHeader(names: string[]): boolean {
  const has = (...columns: Column[]): boolean =>
    columns.some((column) => COLUMNS[column].some((name) => names.includes(name)));
  return has("heading") && has("dewey", "bliss", "either");
}

function fieldOf({ lcsh }: Engine, text: string): MarcField {
  const heading = lcsh.parse(text.slice(0, 1000));
  const isPlace = topicOfHeading(lcsh, heading)?.kind === "place";
  const tag = heading.tag ?? (heading.personal ? "600" : isPlace ? "651" : "650");
  return marcField(tag, " 0", ...heading.parts.map(({ code, text: part }): [string, string] => [code, part]));
}

async function* tableEntries(
  engine: Engine,
  source: Source,
  options: TableOptions,
): AsyncGenerator<MarcEntry[]> {
  const [head, text] = await peekText(readTableText(source, options));
  const layout = findHeader(head, isHeader);
  if (!layout)
    throw new UserError(
      `${source.name} is neither MARC nor a table to learn from. A table needs a column "heading", and a column "ddc", "bliss" or "classmark".`,
    );
  const names = layout.header.map(searchKey);
  const places = Object.fromEntries(
    Object.entries(COLUMNS).map(([column, own]) => [
      column,
      names.indexOf(own.find((name) => names.includes(name)) ?? "\n"),
    ]),
  );
  const headings = new RecentCache<MarcField>();
  const entryOf = ({ line, cells }: Row): MarcEntry => {
    const cell = (column: Column): string => cells[places[column] ?? -1]?.trim() ?? "";
    const either = cell("either");
    const isDewey = /^\d/.test(either) || engine.ddc.recognizes(either);
    const dewey = cell("dewey") || (isDewey ? either : "");
    const fields: AnyField[] = [
      { tag: "001", value: cell("id") },
      marcField("082", "04", ["a", dewey], ["2", cell("edition")]),
      marcField("084", "  ", ["a", cell("bliss") || (isDewey ? "" : either)], ["2", "bliss"]),
      ...(cell("author") ? [marcField("100", "1 ", ["a", cell("author")])] : []),
      marcField("245", "00", ["a", cell("title")]),
      ...cell("heading")
        .split(/[;\n]|\|(?![a-z] )/)
        .filter((each) => each.trim() !== "")
        .map((each) => headings.get(each, () => fieldOf(engine, each))),
    ];
    return { position: `line ${line}`, record: { leader: LEADER, fields } };
  };
  const column = [places.dewey, places.either].find((place) => place !== -1) ?? -1;
  const tell = (line: number, message: string): void =>
    options.warn(`${source.name}, line ${line}: ${message}`);
  const rows = readRows(source.name, text, layout);
  for await (const batch of withZerosRestored(rows, column, layout.header[column] ?? "", tell))
    yield batch.map(entryOf);
}

export async function classedRecords(
  engine: Engine,
  source: Source,
  options: TableOptions,
): Promise<AsyncIterable<MarcEntry[]>> {
  const [head, bytes] = await peek(source.bytes, 4);
  if (isZip(head)) return tableEntries(engine, { ...source, bytes }, options);
  const rest = bytes[Symbol.asyncIterator]();
  // What is read in looking for MARC is kept, to be read again as a table.
  let seen: Buffer[] | null = [];
  async function* reading(first: readonly Buffer[]): AsyncGenerator<Buffer> {
    yield* first;
    for (let next = await rest.next(); !next.done; next = await rest.next()) {
      seen?.push(next.value);
      yield next.value;
    }
  }
  const warnings: string[] = [];
  const warn = (message: string): unknown => (seen ? warnings.push(message) : options.warn(message));
  const marc = await detectMarc({ ...source, bytes: reading([]) }, { ...options, warn });
  const again = seen;
  seen = null;
  if (!marc) return tableEntries(engine, { ...source, bytes: reading(again) }, options);
  for (const message of warnings) options.warn(message);
  return marc.entries;
}
