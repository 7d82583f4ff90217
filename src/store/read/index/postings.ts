// For each term, the items that have it: the labels with a word, or the children of a parent.
import type { Steps } from "../../../core/steps.ts";
import { NumberList, STRIDE, sortedNumbers, TextList, Texts } from "./packed.ts";

const USUAL_TERMS = 4;

export interface PostingArrays {
  termBytes: Uint8Array;
  termBounds: Uint32Array;
  /** Where each term's list starts in `places`. */
  starts: Uint32Array;
  places: Uint32Array;
}

export class Postings {
  private readonly terms: Texts;

  constructor(private readonly arrays: PostingArrays) {
    this.terms = new Texts(arrays.termBytes, arrays.termBounds);
  }

  /** The lists of the terms that are this one or start with it, end to end. Each is in ascending order. */
  of(term: string, whole: boolean): Uint32Array {
    const [from, to] = this.terms.range(term, whole);
    const { places, starts } = this.arrays;
    return places.subarray(starts[from], starts[to]);
  }
}

export class PostingsBuilder {
  private readonly numbers = new Map<string, number>();
  private readonly terms = new TextList();
  /** The numbers of each item's terms, end to end, and where each item's start. */
  private readonly uses: NumberList;
  private readonly bounds: NumberList;

  constructor(room: number) {
    this.uses = new NumberList(room * USUAL_TERMS);
    this.bounds = new NumberList(room);
    this.bounds.push(0);
  }

  /** Adds the next item. */
  add(terms: readonly string[]): void {
    for (const term of terms) {
      let number = this.numbers.get(term);
      if (number === undefined) {
        number = this.numbers.size;
        this.numbers.set(term, number);
        this.terms.push(term);
      }
      this.uses.push(number);
    }
    this.bounds.push(this.uses.length);
  }

  /** The lists hold each item's place in `order`. */
  *finish(order: Uint32Array): Steps<PostingArrays> {
    this.numbers.clear();
    const [terms, uses, bounds] = [this.terms.all, this.uses.all, this.bounds.all];
    const next = new Uint32Array(terms.length);
    for (let use = 0; use < uses.length; use++) (next[uses[use] as number] as number)++;
    const [sorted, starts] = [new TextList(), new NumberList()];
    let start = 0;
    for (const term of yield* sortedNumbers(terms.length, (a, b) => terms.compare(a, b))) {
      sorted.push(terms.at(term));
      starts.push(start);
      [next[term], start] = [start, start + (next[term] as number)];
      if (starts.length % STRIDE === 0) yield;
    }
    starts.push(start);
    const places = new Uint32Array(uses.length);
    for (let place = 0; place < order.length; place++) {
      const item = order[place] as number;
      for (let use = bounds[item] as number; use < (bounds[item + 1] as number); use++)
        places[(next[uses[use] as number] as number)++] = place;
      if (place % STRIDE === 0) yield;
    }
    return { termBytes: sorted.bytes, termBounds: sorted.bounds.all, starts: starts.all, places };
  }
}
