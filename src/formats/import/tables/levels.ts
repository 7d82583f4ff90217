import type { Listed } from "../classes.ts";
import type { Findings } from "../load.ts";

/** `700` begins `710` as much as `7` does. */
const stemOf = (key: string): string => key.replace(/(?<=^\d+?)0+$/, "");

const depthOf = (cell = ""): number => Number(cell.normalize("NFKC").replace(/,0{1,2}$/, "") || Number.NaN);

/** The class of the level above whose notation is the longest start of this one. */
function parentByStem(key: string, level: number, stems: ReadonlyMap<string, string>): string | undefined {
  for (let length = key.length; length > 0; length--) {
    const parent = stems.get(`${level} ${key.slice(0, length)}`);
    if (parent) return parent;
  }
  return undefined;
}

/** Gives each class that names no parent the nearest class above it of a smaller level. `levels` is by line. */
export function nestByLevel(
  listed: readonly Listed[],
  levels: ReadonlyMap<number, string>,
  findings: Findings,
): void {
  if (listed.every(({ line }) => !levels.get(line))) return;
  const odd = listed.find(({ line }) => !/^\d+$/.test(String(depthOf(levels.get(line)))));
  if (odd) {
    const message = `The levels are not used, since "${levels.get(odd.line)}" is not a whole number.`;
    findings.warn("ignored column", odd.line, message);
    return;
  }
  const rows = listed.map(({ concept, line }) => ({
    concept,
    level: depthOf(levels.get(line)),
  }));
  // Once a table has been sorted by level, its order no longer tells the parents, but its notation may.
  const isSorted = rows.every(({ level }, index) => level >= (rows[index - 1]?.level ?? 0));
  const stems = new Map<string, string>();
  const above: typeof rows = [];
  for (const row of rows) {
    const { concept, level } = row;
    while ((above.at(-1)?.level ?? -1) >= level) above.pop();
    const nearest = above.at(-1);
    if (nearest && concept.broader.length === 0)
      concept.broader = [parentByStem(concept.key, nearest.level, stems) ?? nearest.concept.key];
    if (isSorted) stems.set(`${level} ${stemOf(concept.key)}`, concept.key);
    above.push(row);
  }
}
