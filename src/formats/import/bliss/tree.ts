import { append } from "../../../core/collections.ts";
import type { Concept } from "../../../core/concept.ts";

/** The classes of one source file, and how they stand under one another. */
export class Tree {
  /** In filing order. Headings have none. */
  readonly marks: string[];
  private readonly byKey: Map<string, Concept>;
  private readonly below = new Map<Concept, string[]>();

  constructor(readonly concepts: readonly Concept[]) {
    this.byKey = new Map(concepts.map((each) => [each.key, each]));
    this.marks = concepts
      .filter(hasMark)
      .map(({ key }) => key)
      .sort();
    for (const mark of this.marks)
      for (const above of this.lineage(this.byKey.get(mark))) append(this.below, above, mark);
  }

  at(mark: string): Concept | undefined {
    const found = this.byKey.get(mark);
    return found && hasMark(found) ? found : undefined;
  }

  /** The class with the longest notation that begins this one. */
  startOf(mark: string): Concept | undefined {
    return mark === "" ? undefined : (this.at(mark) ?? this.startOf(mark.slice(0, -1)));
  }

  /** The class, then each above it. */
  lineage(concept: Concept | undefined): Concept[] {
    const chain: Concept[] = [];
    for (let next = concept; next && !chain.includes(next); next = this.byKey.get(next.broader[0] ?? ""))
      chain.push(next);
    return chain;
  }

  /** Its own notation and all that is under it, in filing order. */
  marksUnder(concept: Concept): string[] {
    return this.below.get(concept) ?? [];
  }
}

export function hasMark({ notations }: Concept): boolean {
  return notations.length > 0;
}
