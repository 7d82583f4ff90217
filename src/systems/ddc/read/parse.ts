import { remember } from "../../../core/collections.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { asBibliography, subjectOfBibliography } from "../bibliography.ts";
import { type AddOption, type DigitTree, digitAt } from "../grammar/add-options.ts";
import { GENERAL, type Grammar, withoutFinalZeros } from "../grammar/grammar.ts";
import { NOTED, type Rule } from "../grammar/rule.ts";
import { isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import type { DeweyNumber } from "../number.ts";

const MOST_ZEROS = 3;
const HISTORY_FIRST = [true, false];
const NO_ZERO = [null];
const OWN_NOTES = [NOTED];
// What a derivation loses for each digit that it cannot explain, and for each irregular step.
const COSTS = { unknown: 6, skipped: 4, unlisted: 2, older: 1, readOnly: 1 };

function costOf(last: Step): number {
  let cost = 0;
  for (const step of stepsOf(last)) {
    const length = step.digits.length - (step.previous?.digits.length ?? 0);
    if (step.previous && isUnknown(step)) cost += length * (step === last ? COSTS.unknown : COSTS.skipped);
    cost += step.unlisted.length * COSTS.unlisted;
    cost += Number(step.older) * COSTS.older + Number(step.rule?.readOnly ?? false) * COSTS.readOnly;
  }
  return cost;
}

/** Finds every way in which the rules could have built some digits. */
class Parser {
  readonly found: Step[] = [];

  constructor(
    private readonly grammar: Grammar,
    private readonly digits: string,
  ) {}

  /**
   * Tries every rule after the step. With `whole`, set once digits have been skipped, all the rest must be
   * explained.
   */
  walk(step: Step, whole: boolean): void {
    const rest = this.digits.slice(step.digits.length);
    if (step.added && rest === "") this.found.push(step);
    else if (step.added && !whole) this.found.push(this.grammar.unknown(step, rest));
    if (rest === "") return;
    for (const rule of this.grammar.rulesBefore(digitAt(rest, 0), step)) {
      if (rule.skip) this.skip(step, rule, rest);
      else for (const next of this.additions(step, rule, rest)) this.walk(next, whole || step.assumed);
    }
  }

  /** We can hold the add notes of a class although we do not know its standard subdivisions. */
  followNotes(start: Step): void {
    const sure = { ...start, assumed: false, opens: OWN_NOTES };
    const rest = this.digits.slice(start.digits.length);
    for (const rule of this.grammar.rulesAt(sure))
      if (!rule.buildOnly) for (const next of this.additions(sure, rule, rest)) this.walk(next, false);
  }

  /** The general rule: Table 1's 09 after a number that we do not hold. */
  assume(start: Step): void {
    const { digits, grammar } = this;
    for (let end = start.digits.length + (start.assumed ? 0 : 1); end < digits.length - 1; end++) {
      if (digits[end] !== "0") continue;
      const zeros = /^0+(?=9)/.exec(digits.slice(end))?.[0].length ?? 0;
      if (
        digits[end - 1] === "0" ||
        zeros > MOST_ZEROS ||
        zeros < grammar.leastZeros(digits.slice(0, end + zeros + 1))
      )
        continue;
      const skipped = digits.slice(start.digits.length, end);
      this.walk(
        skipped
          ? grammar.unknown(start, skipped, zeros)
          : { ...start, zeros: { history: zeros, forms: zeros } },
        true,
      );
    }
  }

  private skip(step: Step, rule: Rule, rest: string): void {
    for (let length = 1; length < rest.length; length++) {
      const text = rest.slice(0, length);
      if (rest[length] === "0" && rule.skip?.test(text))
        this.walk(this.grammar.add(step, rule, { added: null, text, older: false }), true);
    }
  }

  private additions(step: Step, rule: Rule, rest: string): Step[] {
    const steps: Step[] = [];
    const { tree } = this.grammar.addOptions(rule, step);
    for (const history of rule.zero ? HISTORY_FIRST : NO_ZERO) {
      const padding = this.grammar.padding(rule, step, history ?? false);
      if (!rest.startsWith(padding)) continue;
      if (history !== null && rest.startsWith("09", padding.length) !== history) continue;
      this.addUnder(tree, step, rule, rest, padding.length, steps);
    }
    return steps;
  }

  /** Each option below the node that the digits from `at` start with, the longest first. */
  private addUnder(tree: DigitTree, step: Step, rule: Rule, rest: string, at: number, steps: Step[]): void {
    const node = at < rest.length && tree.next[digitAt(rest, at)];
    if (!node) return;
    this.addUnder(node, step, rule, rest, at + 1, steps);
    for (const option of node.options) {
      const unlisted = this.locality(option, rest.slice(at + 1));
      const next = unlisted !== null && this.grammar.add(step, rule, option, unlisted);
      if (next && !this.grammar.isDisplaced(next)) steps.push(next);
    }
  }

  /** The unlisted digits after an area or a people, up to the next zero. Null if a longer listed one fits. */
  private locality({ added, older }: AddOption, after: string): string | null {
    if ((added?.table !== "T2" && added?.table !== "T5") || added.tags.has("undivided")) return "";
    const unlisted = /^[1-9]*/.exec(after)?.[0] ?? "";
    // T5--96073, African Americans, has a zero in it.
    if (added.table === "T5")
      return this.grammar.longestIn("T5", added.digits + after) === added ? unlisted : null;
    return older || this.grammar.areaOf(added.digits + unlisted) === added ? unlisted : null;
  }
}

function walkTable(parser: Parser, grammar: Grammar, { table, digits }: DeweyNumber): void {
  const listed = table && table !== "T1" && grammar.longestIn(table, digits);
  if (listed)
    parser.found.push({
      ...grammar.bare(digits, []),
      role: table === "T2" ? "area" : "genre",
      added: listed,
      unlisted: digits.slice(listed.digits.length),
    });
  if (table === "T1") parser.walk(grammar.bare("", [...GENERAL, "no-base"]), false);
}

function derive(grammar: Grammar, number: DeweyNumber): Step[] {
  const subject = subjectOfBibliography(number);
  const listed = subject && parseNumber(grammar, subject).flatMap((last) => asBibliography(grammar, last));
  if (listed?.length) return listed;
  const digits = number.table ? number.digits : withoutFinalZeros(number.digits);
  const parser = new Parser(grammar, digits);
  if (number.table) walkTable(parser, grammar, number);
  const bases = number.table ? [] : grammar.basesOf(digits);
  for (const [index, base] of bases.entries()) {
    const start = grammar.start(base, number.nation);
    if (withoutFinalZeros(base.listed.digits) === digits) return [{ ...start, digits }];
    const inside = digits.startsWith(withoutFinalZeros(base.listed.digits));
    if (index === 0 && inside) parser.found.push(grammar.unknown(start, digits.slice(start.digits.length)));
    if (index === 0 && !base.rule.closed) parser.assume(start);
    const before = parser.found.length;
    if (start.assumed) parser.followNotes(start);
    else parser.walk(start, false);
    // A wider class counts as the base only if one of its own instructions explains some digits.
    if (index > 0 || !inside)
      parser.found.push(
        ...parser.found.splice(before).filter((last) => last.previous?.previous || !isUnknown(last)),
      );
  }
  const costs = parser.found.map(costOf);
  const least = Math.min(...costs);
  return parser.found.filter((_, index) => costs[index] === least);
}

// The same bases are built on again and again, and a number is read for its caption and then for its subject.
const recent = new WeakMap<Grammar, RecentCache<Step[]>>();

/** The derivations that explain most of the number, by their last steps. */
export function parseNumber(grammar: Grammar, number: DeweyNumber): readonly Step[] {
  const { table, nation, digits } = number;
  const key = table || nation ? `${table} ${nation} ${digits}` : digits;
  return remember(recent, grammar, () => new RecentCache()).get(key, () => derive(grammar, number));
}
