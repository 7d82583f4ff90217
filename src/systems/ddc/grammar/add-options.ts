import type { Span } from "../../../core/time/span.ts";
import { type DdcClass, yearsClassedIn } from "./ddc-class.ts";

/** A class that a rule can add, and the digits that it adds, before any extra zeros. */
export interface AddOption {
  added: DdcClass | null;
  text: string;
  /** It is the notation of an older edition of Dewey. */
  older: boolean;
}

/** The options whose text is the digits that lead here, and the node for each further digit. */
export interface DigitTree {
  options: AddOption[];
  next: (DigitTree | undefined)[];
}

export interface DatedOption<T> {
  option: T;
  span: Span;
}

/** The periods that can be assigned: by their own years, and by those of their "class here" notes. */
export interface PeriodOptions<T> {
  listed: DatedOption<T>[];
  classedHere: DatedOption<T>[];
}

/** Of two classes with the same years, the later is the more specific, so it comes first. */
export function periodsAmong<T extends { added: DdcClass | null }>(options: readonly T[]): PeriodOptions<T> {
  const periods: PeriodOptions<T> = { listed: [], classedHere: [] };
  for (const option of options.toReversed()) {
    const { added } = option;
    if (!added?.span || added.tags.has("event")) continue;
    periods.listed.push({ option, span: added.span });
    const span = yearsClassedIn(added);
    if (span) periods.classedHere.push({ option, span });
  }
  return periods;
}

export const digitAt = (digits: string, at: number): number => digits.charCodeAt(at) - 48;

function treeOf(options: readonly AddOption[]): DigitTree {
  const root: DigitTree = { options: [], next: [] };
  for (const option of options) {
    let node = root;
    for (let at = 0; at < option.text.length; at++) {
      const digit = digitAt(option.text, at);
      node.next[digit] ??= { options: [], next: [] };
      node = node.next[digit];
    }
    node.options.push(option);
  }
  return root;
}

/** All that one rule can add. Each index is made on first use. */
export class AddOptions {
  private digitTree: DigitTree | undefined;
  private current: Map<DdcClass | null, AddOption> | undefined;
  private dated: PeriodOptions<AddOption> | undefined;

  constructor(readonly options: readonly AddOption[]) {}

  get tree(): DigitTree {
    this.digitTree ??= treeOf(this.options);
    return this.digitTree;
  }

  /** Only the options in the current edition's notation. The first for a class is the one that stays. */
  get byClass(): ReadonlyMap<DdcClass | null, AddOption> {
    if (!this.current) {
      this.current = new Map();
      for (const option of this.options)
        if (!option.older && !this.current.has(option.added)) this.current.set(option.added, option);
    }
    return this.current;
  }

  /** Whether the digits start an option's text, and are not the whole of any. */
  onlyStartWith(digits: string): boolean {
    let node: DigitTree | undefined = this.tree;
    for (let at = 0; at < digits.length; at++) node = node?.next[digitAt(digits, at)];
    return node?.options.length === 0;
  }

  get periods(): PeriodOptions<AddOption> {
    this.dated ??= periodsAmong(this.options);
    return this.dated;
  }
}
