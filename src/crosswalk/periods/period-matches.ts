import type { Match } from "../../core/reading.ts";
import type { Period, PeriodEntry } from "../../core/time/period.ts";
import { allFits, bestFit, sharingYears } from "../../core/time/period-fit.ts";
import { type Span, spanLabel } from "../../core/time/span.ts";
import type { Relation } from "../../core/time/span-relation.ts";
import type { Alternatives, SystemPeriods } from "../../systems/system.ts";

// An open span overlaps hundreds of decades and years.
const MOST_MATCHES = 50;

export type DatedEntry = PeriodEntry & { span: Span };

const PHRASES: Record<Relation, string> = {
  EXACT: "has the same years as",
  CLOSE: "has nearly the same years as",
  BROAD: "contains",
  NARROW: "lies within",
  RELATED: "overlaps",
};

export function periodMatch(source: Span, { span, reading }: DatedEntry, relation: Relation): Match {
  return {
    target: reading,
    relation,
    lost: relation === "EXACT" || relation === "CLOSE" ? [] : ["PERIOD"],
    explanation: `${reading.text} (${spanLabel(span)}) ${PHRASES[relation]} ${spanLabel(source)}.`,
  };
}

export function isDated(entry: PeriodEntry): entry is DatedEntry {
  return entry.span !== null;
}

export function matchesByName(named: readonly PeriodEntry[]): Match[] {
  return named.map(({ reading }) => ({
    target: reading,
    relation: "CLOSE",
    lost: [],
    explanation: `${reading.text} has the same name, though systems and writers date it differently.`,
  }));
}

/** One system's ways to express a period: by name, exact, close, the narrowest container, then overlapping ones. */
function inTables({ span }: Period, table: readonly PeriodEntry[], named: readonly PeriodEntry[]): Match[] {
  const byName = matchesByName(named);
  if (!span) return byName;
  const byDates = allFits(span, sharingYears(span, table))
    .filter(({ period }) => !byName.some(({ target }) => target.text === period.reading.text))
    .slice(0, MOST_MATCHES)
    .map(({ period, relation }) => periodMatch(span, period, relation));
  const exact = byDates.filter((match) => match.relation === "EXACT");
  return [...exact, ...byName, ...byDates.slice(exact.length)];
}

/** The match that can stand for the period without narrowing it, if there is one. */
function bestInTables(
  { span }: Period,
  table: readonly PeriodEntry[],
  named: readonly PeriodEntry[],
): Match | null {
  const fit = span && table.length > 0 ? bestFit(span, sharingYears(span, table)) : null;
  const byDates = span && fit && periodMatch(span, fit.period, fit.relation);
  return byDates?.relation === "EXACT" ? byDates : (matchesByName(named)[0] ?? byDates);
}

/** At least the general periods that share a year with this one. */
export function generalAround(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
): readonly PeriodEntry[] {
  if (!period.span) return [];
  return periods.generalDuring?.(period.span, alternatives) ?? periods.general(period, alternatives);
}

function tablesOf(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
): [readonly PeriodEntry[], PeriodEntry[]] {
  const named = period.name ? periods.named?.(period.name, alternatives) : undefined;
  return [generalAround(period, periods, alternatives), named ?? []];
}

export function periodMatches(period: Period, periods: SystemPeriods, alternatives: Alternatives): Match[] {
  const own = bestInTables(period, periods.imported?.(period) ?? [], []);
  return [...(own ? [own] : []), ...inTables(period, ...tablesOf(period, periods, alternatives))];
}

export function bestPeriodMatch(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
): Match | null {
  const own = bestInTables(period, periods.imported?.(period) ?? [], []);
  return own ?? bestInTables(period, ...tablesOf(period, periods, alternatives));
}
