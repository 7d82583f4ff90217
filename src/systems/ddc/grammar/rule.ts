import type { AddInstruction } from "../../../core/concept.ts";
import { readSelector, type Selector } from "../../../core/selector.ts";

/** The part that an added notation plays in the number. */
export type StepRole =
  "base" | "genre" | "area" | "second area" | "location" | "period" | "style" | "archaeology" | "form";

/** One add instruction. The reader and the builder both follow it. See docs/schedules.md. */
export interface Rule {
  /** `own` selects the periods and styles that the schedule lists under the base or the area. */
  classes: Selector | "own" | null;
  /** Digits that we hold no table for. */
  skip: RegExp | null;
  role: StepRole;
  /** The start of the class's notation that is dropped. `indicator` is written in its place. */
  following: string;
  indicator: string;
  /** Written in place of the class's notation. */
  as: string | null;
  /** Its first zero is repeated where the number takes more than one. */
  zero: boolean;
  /** How many zeros begin a standard subdivision of the result. */
  zeros: number;
  /**
   * The positions at which it applies. A position is a name, such as `forms`, that links rules: a rule can
   * follow a step that `opens` one of these.
   */
  to: string[];
  opens: string[];
  /** It applies only directly after one of these classes. */
  after: Selector | null;
  /** The reader follows it, and the builder does not. */
  readOnly: boolean;
  /** False for a variant that is found in records but is against the rules. Reading one gives a warning. */
  regular: boolean;
  /** The reader reaches the same digits by other rules. */
  buildOnly: boolean;
  /** Conditions on the request: `area`, `short` or `national`. */
  if: string[];
  unless: string[];
  /** The digits of a form that is added in preference to this rule, although its own rule comes later. */
  yields: string | null;
  /** The table of preference that the rule stands in. */
  table: string | null;
  /** Why nothing can follow. */
  ends: string | null;
  /**
   * It comes from the add note of one class, and so goes before the general rules. A number of the schedules
   * that it adds loses its final zeros, and brings its own standard subdivisions.
   */
  noted: boolean;
  explanation: string;
}

export interface BaseRule {
  classes: Selector;
  /** The digits that notation is added to, where they are not just the base without its final zeros. */
  stem: string | null;
  opens: string[];
  /** Its subdivisions are all built, so an unknown one takes nothing from Table 1. */
  closed: boolean;
  explanation: string;
}

/** How many zeros begin a standard subdivision: those under 09, and the others. */
export interface Zeros {
  history: number;
  forms: number;
}

export interface Rulebook {
  rules: Rule[];
  bases: BaseRule[];
  zeros: Map<string, Zeros>;
  /** Stems under which 09 is Table 1 only after this many zeros. */
  reserved: { digits: string; zeros: number }[];
  /** The digits of numbers that look like a base with a standard subdivision, but mean something else. */
  displaced: Set<string>;
}

/** The position that every base opens for the add notes of its class. */
export const NOTED = "noted";

function words(text: string | undefined): string[] {
  return text ? text.split(" ") : [];
}

function rulesOf({ terms, explanation }: AddInstruction): Rule[] {
  const selections = "in order" in terms ? (terms.add?.split(";") ?? []) : [terms.add];
  return selections.map((selection) => ({
    classes: selection === "own" ? "own" : selection ? readSelector(selection) : null,
    skip: terms.skip ? new RegExp(`^(?:${terms.skip})$`) : null,
    role: (terms.skip ? "genre" : (terms.gives ?? "form")) as StepRole,
    following: terms.following ?? "",
    indicator: terms.mark ?? terms.indicator ?? "",
    as: terms.as ?? null,
    zero: "zero" in terms,
    zeros: Number(terms.zeros ?? 1),
    to: words(terms.to),
    opens: words(terms.opens),
    after: terms.after ? readSelector(terms.after) : null,
    readOnly: "read only" in terms || "variant" in terms,
    regular: !("variant" in terms),
    buildOnly: "build only" in terms,
    if: words(terms.if),
    unless: words(terms.unless),
    yields: terms.yields ?? null,
    table: terms.table ?? null,
    ends: terms.ends ?? null,
    noted: "noted" in terms,
    explanation,
  }));
}

export function readRulebook(instructions: readonly AddInstruction[]): Rulebook {
  const book: Rulebook = { rules: [], bases: [], zeros: new Map(), reserved: [], displaced: new Set() };
  for (const instruction of instructions) {
    const { terms, explanation } = instruction;
    if (terms.add || terms.mark || terms.skip) book.rules.push(...rulesOf(instruction));
    if (terms.base) {
      const [classes, opens] = [readSelector(terms.base), [...words(terms.opens), NOTED]];
      book.bases.push({ classes, opens, stem: terms.stem ?? null, closed: "closed" in terms, explanation });
    }
    for (const number of terms.subdivide?.split("; ") ?? [])
      book.zeros.set(number, { forms: Number(terms.zeros), history: Number(terms.history ?? terms.zeros) });
    for (const number of terms.displace?.split("; ") ?? []) book.displaced.add(number.replace(".", ""));
    for (const number of terms.reserve?.split("; ") ?? [])
      book.reserved.push({ digits: number.replace(".", ""), zeros: Number(terms.zeros ?? Infinity) });
  }
  book.rules.sort((a, b) => Number(b.noted) - Number(a.noted));
  return book;
}
