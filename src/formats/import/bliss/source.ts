import { type Concept, type Label, type Note, newConcept, prefLabel } from "../../../core/concept.ts";
import { fold, tidy } from "../../../core/text/fold.ts";
import { spaced } from "../../../systems/bliss/classmark.ts";
import { readLines } from "../../files/text.ts";
import { repairedLabels } from "../integrity.ts";
import type { Findings, Load, Target } from "../load.ts";
import { readyForSynthesis } from "../systems.ts";
import { instructionsInNotes, startInstructions, type Tell } from "./notes.ts";

export const BLISS_ENTRY = /^(@|[A-Z\d][A-Z\d_]*)\s+(\d\d)\s*(?:\* +)?(\S.*)$/;

// Brackets round a label mark an array, a facet, or a class that is brought down from elsewhere.
const BRACKETED = /^\(\(([^()]*(?:\([^()]*\)[^()]*)*)\)\)$|^\(([^()]*)\)$|^\)(.*)\($|^<(.*)>$/;

interface Entry {
  line: number;
  mark: string | null;
  depth: number;
  text: string;
  /** Each note, and each comment for the editors, which starts with a second star. */
  notes: { line: number; text: string }[];
}

async function entriesIn(text: AsyncIterable<string>, findings: Findings): Promise<Entry[]> {
  const entries: Entry[] = [];
  let line = 0;
  for await (const lines of readLines(text)) {
    for (const content of lines) {
      line++;
      const [, mark, depth, caption] = BLISS_ENTRY.exec(content.trimEnd()) ?? [];
      const entry = entries.at(-1);
      const rest = content.trim();
      if (mark && caption)
        entries.push({
          line,
          mark: mark === "@" ? null : mark.replaceAll("_", ""),
          depth: Number(depth),
          text: caption,
          notes: [],
        });
      else if (rest === "") continue;
      else if (!entry || /^\S/.test(content))
        findings.refuse(line, "An entry is a notation or @, spaces, a depth of two digits, and its labels.");
      else if (rest.startsWith("*")) entry.notes.push({ line, text: rest.slice(1) });
      else (entry.notes.at(-1) ?? entry).text += ` ${rest}`;
    }
  }
  return entries;
}

/** Without the marks for the printed index, which are a `]` with any codes and a hyphen that ends a label. */
function captionOf({ text }: Entry): string {
  return plain(text.replace(/(?<!\[[^\]]*)\][A-Z]*/g, "")).replace(/ -(?= ?(,|\)*$|\($))/g, "");
}

function plain(words: string): string {
  return tidy(words.replaceAll("_", " "));
}

function labelsOf(caption: string): Label[] {
  const inner = (text: string): string =>
    text
      .trim()
      .replace(BRACKETED, "$1$2$3$4")
      .replace(/\((\([^()]*\))\)/, "$1")
      .replace(/^\(([^()]*)\) /, "$1 ")
      .trim();
  // The commas of a heading join its words, and do not separate synonyms.
  const texts =
    /^\(.*\)$/.test(caption) && !/\), /.test(caption) ? [caption] : inner(caption).split(/,(?![^()]*\))/);
  return texts
    .map(inner)
    .filter(Boolean)
    .map((text, index) => ({
      kind: index === 0 ? "PREFERRED" : "ALTERNATIVE",
      language: "en",
      text: text.charAt(0).toUpperCase() + text.slice(1),
    }));
}

/** `context` is the nearest class above that names a subject by itself. */
function conceptOf(
  entry: Entry,
  key: string,
  { parent, context }: { parent?: Concept; context?: Concept },
  findings: Findings,
): Concept {
  const { mark, text, notes, line } = entry;
  const caption = captionOf(entry);
  const concept = newConcept({
    scheme: "bliss",
    key,
    notations: mark ? [spaced(mark)] : [],
    labels: repairedLabels(labelsOf(caption), line, findings),
    notes: notes.map((note) => ({
      kind: note.text.startsWith("*") ? "EDITORIAL" : "SCOPE",
      language: "en",
      text: plain(note.text.replace(/^\*/, "")),
    })),
    broader: parent ? [parent.key] : [],
    tags: [
      ...(mark ? [] : ["collection"]),
      ...(/\]I/.test(text) ? ["unindexed"] : []),
      ...(mark && /^\([^()]*\)$/.test(caption) ? ["silent"] : []),
    ],
    // "Logic", brought down under Nyaya, is Nyaya's logic.
    properties: mark && context && BRACKETED.test(caption) ? { within: prefLabel(context) } : {},
  });
  return readyForSynthesis(concept, parent);
}

/** The Bliss Classification Association's source format. The hierarchy is the depth, never the notation. */
export async function* readBlissSource(text: AsyncIterable<string>, target: Target): AsyncGenerator<Load> {
  const { findings } = target;
  if (target.id !== "bliss")
    throw findings.fatal(null, "It is a Bliss schedule, so import it with --scheme bliss.");
  const entries = await entriesIn(text, findings);
  const lines = new Map<string, number>();
  const open: [depth: number, concept: Concept][] = [];
  const concepts: Concept[] = [];
  const noteLines = new Map<Note, number>();
  const subjects = new Set<Concept>();
  for (const [index, entry] of entries.entries()) {
    while ((open.at(-1)?.[0] ?? -1) >= entry.depth) open.pop();
    const parent = open.at(-1)?.[1];
    // A heading is named by where it stands, so that its URI outlives changes elsewhere in the file.
    const home = open.findLast(([, each]) => each.notations.length > 0)?.[1].key ?? "top";
    const name =
      entry.mark ??
      `${home}-${fold(entry.text.replace(/\][A-Z]+/g, ""))
        .slice(0, 40)
        .trim()
        .replaceAll(" ", "-")}`;
    let key = name;
    for (let count = 2; !entry.mark && lines.has(key); count++) key = `${name}-${count}`;
    if (lines.has(key)) findings.refuse(entry.line, `The notation ${key} is also on line ${lines.get(key)}.`);
    lines.set(key, entry.line);
    const context = open.findLast(([, each]) => subjects.has(each))?.[1];
    const concept = conceptOf(entry, key, { parent, context }, findings);
    if (entry.mark && !BRACKETED.test(captionOf(entry))) subjects.add(concept);
    concept.sortKey = entry.mark ?? entries.find((later, at) => at > index && later.mark)?.mark ?? key;
    open.push([entry.depth, concept]);
    concepts.push(concept);
    for (const [at, note] of concept.notes.entries())
      noteLines.set(note, entry.notes[at]?.line ?? entry.line);
  }
  const held = [...target.engine.bliss.grammar.classes.values()]
    .filter(({ mark, table }) => mark && !table)
    .map(({ mark }) => mark);
  const tell: Tell = (kind, note, reason) => {
    const quoted = note.text.replace(/^[|.*\s]+/, "").slice(0, 70);
    findings.warn(kind, noteLines.get(note) ?? null, `"${quoted}": ${reason}.`, true);
  };
  const starts = startInstructions(entries.flatMap(({ mark }) => mark ?? []));
  yield { concepts, instructions: [...starts, ...instructionsInNotes(concepts, held, tell)] };
}
