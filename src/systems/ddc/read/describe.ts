import type { ConceptRef, Facet } from "../../../core/concept.ts";
import type { MarcField } from "../../../core/marc.ts";
import type { Component, Reading } from "../../../core/reading.ts";
import type { Span } from "../../../core/time/span.ts";
import { type DdcClass, placeOfWar, yearsOfWar } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { StepRole } from "../grammar/rule.ts";
import { areaStep, isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import { numberFields } from "../marc.ts";
import { type DeweyNumber, formatDigits, numberText, sortKeyOf } from "../number.ts";
import { currentForm } from "./current-form.ts";

export const FACETS_BY_ROLE: Record<StepRole, Facet> = {
  base: "TOPIC",
  genre: "TOPIC",
  area: "PLACE",
  "second area": "PLACE",
  location: "PLACE",
  period: "PERIOD",
  style: "STYLE",
  archaeology: "ARCHAEOLOGY",
  form: "FORM",
};
const UNKNOWN = "Digits that we do not hold";

/** What a number has besides its digits. */
export type NumberParts = Omit<DeweyNumber, "digits">;
export const DIGITS_ONLY: NumberParts = { table: null, nation: "", shelfMark: "" };

export function areaNameOf(area: DdcClass): string {
  return area.concept.properties.place ?? area.label;
}

export function spanOfSteps(steps: readonly Step[]): Span | null {
  const period = steps.findLast(({ role, added }) => (role === "period" || role === "style") && added);
  return period?.added?.span ?? yearsOfWar(steps[0]?.added) ?? areaStep(steps)?.added?.span ?? null;
}

function componentsOf(steps: readonly Step[], { table, nation }: NumberParts): Component[] {
  const { digits } = steps.at(-1) as Step;
  const written = table ? digits : formatDigits(digits);
  // The point, and the zeros that pad a short number, go with the digits before them.
  const at = (length: number): number =>
    length >= digits.length ? written.length : !table && length > 3 ? length + 1 : length;
  const components: Component[] = [];
  let from = 0;
  const push = (end: number, { facet, label, concept, rule }: Omit<Component, "text">): void => {
    const text = (from === 0 ? nation : "") + written.slice(from, at(end));
    if (at(end) > from) components.push({ text, facet, label, concept, rule });
    from = at(end);
  };
  for (const step of steps) {
    const { added, unlisted, explanation: rule } = step;
    if (isUnknown(step)) push(step.digits.length, { facet: "TOPIC", label: UNKNOWN, concept: null, rule });
    if (!added) continue;
    push(step.digits.length - unlisted.length, {
      facet: FACETS_BY_ROLE[step.role],
      label: added.label,
      concept: added.concept,
      rule,
    });
    if (unlisted)
      push(step.digits.length, {
        facet: added.table === "T2" ? "LOCALITY" : "TOPIC",
        label: `A part of ${added.label} that we do not list`,
        concept: null,
        rule: null,
      });
  }
  return components;
}

function captionOf(steps: readonly Step[]): string {
  const labels: string[] = [];
  for (const step of steps) {
    if (step.added) labels.push(step.unlisted ? `${step.added.label} (part)` : step.added.label);
    else if (step.previous && isUnknown(step)) labels.push("…");
  }
  return labels.join(" – ");
}

/**
 * A number gets a URI only if we can explain every digit and would build it the same way. One in an older
 * edition's notation gets the URI of its current form.
 */
function refOf(grammar: Grammar, steps: readonly Step[], number: DeweyNumber): ConceptRef | null {
  const key = number.table ? `${number.table}-${number.digits}` : formatDigits(number.digits);
  if (number.nation) return null;
  const listed = grammar.classes.get(key)?.concept;
  if (listed || number.table) return listed ?? null;
  const current = currentForm(grammar, steps);
  if (current) return refOf(grammar, stepsOf(current), { ...number, digits: current.digits });
  const doubtful = steps.some(
    (step) => isUnknown(step) || step.assumed || step.unlisted || step.older || step.rule?.regular === false,
  );
  return doubtful ? null : { scheme: "ddc", key, uri: null };
}

/** `additional` are the 083 fields for what the number could not hold. */
export function describeNumber(
  grammar: Grammar,
  last: Step,
  parts: NumberParts = DIGITS_ONLY,
  additional: MarcField[] = [],
): Reading {
  const steps = stepsOf(last);
  const number = {
    table: parts.table,
    digits: last.digits,
    nation: parts.nation,
    shelfMark: parts.shelfMark,
  };
  const area = areaStep(steps)?.added;
  const text = numberText(number);
  const named = grammar.classes.get(text);
  return {
    system: "DDC",
    text,
    ref: refOf(grammar, steps, number),
    caption: named?.facet === "FORM" || named?.facet === "ARCHAEOLOGY" ? named.label : captionOf(steps),
    sortKey: sortKeyOf(number),
    components: componentsOf(steps, parts),
    span: spanOfSteps(steps),
    place: area ? areaNameOf(area) : placeOfWar(steps[0]?.added),
    marc: () => numberFields(steps, number, additional),
  };
}
