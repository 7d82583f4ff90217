// Works out where in the schedule an add note applies.
import type { Concept } from "../../../core/concept.ts";
import { spaced } from "../../../systems/bliss/classmark.ts";
import { type AddNote, isWithin, type Letters, type Range } from "./add-note.ts";
import { hasMark, type Tree } from "./tree.ts";

/** An add note, placed in its schedule. */
export interface Addition {
  note: AddNote;
  /** The class that the note stands at. */
  own: Concept;
  stem: string;
  /** The classes that take the letters, after `indicator`. With none, `own` gives the stem its meaning. */
  hosts: string[];
  indicator: string;
}

export function sourceRanges({ ranges, following }: Letters): Range[] {
  return ranges.map(({ first, last }) => ({ first: following + first, last: following + last }));
}

/** The notation that the note makes. */
export function madeRanges({ note, stem }: Pick<Addition, "note" | "stem">): Range[] {
  const ranges = note.letters.flatMap((each) => each.ranges);
  return (ranges.length > 0 ? ranges : [{ first: "A", last: "Z" }]).map(({ first, last }) => ({
    first: stem + first,
    last: stem + last,
  }));
}

/** A heading such as "(Branches)" says no more than the classes that are added under it. */
export function isSilent({ tags }: Concept): boolean {
  return tags.includes("silent");
}

function stemOf({ stem, to, letters }: AddNote, { key }: Concept): string | null {
  if (to === "others") return key.endsWith(stem ?? "") ? key : null;
  if (stem || to === "subclasses") return stem ?? key;
  // "Add letters R/W" at ADO R adds to ADO.
  const first = letters[0]?.ranges[0]?.first ?? "";
  return first && key.endsWith(first) ? key.slice(0, -first.length) : null;
}

/** Where the note applies, or why that cannot be told. */
export function additionOf(note: AddNote, at: Concept, tree: Tree): Addition | string {
  const [own, parent] = tree.lineage(at).filter(hasMark);
  const stem = own ? stemOf(note, own) : note.to === "stem" ? note.stem : null;
  if (!stem) return "it does not say what it adds to";
  if (stem.startsWith("W")) return `${spaced(stem)} is not a class that takes imported instructions`;
  const listed = tree.at(stem);
  const found = { note, stem, own: own ?? at, hosts: [], indicator: "" };
  if (own && note.to !== "stem" && note.to !== "others") {
    const under = listed ? tree.marksUnder(listed) : [];
    const hosts = under.filter((mark) => note.to !== "subclasses" || mark !== stem);
    return hosts.length > 0 ? { ...found, hosts } : `no class is listed under ${spaced(stem)}`;
  }
  if (own && stem.startsWith(own.key)) {
    const host = tree.startOf(stem)?.key ?? own.key;
    return { ...found, hosts: [host], indicator: stem.slice(host.length) };
  }
  if (!own || !stem.startsWith(own.key.slice(0, 2)))
    return listed
      ? { ...found, own: listed, hosts: [stem] }
      : `${spaced(stem)} is not the class that it stands at`;
  const family = new Set(parent ? tree.marksUnder(parent) : tree.marks);
  const ranges = madeRanges(found);
  const taken = tree.marks.find((mark) => !family.has(mark) && ranges.some((range) => isWithin(mark, range)));
  if (taken) return `its letters would give ${spaced(taken)}, which is another class`;
  return listed && isSilent(own) ? { ...found, hosts: [stem] } : found;
}
