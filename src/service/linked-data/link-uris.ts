// Finds the URIs of the concepts that others link to, since a record names them only by their keys.
import { groupBy } from "../../core/collections.ts";
import { type Concept, isCollection, successorsOf } from "../../core/concept.ts";
import type { Links } from "../../formats/rdf/concept-quads.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import { andThen, type Maybe, type Snapshot } from "../data/snapshot.ts";
import { conceptsAt } from "../links.ts";

// For more concepts than this, links are read past the cache, so that a dump does not empty it.
const MOST_CACHED = 100;

/** SKOS keeps collections out of the hierarchy, so a class under a facet heading has the heading's parent. */
function realParents(snapshot: Snapshot, concept: Concept, depth = 0): Maybe<Concept[]> {
  return andThen(snapshot.parents(concept), (parents) => {
    if (!parents.some(isCollection) || depth > 50) return parents.filter((parent) => !isCollection(parent));
    const lists = parents.map((parent) =>
      isCollection(parent) ? realParents(snapshot, parent, depth + 1) : [parent],
    );
    return Promise.all(lists).then((found) => [...new Set(found.flat())]);
  });
}

/** A concept from an RDF file has these links among its verbatim statements, in the direction that the file gave. */
function unstated({ verbatim }: Concept, keys: string[]): string[] {
  return verbatim ? [] : keys;
}

async function linksThroughCache(snapshot: Snapshot, concept: Concept, uris: Uris): Promise<Links> {
  const uriOf = (each: Concept): string => uris.concept(each);
  const urisAt = async (keys: string[]): Promise<string[]> =>
    (await conceptsAt(snapshot, concept.scheme, keys)).map(uriOf);
  const [parents, related, members, successors] = await Promise.all([
    realParents(snapshot, concept),
    urisAt(unstated(concept, concept.related)),
    urisAt(unstated(concept, concept.members)),
    urisAt(successorsOf(concept)),
  ]);
  if (isCollection(concept)) members.push(...snapshot.members(concept).map(uriOf));
  return { broader: parents.map(uriOf), related, members, successors };
}

/** A parent outside the schedules is never a facet heading, so only its URI is needed. One query gets them all. */
async function addPlainLinks(
  links: Map<Concept, Links>,
  snapshot: Snapshot,
  scheme: string,
  concepts: readonly Concept[],
  uris: Uris,
): Promise<void> {
  const keys = new Set<string>();
  for (const concept of concepts) {
    for (const key of concept.broader) keys.add(key);
    for (const key of unstated(concept, concept.related)) keys.add(key);
  }
  const refs = await snapshot.refs(scheme, [...keys]);
  const known = new Map(refs.map((ref) => [ref.key, uris.concept(ref)]));
  const urisAt = (list: string[]): string[] =>
    list.length === 0 ? list : list.map((key) => known.get(key)).filter((uri) => uri !== undefined);
  for (const concept of concepts)
    links.set(concept, {
      broader: urisAt(concept.broader),
      related: urisAt(unstated(concept, concept.related)),
      members: [],
      successors: [],
    });
}

/** A concept that links to none is left out. */
export async function linksOf(
  snapshot: Snapshot,
  concepts: readonly Concept[],
  uris: Uris,
): Promise<Map<Concept, Links>> {
  const linked = concepts.filter(
    (each) => each.broader.length > 0 || each.related.length > 0 || each.replacedBy || isCollection(each),
  );
  const plainScheme = (concept: Concept): string | null => {
    const { scheme, facet, replacedBy, broader } = concept;
    const isPlain = linked.length > MOST_CACHED && !facet && !replacedBy && !isCollection(concept);
    return isPlain && !broader.some((key) => snapshot.heldConcept(scheme, key)) ? scheme : null;
  };
  const links = new Map<Concept, Links>();
  for (const [scheme, group] of groupBy(linked, plainScheme))
    if (scheme !== null) await addPlainLinks(links, snapshot, scheme, group, uris);
    else
      await Promise.all(
        group.map(async (concept) => links.set(concept, await linksThroughCache(snapshot, concept, uris))),
      );
  return links;
}
