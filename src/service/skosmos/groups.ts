// What Skosmos calls a group is a facet heading, or an imported collection.
import { type Concept, isCollection } from "../../core/concept.ts";
import { membersOf } from "../links.ts";
import { type Entry, entryOf, typeOf } from "./labels.ts";
import type { Asking } from "./vocabulary.ts";

const AT_ONCE = 250;

export async function groupMembers({ snapshot, task }: Asking, group: Concept): Promise<Concept[]> {
  const found: Concept[] = [];
  for (let offset = 0; ; offset += AT_ONCE) {
    const page = await task.soon(() => membersOf(snapshot, group, offset, AT_ONCE));
    found.push(...page.filter(({ deprecated }) => !deprecated));
    if (page.length < AT_ONCE && offset + AT_ONCE >= group.members.length) return found;
  }
}

export async function groupEntry(asking: Asking, concept: Concept): Promise<Entry> {
  const members = isCollection(concept) ? await groupMembers(asking, concept) : [];
  const childGroups = members.filter(isCollection).map((group) => asking.uris.concept(group));
  return {
    ...entryOf(asking, concept),
    type: [typeOf(concept)],
    hasMembers: members.length > 0,
    ...(childGroups.length > 0 && { childGroups }),
  };
}
