// Concepts as a column for each of their parts, which parses in half the time that a list of them does.
import { type Concept, newConcept } from "../../core/concept.ts";

/** The positions of the concepts that have the part, and what each has. */
export type Column = [positions: number[], values: unknown[]];
export type Columns = Partial<Record<keyof Concept, Column>>;

// The concepts that are read share its empty lists.
const EMPTY = newConcept({ scheme: "", key: "" });
const PARTS = Object.keys(EMPTY) as (keyof Concept)[];

function isEmpty(value: unknown): boolean {
  return typeof value !== "string" && (!value || (value !== true && Object.keys(value).length === 0));
}

export function columnOf(concepts: readonly Concept[], partOf: (concept: Concept) => unknown): Column {
  const [positions, values]: Column = [[], []];
  for (const [position, concept] of concepts.entries()) {
    const value = partOf(concept);
    if (isEmpty(value)) continue;
    positions.push(position);
    values.push(value);
  }
  return [positions, values];
}

export function columnsOf(concepts: readonly Concept[]): Columns {
  return Object.fromEntries(PARTS.map((part) => [part, columnOf(concepts, (concept) => concept[part])]));
}

export function fill(concepts: Concept[], part: keyof Concept, [positions, values]: Column): void {
  for (let at = 0; at < positions.length; at++)
    (concepts[positions[at] as number] as Record<keyof Concept, unknown>)[part] = values[at];
}

export function conceptsOf(columns: Columns): Concept[] {
  const [, keys] = columns.key as Column;
  const concepts = keys.map(() => newConcept(EMPTY));
  for (const part of PARTS) fill(concepts, part, columns[part] ?? [[], []]);
  return concepts;
}
