import type { MarcRecord } from "../../../core/marc.ts";

/** Where a record is, in the form that a finding takes. ISO 2709 has no lines, so there the message starts with the byte. */
export interface Location {
  line: number | null;
  start: string;
}

export interface Located {
  record: MarcRecord;
  at: Location;
}

export function locationOf(position: string): Location {
  const line = /^line (\d+)$/.exec(position)?.[1];
  return line ? { line: Number(line), start: "" } : { line: null, start: `At ${position}: ` };
}

/** The last two arguments of `warn`, `mention` and `refuse`. */
export function finding({ line, start }: Location, message: string): [number | null, string] {
  return [line, start + message];
}
