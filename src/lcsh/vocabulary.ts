import { append } from "../subject/collections.ts";
import { type Concept, prefLabel, type Schedule } from "../subject/concept.ts";
import { readPeriodText } from "../subject/period-text.ts";
import { type Span, span } from "../subject/span.ts";

/** A word or heading that expresses a period without stating dates. */
export interface Era {
  name: string;
  span: Span | null;
  style: boolean;
  rule: string;
}

function geologicalSpan(from: string | undefined, to: string | undefined): Span | null {
  // "Before the present" counts from 1950, which matters only for the Holocene.
  const year = (millions: number): number => (millions < 1 ? 1950 : 1) - Math.round(millions * 1e6);
  return from && to ? span(year(Number(from)), to === "0" ? null : year(Number(to)), true) : null;
}

/** Headings are compared in any case and with any accents composed, but with their punctuation. */
export function headingKey(text: string): string {
  return text.toLowerCase();
}

/** The headings that we hold, and the lists of words that the reader needs. */
export class Vocabulary {
  readonly concepts: readonly Concept[];
  readonly qualifiers = new Map<string, Era>();
  readonly inherent = new Map<string, Era>();
  readonly geological = new Map<string, Era>();
  readonly forms = new Set<string>();
  private readonly byLabel = new Map<string, Concept[]>();

  constructor({ concepts, instructions }: Pick<Schedule, "concepts" | "instructions">) {
    this.concepts = concepts
      .filter((concept) => !concept.deprecated)
      .sort((a, b) => (a.key < b.key ? -1 : 1));
    for (const concept of this.concepts)
      append(this.byLabel, headingKey(prefLabel(concept).normalize("NFC")), concept);
    for (const { terms, explanation: rule } of instructions) {
      const years = readPeriodText(terms.dates ?? "")?.span ?? null;
      for (const [name, eras] of [
        [terms.qualifier, this.qualifiers],
        [terms.inherent, this.inherent],
      ] as const) {
        if (name) eras.set(headingKey(name), { name, span: years, style: "style" in terms, rule });
      }
      for (const item of terms.geological?.split("; ") ?? []) {
        const [name = "", from, to] = item.split(/ |(?<=\d)-/);
        this.geological.set(headingKey(name), { name, span: geologicalSpan(from, to), style: false, rule });
      }
      for (const form of terms.form?.split("; ") ?? []) this.forms.add(headingKey(form));
    }
  }

  /** The record of a heading or of a subdivision. */
  established(text: string): Concept | null {
    return this.byLabel.get(headingKey(text))?.[0] ?? null;
  }
}
