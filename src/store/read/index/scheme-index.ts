import type { Concept } from "../../../core/concept.ts";
import type { Steps } from "../../../core/steps.ts";
import { filingKey } from "../../../core/text/index-keys.ts";
import { compareAsBytes } from "./packed.ts";
import type { Segment } from "./segment.ts";
import { segmentOf } from "./segment-builder.ts";

/** By key. Null for a concept that is no longer listed. */
export type Changes = ReadonlyMap<string, Concept | null>;

/** A segment, with the numbers of its concepts that have changed since it was made. */
export interface Part {
  segment: Segment;
  stale: ReadonlySet<number>;
}

const NONE: ReadonlySet<number> = new Set();

/** One scheme at one revision: a segment of all its concepts, and a small one of those that have changed since. */
export class SchemeIndex {
  constructor(
    readonly base: Segment,
    readonly changes: Changes = new Map(),
    readonly parts: readonly Part[] = [{ segment: base, stale: NONE }],
  ) {}

  *after(later: Changes): Steps<SchemeIndex> {
    if (later.size === 0) return this;
    const { base } = this;
    const changes = new Map([...this.changes, ...later]);
    const stale = new Set([...changes.keys()].flatMap((key) => base.numberOf(key) ?? []));
    const listed = [...changes.values()].filter((concept) => concept !== null);
    return new SchemeIndex(base, changes, [
      { segment: base, stale },
      { segment: yield* segmentOf(base.scheme, listed), stale: NONE },
    ]);
  }

  concept(key: string): Concept | null {
    const changed = this.changes.get(key);
    if (changed !== undefined) return changed;
    const number = this.base.numberOf(key);
    return number === null ? null : this.base.concept(number);
  }

  /** The next concepts in the order of their keys, about `size` of them. None only at the end. */
  conceptsAfter(key: string, size: number): Concept[] {
    const { base, changes } = this;
    const [, from] = base.keys.range(key, true);
    const to = Math.min(from + size, base.keys.length);
    const old = base.concepts(from, to);
    if (changes.size === 0) return old;
    const last = to < base.keys.length ? base.keys.at(to - 1) : null;
    const isInPage = (other: string): boolean =>
      compareAsBytes(other, key) > 0 && (last === null || compareAsBytes(other, last) <= 0);
    const page = old.filter((concept) => !changes.has(concept.key));
    for (const [other, concept] of changes) if (concept && isInPage(other)) page.push(concept);
    if (page.length === 0 && last !== null) return this.conceptsAfter(last, size);
    return page.sort((a, b) => compareAsBytes(a.key, b.key));
  }

  /** In filing order. A null parent gives the top concepts. */
  children(parent: string | null, offset: number, limit: number): Concept[] {
    const { base } = this;
    const [old = [], changed = []] = this.parts.map(({ segment, stale }) =>
      segment.children(parent, offset + limit, stale),
    );
    // Each changed child can move the page by one place, and the records before those need not be read.
    const skipped = Math.min(old.length, Math.max(0, offset - changed.length));
    const children = old.slice(skipped).map((number) => base.concept(number));
    const recent = this.parts[1]?.segment;
    if (recent && changed.length > 0) {
      for (const number of changed) children.push(recent.concept(number));
      children.sort((a, b) => compareAsBytes(filingKey(a), filingKey(b)) || compareAsBytes(a.key, b.key));
    }
    return children.slice(offset - skipped, offset - skipped + limit);
  }
}
