// The read/ folder explains a Dewey number. parse.ts finds the ways in which the rules could have built it,
// describe.ts turns each into a Reading, and this file adds the warnings.

import { distinctProblems, error, type Problem, warning } from "../../../core/problem.ts";
import { type Analysis, type Reading, refusal } from "../../../core/reading.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import { formatDigits, numberText, readNumber } from "../number.ts";
import { describeNumber } from "./describe.ts";
import { parseNumber } from "./parse.ts";

export function assumedBase(digits: string): Problem {
  return warning(
    "UNKNOWN_BASE",
    `We do not hold the instructions at ${formatDigits(digits)}, so what follows it rests on the general rule of Table 1. Check the schedule for extra zeros or an add table of its own.`,
  );
}

/** The warnings that apply to a number whether it was read or built. */
export function cautionsOf(last: Step): Problem[] {
  const problems: Problem[] = [];
  for (const step of stepsOf(last)) {
    const { added, unlisted, rule, previous } = step;
    if (previous?.assumed && added) problems.push(assumedBase(previous.digits));
    if (added && unlisted)
      problems.push(
        warning(
          added.table === "T2" ? "UNKNOWN_AREA" : "UNREAD_CHARACTERS",
          `We do not list ${added.table}--${added.digits}${unlisted}. It lies within ${added.table}--${added.digits}, ${added.label}.`,
        ),
      );
    if (added && step.older)
      problems.push(
        warning(
          "OLDER_NOTATION",
          `${added.label} has the notation of an older edition here. It is now ${added.table}--${added.digits}.`,
        ),
      );
    if (rule?.readOnly && !rule.regular) problems.push(warning("IRREGULAR_NUMBER", rule.explanation));
    const caution = added?.concept.properties.caution;
    if (caution) problems.push(warning("OLDER_NOTATION", caution));
  }
  return problems;
}

function unreadIn(last: Step, text: string): Problem[] {
  return stepsOf(last).flatMap((step) => {
    if (!step.previous || !isUnknown(step) || (step.assumed && step !== last)) return [];
    const digits = step.digits.slice(step.previous.digits.length);
    const narrower = step.previous.role === "period" ? " They may narrow the period." : "";
    return warning("UNREAD_CHARACTERS", `We do not know the digits ${digits} in ${text}.${narrower}`);
  });
}

export function read(grammar: Grammar, text: string): Analysis {
  const number = readNumber(text);
  if (!("digits" in number)) return refusal(number);
  const found = parseNumber(grammar, number);
  const [best] = found;
  if (!best)
    return refusal(error("UNKNOWN_NUMBER", `We hold nothing that ${numberText(number)} begins with.`));
  const readings: Reading[] = [];
  for (const reading of found.map((last) => describeNumber(grammar, last, number)))
    if (!readings.some(({ caption }) => caption === reading.caption)) readings.push(reading);
  const problems = [...cautionsOf(best), ...unreadIn(best, numberText(number))];
  if (number.caution) problems.unshift(number.caution);
  if (number.nation)
    problems.push(
      warning(
        "LOCAL_PREFIX",
        `The prefix ${number.nation} is taken to mark one country's literature, whose periods are a library's own option. They are not read.`,
      ),
    );
  if (readings.length > 1)
    problems.push(
      warning(
        "AMBIGUOUS_NUMBER",
        `${numberText(number)} can be read in ${readings.length} ways. Each is given.`,
      ),
    );
  return { readings, problems: distinctProblems(problems) };
}
