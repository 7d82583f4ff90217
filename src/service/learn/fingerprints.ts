import { hash } from "node:crypto";

/** Six bytes, so that a million fit in memory and hardly two are alike by chance. Never 0. */
export const fingerprintOf = (text: string): number => hash("md5", text, "buffer").readUIntBE(0, 6) || 1;

/** A Set would make an object of each number, and the garbage collector would visit a million of them each time. */
export class Fingerprints {
  private slots = new Float64Array(1024);
  private size = 0;

  /** Whether it is new. */
  add(fingerprint: number): boolean {
    const { slots } = this;
    let at = fingerprint % slots.length;
    for (; slots[at] !== 0; at = (at + 1) % slots.length) if (slots[at] === fingerprint) return false;
    slots[at] = fingerprint;
    if (++this.size * 3 > slots.length * 2) {
      [this.slots, this.size] = [new Float64Array(slots.length * 2), 0];
      for (const each of slots) if (each !== 0) this.add(each);
    }
    return true;
  }
}
