import type { ConceptRef } from "../../../core/concept.ts";
import { type MarcField, marcField } from "../../../core/marc.ts";
import type { Component, Reading } from "../../../core/reading.ts";
import { ordinalFigures } from "../../../core/text/number-words.ts";
import { lengthOf, type Span, spanLabel, yearBc } from "../../../core/time/span.ts";
import { arrange } from "../build/arrange.ts";
import { type Requirement, requirementsOf } from "../build/requirement.ts";
import { spaced } from "../classmark.ts";
import type { Arrangement } from "../grammar/arrangement.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { placeNameOf } from "../grammar/places.ts";
import { markOf, type Step, spanOfStep, stepsOf } from "../grammar/step.ts";

const UNLISTED: Record<string, string> = { style: "Style", person: "Name", work: "Title" };

function divisionLabel(step: Step, host: Step): string {
  const whole = periodLabel(host);
  const years = spanOfStep(step);
  if (!years || years.start === null || step.anchor.tags.has("whole")) return whole;
  if (step.anchor.tags.has("century")) return `${ordinalFigures(yearBc(years.start) / 100)} century BC`;
  if (lengthOf(years) > 10) return `${step.anchor.caption} of the ${whole}`;
  return years.start > 100 && years.start % 100 !== 0 ? `${years.start}s` : spanLabel(years);
}

function periodLabel(step: Step): string {
  return step.anchor.portion && step.host ? divisionLabel(step, step.host) : step.anchor.caption;
}

export function labelOf(grammar: Grammar, step: Step, givenName?: string | null): string {
  const name = grammar.compounds.nameOf(step);
  if (step.added?.facet === "PERIOD")
    return name ? `${periodLabel(step)} (${name.caption})` : periodLabel(step);
  if (name || step.added) return (name ?? step.anchor).caption;
  return givenName ?? `${UNLISTED[step.rule.code?.kind ?? ""] ?? step.anchor.caption} "${step.text}"`;
}

/** Whether a step only starts the notation of the class that the next one adds, as WW starts WWF. */
function isPrefixOfNext(arrangement: Arrangement, step: Step, next: Step | undefined): boolean {
  if (!next?.added || next.host !== step || !next.added.mark.startsWith(step.anchor.mark)) return false;
  return (next.facet === "TOPIC" || next.facet === "FORM") && arrangement.markOf(next.added) === markOf(next);
}

/** Whether a step's label would only repeat, or clutter, what the next one says. */
function isLeftOutOfCaption(step: Step, next: Step | undefined, first: boolean): boolean {
  if (next?.host !== step) return false;
  return (step.anchor.tags.has("silent") && !first) || (next.anchor.portion !== null && next.added !== null);
}

/** A URI names the classmark of the preferred arrangement, however the library writes it. */
function refOf(grammar: Grammar, arrangement: Arrangement, last: Step): ConceptRef | null {
  if (!last.previous && last.added) return last.added.concept;
  const regular = arrangement === grammar.preferred && !stepsOf(last).some((step) => step.variant);
  const preferred = regular ? last : arrange(grammar.preferred, requirementsOf(last)).built[0]?.last;
  if (preferred) return { scheme: "bliss", key: markOf(preferred), uri: null };
  return last.added?.mark === markOf(last) ? last.added.concept : null;
}

/**
 * This is a class so that `ref` can be a getter: finding the URI can take a conversion, and few callers ask.
 */
class BlissReading implements Reading {
  readonly system = "BLISS";
  readonly #findRef: () => ConceptRef | null;

  constructor(
    readonly text: string,
    readonly caption: string,
    readonly sortKey: string,
    readonly components: Component[],
    readonly span: Span | null,
    readonly place: string | null,
    findRef: () => ConceptRef | null,
  ) {
    this.#findRef = findRef;
  }

  get ref(): ConceptRef | null {
    return this.#findRef();
  }

  marc(): MarcField[] {
    return [marcField("084", "  ", ["a", this.text], ["2", "bliss"])];
  }
}

const builtForPerson = new WeakSet<Reading>();

/** Whether the classmark was built from a person's name. One that is only read has just their code. */
export function namesPerson(reading: Reading): boolean {
  return builtForPerson.has(reading);
}

/** What a derivation means. Names that the caller gave stand in for codes that the schedule does not list. */
export function describeClassmark(
  grammar: Grammar,
  arrangement: Arrangement,
  last: Step,
  requirements?: Map<Step, Requirement>,
): Reading {
  const steps = stepsOf(last);
  const components: Component[] = [];
  const captionParts: string[] = [];
  const within = steps[0]?.anchor.concept.properties.within;
  let root = "";
  for (const [index, step] of steps.entries()) {
    const next = steps[index + 1];
    const label = labelOf(grammar, step, requirements?.get(step)?.name);
    const merged = isPrefixOfNext(arrangement, step, next);
    if (
      merged ? step.anchor.tags.has("captioned") : !isLeftOutOfCaption(step, next, captionParts.length === 0)
    )
      captionParts.push(label);
    root += step.text;
    if (merged || root === "") continue;
    const concept = (grammar.compounds.nameOf(step) ?? step.added)?.concept ?? null;
    components.push({ text: root, facet: step.facet, label, concept, rule: step.rule.explanation });
    root = "";
  }
  const period = steps.findLast((step) => step.facet === "PERIOD");
  const place = steps.find((step) => step.facet === "PLACE");
  const mark = markOf(last);
  const [span, placeName] = [period ? spanOfStep(period) : null, place ? placeNameOf(place.anchor) : null];
  const reading = new BlissReading(
    spaced(mark),
    (within ? [within, ...captionParts] : captionParts).join(" – "),
    mark,
    components,
    span,
    placeName,
    () => refOf(grammar, arrangement, last),
  );
  if (steps.some((step) => step.facet === "PERSON" && requirements?.get(step)?.name))
    builtForPerson.add(reading);
  return reading;
}
