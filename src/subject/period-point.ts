import { type Problem, warning } from "./problem.ts";
import { ordinalSpan, portionOf, type Span, span, yearBc } from "./span.ts";

export type Era = "ad" | "bc";
export type Unit = "century" | "millennium";

/** One end of a period as written: a year, a decade, a century or a millennium, or part of one. */
export interface Point {
  figures: string;
  kind: "year" | "decade" | "ordinal";
  unit?: Unit;
  era?: Era;
  part?: string;
  approximate: boolean;
  markedDecade: boolean;
}

const MONTH =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
const DAY = "\\d{1,2}(?:th)?";
const POINT = new RegExp(
  "^(?<about>~ ?)?(?<part>early|mid|late|(?:[1-4]th|last) (?:half|quarter|third|decade))?[ -]?(?:of )?" +
    `(?:(?:${DAY} )?${MONTH} (?:${DAY} )?)?(?<before>ad )?(?<figures>\\d{1,10})` +
    "(?<suffix>s|th)?(?<doubt>\\?)?(?: (?<unit>century|millennium))?(?: (?<era>ad|bc))?" +
    "(?<decade> \\(decade\\))?(?<lateDoubt> ?\\?)?$",
);

/** Takes text in the form that `period-text` normalizes it to. */
export function readPoint(text: string): Point | null {
  const groups = POINT.exec(text)?.groups;
  if (!groups?.figures) return null;
  const { about, part, before, figures, suffix, doubt, unit, era, decade, lateDoubt } = groups;
  const kind = suffix === "s" ? "decade" : suffix || unit ? "ordinal" : "year";
  if (kind === "decade" && (unit || !figures.endsWith("0"))) return null;
  if (before && era) return null;
  return {
    figures,
    kind,
    unit: unit as Unit | undefined,
    era: before ? "ad" : (era as Era | undefined),
    part,
    approximate: Boolean(about || doubt || lateDoubt),
    markedDecade: Boolean(decade),
  };
}

const VAGUE_PARTS = ["early", "mid", "late"];
const PART_COUNTS: Record<string, number> = { half: 2, third: 3, quarter: 4, decade: 10 };

function partOf(whole: Span, point: Point, problems: Problem[]): Span | null {
  const { part } = point;
  if (!part) return whole;
  const third = VAGUE_PARTS.indexOf(part);
  if (third >= 0) {
    if (point.kind === "year") return whole;
    problems.push(
      warning("APPROXIMATE_PERIOD", `"${part}" has no fixed dates. It is taken as a third of the period.`),
    );
    return { ...portionOf(whole, third / 3, (third + 1) / 3), approximate: true };
  }
  const [which = "", kind = ""] = part.split(" ");
  const count = PART_COUNTS[kind] ?? 1;
  const ordinal = which === "last" ? count : Number.parseInt(which, 10);
  if (point.kind === "year" || ordinal > count || (kind === "decade" && point.unit !== "century"))
    return null;
  return portionOf(whole, (ordinal - 1) / count, ordinal / count);
}

function decadeOf(point: Point, problems: Problem[]): Span | null {
  const first = Number(point.figures);
  // "The 60s" does not say which century.
  if (first < 100 && !point.era) return null;
  let years = 10;
  if (first > 0 && first % 100 === 0 && !point.markedDecade) {
    // Usage differs: "the 1800s" is mostly a century, "the 1900s" and "the 2000s" mostly a decade.
    years = first < 1900 || point.era === "bc" ? 100 : 10;
    const [taken, other] = years === 100 ? ["century", "decade"] : ["decade", "century"];
    problems.push(
      warning(
        "AMBIGUOUS_PERIOD",
        `"${first}s" can be a decade or a century. It is taken as the ${taken}; give both years for the ${other}.`,
      ),
    );
  }
  const [low, high] = [Math.max(1, first), first + years - 1];
  return point.era === "bc" ? span(yearBc(high), yearBc(low)) : span(low, high);
}

function wholeOf(point: Point, problems: Problem[]): Span | null {
  const number = Number(point.figures);
  const bc = point.era === "bc";
  if (point.kind === "ordinal") {
    if (!point.unit || number < 1 || number > 99) return null;
    return ordinalSpan(number, point.unit === "century" ? 100 : 1000, bc);
  }
  if (number > 9999 && !bc) return null;
  if (point.kind === "decade") return decadeOf(point, problems);
  if (number === 0) return null;
  return bc ? span(yearBc(number), yearBc(number)) : span(number, number);
}

export function spanOfPoint(point: Point, problems: Problem[]): Span | null {
  const whole = wholeOf(point, problems);
  const years = whole && partOf(whole, point, problems);
  return years && { ...years, approximate: years.approximate || point.approximate };
}
