// The order of a search's hits. The database and the read index only list the texts that a probe asks for,
// so both give the same answers. docs/search.md shows the order by example.
import type { Concept } from "../../core/concept.ts";
import { indexKey, type SoughtWord, soughtWords } from "../../core/text/index-keys.ts";
import {
  accentedLetters,
  hasLetters,
  LIKENESSES,
  LINKING_WORDS,
  likenessOf,
} from "../../core/text/likeness.ts";

export interface SearchHit {
  concept: Concept;
  matchedText: string;
  matchedField: "NOTATION" | "PREFERRED_LABEL" | "ALTERNATIVE_LABEL" | "HIDDEN_LABEL";
}

export interface SearchRequest {
  text: string;
  scheme: string | null;
  /** Leaves out words inside labels. */
  prefixOnly?: boolean;
  /** Leaves out the texts that have more than was typed. */
  wholeOnly?: boolean;
  offset: number;
  limit: number;
}

/** A label or a notation that a probe has found. */
export interface Match {
  readonly scheme: string;
  readonly key: string;
  readonly withdrawn: boolean;
  readonly field: SearchHit["matchedField"];
  readonly searchKey: string;
  /** The read index fetches a record for it, so it is asked for only where it decides the order. */
  readonly text: string;
}

/**
 * Texts that start with a key are listed by their search keys. Labels with some words are listed by the bytes
 * in their search keys, and then likewise. Ties go by `isSecondary`, scheme, concept and place in the record.
 */
export type Probe = { table: "label" | "notation"; start: string } | { words: readonly SoughtWord[] };

/** Yields a probe with a limit, and is given the first matches of it. */
export type Ranking<M> = Generator<[Probe, number], M[], readonly M[]>;

// Spelling reorders only so many matches of a probe. The number is fixed, so that all pages agree.
const WINDOW = 300;
const MOST_WORDS = 40;

export function isSecondary(field: Match["field"]): boolean {
  return field === "ALTERNATIVE_LABEL" || field === "HIDDEN_LABEL";
}

/** The matches of one probe, as far as they have been read. */
class Run<M extends Match> {
  found: readonly M[] = [];
  ended = false;

  constructor(
    private readonly probe: Probe,
    private readonly least: number,
  ) {}

  /** A concept can match by many labels, so a list that yields too few concepts is read again, deeper. */
  *deepen(): Generator<[Probe, number], void, readonly M[]> {
    const limit = Math.max(this.least, this.found.length * 4);
    this.found = yield [this.probe, limit];
    this.ended = this.found.length < limit;
  }

  /** Those at its start that pass a test. */
  *leading(test: (match: M) => boolean): Ranking<M> {
    do yield* this.deepen();
    while (!this.ended && this.found.length < WINDOW && test(this.found.at(-1) as M));
    return this.found.slice(0, WINDOW).filter(test);
  }
}

function bySpelling<M extends Match>(matches: M[], typed: string): M[] {
  if (matches.length < 2) return matches;
  const rankOf = ({ text, field }: M): number =>
    LIKENESSES.indexOf(likenessOf(typed, text)) * 4 + Number(isSecondary(field)) * 2 + Number(text !== typed);
  return matches
    .map((match) => ({ match, rank: rankOf(match) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ match }) => match);
}

function accentsFirst<M extends Match>(matches: readonly M[], letters: readonly string[]): readonly M[] {
  if (letters.length === 0) return matches;
  return [...matches.slice(0, WINDOW).filter(({ text }) => hasLetters(text, letters)), ...matches];
}

/** The labels of a run of words that have no others. */
function* reordered<M extends Match>(run: Run<M>, key: string): Ranking<M> {
  const lettersOf = (text: string): string => [...text].sort().join("");
  const [size, letters] = [Buffer.byteLength(key), lettersOf(key)];
  const short = yield* run.leading(({ searchKey }) => Buffer.byteLength(searchKey) <= size);
  return short.filter(({ searchKey }) => lettersOf(searchKey) === letters);
}

/** The last stays, since it may be the start of a longer word. */
function withoutLinks(words: readonly SoughtWord[]): SoughtWord[] {
  return words.filter(({ text }, index) => index === words.length - 1 || !LINKING_WORDS.has(text));
}

/** The page of a search, with each concept by its best match. */
export function* rank<M extends Match>(request: SearchRequest): Ranking<M> {
  const { text, prefixOnly, wholeOnly, offset, limit } = request;
  const key = indexKey(text);
  if (key === "") return [];
  const wanted = offset + limit;
  const letters = accentedLetters(text);
  const runOf = (probe: Probe): Run<M> => new Run(probe, Math.max(wanted, letters.length > 0 ? WINDOW : 1));
  const [live, withdrawn] = [new Map<string, M>(), new Map<string, M>()];
  const take = (matches: readonly M[]): void => {
    for (const match of matches) {
      const [hits, id] = [match.withdrawn ? withdrawn : live, `${match.scheme}/${match.key}`];
      if (!hits.has(id)) hits.set(id, match);
    }
  };

  const [labels, notations] = [
    runOf({ table: "label", start: key }),
    runOf({ table: "notation", start: key }),
  ];
  const isWhole = ({ searchKey }: M): boolean => searchKey === key;
  const whole = [...(yield* notations.leading(isWhole)), ...(yield* labels.leading(isWhole))];
  const runs = [labels, notations];
  if (!prefixOnly) {
    const words = soughtWords(text).slice(0, MOST_WORDS);
    const inside = runOf({ words });
    if (words.length > 1) whole.push(...(yield* reordered(inside, key)));
    const main = withoutLinks(words);
    if (main.length > 1 && main.length < words.length)
      whole.push(...(yield* reordered(runOf({ words: main }), main.map((word) => word.text).join(""))));
    runs.push(inside, runOf({ words: main.map((word) => ({ ...word, whole: false })) }));
  }
  take(bySpelling(whole, text));
  for (const run of wholeOnly ? [] : runs) {
    take(accentsFirst(run.found, letters));
    while (live.size < wanted && !run.ended) {
      yield* run.deepen();
      take(accentsFirst(run.found, letters));
    }
    if (live.size >= wanted) break;
  }
  return [...live.values(), ...withdrawn.values()].slice(offset, wanted);
}
