// Two ways to show Postgres its folder: as it is, or with every write kept in memory.

import { closeSync, fstatSync, fsyncSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { isRefusedWrite } from "../storage-fault.ts";
import { cannotSyncFolders } from "../sync.ts";
import { EIO, type FileNode, type Runtime } from "./emscripten.ts";
import type { DatabaseEntry } from "./saved-database.ts";

/** `refused` is told the code of each write that the disk refuses. */
export function mountOnDisk(
  { FS, NODEFS }: Runtime,
  folder: string,
  at: string,
  refused: (code: string) => void,
): void {
  const { tryFSOperation } = NODEFS;
  NODEFS.tryFSOperation = (operation) =>
    tryFSOperation(() => {
      try {
        return operation();
      } catch (fault) {
        const { code } = fault as NodeJS.ErrnoException;
        if (isRefusedWrite(code)) refused(code);
        throw fault;
      }
    });
  // Emscripten has no fsync for Node's files, and reports success without one.
  NODEFS.stream_ops.fsync = ({ node, nfd }) =>
    NODEFS.tryFSOperation(() => {
      try {
        fsyncSync(nfd as number);
      } catch (fault) {
        if (!FS.isDir(node.mode) || !cannotSyncFolders(fault)) throw fault;
      }
      return 0;
    });
  FS.mkdirTree(at);
  FS.mount(NODEFS, { root: folder }, at);
}

/** Reads come from the file on the disk until the first write, which copies it into memory. */
function copyOnWrite({ FS }: Runtime, node: FileNode, path: string): void {
  const { size, mtimeMs } = statSync(path);
  const { node_ops, stream_ops } = node;
  let fd: number | undefined;
  const close = (): void => {
    if (fd !== undefined) closeSync(fd);
    fd = undefined;
  };
  const read = (into: NodeJS.ArrayBufferView, offset: number, length: number, position: number): number => {
    try {
      fd ??= openSync(path, "r");
      const count = readSync(fd, into, offset, length, position);
      // A folder that we cannot lock may be written by another process, and old pages do not fit new ones.
      if (fstatSync(fd).mtimeMs === mtimeMs) return count;
    } catch {}
    throw new FS.ErrnoError(EIO);
  };
  let copied = false;
  const copy = (): void => {
    if (copied) return;
    const contents = new Uint8Array(size);
    if (read(contents, 0, size, 0) !== size) throw new FS.ErrnoError(EIO);
    close();
    node.contents = contents;
    copied = true;
  };
  node.usedBytes = size;
  node.node_ops = {
    ...node_ops,
    setattr(file, attributes): void {
      if (attributes.size !== undefined) copy();
      node_ops.setattr(file, attributes);
    },
  };
  node.stream_ops = {
    ...stream_ops,
    close,
    read: (stream, ...range) => (copied ? stream_ops.read(stream, ...range) : read(...range)),
    write(...request): number {
      copy();
      return stream_ops.write(...request);
    },
  };
}

/** Postgres writes even to start and to read. This lets it do so without touching the folder. */
export function mountInMemory(runtime: Runtime, folder: string, at: string): void {
  runtime.FS.mkdirTree(at, 0o700);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const [path, inside] = [join(folder, entry.name), `${at}/${entry.name}`];
    if (entry.isDirectory()) mountInMemory(runtime, path, inside);
    else if (entry.name !== "postmaster.pid") copyOnWrite(runtime, runtime.FS.create(inside, 0o600), path);
  }
}

/** A database that has no folder on the disk. With no entries, PGlite makes its own. */
export function fillMemory({ FS }: Runtime, entries: readonly DatabaseEntry[], at: string): void {
  FS.mkdirTree(at, 0o700);
  for (const { path, bytes } of entries)
    if (!bytes) FS.mkdirTree(`${at}/${path}`, 0o700);
    else
      Object.assign(FS.create(`${at}/${path}`, 0o600), {
        contents: new Uint8Array(bytes),
        usedBytes: bytes.length,
      });
}
