import { readEdtf } from "./edtf-text.ts";
import { wordsToFigures } from "./number-words.ts";
import { type Point, readPoint, spanOfPoint } from "./period-point.ts";
import { error, type Problem, warning } from "./problem.ts";
import { endOf, type Span, span, spanLabel, startOf } from "./span.ts";

/** What a text says about time. The span is null, with an error, when the dates are impossible. */
export interface Dating {
  span: Span | null;
  problems: Problem[];
}

const LONGEST_PERIOD_TEXT = 100;
const MAY_HOLD_A_DATE =
  /\d|centur|millenn|hundred|thousand|teen|twe[ln]|eleven|\bten\b|\b(a\.? ?d|b\.? ?c|c\.? ?e)/i;
const PLAIN_YEARS = /^([1-9]\d{3})-([1-9]\d{3})$/;

function normalize(text: string): string {
  const plain = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s*[-‐-―−]+\s*/g, "-")
    .replace(/(?<![a-z])b\.? ?c\.?(?: ?e\b\.?)?(?![a-z])/g, " bc ")
    .replace(/(?<![a-z])(?:a\.? ?d|c\.? ?e)(?![a-z])\.?/g, " ad ")
    .replace(/(?<=\d)(?:st|nd|rd|d)\b/g, "th")
    .replace(/(?<=\d)['’]s\b/g, "s")
    .replace(/(?<=\d),(?=\d{3}\b)/g, "")
    .replace(/(?<![a-z])(?:circa|approximately|approx|about|around|ca|c)(?![a-z])\.? ?(?=[\w ])/g, "~")
    .replace(/\b(?:the|in|during|years?)\b|[.,;:[\]]/g, " ")
    .replace(/\bmiddle\b/g, "mid")
    .replace(/\s+/g, " ");
  return wordsToFigures(plain)
    .replace(/th[ -]?(?:centuries|cent|c\b)(?:ury)?/g, "th century")
    .replace(/[ -]millenn?i(?:um|a|ums)\b/g, " millennium")
    .replace(/(?<=\d) centuries/g, " century")
    .replace(/(?<=(?:[1-4]th|last) )3th(?= )/g, "third")
    .replace(/ ?- ?/g, "-")
    .trim();
}

function ordered(
  start: number | null,
  end: number | null,
  approximate: boolean,
  problems: Problem[],
): Dating {
  if (start === null || end === null || start <= end)
    return { span: span(start, end, approximate), problems };
  const [from, to] = [start, end].map((year) => spanLabel(span(year, year)));
  const advice = end > 0 ? " Swap the two, or add BC if that is meant." : "";
  return {
    span: null,
    problems: [error("REVERSED_PERIOD", `The period starts in ${from}, after its end in ${to}.${advice}`)],
  };
}

function readSingle(text: string, shape: (years: Span) => Span): Dating | null {
  const problems: Problem[] = [];
  const point = readPoint(text);
  const years = point && spanOfPoint(point, problems);
  return years && { span: shape(years), problems };
}

/** `1914-18` ends in 1918, and `1895-05` in 1905. */
function completeFigures(from: Point, to: Point): string {
  const missing = from.figures.length - to.figures.length;
  if (
    missing <= 0 ||
    from.figures.length < 3 ||
    to.kind === "ordinal" ||
    from.era === "bc" ||
    to.era === "bc"
  ) {
    return to.figures;
  }
  // 1200-900 is a pair of years in the wrong order, not 1200-1900.
  if (to.figures.length > 2) return to.figures;
  const end = Number(from.figures.slice(0, missing) + to.figures);
  const nextRound = end + 10 ** to.figures.length;
  return String(end < Number(from.figures) && nextRound - Number(from.figures) <= 30 ? nextRound : end);
}

function readRange(fromText: string, toText: string, listed: boolean): Dating | null {
  const to = readPoint(toText);
  if (!to) return null;
  // "Mid to late 19th century" names its century once.
  const from = /^(early|mid)$/.test(fromText) ? { ...to, part: fromText } : readPoint(fromText);
  if (!from) return null;
  const problems: Problem[] = [];
  if (to.unit && from.kind !== "decade" && !from.unit && from.figures.length <= 2 && !from.era)
    from.kind = "ordinal";
  if (from.kind === "ordinal") from.unit ??= to.unit;
  if (to.era === "bc") from.era ??= "bc";
  if (from.era === "bc" && !to.era && Number(to.figures) < Number(from.figures)) {
    problems.push(warning("AMBIGUOUS_PERIOD", "The end of the period has no era. It is taken as AD."));
  }
  if (Number(from.figures) === 0 && from.kind === "year" && from.era !== "bc") from.figures = "1";
  const first = spanOfPoint(from, problems);
  const last = spanOfPoint({ ...to, figures: completeFigures(from, to) }, problems);
  if (!first || !last) return null;
  if (listed && startOf(last) > endOf(first) + 1) {
    problems.push(
      warning("APPROXIMATE_PERIOD", "The two periods are not adjacent. The span includes the years between."),
    );
  }
  if (startOf(first) > startOf(last) && endOf(first) > endOf(last))
    return ordered(first.start, last.start, false, []);
  return ordered(first.start, last.end, first.approximate || last.approximate, problems);
}

const OPEN_ENDS: [RegExp, (years: Span) => Span][] = [
  [/^(?:to|until|till|through|up to) (.+)$/, (years) => ({ ...years, start: null })],
  [/^(?:before |pre[ -])(.+)$/, (years) => ({ ...years, start: null, end: startOf(years) - 1 })],
  [/^after (.+)$/, (years) => ({ ...years, start: endOf(years) + 1, end: null })],
  [
    /^(?:from )?(.+?)(?:-| onwards?| on| and later|(?:-| to |-to )(?:date|present(?: day)?|now|today))$/,
    (years) => ({ ...years, end: null }),
  ],
  [/^(?:since |from |post[ -])(.+)$/, (years) => ({ ...years, end: null })],
];

function readProse(text: string): Dating | null {
  const single = readSingle(text, (years) => years);
  if (single) return single;
  for (const [pattern, shape] of OPEN_ENDS) {
    const inner = pattern.exec(text)?.[1];
    const dating = inner && readSingle(inner, shape);
    if (dating) return dating;
  }
  const range = text.replace(/^(?:from|between) /, "");
  for (const joint of range.matchAll(/-to[ -]| ?\/ ?|-| (?:to|until|till|through|and|&) /g)) {
    const listed = /and|&/.test(joint[0]) && !text.startsWith("between");
    const dating = readRange(range.slice(0, joint.index), range.slice(joint.index + joint[0].length), listed);
    if (dating) return dating;
  }
  return null;
}

/** `1901-05` is a range to a cataloguer and a month in EDTF. Only a later year in the century is a range. */
function readYearAndMonth(text: string, year: number, month: number): Dating {
  const end = year - (year % 100) + month;
  const years = span(year, Math.max(year, end));
  const message = `"${text}" can be a month or a range of years. It is taken as ${spanLabel(years)}.`;
  const couldBeRange = end > year || end + 100 - year <= 30;
  return { span: years, problems: couldBeRange ? [warning("AMBIGUOUS_PERIOD", message)] : [] };
}

function readStandard(text: string): Dating | null {
  const [, year, month] = /^(\d{4})-(0[1-9]|1[0-2])$/.exec(text) ?? [];
  if (year) return readYearAndMonth(text, Number(year), Number(month));
  // EDTF would read 1914-21 as the spring of 1914.
  const years = /^\d{4}-\d\d$|^[1-9]\d{3}$/.test(text) ? null : readEdtf(text.toUpperCase());
  if (!years) return null;
  const message = `"${text}" is taken as the EDTF year ${spanLabel(years)}. Write "To ${text.slice(1)}" for an open start.`;
  const problems = /^-[1-9]\d{3}$/.test(text) ? [warning("AMBIGUOUS_PERIOD", message)] : [];
  return ordered(years.start, years.end, years.approximate, problems);
}

/** Reads text that is a period and nothing else. Null for any other text. */
export function readPeriodText(text: string): Dating | null {
  if (text.length > LONGEST_PERIOD_TEXT || !MAY_HOLD_A_DATE.test(text)) return null;
  const [, start, end] = PLAIN_YEARS.exec(text) ?? [];
  if (start) return ordered(Number(start), Number(end), false, []);
  return readStandard(text) ?? readProse(normalize(text));
}
