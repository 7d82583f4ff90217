import { remember } from "../collections.ts";
import { endOf, lengthOf, type Span, span, startOf } from "./span.ts";
import { type Relation, relate, sharedYears } from "./span-relation.ts";

export interface HasSpan {
  span: Span;
}

export interface Fit<T> {
  period: T;
  relation: Relation;
}

// Open ends are closed here only to put spans in order of size.
const EARLIEST = -5e9;
const LATEST = 3000;

function closed(period: Span): Span {
  const start = Math.max(startOf(period), EARLIEST);
  return span(start, period.end ?? Math.max(LATEST, start));
}

function size(period: Span): number {
  return lengthOf(closed(period));
}

function sharedFraction(a: Span, b: Span): number {
  const shared = sharedYears(closed(a), closed(b));
  return shared / (size(a) + size(b) - shared);
}

const RANKS: Record<Relation, number> = { EXACT: 0, CLOSE: 1, BROAD: 2, NARROW: 3, RELATED: 3 };

/** Negative when a is the better fit. Firm dates beat approximate ones that are as near. */
function compareFits<T extends HasSpan>(source: Span, a: Fit<T>, b: Fit<T>): number {
  const [first, second] = [a.period.span, b.period.span];
  return (
    RANKS[a.relation] - RANKS[b.relation] ||
    (a.relation === "BROAD"
      ? size(first) - size(second)
      : sharedFraction(source, second) - sharedFraction(source, first)) ||
    Number(first.approximate) - Number(second.approximate)
  );
}

// The first and last year of each row, for a table that is searched again and again.
const bounds = new WeakMap<readonly object[], Float64Array>();

function boundsOf(table: readonly { span: Span | null }[]): Float64Array {
  const known = bounds.get(table);
  if (known?.length === 2 * table.length) return known;
  const years = table.flatMap(({ span }) => (span ? [startOf(span), endOf(span)] : [Infinity, -Infinity]));
  const made = Float64Array.from(years);
  bounds.set(table, made);
  return made;
}

/** The rows that have a year in common with the span. No other can fit it. */
export function sharingYears<T extends { span: Span | null }>(
  source: Span,
  table: readonly T[],
): (T & HasSpan)[] {
  const [years, start, end] = [boundsOf(table), startOf(source), endOf(source)];
  const rows: (T & HasSpan)[] = [];
  for (let at = 0; at < table.length; at++) {
    const shares = (years[2 * at] as number) <= end && (years[2 * at + 1] as number) >= start;
    if (shares && table[at]?.span) rows.push(table[at] as T & HasSpan);
  }
  return rows;
}

/** The period that equals the span, comes close to it, or else most narrowly contains it. */
export function bestFit<T extends HasSpan>(source: Span, periods: readonly T[]): Fit<T> | null {
  let best: Fit<T> | null = null;
  const [start, end] = [startOf(source), endOf(source)];
  for (const period of periods) {
    if (startOf(period.span) > end || endOf(period.span) < start) continue;
    const relation = relate(source, period.span);
    if (!relation || relation === "NARROW" || relation === "RELATED") continue;
    const fit = { period, relation };
    if (!best || compareFits(source, fit, best) < 0) best = fit;
  }
  return best;
}

/** A long table of periods, indexed by decade so that `bestFit` need not try them all. */
export class PeriodIndex<T extends HasSpan> {
  private readonly byDecade = new Map<number, T[]>();

  constructor(readonly periods: readonly T[]) {}

  /**
   * The periods around the span's middle year. Any that equals it, contains it or holds most of it is among
   * them.
   */
  near(source: Span): readonly T[] {
    const decade = Math.floor((startOf(source) + endOf(source)) / 20) * 10;
    if (!(Math.abs(decade) < 6000)) return this.periods;
    const around = (): T[] => sharingYears(span(decade - 1, decade + 10), this.periods);
    return this.byDecade.get(decade) ?? remember(this.byDecade, decade, around);
  }
}

/** Exact, close, the narrowest that contains the span, then the overlapping ones, most alike first. */
export function allFits<T extends HasSpan>(source: Span, periods: readonly T[]): Fit<T>[] {
  const fits: Fit<T>[] = [];
  for (const period of periods) {
    const relation = relate(source, period.span);
    if (relation) fits.push({ period, relation });
  }
  fits.sort((a, b) => compareFits(source, a, b));
  const narrowest = fits.find((fit) => fit.relation === "BROAD");
  const least = narrowest ? size(narrowest.period.span) : 0;
  return fits.filter((fit) => fit.relation !== "BROAD" || size(fit.period.span) === least);
}
