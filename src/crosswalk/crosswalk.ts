import { distinctProblems, type Problem } from "../core/problem.ts";
import type { Match, NotationToAdd, Reading, System } from "../core/reading.ts";
import type { Subject } from "../core/subject.ts";
import { baseOfClassmark } from "../systems/bliss/read/base.ts";
import type { ReadOptions, Systems } from "../systems/systems.ts";
import { type ImportedHeadings, withImportedHeading } from "./imported-headings.ts";
import { tallyFor } from "./learned/tally.ts";
import { type MappedSystems, type Origin, writeSubject } from "./write-subject.ts";

export interface CrosswalkOptions extends Pick<ReadOptions, "alternatives"> {
  from?: System | null;
  to?: readonly System[] | null;
  /** What an imported LCSH says of headings that we do not list. */
  imported?: ImportedHeadings;
}

export interface Crosswalk {
  source: Reading | null;
  matches: Match[];
  /** For each system that has no match. */
  toAdd: NotationToAdd[];
  problems: Problem[];
}

/** The text to translate, as its best reading and that reading's Subject. */
export interface SourceSubject {
  source: Reading | null;
  /** Null when the text cannot be read. */
  subject: Subject | null;
  /** The base of a Bliss classmark, with any characters that we cannot read. Only learned pairs need it. */
  base?: () => string | undefined;
  problems: Problem[];
}

export function readSource(
  engine: Systems,
  text: string,
  { from, alternatives, imported }: CrosswalkOptions,
): SourceSubject {
  const analysis = engine.analyze(text, { system: from, alternatives });
  const { readings, problems } = analysis;
  const [source = null] = readings;
  const own = source && (engine.system(source.system).subjectsOf(source, problems)[0] ?? null);
  const subject = source && own && imported ? withImportedHeading(engine.lcsh, source, own, imported) : own;
  const base = source?.system === "BLISS" ? () => baseOfClassmark(text, analysis)?.base : undefined;
  return { source, subject, base, problems: [...problems, ...(subject?.problems ?? [])] };
}

export function crosswalkFrom(
  engine: MappedSystems,
  { source, subject, base, problems }: SourceSubject,
  options: CrosswalkOptions,
): Crosswalk {
  if (!source || !subject) return { source, matches: [], toAdd: [], problems: [...problems] };
  const to = options.to ?? engine.ids.filter((id) => id !== source.system);
  const origin: Origin = engine.learned.isEmpty
    ? source
    : {
        text: source.text,
        ref: source.ref,
        components: source.components,
        tally: (system) => tallyFor(engine, source, subject, system, base?.()),
      };
  const written = writeSubject(engine, origin, subject, to, options.alternatives ?? []);
  const { matches, toAdd } = written;
  return { source, matches, toAdd, problems: distinctProblems([...problems, ...written.problems]) };
}
