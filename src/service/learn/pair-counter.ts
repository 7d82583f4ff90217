// A catalogue can have more pairs than fit in memory. They are dealt by key into piles on disk, and each pile is then counted alone.

import { crc32 } from "node:zlib";
import type { KeyedPair } from "../../cataloguing/learn/pairs.ts";
import { compareText, groupBy, remember } from "../../core/collections.ts";
import type { Example, Pair, PairGroup } from "../../core/learned.ts";
import { recordsIn } from "../../crosswalk/learned/vote.ts";
import { TemporaryBytes } from "../../formats/files/temporary-bytes.ts";

const PILES = 64;
const LINES_A_PIECE = 250;
const EXAMPLES_A_PAIR = 3;
// The rarest pairs of a topic never win a vote, so only their number is kept.
const PAIRS_A_TOPIC = 50;

interface Counted {
  pair: Pair;
  examples: Example[];
}

function groupOf(key: string, counted: Counted[]): PairGroup {
  const sorted = counted.sort((one, other) => other.pair.records - one.pair.records);
  const kept = [...groupBy(sorted, ({ pair }) => pair.from)].flatMap(([from, own]) => {
    const records = recordsIn(own.slice(PAIRS_A_TOPIC).map(({ pair }) => pair));
    const rest = records > 0 ? [{ pair: { from, to: "", records }, examples: [] }] : [];
    return [...own.slice(0, PAIRS_A_TOPIC), ...rest];
  });
  return { key, pairs: kept.map(({ pair }) => pair), examples: kept.map(({ examples }) => examples) };
}

export class PairCounter {
  private readonly piles = Array.from({ length: PILES }, () => ({
    lines: [] as string[],
    stored: new TemporaryBytes(),
  }));

  add({ key, pair, notation }: KeyedPair, record: Omit<Example, "notation">): void {
    const line = `${key}\t${JSON.stringify(pair)}\t${JSON.stringify({ ...record, notation })}`;
    this.piles[crc32(key) % PILES]?.lines.push(line);
  }

  /** Sets aside what has been added, once there is enough of it. */
  async flush(least = LINES_A_PIECE): Promise<void> {
    for (const { lines, stored } of this.piles)
      if (lines.length >= least) await stored.add(lines.splice(0).join("\n"));
  }

  async *groups(): AsyncGenerator<PairGroup> {
    await this.flush(1);
    for (const { stored } of this.piles) {
      const groups = new Map<string, Map<string, Counted>>();
      for await (const piece of stored.read())
        for (const line of piece.toString().split("\n")) {
          const [key = "", pair = "", example = ""] = line.split("\t");
          const counted = remember(
            remember(groups, key, () => new Map()),
            pair,
            (): Counted => ({ pair: { ...JSON.parse(pair), records: 0 }, examples: [] }),
          );
          if (counted.pair.records++ < EXAMPLES_A_PAIR) counted.examples.push(JSON.parse(example));
        }
      for (const key of [...groups.keys()].sort(compareText))
        yield groupOf(key, [...(groups.get(key)?.values() ?? [])]);
    }
  }

  async dispose(): Promise<void> {
    await Promise.all(this.piles.map(({ stored }) => stored.dispose()));
  }
}
