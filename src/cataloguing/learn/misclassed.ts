import { groupBy } from "../../core/collections.ts";
import type { Example, PairGroup } from "../../core/learned.ts";
import { topicKey } from "../../crosswalk/learned/heading-topic.ts";
import { recordsIn, votesOf } from "../../crosswalk/learned/vote.ts";
import { covers } from "../subject-fields.ts";

/** A record whose notation is at odds with those of the others on its topic. */
export interface Misclassed extends Example {
  topic: string;
  /** What most of the others have. */
  usual: string;
  records: number;
  total: number;
}

const LEAST_AGREEING = 4;
const LEAST_SHARE = 0.75;
// More records than this in one other class are a practice, and no slip.
const MOST_ODD = 3;

function isNear(system: string, one: string, other: string): boolean {
  return system === "DDC" ? covers(one, other) || covers(other, one) : one.slice(0, 2) === other.slice(0, 2);
}

export function misclassedIn({ key, pairs, examples }: PairGroup): Misclassed[] {
  const [from, system = ""] = key.split(" ", 2);
  if (from !== "LCSH" || recordsIn(pairs) <= LEAST_AGREEING) return [];
  return [...groupBy(pairs, (pair) => topicKey(pair.from)).values()].flatMap((own) => {
    const [usual, ...others] = votesOf(system, own);
    const total = recordsIn(own);
    const records = total - recordsIn(others.flatMap((vote) => vote.pairs));
    if (!usual || usual.records < LEAST_AGREEING || records < total * LEAST_SHARE) return [];
    return others
      .filter((vote) => vote.records <= MOST_ODD && !isNear(system, vote.base, usual.base))
      .flatMap((vote) => vote.pairs)
      .flatMap((pair) =>
        (examples[pairs.indexOf(pair)] ?? []).map((example) => ({
          ...example,
          topic: pair.from,
          usual: usual.base,
          records: usual.records,
          total,
        })),
      );
  });
}
