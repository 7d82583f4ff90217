// What a library's records say about how its cataloguers class each topic. It is kept as counts.

/** How many records have one topic in one system together with another in a second. Neither has a place, period or form. */
export interface Pair {
  from: string;
  /** Empty for the records of the rarest pairs, which are only counted. */
  to: string;
  records: number;
  /** The notation keeps a place or a period, since it belongs to the topic, as with a war or a person. */
  placed?: true;
  /** The digits of a Dewey number that the records put before an area: 624209 in 624.20945. */
  beforeArea?: string;
}

/** One of the records behind a pair. */
export interface Example {
  /** Its place in the file, counting from 1. */
  number: number;
  /** Its control number, from 001. */
  id: string;
  title: string;
  /** Its own number or classmark. */
  notation: string;
}

/** The pairs that are looked up together: those of one main heading, or of one base. */
export interface PairGroup {
  /** The two systems and the topic: `LCSH DDC bridges`. */
  key: string;
  pairs: Pair[];
  /** For each pair. */
  examples: Example[][];
}

/** What was learned from one file. A large one has too many groups to parse at a start, so they stay text. */
export interface LearnedLayer {
  name: string;
  /** In the order of their keys. Each line is a newline, a group's key, a tab, and its pairs as JSON. */
  pages: string[];
}

/** The counts behind an answer. */
export interface LearnedEvidence {
  /** What was counted, in the source's system. */
  topic: string;
  /** What the records have for it, in the target's system. */
  base: string;
  records: number;
  total: number;
  runnersUp: { base: string; records: number }[];
  layers: string[];
  /** The rules give the answer, and the counts only show how far the records go along with it. */
  confirmsRules: boolean;
  /** To find the examples by. */
  key: string;
  pairs: readonly Pair[];
}

const LINES_A_PAGE = 200;

/** `groups` holds each key with its pairs as JSON. */
export function pagesOf(groups: readonly (readonly [key: string, pairs: string])[]): string[] {
  const lines = groups.map(([key, pairs]) => `\n${key}\t${pairs}`).sort();
  return Array.from({ length: Math.ceil(lines.length / LINES_A_PAGE) }, (_, page) =>
    lines.slice(page * LINES_A_PAGE, (page + 1) * LINES_A_PAGE).join(""),
  );
}

export function pairsIn({ pages }: LearnedLayer, key: string): Pair[] {
  const start = `\n${key}\t`;
  let [low, high] = [0, pages.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((pages[middle] as string).slice(0, start.length) <= start) low = middle;
    else high = middle;
  }
  const page = pages[low] ?? "";
  const at = page.indexOf(start);
  if (at < 0) return [];
  const end = page.indexOf("\n", at + 1);
  return JSON.parse(page.slice(at + start.length, end < 0 ? undefined : end)) as Pair[];
}

export function keysIn(page: string): string[] {
  return Array.from(page.matchAll(/\n([^\t]*)/g), ([, key]) => key as string);
}
