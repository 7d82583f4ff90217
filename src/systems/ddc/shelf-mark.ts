import { fold } from "../../core/text/fold.ts";
import { romanNumber } from "../../core/text/number-words.ts";

// A volume, part or copy, where no point or space divides it from its number.
const NUMBERED = /(?<![\p{L}\d])(v|[Vv]ol|pt|no|[Bb]d|cop|(?<= )[ct])(?=\d)/gu;
const IN_ROMAN = /(?<=\b(?:v|vol|pt|no|bd|t)\. ?)[ivxl]+\b/gi;

/** The digits of a cutter are decimals, and its letters come before them: S65, S65a, S655, S7. */
function wordKey(word: string): string {
  return /^\d/.test(word)
    ? word.replace(/^\d+/, (number) => number.padStart(6, "0"))
    : word.replace(/(?<=\d)(?=\D)/g, "-");
}

/** What follows a number on the shelf, in filing order. Case and accents do not count, and v.2 is before v.10. */
export function shelfMarkKey(shelfMark: string): string {
  if (shelfMark === "") return "";
  const inFigures = shelfMark.replace(IN_ROMAN, (numeral) => String(romanNumber(numeral) ?? numeral));
  return fold(inFigures.replace(NUMBERED, "$1 ")).toUpperCase().split(" ").map(wordKey).join(" ");
}
