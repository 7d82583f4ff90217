import type { DdcClass } from "./ddc-class.ts";
import type { Rule, StepRole, Zeros } from "./rule.ts";

/**
 * One addition to a number. The chain of steps from the base is the number's derivation, and is passed around
 * as its last step.
 */
export interface Step {
  previous: Step | null;
  /** Null for the base, and for digits that we do not know. */
  rule: Rule | null;
  role: StepRole;
  added: DdcClass | null;
  /** The whole number so far, without its point. */
  digits: string;
  /** Digits after the added class that name something within it, which we do not list. */
  unlisted: string;
  /** It has the notation of an older edition. */
  older: boolean;
  /** The positions at which the next rule can apply. See `Rule.to`. */
  opens: readonly string[];
  zeros: Zeros;
  /** The key of the base or area whose own periods and styles can be added. */
  periodsFrom: string | null;
  /** What follows rests on the general rule, since we do not know the class's own instructions. */
  assumed: boolean;
  explanation: string | null;
}

export function stepsOf(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | null = last; step; step = step.previous) steps.push(step);
  return steps.reverse();
}

export function isUnknown(step: Step): boolean {
  return !step.added && (!step.rule || step.rule.skip !== null);
}

/** Whether the step adds the country whose part in a world war is meant. */
export function isInWar(step: Step | undefined): boolean {
  return !!step?.previous?.added?.tags.has("by-country");
}

/** The step that names the subject's own place, and not that of a collection. */
export function areaStep(steps: readonly Step[]): Step | undefined {
  let first: Step | undefined;
  for (const step of steps) {
    if (step.opens.includes("collection")) break;
    if (step.added?.table !== "T2") continue;
    // The world wars are classed with Europe, but 940.5373 is about the United States.
    if (isInWar(step)) return step;
    first ??= step;
  }
  return first;
}
