// The concepts that one names by their keys: its successors, its related concepts and its members.
import { type Concept, isCollection } from "../core/concept.ts";
import type { Maybe, Snapshot } from "./data/snapshot.ts";

/** In the order of the keys. One that names nothing, as in a part of LCSH, is left out. */
export async function conceptsAt(
  snapshot: Snapshot,
  scheme: string,
  keys: readonly string[],
): Promise<Concept[]> {
  const found = await Promise.all(keys.map((key) => snapshot.concept(scheme, key)));
  return found.filter((concept) => concept !== null);
}

/** A page of an imported collection's members, or of the classes under a facet heading. */
export function membersOf(
  snapshot: Snapshot,
  concept: Concept,
  offset: number,
  limit: number,
): Maybe<readonly Concept[]> {
  const { scheme, key, members } = concept;
  if (members.length > 0) return conceptsAt(snapshot, scheme, members.slice(offset, offset + limit));
  return isCollection(concept) ? snapshot.children({ scheme, parent: key, offset, limit }) : [];
}
