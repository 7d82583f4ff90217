import { fieldsOf, type MarcRecord, subfieldValues } from "../../core/marc.ts";
import { LCC_TABLE } from "./lcc-table.ts";

/** A record's Library of Congress class, and the ranges of Dewey sections that hold the same subjects. */
export interface LcClass {
  text: string;
  /** Its letters and whole number: QA76 for QA 76.73. */
  number: string;
  ranges: number[][];
}

const CLASS = /^([A-Z]{1,3}) ?(\d{1,4})(?!\d)(?:\.\d+)?/;

const PARTS = LCC_TABLE.trim()
  .split(/; |\n/)
  .map((entry) => {
    const [start = "", ...ranges] = entry.split(" ");
    return {
      letters: start.replace(/\d+/, ""),
      from: Number(start.replace(/\D+/, "")),
      ranges: ranges.map((range) => range.split("-").map(Number)),
    };
  });

export function lcClassOf(record: MarcRecord): LcClass | null {
  for (const field of fieldsOf(record, /^0[59]0$/)) {
    const [text, given = "", number] = CLASS.exec(subfieldValues(field, "a")[0] ?? "") ?? [];
    // Law has a subclass for each country.
    const letters = given.startsWith("K") ? "K" : given;
    const part = PARTS.findLast((each) => each.letters === letters && each.from <= Number(number));
    if (text && part) return { text, number: given + number, ranges: part.ranges };
  }
  return null;
}

export function holds({ ranges }: LcClass, deweyNumber: string): boolean {
  const section = Number(deweyNumber.slice(0, 3));
  return ranges.some(([first = 0, last = first]) => section >= first && section <= last);
}
