// Decides what part each imported Dewey class plays in synthesis. The full schedules list many numbers that are
// really built, such as 759.4. As a base, such a number would lose its place and period, so the rules keep it.
import { append, remember } from "../../../../core/collections.ts";
import type { Concept, Facet } from "../../../../core/concept.ts";
import { fold } from "../../../../core/text/fold.ts";
import { readPeriodText } from "../../../../core/time/dates/period-text.ts";
import type { Span } from "../../../../core/time/span.ts";
import type { Grammar } from "../../../../systems/ddc/grammar/grammar.ts";
import { isUnknown, type Step, stepsOf } from "../../../../systems/ddc/grammar/step.ts";
import { parseNumber } from "../../../../systems/ddc/read/parse.ts";
import { numbersAbove, stemOf } from "../classification/hierarchy.ts";
import { type ClassNumber, keyOf } from "../classification/number.ts";
import type { ClassRecord } from "../classification/record.ts";
import { firstOf } from "../fields.ts";
import type { Location } from "../located.ts";

export interface DeweyClass
  extends Pick<ClassRecord, "number" | "caption" | "building" | "deprecated" | "optional" | "synthesized"> {
  key: string;
  at: Location;
  /** Its edition, if that is older than ours. */
  older: string | null;
  /** The numbers that are not to be used, because their topic goes here. */
  instead: ClassNumber[];
}

export interface Role {
  /** Null for a class that takes no part. */
  facet: Facet | null;
  span?: Span;
  /** For a period: the key of the area or base that it divides. */
  of?: string;
  /** It is a standard subdivision of the class above it. */
  standard?: boolean;
}

/** What a number adds to the base above it, where that starts with a zero. */
export interface AfterZeros {
  host: string;
  zeros: number;
  /** The digits after the zeros. */
  rest: string;
}

const NO_PART: Role = { facet: null };
const STANDARD: Role = { facet: null, standard: true };

// As the editions in English, German, French, Norwegian, Swedish, Italian and Spanish name them.
const STANDARD_SUBDIVISIONS =
  /^(standard subdivisions|standardschlussel|subdivisions communes|(generell )?forminndeling|standardindelning|suddivisioni standard|subdivisiones comunes)/;

/** The years that end a caption, as in `Reign of Louis XIV, 1643-1715`. */
function yearsIn(caption: string): Span | undefined {
  const last = caption.split(/, (?=(?:ca\. |to )?\d)/).at(-1) ?? "";
  return (/\d/.test(last) && readPeriodText(last)?.span) || undefined;
}

function firstWord(caption: string): string {
  return fold(caption).slice(0, 5);
}

export class DeweyClasses {
  readonly all = new Map<string, DeweyClass>();
  private readonly roles = new Map<string, Role>();
  private standardSpans: Map<string, ClassNumber[]> | undefined;

  constructor(
    /** The shipped schedules alone, so that no earlier import changes what this one gives. */
    readonly grammar: Grammar,
    readonly shipped: (key: string) => Concept | undefined,
  ) {}

  roleOf(key: string): Role {
    return remember(this.roles, key, () => {
      const [own, shipped] = [this.all.get(key), this.shipped(key)];
      if (shipped) return { facet: shipped.facet, of: shipped.properties.of };
      if (!own || own.deprecated || own.optional) return NO_PART;
      if (own.number.last) return STANDARD_SUBDIVISIONS.test(fold(own.caption)) ? STANDARD : NO_PART;
      if (own.number.under) return this.inAddTable(own);
      return own.number.table ? this.inTable(own) : this.inSchedules(own);
    });
  }

  /** The nearest base whose digits these start with. */
  baseOf(digits: string): { key: string; stem: string } | undefined {
    for (const number of numbersAbove(digits, { table: "", first: "", last: "" })) {
      const key = keyOf(number);
      if (this.roleOf(key).facet !== "TOPIC") continue;
      const listed = this.grammar.classes.get(key);
      const base = listed && this.grammar.basesOf(listed.digits).find((each) => each.listed === listed);
      return { key, stem: base?.stem ?? stemOf(key, number) };
    }
    return undefined;
  }

  /** How the shipped rules read a number of the schedules. */
  stepsIn(number: string): Step[] {
    const digits = number.replace(".", "");
    const [last] = parseNumber(this.grammar, { table: null, digits, nation: "", shelfMark: "" });
    return last ? stepsOf(last) : [];
  }

  afterZeros({ first, table, under }: ClassNumber): AfterZeros | undefined {
    const digits = stemOf(first, { table, under });
    if (under) {
      const [, zeros = "", rest = ""] = /^(0*)(.*)$/.exec(digits) ?? [];
      return zeros ? { host: `${under}:`, zeros: zeros.length, rest } : undefined;
    }
    const base = table ? undefined : this.baseOf(digits.slice(0, -1));
    const [, zeros, rest = ""] = (base && /^(0+)(.+)$/.exec(digits.slice(base.stem.length))) ?? [];
    return base && zeros ? { host: base.key, zeros: zeros.length, rest } : undefined;
  }

