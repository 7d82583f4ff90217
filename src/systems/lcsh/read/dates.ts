import { warning } from "../../../core/problem.ts";
import { LONGEST_TEXT } from "../../../core/reading.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { type ParsedDates, readPeriodText } from "../../../core/time/dates/period-text.ts";
import { lengthOf, type Span } from "../../../core/time/span.ts";

/** Dates in one part of a heading, and the words that go with them. */
export interface DatedWords extends ParsedDates {
  words: string;
}

const EVENT =
  /\b(wars?|battles?|sieges?|revolutions?|rebellions?|revolts?|uprisings?|insurrections?|insurgency|conflicts?|campaigns?|expeditions?|crisis|crises|massacres?|incidents?|affair|trials?|strikes?|riots?|movement|occupation|invasions?|epidemic|pandemic|famine|dynast(y|ies)|periods?|era|age|crusades?|schism|genocide|holocaust|controversy|dispute|persecutions?|decades?|emergency|conquest|migration|intifada|drought|mutiny|blockade|operation|project|program|plan|rush|murders|eruption|disaster|rule|reign|republic|kingdom|empire|monarchy|regency|restoration|intervention|resistance|struggle|reform|purge|terror|independence|coalition|league|union|survey|voyages?|raids?|feud|scandal|protests?|boycott|bombings?|attacks?|panic|depression|recession|reconstruction|question|wall|removal|demonstrations?|mission|jihad|claim|acts|market|spring|conspiracy)\b/i;
const AS_A_THEME =
  /,? (in (art|literature|motion pictures|mass media|popular culture|music|textbooks|opera|the press)|on (television|radio|postage stamps))$/;
const YEAR = /\d|centur/;
const LIFE_MARKS = /(^|, )(-\d|[bd]\. ?(ca\. )?\d|fl\. |active |born |died )/;

// `C4`, `19C`, `MMIX` and `2 Ma` are dates by themselves, but beside other words they are parts of names.
const SHORTHAND =
  /^(C\.? ?\d\d?|\d+ ?[A-Za-z]{1,2}|[\p{L}. ]+|(1[4-9]|20)\d?[-?u]+)$(?<!0s|BC|AD|CE|century|centuries)/u;

/** LCSH writes years in full, so `14-37` and `332-30 B.C.` are taken as they stand, with no warning. */
function readDates(text: string): ParsedDates | null {
  const short = /(?<![\d,])(\d{1,4})-(\d\d?) B\.C\.?$/;
  const dating = readPeriodText(text.replace(short, "$1 B.C.-$2 B.C."));
  return dating?.span && /^\D*\d\d?(-(ca\. )?\d{0,2})?\??$/.test(text) && !SHORTHAND.test(text)
    ? { ...dating, problems: dating.problems.filter(({ code }) => code !== "AMBIGUOUS_PERIOD") }
    : dating;
}

export function namesEvent(words: string): boolean {
  return EVENT.test(words);
}

/** Whether a span is as long as a life, or open like that of someone living. */
export function couldBeLifeDates(years: Span): boolean {
  return years.end === null ? (years.start ?? 0) >= 1800 : lengthOf(years) >= 15 && lengthOf(years) <= 115;
}

function afterComma(text: string): DatedWords | null {
  // The first comma that works, so that `April 9, 1969` is read whole.
  for (let at = text.indexOf(","); at >= 0; at = text.indexOf(",", at + 1)) {
    const rest = text.slice(at + 1).trim();
    // "10,000" is one number, and "Symphonies, 9" is not a date.
    if (/^\d{3}/.test(text.slice(at + 1)) && /\d$/.test(text.slice(0, at))) continue;
    // In "Victoria, B.C. 1907" the letters are the province.
    if (/^B\.? ?C\.? (1[89]|20)\d\d/.test(rest) || /^\d+$/.test(text.slice(0, at))) continue;
    if (SHORTHAND.test(rest) && !EVENT.test(text.slice(0, at))) continue;
    const dating = YEAR.test(rest) && !/^-|^\d$/.test(rest) ? readDates(rest) : null;
    if (dating) return { ...dating, words: text.slice(0, at) };
  }
  return null;
}

