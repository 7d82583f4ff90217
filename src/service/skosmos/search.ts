// Finds the labels and notations that fit a pattern, in alphabetical order.
import { compareText } from "../../core/collections.ts";
import type { Concept } from "../../core/concept.ts";
import type { ListedText, TextRequest } from "../../store/read/listings.ts";
import { LOOKUP_MS } from "../task.ts";
import { groupMembers } from "./groups.ts";
import { keysBelow } from "./hierarchy.ts";
import { notationOf } from "./labels.ts";
import { looksLikeNotation, Pattern, plainNotation } from "./pattern.ts";
import { type Asking, DIGITS, hasLanguage, isInLanguage, SYMBOLS } from "./vocabulary.ts";

export interface Search {
  query: string;
  schemes: readonly string[];
  /** The language of the labels to match. Null for any. */
  language?: string | null;
  /** Whether concepts are wanted, and whether collections are. */
  types?: { concepts: boolean; collections: boolean };
  /** Only what is below this, at any depth. */
  parent?: Concept | null;
  /** Only the members of this. */
  group?: Concept | null;
  /** Each concept once, however many of its labels fit. */
  unique?: boolean;
  accepts?: (match: Hit["match"]) => boolean;
}

export interface Hit {
  concept: Concept;
  match: Pick<ListedText, "text" | "kind" | "language">;
}

type Row = ListedText & { scheme: string };

// The texts of this many concepts are read directly. For more, the index is read and the others are dropped.
const FEW_KEYS = 2000;

/** Null if any concept will do. */
async function keysWanted(
  asking: Asking,
  scheme: string,
  { parent, group }: Search,
): Promise<Set<string> | null> {
  if ([parent, group].some((each) => each && each.scheme !== scheme)) return new Set();
  const below = parent ? await keysBelow(asking, parent) : null;
  if (!group) return below;
  return new Set(
    (await groupMembers(asking, group)).map(({ key }) => key).filter((key) => below?.has(key) ?? true),
  );
}

