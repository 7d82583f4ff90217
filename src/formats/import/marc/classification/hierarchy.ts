import { append, remember } from "../../../../core/collections.ts";
import { formatDigits } from "../../../../systems/ddc/number.ts";
import { type ClassNumber, keyOf } from "./number.ts";
import type { ClassRecord } from "./record.ts";

/** What stays in memory of a class while the file is read. */
export type Entry = Pick<ClassRecord, "number" | "parent" | "caption" | "deprecated"> & {
  /** The captions above it, joined. */
  path: string;
};

export function pathOf(captions: readonly string[]): string {
  return captions.join("\n");
}

/** The digits that a Dewey number's subdivisions start with: 72 for 720. */
export function stemOf(notation: string, { table, under }: Pick<ClassNumber, "table" | "under">): string {
  const digits = notation.replace(".", "");
  return table || under ? digits : digits.replace(/(?<=.)0+$/, "");
}

/** The single numbers that a Dewey number starts with, longest first. */
export function numbersAbove(stem: string, { table, under }: ClassNumber): ClassNumber[] {
  return Array.from(stem, (_, index) => stem.slice(0, stem.length - index))
    .filter((start) => table || under || start.length === 1 || !start.endsWith("0"))
    .map((start) => ({ table, under, first: table || under ? start : formatDigits(start), last: "" }));
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** The first and last digits that a number covers. A colon files after every digit. */
function boundsOf(number: ClassNumber): [string, string] {
  return [stemOf(number.first, number), `${stemOf(number.last || number.first, number)}:`];
}

/** Finds the parent of each class: the one that its record names, or else by its notation or its captions. */
export class Hierarchy {
  /** Each span is listed under the digits that its ends share. */
  private readonly spans = new Map<string, ClassNumber[]>();
  private readonly byPath = new Map<string, string[]>();
  private readonly parents = new Map<string, string | null>();

  constructor(
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly isDewey: boolean,
    /** Whether the scheme has a class in use at a key, in the file or outside it. */
    private readonly has: (key: string) => boolean,
  ) {
    for (const [key, { number, path, caption, deprecated }] of entries) {
      if (deprecated) continue;
      if (!isDewey) append(this.byPath, pathOf(path ? [path, caption] : [caption]), key);
      else if (number.last)
        append(this.spans, this.spanKey(number, sharedStart(...boundsOf(number))), number);
    }
  }

  parentOf(key: string): string | null {
    return remember(this.parents, key, () => {
      const entry = this.entries.get(key);
      if (!entry) return null;
      const stated = entry.parent && keyOf(entry.parent);
      if (stated && stated !== key && (this.entries.has(stated) || this.has(stated))) return stated;
      if (this.isDewey) return this.byNotation(entry.number);
      const [only, other] = this.byPath.get(entry.path) ?? [];
      return entry.path && only && !other ? only : null;
    });
  }

  private spanKey({ table, under }: ClassNumber, start: string): string {
    return `${table} ${under ?? ""} ${start}`;
  }

  /** The narrowest span or number that covers it. */
  private byNotation(number: ClassNumber): string | null {
    const [own, [first, last]] = [keyOf(number), boundsOf(number)];
    const shared = sharedStart(first, last);
    const spans = Array.from({ length: shared.length + 1 }, (_, length) => shared.slice(0, length)).flatMap(
      (start) => this.spans.get(this.spanKey(number, start)) ?? [],
    );
    const covering = [...numbersAbove(shared, number), ...spans]
      .map((each) => ({ key: keyOf(each), bounds: boundsOf(each) }))
      .filter(({ key, bounds: [from, to] }) => key !== own && from <= first && last <= to && this.has(key));
    const narrowest = covering.reduce<(typeof covering)[number] | undefined>(
      (best, each) =>
        best && (each.bounds[0] < best.bounds[0] || each.bounds[1] > best.bounds[1]) ? best : each,
      undefined,
    );
    return narrowest?.key ?? (number.under && this.has(number.under) ? number.under : null);
  }
}
