// Looks up, in a library's imported LCSH, the headings that the engine does not list.
import { type Concept, prefLabel } from "../core/concept.ts";
import { searchKey } from "../core/text/fold.ts";
import type { Classification, ClassifyOptions } from "../crosswalk/classify/classify.ts";
import { headingsToLookUp } from "../crosswalk/classify/imported.ts";
import { type Crosswalk, type CrosswalkOptions, readSource } from "../crosswalk/crosswalk.ts";
import type { Engine } from "../crosswalk/engine.ts";
import {
  type ImportedHeading,
  type ImportedHeadings,
  unlistedHeading,
} from "../crosswalk/imported-headings.ts";
import { faultIn } from "../systems/systems.ts";
import type { Maybe, Snapshot } from "./data/snapshot.ts";

// LC's broader terms drift from a subject with each level.
const MOST_LEVELS = 3;
const MOST_TERMS = 8;
const MOST_HITS = 5;

/** The distinct main headings of the texts that an imported LCSH could say more about. */
export function unlistedIn(engine: Engine, texts: readonly string[], options: CrosswalkOptions): string[] {
  const mains = texts.flatMap((text) => {
    const { source, subject } = readSource(engine, text, options);
    return (source && subject && unlistedHeading(engine.lcsh, source, subject)) ?? [];
  });
  return [...new Set(mains)];
}

/** The words of the phrases that could be a heading of an imported LCSH. */
export function unlistedInPhrases({ phrases }: Engine, texts: readonly string[]): string[] {
  return [
    ...new Set(texts.filter((text) => !faultIn(text)).flatMap((text) => headingsToLookUp(phrases, text))),
  ];
}

/** By its own label, or by a variant that leads to one heading alone. */
async function recordOf(snapshot: Snapshot, text: string): Promise<Concept | null> {
  const own = await snapshot.heading(text);
  if (own || searchKey(text) === "") return own;
  const hits = await snapshot.search({ text, scheme: "lcsh", prefixOnly: true, offset: 0, limit: MOST_HITS });
  const [hit, other] = hits.filter(({ matchedText }) => searchKey(matchedText) === searchKey(text));
  if (!hit || other) return null;
  const { deprecated, replacedBy, alsoReplacedBy } = hit.concept;
  if (!deprecated || !replacedBy) return hit.concept;
  // Only a person can choose among the parts of a heading that was split.
  return alsoReplacedBy.length > 0 ? null : snapshot.concept("lcsh", replacedBy);
}

async function broaderWithTopic(snapshot: Snapshot, record: Concept): Promise<string[]> {
  const topicOf = (text: string): string | undefined =>
    readSource(snapshot.engine, text, { from: "LCSH" }).subject?.topics[0]?.name;
  let level = [record];
  for (let depth = 0; depth < MOST_LEVELS && level.length > 0; depth++) {
    level = (await Promise.all(level.map((each) => snapshot.parents(each)))).flat().slice(0, MOST_TERMS);
    const byTopic = new Map(level.map((each) => [topicOf(prefLabel(each)), prefLabel(each)]));
    byTopic.delete(undefined);
    if (byTopic.size > 0) return [...byTopic.values()].slice(0, 2);
  }
  return [];
}

export async function lookUpHeadings(
  snapshot: Snapshot,
  mains: readonly string[],
): Promise<ImportedHeadings> {
  const found = await Promise.all(
    mains.map(async (main): Promise<[string, ImportedHeading][]> => {
      const record = await recordOf(snapshot, main);
      if (!record) return [];
      return [[main, { established: prefLabel(record), broader: await broaderWithTopic(snapshot, record) }]];
    }),
  );
  return Object.fromEntries(found.flat());
}

/** A crosswalk that also uses the imported LCSH. It waits for the database only if that could help. */
export function crosswalkIn(snapshot: Snapshot, text: string, options: CrosswalkOptions): Maybe<Crosswalk> {
  const { engine } = snapshot;
  const mains = engine.importedHeadings ? unlistedIn(engine, [text], options) : [];
  if (mains.length === 0) return engine.crosswalk(text, options);
  return lookUpHeadings(snapshot, mains).then((imported) => engine.crosswalk(text, { ...options, imported }));
}

/** Likewise for a phrase. */
export function classifyIn(
  snapshot: Snapshot,
  text: string,
  options: ClassifyOptions,
): Maybe<Classification> {
  const { engine } = snapshot;
  const mains = engine.importedHeadings ? unlistedInPhrases(engine, [text]) : [];
  if (mains.length === 0) return engine.classify(text, options);
  return lookUpHeadings(snapshot, mains).then((imported) => engine.classify(text, { ...options, imported }));
}
