// Just enough of the zip format to unpack a file within a limit. A small archive can unpack to any size,
// and the sizes that it states need not be true.

import { inflateRawSync } from "node:zlib";

const ENTRY = Buffer.from("PK\x03\x04", "latin1");
const LISTING = Buffer.from("PK\x01\x02", "latin1");
const END = Buffer.from("PK\x05\x06", "latin1");

export function isZip(head: Buffer): boolean {
  return head.subarray(0, 4).equals(ENTRY);
}

export class Zip {
  private readonly entries = new Map<string, { at: number; size: number; stored: boolean }>();

  /** Throws if the archive is cut short or damaged. `room` is how many bytes may be unpacked in all. */
  constructor(
    private readonly bytes: Buffer,
    private room: number,
    private readonly tooLarge: () => Error,
  ) {
    const end = bytes.lastIndexOf(END);
    if (end < 0) throw new Error("it is cut short");
    const stated = bytes.readUInt32LE(end + 16);
    // The 64-bit form, which some programs always write, has the place in a record of its own.
    let at = stated < end ? stated : Number(bytes.readBigUInt64LE(bytes.readUInt32LE(end - 12) + 48));
    while (bytes.subarray(at, at + 4).equals(LISTING)) {
      const extra = at + 46 + bytes.readUInt16LE(at + 28);
      let wide = extra + 4;
      const [, size = 0, start = 0] = [24, 20, 42].map((field) => {
        const value = bytes.readUInt32LE(at + field);
        if (value < 0xffffffff) return value;
        wide += 8;
        return Number(bytes.readBigUInt64LE(wide - 8));
      });
      const name = bytes.toString("utf8", at + 46, extra).replaceAll("\\", "/");
      this.entries.set(name, { at: start, size, stored: bytes.readUInt16LE(at + 10) === 0 });
      at = extra + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
    }
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  unpack(name: string): Buffer {
    const { bytes } = this;
    const entry = this.entries.get(name);
    if (!entry) throw new Error(`it lacks ${name}`);
    const start = entry.at + 30 + bytes.readUInt16LE(entry.at + 26) + bytes.readUInt16LE(entry.at + 28);
    let content = bytes.subarray(start, start + entry.size);
    try {
      if (!entry.stored) content = inflateRawSync(content, { maxOutputLength: this.room + 1 });
    } catch (fault) {
      throw (fault as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? this.tooLarge() : fault;
    }
    this.room -= content.length;
    if (this.room < 0) throw this.tooLarge();
    return content;
  }
}

/** The files as an uncompressed archive with no listing or checksums, for a reader that takes it as a stream. */
export function zipStream(files: ReadonlyMap<string, Buffer>): Buffer {
  const pieces = [...files].flatMap(([path, content]) => {
    const name = Buffer.from(path);
    const header = Buffer.concat([ENTRY], 30);
    header.writeUInt32LE(content.length, 18);
    header.writeUInt32LE(content.length, 22);
    header.writeUInt16LE(name.length, 26);
    return [header, name, content];
  });
  return Buffer.concat([...pieces, Buffer.concat([END], 22)]);
}
