// The learned/ folder answers from a library's own records. counts.ts finds the pairs for a topic, vote.ts
// chooses among them, and matches.ts has the rules add the place, period and form to the choice.

import { type LearnedLayer, type Pair, pairsIn } from "../../core/learned.ts";
import type { System } from "../../core/reading.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import { spaced } from "../../systems/bliss/classmark.ts";
import { topicKey } from "./heading-topic.ts";

export interface CountedPair extends Pair {
  /** The key of `from`. */
  topic: string;
  layer: string;
}

/** `text` is a main heading or a base. */
export function groupKey(from: System, to: System, text: string): string {
  return `${from} ${to} ${from === "LCSH" ? topicKey(text) : text}`;
}

/** Every learned layer as one. Their counts add up. */
export class LearnedCounts {
  private readonly recent = new RecentCache<CountedPair[]>();

  constructor(readonly layers: readonly LearnedLayer[] = []) {}

  get isEmpty(): boolean {
    return this.layers.length === 0;
  }

  hasClassmark(text: string): boolean {
    const letters = !this.isEmpty && /^([A-Z]+)[A-Z\d]*$/.exec(text.replaceAll(" ", ""))?.[1];
    return (
      !!letters && ["LCSH", "DDC"].some((to) => this.pairs(groupKey("BLISS", to, spaced(letters))).length > 0)
    );
  }

  pairs(key: string): CountedPair[] {
    return this.recent.get(key, () =>
      this.layers.flatMap((layer) =>
        pairsIn(layer, key).map((pair) => ({ ...pair, topic: topicKey(pair.from), layer: layer.name })),
      ),
    );
  }
}
