// What a cataloguer would assign for a period: from the general tables, and from the place's own history.

import type { Gazetteer } from "../../core/place/gazetteer.ts";
import type { Match } from "../../core/reading.ts";
import { assignOne, assignOneOrTwo, combinedSpan, yearsLeftOut } from "../../core/time/assign-period.ts";
import {
  isBeforePeople,
  type LocalPeriods,
  NO_LOCAL_PERIODS,
  type Period,
  type PeriodEntry,
  periodName,
} from "../../core/time/period.ts";
import { allFits, sharingYears } from "../../core/time/period-fit.ts";
import { type Span, sameEnds, spanLabel } from "../../core/time/span.ts";
import { relate } from "../../core/time/span-relation.ts";
import type { Alternatives, SystemPeriods } from "../../systems/system.ts";
import { type DatedEntry, generalAround, isDated, matchesByName, periodMatch } from "./period-matches.ts";

const MOST_LOCAL = 20;

const toAssign = (matches: Match[]): Match[] => matches.map((match) => ({ ...match, assigned: true }));

function explained(source: Span, entries: readonly DatedEntry[]): Match[] {
  const [first, second] = entries;
  const left = first && yearsLeftOut(source, combinedSpan(first.span, (second ?? first).span));
  return entries.map((entry) => {
    const match = periodMatch(source, entry, relate(source, entry.span) ?? "RELATED");
    const other = entries.find((each) => each !== entry);
    const notes = [
      match.explanation,
      other && `Assign it together with ${other.reading.text}.`,
      left && match.relation !== "CLOSE" && `${other ? "They leave" : "It leaves"} out ${left}.`,
    ];
    return { ...match, explanation: notes.filter(Boolean).join(" ") };
  });
}

/** The entry that has the period's name, or else the one or two that `assignOneOrTwo` picks by years. */
export function assignGeneral(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
  gazetteer: Gazetteer,
): Match[] {
  const { span, name, place } = period;
  const names = [...(name ? [name] : []), ...(period.named?.names.map(periodName) ?? [])];
  const named = names
    .flatMap((each) => periods.named?.(each, alternatives) ?? [])
    .filter(({ reading }) => !reading.place);
  // The Renaissance is not assigned outside the Western world, even if its years fit.
  const western = !place || gazetteer.contains("Western world", place);
  const suits = ({ reading }: PeriodEntry): boolean =>
    western || !reading.components.at(-1)?.label.startsWith("Renaissance");
  const dated =
    span && !isBeforePeople(period)
      ? sharingYears(span, generalAround(period, periods, alternatives)).filter(suits)
      : [];
  const exact = span && named.length > 0 && assignOne(span, dated)?.relation === "EXACT";
  if (!span || (named.length > 0 && !exact)) return toAssign(matchesByName(named.slice(0, 1)));
  const pairable = dated.filter((entry) => periods.pairs?.(entry));
  return toAssign(explained(span, assignOneOrTwo(span, dated, pairable)));
}

function counterpartOf({ span: source }: Period, entry: PeriodEntry): Match[] {
  if (!source || !isDated(entry)) return matchesByName([entry]);
  const { span, reading } = entry;
  if (sameEnds(source, span)) return [periodMatch(source, entry, relate(source, span) ?? "CLOSE")];
  const explanation = `${reading.text} stands for the same period, which it cuts differently: ${spanLabel(span)} for ${spanLabel(source)}.`;
  return [{ target: reading, relation: "CLOSE", lost: [], explanation }];
}

function localOf(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
  gazetteer: Gazetteer,
): LocalPeriods {
  const hasHistory = gazetteer.named(period.place ?? "") && !isBeforePeople(period);
  return (hasHistory && periods.local?.(period, alternatives)) || NO_LOCAL_PERIODS;
}

function chosenAmong(period: Period, { same, chosen }: LocalPeriods): Match[] {
  const { span } = period;
  return toAssign(same ? counterpartOf(period, same) : span ? explained(span, chosen.filter(isDated)) : []);
}

function distinct(matches: Match[]): Match[] {
  return matches
    .filter((match, index) => matches.findIndex(({ target }) => target.text === match.target.text) === index)
    .slice(0, MOST_LOCAL);
}

/** Those to assign from the place's own history. */
export function assignLocalOnly(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
  gazetteer: Gazetteer,
): Match[] {
  return distinct(chosenAmong(period, localOf(period, periods, alternatives, gazetteer)));
}

/** Those to assign, then the others that overlap the period. */
export function assignLocal(
  period: Period,
  periods: SystemPeriods,
  alternatives: Alternatives,
  gazetteer: Gazetteer,
): Match[] {
  const local = localOf(period, periods, alternatives, gazetteer);
  const { span } = period;
  const rest = span
    ? allFits(span, [...local.chosen, ...local.others].filter(isDated)).map((fit) =>
        periodMatch(span, fit.period, fit.relation),
      )
    : [];
  return distinct([...chosenAmong(period, local), ...rest]);
}
