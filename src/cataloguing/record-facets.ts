// Chooses which of a record's fields to believe for each facet of a search index. Headings come first.
// A class number is coarser, and often gives the place of a museum or the period of an author.

import { fieldsOf, type MarcField, type MarcRecord, subfieldValues } from "../core/marc.ts";
import type { Span } from "../core/time/span.ts";
import { readSource, type SourceSubject } from "../crosswalk/crosswalk.ts";
import type { Engine } from "../crosswalk/engine.ts";
import { facetsFrom, placeOf, type RecordFacets } from "../crosswalk/facets.ts";
import { BLISS } from "../systems/bliss/bliss.ts";
import { DDC } from "../systems/ddc/ddc.ts";
import { timeOf } from "../systems/lcsh/read/heading.ts";
import type { Alternatives } from "../systems/system.ts";
import { type HeldNumber, heldNumbers, isOfSeries } from "./clash.ts";
import type { Evidence, EvidenceReader } from "./evidence.ts";
import { digitsOf, isLiterature, lcshFields } from "./subject-fields.ts";

const firstFilled = <T>(...lists: T[][]): T[] => lists.find((list) => list.length > 0) ?? [];

/** FAST and LC's headings for children have LCSH's words, and headings of no stated source mostly do. */
function isLikeLcsh(field: MarcField): boolean {
  const source = field.indicators[1];
  return source === "7"
    ? subfieldValues(field, "2").some((code) => /^(fast|lcsh|sears)/.test(code))
    : /[14 ]/.test(source ?? "");
}

/** An 082 may give the number of the series first, and that of the volume after it. */
function withoutSeries(record: MarcRecord): MarcRecord {
  const fields = DDC.marcFields(record).map((field) => ({
    ...field,
    subfields: field.subfields.filter(({ code, value }) => code !== "a" || !isOfSeries(value)),
  }));
  return { ...record, fields: [...record.fields.filter(({ tag }) => tag !== "082"), ...fields] };
}

function spansOfHeadings(headings: readonly Evidence[], { lcsh }: Engine, supplied: boolean): Span[] {
  return headings.flatMap(({ read: { source } }) =>
    source?.span && !!timeOf(lcsh.headingOf(source))?.supplied === supplied ? source.span : [],
  );
}

function spanOfNumber({ evidence: { read }, number, clashes }: HeldNumber): Span[] {
  const span = read.source?.span;
  if (!span || isLiterature(number) || clashes.length > 0) return [];
  // The end of the ancient world, which 932 implies, is not the period of a work on Egypt.
  return span.start !== null || read.source?.components.some(({ facet }) => facet === "PERIOD") ? [span] : [];
}

function placeOfNumber({ evidence: { read }, number, clashes }: HeldNumber): string[] {
  // The place in 708 is where the museum stands, and that in 05 or 07 is where the serial is published.
  return isLiterature(number) || clashes.length > 0 || /^(708|0[5-8])/.test(digitsOf(number))
    ? []
    : placeOf(read);
}

export function recordFacets(
  record: MarcRecord,
  reader: EvidenceReader,
  thisYear: number,
  alternatives: Alternatives = [],
): Omit<RecordFacets, "problems"> {
  const { engine } = reader;
  const valuesOf = (fields: MarcField[]): string[] => fields.flatMap((field) => subfieldValues(field, "a"));
  const own = lcshFields(record);
  const others = own.some(({ tag }) => tag >= "650") ? [] : fieldsOf(record, /^65[01]$/).filter(isLikeLcsh);
  const headings = [...own, ...others].map((field) => reader.heading(field));
  const held = heldNumbers(withoutSeries(record), headings, reader);
  // A number from before its class was recast meant something else.
  const numbers = held.filter(({ recasting }) => !recasting);
  const classmarks = valuesOf(BLISS.marcFields(record)).map(
    (text): SourceSubject => readSource(engine, text, { from: "BLISS", alternatives: alternatives }),
  );
  const spans = firstFilled(
    spansOfHeadings(headings, engine, false),
    valuesOf(fieldsOf(record, /^648$/)).flatMap((text) => engine.period(text).period?.span ?? []),
    [...numbers.flatMap(spanOfNumber), ...classmarks.flatMap(({ source }) => source?.span ?? [])].filter(
      // 940.5 runs from 1918 on, and a heading's own period says more.
      ({ end }) => end !== null || headings.every(({ read }) => !read.source?.span),
    ),
    spansOfHeadings(headings, engine, true),
  );
  const codes = [...headings.flatMap(({ areaCodes }) => areaCodes), ...valuesOf(fieldsOf(record, /^043$/))];
  const places = firstFilled(
    [
      ...headings.flatMap(({ read }) => placeOf(read)),
      ...codes.flatMap((code) => engine.gazetteer.findByCode(code)?.name ?? []),
    ],
    [...numbers.flatMap(placeOfNumber), ...classmarks.flatMap(placeOf)],
  );
  const ofHeadings = headings.map(({ read }) => read);
  const ofClasses = [
    ...numbers
      .filter(({ clashes }) => clashes.every(({ facet }) => facet !== "CLASS"))
      .map(({ evidence }) => evidence.read),
    ...classmarks,
  ];
  // The book is shelved by its number as it stands, however old that is.
  const shelved = [...held.map(({ number }) => reader.number(number).read), ...classmarks];
  return facetsFrom(
    engine,
    {
      spans,
      places,
      topics: [...ofHeadings, ...ofClasses],
      forms: firstFilled(ofHeadings, ofClasses),
      readings: shelved.flatMap(({ source }) => source ?? []),
    },
    thisYear,
  );
}
