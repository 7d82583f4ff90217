// Counts a file of classed records, ready to be stored as a learned layer. It needs no database.

import { isBibliographic } from "../../cataloguing/enrich/enrich.ts";
import { materialOf } from "../../cataloguing/enrich/material.ts";
import { type Misclassed, misclassedIn } from "../../cataloguing/learn/misclassed.ts";
import { type LocalFields, notationsOf } from "../../cataloguing/learn/notations.ts";
import { type KeyedPair, PairFinder } from "../../cataloguing/learn/pairs.ts";
import { Trial, type TrialResult } from "../../cataloguing/learn/trial.ts";
import { workOf } from "../../cataloguing/learn/work.ts";
import { remember } from "../../core/collections.ts";
import { UserError } from "../../core/problem.ts";
import { tidy } from "../../core/text/fold.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { topicKey } from "../../crosswalk/learned/heading-topic.ts";
import type { Source } from "../../formats/files/source.ts";
import type { TemporaryBytes } from "../../formats/files/temporary-bytes.ts";
import type { TableOptions } from "../../formats/tables/table.ts";
import type { Alternatives } from "../../systems/system.ts";
import { idOf, type NumberedEntry, numbered, titleOf } from "../records/records.ts";
import { classedRecords } from "./classed-records.ts";
import { Fingerprints, fingerprintOf } from "./fingerprints.ts";
import { PairCounter } from "./pair-counter.ts";

/** Why a record teaches nothing. */
export const PASSED_OVER = {
  damaged: "damaged",
  unclassed: "with no Dewey number or Bliss classmark that can be read",
  obsolete: "with a number that a later edition of Dewey has given another meaning",
  unheaded: "with no LCSH heading",
  imaginative: "of fiction, poetry or drama, which is not classed by its subject",
  duplicate: "for a work that is already counted",
};
export type PassedOver = keyof typeof PASSED_OVER;

export interface LearnOptions extends TableOptions {
  local: LocalFields;
  alternatives: Alternatives;
  progress: (records: number) => void;
  /** Takes the probable misclassings, a few at a time. */
  report: (records: Misclassed[]) => Promise<void>;
}

export interface Learning {
  read: number;
  counted: number;
  /** How many for each reason, and the place of the first in the file. */
  passedOver: Map<PassedOver, { count: number; first: number }>;
  /** Main headings, by the system that they were counted against. */
  topics: Map<string, number>;
  trials: TrialResult[];
}

const LONGEST_TITLE = 80;
const PIECE = 200_000;

/** Postgres can hold neither a null character nor half of a surrogate pair. */
const shortened = (text: string): string => tidy(text).slice(0, LONGEST_TITLE).toWellFormed();

export function passedOverIn({ passedOver }: Pick<Learning, "passedOver">): string[] {
  return Object.entries(PASSED_OVER).flatMap(([reason, words]) => {
    const { count, first } = passedOver.get(reason as PassedOver) ?? {};
    return count
      ? `${count.toLocaleString("en-US")} ${words} (${count > 1 ? "first " : ""}record ${first})`
      : [];
  });
}

class Learner {
  readonly counter = new PairCounter();
  readonly trial: Trial;
  private readonly finder: PairFinder;
  private readonly seen = new Fingerprints();

  constructor(
    engine: Engine,
    private readonly options: LearnOptions,
  ) {
    this.finder = new PairFinder(engine, options.alternatives);
    this.trial = new Trial(this.finder);
  }

  /** Counts the record, or says why not. */
  take(entry: NumberedEntry): PassedOver | null {
    const { record, number } = entry;
    if (!record) return "damaged";
    if (!isBibliographic(record)) return "unclassed";
    const notations = notationsOf(record, this.options.local);
    if (!notations.dewey && !notations.bliss) return notations.isObsolete ? "obsolete" : "unclassed";
    const headings = this.finder.headingsOf(record);
    const found = this.finder.pairsOf(headings, notations);
    if (found.length === 0) return headings.length === 0 ? "unheaded" : "unclassed";
    const work = workOf(record);
    const isImaginative = materialOf(record).kind === "imaginative work";
    const pairs = isImaginative ? [] : this.notYetCounted(work, headings[0]?.[1].main ?? "", found);
    if (pairs.length === 0 && !isImaginative) return "duplicate";
    // Fiction is tried too, since `enrich` will meet it.
    this.trial.offer(fingerprintOf(work || String(number)), { record, notations, pairs });
    if (pairs.length === 0) return "imaginative";
    const example = { number, id: shortened(idOf(entry)), title: shortened(titleOf(entry)) };
    for (const each of pairs) this.counter.add({ ...each, notation: shortened(each.notation) }, example);
    return null;
  }

  /** A second record of a work counts only in a system that the first lacked. */
  private notYetCounted(work: string, topic: string, pairs: KeyedPair[]): KeyedPair[] {
    if (work === "") return pairs;
    const name = `${work} ${topicKey(topic)}`;
    const isIn = ({ key }: KeyedPair, system: string): boolean => key.split(" ", 2).includes(system);
    const fresh = ["DDC", "BLISS"].filter(
      (system) =>
        pairs.some((pair) => isIn(pair, system)) && this.seen.add(fingerprintOf(`${system} ${name}`)),
    );
    return pairs.filter((pair) => fresh.some((system) => isIn(pair, system)));
  }
}

/** Writes each group to `groups` as a line of JSON. */
export async function learn(
  engine: Engine,
  source: Source,
  groups: TemporaryBytes,
  options: LearnOptions,
): Promise<Learning> {
  const learner = new Learner(engine, options);
  const { counter, trial } = learner;
  const learning: Learning = { read: 0, counted: 0, passedOver: new Map(), topics: new Map(), trials: [] };
  try {
    for await (const batch of numbered(await classedRecords(engine, source, options))) {
      for (const entry of batch) {
        const reason = learner.take(entry);
        if (reason) remember(learning.passedOver, reason, () => ({ count: 0, first: entry.number })).count++;
        else learning.counted++;
        if (entry.fault)
          options.warn(
            `${source.name}, record ${entry.number} at ${entry.position}: ${entry.fault}. It is passed over.`,
          );
      }
      learning.read += batch.length;
      options.progress(learning.read);
      await counter.flush();
    }
    if (learning.counted === 0)
      throw new UserError(
        `${source.name} has no record to learn from${learning.read > 0 ? `: it has ${passedOverIn(learning).join(", and ")}` : ""}. Dewey is read from 082 and Bliss from 084, unless --dewey-field or --bliss-field names another field. Nothing was stored.`,
      );
    let text = "";
    for await (const group of counter.groups()) {
      const [from, to = ""] = group.key.split(" ", 2);
      if (from === "LCSH") learning.topics.set(to, (learning.topics.get(to) ?? 0) + 1);
      trial.teach(group);
      const misclassed = misclassedIn(group);
      if (misclassed.length > 0) await options.report(misclassed);
      text += `${JSON.stringify(group)}\n`;
      if (text.length < PIECE) continue;
      await groups.add(text);
      text = "";
    }
    await groups.add(text);
  } finally {
    await counter.dispose();
  }
  return { ...learning, trials: trial.results(engine, options.alternatives) };
}
