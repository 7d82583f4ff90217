import type { Concept, ConceptRef, Facet } from "./concept.ts";
import type { LearnedEvidence } from "./learned.ts";
import type { MarcField } from "./marc.ts";
import { type Problem, Refusal } from "./problem.ts";
import type { Span } from "./time/span.ts";
import type { Relation } from "./time/span-relation.ts";

/** The id of a classification system, as in systems/registry.ts. */
export type System = string;

/** The most characters in a text that is read. It is several times the longest heading in LCSH. */
export const LONGEST_TEXT = 1000;

/** One part of a notation or heading, such as the digits for its place. */
export interface Component {
  text: string;
  facet: Facet;
  label: string;
  concept: Concept | null;
  rule: string | null;
  /** The MARC subfield code of a part of a heading. */
  subfield?: string;
}

/** One way to understand a classmark, a Dewey number or a heading. */
export interface Reading {
  system: System;
  text: string;
  ref: ConceptRef | null;
  caption: string;
  sortKey: string;
  components: Component[];
  span: Span | null;
  /** The place that the subject belongs to, by its name in the gazetteer where it has one. */
  place: string | null;
  /** The fields that record it in a bibliographic record. */
  marc: () => MarcField[];
}

export interface Analysis {
  readings: Reading[];
  problems: Problem[];
}

/** A concept that the schedule does not list but its rules allow, and the reading that it is made from. */
export interface Synthesized {
  concept: Concept;
  reading: Reading;
}

/** A counterpart in another system, and how it stands to the source. */
export interface Match {
  target: Reading;
  relation: Relation;
  /** The facets of the source that the target leaves out or widens. */
  lost: Facet[];
  explanation: string;
  /** It covers only part of the source. Leaving out up to a tenth of a period does not count. */
  narrows?: boolean;
  /** It is the period to assign, or one of two. */
  assigned?: boolean;
  /** What the library's own records say of it. */
  learned?: LearnedEvidence;
}

/** The place, period and form of a subject whose topic is unknown, for a cataloguer to add to a base. */
export interface NotationToAdd {
  system: System;
  text: string;
  facets: Facet[];
  explanation: string;
}

/** Each component with its place in the notation, not counting spaces or Dewey's point. */
export function positioned({ components, system }: Reading): (Component & { position: number })[] {
  let end = 0;
  return components.map((component) => {
    const position = end;
    end += component.text.replace(system === "DDC" ? "." : / /g, "").length;
    return { ...component, position };
  });
}

/** The sort key of the best reading, or why there is none. */
export function sortKeyIn({ readings, problems }: Analysis): string | Problem {
  return readings[0]?.sortKey ?? (problems[0] as Problem);
}

export function refusal(...problems: Problem[]): Analysis {
  return { readings: [], problems };
}

/** Runs a builder, and turns a refusal that it throws into an answer. */
export function unlessRefused(build: () => Analysis): Analysis {
  try {
    return build();
  } catch (fault) {
    if (fault instanceof Refusal) return refusal(fault.problem);
    throw fault;
  }
}
