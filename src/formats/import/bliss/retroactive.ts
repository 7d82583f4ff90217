// In retroactive synthesis a class is followed by one that files before it, less the letters that their part
// of the schedule shares: ADD and ACG give ADD CG. No note lists those parts, but the printed examples show them.
import { type Concept, prefLabel } from "../../../core/concept.ts";
import { examplesIn, type Range } from "./add-note.ts";
import { hasMark, type Tree } from "./tree.ts";

export interface Retroactive {
  hosts: Range;
  added: Range;
  dropped: string;
  example: string;
  /** The hosts that are people, or runs of names. They take letters of a name, or a schedule of their own. */
  people: string[];
}

const PEOPLE = /\bindividuals?\b|\bwriters\b|\bA\/Z\b/i;

function contains(outer: Range, inner: Range): boolean {
  return outer.first <= inner.first && inner.last <= outer.last;
}

/** What an example shows, if it is a listed class and then an earlier one. */
function shownBy(example: string, text: string, at: Concept, tree: Tree): Retroactive[] {
  const host = tree.startOf(example);
  const rest = example.slice(host?.key.length);
  if (!host || !rest) return [];
  const own = tree.lineage(at).find(hasMark);
  const isStated = /retroactive/i.test(text);
  for (let length = host.key.length - 1; length > 0; length--) {
    const dropped = host.key.slice(0, length);
    const added = tree.startOf(dropped + rest);
    const above = tree.lineage(host);
    if (!added || added.key.length <= length || added.key >= host.key || above.includes(added)) continue;
    // Another note's example can look like one by chance.
    if (!isStated && added !== own) continue;
    const shared = tree.lineage(added).find((each) => above.includes(each));
    const marks = shared ? tree.marksUnder(shared) : [];
    const [first, last] = [marks[0], marks.at(-1)];
    if (!first?.startsWith(dropped) || !last?.startsWith(dropped)) continue;
    const people = marks.filter((mark) =>
      tree.lineage(tree.at(mark)).some((each) => PEOPLE.test(prefLabel(each))),
    );
    // "Add to -7" allows its own class after any other, and says nothing of the rest.
    const only = /\badd to -/i.test(text) && { first: added.key, last: added.key };
    return [{ hosts: { first, last }, added: only || { first, last }, dropped, example, people }];
  }
  return [];
}

/** The widest that the examples in the notes show. */
export function retroactiveParts(tree: Tree): Retroactive[] {
  const all = tree.concepts.flatMap((concept) =>
    concept.notes
      .filter(({ kind, text }) => kind === "SCOPE" && !text.startsWith("|"))
      .flatMap(({ text }) => examplesIn(text).flatMap((example) => shownBy(example, text, concept, tree))),
  );
  const covers = (a: Retroactive, b: Retroactive): boolean =>
    a.dropped === b.dropped && contains(a.hosts, b.hosts) && contains(a.added, b.added);
  return all.filter(
    (each, index) => !all.some((other, at) => covers(other, each) && (at < index || !covers(each, other))),
  );
}
