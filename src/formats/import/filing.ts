// The order of an imported scheme's notations. The same digits file differently from scheme to scheme:
// 502 comes before 51 in the UDC, and 1.9 before 1.10 in an outline.
import { groupBy } from "../../core/collections.ts";
import { type Concept, prefLabel } from "../../core/concept.ts";
import { fold } from "../../core/text/fold.ts";

/** Which runs of digits are whole numbers. The others file digit by digit, as a decimal fraction does. */
export interface Filing {
  beforePoint: boolean;
  afterPoint: boolean;
}

/** The orders that a user can name. */
export const FILINGS = {
  /** 2, 10, 33.02, 33.1 */
  number: { beforePoint: true, afterPoint: false },
  /** 5, 502/504, 502, 51 */
  decimal: { beforePoint: false, afterPoint: false },
  /** 1.2, 1.9, 1.10, 2 */
  outline: { beforePoint: true, afterPoint: true },
} satisfies Record<string, Filing>;

// As in the UDC, a range files before its first class, and a compound after it. A notation ends with "$".
const SIGNS: Record<string, string> = { "+": "!", "/": "#", ":": "%", "=": "&", '"': ")", " ": "*" };
const MOST_SURVEYED = 50_000;

function notationKey(notation: string, { beforePoint, afterPoint }: Filing): string {
  const key = notation
    .toLowerCase()
    .replace(/\d+/g, (digits, at: number, text: string) =>
      (text[at - 1] === "." ? afterPoint : beforePoint) ? digits.padStart(12, "0") : digits,
    );
  return beforePoint ? key : `${key.replace(/[+/:=" ]/g, (sign) => SIGNS[sign] ?? sign)}$`;
}

/** Concepts with no notation come last, by label. */
export function filingKey(
  notation: string | undefined,
  label: string,
  filing: Filing = FILINGS.number,
): string {
  const key = notation === undefined ? `~${fold(label)}` : notationKey(notation, filing);
  return key.slice(0, 200).toWellFormed();
}

type Link = [child: string, parent: string | undefined];

const firstNumber = (notation: string): string => /^[^\d.]*\d+/.exec(notation)?.[0] ?? "";

/** Most classes add digits to their parent's number, and none are counted on from 9 to 10. */
function growsByDigits(links: readonly Link[], families: readonly string[][]): boolean {
  const steps = links
    .map(([child, parent = ""]) => [firstNumber(child), firstNumber(parent)] as const)
    .filter(([child, parent]) => child && parent && child !== parent);
  const longer = steps.filter(([child, parent]) => child.startsWith(parent));
  const counts = (family: string[]): boolean => {
    const numbers = new Set(family.map(firstNumber));
    const carried = (number: string): string => number.replace(/(?<!\d)9+$/, (nines) => `${+nines + 1}`);
    return [...numbers].some((number) => carried(number) !== number && numbers.has(carried(number)));
  };
  return longer.length > steps.length / 2 && !families.some(counts);
}

/** 1.10 stands beside 1.2, though as a decimal it would be 1.1, and nothing is like 1.02. */
function countsAfterPoint(families: readonly string[][]): boolean {
  const counts = (family: string[]): boolean => {
    const stems = new Set(family.flatMap((notation) => /^(.*\.)\d$/.exec(notation)?.[1] ?? []));
    return family.some((notation) => stems.has(/^(.*\.)[1-9]0$/.exec(notation)?.[1] ?? ""));
  };
  return families.some(counts) && !families.some((family) => family.some((each) => /\.0\d/.test(each)));
}

/** Works out how a scheme files from its notations and their hierarchy. The start of a large file is enough. */
export class FilingSurvey {
  private readonly notations = new Map<string, string>();
  private readonly parents = new Map<string, string>();

  addNotation(id: string, notation: string): void {
    if (this.notations.size < MOST_SURVEYED && !this.notations.has(id)) this.notations.set(id, notation);
  }

  addParent(id: string, parent: string): void {
    if (this.parents.size < MOST_SURVEYED && !this.parents.has(id)) this.parents.set(id, parent);
  }

  filing(): Filing {
    const parentsAreKnown = this.parents.size < MOST_SURVEYED;
    const links = [...this.notations]
      .filter(([id]) => parentsAreKnown || this.parents.has(id))
      .map(([id, notation]): Link => [notation, this.notations.get(this.parents.get(id) ?? "")]);
    const families = [...groupBy(links, ([, parent]) => parent).values()].map((family) =>
      family.map(([child]) => child),
    );
    return { beforePoint: !growsByDigits(links, families), afterPoint: countsAfterPoint(families) };
  }
}

/** For a reader that holds all the concepts of a scheme: gives each its place, in the order chosen or else found. */
export function filed(concepts: readonly Concept[], chosen?: Filing): Concept[] {
  const survey = new FilingSurvey();
  for (const { key, notations, broader } of concepts) {
    if (notations[0]) survey.addNotation(key, notations[0]);
    if (broader[0]) survey.addParent(key, broader[0]);
  }
  const filing = chosen ?? survey.filing();
  return concepts.map((concept) => ({
    ...concept,
    sortKey: filingKey(concept.notations[0], prefLabel(concept), filing),
  }));
}
