import type { Analysis } from "../../../core/reading.ts";
import { readClassmark, spaced } from "../classmark.ts";

/** A classmark with its place, period and form taken off. */
export interface ClassmarkBase {
  /** The keys of its classes joined by `+`, as the lexicon writes a compound, or else an unread classmark. */
  base: string;
  hadPlaceOrPeriod: boolean;
}

const isUnread = ({ problems }: Analysis): boolean =>
  problems.some(({ code }) => code === "UNREAD_CHARACTERS");

/** Null for text that is no classmark. */
export function baseOfClassmark(text: string, analysis: Analysis): ClassmarkBase | null {
  const classmark = readClassmark(text);
  if (!("mark" in classmark)) return null;
  const components = analysis.readings[0]?.components ?? [];
  const hadPlaceOrPeriod = components.some(({ facet }) => facet === "PLACE" || facet === "PERIOD");
  if (components.length === 0 || (isUnread(analysis) && !hadPlaceOrPeriod)) {
    // In every class, the numerals bring in the common subdivisions: form, period (7) and place (8).
    const [, letters, rest = ""] = /^([A-Z]+)(.*)$/.exec(classmark.mark) ?? [];
    return letters ? { base: spaced(letters), hadPlaceOrPeriod: /[78]/.test(rest) } : null;
  }
  const keys = components.flatMap(({ facet, concept }) => (facet === "TOPIC" && concept?.key) || []);
  return keys.length > 0 ? { base: keys.join("+"), hadPlaceOrPeriod } : null;
}
