import type { Arrangement } from "../grammar/arrangement.ts";
import type { CodeFormat } from "../grammar/rule.ts";
import {
  classStep,
  codeStep,
  insertionPointsAfter,
  isAllowed,
  type Step,
  sameMeaning,
  stepsOf,
} from "../grammar/step.ts";

// Codes can be split in many ways, so the search is bounded.
const MOST_STEPS = 4000;
const MOST_READINGS = 200;

export interface Parse {
  /** The last steps of the derivations that get furthest, in the order found. */
  found: Step[];
  /** Whether they account for every character. */
  whole: boolean;
  cutShort: boolean;
}

function codeLengths({ shortest, longest, usual, alphabet }: CodeFormat, mark: string, at: number): number[] {
  const lengths: number[] = [];
  for (let length = 1; length <= longest && at + length <= mark.length; length++) {
    if (!alphabet.includes(mark.charAt(at + length - 1))) break;
    if (length === usual) lengths.unshift(length);
    else if (length >= shortest) lengths.push(length);
  }
  return lengths;
}

/** Every derivation of the mark, or of its longest beginning that has one. */
export function derive(arrangement: Arrangement, mark: string, irregular: boolean): Parse {
  let found: Step[] = [];
  let budget = MOST_STEPS;
  const visit = (last: Step | null): void => {
    const at = last?.end ?? 0;
    if (last && (!last.rule.continues || (irregular && at === mark.length))) {
      const furthest = found[0]?.end ?? 0;
      if (at > furthest) found = [last];
      else if (at === furthest && found.length < MOST_READINGS) found.push(last);
    }
    if (at === mark.length || budget-- <= 0) return;
    for (const point of insertionPointsAfter(arrangement, last)) {
      for (const option of point.addOptions.near(mark, at)) {
        if (!mark.startsWith(option.text, at)) continue;
        if (!irregular && (option.variant || option.rule.standing === "fallback")) continue;
        if (isAllowed(option.rule, option, point)) visit(classStep(arrangement, option, point, last));
      }
      for (const rule of point.addOptions.codes) {
        if (!last || !rule.code || !isAllowed(rule, null, point)) continue;
        for (const length of codeLengths(rule.code, mark, at)) {
          visit(codeStep(arrangement, rule, mark.slice(at, at + length), point, last));
        }
      }
    }
  };
  visit(null);
  return { found, whole: found[0]?.end === mark.length, cutShort: budget < 0 };
}

/** Whether `split` spells out in several steps a class that `other` adds in one. The single step is kept. */
function isShadowed(arrangement: Arrangement, split: Step[], other: Step[]): boolean {
  return other.some(({ added: longer, end, text }) => {
    const shorter = split.find((step) => step.end - step.text.length === end - text.length && step.end < end);
    if (!longer || !shorter?.added || !shorter.host || !split.some((step) => step.end === end)) return false;
    return shorter.variant || arrangement.markOf(longer).startsWith(arrangement.markOf(shorter.added));
  });
}

/** The outline of the main classes gives way to a schedule that a library has imported. */
function isFromOutline({ added, rule }: Step): boolean {
  return rule.standing === "second choice" && !!added?.tags.has("outline");
}

function distinct(arrangement: Arrangement, all: Step[]): Step[] {
  if (all.length < 2) return all;
  const found = all.every(isFromOutline) ? all : all.filter((step) => !isFromOutline(step));
  const meanings = found.filter(
    (each, index) => found.findIndex((other) => sameMeaning(each, other)) === index,
  );
  if (meanings.length < 2) return meanings;
  const lists = meanings.map(stepsOf);
  const kept = meanings.filter(
    (_, index) => !lists.some((other) => isShadowed(arrangement, lists[index] ?? [], other)),
  );
  return kept.length > 0 ? kept : meanings;
}

/** The distinct meanings of a mark. Printed variants count only where they collide with nothing. */
export function parseMark(arrangement: Arrangement, mark: string): Parse {
  const regular = derive(arrangement, mark, false);
  const lenient = regular.whole ? regular : derive(arrangement, mark, true);
  const best = lenient.whole ? lenient : regular;
  return { found: distinct(arrangement, best.found), whole: best.whole, cutShort: best.cutShort };
}
