import { subjectOfBibliography } from "../bibliography.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import { formatDigits, readNumber } from "../number.ts";
import { parseNumber } from "./parse.ts";

/** A number with what the rules add taken off again. */
export interface NumberBase {
  /** Without its place, period and form. */
  base: string;
  /** Without its form only. */
  placed: string;
  /** The digits before its area, if it has one. */
  beforeArea?: string;
  /** The base ends in digits that we do not hold, which may hide an area or a form. */
  isOpen: boolean;
}

const textOf = ({ previous, added, digits }: Step): string =>
  formatDigits(!previous && added ? added.digits : digits.replace(/0+$/, ""));

/** Null for text that is no number of the schedules. */
export function baseOfNumber(grammar: Grammar, text: string): NumberBase | null {
  const given = readNumber(text);
  if (!("digits" in given) || given.table) return null;
  const number = { ...(subjectOfBibliography(given) ?? given), nation: "" };
  const [last] = parseNumber(grammar, number);
  const whole = formatDigits(number.digits);
  if (!last) return { base: whole, placed: whole, isOpen: true };
  const steps = stepsOf(last);
  // Before digits that we do not hold, 01 may be no standard subdivision at all: 560.1766 is not theory.
  const isForm = ({ role, added }: Step, at: number): boolean =>
    role === "form" && !!added && (/^0(9|285)/.test(added.digits) || !steps.slice(at + 1).some(isUnknown));
  const isFacet = (step: Step, at: number): boolean =>
    isForm(step, at) || (!!step.added && !["base", "genre", "form"].includes(step.role));
  const first = steps.findIndex(isFacet);
  if (first < 0) return { base: whole, placed: whole, isOpen: isUnknown(last) };
  const before = (end: number): Step | undefined =>
    steps.slice(0, end).findLast((step) => step.added || isUnknown(step));
  const form = steps.findLastIndex((step, at) => isFacet(step, at) && step.role !== "form") + 1;
  const end = form > 0 ? steps.findIndex((step, at) => at >= form && isForm(step, at)) : first;
  const placed = end < 0 ? whole : textOf(before(end) ?? last);
  // A style is a topic of its own.
  if (steps.some(({ role }) => role === "style")) return { base: placed, placed, isOpen: false };
  // Copyright is 346.0482, and in the United States 346.730482.
  const inner = steps.findLast(({ added }) => added?.tags.has("after-area"))?.added;
  const area = steps.find(({ role, added }) => role === "area" && added);
  const areaLength = (area?.added?.digits.length ?? 0) + (area?.unlisted.length ?? 0);
  return {
    base: inner ? formatDigits(inner.digits) : textOf(before(first) ?? last),
    placed,
    beforeArea: area?.digits.slice(0, -areaLength),
    isOpen: false,
  };
}
