import { type AddInstruction, FACETS, type Facet } from "../../../core/concept.ts";
import { UserError } from "../../../core/problem.ts";
import { readSelector, type Selector } from "../../../core/selector.ts";

type Terms = Record<string, string>;

/** Applies if one of the alternatives in `when` is in force, or there are none, and if none in `unless` is. */
export interface Conditional {
  when: string[];
  unless: string[];
}

/** Letters that the classifier takes from a name. */
export interface CodeFormat {
  kind: string;
  shortest: number;
  longest: number;
  usual: number;
  alphabet: string;
}

/** One add instruction. The reader, the builder and the pickers all follow it. See docs/schedules.md. */
export interface Rule extends Conditional {
  id: number;
  classes: Selector | null;
  code: CodeFormat | null;
  /** The start of the class's notation that is dropped. `x` stands for the host's notation. */
  following: string;
  /** What is written in place of the dropped start. */
  indicator: string;
  /** It takes the notation of the preferred arrangement, even if an alternative has moved the class. */
  unmoved: boolean;
  /**
   * The positions at which it applies. A position is a name, such as `place`, that links rules: a rule can
   * add to a step whose own rule `opens` one of these.
   */
  to: string[];
  /** Limits the classes that it can add to. */
  host: Selector | null;
  opens: string[];
  /** Its name in the citation order. What is added to one host must come in the order of the slots. */
  slot: string;
  /** The slot's number in that order. */
  rank: number;
  /** The direction in which further classes may fill the same slot. Null if only one may. */
  repeat: string | null;
  /** Limits the class that comes just before it. */
  after: Selector | null;
  /** Slots of the same host that must be empty. */
  without: string[];
  /** The host, or a step that the host is added to, must open one of these positions. */
  within: string[];
  /** The class must file before its host, as in retroactive notation. */
  beforeHost: boolean;
  facet: Facet | null;
  /**
   * Makes the class a carrier: one that the builder may add unasked because a requested class can only follow
   * it, as a place follows W28. It may do so always, for a style, or for the selected classes.
   */
  carried: boolean | "style" | Selector;
  /** The class only joins two others, and means nothing itself. */
  link: boolean;
  /** The classmark cannot end here. */
  continues: boolean;
  /** A style keeps this code in other places too. */
  shared: boolean;
  /** How readily the builder uses it, from `regular` down to `variant`, which is only read. */
  standing: "regular" | "second choice" | "fallback" | "variant";
  caution: string | null;
  explanation: string;
}

/**
 * Under an alternative, the selected classes have `to` in place of `following` at the start of their
 * notation.
 */
export interface Move extends Conditional {
  classes: Selector;
  following: string;
  to: string;
}

export interface Rulebook {
  rules: Rule[];
  moves: Move[];
  /** Classes that are left out beside certain others. */
  omissions: { classes: Selector; beside: Selector }[];
  conflicts: { alternatives: string[]; explanation: string }[];
}

function words(text: string | undefined): string[] {
  return text ? text.split(" ") : [];
}

function selector(text: string | undefined): Selector | null {
  return text ? readSelector(text) : null;
}

function conditions(terms: Terms): Conditional {
  return { when: words(terms.when), unless: words(terms.unless) };
}

function codeOf(terms: Terms): CodeFormat | null {
  if (!terms.code) return null;
  const [shortest = 1, longest = 4] = (terms.letters ?? "1-4").split("-").map(Number);
  const alphabet = terms.alphabet ?? "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  return { kind: terms.code, shortest, longest, usual: Number(terms.usual ?? shortest), alphabet };
}

function ruleOf({ terms, explanation }: AddInstruction, id: number, ranks: Map<string, number>): Rule {
  const { slot = "", carried } = terms;
  if (slot && !ranks.has(slot))
    throw new UserError(`No citation order has the slot "${slot}" (${explanation})`);
  // After a spread, V8 gives each rule a shape of its own, which slows every step of a search.
  const { when, unless } = conditions(terms);
  return {
    when,
    unless,
    id,
    classes: selector(terms.add),
    code: codeOf(terms),
    following: terms.following ?? "",
    indicator: terms.indicator ?? "",
    unmoved: "unmoved" in terms,
    to: words(terms.to),
    host: selector(terms.host),
    opens: words(terms.opens),
    slot,
    rank: ranks.get(slot) ?? 0,
    repeat: terms.repeat ?? null,
    after: selector(terms.after),
    without: words(terms.without),
    within: words(terms.within),
    beforeHost: "before host" in terms,
    facet: FACETS.find((facet) => facet === terms.facet?.toUpperCase()) ?? null,
    carried: carried === "style" ? carried : (selector(carried) ?? carried !== undefined),
    link: "link" in terms,
    continues: "continues" in terms,
    shared: "shared" in terms,
    standing: (["variant", "fallback", "second choice"] as const).find((flag) => flag in terms) ?? "regular",
    caution: terms.caution ?? null,
    explanation,
  };
}

export function readRulebook(instructions: readonly AddInstruction[]): Rulebook {
  const having = (...verbs: string[]): AddInstruction[] =>
    instructions.filter(({ terms }) => verbs.some((verb) => verb in terms));
  const ranks = new Map(
    having("order").flatMap(({ terms }) => words(terms.order).map((slot, index) => [slot, index + 1])),
  );
  return {
    rules: having("add", "code").map((instruction, id) => ruleOf(instruction, id, ranks)),
    moves: having("move").map(({ terms }) => ({
      ...conditions(terms),
      classes: readSelector(terms.move ?? ""),
      following: terms.following ?? "",
      to: terms.to ?? "",
    })),
    omissions: having("omit").map(({ terms }) => ({
      classes: readSelector(terms.omit ?? ""),
      beside: readSelector(terms.beside ?? ""),
    })),
    conflicts: having("conflict").map(({ terms, explanation }) => ({
      alternatives: words(terms.conflict),
      explanation,
    })),
  };
}
