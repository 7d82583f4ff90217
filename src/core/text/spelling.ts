// Both spellings of a word are brought to one, which need not be either: it is only compared.
const BRITISH: [RegExp, string][] = [
  [/(?<=\w{2})our(?=(s|ed|ing|ful|ist|ists|ite|hood|er|ers|y|ies)?$)/, "or"],
  [/(?<=\w{2}[tb])re(?=s?$)/, "er"],
  [/(?<=\w{3})is(?=(e|es|ed|ing|ation|ations)$)/, "iz"],
  [/ogue(?=s?$)/, "og"],
  [/(?<=\w)ae(?=\w)/, "e"],
  [/(?<=\w{3})ll(?=(ed|ing|er|ers)$)/, "l"],
  [/(?<=\w{3})ence(?=s?$)/, "ense"],
  [/^jewell?ery$/, "jewelry"],
  [/^mould/, "mold"],
  [/^grey/, "gray"],
  [/^aeroplane/, "airplane"],
  [/^programme/, "program"],
  [/^aluminium$/, "aluminum"],
  [/^artefact/, "artifact"],
];

const ANY_BRITISH = new RegExp(BRITISH.map(([{ source }]) => source).join("|"));

/** A folded word, so that `watercolour` and `watercolor` are alike. */
export function oneSpelling(word: string): string {
  if (!ANY_BRITISH.test(word)) return word;
  return BRITISH.reduce((spelt, [british, american]) => spelt.replace(british, american), word);
}

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const VOWELS = [..."aeiouy"];

/**
 * What a word could be with one slip mended: a letter left out, added or swapped with the next, a wrong vowel, or f for ph.
 * A wrong consonant or first letter too often makes another word, as `cattle` and `castle` show.
 */
export function mendedSpellings(word: string): Set<string> {
  const found = new Set<string>();
  for (let at = 1; at <= word.length; at++) {
    const [before, letter, after] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
    found.add(before + after).add(before + after.charAt(0) + letter + after.slice(1));
    for (const missing of LETTERS) found.add(before + missing + letter + after);
    if (VOWELS.includes(letter)) for (const vowel of VOWELS) found.add(before + vowel + after);
  }
  found.add(word.replace(/(?<=.)f/, "ph")).delete(word);
  return found;
}
