import { remember } from "../../../core/collections.ts";
import type { Facet } from "../../../core/concept.ts";
import { error, Refusal } from "../../../core/problem.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { fold } from "../../../core/text/fold.ts";
import type { BlissClass } from "../grammar/bliss-class.ts";
import type { NameAndCode } from "./input.ts";
import { codeRequirement, type Requirement } from "./requirement.ts";

const USUAL_LETTERS: Record<string, number> = { style: 1, locality: 2, work: 2, person: 3 };
export const LONGEST_CODE = 4;

/** What follows a name to tell its bearer from another: `the Elder`, `Jr.`, `II`, life dates. */
const EPITHET =
  /(?:,|\s)\s*(?:(?:the|le|der|de|il|el) (?:elder|younger|jeune|vieux|ältere|jüngere|oude|jonge|vecchio|giovane|viejo|joven)|l['’]ancien|d\. ?[äj]\.|père|fils|junior|senior|[js]r\.?|i{1,3}|iv|(?:b\. |d\. |ca\. )?\d[\d?–-]*)\.?$/iu;

/** `Picasso, Pablo` and `Pablo Picasso` are both Picasso. `Leonardo da Vinci` has no surname, and is Leonardo. */
function surnameOf(name: string): string {
  let plain = name.replace(/\(.*?\)/g, "").trim();
  while (EPITHET.test(plain)) plain = plain.replace(EPITHET, "").replace(/[,\s]+$/, "");
  if (plain.includes(",")) return plain.slice(0, plain.indexOf(","));
  const words = plain.split(/\s+/);
  if (/^(da|della|of)$/.test(words[1] ?? "")) return words[0] ?? plain;
  return words.findLast((word) => /\p{L}/u.test(word)) ?? plain;
}

function findLetters(kind: string, name: string): string {
  const words = fold(kind === "person" ? surnameOf(name) : name).replace(
    kind === "locality" ? /^(the|(city|state) of) / : /^(the|an?) /,
    "",
  );
  return words.replace(/[^a-z]/g, "").toUpperCase();
}

const recentLetters = new Map<string, RecentCache<string>>();

/** The letters that a code is taken from. */
export function lettersOf(kind: string, name: string): string {
  return remember(recentLetters, kind, () => new RecentCache()).get(name, () => findLetters(kind, name));
}

export function isCalled(listed: BlissClass, kind: string, name: string): boolean {
  const key = (text: string): string => lettersOf(kind, text.replace(/ (style|movement)$/i, ""));
  return listed.concept.labels.some((label) => key(label.text) === key(name));
}

/** The caller's code, or else the first letters of the name. */
export function namedRequirement(
  kind: string,
  { name, code }: NameAndCode,
  facet: Facet,
  host: Requirement | null,
): Requirement {
  if (name.trim() === "") throw new Refusal(error("EMPTY_INPUT", `The ${kind} needs a name.`));
  const letters =
    code?.replace(/\s/g, "").toUpperCase() || lettersOf(kind, name).slice(0, USUAL_LETTERS[kind]);
  if (letters === "") {
    throw new Refusal(
      error(
        "BAD_CODE",
        `"${name}" has no Latin letters to take a code from. Give a code, or a romanized name.`,
      ),
    );
  }
  if (!/^[A-Z]+$/.test(letters) || letters.length > LONGEST_CODE) {
    throw new Refusal(
      error("BAD_CODE", `The code of the ${kind} must be one to ${LONGEST_CODE} letters, not "${code}".`),
    );
  }
  return codeRequirement(kind, letters, facet, host, name.trim());
}
