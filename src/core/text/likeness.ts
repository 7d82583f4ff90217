// How nearly a label is what was typed, for ranking the hits of a search and scoring them in reconciliation.
import { ACCENT, tidy } from "./fold.ts";
import { foldedWords, indexKey } from "./index-keys.ts";

/** The nearest first. */
export const LIKENESSES = [
  // But for case and a final full stop.
  "SAME",
  // But for punctuation, spacing, and accents that were not typed.
  "PLAINER",
  // `French painting` for `Painting, French`.
  "INVERTED",
  // The same letters and digits, which may yet be another word: `résumé` for `Resume`, or `1.1` for `11`.
  "LOOKALIKE",
  // `Music school` for `School music`, or `History of France` for `France--History`.
  "REORDERED",
  "PARTIAL",
] as const;
export type Likeness = (typeof LIKENESSES)[number];

// A heading leaves them out: `France--History` is the history of France.
export const LINKING_WORDS: ReadonlySet<string> = new Set(["of", "the", "in", "and"]);

const NOT_PUNCTUATION = /[\p{S}*%@]|(?<![\p{L}\p{N}])[.#](?=\p{L})/gu;
const ACCENTED = new RegExp(`\\p{L}(?:${ACCENT.source})+|[øđðłħı]`, "gu");

const lowered = (text: string): string => text.normalize("NFKD").toLowerCase();
const plain = (text: string): string => lowered(tidy(text)).replace(/\.$/, "");
const listed = (text: string, pattern: RegExp): string => (text.match(pattern) ?? []).sort().join(" ");

/** The letters of a text that have an accent, each with it. */
export function accentedLetters(text: string): string[] {
  return /^[ -~]*$/.test(text) ? [] : (lowered(text).match(ACCENTED) ?? []);
}

export function hasLetters(label: string, letters: readonly string[]): boolean {
  const own = accentedLetters(label);
  return letters.every((letter) => own.includes(letter));
}

/** Whether folding has hidden a difference that may be one of meaning. */
function mayDiffer(typed: string, label: string): boolean {
  const [a, b] = [lowered(typed), lowered(label)];
  const signs = (text: string): string => listed(text.replace(/[`♯]|(?<=\p{L})[+♭]+/gu, ""), NOT_PUNCTUATION);
  const numbers = (text: string): string => listed(text, /\p{N}+/gu);
  return !hasLetters(label, accentedLetters(typed)) || signs(a) !== signs(b) || numbers(a) !== numbers(b);
}

/** `Painting, French` as `French Painting`. A qualifier or a subdivision stays at the end. */
function inDirectOrder(text: string): string {
  const end = text.search(/--|[(—]|$/);
  return `${text.slice(0, end).split(", ").reverse().join(" ")} ${text.slice(end)}`;
}

/** One may lack the other's linking words, but `Art of war` is not `War in art`. */
function haveSameWords(a: readonly string[], b: readonly string[]): boolean {
  const all = (words: readonly string[]): string => words.toSorted().join(" ");
  const main = (words: readonly string[]): string => all(words.filter((word) => !LINKING_WORDS.has(word)));
  return all(a) === all(b) || main(a) === all(b) || all(a) === main(b);
}

export function likenessOf(typed: string, label: string): Likeness {
  if (plain(typed) === plain(label)) return "SAME";
  const [a, b] = [foldedWords(typed), foldedWords(label)];
  if (a.join("") === b.join("")) return mayDiffer(typed, label) ? "LOOKALIKE" : "PLAINER";
  if (!haveSameWords(a, b)) return "PARTIAL";
  const inverted = indexKey(inDirectOrder(typed)) === indexKey(inDirectOrder(label));
  return inverted && !mayDiffer(typed, label) ? "INVERTED" : "REORDERED";
}
