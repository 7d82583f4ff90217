import { distinctProblems, type Problem } from "../core/problem.ts";
import type { Reading } from "../core/reading.ts";
import { finish, mapInSteps, type Steps } from "../core/steps.ts";
import { HISTORICAL } from "../core/subject.ts";
import { ordinalFigures } from "../core/text/number-words.ts";
import { endOf, ordinalSpan, type Span, span, startOf } from "../core/time/span.ts";
import { overlaps } from "../core/time/span-relation.ts";
import { codesInField } from "../systems/lcsh/area-codes.ts";
import { type CrosswalkOptions, readSource } from "./crosswalk.ts";
import type { Engine } from "./engine.ts";

/** The fields of a search index's document for one record. */
export interface RecordFacets {
  spans: Span[];
  firstYear: number | null;
  lastYear: number | null;
  yearRanges: string[];
  centuries: string[];
  decades: string[];
  places: string[];
  topics: string[];
  styles: string[];
  forms: string[];
  blissSortKey: string | null;
  ddcSortKey: string | null;
  problems: Problem[];
}

// A longer span would put the record under so many values that the facet would mean nothing.
const MOST_CENTURIES = 30;
const MOST_DECADES = 11;

// Solr counts a date in milliseconds, in 64 bits. An earlier year wraps round into the future.
const EARLIEST_SOLR_YEAR = -292_275_054;

/** As Solr's DateRangeField reads it. A span that ends before Solr's time begins has none. */
function yearRange({ start, end }: Span): string[] {
  if (end !== null && end < EARLIEST_SOLR_YEAR) return [];
  return [`[${start !== null && start >= EARLIEST_SOLR_YEAR ? start : "*"} TO ${end ?? "*"}]`];
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Set(values)];
}

/** The centuries or decades that a span overlaps, by number. An open end runs to this year, and an open start gives none. */
function unitsOf(
  years: Span,
  length: number,
  most: number,
  thisYear: number,
  spanOf: (unit: number) => Span,
): number[] {
  const closed = span(years.start, years.end ?? Math.max(thisYear, startOf(years)));
  const first = Math.floor(startOf(closed) / length) - 1;
  const count = Math.floor(endOf(closed) / length) - first + 1;
  if (!(count <= most + 2)) return [];
  return Array.from({ length: count }, (_, index) => first + index).filter((unit) =>
    overlaps(spanOf(unit), closed),
  );
}

const centurySpan = (unit: number): Span =>
  unit < 0 ? ordinalSpan(-unit, 100, true) : ordinalSpan(unit + 1, 100, false);
const centuryName = (unit: number): string =>
  unit < 0 ? `${ordinalFigures(-unit)} century BC` : `${ordinalFigures(unit + 1)} century`;
const decadeSpan = (unit: number): Span => span(unit * 10, unit * 10 + 9);

export function facetsOf(
  engine: Engine,
  texts: readonly string[],
  options: CrosswalkOptions,
  thisYear: number,
): RecordFacets {
  return finish(facetsInSteps(engine, texts, options, thisYear));
}

export function* facetsInSteps(
  engine: Engine,
  texts: readonly string[],
  options: CrosswalkOptions,
  thisYear: number,
): Steps<RecordFacets> {
  // Only the first reading of a text counts, so each code of a field 043 is read alone.
  const single = texts.flatMap((text) => codesInField(text)?.map((code) => `043 ## $a ${code}`) ?? text);
  const sources = yield* mapInSteps(single, (text) => ({ text, ...readSource(engine, text, options) }));
  const readings = sources.flatMap(({ source }) => source ?? []);
  // A place's heading implies its history, but its area code does not.
  const isCode = (text: string): boolean => !!(codesInField(text) ?? engine.gazetteer.findByCode(text));
  const subjects = sources.flatMap(({ text, subject }) => (isCode(text) ? [] : (subject ?? [])));
  const spans = [
    ...new Map(
      readings.flatMap(({ span }) => (span ? [[`${span.start} ${span.end}`, span] as const] : [])),
    ).values(),
  ];
  const units = (length: number, most: number, spanOf: (unit: number) => Span): number[] =>
    distinct(spans.flatMap((each) => unitsOf(each, length, most, thisYear, spanOf))).sort((a, b) => a - b);
  const places = sources.flatMap(({ source, subject }) => subject?.place ?? source?.place ?? []);
  const finite = (year: number): number | null => (Number.isFinite(year) ? year : null);
  const sortKey = (system: Reading["system"]): string | null =>
    readings.find((each) => each.system === system)?.sortKey ?? null;
  const unmapped = sources.flatMap(({ source, subject }) =>
    source?.system === "LCSH" && !subject?.topics[0]
      ? source.components
          .filter(({ facet, subfield }) => facet === "TOPIC" && subfield === "a")
          .map(({ label }) => label)
      : [],
  );
  return {
    spans,
    firstYear: finite(Math.min(...spans.map(startOf))),
    lastYear: finite(Math.max(...spans.map(endOf))),
    yearRanges: distinct(spans.flatMap(yearRange)),
    centuries: units(100, MOST_CENTURIES, centurySpan).map(centuryName),
    decades: units(10, MOST_DECADES, decadeSpan)
      .filter((unit) => unit > 0)
      .map((unit) => `${unit * 10}s`),
    places: distinct(
      places.flatMap((name) => {
        const place = engine.gazetteer.named(name);
        return place ? engine.gazetteer.outwards(place).map((each) => each.name) : name;
      }),
    ),
    topics: distinct([
      ...subjects.flatMap(({ topics }) => topics.flatMap(({ name, within }) => [name, ...within])),
      ...unmapped,
    ]),
    styles: distinct(subjects.flatMap(({ style }) => style?.name ?? [])),
    forms: distinct(
      subjects.flatMap(({ forms }) => forms.map(({ name }) => name).filter((name) => name !== HISTORICAL)),
    ),
    blissSortKey: sortKey("BLISS"),
    ddcSortKey: sortKey("DDC"),
    problems: distinctProblems(
      sources.flatMap(({ text, problems }) =>
        problems.map((problem) => ({ ...problem, message: `${text.slice(0, 100)}: ${problem.message}` })),
      ),
    ),
  };
}
