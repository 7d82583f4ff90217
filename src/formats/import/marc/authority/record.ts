import type { Label, Mapping, Note } from "../../../../core/concept.ts";
import {
  controlOf,
  fieldsOf,
  type MarcField,
  type MarcRecord,
  subfieldValues,
} from "../../../../core/marc.ts";
import { tidy } from "../../../../core/text/fold.ts";
import {
  controlNumber,
  firstOf,
  headingOf,
  languageOf,
  languageOfField,
  lcUri,
  linkedHeadings,
  notesOf,
  ownUri,
  plain,
  relationOf,
  uriOf,
} from "../fields.ts";

/** Another record, as a field names it. */
export interface Reference {
  /** Control numbers and URIs. */
  identifiers: string[];
  heading: string;
  /** The last two digits of the tag: 50 for a topic, 80 for a subdivision. */
  type: string;
}

export interface Authority extends Reference {
  /** The control number. */
  id: string;
  uri: string | null;
  labels: Label[];
  notes: Note[];
  mappings: Mapping[];
  broader: Reference[];
  narrower: Reference[];
  related: Reference[];
  successors: Reference[];
  /** Deleted, or a reference that was never a heading. */
  deprecated: boolean;
  /** It was deleted for other headings, which now have its own as a variant. */
  replaced: boolean;
  isNodeLabel: boolean;
}

const NOTES: Record<string, Note["kind"]> = {
  260: "GENERAL",
  360: "GENERAL",
  663: "GENERAL",
  664: "GENERAL",
  665: "HISTORY",
  666: "GENERAL",
  667: "EDITORIAL",
  670: "EDITORIAL",
  677: "DEFINITION",
  678: "GENERAL",
  680: "SCOPE",
  681: "EXAMPLE",
  682: "CHANGE",
  688: "HISTORY",
};

// A catalogue supplies these words, so the fields do not hold them.
const OPENINGS: Record<string, string> = { 260: "See ", 360: "See also ", 670: "Source: " };

const HEADING = "(00|10|11|30|47|48|50|51|55|62|8[0125])";
const [ESTABLISHED, VARIANT, SEE_ALSO] = ["1", "4", "5"].map(
  (first) => new RegExp(`^${first}${HEADING}$`),
) as [RegExp, RegExp, RegExp];

function noteText({ tag, subfields }: MarcField): string {
  const text = plain(subfields.flatMap(({ code, value }) => (/[a-v]/.test(code) ? value : [])).join(" "));
  return text && (OPENINGS[tag] ?? "") + text;
}

/** A control number can come with its agency, or within a URI. */
function identifiersIn(values: readonly string[]): string[] {
  return values.flatMap((value) => {
    const uri = uriOf(value);
    const number = controlNumber(value.replace(/^\s*\([^)]*\)/, ""));
    return [...new Set([uri ?? number, number])].filter(Boolean);
  });
}

function referenceIn(field: MarcField): Reference {
  const identifiers = identifiersIn(subfieldValues(field, "0"));
  return { identifiers, heading: headingOf(field), type: field.tag.slice(1) };
}

function directionOf(field: MarcField): "broader" | "narrower" | "related" {
  const code = field.subfields.find((each) => each.code === "w")?.value.charAt(0);
  // The GND writes its kinds of broader term in $4.
  const named = subfieldValues(field, "4").join(" ");
  if (code === "g" || /\bob(al|ge|in|pa)\b|#broader/.test(named)) return "broader";
  return code === "h" || /#narrower/.test(named) ? "narrower" : "related";
}

/** LC writes each successor's number in the note's text, and others in $0. */
function successorsIn(field: MarcField, type: string): Reference[] {
  const written = noteText(field).match(/\(DLC\) ?[a-z]{1,2} ?\d{8,10}/g) ?? [];
  const numbers = [...subfieldValues(field, "0"), ...written];
  return numbers.length > 0
    ? numbers.map((number) => ({ identifiers: identifiersIn([number]), heading: "", type }))
    : subfieldValues(field, "a").map((text) => ({ identifiers: [], heading: plain(text), type }));
}

/** The link to Dewey that an 083 makes. A span is no class, so it makes none. */
function deweyLinks(record: MarcRecord): Mapping[] {
  return fieldsOf(record, /^083$/).flatMap((field) => {
    const [number, table] = [firstOf(field, "a").replace(/[/']/g, ""), firstOf(field, "z")];
    if (firstOf(field, "b") || !/^\d+(\.\d+)?$/.test(number) || !/^(\d[A-C]?)?$/.test(table)) return [];
    const edition = /^\d+/.exec(firstOf(field, "2"))?.[0] ?? "23";
    const uri = `http://dewey.info/class/${table && `${table}--`}${number}/e${edition}/`;
    return { relation: relationOf(field, "CLOSE"), uri, derived: false };
  });
}

function labelsOf(record: MarcRecord): Label[] {
  const language = languageOf(record);
  const label = (kind: Label["kind"], field: MarcField): Label => ({
    kind,
    language: languageOfField(field, language),
    text: headingOf(field),
  });
  const variant = (field: MarcField): Label =>
    label(/^...[a-d]/.test(subfieldValues(field, "w")[0] ?? "") ? "HIDDEN" : "ALTERNATIVE", field);
  const inOtherScripts = fieldsOf(record, /^880$/).flatMap((field) => {
    const tag = firstOf(field, "6").slice(0, 3);
    return /^[14]/.test(tag) ? { ...variant({ ...field, tag }), language: "" } : [];
  });
  return [
    ...fieldsOf(record, ESTABLISHED).map((field) => label("PREFERRED", field)),
    ...fieldsOf(record, VARIANT).map(variant),
    ...inOtherScripts,
  ].filter(({ text }) => text);
}

/** What an authority record says. It can lack a control number, and a deleted one can lack its heading. */
export function authorityOf(record: MarcRecord): Authority {
  const [field] = fieldsOf(record, ESTABLISHED);
  const [lccn = "", local = ""] = [firstOf(fieldsOf(record, /^010$/)[0], "a"), controlOf(record, "001")].map(
    (text) => controlNumber(text ?? ""),
  );
  const agency = tidy(controlOf(record, "003") ?? "DLC");
  const uri = ownUri(record) ?? lcUri(lccn) ?? uriOf(`(${agency})${local}`);
  const others = fieldsOf(record, /^(016|035)$/).flatMap((each) => subfieldValues(each, "a"));
  const id = lccn || local;
  const [status, kind] = [record.leader.charAt(5), controlOf(record, "008")?.charAt(9) ?? ""];
  const type = field?.tag.slice(1) ?? "50";
  const references = (direction: string): Reference[] =>
    fieldsOf(record, SEE_ALSO)
      .filter((each) => directionOf(each) === direction)
      .map(referenceIn);
  return {
    id,
    uri,
    identifiers: [...new Set([id, local, uri ?? "", ...identifiersIn(others)])].filter(Boolean),
    heading: field ? headingOf(field) : "",
    type,
    labels: labelsOf(record),
    notes: notesOf(record, languageOf(record), ({ tag }) => NOTES[tag], noteText),
    mappings: [...linkedHeadings(record, "CLOSE"), ...deweyLinks(record)],
    broader: references("broader"),
    narrower: references("narrower"),
    related: references("related"),
    successors: fieldsOf(record, /^682$/).flatMap((each) => successorsIn(each, type)),
    deprecated: /[dosx]/.test(status) || /[bc]/.test(kind),
    replaced: /[sx]/.test(status),
    isNodeLabel: kind === "e",
  };
}
