// The time/ folder holds spans of years, how two spans relate, and the choice of a period for a span. dates/
// reads written dates, and names/ reads the names of periods.

import type { Concept } from "../concept.ts";
import type { Problem } from "../problem.ts";
import type { Reading } from "../reading.ts";
import { RecentCache } from "../recent-cache.ts";
import { fold } from "../text/fold.ts";
import type { NamedPeriod } from "./names/named-period.ts";
import type { Span } from "./span.ts";

/** The time of a subject: its years, its name (`Bronze age` has no years of its own), or both. */
export interface Period {
  span: Span | null;
  /** As `periodName` folds it. */
  name: string | null;
  /** The place that the text is about, whose own periods are preferred. */
  place?: string | null;
  /** Its row in the table of periods. */
  named?: NamedPeriod;
}

/** The result of looking for a period in a text. The period is null when the text has none. */
export interface PeriodFinding {
  period: Period | null;
  /** Set when the text is a name: the periods that it can also mean. */
  choices?: NamedPeriod[];
  problems: Problem[];
}

/** Reads a period in any system's terms. The period is null, with an error, when the text has none. */
export type PeriodReader = (text: string) => PeriodFinding;

/** A period as one system's tables express it. */
export interface PeriodEntry {
  span: Span | null;
  reading: Reading;
}

/** The periods of one place's history in one system. */
export interface LocalPeriods {
  /** The system's counterpart of this very period, found by name or in the table of periods. */
  same: PeriodEntry | null;
  /** The one or two to assign by its years. */
  chosen: PeriodEntry[];
  /** Any others that overlap it. */
  others: PeriodEntry[];
}

export const NO_LOCAL_PERIODS: LocalPeriods = { same: null, chosen: [], others: [] };

const names = new RecentCache<string>();
const nameOf = (text: string): string =>
  fold(text)
    .replace(/^the /, "")
    .replace(/ (period|era|dynasty|style|movement)$/, "");

/** `The Gothic period` and `Gothic` are one name. */
export function periodName(text: string): string {
  return names.get(text, nameOf);
}

export function periodNames(concept: Concept): string[] {
  return concept.labels.map((label) => periodName(label.text));
}

/** Antiquity as a whole. The end is approximate because each system puts it in a different year. */
export const ANTIQUITY: Period = { span: { start: null, end: 499, approximate: true }, name: null };

export function isAntiquity(span: Span | null | undefined): boolean {
  return !!span && span.start === null && span.approximate && span.end === ANTIQUITY.span?.end;
}

const FIRST_PEOPLE = -3_300_000;

/** Whether a period is geological. "Ancient" has an open start, and would otherwise contain the Jurassic. */
export function isBeforePeople({ span }: Period): boolean {
  return (span?.end ?? 0) < FIRST_PEOPLE;
}

/** The countries whose art and antiquities are those of the ancient world, unless a later period is given. */
export const ANCIENT_UNLESS_DATED = ["Egypt", "Greece"];
