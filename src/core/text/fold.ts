// The text/ folder holds helpers for plain text: comparing it (here), escaping it, numbers in words, and the
// staircase in which a classmark is explained.

const PLAIN_LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  ł: "l",
  þ: "th",
  ı: "i",
  ħ: "h",
  ς: "σ",
};
const ASCII = /^[ -~]*$/;
// Most names and headings are like these, and need no replacing.
const PLAIN_WORDS = /^[A-Za-z\d]+(?: [A-Za-z\d]+)*$/;
const UNTIDY = /[^ -~]|^ | $| {2}/;
/**
 * The marks that a writer may leave out: accents, and the vowel points of Hebrew and Arabic. Any other is
 * part of the spelling, as the vowel signs of Hindi and Thai are, and the voicing marks of kana.
 */
export const ACCENT =
  /(?=\p{M})(?!\u3099|\u309A)[\p{sc=Inherited}\p{sc=Cyrillic}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{VS}]/gu;

/** Lower-case words with no diacritics or punctuation, so that `T'ang  Dynasty` is `tang dynasty`. */
export function fold(text: string): string {
  if (text.length < 100 && PLAIN_WORDS.test(text)) return text.toLowerCase();
  if (ASCII.test(text)) {
    return text
      .toLowerCase()
      .replace(/['`]/g, "")
      .replace(/[^a-z0-9]+/g, " ")
      .trim();
  }
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(ACCENT, "")
    .replace(/[\p{Cf}'`‘’ʻʼʹʺ]/gu, "")
    .replace(/[ßæœøđðłþıħς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
    .trim();
}

/** The folded text without its spaces: the key under which labels and notations are compared. */
export function searchKey(text: string): string {
  return fold(text).replaceAll(" ", "");
}

/** Undoes what word processors and web pages do to pasted text. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;
  // A joiner between letters of Persian or an Indic script, or within an emoji, is part of the text.
  const stray = /(?![\u200C\u200D])\p{Cf}|(?<!\P{ASCII})[\u200C\u200D]|[\u200C\u200D](?!\P{ASCII})/gu;
  const plain = ASCII.test(text) ? text : text.normalize("NFC").replace(stray, "");
  return plain.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
