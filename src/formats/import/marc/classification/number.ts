import type { Subfield } from "../../../../core/marc.ts";
import { plain } from "../fields.ts";

/** A number or a span, as the subfields of a classification record give it. */
export interface ClassNumber {
  /** The table's own name, from $z: `2` or `3B`. Empty in the schedules. */
  table: string;
  first: string;
  /** Empty unless it is a span. */
  last: string;
  /** For an entry of an add table: the key of the class that has the table. */
  under?: string;
}

/** Without the punctuation of the sentence that it stands in, or the brackets of a number that is not used. */
export function bareNumber(value: string): string {
  return plain(value)
    .replace(/[.,;:]+$/, "")
    .replace(/^[[(]([^[\]()]*)[\])]$/, "$1");
}

export function rangeOf({ first, last }: ClassNumber): string {
  return last ? `${first}-${last}` : first;
}

/** `003.5`, `004-006`, `T2-44`, or `616.1-616.9:071` in an add table. */
export function keyOf(number: ClassNumber): string {
  const { table, under } = number;
  return (under ? `${under}:` : table && `T${table}-`) + rangeOf(number);
}

/** As a note prints it. */
export function numberText(number: ClassNumber): string {
  return keyOf(number).replace(/^(T[^-]+)-/, "$1--");
}

/** Each number that starts with the subfield `start`. A $z holds for the next number, and a $y leads into an add table. */
export function numbersIn(subfields: readonly Subfield[], start: string, end = "c"): ClassNumber[] {
  const numbers: ClassNumber[] = [];
  let [table, sequence, open] = ["", "", false];
  for (const { code, value } of subfields) {
    const [text, previous] = [bareNumber(value), numbers.at(-1)];
    if (code === "z") table = text;
    else if (code === "y") sequence = text;
    else if (code === start && text) {
      const host = sequence && open ? numbers.pop() : undefined;
      const under = host && keyOf(host) + (sequence === "1" ? "" : `(${sequence})`);
      numbers.push({ table: host ? "" : table, first: text, last: "", ...(under && { under }) });
      [table, sequence, open] = ["", "", true];
    } else if (code === end && open && previous) previous.last = text === previous.first ? "" : text;
    else [table, sequence, open] = ["", "", false];
  }
  return numbers;
}