/** Without the segmentation marks of 759.4/09/034, and with any dashes of T2--44 as one. */
function asCopied(notation: string): string {
  return plainNotation(notation)
    .replace(/(?<=\d)[/'′](?=[\d.])/g, "")
    .replace(/\p{Pd}+/gu, "-");
}

/** The concept whose whole notation was typed. The index lacks a synthesized one, and a table's name. */
async function typedWhole(asking: Asking, scheme: string, typed: string, search: Search): Promise<Row[]> {
  const { snapshot } = asking;
  if (snapshot.engine.ofScheme(scheme)?.kind !== "notation" || search.group) return [];
  const concept = await snapshot.conceptByNotation(scheme, typed);
  if (!concept || concept.deprecated) return [];
  const notations = concept.table ? [notationOf(concept) ?? ""] : concept.notations;
  if (!notations.map(asCopied).includes(asCopied(typed))) return [];
  const above = new Map([[concept.key, concept]]);
  for (const each of above.values())
    for (const parent of await snapshot.parents(each)) above.set(parent.key, parent);
  above.delete(concept.key);
  if (search.parent && (search.parent.scheme !== scheme || !above.has(search.parent.key))) return [];
  return [
    {
      scheme,
      key: concept.key,
      text: typed,
      kind: "NOTATION",
      language: "",
      searchKey: "",
      collection: false,
    },
  ];
}

async function* listed(
  { snapshot, task }: Asking,
  request: TextRequest,
  language?: string | null,
): AsyncGenerator<Row> {
  const { scheme } = request;
  for await (const texts of snapshot.store.read.listings.texts(request)) {
    for (const each of texts) {
      if (task.mustWait()) await task.nextSlice();
      if (!language || isInLanguage(each, language) || !(await hasLanguage(snapshot, scheme, language)))
        yield { ...each, scheme };
    }
    await task.pause();
  }
}

async function* rowsOf(
  asking: Asking,
  search: Search,
  pattern: Pattern,
  { scheme, table }: Pick<TextRequest, "scheme" | "table">,
  keys: Set<string> | null,
): AsyncGenerator<Row> {
  if (table === "notation" && pattern.typed) yield* await typedWhole(asking, scheme, pattern.typed, search);
  if (keys?.size === 0) return;
  const few = keys && keys.size <= FEW_KEYS ? [...keys] : null;
  for await (const row of listed(
    asking,
    { scheme, table, pieces: pattern.pieces, keys: few },
    search.language,
  ))
    if (
      keys?.has(row.key) !== false &&
      (table === "label" ? pattern.fitsLabel(row.text) : pattern.fitsNotation(row.text))
    )
      yield row;
}

/** Lists that are each in order, as one list. */
async function* merged(lists: readonly AsyncGenerator<Row>[]): AsyncGenerator<Row> {
  const heads = new Map<AsyncGenerator<Row>, Row>();
  const advance = async (list: AsyncGenerator<Row>): Promise<void> => {
    const next = await list.next();
    if (next.done) heads.delete(list);
    else heads.set(list, next.value);
  };
  for (const list of lists) await advance(list);
  while (heads.size > 0) {
    const [list, row] = [...heads].reduce((a, b) =>
      compareText(b[1].searchKey, a[1].searchKey) < 0 ? b : a,
    );
    yield row;
    await advance(list);
  }
}

async function* matches(asking: Asking, search: Search, pattern: Pattern): AsyncGenerator<Row> {
  const { query, schemes, types = { concepts: true, collections: false }, accepts } = search;
  const keys = new Map<string, Set<string> | null>();
  for (const scheme of schemes) keys.set(scheme, await keysWanted(asking, scheme, search));
  const seen = new Set<string>();
  for (const table of looksLikeNotation(query)
    ? (["notation", "label"] as const)
    : (["label", "notation"] as const)) {
    const lists = [...keys].map(([scheme, wanted]) =>
      rowsOf(asking, search, pattern, { scheme, table }, wanted),
    );
    for await (const row of merged(lists)) {
      if (!(row.collection ? types.collections : types.concepts) || accepts?.(row) === false) continue;
      // Every hit shows the preferred label and the notation, so a match of either would only repeat the other.
      const isOwnName = search.unique || row.kind === "PREFERRED" || row.kind === "NOTATION";
      const way = isOwnName ? "" : `${row.kind} ${row.language} ${row.text}`;
      const id = JSON.stringify([row.scheme, row.key, way]);
      if (!seen.has(id)) yield row;
      seen.add(id);
    }
  }
}

async function hitsOf(
  { snapshot, task }: Asking,
  rows: AsyncIterable<Row>,
  offset: number,
  limit: number,
): Promise<Hit[]> {
  const first: Row[] = [];
  for await (const row of rows) if (first.push(row) >= offset + limit) break;
  const hits = first.slice(offset).map(async (match) => {
    const concept = await task.soon(() => {
      task.count(LOOKUP_MS);
      return snapshot.concept(match.scheme, match.key);
    });
    return concept ? [{ concept, match }] : [];
  });
  return (await Promise.all(hits)).flat();
}

export async function searchByPattern(
  asking: Asking,
  search: Search,
  offset: number,
  limit: number,
): Promise<Hit[]> {
  const pattern = new Pattern(search.query);
  const hits = await hitsOf(asking, matches(asking, search, pattern), offset, limit);
  // A concept that is given once is given by its preferred label, if that fits too.
  return hits.map(({ concept, match }) => {
    const fitting = concept.labels.filter(
      ({ kind, text }) => kind === "PREFERRED" && pattern.fitsLabel(text),
    );
    const preferred = fitting.find(
      (label) => isInLanguage(label, search.language ?? asking.language) && search.accepts?.(label) !== false,
    );
    return { concept, match: ((search.unique || match.kind === "PREFERRED") && preferred) || match };
  });
}

/** The preferred and alternative labels under one of the letters of the index. */
export function underLetter(
  asking: Asking,
  scheme: string,
  letter: string,
  offset: number,
  limit: number,
): Promise<Hit[]> {
  const starts = letter === DIGITS ? [..."0123456789"] : [letter];
  const patterns = letter === SYMBOLS ? [[""]] : starts.map((start) => [start, ""]);
  async function* rows(): AsyncGenerator<Row> {
    for (const pieces of patterns)
      for await (const row of listed(asking, { scheme, table: "label", pieces, keys: null }, asking.language))
        if (row.kind !== "HIDDEN" && !row.collection) yield row;
  }
  return hitsOf(asking, rows(), offset, limit);
}

export function groupsOf(asking: Asking, scheme: string, offset: number, limit: number): Promise<Hit[]> {
  const types = { concepts: false, collections: true };
  return searchByPattern(asking, { query: "*", schemes: [scheme], types, unique: true }, offset, limit);
}
