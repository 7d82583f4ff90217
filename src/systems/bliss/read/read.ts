// The read/ folder explains a classmark. parse.ts finds every way in which the rules could have built it,
// this file ranks those and adds warnings, and describe.ts turns each into a Reading.

import { distinctProblems, error, type Problem, warning } from "../../../core/problem.ts";
import { type Analysis, refusal } from "../../../core/reading.ts";
import { ALTERNATIVES } from "../alternatives.ts";
import { arrange } from "../build/arrange.ts";
import { requirementsOf } from "../build/requirement.ts";
import { type Classmark, readClassmark, sortKeyOf, spaced } from "../classmark.ts";
import type { Arrangement } from "../grammar/arrangement.ts";
import { hasUsualLength } from "../grammar/compounds.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { markOf, type Step, stepsOf } from "../grammar/step.ts";
import { describeClassmark } from "./describe.ts";
import { parseMark } from "./parse.ts";

const MOST_READINGS = 20;

export interface Derivations {
  classmark: Classmark;
  /** Best first. */
  found: Step[];
  whole: boolean;
  problems: Problem[];
}

/** A score for ranking derivations, lowest first. Variants, fallbacks and unlisted codes each add to it. */
export function unlikelihoodOf(grammar: Grammar, last: Step): number {
  let doubt = 0;
  const steps = stepsOf(last);
  // An imported schedule lists some of the classes that its add notes also give. The listed one is meant.
  if (!steps[0]?.anchor.mark.startsWith("W")) doubt += (steps.length - 1) / 100;
  for (const step of steps) {
    if (step.variant) doubt += 8;
    if (step.rule.standing !== "regular") doubt += 1;
    // WXR P is far more often violin and piano than seven violins.
    if (step.added?.tags.has("rare")) doubt += 2;
    if (!step.added && !grammar.compounds.nameOf(step)) doubt += hasUsualLength(step) ? 2 : 4;
  }
  return doubt;
}

/** "Violin – Piano" and "Violin – Solos with piano" are two ways to arrive at one mark and one meaning. */
function saysTheSame(a: Step | null, b: Step | null): boolean {
  if (!a || !b) return a === b;
  const isPiano = ({ added }: Step): boolean => !!added?.tags.has("piano");
  return (
    a.end === b.end &&
    (a.added === b.added || (isPiano(a) && isPiano(b))) &&
    a.facet === b.facet &&
    saysTheSame(a.previous, b.previous)
  );
}

/** Another reading of the same mark that is at least as likely. */
export function rivalOf(grammar: Grammar, last: Step, readings: readonly Step[]): Step | undefined {
  return readings.find(
    (other) =>
      other !== last &&
      !saysTheSame(other, last) &&
      unlikelihoodOf(grammar, other) <= unlikelihoodOf(grammar, last),
  );
}

export function cautionsOf(last: Step): Problem[] {
  const problems: Problem[] = [];
  for (const { rule } of stepsOf(last)) {
    if (rule.standing === "fallback") problems.push(warning("LONGER_NOTATION", rule.explanation));
    else if (rule.caution) problems.push(warning("PROVISIONAL_NOTATION", rule.caution));
  }
  return problems;
}

function irregularities(arrangement: Arrangement, last: Step): Problem[] {
  if (last.rule.continues)
    return [
      warning("INCOMPLETE_CLASSMARK", `More should follow ${spaced(markOf(last))}. ${last.rule.explanation}`),
    ];
  const variant = stepsOf(last).find((step) => step.variant);
  if (!variant) return [];
  const built = arrange(arrangement, requirementsOf(last)).built[0];
  const regular = built && spaced(markOf(built.last));
  const reason =
    variant.rule.standing === "variant"
      ? variant.rule.explanation
      : `"${variant.text}" is not the regular notation here.`;
  const advice = regular ? ` The regular form is ${regular}.` : "";
  return [warning("VARIANT_NOTATION", reason + advice, regular)];
}

function unlistedCodes(grammar: Grammar, last: Step): Problem[] {
  return stepsOf(last)
    .filter((step) => !step.added && !grammar.compounds.nameOf(step))
    .map(({ text, rule }) =>
      warning(
        "UNLISTED_CODE",
        `"${text}" is taken as the code of a ${rule.code?.kind} that the schedule does not list.`,
      ),
    );
}

/** A sentence naming the alternatives under which the whole mark can be read. Empty if there are none. */
function otherArrangementsHint(grammar: Grammar, arrangement: Arrangement, mark: string): string {
  const others = ALTERNATIVES.filter(
    (each) => !arrangement.alternatives.includes(each) && parseMark(grammar.arrangement([each]), mark).whole,
  );
  if (others.length > 0) return ` It can be read whole under the alternative ${others.join(" or ")}.`;
  return arrangement !== grammar.preferred && parseMark(grammar.preferred, mark).whole
    ? " It can be read whole with no alternatives."
    : "";
}

/** The derivations of a classmark as a person typed it, with all that is doubtful about them. */
export function derivationsOf(
  grammar: Grammar,
  arrangement: Arrangement,
  text: string,
): Derivations | Problem {
  const classmark = readClassmark(text);
  if (!("mark" in classmark)) return classmark;
  const { mark } = classmark;
  const { found, whole, cutShort } = parseMark(arrangement, mark);
  if (found.length > 1) found.sort((a, b) => unlikelihoodOf(grammar, a) - unlikelihoodOf(grammar, b));
  const [best] = found;
  if (!best)
    return error(
      "UNKNOWN_CLASSMARK",
      `No class in the schedules that are loaded begins ${spaced(mark.slice(0, 3))}.`,
    );
  const problems = [
    ...irregularities(arrangement, best),
    ...unlistedCodes(grammar, best),
    ...cautionsOf(best),
  ];
  if (!whole) {
    const unread = `"${mark.slice(best.end)}" after ${spaced(markOf(best))} is not in the schedules that are loaded, and is left unread.`;
    problems.unshift(
      warning("UNREAD_CHARACTERS", unread + otherArrangementsHint(grammar, arrangement, mark)),
    );
  }
  // An unlisted code could be longer or shorter than usual, so any other reading of its mark is worth knowing.
  const isCoded = problems.some(({ code }) => code === "UNLISTED_CODE");
  // So is a rare class, since whoever built the mark may have meant it.
  const isRare = (last: Step): boolean => stepsOf(last).some(({ added }) => added?.tags.has("rare"));
  const rival = isCoded ? found[1] : (rivalOf(grammar, best, found) ?? found.slice(1).find(isRare));
  if (rival) {
    const shown =
      found.length > MOST_READINGS || cutShort
        ? ` Only the first ${Math.min(found.length, MOST_READINGS)} are given.`
        : "";
    problems.push(
      warning(
        "AMBIGUOUS_CLASSMARK",
        `${spaced(markOf(best))} can also be read as "${describeClassmark(grammar, arrangement, rival).caption}". The likeliest reading is first.${shown}`,
      ),
    );
  }
  return { classmark, found: found.slice(0, MOST_READINGS), whole, problems: distinctProblems(problems) };
}

export function read(grammar: Grammar, arrangement: Arrangement, text: string): Analysis {
  const derivations = derivationsOf(grammar, arrangement, text);
  if (!("found" in derivations)) return refusal(derivations);
  const sortKey = sortKeyOf(derivations.classmark);
  return {
    readings: derivations.found.map((last) =>
      Object.assign(describeClassmark(grammar, arrangement, last), { sortKey }),
    ),
    problems: derivations.problems,
  };
}
