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
