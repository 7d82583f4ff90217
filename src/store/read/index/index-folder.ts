// Where the large segments are kept, a file for each scheme, so that a restart need not build them again.
import { randomUUID } from "node:crypto";
import { type FileHandle, mkdir, open, readdir, rename, rm, stat, statfs } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSegment, type StampedSegment } from "./segment-file.ts";

// Servers may share the folder. A draft that nothing has written to for so long was left by one that was killed.
const ABANDONED_MS = 600_000;
const [USUAL_BYTES, SPARE_BYTES] = [1000, 100 * 2 ** 20];

/** A file that is being written. */
export interface Draft {
  file: FileHandle;
  /** Leaves it open. */
  keep: () => Promise<void>;
  discard: () => Promise<void>;
}

/** The index must not fill a disk that the database may be on. */
async function checkRoom(folder: string, concepts: number): Promise<void> {
  const { bavail, bsize } = await statfs(folder);
  if (bavail * bsize < concepts * USUAL_BYTES + SPARE_BYTES)
    throw new Error(`There is too little room in ${folder}.`);
}

const ignore = (): void => {};

/** It has no name, so it goes when it is closed, however the process ends. */
async function temporaryDraft(concepts: number): Promise<Draft> {
  await checkRoom(tmpdir(), concepts);
  const path = join(tmpdir(), `classwalk-${randomUUID()}`);
  const file = await open(path, "wx+", 0o600);
  await rm(path);
  return { file, keep: async () => {}, discard: () => file.close() };
}

export class IndexFolder {
  /** With no path, nothing is kept. */
  constructor(private readonly path: string | null) {}

  async open(scheme: string): Promise<StampedSegment | null> {
    return this.path === null ? null : openSegment(fileIn(this.path, scheme), scheme);
  }

  /** A temporary file stands in if the folder cannot be written. */
  draft(scheme: string, concepts: number): Promise<Draft> {
    if (this.path === null) return temporaryDraft(concepts);
    return draftIn(this.path, scheme, concepts).catch(() => temporaryDraft(concepts));
  }
}

function fileIn(folder: string, scheme: string): string {
  return join(folder, `${encodeURIComponent(scheme)}.index`);
}

async function draftIn(folder: string, scheme: string, concepts: number): Promise<Draft> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  for (const name of await readdir(folder))
    if (
      /^[\da-f-]{36}\.draft$/.test(name) &&
      (await stat(join(folder, name))).mtimeMs < Date.now() - ABANDONED_MS
    )
      await rm(join(folder, name), { force: true });
  await checkRoom(folder, concepts);
  const path = join(folder, `${randomUUID()}.draft`);
  const file = await open(path, "wx+");
  return {
    file,
    // If the folder has been deleted meanwhile, the open file still serves this process.
    keep: () => rename(path, fileIn(folder, scheme)).catch(ignore),
    discard: () => file.close().finally(() => rm(path, { force: true })),
  };
}
