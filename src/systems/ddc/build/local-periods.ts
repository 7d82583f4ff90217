import { assignOneOrTwo } from "../../../core/time/assign-period.ts";
import {
  type LocalPeriods,
  NO_LOCAL_PERIODS,
  type Period,
  type PeriodEntry,
} from "../../../core/time/period.ts";
import type { Span } from "../../../core/time/span.ts";
import { overlaps, relate } from "../../../core/time/span-relation.ts";
import type { Area, Areas } from "../grammar/areas.ts";
import { yearsClassedIn } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Step } from "../grammar/step.ts";
import { describeNumber } from "../read/describe.ts";
import { nextSteps } from "./choose.ts";
import { noRequirements } from "./requirements.ts";

interface DatedStep {
  step: Step;
  span: Span;
}

/** The numbers for the periods of an area's history. An ancient area is a period by itself. */
function periodsOf(grammar: Grammar, area: Area): DatedStep[] {
  const [history] = grammar.basesOf("9");
  const [placed] = history ? nextSteps(grammar, grammar.start(history), { ...noRequirements(), area }) : [];
  const rule =
    placed && grammar.rulesAt(placed).find(({ role, classes }) => role === "period" && classes === "own");
  if (!placed || !rule) return [];
  const steps = grammar.addOptions(rule, placed).options.map((option) => grammar.add(placed, rule, option));
  // Of two with the same years, the later is the more specific.
  return [placed, ...steps]
    .reverse()
    .flatMap((step) => (step.added?.span ? { step, span: step.added.span } : []));
}

/** The periods of 930-990 for the period's place, in antiquity and since. */
export function localPeriods(grammar: Grammar, areas: Areas, { place, span, named }: Period): LocalPeriods {
  const area = place && span && areas.find(place, null);
  if (!area || "severity" in area) return NO_LOCAL_PERIODS;
  const twin = areas.ancientCounterpart(area.listed);
  const all = [area, ...(twin ? [{ ...area, listed: twin }] : [])]
    .flatMap((each) => periodsOf(grammar, each))
    .filter((each) => overlaps(each.span, span));
  // A modern area's first period has no start, but its antiquity is classed in 930-939.
  const ancient = areas.find(place, span);
  const inAntiquity = "listed" in ancient && ancient.listed === twin;
  const usable = all.filter(
    ({ step }) => !step.added?.tags.has("event") && (!inAntiquity || step.digits.startsWith("93")),
  );
  const entryOf = ({ step, span: years }: DatedStep): PeriodEntry => ({
    span: years,
    reading: describeNumber(grammar, step),
  });
  const isNear = (years: Span | null): boolean =>
    !!years && ["EXACT", "CLOSE"].includes(relate(span, years) ?? "");
  const isSame = ({ step: { role, added } }: DatedStep): boolean =>
    role === "period" && (added?.mark === named?.notations.ddc || isNear(added && yearsClassedIn(added)));
  const same = all.find(isSame);
  return {
    same: same ? entryOf(same) : null,
    chosen: assignOneOrTwo(span, usable).map(entryOf),
    others: all.map(entryOf),
  };
}
