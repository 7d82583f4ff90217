import {
  type Concept,
  type Label,
  newConcept,
  prefLabel,
  succeededBy,
  successorsOf,
} from "../../../core/concept.ts";
import { tidy } from "../../../core/text/fold.ts";
import type { Row } from "../../tables/table.ts";
import { filingKey } from "../filing.ts";
import { repairedLabels } from "../integrity.ts";
import type { Load, Target } from "../load.ts";
import { datedHeading } from "../systems.ts";

const HOME = "http://id.loc.gov/authorities/subjects/";
const ID = /^(?:https?:\/\/id\.loc\.gov\/authorities\/subjects\/)?(sh) ?(\d{8,10})(?:\.html)?$/i;

export function keyOf(id: string): string | undefined {
  const [, prefix, digits] = ID.exec(id.trim()) ?? [];
  return prefix && prefix.toLowerCase() + digits;
}

/** The note on a deletion names the headings that now cover the subject. */
export function keysInNote(note: string): string[] {
  return [...note.matchAll(/\bsh ?\d{8,10}\b/g)].flatMap(([id]) => keyOf(id) ?? []);
}

/** A concept read from RDF, as the other readers of LCSH would give it. */
export function asHeading(concept: Concept, { engine }: Target): Concept {
  const reasons = concept.notes.filter(({ kind }) => concept.deprecated && kind === "CHANGE");
  const successors = [...successorsOf(concept), ...reasons.flatMap(({ text }) => keysInNote(text))];
  const sortKey = filingKey(undefined, prefLabel(concept)).slice(1);
  return datedHeading(
    { ...concept, ...succeededBy(successors.filter((key) => key !== concept.key)), sortKey },
    engine,
  );
}

/** Tables made from LC's files often give one heading twice, with and without its escape or its final stop. */
function plainForm(label: string): string {
  return label.replaceAll("&amp;", "&").replace(/\.$/, "");
}

/** Turns each record into a heading. The last is held back, since a second label for it may follow. */
export class Headings {
  private readonly seen = new Set<number>();
  private last: { key: string; line: number; labels: string[]; rest: Partial<Concept> } | null = null;

  constructor(private readonly target: Target) {}

  of(id: string, label: string, line: number, rest: Partial<Concept> = {}): Concept[] {
    const { findings } = this.target;
    const [key, text] = [keyOf(id), tidy(label)];
    // As a number, so that half a million of them take little room.
    const number = Number(`1${key?.slice(2)}`);
    if (!key) findings.refuse(line, `"${id}" is not an LCSH identifier such as sh85096661.`);
    else if (!text) findings.refuse(line, `${key} has no label.`);
    else if (key === this.last?.key) this.last.labels.push(text);
    else if (this.seen.has(number))
      findings.warn(
        "duplicate identifier",
        line,
        `${key} stands earlier in the file, so "${text}" is left out.`,
        true,
      );
    else {
      const done = this.rest();
      this.seen.add(number);
      this.last = { key, line, labels: [text], rest };
      return done;
    }
    return [];
  }

  rest(): Concept[] {
    if (!this.last) return [];
    const { findings } = this.target;
    const {
      key,
      line,
      labels: [first = "", ...later],
      rest,
    } = this.last;
    const others = later.filter((label) => plainForm(label) !== plainForm(first));
    const stopped = later.some((label) => label.endsWith(".") && !others.includes(label));
    const text = stopped
      ? `${plainForm(first)}.`
      : later.length > others.length
        ? first.replaceAll("&amp;", "&")
        : first;
    if (others.length > 0)
      findings.mention(
        "label clash",
        line,
        `${key} is both "${text}" and "${others[0]}". The second counts as an alternative.`,
      );
    else if (later.length > 0)
      findings.mention("duplicate row", line, `${key} is given twice, and taken as "${text}".`);
    const given: Label[] = [text, ...others].map((each, index) => ({
      kind: index === 0 ? "PREFERRED" : "ALTERNATIVE",
      language: "en",
      text: each,
    }));
    const labels = rest.labels ? repairedLabels([...given, ...rest.labels], line, findings) : given;
    const sortKey = filingKey(undefined, text).slice(1);
    return [
      datedHeading(
        newConcept({ ...rest, scheme: "lcsh", key, uri: HOME + key, labels, sortKey }),
        this.target.engine,
      ),
    ];
  }
}

export async function* readHeadingTable(
  rows: AsyncIterable<Row[]>,
  id: number,
  label: number,
  target: Target,
): AsyncGenerator<Load> {
  const headings = new Headings(target);
  for await (const batch of rows)
    yield {
      concepts: batch.flatMap(({ line, cells }) => headings.of(cells[id] ?? "", cells[label] ?? "", line)),
    };
  yield { concepts: headings.rest() };
}
