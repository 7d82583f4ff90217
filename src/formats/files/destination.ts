// Writes a user's file whole or not at all: to a draft beside it, which is synced and then renamed.
// A run that fails or is interrupted leaves an earlier file as it was.

import { once } from "node:events";
import fs from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import { createGzip } from "node:zlib";
import { UserError } from "../../core/problem.ts";
import { followLinks } from "./file-identity.ts";

/** Waits for a slow disk or reader, so that a large result is never held in memory. */
export type Write = (data: string | Uint8Array) => Promise<void>;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "there is no such folder",
  EACCES: "permission is denied, for the file or its folder",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than a file may be here",
  EROFS: "the disk is read-only",
  EPIPE: "its reader has stopped",
};

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const drafts = new Set<string>();

function removeDrafts(): void {
  for (const draft of drafts) {
    fs.rmSync(draft, { force: true });
    forget(draft);
  }
}

function interrupt(signal: NodeJS.Signals): void {
  removeDrafts();
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function remember(draft: string): void {
  if (drafts.add(draft).size > 1) return;
  process.on("exit", removeDrafts);
  // First in line, because some libraries end the process only if theirs is the last listener left.
  for (const signal of SIGNALS) process.prependListener(signal, interrupt);
}

function forget(draft: string): void {
  if (!drafts.delete(draft) || drafts.size > 0) return;
  process.off("exit", removeDrafts);
  for (const signal of SIGNALS) process.off(signal, interrupt);
}

/** Only root may give a file away, and some file systems have no owners or modes. */
function copyPermissions(fd: number, { uid, gid, mode }: fs.Stats): void {
  for (const change of [
    () => fs.fchownSync(fd, -1, gid),
    () => fs.fchownSync(fd, uid, -1),
    () => fs.fchmodSync(fd, mode & 0o777),
  ]) {
    try {
      change();
    } catch {}
  }
}

/** Makes a rename last. Windows, some network disks and a folder that cannot be listed do not allow it. */
async function syncFolder(path: string): Promise<void> {
  try {
    const folder = await fs.promises.open(path, "r");
    await folder.sync().finally(() => folder.close());
  } catch (fault) {
    const { code = "" } = fault as NodeJS.ErrnoException;
    if (!["EACCES", "EPERM", "EISDIR", "EINVAL", "ENOTSUP"].includes(code)) throw fault;
  }
}

class Destination {
  private readonly stream: PassThrough;
  private written: Promise<void> = Promise.resolve();
  private ownFd: number | null = null;
  private rename: { draft: string; target: string } | null = null;

  constructor(private readonly path: string) {
    this.stream = path.endsWith(".gz") ? createGzip() : new PassThrough();
  }

  private async attempt(step: () => Promise<unknown>): Promise<void> {
    try {
      await step();
    } catch (fault) {
      const { code = "", message } = fault as NodeJS.ErrnoException;
      throw new UserError(`Cannot write ${this.path}: ${CAUSES[code] ?? message}.`);
    }
  }

  private async openFile(): Promise<number> {
    const target = followLinks(this.path);
    const earlier = fs.statSync(this.path, { throwIfNoEntry: false });
    // A pipe or a device cannot be replaced, and neither can a file that the shell has opened for us.
    if (this.path.endsWith(sep) || (earlier && !earlier.isFile())) {
      this.ownFd = await promisify(fs.open)(this.path, "w");
      return this.ownFd;
    }
    if (typeof target === "number") return target;
    // A rename would replace even a file that is protected from writing.
    if (earlier) fs.accessSync(target, fs.constants.W_OK);
    const name = `.${basename(target).slice(0, 50)}.${crypto.randomUUID().slice(0, 8)}.part`;
    const draft = join(dirname(target), name);
    remember(draft);
    try {
      this.ownFd = fs.openSync(draft, "wx", earlier ? 0o600 : 0o666);
    } finally {
      if (this.ownFd === null) forget(draft);
    }
    this.rename = { draft, target };
    if (earlier) copyPermissions(this.ownFd, earlier);
    return this.ownFd;
  }

  open(): Promise<void> {
    return this.attempt(async () => {
      const fd = await this.openFile();
      this.written = pipeline(this.stream, async (pieces: AsyncIterable<Buffer>) => {
        for await (const piece of pieces) await promisify(fs.writeFile)(fd, piece);
      });
      // The next `write` or `flush` reports a failure.
      this.written.catch(() => {});
    });
  }

  readonly write: Write = (data) =>
    this.attempt(async () => {
      if (this.stream.destroyed) return this.written;
      if (data.length > 0 && !this.stream.write(data))
        await once(this.stream, "drain").catch(() => this.written);
    });

  flush(): Promise<void> {
    return this.attempt(async () => {
      this.stream.end();
      await this.written;
      if (this.ownFd === null) return;
      if (this.rename) await promisify(fs.fsync)(this.ownFd);
      this.closeFile();
    });
  }

  replace(): Promise<void> {
    return this.attempt(async () => {
      if (!this.rename) return;
      fs.renameSync(this.rename.draft, this.rename.target);
      await syncFolder(dirname(this.rename.target));
    });
  }

  private closeFile(): void {
    const fd = this.ownFd;
    this.ownFd = null;
    if (fd !== null) fs.closeSync(fd);
  }

  async cleanUp(): Promise<void> {
    this.stream.destroy();
    await this.written.catch(() => {});
    if (this.rename) {
      fs.rmSync(this.rename.draft, { force: true });
      forget(this.rename.draft);
    }
    this.closeFile();
  }
}

/**
 * Gives `work` a way to write to each file. None is replaced until `work` has ended and all are on the disk.
 * A name that ends in `.gz` is gzipped. A pipe or a device is written to directly.
 */
export async function writeFiles<T>(
  paths: readonly string[],
  work: (writes: Write[]) => Promise<T>,
): Promise<T> {
  const files = paths.map((path) => new Destination(path));
  try {
    for (const file of files) await file.open();
    const result = await work(files.map((file) => file.write));
    for (const file of files) await file.flush();
    for (const file of files) await file.replace();
    return result;
  } finally {
    for (const file of files) await file.cleanUp();
  }
}

/** `writeFiles` for one file: `await writeFile("out.ttl", (write) => write(text))`. */
export function writeFile<T>(path: string, work: (write: Write) => Promise<T>): Promise<T> {
  return writeFiles([path], ([write]) => work(write as Write));
}
