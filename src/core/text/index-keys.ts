// The keys under which labels and notations are stored for search. A change to them needs a migration that
// asks store/connection/stale-keys.ts to renew them, and a new FORMAT in store/read/index/segment-file.ts.
import { fold } from "./fold.ts";

// An index entry must fit in a page, and nobody types this much of a label.
const LONGEST_KEY = 200;
const LONGEST_SORT_KEY = 600;
const MOST_WORDS = 1000;
// After a letter they make another word of it: C, C++, C# and C♭.
const SIGNS = /(?<=[\p{L}\p{M}])([+#♭]+)/u;
const ANY_SIGN = /[+#♯♭＋＃]/;
const UNSPACED_RUN =
  /([\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+)/u;
// A letter with its marks, or a Korean syllable, which folding has taken apart.
const CHARACTER = /.[\p{M}\u1160-\u11FF]*/gu;
// Where no spaces show the words, this many characters from each place stand for one.
const STRETCH = 4;

/** A word that a label must have. */
export interface SoughtWord {
  text: string;
  /** Otherwise the label's word need only start with it. */
  whole: boolean;
}

const cut = (text: string, length: number): string => text.slice(0, length).toWellFormed();

/** As `fold` gives them, but with their signs. */
export function foldedWords(text: string): string[] {
  const folded = ANY_SIGN.test(text)
    ? text
        .normalize("NFKC")
        .replaceAll("♯", "#")
        .split(SIGNS)
        .map((part, index) => (index % 2 === 1 ? `${part} ` : fold(part)))
        .join("")
    : fold(text);
  return folded.split(" ").filter(Boolean);
}

export function indexKey(text: string): string {
  return cut(foldedWords(text).join(""), LONGEST_KEY);
}

/** The part of a concept's sort key that decides its place in a list. */
export function filingKey({ sortKey }: { sortKey: string }): string {
  return cut(sortKey, LONGEST_SORT_KEY);
}

function stretchesOf(run: string): string[] {
  const characters = run.match(CHARACTER) ?? [];
  return characters.map((_, at) => characters.slice(at, at + STRETCH).join(""));
}

/** A run of a script without spaces is a word to itself. */
function piecesOf<T>(text: string, ofWord: (word: string) => T, ofRun: (stretches: string[]) => T[]): T[] {
  const words = foldedWords(text);
  if (!UNSPACED_RUN.test(words.join(""))) return words.map(ofWord);
  return words.flatMap((word) =>
    word
      .split(UNSPACED_RUN)
      .flatMap((part, index) => (index % 2 === 1 ? ofRun(stretchesOf(part)) : part ? [ofWord(part)] : [])),
  );
}

/** What a label is found by, apart from its beginning. */
export function indexWords(text: string): string[] {
  const same = <T>(value: T): T => value;
  return piecesOf<string>(text, same, same)
    .slice(0, MOST_WORDS)
    .map((word) => cut(word, LONGEST_KEY));
}

/** The distinct words of what was typed. */
export function soughtWords(text: string): SoughtWord[] {
  const words = piecesOf<SoughtWord>(
    text,
    (word) => ({ text: cut(word, LONGEST_KEY), whole: true }),
    (stretches) =>
      stretches
        .slice(0, Math.max(1, stretches.length - STRETCH + 1))
        .map((stretch) => ({ text: cut(stretch, LONGEST_KEY), whole: false })),
  );
  return [...new Map(words.map((word) => [word.text, word])).values()];
}
