// Turns the add notes of a Bliss source file into rules, and names each that it cannot.
import type { AddInstruction, Concept, Note } from "../../../core/concept.ts";
import { addNoteIn, isAddNote, isWithin, rangeText } from "./add-note.ts";
import { type Addition, additionOf, sourceRanges } from "./additions.ts";
import { retroactiveParts } from "./retroactive.ts";
import { POSITION, rulesOf } from "./rules.ts";
import { Tree } from "./tree.ts";

/** Hears of each note that is not followed in full. */
export type Tell = (kind: string, note: Note, reason: string) => void;

// A heading that lost its own line ends the note before it, as in "... Schedule 2. )Africa(".
const LOST_HEADING = /\)[^()]+\($/;

/** Lets any class of a main class other than W begin a classmark. */
export function startInstructions(marks: readonly string[]): AddInstruction[] {
  const initials = [...new Set(marks.map((mark) => mark.charAt(0)))].filter((initial) => initial !== "W");
  return initials.sort().map((initial) => ({
    terms: { add: `${initial}*`, to: "start", opens: POSITION },
    explanation: `The class is listed in BC2 Class ${initial}.`,
    provenance: "DERIVED",
  }));
}

/** The ranges that a note adds from, if no class is loaded in any of them. */
function missingFrom({ note }: Addition, marks: readonly string[]): string {
  const ranges = note.letters.filter(({ from }) => from === "classes").flatMap(sourceRanges);
  return ranges.some((range) => marks.some((mark) => isWithin(mark, range)))
    ? ""
    : ranges.map(rangeText).join(" or ");
}

/** The rules in the notes of one file's classes. `held` is the notation that is loaded from elsewhere. */
export function instructionsInNotes(
  concepts: readonly Concept[],
  held: readonly string[] = [],
  tell: Tell = () => {},
): AddInstruction[] {
  const tree = new Tree(concepts);
  const marks = [...tree.marks, ...held];
  const additions: Addition[] = [];
  for (const concept of concepts) {
    const notes = concept.notes.filter(({ kind }) => kind === "SCOPE");
    for (const [index, note] of notes.entries()) {
      if (!isAddNote(note.text)) continue;
      const read = notes.slice(0, index).some(({ text }) => LOST_HEADING.test(text))
        ? "it stands under a heading that has no line of its own"
        : addNoteIn(note.text);
      const addition = typeof read === "string" ? read : additionOf(read, concept, tree);
      if (typeof addition === "string") {
        tell("note not made a rule", note, addition);
        continue;
      }
      additions.push(addition);
      const missing = missingFrom(addition, marks);
      if (missing)
        tell("rule waits for a schedule", note, `it will apply when classes are imported in ${missing}`);
      if (addition.note.unfinished)
        tell("note made a rule in part", note, "what it adds after that is left unread");
    }
  }
  return rulesOf(additions, retroactiveParts(tree));
}
