import { assignOne, assignOneOrTwo, holdsMostOf, mainPeriodFirst } from "../../../core/time/assign-period.ts";
import { lengthOf, type Span } from "../../../core/time/span.ts";
import { relate, sharedYears } from "../../../core/time/span-relation.ts";
import type { AddOption, AddOptions, PeriodOptions } from "../grammar/add-options.ts";
import { type Area, isLocal } from "../grammar/areas.ts";
import type { DdcClass } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Rule } from "../grammar/rule.ts";
import { type Step, stepsOf } from "../grammar/step.ts";
import type { Requirements } from "./requirements.ts";

const SHORT_YEARS = 10;

export function fitPeriod<T extends { added: DdcClass | null }>(
  span: Span,
  { listed, classedHere }: PeriodOptions<T>,
): T | undefined {
  const fit = assignOne(span, listed);
  if (fit?.relation === "EXACT" || fit?.relation === "CLOSE") return fit.period.option;
  const here = assignOne(span, classedHere);
  if (here?.relation === "EXACT" || here?.relation === "CLOSE") return here.period.option;
  // Germany's 20th century is classed with 1945-1990, but its 1920s are not.
  const own = here?.period.option.added?.span;
  const narrower =
    here &&
    own &&
    2 * sharedYears(own, span) >= lengthOf(span) &&
    (!fit ||
      (relate(here.period.span, fit.period.span) === "BROAD" &&
        lengthOf(fit.period.span) > 2 * lengthOf(here.period.span)));
  return (narrower ? here : fit)?.period.option;
}

/** Two adjacent periods that fit the span better than the number's one, or than none. Empty if one will do. */
export function periodPair(grammar: Grammar, last: Step, { span, period }: Requirements): DdcClass[] {
  const steps = stepsOf(last);
  const taken = steps.find(({ role }) => role === "period");
  const years = taken?.added?.span;
  if (!span || (taken && (taken.added === period || !years || !holdsMostOf(years, span)))) return [];
  const ruleAt = (step: Step): Rule | undefined =>
    grammar.rulesAt(step).find(({ role, readOnly }) => role === "period" && !readOnly);
  const host = taken?.previous ?? steps.findLast(ruleAt);
  const rule = taken?.rule ?? (host && ruleAt(host));
  const chosen = host && rule ? assignOneOrTwo(span, grammar.addOptions(rule, host).periods.listed) : [];
  return chosen.length === 2 ? mainPeriodFirst(span, chosen).flatMap(({ option }) => option.added ?? []) : [];
}

function holds(condition: string, step: Step, requirements: Requirements): boolean {
  if (condition === "area") return requirements.area !== null;
  if (condition === "national")
    return step.added !== null && !isLocal({ listed: step.added, unlisted: step.unlisted });
  const span = requirements.span ?? step.added?.span;
  return condition === "short" && !!span && lengthOf(span) <= SHORT_YEARS;
}

function areaFor({ role }: Rule, requirements: Requirements): Area | null {
  return role === "area" || role === "second area" || role === "location" ? requirements[role] : null;
}

/** Whether the request has anything left of the kind that the rule adds. */
function isWanted(rule: Rule, requirements: Requirements): boolean {
  if (rule.role === "period") return !!requirements.span;
  if (rule.role === "archaeology") return requirements.archaeology;
  if (rule.role === "genre") return requirements.genres.length > 0;
  return rule.role === "form" ? requirements.forms.length > 0 : !!areaFor(rule, requirements);
}

function optionFor(rule: Rule, addOptions: AddOptions, requirements: Requirements): AddOption | undefined {
  const { options } = addOptions;
  const { span, period, genres } = requirements;
  if (rule.role === "period" && span)
    return (period && addOptions.byClass.get(period)) ?? fitPeriod(span, addOptions.periods);
  if (rule.role === "archaeology") return options[0];
  if (rule.role === "genre") return genres.map((each) => addOptions.byClass.get(each)).find(Boolean);
  const area = areaFor(rule, requirements);
  if (area) return addOptions.byClass.get(area.listed);
  // Table 3 has its own notation for history, with the digits of Table 1's.
  const wanted = (added: DdcClass): boolean =>
    requirements.forms.some((form) => form === added || (form.digits === "09" && added.digits === "09"));
  return options.find(({ added, older }) => added && !older && wanted(added));
}

/** Every step that could come next and meets a requirement, in order of preference. */
export function nextSteps(grammar: Grammar, step: Step, requirements: Requirements): Step[] {
  const found: Step[] = [];
  const isTrue = (condition: string): boolean => holds(condition, step, requirements);
  for (const rule of grammar.rulesAt(step)) {
    if (rule.readOnly || rule.skip || (rule.classes && !isWanted(rule, requirements))) continue;
    if (!rule.if.every(isTrue) || rule.unless.some(isTrue)) continue;
    const addOptions = grammar.addOptions(rule, step);
    if (!rule.classes) {
      found.push(
        ...nextSteps(grammar, grammar.add(step, rule, addOptions.options[0] as AddOption), requirements),
      );
      continue;
    }
    const option = optionFor(rule, addOptions, requirements);
    const next = option && grammar.add(step, rule, option, areaFor(rule, requirements)?.unlisted);
    if (next && !grammar.isDisplaced(next)) found.push(next);
  }
  const [first, second] = found;
  return first?.rule?.yields && first.rule.yields === second?.added?.digits
    ? [second, first, ...found.slice(2)]
    : found;
}
