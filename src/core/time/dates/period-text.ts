// The dates/ folder reads written dates. The reader below tries EDTF first. Any other text is rewritten into
// one plain English wording, which period-range.ts and period-point.ts parse.

import { distinctProblems, type Problem } from "../../problem.ts";
import { RecentCache } from "../../recent-cache.ts";
import { span, spanLabel } from "../span.ts";
import { withoutShorthand } from "./catalogue-dates.ts";
import { hasOnlyDateWords, plainWording } from "./date-wording.ts";
import { readEdtf } from "./edtf-text.ts";
import { ambiguity } from "./period-point.ts";
import { checkedRange, type ParsedDates, readDates } from "./period-range.ts";

export type { ParsedDates };

const LONGEST_PERIOD_TEXT = 100;
const MAY_HOLD_A_DATE =
  /\d|cent[uo]|mill?[eé]n|hundred|thousand|teen|twe[ln]|eleven|\bten\b|\b(a\.? ?d|b\.? ?c|c\.? ?e|ago$|si[eè]cle|siglo|sec(ol|c?\b)|saec|jahr|jh)|\bss?\.? ?[ivx]+\b|[ivx][eᵉè]\S* s\b|\banno m|(^|\[)m[. ]*[mdc][. mdclxvij]{2}/i;
const PLAIN_YEARS = /^([1-9]\d{3})-([1-9]\d{3})$/;
// Codes, units and places that would read as dates: C60, AB 32, 500 Ah, 30°C and Vancouver's "B.C., 1907".
const CODE =
  /^(?:AB|UM|EN|IM) \d+$|^\d{1,3} ?H$|^B\.? ?C\.?,|^C\d{3}$|^C(?:2[2-9]|[3-9]\d)$|\d ?(?:Ah|mA|kA|h)$|° ?C\b/;
// `Quattrocento` is left to the table of periods, which knows that it is Italian.
const ART_PERIOD = /^(?:tre|quattro|cinque)cento$/i;

/** `1901-05` is a range to a cataloguer and a month in EDTF. It is taken as a range if that runs forwards. */
function readYearAndMonth(text: string, year: number, month: number): ParsedDates {
  const end = year - (year % 100) + month;
  const years = span(year, Math.max(year, end));
  const couldBeRange = end > year || end + 100 - year <= 30;
  const other = end > year ? String(year) : `${year}-${end + 100}`;
  const taken = end > year ? spanLabel(years) : `a month of ${year}`;
  return { span: years, problems: couldBeRange ? [ambiguity(text, taken, other)] : [] };
}

/** `-330` and `-500 to -300` are counted as EDTF and the API count, with a year 0. */
function readSigned(text: string): ParsedDates | null {
  const [, about, from, to] =
    /^((?:ca?\.?|circa|vers|um) )?(-[1-9]\d{0,9})(?:-\d\d-\d\d|(?: ?[-–/] ?| (?:to|à|bis|a) )([-+]?\d{1,10}))?$/.exec(
      text.replaceAll("−", "-").replace(/^(?:[–—] ?|- )/, "-"),
    ) ?? [];
  if (!from || Number(to) > 9999) return null;
  const years = span(Number(from), Number(to ?? from));
  const figures = from.slice(1);
  const open = !to && figures.length <= 4 ? `, or "To ${figures}" for an open start` : "";
  const problem = ambiguity(text, `${spanLabel(years)}, counting a year 0`, `${figures} BC`);
  problem.message = problem.message.replace(/\.$/, `${open}.`);
  return checkedRange(years.start, years.end, Boolean(about), [problem]);
}

function readStandard(text: string): ParsedDates | null {
  const [, year, joint, month] = /^(\d{4})([-/])(0[1-9]|1[0-2])$/.exec(text) ?? [];
  // 1700/01 and 1899/01 are pairs of years.
  const pair = joint === "/" && (Number(year) % 100 === Number(month) - 1 || Number(year) % 100 >= 90);
  if (year && !pair) return readYearAndMonth(text, Number(year), Number(month));
  if (/^[-−][1-9]\d*$/.test(text)) return readSigned(text);
  // EDTF would read 1914-21 as the spring of 1914.
  const years = /^\d{4}-(\d\d)?$|^[1-9]\d{3}$/.test(text) ? null : readEdtf(text.toUpperCase());
  return years ? checkedRange(years.start, years.end, years.approximate, []) : readSigned(text);
}

/** Warns of ambiguities that translation into English would hide: `A.C.` is BC in Spanish, but can mean AD. */
function doubtsIn(text: string): Problem[] {
  const [, year] = /^[\W\d]*?(\d+) ?A\.? ?C\.?$/.exec(text) ?? [];
  if (year) return [ambiguity(text, "BC, as in Spanish and Italian", `AD ${year}`)];
  const [, first, last] = /\b(?:années|años|anni) (\d{3}0)[-–](\d{3}0)$/i.exec(text) ?? [];
  return first ? [ambiguity(text, `the ${first}s to the ${last}s`, `${first}-${last}`)] : [];
}

function readAnyForm(text: string): ParsedDates | null {
  const standard = readStandard(text);
  if (standard) return standard;
  const problems = doubtsIn(text);
  const dating = readDates(plainWording(withoutShorthand(text.trim(), problems)));
  return dating?.span ? { ...dating, problems: distinctProblems([...problems, ...dating.problems]) } : dating;
}

function readText(text: string): ParsedDates | null {
  if (!MAY_HOLD_A_DATE.test(text) || !hasOnlyDateWords(text)) return null;
  return CODE.test(text) || ART_PERIOD.test(text) ? null : readAnyForm(text);
}

const recent = new RecentCache<ParsedDates | null>();

/** Reads text that is a period and nothing else. Null for any other text. */
export function readPeriodText(text: string): ParsedDates | null {
  if (text === "" || text.length > LONGEST_PERIOD_TEXT) return null;
  const plain = PLAIN_YEARS.exec(text);
  if (plain) return checkedRange(Number(plain[1]), plain[2] === "9999" ? null : Number(plain[2]), false, []);
  const dating = recent.get(text, readText);
  return dating && { span: dating.span && { ...dating.span }, problems: [...dating.problems] };
}
