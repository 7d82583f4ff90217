import { type Concept, type Label, prefLabel } from "../../core/concept.ts";
import { cyclesIn, cycleText } from "../../core/cycles.ts";
import { NumberList, TextSet } from "./compact.ts";
import type { Findings } from "./load.ts";

export { filingKey } from "./filing.ts";

/** One preferred label a language, and no text of two kinds (SKOS S13 and S14). The first stands. */
export function repairedLabels(labels: readonly Label[], line: number | null, findings: Findings): Label[] {
  const kept: Label[] = [];
  for (const kind of ["PREFERRED", "ALTERNATIVE", "HIDDEN"]) {
    for (const label of labels.filter((each) => each.kind === kind)) {
      const same = kept.find(({ text, language }) => text === label.text && language === label.language);
      const rival =
        kind === "PREFERRED" && kept.find((each) => each.kind === kind && each.language === label.language);
      if (same && same.kind !== kind)
        findings.warn(
          "label clash",
          line,
          `"${label.text}" is both ${same.kind.toLowerCase()} and ${kind.toLowerCase()}. It counts as the first.`,
        );
      else if (!same && rival)
        findings.warn(
          "label clash",
          line,
          `"${rival.text}" and "${label.text}" are both preferred. The second counts as an alternative.`,
        );
      if (!same) kept.push(rival ? { ...label, kind: "ALTERNATIVE" } : label);
    }
  }
  return kept;
}

/** Finds which concept was the first to have a text. */
class FirstUse {
  private readonly texts = new TextSet();
  private readonly owners = new NumberList();

  /** The number of the earlier concept, or 0 if there is none. */
  claim(text: string, concept: number): number {
    const number = this.texts.add(text);
    const owner = this.owners.get(number);
    if (!owner) this.owners.set(number, concept);
    return owner;
  }
}

/** Checks that need the whole file. It keeps a few words of each concept, not the concepts. */
export class Integrity {
  private readonly keys = new TextSet();
  // These three are by the number of a key.
  private readonly lines = new NumberList();
  private readonly isParent = new NumberList();
  private readonly firstLinks = new NumberList();
  /** The parents of each concept in turn, with a 0 after them. */
  private readonly links = new NumberList();
  private lastLink = 0;
  private readonly notations = new FirstUse();
  private readonly labels = new FirstUse();

  constructor(private readonly findings: Findings) {}

  add(concept: Concept, line: number | null): void {
    const { key, notations, broader, deprecated } = concept;
    const number = this.keys.add(key);
    this.lines.set(number, line ?? 0);
    this.firstLinks.set(number, ++this.lastLink);
    for (const parent of broader.map((each) => this.keys.add(each))) {
      this.isParent.set(parent, 1);
      this.links.set(this.lastLink++, parent);
    }
    if (deprecated) return;
    if (!concept.labels.some(({ kind }) => kind === "PREFERRED"))
      this.findings.warn(
        "no label",
        line,
        `${concept.uri ?? key} has no preferred label. It is shown as "${prefLabel(concept)}".`,
      );
    const where = (other: number): string =>
      `${this.keys.textOf(other)}${this.lines.get(other) ? ` (line ${this.lines.get(other)})` : ""} and ${key}`;
    for (const notation of notations) {
      const other = this.notations.claim(notation, number);
      if (other)
        this.findings.warn(
          "duplicate notation",
          line,
          `${where(other)} both have ${notation}. Both are kept.`,
        );
    }
    // A classification repeats its captions freely, so only concepts that have no notation clash.
    if (notations.length > 0 || concept.tags.includes("collection")) return;
    const other = this.labels.claim(prefLabel(concept), number);
    if (other)
      this.findings.warn(
        "label clash",
        line,
        `${where(other)} are both "${prefLabel(concept)}". Both are kept.`,
      );
  }

  /** Each cycle once, as the line that closes it and the keys around it. */
  *cycles(): Generator<[line: number | null, path: string]> {
    for (const numbers of cyclesIn(this.parents(), (number) => this.parentsOf(number))) {
      const keys = numbers.map((number) => this.keys.textOf(number));
      yield [this.lines.get(numbers.at(-1) ?? 0) || null, cycleText(keys, "under")];
    }
  }

  /** Only a concept that has children can be part of a cycle. */
  private *parents(): Generator<number> {
    for (let number = 1; number <= this.keys.size; number++) if (this.isParent.get(number)) yield number;
  }

  private parentsOf(number: number): number[] {
    const parents: number[] = [];
    for (let at = this.firstLinks.get(number); this.links.get(at); at++) parents.push(this.links.get(at));
    return parents;
  }
}
