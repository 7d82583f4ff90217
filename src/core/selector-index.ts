import { append, compareText, remember } from "./collections.ts";
import { rangeOf, type Selectable, type Selector } from "./selector.ts";

/** Finds what a selector selects without trying it on every class, which would take much of a start. */
export class SelectorIndex<T extends Selectable> {
  /** These hold positions in `all`. */
  private readonly byTable = new Map<string | null, number[]>();
  private readonly sorted = new Map<string | null, number[]>();
  private readonly byWord = new Map<string, number[]>();
  private readonly tables = new Map<string, T[]>();

  constructor(readonly all: readonly T[]) {
    all.forEach(({ table, facet, tags }, position) => {
      append(this.byTable, table, position);
      append(this.byWord, facet, position);
      if (tags.size > 0) for (const tag of tags) append(this.byWord, tag, position);
    });
  }

  /** In the order of `all`. */
  inTable(table: string): readonly T[] {
    return remember(this.tables, table, () => (this.byTable.get(table) ?? []).map((at) => this.all[at] as T));
  }

  /** In the order of `all`. */
  select(selector: Selector): T[] {
    if (!selector.within) return this.all.filter((each) => selector(each));
    let positions: number[] = [];
    for (const atom of selector.within) positions = positions.concat(this.matching(atom));
    const found: T[] = [];
    for (const position of Uint32Array.from(positions).sort()) {
      const each = this.all[position] as T;
      if (each !== found.at(-1) && selector(each)) found.push(each);
    }
    return found;
  }

  private matching(atom: string): number[] {
    if (atom.startsWith("#")) return this.byWord.get(atom.slice(1)) ?? [];
    const { table, first, accepts } = rangeOf(atom);
    const markAt = (position: number | undefined): string => (this.all[position as number] as T).mark;
    const sorted = remember(this.sorted, table, () =>
      (this.byTable.get(table) ?? []).toSorted((a, b) => compareText(markAt(a), markAt(b))),
    );
    const firstThat = (from: number, holds: (mark: string) => boolean): number => {
      let [low, high] = [from, sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (holds(markAt(sorted[middle]))) high = middle;
        else low = middle + 1;
      }
      return low;
    };
    const start = firstThat(0, (mark) => mark >= first);
    return sorted.slice(
      start,
      firstThat(start, (mark) => !accepts(mark)),
    );
  }
}
