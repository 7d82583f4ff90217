// The grammar/ folder compiles the Bliss classes and add instructions into the steps that may follow one
// another. Reading and building both walk these steps, so they cannot disagree.

import type { Facet } from "../../../core/concept.ts";
import { portionOf, type Span } from "../../../core/time/span.ts";
import type { AddOption, AddOptions, Arrangement } from "./arrangement.ts";
import { areRelated, type BlissClass } from "./bliss-class.ts";
import type { Rule } from "./rule.ts";

/**
 * One use of a rule, which adds a class or a code to an earlier step, its host. In `WK9 FL`, the 19th century
 * is added to France, and France to painting.
 * A derivation is the chain of steps that makes a classmark. It is passed around as its last step.
 */
export interface Step {
  rule: Rule;
  /** Null for a code. */
  added: BlissClass | null;
  /** The class that rules test this step by: the one added, or its host's if this step is a code. */
  anchor: BlissClass;
  text: string;
  /** The length of the classmark so far. */
  end: number;
  facet: Facet;
  /** It uses a printed variant of the notation, which is read but never built. */
  variant: boolean;
  host: Step | null;
  /** The step added to the same host just before. */
  sibling: Step | null;
  /** The step just before in the classmark, whatever its host. */
  previous: Step | null;
  /** What can be added to this step. */
  addOptions: AddOptions;
}

/** Where the next step could go: onto `host`, after `sibling`, which is the last thing added to that host. */
export interface InsertionPoint {
  addOptions: AddOptions;
  host: Step | null;
  sibling: Step | null;
}

/**
 * The last step, then its host, and so on outwards. Once an outer host is added to, the inner ones take no
 * more.
 */
export function insertionPointsAfter(arrangement: Arrangement, last: Step | null): InsertionPoint[] {
  if (!last) return [{ addOptions: arrangement.start, host: null, sibling: null }];
  const points: InsertionPoint[] = [{ addOptions: last.addOptions, host: last, sibling: null }];
  if (last.rule.continues) return points;
  for (let sibling = last; sibling.host; sibling = sibling.host) {
    points.push({ addOptions: sibling.host.addOptions, host: sibling.host, sibling });
  }
  return points;
}

function repeats(rule: Rule, option: AddOption | null, sibling: Step): boolean {
  if (!rule.repeat || !option || !sibling.added || areRelated(option.added, sibling.added)) return false;
  return rule.repeat === "downwards" ? option.text > sibling.text : option.text < sibling.text;
}

/** Whether the citation order and the rule's own conditions allow it here. */
export function isAllowed(rule: Rule, option: AddOption | null, { host, sibling }: InsertionPoint): boolean {
  if (!host) return true;
  if (sibling && rule.rank <= sibling.rule.rank) {
    if (rule.rank < sibling.rule.rank || !repeats(rule, option, sibling)) return false;
  }
  if (rule.after && !rule.after((sibling ?? host).anchor)) return false;
  if (
    rule.beforeHost &&
    option &&
    (option.added.mark >= host.anchor.mark || areRelated(option.added, host.anchor))
  ) {
    return false;
  }
  // With ADM D listed, ADM DB is not ADM followed by ADB.
  if (rule.beforeHost && !sibling && host.anchor.extensions.some((each) => option?.text.startsWith(each)))
    return false;
  for (let earlier = sibling; earlier && rule.without.length > 0; earlier = earlier.sibling) {
    if (rule.without.includes(earlier.rule.slot)) return false;
  }
  if (rule.within.length === 0) return true;
  for (let outer: Step | null = host; outer; outer = outer.host) {
    if (outer.rule.opens.some((position) => rule.within.includes(position))) return true;
  }
  return false;
}

/** Everything added to a revival describes the style revived, not the art itself. */
export function facetAt(rule: Rule, anchor: BlissClass, host: Step | null): Facet {
  return host?.facet === "REVIVAL" ? "REVIVAL" : (rule.facet ?? anchor.facet);
}

export function classStep(
  arrangement: Arrangement,
  option: AddOption,
  { host, sibling }: InsertionPoint,
  previous: Step | null,
): Step {
  const { rule, added, text, variant } = option;
  const end = (previous?.end ?? 0) + text.length;
  option.next ??= arrangement.addOptions(rule.opens, added);
  return {
    rule,
    added,
    anchor: added,
    text,
    end,
    facet: facetAt(rule, added, host),
    variant,
    host,
    sibling,
    previous,
    addOptions: option.next,
  };
}

export function codeStep(
  arrangement: Arrangement,
  rule: Rule,
  text: string,
  point: InsertionPoint,
  previous: Step,
): Step {
  const { host, sibling } = point;
  const { anchor } = host ?? previous;
  const end = previous.end + text.length;
  const addOptions = arrangement.addOptions(rule.opens, anchor);
  return {
    rule,
    added: null,
    anchor,
    text,
    end,
    facet: facetAt(rule, anchor, host),
    variant: false,
    host,
    sibling,
    previous,
    addOptions,
  };
}

export function stepsOf(last: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | null = last; step; step = step.previous) steps.push(step);
  return steps.reverse();
}

export function markOf(last: Step | null): string {
  return last ? markOf(last.previous) + last.text : "";
}

export function sameMeaning(a: Step | null, b: Step | null): boolean {
  if (!a || !b) return a === b;
  return a.added === b.added && a.end === b.end && a.facet === b.facet && sameMeaning(a.previous, b.previous);
}

/** The years of a period's step. A division takes its portion of its host's. */
export function spanOfStep({ added, host }: Step): Span | null {
  if (!added?.portion) return added?.concept.span ?? null;
  const whole = host && spanOfStep(host);
  return whole && portionOf(whole, ...added.portion);
}
