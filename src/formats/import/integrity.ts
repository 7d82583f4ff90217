import { type Concept, type Label, prefLabel } from "../../core/concept.ts";
import { cyclesIn, cycleText } from "../../core/cycles.ts";
import type { Findings } from "./load.ts";

export { filingKey } from "./filing.ts";

interface Node {
  name: string;
  line: number | null;
  broader: readonly string[];
}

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

/** Checks that need the whole file. It keeps a few words of each concept, not the concepts. */
export class Integrity {
  private readonly nodes = new Map<string, Node>();
  private readonly notations = new Map<string, Node>();
  private readonly labels = new Map<string, Node>();

  constructor(private readonly findings: Findings) {}

  add(concept: Concept, line: number | null): void {
    const { key, notations, broader, deprecated } = concept;
    const node = { name: key, line, broader };
    this.nodes.set(key, node);
    if (deprecated) return;
    if (!concept.labels.some(({ kind }) => kind === "PREFERRED"))
      this.findings.warn(
        "no label",
        line,
        `${concept.uri ?? key} has no preferred label. It is shown as "${prefLabel(concept)}".`,
      );
    const where = (other: Node): string =>
      `${other.name}${other.line ? ` (line ${other.line})` : ""} and ${key}`;
    for (const notation of notations) {
      const other = this.notations.get(notation);
      if (other)
        this.findings.warn(
          "duplicate notation",
          line,
          `${where(other)} both have ${notation}. Both are kept.`,
        );
      else this.notations.set(notation, node);
    }
    // A classification repeats its captions freely, so only concepts that have no notation clash.
    if (notations.length > 0 || concept.tags.includes("collection")) return;
    const other = this.labels.get(prefLabel(concept));
    if (other)
      this.findings.warn(
        "label clash",
        line,
        `${where(other)} are both "${prefLabel(concept)}". Both are kept.`,
      );
    else this.labels.set(prefLabel(concept), node);
  }

  /** Each cycle once, as the line that closes it and the keys around it. */
  *cycles(): Generator<[line: number | null, path: string]> {
    for (const keys of cyclesIn(this.nodes.keys(), (key) => this.nodes.get(key)?.broader))
      yield [this.nodes.get(keys.at(-1) ?? "")?.line ?? null, cycleText(keys, "under")];
  }
}
