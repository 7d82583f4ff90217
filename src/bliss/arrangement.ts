import { append, remember } from "../subject/collections.ts";
import type { Alternative } from "./alternatives.ts";
import type { BlissClass } from "./bliss-class.ts";
import type { Conditional, Rule, Rulebook } from "./rule.ts";

/** A class that a rule can add, and the characters that it then contributes. */
export interface Offer {
  rule: Rule;
  added: BlissClass;
  text: string;
  /** Read, with a warning, but never built. */
  variant: boolean;
}

/** All that can be added to one component. */
export class Menu {
  /** Longest first. Offers that contribute no characters are under every initial. */
  readonly byInitial = new Map<string, Offer[]>();
  readonly byClass = new Map<BlissClass, Offer[]>();
  readonly carriers: Offer[] = [];

  constructor(
    readonly offers: readonly Offer[],
    readonly codes: readonly Rule[],
  ) {
    for (const offer of offers) {
      if (offer.variant) continue;
      append(this.byClass, offer.added, offer);
      if (offer.rule.carried) this.carriers.push(offer);
    }
    for (const offer of offers.toSorted((a, b) => b.text.length - a.text.length)) {
      for (const initial of offer.text.slice(0, 1) || "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
        append(this.byInitial, initial, offer);
    }
  }
}

/** The schedule under one library's choice of alternatives. */
export class Arrangement {
  readonly rules: readonly Rule[];
  readonly start: Menu;
  private readonly moved = new Map<BlissClass, string[]>();
  private readonly menusByHost = new Map<readonly string[], Map<BlissClass, Menu>>();
  private readonly menusByRules = new Map<string, Menu>();
  private readonly reaches = new Map<Rule, Set<BlissClass>>();
  private readonly offersByRule = new Map<string, Offer[]>();

  constructor(
    private readonly classes: readonly BlissClass[],
    readonly rulebook: Rulebook,
    readonly alternatives: readonly Alternative[],
  ) {
    const inForce = (name: string): boolean => alternatives.some((each) => each === name);
    const holds = ({ when, unless }: Conditional): boolean =>
      (when.length === 0 || when.some(inForce)) && !unless.some(inForce);
    this.rules = rulebook.rules.filter(holds);
    for (const move of rulebook.moves.filter(holds)) {
      for (const each of classes) {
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
  menu(positions: readonly string[], host: BlissClass): Menu {
    const menus = remember(this.menusByHost, positions, () => new Map<BlissClass, Menu>());
    return menus.get(host) ?? remember(menus, host, () => this.compile(positions, host));
  }

  /** Every class that could come under a rule's class, with their ancestors. The builder prunes by it. */
  reachOf(root: Rule): ReadonlySet<BlissClass> {
    return remember(this.reaches, root, () => {
      const rules = new Set([root]);
      for (const { opens } of rules) {
        for (const rule of this.rules)
          if (rule.to.some((position) => opens.includes(position))) rules.add(rule);
      }
      const reached = this.classes.filter((each) => [...rules].some((rule) => rule.classes?.(each)));
      return new Set(reached.flatMap((each) => [each, ...each.ancestors]));
    });
  }

  private marksOf(listed: BlissClass): string[] {
    return this.moved.get(listed) ?? [listed.mark, ...listed.variantMarks];
  }

  private compile(positions: readonly string[], host: BlissClass | null): Menu {
    const rules = this.rules.filter(
      (rule) =>
        rule.to.some((position) => positions.includes(position)) && (!rule.host || (host && rule.host(host))),
    );
    const own = host ? this.markOf(host) : "";
    const keyOf = (rule: Rule): string => (rule.following === "x" ? `${rule.id}${own}` : `${rule.id}`);
    const offersOf = (rule: Rule): Offer[] =>
      remember(this.offersByRule, keyOf(rule), () =>
        this.offersOf(rule, rule.following === "x" ? own : rule.following),
      );
    const used = rules.filter((rule) => rule.code || offersOf(rule).length > 0);
    return remember(this.menusByRules, used.map(keyOf).join(), () => {
      const offers = used.flatMap(offersOf);
      // A class enumerated for this host displaces the general one that it is like.
      const displaced = new Set(offers.map((offer) => (offer.rule.continues ? null : offer.added.like)));
      return new Menu(
        offers.map((offer) => (displaced.has(offer.added) ? { ...offer, variant: true } : offer)),
        used.filter((rule) => rule.code),
      );
    });
  }

  private offersOf(rule: Rule, prefix: string): Offer[] {
    const offers: Offer[] = [];
    for (const added of this.classes) {
      if (!rule.classes?.(added)) continue;
      const marks = rule.unmoved ? [added.mark, ...added.variantMarks] : this.marksOf(added);
      for (const [index, mark] of marks.entries()) {
        const text = rule.indicator + mark.slice(prefix.length);
        if (!mark.startsWith(prefix) || (text === "" && !rule.continues)) continue;
        offers.push({ rule, added, text, variant: index > 0 || rule.standing === "variant" });
      }
    }
    return offers;
  }
}
