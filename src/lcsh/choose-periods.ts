import { ordinalFigures } from "../subject/number-words.ts";
import { bestFit } from "../subject/period-table.ts";
import { endOf, lengthOf, ordinalSpan, type Span, sameEnds, startOf } from "../subject/span.ts";
import type { Subdivision } from "./vocabulary.ts";

// More periods than this are left unsaid, by the rule of three.
const MOST_PERIODS = 3;
const CENTURIES = Array.from({ length: 21 }, (_, index) => ({
  text: `${ordinalFigures(index + 1)} century`,
  span: ordinalSpan(index + 1, 100, false),
}));
const ERA =
  /\b([Pp]eriods?|[Dd]ynast(y|ies)|[Ee]ra|[Aa]ge|Republic|Empire|Kingdom|Regency|Restoration|House of|[IVX]+|century|Victoria)\b/;

/** The one period that holds the span, or else the few that cover it between them. */
export function choosePeriods(span: Span | null | undefined, periods: readonly Subdivision[]): Subdivision[] {
  if (!span) return [];
  const fit = bestFit(span, periods);
  if (fit) return [fit.period];
  const run: Subdivision[] = [];
  for (let year = startOf(span); run.length < MOST_PERIODS; ) {
    const [next] = periods
      .filter((each) => startOf(each.span) <= year && endOf(each.span) > year - 1 && !run.includes(each))
      .sort((a, b) => lengthOf(a.span) - lengthOf(b.span) || 0);
    if (!next) break;
    run.push(next);
    year = endOf(next.span) + 1;
    if (year >= endOf(span)) return run;
  }
  return [];
}

/** A reign or an era can stand for any years within it, but a war or a riot only for its own. */
export function erasAmong(established: readonly Subdivision[], span: Span): Subdivision[] {
  return established.filter(
    (each) =>
      !/\p{L}{3}.*, /u.test(each.text) ||
      ERA.test(each.text) ||
      (sameEnds(each.span, span) && lengthOf(span) > 1),
  );
}

/** After History: an established period if one holds the span more narrowly than a century does. */
export function historyPeriods(
  span: Span | null | undefined,
  established: readonly Subdivision[],
): Subdivision[] {
  if (!span) return [];
  const fit = bestFit(span, [...erasAmong(established, span), ...CENTURIES]);
  return fit ? [fit.period] : choosePeriods(span, CENTURIES);
}
