// Postgres takes seconds to make a new database, and more to load the shipped schedules. So the build saves
// the files of an empty database and of a loaded one, for all first starts.
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";

/** A loaded database goes by the digest of its schedules, so an edit of those passes it over. */
function fileOf(shippedDigest?: string): string {
  const name = shippedDigest ? `loaded-database/${shippedDigest}.br` : "empty-database.br";
  return fileURLToPath(new URL(`../../../../dist/${name}`, import.meta.url));
}

export interface DatabaseEntry {
  /** Within the database's folder, and after the folder that holds it. */
  path: string;
  /** Null for a folder. */
  bytes: Uint8Array | null;
}

/** A line of JSON with each path and size, and then the bytes of each file. */
export function saveDatabase(folder: string, shippedDigest?: string): void {
  const file = fileOf(shippedDigest);
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .sort()
    .map((path) => ({
      path: path.replaceAll(sep, "/"),
      bytes: statSync(join(folder, path)).isDirectory() ? null : readFileSync(join(folder, path)),
    }));
  const sizes = JSON.stringify(entries.map(({ path, bytes }) => [path, bytes?.length ?? null]));
  const whole = Buffer.concat([Buffer.from(`${sizes}\n`), ...entries.flatMap(({ bytes }) => bytes ?? [])]);
  // The widest window sees that Postgres's two templates repeat the database.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 24 };
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, brotliCompressSync(whole, { params }));
  renameSync(`${file}.${process.pid}`, file);
}

/** The one that is loaded with these schedules, or else the empty one. Null if the build has saved neither. */
export function readSavedDatabase(shippedDigest?: string): DatabaseEntry[] | null {
  try {
    const whole = brotliDecompressSync(readFileSync(fileOf(shippedDigest)), { chunkSize: 2 ** 20 });
    let end = whole.indexOf("\n") + 1;
    const sizes = JSON.parse(whole.toString("utf8", 0, end)) as [string, number | null][];
    return sizes.map(([path, size]) => {
      end += size ?? 0;
      return { path, bytes: size === null ? null : whole.subarray(end - size, end) };
    });
  } catch {
    return shippedDigest ? readSavedDatabase() : null;
  }
}

export function writeEntries(entries: readonly DatabaseEntry[], folder: string): void {
  mkdirSync(folder, { recursive: true });
  for (const { path, bytes } of entries)
    if (bytes) writeFileSync(join(folder, path), bytes);
    else mkdirSync(join(folder, path));
}
