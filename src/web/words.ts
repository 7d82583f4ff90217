import type { Relation, System } from "./generated/types.ts";

export const SYSTEM_NAMES: Record<System, string> = { BLISS: "Bliss", DDC: "Dewey", LCSH: "LCSH" };
export const SYSTEMS = Object.keys(SYSTEM_NAMES) as System[];

export const RELATION_NAMES: Record<Relation, string> = {
  EXACT: "Exact",
  CLOSE: "Close",
  BROAD: "Broader",
  NARROW: "Narrower",
  RELATED: "Partial",
};

/** An enum value as words: `EXHIBITION_CATALOGUE` is `Exhibition catalogue`. */
export function inWords(name: string): string {
  return name.charAt(0) + name.slice(1).toLowerCase().replaceAll("_", " ");
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}
