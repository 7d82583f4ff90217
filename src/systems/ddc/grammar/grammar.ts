// The grammar/ folder compiles the Dewey classes and add instructions into the steps that may follow one
// another. Reading and building both walk these steps, so they cannot disagree.

import { append, remember } from "../../../core/collections.ts";
import type { Schedule } from "../../../core/concept.ts";
import { SelectorIndex } from "../../../core/selector-index.ts";
import { formatDigits } from "../number.ts";
import { type AddOption, AddOptions } from "./add-options.ts";
import { type DdcClass, lineage, linkClasses } from "./ddc-class.ts";
import { type BaseRule, type Rule, type Rulebook, readRulebook, type Zeros } from "./rule.ts";
import type { Step } from "./step.ts";

export interface Base {
  listed: DdcClass;
  rule: BaseRule;
  /** The digits that notation is added to: 72 for 720. */
  stem: string;
}

/** The rules of some positions, and those of them that can follow each class. */
interface OpenedRules {
  all: Rule[];
  after: Map<DdcClass | null, Rule[]>;
}

export const GENERAL = ["forms", "places", "archaeology", "periods"];
const zerosOf = (count: number): Zeros => ({ history: count, forms: count });

/** Drops the zeros that pad a number: 700 is 7. */
export function withoutFinalZeros(digits: string): string {
  return digits.endsWith("0") ? digits.replace(/(?<=.)0+$/, "") : digits;
}

export function dropStart(digits: string, start: string): string {
  let shared = 0;
  while (shared < start.length && digits[shared] === start[shared]) shared++;
  return digits.slice(shared);
}

/** The Dewey classes and instructions, indexed for reading and building. */
export class Grammar {
  readonly classes: Map<string, DdcClass>;
  private readonly book: Rulebook;
  private readonly index: SelectorIndex<DdcClass>;
  private readonly basesByStem = new Map<string, Base[]>();
  private readonly listedUnder = new Map<string, DdcClass[]>();
  private readonly knownOptions = new Map<Rule, AddOptions>();
  private readonly ownOptions = new Map<Rule, Map<string | null, AddOptions>>();
  private readonly rulesByDigit = new WeakMap<readonly Rule[], Rule[][]>();
  private readonly rulesByPosition = new WeakMap<readonly string[], OpenedRules>();

  constructor({ concepts, instructions }: Pick<Schedule, "concepts" | "instructions">) {
    this.classes = linkClasses(concepts);
    this.book = readRulebook(instructions);
    this.index = new SelectorIndex([...this.classes.values()]);
    const firstRules = new Map<DdcClass, BaseRule>();
    for (const rule of this.book.bases.toReversed())
      for (const listed of this.index.select(rule.classes)) firstRules.set(listed, rule);
    for (const listed of this.index.all) {
      const periodsFrom = listed.concept.properties.of;
      if (periodsFrom && (listed.facet === "PERIOD" || listed.facet === "STYLE"))
        append(this.listedUnder, periodsFrom, listed);
      const rule = !listed.table && listed.facet === "TOPIC" && firstRules.get(listed);
      if (!rule) continue;
      const stem = rule.stem ?? withoutFinalZeros(listed.digits);
      append(this.basesByStem, stem, { listed, rule, stem });
    }
  }

  inTable(table: string): readonly DdcClass[] {
    return this.index.inTable(table);
  }

  bases(): Base[] {
    return [...this.basesByStem.values()].flat();
  }

  /** Those that the digits could start with, the most specific first. */
  basesOf(digits: string): Base[] {
    const bases: Base[] = [];
    for (let length = digits.length; length > 0; length--)
      bases.push(...(this.basesByStem.get(digits.slice(0, length)) ?? []));
    const within = ({ listed }: Base): number => {
      const own = withoutFinalZeros(listed.digits);
      return digits.startsWith(own) ? own.length : 0;
    };
    return bases.sort((a, b) => within(b) - within(a));
  }

  /** The longest area that the digits start with. */
  areaOf(digits: string): DdcClass | undefined {
    return this.longestIn("T2", digits);
  }

  /** The longest notation of a table that the digits start with. */
  longestIn(table: string, digits: string): DdcClass | undefined {
    for (let length = digits.length; length > 0; length--) {
      const listed = this.classes.get(`${table}-${digits.slice(0, length)}`);
      if (listed) return listed;
    }
    return undefined;
  }

  start({ listed, rule, stem }: Base, nation = ""): Step {
    const zeros = this.book.zeros.get(listed.mark);
    return {
      ...this.bare(stem, rule.opens),
      added: listed,
      zeros: zeros ?? zerosOf(1),
      periodsFrom: nation + listed.concept.key,
      assumed: !zeros && listed.tags.has("outline") && !rule.closed,
      explanation: rule.explanation,
    };
  }

  /** A start for notation that is given without a base. */
  bare(digits = "", opens: readonly string[] = GENERAL): Step {
    return {
      previous: null,
      rule: null,
      role: "base",
      added: null,
      digits,
      unlisted: "",
      older: false,
      opens,
      zeros: zerosOf(1),
      periodsFrom: null,
      assumed: false,
      explanation: null,
    };
  }

  /** Digits that we do not know. With a count of zeros, Table 1 may follow by the general rule. */
  unknown(previous: Step, text: string, zeros = 0): Step {
    const step = this.bare(previous.digits + text, zeros > 0 ? GENERAL : []);
    return { ...step, previous, zeros: zerosOf(zeros), assumed: zeros > 0 };
  }