function ofEvent(text: string): DatedWords | null {
  const [, words, dates] = /^(.*\p{L}) (?:of )?(\d{3,4}(?:-\d{2,4})?)$/u.exec(text) ?? [];
  // "War of 1812" is dated. "Highway 1812" and "Class of 1812" are not periods.
  const dating =
    words &&
    dates &&
    / of \d/.test(text) &&
    EVENT.test(words.replace(/ of$/, "").split(" ").at(-1) ?? "") &&
    readPeriodText(dates);
  return dating ? { ...dating, words: words.replace(/ of$/, "") } : null;
}

/** `To 1763 (New France)`, `Riot, 1936 (February 26)` and `Reconstruction (1939-1951)`, but not `1984 (Game)`. */
function qualified(text: string, qualifier: string): DatedWords | null {
  const bare =
    (SHORTHAND.test(text) || /^(?!To )\p{L}+[ .]\d+$/u.test(text)) && !/^decade$/i.test(qualifier)
      ? null
      : readDates(text);
  if (bare)
    return /^\d+$/.test(text) && !readPeriodText(`${qualifier} ${text}`) ? null : { ...bare, words: "" };
  const outside = afterComma(text) ?? ofEvent(text);
  if (outside || !EVENT.test(text) || !/^([\p{L}. ]+ history, )?\d+-/u.test(qualifier)) return outside;
  const inside = readDates(qualifier.replace(/^.*, /, "").trim());
  return inside && { ...inside, words: text };
}

function findDates(part: string): DatedWords | null {
  const text = part.replace(AS_A_THEME, "");
  const whole = readDates(text);
  if (whole) return { span: whole.span, problems: whole.problems, words: "" };
  // Brackets mark a pattern, whose dates are only an example.
  if (!/\d/.test(text) || LIFE_MARKS.test(text) || text.includes("[")) return null;
  const [, name, qualifier] = /^(.*) \(([^()]*)\)$/.exec(text) ?? [];
  return name && qualifier ? qualified(name, qualifier) : (afterComma(text) ?? ofEvent(text));
}

const recent = new RecentCache<DatedWords | null>();

/** The dates that a main heading or a subdivision states: alone, after words and a comma, or as in `War of 1812`. */
export function datesIn(part: string): DatedWords | null {
  // The search for dates takes time as the square of the length.
  const dated = part.length > LONGEST_TEXT ? null : recent.get(part, findDates);
  if (!dated) return null;
  const { span, problems, words } = dated;
  return { span: span && { ...span }, problems: [...problems], words };
}

const ORDINAL = "(?:\\d{1,2}(?:st|nd|rd|th)|(?:twenty-)?[a-z]+(?:st|nd|rd|th))";
const ERA = "(?: (?:B\\.?C\\.?(?:E\\.?)?|A\\.?D\\.?|C\\.?E\\.?)(?!\\w))?";
const IN_PROSE = new RegExp(
  `(?<![\\w.-])(?:(?:early|mid|late)[ -])?(?:(?:${ORDINAL}(?:-| to | and )(?:the )?)?${ORDINAL}[ -]centur(?:y|ies)${ERA}|[12]\\d\\d0'?s\\b)|` +
    `(?<=\\b(?:in|during|of the) )(?:1\\d|20)\\d\\d(?:-\\d{2,4})?(?=$|[,.;:] )|\\b(?:from|between) \\d{3,4}${ERA} (?:to|and) \\d{3,4}${ERA}`,
  "gi",
);

/** A period named in running text, as in `Berlin in the 1920s`. Null unless there is exactly one. */
export function datesInProse(text: string): ParsedDates | null {
  // A qualifier, or a capital after "Century", marks a name: 20th Century Fox.
  if (!/\d|centur/i.test(text) || /\)$|Century \p{Lu}/u.test(text)) return null;
  const phrases = [...text.matchAll(IN_PROSE)].map(([phrase]) => phrase);
  const dating = phrases.length === 1 ? readPeriodText(phrases[0] ?? "") : null;
  if (!dating) return null;
  const note = warning(
    "PERIOD_IN_TEXT",
    `The period is taken from the words "${phrases[0]}" in the text, which may be part of a name.`,
  );
  return { ...dating, problems: [...dating.problems, note] };
}
