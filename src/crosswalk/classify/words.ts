import { fold } from "../../core/text/fold.ts";
import { singular } from "../../core/text/inflection.ts";
import { oneSpelling } from "../../core/text/spelling.ts";

/** A word of the phrase, and where it stands. */
export interface Word {
  text: string;
  start: number;
  end: number;
  /** Folded, singular and in one spelling. */
  key: string;
  /** Punctuation parts it from the word before. */
  parted: boolean;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:['’ʻʼ][\p{L}\p{M}]+)*|&/gu;
const ARTICLES = new Set(["the", "a", "an"]);

export const PREPOSITIONS = new Set(
  "about across after against among around at before between by during for from in into of on over since through to under with within".split(
    " ",
  ),
);

// They say nothing of the subject, so leaving them out loses nothing.
const FILLERS = new Set(
  "and or but no not as it is are was be what how why who this that these other more my our your we you they its their his her some one two three found made used written built produced held seen book work study introduction general guide survey essay overview selected volume vol edition period era age style time s".split(
    " ",
  ),
);

// Each names a topic, but beside another topic or an unknown word it mostly has its everyday sense.
const EVERYDAY = new Set(
  "perspective design memorial monument model vision paper foundation fair season self life state culture column".split(
    " ",
  ),
);

export function isEveryday({ key }: Word): boolean {
  return EVERYDAY.has(key);
}

export function isFiller({ key }: Word): boolean {
  return FILLERS.has(key) || PREPOSITIONS.has(key);
}

export function keyOfWord(text: string): string {
  return text === "&" ? "and" : singular(oneSpelling(fold(text.replace(/['’]s$/i, ""))));
}

/** Articles are left out, here and in the names that the words are compared with. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const { 0: word, index: start } of text.matchAll(WORD)) {
    const key = keyOfWord(word);
    // The A of A.D. is no article.
    if (ARTICLES.has(key) && text[start + word.length] !== ".") continue;
    const gap = text.slice(words.at(-1)?.end ?? start, start);
    words.push({
      text: word,
      start,
      end: start + word.length,
      key,
      parted: /[,;:/!?]|--|—| [-–] /.test(gap),
    });
  }
  return words;
}

/** The keys that `wordsOf` would give. `keyOf` may remember its answers. */
export function keysOf(text: string, keyOf: (word: string) => string): string[] {
  if (text.includes(".")) return wordsOf(text).map(({ key }) => key);
  return (text.match(WORD) ?? []).map((word) => keyOf(word)).filter((key) => !ARTICLES.has(key));
}

export function keyOfWords(words: readonly Pick<Word, "key">[]): string {
  return words.map(({ key }) => key).join(" ");
}

export function isCapitalized({ text }: Word): boolean {
  return /^\p{Lu}/u.test(text) && /\p{Ll}/u.test(text);
}