  /** The fewest zeros after which a 9 is Table 1 in this number. Infinite where it never is. */
  leastZeros(digits: string): number {
    const reserved = this.book.reserved.filter((each) => digits.startsWith(each.digits));
    // Notation from Table 5, after 089, takes a place after one zero.
    return Math.max(digits.includes("089", 2) ? 2 : 1, ...reserved.map((each) => each.zeros));
  }

  /** Whether Table 1 would here write a number that means something else: 708 is not the groups of 700. */
  isDisplaced({ previous, rule, digits }: Step): boolean {
    if (!previous || !rule?.zero) return false;
    for (let length = digits.length; length > previous.digits.length; length--)
      if (this.book.displaced.has(digits.slice(0, length))) return true;
    return false;
  }

  /** In order of preference. */
  rulesAt({ opens, added }: Step): readonly Rule[] {
    const known = remember(this.rulesByPosition, opens, () => ({
      all: this.rulesOpenedBy(opens),
      after: new Map(),
    }));
    return remember(known.after, added, () => {
      const rules = known.all.filter(({ after }) => !after || (added && after(added)));
      return rules.length === known.all.length ? known.all : rules;
    });
  }

  /** Those of `rulesAt` that the reader can follow when this digit comes next. */
  rulesBefore(digit: number, step: Step): readonly Rule[] {
    const rules = this.rulesAt(step);
    const byDigit = remember(this.rulesByDigit, rules, () => []);
    const mayRead = (rule: Rule): boolean =>
      !!rule.skip ||
      rule.classes === "own" ||
      (rule.zero && digit === 0) ||
      !!this.addOptions(rule, step).tree.next[digit];
    byDigit[digit] ??= rules.filter((rule) => !rule.buildOnly && mayRead(rule));
    return byDigit[digit];
  }

  private rulesOpenedBy(opens: readonly string[]): Rule[] {
    return this.book.rules.filter(({ to }) => to.some((position) => opens.includes(position)));
  }

  addOptions(rule: Rule, { periodsFrom }: Step): AddOptions {
    if (rule.classes !== "own")
      return (
        this.knownOptions.get(rule) ??
        remember(this.knownOptions, rule, () => new AddOptions(this.optionsOf(rule, null)))
      );
    const known = remember(this.ownOptions, rule, () => new Map());
    return remember(known, periodsFrom, () => new AddOptions(this.optionsOf(rule, periodsFrom)));
  }

  /** The extra zeros that go before an option's digits. */
  padding(rule: Rule, { zeros }: Step, history: boolean): string {
    return rule.zero ? "0".repeat(Math.max(0, (history ? zeros.history : zeros.forms) - 1)) : "";
  }

  add(previous: Step, rule: Rule, { added, text, older }: AddOption, unlisted = ""): Step {
    const digits = previous.digits + this.padding(rule, previous, text.startsWith("09")) + text + unlisted;
    const area = rule.role === "area" && added;
    // A number that a note adds brings its own standard subdivisions, or our doubt about them.
    const lender = rule.noted && added && !added.table ? added : null;
    const lent = lender && this.book.zeros.get(lender.mark);
    return {
      previous,
      rule,
      role: rule.role,
      added,
      digits,
      unlisted,
      older,
      opens: rule.opens,
      zeros: this.book.zeros.get(formatDigits(digits)) ?? lent ?? zerosOf(rule.zeros),
      periodsFrom: area ? this.areaWithPeriods(area, unlisted !== "") : previous.periodsFrom,
      assumed: !!lender && !lent && lender.tags.has("outline"),
      explanation: rule.explanation,
    };
  }

  /**
   * The key of the area whose periods apply: the area itself, or the one above it that is tagged `lends`,
   * which means that its parts use its periods.
   */
  private areaWithPeriods(area: DdcClass, inside: boolean): string | null {
    const periodsFrom = lineage(area).find(
      (each) => each.tags.has("lends") || (each === area && this.listedUnder.has(each.concept.key)),
    );
    return periodsFrom && (periodsFrom.tags.has("lends") || !inside) ? periodsFrom.concept.key : null;
  }

  private optionsOf(rule: Rule, periodsFrom: string | null): AddOption[] {
    const { classes, indicator, following } = rule;
    if (!classes) return rule.skip ? [] : [{ added: null, text: indicator, older: false }];
    const option = (added: DdcClass, digits: string, older = false): AddOption => ({
      added,
      older,
      text: rule.as ?? indicator + dropStart(digits, following),
    });
    if (classes !== "own") {
      return this.index
        .select(classes)
        .flatMap((each) => [
          option(each, rule.noted && !each.table ? withoutFinalZeros(each.digits) : each.digits),
          ...each.variants.filter((old) => old.startsWith(following)).map((old) => option(each, old, true)),
        ]);
    }
    const host = this.classes.get(periodsFrom ?? "");
    const stem = host?.table
      ? `9${host.digits}`
      : (this.basesOf(host?.digits ?? "").find((base) => base.listed === host)?.stem ?? "");
    return (this.listedUnder.get(periodsFrom ?? "") ?? [])
      .filter(({ facet }) => facet === rule.role.toUpperCase())
      .map((each) => option(each, each.table ? each.digits : each.digits.slice(stem.length)));
  }
}
