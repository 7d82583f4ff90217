// A spreadsheet takes the Dewey number 004.6 for 4.6, and 020 for 20. Alone, 20 could be a year or a Bliss
// classmark, so only the rest of its column can tell.

import { searchKey } from "../../core/text/fold.ts";
import type { Row } from "./table.ts";

const SHORT = /^(\d\d?)([.,]\d+)?$/;
const WHOLE = /^\d{3}(?!\d)/;
const DECIMAL = /^\d{3}[.,]\d/;
const MOST_WAITING = 20_000;

function holdsDewey(cells: readonly string[]): boolean {
  const filled = cells.filter(Boolean);
  const numbers = filled.filter((cell) => WHOLE.test(cell) || SHORT.test(cell));
  // 100,000 is a count.
  return (
    numbers.some((cell) => DECIMAL.test(cell) && !/,\d\d0\b/.test(cell)) && numbers.length * 2 > filled.length
  );
}

/** A sorted sheet has its short numbers first, so they wait for the rows that can tell. */
async function* joinedWhile(
  rows: AsyncIterable<Row[]>,
  waits: (batch: Row[]) => boolean,
): AsyncGenerator<Row[]> {
  let waiting: Row[] = [];
  for await (const batch of rows) {
    waiting = waiting.concat(batch);
    if (waiting.length < MOST_WAITING && waits(waiting)) continue;
    yield waiting;
    waiting = [];
  }
  if (waiting.length > 0) yield waiting;
}

/** Puts the zeros back in a column of Dewey numbers, and tells of the first. */
export async function* withZerosRestored(
  rows: AsyncIterable<Row[]>,
  column: number,
  heading: string,
  tell: (line: number, message: string) => void,
): AsyncGenerator<Row[]> {
  let isDewey = /^(dewey|ddc|082)(number|no|class|a)?$/.test(searchKey(heading));
  let told = false;
  const cellsOf = (batch: Row[]): string[] => batch.map(({ cells }) => cells[column]?.trim() ?? "");
  const isUndecided = (batch: Row[]): boolean =>
    !isDewey && cellsOf(batch).some((cell) => SHORT.test(cell)) && !holdsDewey(cellsOf(batch));
  for await (const batch of joinedWhile(rows, isUndecided)) {
    isDewey ||= holdsDewey(cellsOf(batch));
    for (const { line, cells } of isDewey ? batch : []) {
      const [given, whole, decimals = ""] = SHORT.exec(cells[column]?.trim() ?? "") ?? [];
      // 92 is the usual mark for biography.
      if (!whole || given === "92") continue;
      cells[column] = whole.padStart(3, "0") + decimals;
      if (!told)
        tell(
          line,
          `${given} is read as ${cells[column]}, and others like it. A spreadsheet drops the zeros of a Dewey number unless its column is text.`,
        );
      told = true;
    }
    yield batch;
  }
}
