import { distinctProblems, type Problem } from "../core/problem.ts";
import type { Reading } from "../core/reading.ts";
import { finish, mapInSteps, type Steps } from "../core/steps.ts";
import { HISTORICAL } from "../core/subject.ts";
import { ordinalFigures } from "../core/text/number-words.ts";
import { endOf, ordinalSpan, type Span, span, startOf } from "../core/time/span.ts";
import { overlaps } from "../core/time/span-relation.ts";
import { codesInField } from "../systems/lcsh/area-codes.ts";
import { type CrosswalkOptions, readSource, type SourceSubject } from "./crosswalk.ts";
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

/** The centuries or decades that a span overlaps, by number. An open start gives none. */
function unitsOf(
  years: Span,
  length: number,
  most: number,
  thisYear: number,
  spanOf: (unit: number) => Span,
): number[] {
  // An open end runs to this year, and a work on the 21st century is not about the 2090s.
  const isCurrent = startOf(years) <= thisYear && (years.end ?? 99) % 100 === 99;
  const end = isCurrent ? Math.min(endOf(years), thisYear) : (years.end ?? years.start);
  const closed = span(years.start, end);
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

/** What is to go into each facet. A record's fields are not all trusted for every one. */
export interface FacetSources {
  spans: readonly Span[];
  places: readonly string[];
  topics: readonly SourceSubject[];
  /** For styles too. */
  forms: readonly SourceSubject[];
  /** The first of each system gives its sort key. */
  readings: readonly Reading[];
}

export function placeOf({ source, subject }: SourceSubject): string[] {
  const place = subject?.place ?? source?.place;
  return place ? [place] : [];
}

function topicsOf({ lcsh }: Engine, { source, subject }: SourceSubject): string[] {
  const known = subject?.topics.flatMap(({ name, within }) => [name, ...within]) ?? [];
  if (source?.system !== "LCSH") return known;
  const { tag, parts } = lcsh.headingOf(source);
  // A place is classed with its history for want of anything better, but `Park--Management` is not history.
  const isDated = !!source.span || parts.some(({ text }) => /^(History|Antiquities)/.test(text));
  if (tag === "651" && known[0] === "History" && parts.length > 1 && !isDated) return [];
  // A heading that we have no topic for is its own topic, unless it is the name of a body, a work or a place.
  if (known.length > 0 || (tag ?? "650") !== "650") return known;
  return source.components
    .filter(({ facet, subfield }) => facet === "TOPIC" && subfield === "a")
    .map(({ label }) => label);
}

/** A heading for a person may have no Subject, and still has its forms. */
function formsIn({ lcsh }: Engine, { source, subject }: SourceSubject): string[] {
  const forms = subject?.forms.length
    ? subject.forms
    : (source?.components ?? []).flatMap(
        ({ subfield, label }) => (subfield === "v" && lcsh.lexicon.read("form", label)) || [],
      );
  return forms.map(({ name }) => name).filter((name) => name !== HISTORICAL);
}

export function facetsFrom(
  engine: Engine,
  given: FacetSources,
  thisYear: number,
): Omit<RecordFacets, "problems"> {
  const spans = [...new Map(given.spans.map((each) => [`${each.start} ${each.end}`, each])).values()];
  const units = (length: number, most: number, spanOf: (unit: number) => Span): number[] =>
    distinct(spans.flatMap((each) => unitsOf(each, length, most, thisYear, spanOf))).sort((a, b) => a - b);
  const finite = (year: number): number | null => (Number.isFinite(year) ? year : null);
  const sortKey = (system: Reading["system"]): string | null =>
    given.readings.find((each) => each.system === system)?.sortKey ?? null;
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
      given.places.flatMap((name) => {
        const place = engine.gazetteer.named(name);
        return place ? engine.gazetteer.outwards(place).map((each) => each.name) : name;
      }),
    ),
    topics: distinct(given.topics.flatMap((each) => topicsOf(engine, each))),
    styles: distinct(given.forms.flatMap(({ subject }) => subject?.style?.name ?? [])),
    forms: distinct(given.forms.flatMap((each) => formsIn(engine, each))),
    blissSortKey: sortKey("BLISS"),
    ddcSortKey: sortKey("DDC"),
  };
}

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
  const topics = sources.filter(({ text }) => !isCode(text));
  const spans = readings.flatMap(({ span }) => span ?? []);
  return {
    ...facetsFrom(
      engine,
      { spans, places: sources.flatMap(placeOf), topics, forms: topics, readings },
      thisYear,
    ),
    problems: distinctProblems(
      sources.flatMap(({ text, problems }) =>
        problems.map((problem) => ({ ...problem, message: `${text.slice(0, 100)}: ${problem.message}` })),
      ),
    ),
  };
}
