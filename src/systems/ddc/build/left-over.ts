import { remember } from "../../../core/collections.ts";
import type { MarcField } from "../../../core/marc.ts";
import { type Problem, warning } from "../../../core/problem.ts";
import { spanLabel } from "../../../core/time/span.ts";
import { type PeriodOptions, periodsAmong } from "../grammar/add-options.ts";
import type { DdcClass } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { StepRole } from "../grammar/rule.ts";
import { type Step, stepsOf } from "../grammar/step.ts";
import { additionalField } from "../marc.ts";
import { formatDigits } from "../number.ts";
import { fitPeriod } from "./choose.ts";
import type { Requirements } from "./requirements.ts";

/** How far a build got. */
export interface BuildProgress {
  last: Step;
  requirements: Requirements;
  /** At each step, what was added and what else could have been. */
  choices: { taken: Step; passedOver: Step[] }[];
  /** The place that stopped the building, since it does not approximate the whole of its area. */
  stop: string | null;
}

interface LeftOut {
  role: StepRole;
  name: string;
  listed: DdcClass | undefined;
  unlisted?: string;
}

const CODES: Partial<Record<StepRole, string>> = {
  period: "PERIOD_DROPPED",
  archaeology: "ARCHAEOLOGY_DROPPED",
  form: "FORM_DROPPED",
};

const generalPeriods = new WeakMap<Grammar, PeriodOptions<{ added: DdcClass }>>();

function lostIn(grammar: Grammar, requirements: Requirements): LeftOut[] {
  const lost: LeftOut[] = [];
  for (const role of ["area", "second area", "location"] as const) {
    const area = requirements[role];
    if (area) lost.push({ role, name: `The ${role} ${area.listed.label}`, ...area });
  }
  if (requirements.span) {
    const table = remember(generalPeriods, grammar, () =>
      periodsAmong(grammar.inTable("T1").map((added) => ({ added }))),
    );
    lost.push({
      role: "period",
      name: `The period ${spanLabel(requirements.span)}`,
      listed: fitPeriod(requirements.span, table)?.added,
    });
  }
  if (requirements.archaeology)
    lost.push({
      role: "archaeology",
      name: "Archaeology (T1--09009)",
      listed: grammar.classes.get("T1-09009"),
    });
  for (const listed of requirements.forms)
    lost.push({ role: "form", name: `${listed.table}--${listed.digits} (${listed.label})`, listed });
  return lost;
}

function reasonFor(
  grammar: Grammar,
  { last, choices, stop }: BuildProgress,
  { role, listed }: LeftOut,
): string {
  if (stop) return `${stop} does not approximate the whole of its area, so building stops there.`;
  const isIt = (step: Step): boolean => step.role === role && (role !== "form" || step.added === listed);
  const choice = choices.findLast(({ passedOver }) => passedOver.some(isIt));
  const rejected = choice?.passedOver.find(isIt);
  const { ends } = last.rule ?? {};
  const steps = stepsOf(last);
  const later = steps.slice(choice ? steps.indexOf(choice.taken) : 0);
  const takesPeriods = (step: Step): boolean =>
    grammar.rulesAt(step).some((rule) => rule.role === "period" && !rule.readOnly);
  if (rejected?.rule?.yields && rejected.rule.yields === choice?.taken.added?.digits)
    return rejected.rule.explanation;
  if (role === "period" && later.some(takesPeriods))
    return "No period that we hold for this number contains it.";
  if (ends && role !== "form") return ends;
  if (choice && rejected) {
    const { added, rule } = choice.taken;
    const table = rule?.table ?? rejected.rule?.table;
    const reason = `"${added?.label}" comes before it in ${table ? `the order of preference of ${table}` : "the schedule"}.`;
    return ends ? `${reason} ${ends}` : reason;
  }
  if (ends) return ends;
  return `We hold no instruction that adds it to ${formatDigits(last.digits)}.`;
}

/** Says why each thing was left out of the number, and keeps it in an 083 for discovery. */
export function explainLeftOut(
  grammar: Grammar,
  progress: BuildProgress,
): { problems: Problem[]; fields: MarcField[] } {
  const lost = lostIn(grammar, progress.requirements);
  const problems = lost.map((each) =>
    warning(
      CODES[each.role] ?? "AREA_DROPPED",
      `${each.name} is not in the number${each.listed ? ", and goes in field 083" : ""}. ${reasonFor(grammar, progress, each)}`,
    ),
  );
  const { stop, last } = progress;
  if (stop)
    problems.unshift(
      warning(
        "PLACE_WIDENED",
        `${stop} goes in T2--${last.added?.digits}${last.unlisted}, ${last.added?.label}, since we hold no notation for it alone. If your edition has one, give that as the area.`,
      ),
    );
  const fields = lost.flatMap(({ listed, unlisted = "" }) =>
    listed ? additionalField(listed.table, listed.digits + unlisted) : [],
  );
  return { problems, fields };
}
