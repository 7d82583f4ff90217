// Lists and sets for millions of entries. They lie in typed arrays, outside the JavaScript heap, where an entry
// takes little more than its bytes and the garbage collector has nothing to visit.
import { crc32 } from "node:zlib";

const FIRST_SIZE = 256;

/** Whole numbers from 0 to 2³² − 1. One that was never set is 0. */
export class NumberList {
  private numbers = new Uint32Array(FIRST_SIZE);

  get(index: number): number {
    return this.numbers[index] ?? 0;
  }

  set(index: number, value: number): void {
    if (index >= this.numbers.length) {
      const longer = new Uint32Array(2 * index);
      longer.set(this.numbers);
      this.numbers = longer;
    }
    this.numbers[index] = value;
  }
}

/** A set of texts, which numbers them from 1 as they come. */
export class TextSet {
  size = 0;
  private bytes = Buffer.alloc(FIRST_SIZE);
  private readonly ends = new NumberList();
  private readonly hashes = new NumberList();
  /** A hash table of the texts' numbers, never more than half full. */
  private slots = new Uint32Array(FIRST_SIZE);

  /** 0 if it is not in the set. */
  numberOf(text: string): number {
    return this.slots[this.slotOf(text, crc32(text))] ?? 0;
  }

  has(text: string): boolean {
    return this.numberOf(text) > 0;
  }

  textOf(number: number): string {
    return this.bytes.toString("utf8", this.ends.get(number - 1), this.ends.get(number));
  }

  /** Returns its number, which it keeps if it is there already. */
  add(text: string): number {
    const hash = crc32(text);
    const slot = this.slotOf(text, hash);
    const known = this.slots[slot];
    if (known) return known;
    const start = this.ends.get(this.size++);
    const end = start + Buffer.byteLength(text);
    if (end > this.bytes.length) {
      const longer = Buffer.alloc(2 * end);
      this.bytes.copy(longer, 0, 0, start);
      this.bytes = longer;
    }
    this.bytes.write(text, start);
    this.ends.set(this.size, end);
    this.hashes.set(this.size, hash);
    this.slots[slot] = this.size;
    if (2 * this.size > this.slots.length) this.grow();
    return this.size;
  }

  /** The slot that holds the text, or the free one where it belongs. */
  private slotOf(text: string, hash: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const number = this.slots[slot];
      if (!number || (this.hashes.get(number) === hash && this.textOf(number) === text.toWellFormed()))
        return slot;
    }
  }

  private grow(): void {
    this.slots = new Uint32Array(2 * this.slots.length);
    const mask = this.slots.length - 1;
    for (let number = 1; number <= this.size; number++) {
      let slot = this.hashes.get(number) & mask;
      while (this.slots[slot]) slot = (slot + 1) & mask;
      this.slots[slot] = number;
    }
  }
}

export class TextMap {
  private readonly keys = new TextSet();
  private readonly values = new TextSet();
  private readonly links = new NumberList();

  get(key: string): string | undefined {
    const number = this.keys.numberOf(key);
    return number ? this.values.textOf(this.links.get(number)) : undefined;
  }

  set(key: string, value: string): void {
    this.links.set(this.keys.add(key), this.values.add(value));
  }
}
