// The suggest/ folder offers near matches for a word that we do not know. near-names.ts finds them, and this file
// tries each in the word's place, so that only those that work are offered. unknown-words.ts lists the words.
import type { Problem } from "../../core/problem.ts";
import { fold } from "../../core/text/fold.ts";
import type { NearMatch } from "./name-list.ts";

/** One text of a request, and what to do if it turns out to be unknown. */
export interface GivenWord<Input> {
  text: string | null | undefined;
  /** The code of the problem that says so. */
  code: `UNKNOWN_${string}` | "NO_PERIOD" | "NOT_A_NUMBER";
  near: (text: string) => NearMatch[];
  replacedBy: (other: string) => Input;
}

const UNKNOWN_WORD = /^(UNKNOWN_|NO_PERIOD$|NOT_A_NUMBER$)/;
const MOST_OFFERED = 3;
const MOST_TRIED = 8;

function didYouMean(matches: readonly NearMatch[]): string {
  const shown = matches.map(({ text, label }) => (label ? `${text} (${label})` : `"${text}"`));
  return `Did you mean ${[shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" or ")}?`;
}

/** The problem with the first few near matches that work. */
export function offering(
  problem: Problem,
  given: string,
  near: readonly NearMatch[],
  works: (text: string) => boolean,
): Problem {
  const tried = new Set([fold(given)]);
  const offered: NearMatch[] = [];
  for (const match of near) {
    if (offered.length === MOST_OFFERED || tried.size > MOST_TRIED) break;
    if (tried.has(fold(match.text)) || offered.some(({ text }) => text === match.label)) continue;
    tried.add(fold(match.text));
    if (works(match.text)) offered.push(match);
  }
  if (!offered[0]) return problem;
  return { ...problem, message: `${problem.message} ${didYouMean(offered)}`, suggestion: offered[0].text };
}

function isAbout({ code, message }: Problem, word: GivenWord<unknown>, text = word.text?.trim()): boolean {
  return code === word.code && !!text && message.toLowerCase().includes(`"${text.toLowerCase()}"`);
}

/** Answers a request, and adds near matches to each problem that is about an unknown word of it. */
export function withNearMatches<Input, Answer extends { problems: Problem[] }>(
  input: Input,
  answer: (input: Input) => Answer,
  wordsOf: () => GivenWord<Input>[],
): Answer {
  const first = answer(input);
  if (!first.problems.some(({ code }) => UNKNOWN_WORD.test(code))) return first;
  const words = wordsOf();
  const problems = first.problems.map((problem) => {
    const word = problem.suggestion ? undefined : words.find((each) => isAbout(problem, each));
    const text = word?.text?.trim();
    if (!word || !text) return problem;
    // A builder stops at its first unknown word, so another may be refused once this one is mended.
    const works = (other: string): boolean =>
      answer(word.replacedBy(other)).problems.every((next) =>
        next.severity === "ERROR"
          ? words.some((each) => each !== word && isAbout(next, each))
          : !isAbout(next, word, other),
      );
    return offering(problem, text, word.near(text), works);
  });
  return { ...first, problems };
}
