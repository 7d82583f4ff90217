import type { Scheme } from "../../core/concept.ts";
import { conceptsAt } from "../links.ts";
import { entryOf } from "./labels.ts";
import type { Asking, Json } from "./vocabulary.ts";

/** The latest first. A date is when this database took the change, not when a publisher made it. */
export async function changedConcepts(
  asking: Asking,
  { id }: Scheme,
  event: "made" | "changed",
  offset: number,
  limit: number,
): Promise<Json[]> {
  const changes = await asking.snapshot.store.read.listings.latest(id, event, offset, limit);
  const dates = new Map(changes.map(({ key, at }) => [key, new Date(at).toISOString()]));
  const concepts = await conceptsAt(asking.snapshot, id, [...dates.keys()]);
  return concepts.map((concept) => ({ ...entryOf(asking, concept), date: dates.get(concept.key) }));
}
