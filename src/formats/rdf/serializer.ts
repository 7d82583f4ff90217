import type { Quad } from "n3";

/** Writes a graph a piece at a time. Each call returns the next text. */
export interface Serializer {
  open: (revision?: number) => string;
  write: (quads: readonly Quad[]) => string;
  close: () => string;
}

export type Prefixes = Record<string, string>;
