import type { Facet } from "../subject/concept.ts";
import type { BlissClass } from "./bliss-class.ts";
import { type Step, stepsOf } from "./step.ts";

/** Something that a classmark must express, whatever the order and the notation turn out to be. */
export interface Need {
  /** Any one of these will do. Empty for a code. */
  classes: readonly BlissClass[];
  code: { kind: string; letters: string } | null;
  facet: Facet;
  /** The need that this one must be added to. */
  host: Need | null;
  /** What the caller calls it, for a code that the schedule does not list. */
  name: string | null;
}

export function classNeed(wanted: BlissClass, facet: Facet = wanted.facet, host: Need | null = null): Need {
  return { classes: wanted.equivalents, code: null, facet, host, name: null };
}

export function anyOf(classes: readonly BlissClass[], facet: Facet, host: Need | null = null): Need {
  return { classes, code: null, facet, host, name: null };
}

export function codeNeed(
  kind: string,
  letters: string,
  facet: Facet,
  host: Need | null,
  name: string | null,
): Need {
  return { classes: [], code: { kind, letters }, facet, host, name };
}

/** What a classmark expresses, apart from its arrangement. */
export function needsOf(last: Step): Need[] {
  const steps = stepsOf(last);
  const needs = new Map<Step, Need>();
  for (const [index, step] of steps.entries()) {
    if (step.rule.link && steps[index + 1]?.host === step) continue;
    const { added, facet, host, rule, text } = step;
    const bound = !added || added.portion || host?.facet === "LOCALITY";
    const hostNeed = (bound && host && needs.get(host)) || null;
    needs.set(
      step,
      added
        ? classNeed(added, facet, hostNeed)
        : codeNeed(rule.code?.kind ?? "", text, facet, hostNeed, null),
    );
  }
  return [...needs.values()];
}
