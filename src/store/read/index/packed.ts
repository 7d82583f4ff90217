// Lists that are kept in typed arrays. As strings and objects they would take several times the memory,
// and the garbage collector would have to walk them.
import type { Steps } from "../../../core/steps.ts";

const FIRST_SIZE = 256;
const USUAL_TEXT = 48;
/** A loop pauses after this many items. */
export const STRIDE = 4096;

/** Give it room enough. Pages that are never written take no memory, but each array that it outgrows does. */
export class NumberList {
  length = 0;
  private numbers: Uint32Array;

  constructor(room = 0) {
    this.numbers = new Uint32Array(FIRST_SIZE + room);
  }

  push(number: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    this.numbers[this.length++] = number;
  }

  get all(): Uint32Array {
    return this.numbers.subarray(0, this.length);
  }
}

/** Texts as UTF-8, end to end. They compare by their bytes, as Postgres's "C" collation does. */
export class Texts {
  private readonly bytes: Buffer;

  /** Text number `n` lies between `bounds[n]` and `bounds[n + 1]`. */
  constructor(
    bytes: Uint8Array,
    private readonly bounds: Uint32Array,
  ) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get length(): number {
    return this.bounds.length - 1;
  }

  at(number: number): string {
    return this.bytes.toString("utf8", this.bounds[number], this.bounds[number + 1]);
  }

  sizeOf(number: number): number {
    return (this.bounds[number + 1] as number) - (this.bounds[number] as number);
  }

  compare(a: number, b: number): number {
    return this.compareWith(a, this.bytes, this.bounds[b] as number, this.sizeOf(b), false);
  }

  /** The places, in a sorted list of these texts, of those that are the given one or start with it. */
  range(text: string, whole: boolean, order?: Uint32Array): [from: number, to: number] {
    if (this.length === 0) return [0, 0];
    const sought = Buffer.from(text);
    const sideOf = (place: number): number =>
      this.compareWith(order ? (order[place] as number) : place, sought, 0, sought.length, !whole);
    const firstAbove = (from: number, to: number, least: number): number => {
      let [low, high] = [from, to];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (sideOf(middle) >= least) high = middle;
        else low = middle + 1;
      }
      return low;
    };
    const from = firstAbove(0, this.length, 0);
    // Most ranges are short, so the end is sought near the start.
    let reach = 1;
    while (from + reach < this.length && sideOf(from + reach) === 0) reach *= 4;
    return [from, firstAbove(from, Math.min(from + reach, this.length), 1)];
  }

  // Buffer's own `compare` costs more to call than this takes to run.
  private compareWith(
    number: number,
    other: Uint8Array,
    from: number,
    size: number,
    asStart: boolean,
  ): number {
    const { bytes } = this;
    const start = this.bounds[number] as number;
    const own = this.sizeOf(number);
    for (let at = 0, shared = Math.min(own, size); at < shared; at++) {
      const difference = (bytes[start + at] as number) - (other[from + at] as number);
      if (difference !== 0) return difference;
    }
    return asStart && own > size ? 0 : own - size;
  }
}

export class TextList {
  readonly bounds: NumberList;
  private buffer: Buffer;
  private size = 0;

  /** `room` is counted in texts. */
  constructor(room = 0) {
    this.bounds = new NumberList(room);
    this.buffer = Buffer.alloc(FIRST_SIZE + room * USUAL_TEXT);
    this.bounds.push(0);
  }

  push(text: string): void {
    const most = this.size + text.length * 3;
    if (most > this.buffer.length) {
      const larger = Buffer.alloc(most * 2);
      this.buffer.copy(larger, 0, 0, this.size);
      this.buffer = larger;
    }
    this.size += this.buffer.write(text, this.size);
    this.bounds.push(this.size);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.size);
  }

  get all(): Texts {
    return new Texts(this.bytes, this.bounds.all);
  }
}

/** The numbers below `count`, in order. It is a merge sort, since the built-in one cannot pause. Ties keep their order. */
export function* sortedNumbers(count: number, compare: (a: number, b: number) => number): Steps<Uint32Array> {
  let source = new Uint32Array(count);
  let target = new Uint32Array(count);
  for (let number = 0; number < count; number++) source[number] = number;
  for (let width = 1; width < count; width *= 2) {
    for (let start = 0; start < count; start += width * 2) {
      const middle = Math.min(start + width, count);
      const end = Math.min(middle + width, count);
      for (let left = start, right = middle, at = start; at < end; at++) {
        const takesLeft =
          right === end || (left < middle && compare(source[left] as number, source[right] as number) <= 0);
        target[at] = source[takesLeft ? left++ : right++] as number;
        if (at % STRIDE === 0) yield;
      }
    }
    [source, target] = [target, source];
  }
  return source;
}

/** The order of `Texts`, for strings. JavaScript's own differs beyond U+FFFF. */
export function compareAsBytes(a: string, b: string): number {
  for (let at = 0; at < a.length && at < b.length; at++)
    if (a[at] !== b[at]) return (a.codePointAt(at) as number) - (b.codePointAt(at) as number);
  return a.length - b.length;
}
