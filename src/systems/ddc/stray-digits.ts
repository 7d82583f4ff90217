// Digits that stand beside a Dewey number and are no part of it: an edition, a year, a spreadsheet's rounding.

import { type Problem, warning } from "../../core/problem.ts";

export interface Separated {
  digits: string;
  rest: string;
  caution?: Problem;
}

// The full editions that records name, and the abridged ones.
const EDITION = /^(1[1-9]|2[0-3])$/;
// As printed in a book (759.4--dc21), or as $2 of a field 082 is displayed (759.4 23/eng/20230216).
const NAMED_EDITION =
  /(?<=[\d\])]|\d s) ?(?:[-–—]* ?d?dc ?(\d\d)\b|[$‡ǂ] ?2 ?(\d\d)\S*|[([](1\d|2[0-3])[)\]]$|(?<= )(\d\d)\/[a-z]{3}\b\S*)/i;
// No number has six zeros or nines in a row.
const ROUNDING = /^\d*?(0{6}|9{6})\d+$/;
const ROUNDING_LENGTH = 10;

function editionLeftOut(edition: string): Problem {
  return warning(
    "EDITION_NUMBER",
    `${edition} is taken for the edition of Dewey, and is no part of the number.`,
  );
}

export function withoutNamedEdition(text: string): { text: string; caution?: Problem } {
  const found = NAMED_EDITION.exec(text);
  const edition = found?.slice(1).find(Boolean);
  return edition ? { text: text.replace(NAMED_EDITION, ""), caution: editionLeftOut(edition) } : { text };
}

/** The decimals that were typed, if these are what binary arithmetic made of them. */
function unrounded(whole: string, decimals: string): string | null {
  if (decimals.length < ROUNDING_LENGTH || decimals.length > 17) return null;
  const value = Number(`${whole}.${decimals}`);
  // A database's single-precision column makes 759.4 into 759.400024414062.
  const isSingle = Math.abs(Math.fround(value) - value) < value * 1e-14;
  const places = ROUNDING.test(decimals) ? decimals.search(/0{6}|9{6}/) : isSingle ? 4 : -1;
  if (places < 0) return null;
  for (let count = isSingle ? 0 : places; count <= places; count++) {
    const short = value.toFixed(count);
    if (!isSingle || Math.fround(Number(short)) === Math.fround(value))
      return short.padStart(count + 3 + Math.sign(count), "0");
  }
  return null;
}

/**
 * `groups` are the runs of digits after the point, which spaces divide, and `rest` is what follows the last.
 * Dewey prints its decimals in threes, so a space anywhere else needs explaining.
 */
export function separate(whole: string, groups: string[], rest: string, segmented: boolean): Separated {
  const [first = "", ...later] = groups;
  const meant = later.length === 0 ? unrounded(whole, first) : null;
  if (meant) {
    const message = `${whole}.${first} is read as ${meant}. The other digits look like a spreadsheet's rounding.`;
    return { digits: meant.replace(".", ""), rest, caution: warning("ROUNDING_ERROR", message, meant) };
  }
  // A year is a date of publication, and digits that run into letters are a word such as 2nd.
  const isWord = (group: string, index: number): boolean =>
    /^(1[5-9]|20)\d\d$/.test(group) || (index === later.length - 1 && /^(st|nd|rd|th)\b/.test(rest));
  const end = later.findIndex(isWord);
  const kept = [first, ...(end < 0 ? later : later.slice(0, end))];
  const after = (end < 0 ? "" : later.slice(end).join(" ")) + rest;
  const last = kept.at(-1) ?? "";
  const digits = whole + kept.join("");
  if (kept.length === 1) return { digits, rest: after };
  const inThrees = kept.slice(0, -1).every((group) => group.length === 3);
  const shorter = `${whole}.${kept.slice(0, -1).join("")}`;
  // A record's number has slashes and no spaces, and no number ends in 0.
  if (EDITION.test(last) && (!inThrees || segmented || last === "20"))
    return { digits: shorter.replace(".", ""), rest: after, caution: editionLeftOut(last) };
  if (!EDITION.test(last) && (inThrees || later[0]?.startsWith("0"))) return { digits, rest: after };
  const other = EDITION.test(last) ? "the edition" : "a volume or a copy";
  const message = `${last} is read as part of the number. If it is ${other}, give ${shorter}.`;
  return { digits, rest: after, caution: warning("AMBIGUOUS_SPACE", message, shorter) };
}

/** An edition after a number that has no decimals: `759 21`. */
export function withoutBareEdition(whole: string, rest: string): Separated {
  const [, edition = "", after = ""] = /^ (\d\d)( .*|)$/.exec(rest) ?? [];
  return EDITION.test(edition)
    ? { digits: whole, rest: after, caution: editionLeftOut(edition) }
    : { digits: whole, rest };
}
