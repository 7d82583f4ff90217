// The periods/ folder does the work on time that needs several systems. This file finds the period in any
// text: dates, a notation, a heading or a name. The others match it to each system's periods.

import type { Gazetteer, Place } from "../../core/place/gazetteer.ts";
import { error, hasError, type Problem, warning } from "../../core/problem.ts";
import type { System } from "../../core/reading.ts";
import { tidy } from "../../core/text/fold.ts";
import { likeness } from "../../core/time/assign-period.ts";
import { readPeriodText } from "../../core/time/dates/period-text.ts";
import { SAME_PERIOD } from "../../core/time/names/named-periods.ts";
import type { PeriodFinding } from "../../core/time/period.ts";
import { overlaps } from "../../core/time/span-relation.ts";
import { faultIn, type ReadOptions, type Systems } from "../../systems/systems.ts";

export interface PeriodOptions extends ReadOptions {
  /** Where the period is meant. */
  place?: string | null;
}

/** The places that a name or an adjective can mean. `Siena, Italy` is taken as the place that we know. */
function placesCalled(text: string, gazetteer: Gazetteer): readonly Place[] {
  const whole = gazetteer.find(text);
  if (whole.length > 0) return whole;
  const parts = text.split(/[(),:]/).slice(1);
  return parts.map((part) => gazetteer.find(part)).find((places) => places.length > 0) ?? [];
}

function inWords(systems: Systems, text: string, place: string | null): PeriodFinding {
  const heading = systems.lcsh.periods.find(text);
  if (systems.lcsh.periods.isGeological(text)) return heading;
  const byName = systems.periodNames.read(text, place);
  const [general, own] = [heading.period?.span, byName?.period?.span];
  // With no place, `Medieval` keeps its general dates, whatever one country means by it.
  const keepsGeneral = general && (!own || (!place && likeness(general, own) < SAME_PERIOD));
  if (byName && !keepsGeneral) return byName;
  return heading.period ? heading : (systems.bliss.periods.findByName(text) ?? heading);
}

function findAt(systems: Systems, text: string, options: PeriodOptions, place: string | null): PeriodFinding {
  const { system, alternatives } = options;
  const isWords = (id: System): boolean => systems.definition(id).kind === "headings";
  const plain = system && !isWords(system) ? null : readPeriodText(text);
  if (plain) {
    const number = !system && /^\d{3}$/.test(text) ? systems.ddc.read(text).readings[0] : undefined;
    const message = `"${text}" is taken as a year. It is also the Dewey number for ${number?.caption}: name the system for that.`;
    const problems = number?.span ? [warning("AMBIGUOUS_PERIOD", message)] : plain.problems;
    return { period: plain.span && { span: plain.span, name: null }, problems };
  }
  const chosen = system ?? systems.detect(text, alternatives ?? []);
  if (!system && isWords(chosen)) return inWords(systems, text, place);
  const finding = systems.system(chosen).periods.find(text, alternatives ?? []);
  // WWII is also a classmark.
  return finding.period || system ? finding : (systems.periodNames.read(text, place) ?? finding);
}

function findPlaced(systems: Systems, text: string, options: PeriodOptions): PeriodFinding {
  const given = options.place?.trim();
  if (!given) return findAt(systems, text, options, null);
  const names = placesCalled(given, systems.gazetteer).map(({ name }) => name);
  const [only] = names;
  if (only && names.length === 1) {
    const { period, choices, problems } = findAt(systems, text, options, only);
    const placed = { period: period && { ...period, place: only }, problems };
    return choices ? { choices, ...placed } : placed;
  }
  const findings = (names.length > 0 ? names : [given]).map((place) => ({
    place,
    ...findAt(systems, text, options, place),
  }));
  // Rome is the city or the ancient state, whichever has periods in those years.
  const hasPeriods = ({ place, period }: (typeof findings)[number]): boolean =>
    systems.periods.of(place).some(({ span }) => !!period?.span && overlaps(span, period.span));
  const atHome = findings.filter(({ problems }) => !problems.some(({ code }) => code === "PERIOD_BY_DATES"));
  const likely = atHome.length > 0 ? atHome : findings;
  const { place, period, ...rest } = likely.find(hasPeriods) ?? (likely[0] as (typeof findings)[number]);
  const notes: Problem[] = [];
  const other = names.find((name) => name !== place);
  if (other)
    notes.push(
      warning("AMBIGUOUS_PLACE", `"${given}" is taken as ${place}. It can also mean ${other}.`, other),
    );
  if (names.length === 0 && !period?.named?.places.some((each) => each.toLowerCase() === given.toLowerCase()))
    notes.push(
      warning(
        "UNKNOWN_PLACE",
        `We do not know the place "${given}". Give its country, as in "Siena, Italy".`,
      ),
    );
  return { ...rest, period: period && { ...period, place }, problems: [...rest.problems, ...notes] };
}

/** With no period, there is an error that says why. */
export function findPeriod(systems: Systems, given: string, options: PeriodOptions): PeriodFinding {
  const fault = faultIn(given) ?? (options.place?.trim() ? faultIn(options.place) : null);
  if (fault) return { period: null, problems: [fault] };
  const text = tidy(given);
  const finding = findPlaced(systems, text, options);
  if (finding.period || hasError(finding.problems)) return finding;
  const message = `We find no period in "${text.slice(0, 100)}". Give years (1837-1901), a century, or a name such as Ming dynasty.`;
  return { period: null, problems: [...finding.problems, error("NO_PERIOD", message)] };
}
