// What one heading or Dewey number of a record says. `enrich` weighs these, and `check` looks for clashes.

import type { MarcField } from "../core/marc.ts";
import type { Problem } from "../core/problem.ts";
import type { Match } from "../core/reading.ts";
import { RecentCache } from "../core/recent-cache.ts";
import type { Subject } from "../core/subject.ts";
import { crosswalkFrom, readSource, type SourceSubject } from "../crosswalk/crosswalk.ts";
import type { Engine } from "../crosswalk/engine.ts";
import type { Alternative } from "../systems/bliss/alternatives.ts";
import { areaCodesOf } from "./enrich/coded-place.ts";
import { headingText } from "./subject-fields.ts";

export type Target = "BLISS" | "DDC";

export interface Counterpart
  extends Pick<Match, "relation" | "lost" | "explanation" | "narrows" | "learned"> {
  text: string;
  /** Why the notation may be wrong even if the subject is right. */
  doubt: Problem | undefined;
}

/** A change that the rest of the record calls for. The name is its key in a cache. */
export interface Adjustment {
  name: string;
  /** A sentence for the report. */
  says?: string;
  apply: (subject: Subject) => Subject;
}

const DOUBTS = [
  "PROVISIONAL_NOTATION",
  "AMBIGUOUS_CLASSMARK",
  "AMBIGUOUS_NUMBER",
  "UNKNOWN_BASE",
  "PLACE_IS_LOCATION",
  "LOCAL_PREFIX",
  "OLDER_NOTATION",
];
const ART_PATTERNS = ["fine", "decorative", "architecture"];

export class Evidence {
  /** As a message quotes it. */
  readonly text: string;
  readonly read: SourceSubject;
  readonly areaCodes: string[];
  private readonly counterparts = new Map<string, Counterpart | null>();

  constructor(
    private readonly engine: Engine,
    private readonly alternatives: readonly Alternative[],
    given: string,
    from: "DDC" | "LCSH",
  ) {
    this.read = readSource(engine, given, { from, alternatives });
    this.text = this.read.source?.text ?? given;
    this.areaCodes = this.codes();
  }

  get topic(): string | undefined {
    return this.read.subject?.topics[0]?.name;
  }

  get place(): string | null {
    return this.read.subject?.place ?? null;
  }

  /** Worked out when first asked for, since most headings of a record only vote. */
  into(system: Target, adjustments: readonly Adjustment[] = []): Counterpart | null {
    const key = system + adjustments.map(({ name }) => name).join();
    if (!this.counterparts.has(key)) this.counterparts.set(key, this.translate(system, adjustments));
    return this.counterparts.get(key) ?? null;
  }

  private translate(system: Target, adjustments: readonly Adjustment[]): Counterpart | null {
    const { read, alternatives } = this;
    if (!read.subject) return null;
    const subject = adjustments.reduce((each, { apply }) => apply(each), read.subject);
    const { matches, problems } = crosswalkFrom(
      this.engine,
      { ...read, subject },
      { to: [system], alternatives },
    );
    // A record gets one number, so half of a pair will not do.
    const best = matches.find(({ narrows }) => !narrows);
    if (!best) return null;
    const { target, relation, lost, explanation, narrows, learned } = best;
    const doubt = problems.find(({ code }) => DOUBTS.includes(code));
    return { text: target.text, relation, lost, explanation, narrows, learned, doubt };
  }

  private codes(): string[] {
    const { source, subject } = this.read;
    if (source?.system !== "LCSH") return [];
    const { lcsh, gazetteer } = this.engine;
    const topic = subject?.topics[0];
    const isArt = topic && ART_PATTERNS.includes(lcsh.lexicon.write(topic)?.pattern ?? "");
    return areaCodesOf(lcsh.headingOf(source), (isArt && subject?.place) || null, gazetteer);
  }
}

/** Reads each heading and number once, since a file of records repeats them. */
export class EvidenceReader {
  private readonly headings = new RecentCache<Evidence>();
  private readonly numbers = new RecentCache<Evidence>();

  constructor(
    readonly engine: Engine,
    private readonly alternatives: readonly Alternative[] = [],
  ) {}

  heading(field: MarcField): Evidence {
    return this.headings.get(headingText(field), (text) => this.read(text, "LCSH"));
  }

  number(number: string): Evidence {
    return this.numbers.get(number, (text) => this.read(text, "DDC"));
  }

  private read(text: string, from: "DDC" | "LCSH"): Evidence {
    return new Evidence(this.engine, this.alternatives, text, from);
  }
}
