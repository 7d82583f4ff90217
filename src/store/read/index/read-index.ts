// The read index: the concepts of one revision, packed so that a lookup or a search needs no trip to the database.
// It gives the same answers as reader.ts. index-keeper.ts builds it and keeps it up to date.
import type { Concept, Schedule } from "../../../core/concept.ts";
import { finish } from "../../../core/steps.ts";
import { indexKey } from "../../../core/text/index-keys.ts";
import type { ChildrenRequest } from "../hierarchy.ts";
import { isSecondary, type Match, type Probe, rank, type SearchHit, type SearchRequest } from "../ranking.ts";
import { compareAsBytes } from "./packed.ts";
import { type Part, SchemeIndex } from "./scheme-index.ts";
import type { SegmentMatch } from "./segment.ts";
import { segmentOf } from "./segment-builder.ts";

function alphabetically(a: Match, b: Match): number {
  return (
    compareAsBytes(a.searchKey, b.searchKey) ||
    Number(isSecondary(a.field)) - Number(isSecondary(b.field)) ||
    compareAsBytes(a.scheme, b.scheme) ||
    compareAsBytes(a.key, b.key)
  );
}

function shortestFirst(a: Match, b: Match): number {
  return Buffer.byteLength(a.searchKey) - Buffer.byteLength(b.searchKey) || alphabetically(a, b);
}

function matchesIn(parts: readonly Part[], probe: Probe, limit: number): SegmentMatch[] {
  const lists = parts
    .map(({ segment, stale }) => segment.matches(probe, limit, stale))
    .filter(({ length }) => length > 0);
  if (lists.length < 2) return lists[0] ?? [];
  return lists
    .flat()
    .sort("words" in probe ? shortestFirst : alphabetically)
    .slice(0, limit);
}

const byKey = (a: Concept, b: Concept): number => compareAsBytes(a.key, b.key);

export class ReadIndex {
  private readonly schemes: ReadonlyMap<string, SchemeIndex>;
  private readonly parts: readonly Part[];

  constructor(schemes: readonly SchemeIndex[]) {
    const sorted = schemes.toSorted((a, b) => compareAsBytes(a.base.scheme, b.base.scheme));
    this.schemes = new Map(sorted.map((each) => [each.base.scheme, each]));
    this.parts = sorted.flatMap(({ parts }) => parts);
  }

  /** Of concepts that are in no database. */
  static of(schedules: readonly Schedule[]): ReadIndex {
    return new ReadIndex(
      schedules.map(({ scheme, concepts }) => new SchemeIndex(finish(segmentOf(scheme.id, concepts)))),
    );
  }

  concept(scheme: string, key: string): Concept | null {
    return this.schemes.get(scheme)?.concept(key) ?? null;
  }

  /** Of several with the URI, the first by scheme and key. */
  conceptAt(uri: string): Concept | null {
    let first: Concept | null = null;
    for (const { segment, stale } of this.parts) {
      if (first && first.scheme !== segment.scheme) break;
      const found = segment.conceptAt(uri, stale);
      if (found && (!first || byKey(found, first) < 0)) first = found;
    }
    return first;
  }

  conceptsAfter(scheme: string, key: string, size: number): Concept[] {
    return this.schemes.get(scheme)?.conceptsAfter(key, size) ?? [];
  }

  children({ scheme, parent, offset, limit }: ChildrenRequest): Concept[] {
    return this.schemes.get(scheme)?.children(parent, offset, limit) ?? [];
  }

  /** The live concepts whose preferred label folds as the text does. */
  conceptsLabelled(scheme: string, text: string): Concept[] {
    const key = indexKey(text);
    return this.partsOf(scheme)
      .flatMap(({ segment, stale }) => segment.starting("label", key, true, Infinity, stale))
      .filter(({ field, withdrawn }) => field === "PREFERRED_LABEL" && !withdrawn)
      .map(({ concept }) => concept)
      .sort(byKey);
  }

  search(request: SearchRequest): SearchHit[] {
    const parts = this.partsOf(request.scheme);
    const ranking = rank<SegmentMatch>(request);
    let step = ranking.next();
    while (!step.done) step = ranking.next(matchesIn(parts, ...step.value));
    return step.value.map(({ concept, text, field }) => ({
      concept,
      matchedText: text,
      matchedField: field,
    }));
  }

  private partsOf(scheme: string | null): readonly Part[] {
    return scheme === null ? this.parts : (this.schemes.get(scheme)?.parts ?? []);
  }
}
