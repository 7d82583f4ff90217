// Reads the words of an add note, such as "Add to AHK letters A/H following A".

/** The notation from `first` to `last`, with all that starts with `last`. */
export interface Range {
  first: string;
  last: string;
}

/** One "letters A/H following A". The ranges are without the characters that they follow. */
export interface Letters {
  /** `places` are those of Auxiliary Schedule 2. */
  from: "classes" | "whole classification" | "places";
  ranges: Range[];
  following: string;
}

export interface AddNote {
  /** The notation that is added to. Null where the note leaves it to be understood. */
  stem: string | null;
  /** `others`: the stem is a hyphen, which stands for any classmark, and then the characters in `stem`. */
  to: "stem" | "subclasses" | "stem and subclasses" | "others";
  /** Empty if it adds the first three letters of a name. */
  letters: Letters[];
  /** It makes exceptions in words. */
  qualified: boolean;
  /** It goes on to add more than `letters` holds. */
  unfinished: boolean;
}

// An A that begins a sentence is no part of the mark before it.
const MARK =
  "[A-Z][A-Z\\d]{0,2}(?: (?!A (?!in |with |and |for )[a-z])[A-Z\\d]{1,3}\\b)*\\b|[A-Z][A-Z\\d]+\\b";
const RANGE = "[A-Z\\d]+(?:/[A-Z\\d]+)?";
const KIND = "(?:numbers (?:&|and) letters|letters?|numbers?)";
const OPENING = new RegExp(
  `\\b[Aa]dd (?:to (?:(?<stem>${MARK})(?<below> and its subdivisions)?|- ?(?<end>[A-Z\\d]+)|(?<each>each subclass)) |(?=${KIND} ))`,
);
const LETTERS = new RegExp(
  `^${KIND}(?: (?<ranges>${RANGE}(?:, ${RANGE})*))? (?:following (?<following>${MARK})(?: in ${RANGE}(?:, ${RANGE})*)?|in (?<within>[A-Z\\d]+)/[A-Z\\d]+|(?<whole>from the (?:whole|main) classification)|(?<places>(?:from|in) (?:Auxiliary )?[Ss]chedules? 2))(?![\\w/])`,
);
const NAME = /^(?:the first )?three letters (?:of|for) .*\bnames?\b/;
const AUXILIARY = /\b[Ss]chedules? ([A-Z]*\d[A-Z]?)\b/;
const UNREAD = "it is not of the form Add to X letters A/Z following Y";

export function isAddNote(text: string): boolean {
  return /\badd (to|letters)\b/i.test(text);
}

/** The classmarks that a note gives as examples, without spaces. */
export function examplesIn(text: string): string[] {
  const after = /(?:\be\.g\.|\bFor example\b)(.*)/i.exec(text)?.[1] ?? "";
  return (after.match(/\b[A-Z][A-Z\d]{2}(?: [A-Z\d]{1,3}\b)+/g) ?? []).map(unspaced);
}

export function isWithin(mark: string, { first, last }: Range): boolean {
  return mark >= first && (mark <= last || mark.startsWith(last));
}

export function rangeText({ first, last }: Range): string {
  return first === last ? first : `${first}/${last}`;
}

function unspaced(mark: string): string {
  return mark.replaceAll(" ", "");
}

function lettersOf({
  ranges,
  following,
  within,
  whole,
  places,
}: Record<string, string | undefined>): Letters | null {
  if (!ranges && !whole) return null;
  const pairs = (ranges ?? "1/Z").split(", ").map((range) => range.split("/"));
  return {
    from: whole ? "whole classification" : places ? "places" : "classes",
    ranges: pairs.map(([first = "", last = first]) => ({ first, last })),
    following: unspaced(following ?? within?.slice(0, -(pairs[0]?.[0]?.length ?? 0)) ?? ""),
  };
}

/** What the note says, or why it cannot be followed. */
export function addNoteIn(text: string): AddNote | string {
  // The rows of a table show how the schedule would be if an alternative were taken.
  if (text.startsWith("|"))
    return "it belongs to an alternative arrangement, which gives the notation other meanings";
  const opening = OPENING.exec(text);
  let rest = opening ? text.slice(opening.index + opening[0].length) : "";
  const isName = NAME.test(rest);
  const letters: Letters[] = [];
  for (let match = LETTERS.exec(rest); match; match = LETTERS.exec(rest)) {
    const one = lettersOf(match.groups ?? {});
    if (one) letters.push(one);
    rest = rest.slice(match[0].length).replace(/^ (&|and) /, "");
  }
  if (/^ in (Auxiliary )?Schedule 2/.test(rest) || /following \S+ in Schedule 2/.test(text))
    return "it needs the places of antiquity from Auxiliary Schedule 2, which is not loaded";
  const auxiliary = AUXILIARY.exec(
    letters.length > 0 ? (/^ (in|from) [^.]*/.exec(rest)?.[0] ?? "") : text,
  )?.[1];
  if (auxiliary && auxiliary !== "2" && !isName)
    return `it needs auxiliary schedule ${auxiliary}, which is not loaded`;
  if (letters.length === 0 && !isName) return UNREAD;
  const { stem, below, end, each } = opening?.groups ?? {};
  return {
    stem: end ?? (stem ? unspaced(stem) : null),
    to: end ? "others" : each ? "subclasses" : below ? "stem and subclasses" : "stem",
    letters,
    qualified: /\b(except|amendments?|modifications?)\b/.test(rest),
    unfinished: /\badd\b/.test(rest),
  };
}
