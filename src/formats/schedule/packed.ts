// Schedules as compact JSON, for the copies that spare a start from reading the files or the database.
// A copy is an array with an item on each line: a header that says what it was made from, then each list.
import { readFileSync } from "node:fs";
import { type Concept, isStatedCounterpart, type Schedules, type Scheme } from "../../core/concept.ts";
import { type Column, type Columns, columnOf, columnsOf, conceptsOf, fill } from "./columns.ts";

// Raised when the layout changes, so that an older copy is passed over.
const LAYOUT = 4;
const NEWLINE = 10;

/** Text that is all ASCII takes half the memory, and parses faster. */
function asciiJson(value: unknown): Buffer {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return Buffer.from(JSON.stringify(value).replace(/[^ -~]/g, escaped), "latin1");
}

// A write leaves most lists as they were, so the text of each is kept.
const texts = new WeakMap<readonly unknown[], Buffer[]>();

function packList<T>(list: readonly T[], itemsOf = (all: readonly T[]): unknown[] => [all]): Buffer[] {
  const items = texts.get(list) ?? itemsOf(list).map(asciiJson);
  texts.set(list, items);
  return items;
}

/** The mappings that the engine does not follow come apart from the rest, since only a server needs them. */
function conceptItems(concepts: readonly Concept[]): [Columns, Column] {
  const columns = columnsOf(concepts);
  columns.rare.mappings = columnOf(concepts, ({ mappings }) => mappings.filter(isStatedCounterpart));
  return [columns, columnOf(concepts, ({ mappings }) => !mappings.every(isStatedCounterpart) && mappings)];
}

export function pack(header: object, { schedules, places, periods, learned = [] }: Schedules): Buffer {
  const items = [
    asciiJson({ ...header, layout: LAYOUT, schemes: schedules.map(({ scheme }) => scheme) }),
    ...packList(places),
    ...packList(periods),
    ...packList(learned),
    ...schedules.flatMap(({ concepts, instructions }) => [
      ...packList(concepts, conceptItems),
      ...packList(instructions),
    ]),
  ];
  const lines = items.flatMap((item, at) => [Buffer.from(at === 0 ? "[" : ","), item, Buffer.from("\n")]);
  return Buffer.concat([...lines, Buffer.from("]")]);
}

export interface UnpackOptions {
  /** Whether to read the mappings that we have worked out, and Dewey's identifiers. The engine uses neither. */
  derivedMappings?: boolean;
}

export interface Packed<Header> {
  /** Another version of Classwalk may have written other fields. */
  header: Partial<Header>;
  /** Null if the copy is damaged. */
  unpack: (options?: UnpackOptions) => Schedules | null;
}

function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}

function itemsOf(bytes: Buffer): Buffer[] {
  const items: Buffer[] = [];
  for (let from = 0, to = bytes.indexOf(NEWLINE); to >= 0; from = to + 1, to = bytes.indexOf(NEWLINE, from))
    items.push(bytes.subarray(from + 1, to));
  return items;
}

const parse = <T>(text: Buffer | undefined): T => JSON.parse(text?.toString("latin1") ?? "") as T;

function unpackList<T>(text: Buffer | undefined): T[] {
  const list = parse<T[]>(text);
  texts.set(list, [text as Buffer]);
  return list;
}

function unpackConcepts(items: Buffer[], { derivedMappings = true }: UnpackOptions): Concept[] {
  const concepts = conceptsOf(parse(items[0]));
  if (!derivedMappings) return concepts;
  fill(concepts, "mappings", parse(items[1]));
  texts.set(concepts, items);
  return concepts;
}

/** Parses only the header at first. Null if the file is absent, or is no copy. */
export function readPacked<Header>(file: string | URL): Packed<Header> | null {
  return orNull<Packed<Header> | null>(() => {
    const [first, places, periods, learned, ...rest] = itemsOf(readFileSync(file));
    const { layout, schemes, ...header } = parse<{ layout?: number; schemes: Scheme[] }>(first);
    if (layout !== LAYOUT) return null;
    const unpack = (options: UnpackOptions): Schedules => ({
      schedules: schemes.map((scheme, at) => ({
        scheme,
        concepts: unpackConcepts(rest.slice(3 * at, 3 * at + 2), options),
        instructions: unpackList(rest[3 * at + 2]),
      })),
      places: unpackList(places),
      periods: unpackList(periods),
      ...(learned?.toString("latin1", 0, 2) !== "[]" && { learned: unpackList(learned) }),
    });
    return { header: header as Partial<Header>, unpack: (options = {}) => orNull(() => unpack(options)) };
  });
}
