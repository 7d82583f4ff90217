import type { Gazetteer } from "../core/place/gazetteer.ts";
import type { Analysis, Match, Reading } from "../core/reading.ts";
import type { Subject } from "../core/subject.ts";
import type { Alternatives, ClassificationSystem } from "../systems/system.ts";
import { type Comparison, compare } from "./compare.ts";

/** Converts between one system's text and a Subject, under one library's alternatives. */
export interface Translator {
  subjectsOf: (reading: Reading) => Subject[];
  write: (subject: Subject) => Analysis;
}

export function translatorOf(system: ClassificationSystem, alternatives: Alternatives): Translator {
  return {
    subjectsOf: (reading) => system.subjectsOf(reading),
    write: (subject) => system.write(subject, alternatives),
  };
}

export interface ComparedReading extends Comparison {
  target: Reading;
}

export function compareReading(
  subject: Subject,
  target: Reading,
  translator: Translator,
  gazetteer: Gazetteer,
): ComparedReading {
  const { relation, lost, reasons, narrows } = compare(subject, translator.subjectsOf(target), gazetteer);
  return { target, relation, lost, reasons, narrows };
}

export const KEEPS_ALL = "It keeps every facet of the source.";

export function asMatch({ target, relation, lost, reasons, narrows }: ComparedReading): Match {
  return {
    target,
    relation,
    lost,
    narrows,
    explanation: reasons.join(" ") || KEEPS_ALL,
  };
}

export function comparedMatch(
  subject: Subject,
  target: Reading,
  translator: Translator,
  gazetteer: Gazetteer,
): Match {
  return asMatch(compareReading(subject, target, translator, gazetteer));
}