  private inTable({ number: { table, first }, caption, synthesized }: DeweyClass): Role {
    if (synthesized) return NO_PART;
    if (table === "1" && /^090[1-5]/.test(first)) {
      const span = yearsIn(caption);
      return span ? { facet: "PERIOD", span } : NO_PART;
    }
    if (table === "1") return /^(089|09)./.test(first) ? NO_PART : { facet: "FORM" };
    // In the other tables a first zero leads to Table 1, and in Table 2 any zero does.
    if (first.startsWith("0") || table === "3" || (table === "2" && first.includes("0"))) return NO_PART;
    return { facet: table === "2" ? "PLACE" : /^[56]/.test(table) ? "TOPIC" : "FORM" };
  }

  private inAddTable(own: DeweyClass): Role {
    if (own.number.under?.startsWith("T")) return NO_PART;
    return this.isStandard(own) ? STANDARD : own.synthesized ? NO_PART : { facet: "TOPIC" };
  }

  private inSchedules(own: DeweyClass): Role {
    const digits = own.key.replace(".", "");
    const steps = this.stepsIn(own.key);
    const last = steps.at(-1);
    if (steps.some((step) => this.leadsOn(step, digits))) return NO_PART;
    const built = steps.findLast(({ added, role }) => added && role !== "base" && role !== "form");
    if (!last || !built || steps.some(({ assumed }) => assumed))
      return this.isStandard(own) ? STANDARD : own.synthesized ? NO_PART : { facet: "TOPIC" };
    if (!isUnknown(last) || own.synthesized) return NO_PART;
    const span = yearsIn(own.caption);
    const isHistory = built.role === "area" && /^9[3-9][1-9]*0[1-9]/.test(digits) && last.previous === built;
    const of = isHistory ? `T2-${digits.slice(1, built.digits.length)}` : built.added?.concept.properties.of;
    // The rules read the start of the number, and its record gives the caption.
    return span && of && last.previous === built ? { facet: "PERIOD", span, of } : { facet: "FORM" };
  }

  /** Whether the digits only start what a shipped rule adds, as 759.9 starts the other areas of painting. */
  private leadsOn(step: Step, digits: string): boolean {
    const rest = digits.slice(step.digits.length);
    if (step.assumed || rest === "") return false;
    return this.grammar.rulesAt(step).some((rule) => {
      const addOptions = this.grammar.addOptions(rule, step);
      if (rule.zero) return false;
      // A rule that adds no class only writes digits, such as the 9 of 759, for another rule to follow.
      const [mark] = rule.classes || rule.indicator === "" ? [] : addOptions.options;
      if (mark && rest.startsWith(mark.text))
        return rest === mark.text || this.leadsOn(this.grammar.add(step, rule, mark), digits);
      return addOptions.onlyStartWith(rest);
    });
  }

  /** It says that it is built from Table 1, or it has the caption of Table 1 and no span puts those elsewhere. */
  private isStandard({ number, caption, building }: DeweyClass): boolean {
    const after = this.afterZeros(number);
    // What 04 holds is special to each class.
    if (!after || after.rest.startsWith("4")) return false;
    if (building.some((field) => field.tag === "765" && firstOf(field, "z") === "1")) return true;
    const stem = stemOf(number.first, number);
    const isElsewhere = this.spansOfStandardSubdivisions(number, stem).some((span) => {
      const [first, last] = [stemOf(span.first, number), stemOf(span.last, number)];
      const digit = after.rest.charAt(0);
      return (
        digit >= first.slice(-1) && digit <= last.slice(-1) && !stem.startsWith(first.slice(0, -1) + digit)
      );
    });
    return (
      !isElsewhere && this.namesOf(`T1-0${after.rest}`).some((name) => firstWord(name) === firstWord(caption))
    );
  }

  private namesOf(key: string): string[] {
    const shipped = this.shipped(key)?.labels.map(({ text }) => text) ?? [];
    return [...shipped, this.all.get(key)?.caption ?? ""].filter(Boolean);
  }

  /** Those of the class that the number hangs from by its zeros. */
  private spansOfStandardSubdivisions({ under }: ClassNumber, stem: string): ClassNumber[] {
    const hostOf = (digits: string, table = ""): string => `${table}:${digits.replace(/0+[1-9]+$/, "")}`;
    if (!this.standardSpans) {
      this.standardSpans = new Map();
      for (const { key, number } of this.all.values())
        if (number.last && !number.table && this.roleOf(key).standard)
          append(this.standardSpans, hostOf(stemOf(number.first, number), number.under), number);
    }
    return this.standardSpans.get(hostOf(stem, under)) ?? [];
  }
}
