import { type Concept, prefLabel, type Schedule } from "../subject/concept.ts";
import type { PeriodEntry } from "../subject/period.ts";
import { error } from "../subject/problem.ts";
import { type Analysis, type Reading, refusal } from "../subject/reading.ts";

function readingOf(concept: Concept): Reading {
  const [digits = ""] = concept.notations;
  const [text, label] = [`T1--${digits}`, prefLabel(concept)];
  const components = [{ text: digits, facet: "PERIOD" as const, label, concept, rule: null }];
  return {
    system: "DDC",
    text,
    ref: concept,
    caption: label,
    sortKey: text,
    components,
    span: concept.span,
    place: null,
  };
}

/** Reads the historical periods of Table 1. */
export class Ddc {
  readonly periodTable: PeriodEntry[];

  constructor({ concepts }: Pick<Schedule, "concepts">) {
    this.periodTable = concepts
      .filter(({ span }) => span)
      .map((concept) => ({ span: concept.span, reading: readingOf(concept) }));
  }

  recognizes(text: string): boolean {
    return /^\s*(T1\s*[-–—]|\d{3}['/]?\.\d)/i.test(text);
  }

  read(text: string): Analysis {
    const digits = /^\s*T1\s*[-–—]+([\d ]+)$/i.exec(text)?.[1]?.replaceAll(" ", "");
    const entry = this.periodTable.find(({ reading }) => reading.text === `T1--${digits}`);
    return entry
      ? { readings: [entry.reading], problems: [] }
      : refusal(error("UNKNOWN_NUMBER", `"${text}" is not a period of Table 1.`));
  }
}
