// What authority records and classification records write in the same way: languages, headings, notes and links.
import { remember } from "../../../core/collections.ts";
import type { Mapping, Note } from "../../../core/concept.ts";
import { fieldsOf, type MarcField, type MarcRecord, subfieldValues } from "../../../core/marc.ts";
import { tidy } from "../../../core/text/fold.ts";
import type { Relation } from "../../../core/time/span-relation.ts";
import { safeIri } from "../skos/rdf-parsers.ts";

const LC = "http://id.loc.gov/authorities/";
const LC_FILES: Record<string, string> = {
  sh: "subjects",
  sj: "childrensSubjects",
  gf: "genreForms",
  mp: "performanceMediums",
  dg: "demographicTerms",
  n: "names",
  nb: "names",
  no: "names",
  nr: "names",
  ns: "names",
};

// The codes of ISO 25964, and the ends of SKOS's URIs.
const RELATIONS: [RegExp, Relation][] = [
  [/^=EQ$|exactMatch$/, "EXACT"],
  [/^BM$|broadMatch$/, "BROAD"],
  [/^NM$|narrowMatch$/, "NARROW"],
  [/^RM$|relatedMatch$/, "RELATED"],
];

const languageTags = new Map<string, string>();

/** Without the marks that enclose an article, which is not filed on. */
export function plain(text: string): string {
  return tidy(text.replace(/[\u0088\u0089\u0098\u009C]|<<(?=.*>>)|(?<=<<.*)>>/g, ""));
}

export function firstOf(field: MarcField | undefined, code: string): string {
  return plain(field?.subfields.find((each) => each.code === code)?.value ?? "");
}

function languageTag(code: string): string {
  return remember(languageTags, code, () =>
    /^(?!und|mul|zxx)[a-z]{2,3}$/i.test(code) ? new Intl.Locale(code).language : "",
  );
}

/** The language of the edition if it is given, or else that of cataloguing. A record that names none is in English. */
export function languageOf(record: MarcRecord, ofEdition = ""): string {
  const code = ofEdition || firstOf(fieldsOf(record, /^040$/)[0], "b");
  return code ? languageTag(code) : "en";
}

/** Thesauri in several languages mark each heading in a local subfield: `language=nb` or `L:fre`. */
export function languageOfField(field: MarcField, otherwise: string): string {
  const [code] = subfieldValues(field, "9").flatMap(
    (value) => /^(?:lang(?:uage)?=|L:)([a-z]{2,3})$/.exec(value.trim())?.[1] ?? [],
  );
  return code ? languageTag(code) : otherwise;
}

/** As a catalogue shows it, with `--` before each subdivision. */
export function headingOf({ tag, subfields }: MarcField): string {
  const isName = /^.(00|10|11|30)$/.test(tag);
  // Each level of an index entry has a subfield of its own.
  const subdivisions = tag === "753" ? "bce" : "vxyz";
  const control = tag === "753" ? /[^abce]/ : isName ? /[\diwe]/ : /[\diw]/;
  let heading = "";
  for (const { code, value } of subfields) {
    const text = control.test(code) ? "" : plain(value);
    if (!text) continue;
    if (!heading) heading = text;
    else if (subdivisions.includes(code)) heading += `--${text}`;
    else heading += code === "g" && !isName && !text.startsWith("(") ? ` (${text})` : ` ${text}`;
  }
  return heading;
}

export function notesOf(
  record: MarcRecord,
  language: string,
  kindOf: (field: MarcField) => Note["kind"] | undefined,
  textOf: (field: MarcField) => string,
): Note[] {
  return fieldsOf(record, /^[2-7]/).flatMap((field) => {
    const kind = kindOf(field);
    const text = kind && textOf(field);
    return kind && text ? { kind, language: languageOfField(field, language), text } : [];
  });
}

/** Without the spaces that pad it, or the date of revision that can follow one of LC's. */
export function controlNumber(text: string): string {
  const [, prefix, digits] = /^\s*([a-z]{1,2}) *(\d{8}|\d{10})(?: |\/|$)/i.exec(text) ?? [];
  return prefix ? prefix.toLowerCase() + digits : tidy(text);
}

/** The URI that the Library of Congress gives to one of its control numbers. */
export function lcUri(number: string): string | null {
  const file = LC_FILES[/^([a-z]{1,2})(\d{8}|\d{10})$/.exec(number)?.[1] ?? ""];
  return file ? `${LC}${file}/${number}` : null;
}

/** A $0 or $1 as a URI, if it is one or if its agency has a pattern for them. */
export function uriOf(identifier: string): string | null {
  const [, agency = "", rest = ""] = /^(?:\(([^)]*)\))?\s*(.*)$/.exec(tidy(identifier)) ?? [];
  if (/^https?:\/\/./.test(rest)) return safeIri(rest.replace(/^https(?=:\/\/id\.loc\.gov\/)/, "http"));
  if (agency === "DE-588" && /^[\dX-]+$/.test(rest)) return `https://d-nb.info/gnd/${rest}`;
  const fast = agency === "OCoLC" && /^fst0*(\d+)$/.exec(rest)?.[1];
  if (fast) return `http://id.worldcat.org/fast/${fast}`;
  return agency === "DLC" || agency === "" ? lcUri(controlNumber(rest)) : null;
}

/** The URI that a record gives itself. */
export function ownUri(record: MarcRecord): string | null {
  const given = fieldsOf(record, /^024$/).flatMap((field) => [
    ...subfieldValues(field, "0"),
    ...(firstOf(field, "2") === "uri" ? subfieldValues(field, "a") : []),
  ]);
  return given.map(uriOf).find(Boolean) ?? null;
}

export function relationOf(field: MarcField, otherwise: Relation): Relation {
  const codes = subfieldValues(field, "4").map(tidy);
  if (codes.some((code) => /^~?EQ$|closeMatch$/.test(code))) return "CLOSE";
  return RELATIONS.find(([pattern]) => codes.some((code) => pattern.test(code)))?.[1] ?? otherwise;
}

/** The links that the 7XX fields make to other vocabularies. */
export function linkedHeadings(record: MarcRecord, otherwise: Relation): Mapping[] {
  return fieldsOf(record, /^7([0-4]\d|5[015]|62|8[0-5])$/).flatMap((field) => {
    const uris = subfieldValues(field, "0").flatMap((each) => uriOf(each) ?? []);
    return uris.slice(0, 1).map((uri) => ({ relation: relationOf(field, otherwise), uri, derived: false }));
  });
}

/** The first of each that are alike. */
export function distinct<T>(values: readonly T[]): T[] {
  return values.length < 2
    ? [...values]
    : [...new Map(values.map((each) => [JSON.stringify(each), each])).values()];
}
