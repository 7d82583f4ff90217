import { error, type Problem } from "../../core/problem.ts";
import { tidy } from "../../core/text/fold.ts";
import { shelfMarkKey } from "./shelf-mark.ts";
import { separate, withoutBareEdition, withoutNamedEdition } from "./stray-digits.ts";

/** A number as a record gives it, taken apart. */
export interface DeweyNumber {
  /** `T1`, `T2` or `T5`. Null in the main schedule. */
  table: string | null;
  /** Without the point, and without the marks of segmentation. */
  digits: string;
  /** The letters that mark a country's literature, as in `A823.4`. */
  nation: string;
  /** The cutter, date and anything else that follows. */
  shelfMark: string;
  /** Tells of digits in the text that are left out, or are in doubt. */
  caution?: Problem;
}

const MOST_DIGITS = 60;
// As we write a number, and too short to be the result of rounding.
const PLAIN = /^\d{3}(\.\d{0,8}[1-9])?$/;
const TABLE = /^(?:T(?:able)? ?([125]) ?(?:[-–—−:]+| )|[-–—]+(?=0)) ?(\d[\d /'′]*)$/i;
const PRIMES = /[/'’‘′ʹ´`]/g;
// The text as far as the end of the number. A slash in what follows, as in v.1/2, marks no segment.
const SEGMENTED = /^\D*\d[\d .,/'’‘′ʹ´`]*/;
// What a spreadsheet leaves of 004.6, or of 004.6 SMI.
const TOO_SHORT = /^(\d\d?)([.,]\d+|$)/;
const NUMBER =
  /^[[(*+]*(?:((?:\p{L}{1,9}\.? ){0,2})(\p{L}{0,4}))(\d{3})(?!\d)(?: ?[.,] ?(\d+(?: \d+)*)|\.)?[\])]?(.*)$/u;
// Letters that name a collection or a size, and so do not change what the number means.
const SHELF_PREFIX = /^(j|y|ya|r|ref|q|f|x|lp|cd|dvd|)$/i;
const NOT_NUMBERS: [RegExp, string][] = [
  [/^\[?(B|92)\]?( |$)/, "stands for biography"],
  [/^\[?(Fic|F)\]?( |$)/i, "stands for fiction"],
  [/^\[?E\]?( |$)/, "stands for an easy book"],
];

/** With its point, and padded to three digits. */
export function formatDigits(digits: string): string {
  return digits.length > 3 ? `${digits.slice(0, 3)}.${digits.slice(3)}` : digits.padEnd(3, "0");
}

export function numberText({ table, digits, nation }: Omit<DeweyNumber, "shelfMark">): string {
  return table ? `${table}--${digits}` : nation + formatDigits(digits);
}

/** A space sorts before the point, so a number with its cutters files before its subdivisions. */
export function sortKeyOf(number: DeweyNumber): string {
  if (!number.nation && !number.shelfMark) return numberText(number);
  const rest = [number.nation, shelfMarkKey(number.shelfMark)].filter(Boolean);
  return [numberText({ ...number, nation: "" }), ...rest].join(" ");
}

/** The first $a of a MARC field, or else the text. */
function numberIn(text: string): string {
  return /^=?(?:08[23]|092)?[ \d#_\\]*[$‡|ǂ] ?a ?([^$‡|ǂ]*)/.exec(text)?.[1]?.trim() ?? text;
}

function split(text: string): DeweyNumber | null {
  const [, table = "1", notation] = TABLE.exec(text) ?? [];
  if (notation) return { table: `T${table}`, digits: notation.replace(/\D/g, ""), nation: "", shelfMark: "" };
  const named = withoutNamedEdition(text);
  const plain = named.text.replace(SEGMENTED, (start) => start.replace(PRIMES, ""));
  const [, , letters = "", whole, decimals, rest = ""] = NUMBER.exec(plain) ?? [];
  if (!whole || /^[.,]?\d/.test(rest)) return null;
  const found = decimals
    ? separate(whole, decimals.split(" "), rest, plain !== named.text)
    : withoutBareEdition(whole, rest);
  const caution = found.caution ?? named.caution;
  return {
    table: null,
    digits: found.digits.slice(0, 3) + found.digits.slice(3).replace(/0+$/, ""),
    nation: whole.startsWith("8") && !SHELF_PREFIX.test(letters) ? letters : "",
    shelfMark: found.rest.trim(),
    ...(caution && { caution }),
  };
}

export function readNumber(input: string): DeweyNumber | Problem {
  if (PLAIN.test(input)) return { table: null, digits: input.replace(".", ""), nation: "", shelfMark: "" };
  const text = numberIn(tidy(input.normalize("NFKC")));
  const number = split(text);
  if (number && number.digits.length <= MOST_DIGITS) return number;
  if (number)
    return error("TOO_LONG", `The number has ${number.digits.length} digits. The most is ${MOST_DIGITS}.`);
  const [short, whole = ""] = TOO_SHORT.exec(text) ?? [];
  // 92 is the usual mark for biography.
  if (short && short !== "92") {
    const padded = "0".repeat(3 - whole.length) + text;
    const message = `"${text}" has fewer than three digits before the point. A spreadsheet may have dropped zeros from ${padded}.`;
    return error("NOT_A_NUMBER", message, padded);
  }
  const meaning = NOT_NUMBERS.find(([pattern]) => pattern.test(text))?.[1];
  return error(
    "NOT_A_NUMBER",
    meaning
      ? `"${text}" ${meaning}, and is not a Dewey number.`
      : `"${text}" is not a Dewey number. Write three digits and any decimals, or a table's notation such as T2--44.`,
  );
}

/** Whether text of no stated system is a Dewey number. `300 (Motion picture)` and `1984` are not. */
export function looksLikeNumber(input: string): boolean {
  // A number has digits side by side, or follows the dash of a table.
  if (!/\d\W*\d|[-–—] ?\d/.test(input)) return false;
  const text = /[$‡ǂ] ?a/.test(input) ? input.trim() : withoutNamedEdition(input.trim()).text;
  // It is not one, but only Dewey's reader can say what has happened to it.
  if (/^\d\d?\.\d+$/.test(text)) return true;
  if (text.includes("--") !== /^(T\w* ?\d ?)?--/i.test(text)) return false;
  if (/[$‡|ǂ]/.test(text)) return /^=?(08[23]|092)\b/.test(text);
  const number = split(tidy(text));
  if (!number) return false;
  if (number.table) return /^(T|--|—)/i.test(text);
  const hasPoint = /^[^ ]*( [^ ]*){0,2}\d{3}\D?\.\d/.test(text);
  // A name can stand for a cutter: 709.2 Smith.
  if (/^\d{3}\.\d+[ /]\p{Lu}\p{Ll}+$/u.test(text)) return true;
  return hasPoint
    ? !/\p{Ll}{4}/u.test(text.replace(/^folio/i, ""))
    : /^\d{3}( (s|[A-Z]{1,3}|[A-Z]\d\w*|1[1-9]|2[0-3])| ?\/ ?\p{Lu}.*)?$/u.test(text) &&
        !/ (BCE?|AD|CE)$/.test(text);
}

/** For text that is known to be a notation, where `300 Smith` is no title. */
export function startsLikeNumber(text: string): boolean {
  return /^\W*\d{3}(?![\dA-Z])|^[\p{L}. ]*\d{3}\/?\.\d|^\d\d?[.,]\d/u.test(text.trim().slice(0, 40));
}

/** The identifier in common use for a number. It does not resolve. */
export const deweyInfoUri = (number: string): string => `http://dewey.info/class/${number}/e23/`;
