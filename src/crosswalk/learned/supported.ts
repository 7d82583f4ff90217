// The pairs that enough of a library's records bear out to be published as mappings.

import { groupBy } from "../../core/collections.ts";
import { keysIn, type LearnedEvidence } from "../../core/learned.ts";
import type { Match, Reading } from "../../core/reading.ts";
import type { Engine } from "../engine.ts";
import { ANY_PLACE } from "./heading-topic.ts";
import { recordsIn, SHARE, shareOf } from "./vote.ts";

export interface SupportedPair {
  source: Reading;
  match: Match;
  learned: LearnedEvidence;
  confidence: number;
}

const LEAST_RECORDS = 3;
// A class has many headings, so only the way from a heading to its class is a mapping.
const DIRECTIONS = /^(LCSH|DDC) (DDC|BLISS) /;

/** The key of each group that may hold such a pair, once. */
export function* publishedKeys({ learned }: Engine): Generator<string> {
  const seen = new Set<string>();
  for (const page of learned.layers.flatMap(({ pages }) => pages))
    for (const key of keysIn(page).filter((each) => DIRECTIONS.test(each) && !seen.has(each))) {
      if (learned.layers.length > 1) seen.add(key);
      yield key;
    }
}

/** They are what a crosswalk answers, so a mapping that the library has stated outranks them here too. */
export function supportedPairs(engine: Engine, key: string): SupportedPair[] {
  const [, from, to = ""] = DIRECTIONS.exec(key) ?? [];
  return [...groupBy(engine.learned.pairs(key), ({ topic }) => topic).values()].flatMap((pairs) => {
    const text = pairs[0]?.from ?? "";
    if (recordsIn(pairs) < LEAST_RECORDS || text.startsWith(ANY_PLACE)) return [];
    const { source, matches } = engine.crosswalk(text, { from, to: [to] });
    const [match] = matches;
    const learned = match?.learned;
    if (!source || !learned || learned.records < LEAST_RECORDS) return [];
    const confidence = Math.round(100 * shareOf(learned)) / 100;
    return confidence >= SHARE.agree ? { source, match, learned, confidence } : [];
  });
}
