import type { Label, Mapping, Note } from "../../../../core/concept.ts";
import {
  controlOf,
  fieldsOf,
  type MarcField,
  type MarcRecord,
  subfieldValues,
} from "../../../../core/marc.ts";
import { tidy } from "../../../../core/text/fold.ts";
import { firstOf, headingOf, languageOf, linkedHeadings, notesOf, ownUri, plain } from "../fields.ts";
import { type ClassNumber, numbersIn, numberText } from "./number.ts";

/** A 453 or 553: another number, from which the schedule refers to the record's own. */
export interface Tracing {
  number: ClassNumber;
  caption: string;
  /** The first position of $w: `a` for an earlier number, `b` for a later one, `l` for "see also". */
  kind: string;
  /** The number is not to be used at all. */
  invalid: boolean;
}

export interface ClassRecord {
  id: string;
  uri: string | null;
  number: ClassNumber;
  parent: ClassNumber | null;
  /** Empty for a built number, which has only index terms. */
  caption: string;
  /** The captions above it, from the top. */
  captions: string[];
  language: string;
  /** The code of the classification, such as `ddc`. Empty if the record does not say. */
  scheme: string;
  edition: string;
  abridged: boolean;
  indexTerms: Label[];
  notes: Note[];
  mappings: Mapping[];
  tracings: Tracing[];
  /** Where its notes send the topics of a number that is not used. */
  successors: ClassNumber[];
  /** The fields 761 to 765. */
  building: MarcField[];
  deprecated: boolean;
  optional: boolean;
  synthesized: boolean;
}

const NOTES: Record<string, Note["kind"]> = {
  253: "GENERAL",
  353: "GENERAL",
  680: "SCOPE",
  681: "EXAMPLE",
  683: "GENERAL",
  684: "GENERAL",
  685: "HISTORY",
  686: "GENERAL",
  694: "GENERAL",
  761: "GENERAL",
  762: "GENERAL",
  763: "GENERAL",
  768: "GENERAL",
};

// The subfields of a history note that hold its date, its edition and its source.
const NOT_TEXT_IN_HISTORY = "def";

/** The subfields in their order, with each number written as the schedules print it. */
export function noteText({ tag, subfields }: MarcField): string {
  let [text, table, joint] = ["", "", " "];
  for (const { code, value } of subfields) {
    const piece = plain(value);
    if (!piece || /[\dw]/.test(code) || (tag === "685" && NOT_TEXT_IN_HISTORY.includes(code))) continue;
    if (code === "z" && tag !== "762") table = `T${piece}--`;
    else if (code === "y") joint = ":";
    else {
      const isWords = /[hijkt]/.test(code);
      const before = code === "c" ? "-" : /^[,.;:)](?!\w)/.test(piece) || text.endsWith("(") ? "" : joint;
      text += before + (isWords || code === "c" ? "" : table) + piece;
      [table, joint] = ["", " "];
    }
  }
  return tidy(text);
}

function noteKind(field: MarcField): Note["kind"] | undefined {
  // OCLC marks its definitions in a local subfield.
  if (field.tag === "680" && subfieldValues(field, "9").includes("ess=ndf")) return "DEFINITION";
  return NOTES[field.tag];
}

function tracingIn(field: MarcField): Tracing[] {
  const [caption, kind] = [firstOf(field, "j"), firstOf(field, "w").charAt(0)];
  return numbersIn(field.subfields, "a")
    .slice(0, 1)
    .map((number) => ({ number, caption, kind, invalid: field.tag === "453" }));
}

function parentIn({ subfields }: MarcField, own: ClassNumber): ClassNumber | null {
  // $e repeats for each level above, from the top.
  const parent = numbersIn(subfields, "e", "f").at(-1);
  return parent ? { ...parent, table: parent.under ? "" : parent.table || own.table } : null;
}

/** What a classification record says. Null if it has no number. */
export function classRecordOf(record: MarcRecord): ClassRecord | null {
  const [[field], [source]] = [fieldsOf(record, /^153$/), fieldsOf(record, /^084$/)];
  const [number] = numbersIn(field?.subfields ?? [], "a");
  if (!field || !number) return null;
  const fixed = controlOf(record, "008") ?? "";
  const language = languageOf(record, firstOf(source, "e"));
  const tracings = fieldsOf(record, /^[45]53$/).flatMap(tracingIn);
  const moves = fieldsOf(record, /^(253|685)$/).flatMap(({ subfields }) => numbersIn(subfields, "a"));
  const captions = field.subfields.filter(({ code }) => "hk".includes(code)).map(({ value }) => plain(value));
  return {
    id: tidy(controlOf(record, "001") ?? ""),
    uri: ownUri(record),
    number,
    parent: parentIn(field, number),
    caption: firstOf(field, "j"),
    captions,
    language,
    scheme: firstOf(source, "a").toLowerCase(),
    edition: /^\d+/.exec(firstOf(source, "c"))?.[0] ?? "",
    abridged: source?.indicators.charAt(0) === "1",
    indexTerms: fieldsOf(record, /^7([0-4]\d|5[0-5])$/)
      .map((each): Label => ({ kind: "ALTERNATIVE", language, text: headingOf(each) }))
      .filter(({ text }) => text),
    notes: notesOf(record, language, noteKind, noteText),
    // An index term leads to the class, but need not mean the same.
    mappings: linkedHeadings(record, "RELATED"),
    tracings,
    successors: [...moves, ...tracings.filter(({ kind }) => kind === "b").map((each) => each.number)].filter(
      (each) => numberText(each) !== numberText(number),
    ),
    building: fieldsOf(record, /^76[1-5]$/),
    // OCLC keeps the numbers of the past in its file, with an h in the last position.
    deprecated: record.leader.charAt(5) === "d" || /[de]/.test(fixed.charAt(8)) || fixed.charAt(13) === "h",
    optional: fixed.charAt(9) === "b",
    synthesized: fixed.charAt(12) === "b",
  };
}

/** A record of the index, a summary or a note of the manual, which defines no class. */
export function isAboutClasses(record: MarcRecord): boolean {
  return /[ceijm]/.test(controlOf(record, "008")?.charAt(6) ?? "") || fieldsOf(record, /^154$/).length > 0;
}
