const IRREGULAR: Record<string, string> = {
  children: "child",
  women: "woman",
  men: "man",
  feet: "foot",
  teeth: "tooth",
  mice: "mouse",
  geese: "goose",
  knives: "knife",
  wives: "wife",
  wolves: "wolf",
  leaves: "leaf",
  frescoes: "fresco",
  volcanoes: "volcano",
  potatoes: "potato",
  tomatoes: "tomato",
  heroes: "hero",
  concerti: "concerto",
  movies: "movie",
};

/** The singular of a folded English word, by the regular endings. A word such as `physics` is left alone. */
export function singular(word: string): string {
  if (Object.hasOwn(IRREGULAR, word)) return IRREGULAR[word] as string;
  if (word.length < 4 || !word.endsWith("s") || /(ss|us|is|ics)$/.test(word)) return word;
  if (word.length > 4 && word.endsWith("ies")) return `${word.slice(0, -3)}y`;
  return word.slice(0, /(ss|sh|ch|x|tz)es$/.test(word) ? -2 : -1);
}

/** What a folded English word may be in the other number: `cats` for `cat`, and `cat` for `cats`. */
export function otherNumbers(word: string): string[] {
  if (singular(word) !== word) return [singular(word)];
  const plurals = [...Object.keys(IRREGULAR), `${word}s`, `${word}es`, word.replace(/y$/, "ies")];
  return plurals.filter((plural) => plural !== word && singular(plural) === word);
}
