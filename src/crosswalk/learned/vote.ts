import { compareText, groupBy } from "../../core/collections.ts";
import type { LearnedEvidence, Pair } from "../../core/learned.ts";
import type { System } from "../../core/reading.ts";
import { formatDigits } from "../../systems/ddc/number.ts";
import { ANY_PLACE } from "./heading-topic.ts";

/** A base or heading, and the records that have it or one within it. */
export interface Vote<P extends Pair = Pair> {
  base: string;
  records: number;
  pairs: P[];
}

export const recordsIn = (pairs: readonly Pair[]): number =>
  pairs.reduce((sum, { records }) => sum + records, 0);

/** The shares from which records are taken to be sure of a base and to agree on it, and below which they differ. */
export const SHARE = { sure: 0.85, agree: 0.65, differ: 0.4 };

/** How likely the next record is to agree. Two of two is less sure than twenty of twenty. */
export const shareOf = ({ records, total }: Pick<LearnedEvidence, "records" | "total">): number =>
  records / (total + 1);

/** A base and those that hold it, widest first. A shorter Bliss classmark need not hold a longer one. */
export function levelsOf(system: System, base: string): string[] {
  if (system === "DDC") {
    const digits = base.replace(".", "");
    return [...digits]
      .flatMap((digit, at) => (at === 2 || (at > 2 && digit !== "0") ? digits.slice(0, at + 1) : []))
      .map(formatDigits);
  }
  if (system !== "LCSH") return [base];
  const levels = base.split("--").map((_, at, parts) => parts.slice(0, at + 1).join("--"));
  return levels[0] === ANY_PLACE && levels.length > 1 ? levels.slice(1) : levels;
}

/**
 * The records vote for a Dewey section or a main heading, most votes first. Each is then carried as far as
 * more than half of its records go: 624.2, 624.25 and 624.21 give 624.2.
 */
export function votesOf<P extends Pair>(system: System, pairs: readonly P[]): Vote<P>[] {
  const levels = new Map(pairs.map((pair) => [pair, levelsOf(system, pair.to)]));
  const at = (some: readonly P[], depth: number): Vote<P>[] =>
    [...groupBy(some, (pair) => levels.get(pair)?.[depth] ?? "")]
      .filter(([base]) => base !== "")
      .map(([base, own]) => ({ base, records: recordsIn(own), pairs: own }))
      .sort((one, other) => other.records - one.records || compareText(one.base, other.base));
  return at(pairs, 0).map((section) => {
    let vote = section;
    for (let depth = 1; ; depth++) {
      const [next] = at(vote.pairs, depth);
      if (!next || next.records * 2 <= section.records) return vote;
      vote = next;
    }
  });
}
