// The hierarchy as SKOS has it: a facet heading is looked through, and is a group instead. Withdrawn concepts are left out.
import { type Concept, isCollection, type Scheme } from "../../core/concept.ts";
import { type Entry, entryOf } from "./labels.ts";
import type { Asking, Json } from "./vocabulary.ts";

/** The most items in one list of a reply. */
export const MOST_LISTED = 1000;
const AT_ONCE = 250;

export async function broaderOf({ snapshot }: Asking, concept: Concept): Promise<Concept[]> {
  const found = new Map([[concept.key, concept]]);
  for (const each of found.values())
    if (each === concept || isCollection(each))
      for (const parent of await snapshot.parents(each))
        if (!found.has(parent.key)) found.set(parent.key, parent);
  return [...found.values()].filter((each) => each !== concept && !isCollection(each));
}

async function* childrenOf(asking: Asking, scheme: string, parent: string | null): AsyncGenerator<Concept> {
  for (let offset = 0; ; offset += AT_ONCE) {
    const page = await asking.task.soon(() =>
      asking.snapshot.children({ scheme, parent, offset, limit: AT_ONCE }),
    );
    yield* page.filter(({ deprecated }) => !deprecated);
    if (page.length < AT_ONCE) return;
  }
}

/** The first so many, in filing order. A null parent gives the top concepts. */
export async function narrowerOf(
  asking: Asking,
  scheme: string,
  parent: string | null,
  most: number,
): Promise<Concept[]> {
  const found = new Map<string, Concept>();
  const gather = async (key: string | null): Promise<void> => {
    for await (const child of childrenOf(asking, scheme, key)) {
      if (!isCollection(child)) found.set(child.key, child);
      else if (child.members.length === 0) await gather(child.key);
      if (found.size >= most) return;
    }
  };
  await gather(parent);
  return [...found.values()];
}

/** The keys of everything below a concept, at any depth. */
export async function keysBelow({ snapshot, task }: Asking, { scheme, key }: Concept): Promise<Set<string>> {
  const found = new Set<string>();
  for (const waiting = [key]; waiting.length > 0; ) {
    await task.pause();
    for (const link of await snapshot.store.read.listings.childLinks(scheme, waiting.splice(-AT_ONCE))) {
      if (!found.has(link.key)) waiting.push(link.key);
      found.add(link.key);
    }
  }
  return found;
}

async function keysWithChildren(
  asking: Asking,
  scheme: string,
  keys: readonly string[],
): Promise<Set<string>> {
  const found = new Set<string>();
  for (let at = 0; at < keys.length; at += AT_ONCE) {
    await asking.task.pause();
    const links = await asking.snapshot.store.read.listings.childLinks(scheme, keys.slice(at, at + AT_ONCE));
    for (const { parent, collection } of links) if (!collection) found.add(parent);
    const headings = links.filter(({ parent }) => !found.has(parent));
    const filled = await keysWithChildren(
      asking,
      scheme,
      headings.map(({ key }) => key),
    );
    for (const { parent, key } of headings) if (filled.has(key)) found.add(parent);
  }
  return found;
}

/** Concepts of one scheme, as the rows of a tree that a client opens step by step. */
export async function treeEntries(asking: Asking, concepts: readonly Concept[]): Promise<Entry[]> {
  const keys = concepts.map(({ key }) => key);
  const parents = await keysWithChildren(asking, concepts[0]?.scheme ?? "", keys);
  return concepts.map((concept) => ({ ...entryOf(asking, concept), hasChildren: parents.has(concept.key) }));
}

/** In some lists Skosmos calls the preferred label `label`. */
export function withLabel({ prefLabel, ...rest }: Entry): Json {
  return { ...rest, label: prefLabel };
}

/** The concept and those that it leads to, nearest first, each with its next steps. */
async function walk(
  start: Concept,
  most: number,
  next: (concept: Concept) => Promise<Concept[]>,
): Promise<[Concept, Concept[]][]> {
  const reached = new Map([[start.key, start]]);
  const steps: [Concept, Concept[]][] = [];
  for (let level = [start]; level.length > 0 && steps.length < most; ) {
    const taken = level.splice(0, Math.min(AT_ONCE, most - steps.length));
    for (const step of await Promise.all(
      taken.map(async (each): Promise<[Concept, Concept[]]> => [each, await next(each)]),
    )) {
      steps.push(step);
      level = level.concat(step[1].filter(({ key }) => !reached.has(key)));
      for (const each of step[1]) reached.set(each.key, each);
    }
  }
  return steps;
}

export async function transitive(
  asking: Asking,
  concept: Concept,
  direction: "broader" | "narrower",
  most: number,
): Promise<Entry[]> {
  const steps = await walk(concept, most, (each) =>
    direction === "broader" ? broaderOf(asking, each) : narrowerOf(asking, each.scheme, each.key, most),
  );
  return steps.map(([each, next]) => ({
    ...entryOf(asking, each),
    ...(next.length > 0 && { [direction]: next.map((other) => asking.uris.concept(other)) }),
  }));
}

/** All that a tree needs to open at a concept: it and its ancestors, each with its children. */
export async function hierarchyOf(asking: Asking, scheme: Scheme, concept: Concept): Promise<Entry[]> {
  const { uris } = asking;
  const steps = await walk(concept, MOST_LISTED, (each) => broaderOf(asking, each));
  const path = new Set(steps.flatMap(([, parents]) => parents.map((parent) => uris.concept(parent))));
  const entries: Entry[] = [];
  for (const [each, parents] of steps) {
    const listed = await narrowerOf(asking, scheme.id, each.key, MOST_LISTED);
    // A synthesized classmark is in no list of children, but the way down to it must be there.
    const onTheWay = steps
      .filter(([, above]) => above.some(({ key }) => key === each.key))
      .map(([child]) => child);
    const children = [...new Map([...listed, ...onTheWay].map((child) => [child.key, child])).values()];
    const narrower = (await treeEntries(asking, children)).map((child) =>
      withLabel({ ...child, hasChildren: child.hasChildren || path.has(child.uri) }),
    );
    entries.push({
      ...entryOf(asking, each),
      hasChildren: narrower.length > 0,
      ...(narrower.length > 0 && { narrower }),
      ...(parents.length > 0
        ? { broader: parents.map((parent) => uris.concept(parent)) }
        : { top: uris.scheme(scheme), tops: [uris.scheme(scheme)] }),
    });
  }
  return entries;
}
