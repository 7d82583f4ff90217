// Finds a phrase's topic in an imported LCSH, when our own names give none.
import type { Term } from "../../core/subject.ts";
import type { Systems } from "../../systems/systems.ts";
import type { ImportedHeadings } from "../imported-headings.ts";
import type { PhraseIndex } from "./phrase-index.ts";
import type { Run } from "./run.ts";
import { scan } from "./scan.ts";

const MOST_RUNS = 3;

/** Headings are mostly plural. */
export function headingsFor({ text }: Pick<Run, "text">): string[] {
  const heading = text.charAt(0).toUpperCase() + text.slice(1);
  return heading.endsWith("s") ? [heading] : [heading, `${heading.replace(/(?<![aeiou])y$/, "ie")}s`];
}

function unknownIn(runs: readonly Run[]): Run[] {
  const isTopic = ({ meanings }: Run): boolean =>
    meanings.some(({ facet, label }) => facet === "TOPIC" && label !== "History");
  return runs.some(isTopic) ? [] : runs.filter(({ meanings }) => meanings.length === 0).slice(0, MOST_RUNS);
}

/** The headings to look for in an imported LCSH. */
export function headingsToLookUp(index: PhraseIndex, text: string): string[] {
  return unknownIn(scan(text, index)).flatMap(headingsFor);
}

export function withImportedTopic(
  { lcsh }: Systems,
  runs: readonly Run[],
  imported: ImportedHeadings,
): Run[] {
  const topicOf = (heading: string): Term | undefined => lcsh.subjectsIn(heading)[0]?.topics[0];
  const unknown = unknownIn(runs);
  return runs.map((run) => {
    const heading = unknown.includes(run)
      ? headingsFor(run).find((each) => Object.hasOwn(imported, each))
      : undefined;
    const found = heading ? imported[heading] : undefined;
    if (!found) return run;
    const { established: label, broader } = found;
    const wider = [label, ...broader].map(topicOf).find(Boolean);
    const isListed = wider && lcsh.lexicon.read("topic", label);
    const term = isListed
      ? wider
      : { name: label, within: wider ? [wider.name, ...wider.within] : [], close: false };
    const listed = isListed ? undefined : { scheme: "lcsh", text: label };
    return { ...run, meanings: [{ facet: "TOPIC", label, term, listed }] };
  });
}
