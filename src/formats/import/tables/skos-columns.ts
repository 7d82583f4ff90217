// The columns that a table of classes can have any number of: labels and notes in each language, and mappings.
import type { Label, Mapping, Note } from "../../../core/concept.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { MAPPINGS } from "../../rdf/namespaces.ts";
import type { Row } from "../../tables/table.ts";
import { listOf, type Table } from "./columns.ts";

/** The names of each kind of column, folded. */
const LABELS: Record<Label["kind"], string> = {
  PREFERRED: "preflabel preferredlabel label caption",
  ALTERNATIVE: "altlabel altlabels alternativelabel alternativelabels synonym synonyms othernames",
  HIDDEN: "hiddenlabel hiddenlabels",
};
const NOTES: Record<Note["kind"], string> = {
  SCOPE: "scopenote scopenotes note notes",
  DEFINITION: "definition description",
  EXAMPLE: "example examples",
  HISTORY: "historynote",
  EDITORIAL: "editorialnote",
  CHANGE: "changenote",
  GENERAL: "generalnote",
};
const LANGUAGES = new Intl.DisplayNames("en", { type: "language", fallback: "none" });

interface Found<Kind> {
  index: number;
  kind: Kind;
  language: string;
}

/** Libraries often write MARC's codes, such as `ger` for `de`. Null if it names no language. */
function languageTag(text: string): string | null {
  try {
    const [tag = ""] = Intl.getCanonicalLocales(text.replaceAll("_", "-"));
    return LANGUAGES.of(tag.split("-", 1)[0] ?? "") ? tag.toLowerCase() : null;
  } catch {
    return null;
  }
}

function columnsOf<Kind extends string>(names: Record<Kind, string>, table: Table): Found<Kind>[] {
  const kindOf = (name: string): Kind | undefined => {
    // A column that is repeated may be numbered.
    const folded = searchKey(name.replace(/^\s*skos[:_]/i, "")).replace(/\d{1,2}$/, "");
    return (Object.keys(names) as Kind[]).find((kind) =>
      names[kind].toLowerCase().split(" ").includes(folded),
    );
  };
  return table.layout.header.flatMap((name, index) => {
    const [, stem = "", mark, tag = ""] =
      /^(.+?) ?([@_:.( [-])([a-z]{2,3}(?:[-_][a-z\d]+)*)[)\]]?$/i.exec(name.replace(/(?<=@\w+) /, "-")) ?? [];
    const [plain, tagged] = [kindOf(name), kindOf(stem)];
    if (plain) return { index, kind: plain, language: "en" };
    const language = tagged && (languageTag(tag) ?? (mark === "@" && tag.toLowerCase().replaceAll("_", "-")));
    return language ? { index, kind: tagged, language } : [];
  });
}

export class SkosColumns {
  private readonly labelColumns: Found<Label["kind"]>[];
  private readonly noteColumns: Found<Note["kind"]>[];
  private readonly mappingColumns: Found<Mapping["relation"]>[];

  constructor(private readonly table: Table) {
    const labels = columnsOf(LABELS, table);
    const isLabelled = labels.some(({ kind }) => kind === "PREFERRED");
    // Beside a column of labels, one named description holds definitions.
    const main =
      isLabelled && table.names[table.indexOf("label")] === "description" ? -1 : table.indexOf("label");
    const others = ({ index }: Found<unknown>): boolean => index !== main;
    this.labelColumns = [{ index: main, kind: "PREFERRED", language: "en" }, ...labels.filter(others)];
    this.noteColumns = columnsOf(NOTES, table).filter(others);
    this.mappingColumns = columnsOf(MAPPINGS, table) as Found<Mapping["relation"]>[];
  }

  labels(row: Row): Label[] {
    return this.labelColumns.flatMap(({ index, kind, language }) => {
      const cell = this.table.cell(row, index);
      return (kind === "PREFERRED" ? [cell] : listOf(cell))
        .filter(Boolean)
        .map((text) => ({ kind, language, text }));
    });
  }

  notes(row: Row): Note[] {
    return this.noteColumns
      .map(({ index, kind, language }) => ({ kind, language, text: this.table.cell(row, index) }))
      .filter(({ text }) => text !== "");
  }

  /** With the text of each cell in place of a URI. */
  mappings(row: Row): Mapping[] {
    return this.mappingColumns.flatMap(({ index, kind }) =>
      listOf(this.table.cell(row, index).replace(/,? (?=https?:\/\/)/g, ";")).map((uri) => ({
        relation: kind,
        uri,
        derived: false,
      })),
    );
  }
}
