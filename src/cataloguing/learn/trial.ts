// Holds some records out, and tries `enrich` on them with what the rest have taught.

import { type Pair, type PairGroup, pagesOf } from "../../core/learned.ts";
import { type MarcRecord, subfieldValues } from "../../core/marc.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { groupKey } from "../../crosswalk/learned/counts.ts";
import type { Alternatives } from "../../systems/system.ts";
import { Proposer } from "../enrich/proposals.ts";
import { digitsOf, lcshFields } from "../subject-fields.ts";
import type { Notations } from "./notations.ts";
import type { KeyedPair, PairFinder } from "./pairs.ts";

export interface TrialResult {
  system: "DDC" | "BLISS";
  records: number;
  thresholds: { threshold: number; added: number; agreeing: number }[];
}

interface HeldOut {
  record: MarcRecord;
  notations: Notations;
  pairs: KeyedPair[];
}

const THRESHOLDS = [0.95, 0.9, 0.7, 0.6, 0.5];
const LEAST_TO_JUDGE = 20;
const TRUSTED = 0.85;
const MOST_HELD_OUT = 2000;
// What `enrich` reads, apart from the notations that it is to find.
const READ = /^(008|04[35]|0[59]0|1\d\d|245|6\d\d)$/;

export class Trial {
  private readonly heldOut = new Map<number, HeldOut[]>();
  private size = 0;
  /** One work in this many is held out. It doubles as the file goes on, so that the sample comes from all of it. */
  private every = 5;
  private wanted: Set<string> | undefined;
  private readonly taught = new Map<string, Pair[]>();

  constructor(private readonly finder: PairFinder) {}

  /** The records of one work have one fingerprint, so that none is tried on what its twin has taught. */
  offer(fingerprint: number, { record, notations, pairs }: HeldOut): void {
    if (fingerprint % this.every !== 0) return;
    const fields = record.fields.filter(({ tag }) => READ.test(tag));
    // A copy lets go of the piece of the file that the record was read from.
    const text = JSON.stringify(
      { record: { leader: record.leader, fields }, notations, pairs },
      (name, value) => (name === "bytes" || name === "line" ? undefined : value),
    );
    this.heldOut.set(fingerprint, [...(this.heldOut.get(fingerprint) ?? []), JSON.parse(text)]);
    if (++this.size <= MOST_HELD_OUT) return;
    this.every *= 2;
    for (const each of this.heldOut.keys()) if (each % this.every !== 0) this.heldOut.delete(each);
    this.size = this.records().length;
  }

  /** Keeps the group if a record that is held out could use it. */
  teach({ key, pairs }: PairGroup): void {
    this.wanted ??= new Set(
      this.records()
        .flatMap(({ record }) => lcshFields(record).flatMap((field) => this.finder.topicOf(field) ?? []))
        .flatMap(({ main }) => ["DDC", "BLISS"].map((system) => groupKey("LCSH", system, main)))
        .concat(this.records().map(({ notations }) => groupKey("LCC", "DDC", notations.lcNumber ?? ""))),
    );
    if (this.wanted.has(key)) this.taught.set(key, structuredClone(pairs));
  }

  results(engine: Engine, alternatives: Alternatives): TrialResult[] {
    const records = this.records();
    for (const { key, pair } of records.flatMap(({ pairs }) => pairs)) {
      const own = this.taught.get(key)?.filter(({ from }) => from === pair.from);
      const same = (each: Pair): boolean =>
        each.to === pair.to && each.beforeArea === pair.beforeArea && each.placed === pair.placed;
      const counted = own?.find(same) ?? own?.find(({ to }) => to === "");
      if (counted) counted.records--;
    }
    const groups = [...this.taught].map(
      ([key, pairs]) => [key, JSON.stringify(pairs.filter((pair) => pair.records > 0))] as const,
    );
    const proposer = new Proposer(
      engine.withLearned([{ name: "trial", pages: pagesOf(groups) }]),
      alternatives,
    );
    const tried = records.map(({ record, notations }) => ({
      ...notations,
      proposals: proposer.propose(record, () => false),
    }));
    const systems = [
      ["DDC", "082", "dewey", (text: string) => digitsOf(text).slice(0, 3)],
      ["BLISS", "084", "bliss", (text: string) => this.finder.blissBase(text)?.base],
    ] as const;
    return systems.flatMap(([system, tag, own, classOf]) => {
      const outcomes = tried.flatMap((each) => {
        const [given, proposal] = [each[own], each.proposals.find(({ field }) => field.tag === tag)];
        const text = (proposal && subfieldValues(proposal.field, "a")[0]) ?? "";
        return given
          ? { confidence: proposal?.confidence ?? 0, agrees: classOf(text) === classOf(given) }
          : [];
      });
      const thresholds = THRESHOLDS.map((threshold) => {
        const added = outcomes.filter(({ confidence }) => confidence >= threshold);
        return { threshold, added: added.length, agreeing: added.filter(({ agrees }) => agrees).length };
      });
      return outcomes.length > 0 ? { system, records: outcomes.length, thresholds } : [];
    });
  }

  private records(): HeldOut[] {
    return [...this.heldOut.values()].flat();
  }
}

/** The lowest threshold at which enough was added to judge, and at which it and every higher one could be trusted. */
export function trustedThreshold({ thresholds }: TrialResult): number | "none" | "too few" {
  const judged = thresholds.filter(({ added }) => added >= LEAST_TO_JUDGE);
  const failing = judged.findIndex(({ added, agreeing }) => agreeing < added * TRUSTED);
  return (
    judged.slice(0, failing < 0 ? undefined : failing).at(-1)?.threshold ?? (judged[0] ? "none" : "too few")
  );
}
