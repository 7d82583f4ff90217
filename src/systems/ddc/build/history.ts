import type { Lexicon } from "../../../core/lexicon.ts";
import type { Subject, Term } from "../../../core/subject.ts";
import { ANCIENT_UNLESS_DATED, ANTIQUITY } from "../../../core/time/period.ts";

/** General works on the Renaissance go with the history of Europe, and not with that of the world. */
export const RENAISSANCE = "940.21";

/** A term that is written as the given notation. */
export function writtenAs(stated: string): Term {
  return { name: stated, within: [], close: false, stated };
}

/**
 * The subject as class 900 arranges it, where that is not a topic's number with the place and period added.
 * Where cataloguers use two numbers, the more usual comes first.
 */
export function arrangementsOf(subject: Subject, lexicon: Lexicon): Subject[] {
  const { topics, place, period } = subject;
  const [topic] = topics;
  if (!topic || topic.stated) return [subject];
  const isIn = (name: string): boolean => topic.name === name || topic.within.includes(name);
  const notations = lexicon.write(topic)?.written ?? [];
  // Travel and the like follow the area: 914.404.
  const afterAreaOf = (name: string): string | undefined =>
    lexicon
      .write({ name, within: [], close: false })
      ?.written.find((notation) => notation.startsWith("913-"));
  const afterArea = topic.within.reduce((found, name) => found ?? afterAreaOf(name), afterAreaOf(topic.name));
  if (afterArea && place) return [{ ...subject, topics: [writtenAs("910"), writtenAs(afterArea)] }];
  if (afterArea && notations[0] === afterArea) return [{ ...subject, topics: [writtenAs("910")] }];
  if (topic.name === "Political conditions" && place && period)
    return [{ ...subject, topics: [writtenAs("900")] }, subject];
  if (topic.name === "History" && !place && period?.name?.toLowerCase() === "renaissance")
    return [{ ...subject, topics: [writtenAs(RENAISSANCE)] }];
  // The Etruscans of one town are still at 937.5, but the Vikings in Ireland are Irish history.
  if (place && isIn("Ancient civilizations")) return [{ ...subject, place: null }];
  if (place && isIn("Civilizations and events") && !isIn("World history"))
    return [{ ...subject, topics: [writtenAs("900")] }];
  if (
    isIn("Archaeology") &&
    place &&
    !period?.span &&
    (isIn("Prehistory") || ANCIENT_UNLESS_DATED.includes(place))
  )
    return [{ ...subject, period: ANTIQUITY }];
  return [subject];
}
