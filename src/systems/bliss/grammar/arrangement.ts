import { append, remember } from "../../../core/collections.ts";
import type { Selector } from "../../../core/selector.ts";
import { SelectorIndex } from "../../../core/selector-index.ts";
import type { Alternative } from "../alternatives.ts";
import type { BlissClass } from "./bliss-class.ts";
import type { Conditional, Rule, Rulebook } from "./rule.ts";

/** A class that a rule can add, and the characters that it then contributes. */
export interface AddOption {
  rule: Rule;
  added: BlissClass;
  text: string;
  /** Read, with a warning, but never built. */
  variant: boolean;
  /** What can be added to the class in turn, once a step has asked. */
  next: AddOptions | null;
}

/** All that can be added to one component. */
export class AddOptions {
  /** Longest first. Options that contribute no characters are under every initial. */
  readonly byInitial = new Map<string, AddOption[]>();
  readonly byClass = new Map<BlissClass, AddOption[]>();
  readonly carriers: AddOption[] = [];
  private readonly byPair = new Map<number, AddOption[]>();

  constructor(
    readonly options: readonly AddOption[],
    readonly codes: readonly Rule[],
  ) {
    for (const option of options) {
      if (option.variant) continue;
      append(this.byClass, option.added, option);
      if (option.rule.carried) this.carriers.push(option);
    }
    for (const option of options.toSorted((a, b) => b.text.length - a.text.length)) {
      for (const initial of option.text.slice(0, 1) || "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        append(this.byInitial, initial, option);
    }
  }

  /** Those of `byInitial` that agree with the mark's next two characters. Hundreds of classes begin with W. */
  near(mark: string, at: number): readonly AddOption[] {
    const pair = mark.charCodeAt(at) * 2 ** 16 + (mark.charCodeAt(at + 1) || 0);
    return this.byPair.get(pair) ?? this.findNear(pair, mark.charAt(at), mark.charAt(at + 1));
  }

  private findNear(pair: number, first: string, second: string): readonly AddOption[] {
    const initial = this.byInitial.get(first);
    if (!initial) return [];
    return remember(this.byPair, pair, () =>
      initial.filter(({ text }) => text.length < 2 || text[1] === second),
    );
  }
}

/** The classes that each rule can add. No alternative changes these, so all arrangements share them. */
export class Selections {
  private readonly known = new Map<Selector, BlissClass[]>();
  private readonly index: SelectorIndex<BlissClass>;

  constructor(readonly all: readonly BlissClass[]) {
    this.index = new SelectorIndex(all);
  }

  of(selector: Selector | null): readonly BlissClass[] {
    return selector ? remember(this.known, selector, () => this.index.select(selector)) : [];
  }
}

/** The schedule under one library's choice of alternatives. */
export class Arrangement {
  readonly rules: readonly Rule[];
  readonly start: AddOptions;
  private readonly moved = new Map<BlissClass, string[]>();
  private readonly optionsByHost = new Map<readonly string[], Map<BlissClass, AddOptions>>();
  private readonly optionsByRules = new Map<string, AddOptions>();
  private readonly rulesByPosition = new Map<string, Rule[]>();
  private readonly reaches = new Map<Rule, Set<BlissClass>>();
  private readonly optionsByRule = new Map<string, AddOption[]>();

  constructor(
    private readonly classes: Selections,
    readonly rulebook: Rulebook,
    readonly alternatives: readonly Alternative[],
  ) {
    const inForce = (name: string): boolean => alternatives.some((each) => each === name);
    const holds = ({ when, unless }: Conditional): boolean =>
      (when.length === 0 || when.some(inForce)) && !unless.some(inForce);
    this.rules = rulebook.rules.filter(holds);
    for (const move of rulebook.moves.filter(holds)) {
      // A class that an earlier move has not touched is selected by its own mark.
      for (const each of new Set([...classes.of(move.classes), ...this.moved.keys()])) {
        const marks = this.marksOf(each);
        if (!move.classes(each, marks[0])) continue;
        const shifted = marks.filter((mark) => mark.startsWith(move.following));
        this.moved.set(
          each,
          shifted.map((mark) => move.to + mark.slice(move.following.length)),
        );
      }
    }
    this.start = this.compile(["start"], null);
  }

  markOf(listed: BlissClass): string {
    return this.moved.get(listed)?.[0] ?? listed.mark;
  }

  hasMoved(listed: BlissClass): boolean {
    return this.moved.has(listed);
  }

  /** What can be added to a class at the positions that its rule opens. */
  addOptions(positions: readonly string[], host: BlissClass): AddOptions {
    const knownOptions = remember(this.optionsByHost, positions, () => new Map<BlissClass, AddOptions>());
    return knownOptions.get(host) ?? remember(knownOptions, host, () => this.compile(positions, host));
  }

  /** Every class that could come under a rule's class, with their ancestors. The builder prunes by it. */
  reachOf(root: Rule): ReadonlySet<BlissClass> {
    return remember(this.reaches, root, () => {
      const rules = new Set([root]);
      for (const { opens } of rules) for (const rule of this.rulesAt(opens)) rules.add(rule);
      const reached = new Set<BlissClass>();
      const reach = (each: BlissClass): void => {
        if (reached.has(each)) return;
        reached.add(each);
        each.parents.forEach(reach);
      };
      for (const rule of rules) this.classes.of(rule.classes).forEach(reach);
      return reached;
    });
  }

  private rulesAt(positions: readonly string[]): Rule[] {
    return remember(this.rulesByPosition, positions.join(), () =>
      this.rules.filter(({ to }) => to.some((position) => positions.includes(position))),
    );
  }

  private marksOf(listed: BlissClass): string[] {
    return this.moved.get(listed) ?? [listed.mark, ...listed.variantMarks];
  }

  private compile(positions: readonly string[], host: BlissClass | null): AddOptions {
    const rules = this.rulesAt(positions).filter((rule) => !rule.host || (host && rule.host(host)));
    const own = host ? this.markOf(host) : "";
    const keyOf = (rule: Rule): string => (rule.following === "x" ? `${rule.id}${own}` : `${rule.id}`);
    const optionsOf = (rule: Rule): AddOption[] =>
      remember(this.optionsByRule, keyOf(rule), () =>
        this.optionsOf(rule, rule.following === "x" ? own : rule.following),
      );
    const used = rules.filter((rule) => rule.code || optionsOf(rule).length > 0);
    return remember(this.optionsByRules, used.map(keyOf).join(), () => {
      const options = used.flatMap(optionsOf);
      // A class enumerated for this host displaces the general one that it is like.
      const displaced = new Set(options.map((option) => (option.rule.continues ? null : option.added.like)));
      return new AddOptions(
        options.map((option) => (displaced.has(option.added) ? { ...option, variant: true } : option)),
        used.filter((rule) => rule.code),
      );
    });
  }

  private optionsOf(rule: Rule, prefix: string): AddOption[] {
    const options: AddOption[] = [];
    for (const added of this.classes.of(rule.classes)) {
      const marks = rule.unmoved ? [added.mark, ...added.variantMarks] : this.marksOf(added);
      for (const [index, mark] of marks.entries()) {
        const text = rule.indicator + mark.slice(prefix.length);
        if (!mark.startsWith(prefix) || (text === "" && !rule.continues)) continue;
        options.push({ rule, added, text, variant: index > 0 || rule.standing === "variant", next: null });
      }
    }
    return options;
  }
}
