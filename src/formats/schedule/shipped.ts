// The schedule/ folder reads the text files under schedules/, whose formats are in docs/schedules.md.
// This file gathers them into the Schedules that the engine is compiled from.
import { readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crc32 } from "node:zlib";
import type { Schedule, Schedules } from "../../core/concept.ts";
import type { SourceFile } from "./lines.ts";
import { pack, readPacked, type UnpackOptions } from "./packed.ts";
import { readPeriods } from "./periods-file.ts";
import { readPlaces } from "./places-file.ts";
import { readSchedule } from "./schedule.ts";
import { readTopics } from "./topics-file.ts";

export type { Schedules };

const PERIODS = "periods";
const TOPICS = "topics";
const SHIPPED_FOLDER = fileURLToPath(new URL("../../../schedules", import.meta.url));
// It lies in dist/, which a build empties, so it never outlives the code that made it.
const COPY = fileURLToPath(new URL("../../shipped.json", import.meta.url));

interface CopyHeader {
  /** The digest of the files that it was made from. */
  files: string;
  digest: string;
}

function readFolder(folder: string): Schedules {
  const read = (name: string): SourceFile => ({ name, text: readFileSync(join(folder, name), "utf8") });
  const ids = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== PERIODS && entry.name !== TOPICS)
    .map((entry) => entry.name)
    .sort();
  const filesOf = (id: string): SourceFile[] =>
    readdirSync(join(folder, id))
      .filter((name) => name.endsWith(".txt"))
      .sort()
      .map((name) => read(`${id}/${name}`));
  const topics = readTopics(filesOf(TOPICS), ids);
  const places = readPlaces(read("places.txt"));
  const { periods, headings } = readPeriods(filesOf(PERIODS), places);
  const scheduleOf = (id: string): Schedule => {
    const { scheme, concepts, instructions } = readSchedule(id, filesOf(id));
    // A heading can serve the periods of several places, or be listed already as a topic.
    const byKey = new Map(concepts.map((concept) => [concept.key, concept]));
    for (const heading of [...headings, ...topics.headings])
      if (heading.scheme === id && !byKey.has(heading.key)) byKey.set(heading.key, heading);
    return {
      scheme,
      concepts: [...byKey.values()],
      instructions: [...instructions, ...(topics.instructions.get(id) ?? [])],
    };
  };
  return { schedules: ids.map(scheduleOf), places, periods };
}

const digests = new WeakMap<Schedules, string>();

/** Every start asks for this, and it need only notice an edit. So it is a checksum, which loads no ciphers. */
function digestOfFiles(folder: string): string {
  const sums = readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.endsWith(".txt")) return `${entry.name} ${crc32(readFileSync(path))}`;
    return entry.isDirectory() ? `${entry.name}(${digestOfFiles(path)})` : entry.name;
  });
  return sums.sort().join();
}

/** Null unless the copy was made from the files as they now are. */
export function readCopy(folder = SHIPPED_FOLDER, file = COPY, options?: UnpackOptions): Schedules | null {
  const copy = readPacked<CopyHeader>(file);
  if (!copy?.header.digest || copy.header.files !== digestOfFiles(folder)) return null;
  let unpacked: Schedules | undefined;
  const whole = (): Schedules => {
    unpacked ??= copy.unpack(options) ?? readFolder(folder);
    return unpacked;
  };
  // Beside a database that is up to date, only the digest is asked for.
  const schedules: Schedules = {
    get schedules() {
      return whole().schedules;
    },
    get places() {
      return whole().places;
    },
    get periods() {
      return whole().periods;
    },
  };
  digests.set(schedules, copy.header.digest);
  return schedules;
}

/** The build saves the parsed files, since parsing them would take most of a command's start. */
export function saveCopy(folder = SHIPPED_FOLDER, file = COPY): void {
  if (readCopy(folder, file)) return;
  const [files, schedules] = [digestOfFiles(folder), readFolder(folder)];
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, pack({ files, digest: digestOf(schedules) } satisfies CopyHeader, schedules));
  renameSync(draft, file);
}

let shipped: Schedules | undefined;

/** The files do not change under a running program, so they are read once. */
export function readShipped(): Schedules {
  shipped ??= readCopy() ?? readFolder(SHIPPED_FOLDER);
  return shipped;
}

/** Enough for an engine, and quicker to read. */
export function readShippedForEngine(): Schedules {
  return shipped ?? readCopy(SHIPPED_FOLDER, COPY, { derivedMappings: false }) ?? readShipped();
}

/** Taken from what the files mean, so that a new comment loads nothing and a new parser does. */
export function digestOf(schedules: Schedules): string {
  const digest =
    digests.get(schedules) ??
    process
      .getBuiltinModule("node:crypto")
      .hash("sha256", JSON.stringify(schedules), "base64url")
      .slice(0, 22);
  digests.set(schedules, digest);
  return digest;
}
