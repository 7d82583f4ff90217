// What a library does with the classmarks on its books: puts them in order, and changes their arrangement.

import { compareText } from "../core/collections.ts";
import { NOTATION_COLUMNS } from "../core/column-names.ts";
import type { Problem } from "../core/problem.ts";
import type { Analysis, System } from "../core/reading.ts";
import type { Engine } from "../crosswalk/engine.ts";
import type { TextsOptions } from "../formats/tables/texts.ts";
import { readClassmark } from "../systems/bliss/classmark.ts";
import { startsLikeNumber } from "../systems/ddc/number.ts";
import type { Alternatives } from "../systems/system.ts";

const AFTER_EVERY_KEY = "\uFFFF";

/** How to find the column to sort a table by. Almost any word passes for a classmark, so a wrong one would go unnoticed. */
export function shelvedColumn(
  engine: Engine,
  system?: System,
): { reads: string[] } & Pick<TextsOptions, "isNotation"> {
  const isNotation = (id: System): boolean => engine.definition(id).kind === "notation";
  if (system && !isNotation(system)) return { reads: ["heading", "subject", "label"] };
  const own = system ? [system.toLowerCase(), engine.definition(system).name.toLowerCase()] : [];
  return {
    reads: [...own, ...NOTATION_COLUMNS],
    // Capitals in threes can be the mark of a class that is not loaded.
    isNotation: (text) =>
      startsLikeNumber(text) ||
      /^[A-Z][A-Z\d]{0,2}( [A-Z\d]{1,3})*$/.test(text) ||
      isNotation(engine.detect(text)),
  };
}

/** Items whose classmarks cannot be read go last, in the order given. */
export function inShelfOrder<T>(
  engine: Engine,
  items: readonly T[],
  options: {
    system?: System;
    classmarkOf: (item: T) => string;
    onUnreadable: (item: T, problem: Problem) => void;
  },
): T[] {
  const keyed = items.map((item) => {
    const key = engine.shelfKey(options.classmarkOf(item), options.system);
    if (typeof key === "string") return { key, item };
    options.onUnreadable(item, key);
    return { key: AFTER_EVERY_KEY, item };
  });
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ item }) => item);
}

/** `marks` has each reading with the book's author mark, which goes with it to its new place. */
export function convertShelfMark(
  { bliss }: Engine,
  text: string,
  from: Alternatives,
  to: Alternatives,
): Analysis & { marks: string[] } {
  const analysis = bliss.convert(text, from, to);
  const classmark = readClassmark(text);
  const authorMark = "mark" in classmark ? classmark.shelfMark : "";
  return { ...analysis, marks: analysis.readings.map((reading) => `${reading.text} ${authorMark}`.trim()) };
}
