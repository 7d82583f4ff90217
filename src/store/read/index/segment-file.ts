// A large segment as a file: its records, its arrays, a description in JSON, that description's length, and a
// digest of all that. The arrays are read into memory. The records stay on the disk, and in the system's cache.
import { createHash } from "node:crypto";
import { readSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { endianness } from "node:os";
import type { Stamp } from "../change-log.ts";
import { type Records, Segment, type SegmentArrays } from "./segment.ts";

/** Raise the number when the layout or a key changes. A file of any other format is made again. */
const FORMAT = `2 ${endianness()}`;
const [LENGTH_SIZE, DIGEST_SIZE] = [4, 20];
const CHUNK = 2 ** 20;

type Packed = Uint8Array | Uint32Array;

interface Description {
  format: string;
  scheme: string;
  stamp: Stamp;
  recordsSize: number;
  arrays: [group: string, name: string, width: number, length: number][];
}

export interface StampedSegment {
  segment: Segment;
  /** The revision whose concepts it holds. */
  stamp: Stamp;
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Packed): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

export class SegmentWriter {
  private readonly digest = createHash("sha1");
  private size = 0;

  constructor(private readonly file: FileHandle) {}

  async append(bytes: Buffer): Promise<void> {
    for (let from = 0; from < bytes.length; from += CHUNK) {
      const chunk = bytes.subarray(from, from + CHUNK);
      this.digest.update(chunk);
      await this.file.writeFile(chunk);
    }
    this.size += bytes.length;
  }

  /** After the last record. The segment keeps the file open. */
  async finish(scheme: string, stamp: Stamp, arrays: SegmentArrays): Promise<Segment> {
    const description: Description = { format: FORMAT, scheme, stamp, recordsSize: this.size, arrays: [] };
    for (const [group, members] of Object.entries(arrays))
      for (const [name, array] of Object.entries<Packed>(members)) {
        description.arrays.push([group, name, array.BYTES_PER_ELEMENT, array.length]);
        await this.append(bytesOf(array));
      }
    const [json, length] = [Buffer.from(JSON.stringify(description)), Buffer.alloc(LENGTH_SIZE)];
    length.writeUInt32LE(json.length);
    await this.append(Buffer.concat([json, length]));
    await this.file.writeFile(this.digest.digest());
    return new Segment(scheme, arrays, recordsIn(this.file));
  }
}

function recordsIn(file: FileHandle): Records {
  const usual = Buffer.alloc(2 ** 16);
  return {
    read(from: number, to: number): string {
      const size = to - from;
      const buffer = size > usual.length ? Buffer.alloc(size) : usual;
      // A read from the system's cache takes less time than handing it to another thread would.
      if (readSync(file.fd, buffer, 0, size, from) < size)
        throw new Error("A file of the read index is cut short.");
      return buffer.toString("utf8", 0, size);
    },
    close: () => void file.close().catch(() => {}),
  };
}

async function fill(file: FileHandle, bytes: Buffer, position: number): Promise<Buffer> {
  const { bytesRead } = await file.read(bytes, 0, bytes.length, position);
  if (position < 0 || bytesRead < bytes.length) throw new Error("The file is cut short.");
  return bytes;
}

async function descriptionOf(file: FileHandle): Promise<Description | null> {
  const end = (await file.stat()).size - DIGEST_SIZE;
  // The file is not synced, so this is what shows a power cut, as well as any other damage.
  const [digest, chunk] = [createHash("sha1"), Buffer.alloc(CHUNK)];
  for (let from = 0; from < end; from += CHUNK)
    digest.update(await fill(file, chunk.subarray(0, end - from), from));
  if (!digest.digest().equals(await fill(file, Buffer.alloc(DIGEST_SIZE), end))) return null;
  const length = (await fill(file, Buffer.alloc(LENGTH_SIZE), end - LENGTH_SIZE)).readUInt32LE();
  const json = await fill(file, Buffer.alloc(length), end - LENGTH_SIZE - length);
  return JSON.parse(json.toString()) as Description;
}

async function read(file: FileHandle, scheme: string): Promise<StampedSegment | null> {
  const description = await descriptionOf(file);
  if (description?.format !== FORMAT || description.scheme !== scheme) return null;
  const groups: Record<string, Record<string, Packed>> = {};
  let position = description.recordsSize;
  for (const [group, name, width, length] of description.arrays) {
    const array = width === 1 ? new Uint8Array(length) : new Uint32Array(length);
    position += (await fill(file, bytesOf(array), position)).length;
    groups[group] = { ...groups[group], [name]: array };
  }
  const segment = new Segment(scheme, groups as unknown as SegmentArrays, recordsIn(file));
  return { segment, stamp: description.stamp };
}

/** Null if it is absent, damaged or of another format. */
export async function openSegment(path: string, scheme: string): Promise<StampedSegment | null> {
  const file = await open(path).catch(() => null);
  const found = file && (await read(file, scheme).catch(() => null));
  if (!found) await file?.close();
  return found;
}
