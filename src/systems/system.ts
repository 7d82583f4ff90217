// The classification systems, each in a folder of its own. All of them implement the interface below,
// and registry.ts lists them. No system imports another: they meet only in the Subject of core/.
import type { Schedule } from "../core/concept.ts";
import type { MarcField, MarcRecord } from "../core/marc.ts";
import type { Gazetteer } from "../core/place/gazetteer.ts";
import type { Problem } from "../core/problem.ts";
import type { Analysis, NotationToAdd, Reading, Synthesized } from "../core/reading.ts";
import type { Subject } from "../core/subject.ts";
import type { NamedPeriods } from "../core/time/names/named-periods.ts";
import type { LocalPeriods, Period, PeriodEntry, PeriodFinding } from "../core/time/period.ts";
import type { Span } from "../core/time/span.ts";
import type { Alternative } from "./bliss/alternatives.ts";

/** The choices that a library has made where a schedule leaves them open. Only Bliss has any. */
export type Alternatives = readonly Alternative[];

/** What a system is compiled from. */
export interface SystemData {
  schedule: Pick<Schedule, "concepts" | "instructions">;
  gazetteer: Gazetteer;
  periods: NamedPeriods;
}

/** How a system expresses time. */
export interface SystemPeriods {
  /** The time in one of the system's own notations or headings. */
  find(text: string, alternatives: Alternatives): PeriodFinding;
  /** The periods that need no place or subject, among which to look for this one. */
  general(period: Period, alternatives: Alternatives): readonly PeriodEntry[];
  /** Those of `general` that share a year with the span, for a system whose whole table is slow to make. */
  generalDuring?(span: Span, alternatives: Alternatives): readonly PeriodEntry[];
  /** Those that have a name, as `periodName` folds it. */
  named?(name: string, alternatives: Alternatives): PeriodEntry[];
  /** Whether a general period may be assigned together with its neighbour. */
  pairs?(entry: PeriodEntry): boolean;
  /** The periods of the place's own history. */
  local?(period: Period, alternatives: Alternatives): LocalPeriods;
  /** A heading that the library has imported for the period's place. It comes first among the matches. */
  imported?(period: Period): PeriodEntry[];
  /** The years of every period that a record may be classed under, where those are more than the general ones. */
  searchable?(): Span[];
}

export interface ClassificationSystem {
  readonly periods: SystemPeriods;
  /** Whether text of no stated system is this system's. */
  recognizes(text: string, alternatives: Alternatives): boolean;
  /** Takes a notation or heading apart. */
  read(text: string, alternatives: Alternatives): Analysis;
  /** The subject of a reading, then any other subjects that are classed there. `problems` come from `read`. */
  subjectsOf(reading: Reading, problems?: readonly Problem[]): Subject[];
  /** The notations or headings for a subject. None when the system lacks its topic. */
  write(subject: Subject, alternatives: Alternatives): Analysis;
  /** For a topic that the system lacks: the notation of the other facets, where that is the same for most topics. */
  writeWithoutTopic?(subject: Subject): NotationToAdd | null;
  /** Sorts into shelf order by plain comparison. */
  sortKey(text: string): string | Problem;
  /** The concept of a notation that is not listed but that the rules allow, by its key. */
  synthesize(key: string): Synthesized | null;
  /** The key of a notation as a person types it. Null if it is none. */
  keyOf?(notation: string): string | null;
  /** Reads a notation of the preferred arrangement, and gives it in the library's. */
  rearrange?(text: string, alternatives: Alternatives): Analysis;
  /** What the notations within this one start with, where that is not its text. */
  searchPrefix?(text: string): string;
}

/** What the registry holds for a system. It needs no schedule, so it can be used before one is loaded. */
export interface SystemDefinition<Id extends string = string> {
  /** As in the schema's enum. In lower case, it is the id of its scheme and its folder of schedules. */
  readonly id: Id;
  /** For messages. */
  readonly name: string;
  /** A system of headings has no shelf order, and takes any text that no other recognizes. */
  readonly kind: "notation" | "headings";
  /** Whether the notation of a narrower period begins with that of a wider one. */
  readonly expressive: boolean;
  /** The fields of a bibliographic record that hold its notations or headings. A reading's `marc` writes them. */
  marcFields(record: MarcRecord): MarcField[];
  compile(data: SystemData): ClassificationSystem;
}
