import { type Concept, type Facet, prefLabel } from "../../../core/concept.ts";
import { readPeriodText } from "../../../core/time/dates/period-text.ts";
import type { Span } from "../../../core/time/span.ts";

/** A concept of the Dewey scheme, linked to its parent for synthesis. */
export interface DdcClass {
  concept: Concept;
  table: string | null;
  /** The notation as it is printed, with its point. */
  mark: string;
  digits: string;
  /** The notations of older editions. */
  variants: string[];
  label: string;
  facet: Facet;
  tags: ReadonlySet<string>;
  parent: DdcClass | null;
  /** A style has the years of the period that it is listed under. */
  span: Span | null;
}

/** The tag of an imported number that is no base, because the rules build it or it is only an option. */
export const RECORD_ONLY = "record-only";

const NOTATION = /^\d[\d.]*$/;
const NO_TAGS: ReadonlySet<string> = new Set();

function unlinked(concept: Concept): DdcClass {
  const mark = concept.notations[0] ?? "";
  return {
    concept,
    table: concept.table,
    mark,
    digits: mark.includes(".") ? mark.replaceAll(".", "") : mark,
    variants: concept.notations.slice(1),
    label: prefLabel(concept),
    facet: concept.facet ?? "TOPIC",
    tags: concept.tags.length > 0 ? new Set(concept.tags) : NO_TAGS,
    parent: null,
    span: concept.span,
  };
}

/** By key. Headings without a notation, and withdrawn classes, take no part in synthesis. */
export function linkClasses(concepts: readonly Concept[]): Map<string, DdcClass> {
  const classes = new Map<string, DdcClass>();
  concepts.forEach((each) => {
    if (each.deprecated || each.tags.includes(RECORD_ONLY)) return;
    if (NOTATION.test(each.notations[0] ?? "")) classes.set(each.key, unlinked(each));
  });
  for (const each of classes.values()) {
    // An imported class can stand under a span, which takes no part.
    each.parent = classes.get(each.concept.properties.within ?? each.concept.broader[0] ?? "") ?? null;
    const period = each.facet === "STYLE" && !each.span && each.parent?.concept.span;
    if (period) each.span = period;
  }
  return classes;
}

/** The years of a "class here" note: a span that goes in this period although it does not fit it. */
export function yearsClassedIn({ concept }: DdcClass): Span | null {
  return readPeriodText(concept.properties["class here"] ?? "")?.span ?? null;
}

/** The class, then each above it. */
export function lineage(listed: DdcClass): DdcClass[] {
  const chain: DdcClass[] = [];
  for (let next: DdcClass | null = listed; next && !chain.includes(next); next = next.parent)
    chain.push(next);
  return chain;
}

/** The name of the area whose history a war's topic is classed with. Null for any other class. */
export function placeOfWar(listed: DdcClass | null | undefined): string | null {
  const period = listed?.tags.has("war")
    ? lineage(listed).find(({ facet }) => facet === "PERIOD")
    : undefined;
  return period?.concept.properties.context ?? null;
}

/** A topic of a war has the years of the period above it. Null for any other class. */
export function yearsOfWar(listed: DdcClass | null | undefined): Span | null {
  return (listed?.tags.has("war") && lineage(listed).find(({ span }) => span)?.span) || null;
}
