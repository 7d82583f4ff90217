// Concepts as a column for each of their parts, which is read in a third of the time that a list of them takes.
import { remember } from "../../core/collections.ts";
import { type Concept, type Label, newConcept } from "../../core/concept.ts";

/** The positions of the concepts that have the part, and what each has. */
export type Column = [positions: number[], values: unknown[]];
/** The distinct values of a part, and which of them each concept has. */
type SharedColumn<T> = [values: T[], choices: number[]];

// Many concepts are alike in these, and share one value when they are read.
const SHARED = ["scheme", "table", "broader", "facet", "tags", "provenance", "citation"] as const;
type SharedPart = (typeof SHARED)[number];

export interface Columns {
  keys: string[];
  uris: (string | null)[];
  /** A text stands for one preferred label in English. */
  labels: (Label[] | string)[];
  /** Null stands for the key alone, and 0 for none. */
  notations: (string[] | null | 0)[];
  shared: { [Part in SharedPart]: SharedColumn<Concept[Part]> };
  rare: Partial<Record<keyof Concept, Column>>;
}

// The concepts that are read share its empty lists.
const EMPTY = newConcept({ scheme: "", key: "" });
const OWN_COLUMNS: string[] = ["key", "uri", "labels", "notations", ...SHARED];
const RARE = (Object.keys(EMPTY) as (keyof Concept)[]).filter((part) => !OWN_COLUMNS.includes(part));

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

function sharedColumnOf(concepts: readonly Concept[], part: SharedPart): SharedColumn<unknown> {
  const values: unknown[] = [];
  const known = new Map<string, number>();
  const choiceOf = (value: unknown): number =>
    remember(known, JSON.stringify(value), () => values.push(value) - 1);
  return [values, concepts.map((concept) => choiceOf(concept[part]))];
}

function shortLabels({ labels }: Concept): Label[] | string {
  const [first] = labels;
  return labels.length === 1 && first?.kind === "PREFERRED" && first.language === "en" ? first.text : labels;
}

function shortNotations({ key, notations }: Concept): string[] | null | 0 {
  if (notations.length === 0) return 0;
  return notations.length === 1 && notations[0] === key ? null : notations;
}

export function columnsOf(concepts: readonly Concept[]): Columns {
  const rareOf = (part: keyof Concept): Column =>
    columnOf(concepts, (each) => (part === "sortKey" && each.sortKey === each.key ? null : each[part]));
  return {
    keys: concepts.map(({ key }) => key),
    uris: concepts.map(({ uri }) => uri),
    labels: concepts.map(shortLabels),
    notations: concepts.map(shortNotations),
    shared: Object.fromEntries(
      SHARED.map((part) => [part, sharedColumnOf(concepts, part)]),
    ) as Columns["shared"],
    rare: Object.fromEntries(RARE.map((part) => [part, rareOf(part)])),
  };
}

export function fill(concepts: Concept[], part: keyof Concept, [positions, values]: Column): void {
  for (let at = 0; at < positions.length; at++)
    (concepts[positions[at] as number] as Record<keyof Concept, unknown>)[part] = values[at];
}

function sharedAt<T>(column: SharedColumn<T>, at: number): T {
  return column[0][column[1][at] as number] as T;
}

export function conceptsOf({ keys, uris, labels, notations, shared, rare }: Columns): Concept[] {
  const given = newConcept(EMPTY);
  const concepts = keys.map((key, at) => {
    const label = labels[at] as Label[] | string;
    const notation = notations[at];
    given.key = key;
    given.sortKey = key;
    given.uri = uris[at] ?? null;
    given.labels = typeof label === "string" ? [{ kind: "PREFERRED", language: "en", text: label }] : label;
    given.notations = notation === null ? [key] : notation || EMPTY.notations;
    given.scheme = sharedAt(shared.scheme, at);
    given.table = sharedAt(shared.table, at);
    given.broader = sharedAt(shared.broader, at);
    given.facet = sharedAt(shared.facet, at);
    given.tags = sharedAt(shared.tags, at);
    given.provenance = sharedAt(shared.provenance, at);
    given.citation = sharedAt(shared.citation, at);
    return newConcept(given);
  });
  for (const part of RARE) fill(concepts, part, rare[part] ?? [[], []]);
  return concepts;
}
