// Finds the records that bear on a heading, a number or a classmark.

import type { Reading, System } from "../../core/reading.ts";
import type { Subject } from "../../core/subject.ts";
import { baseOfClassmark } from "../../systems/bliss/read/base.ts";
import { baseOfNumber } from "../../systems/ddc/read/base.ts";
import type { Systems } from "../../systems/systems.ts";
import { type CountedPair, groupKey, type LearnedCounts } from "./counts.ts";
import { ANY_PLACE, type HeadingTopic, topicKey, topicOfHeading } from "./heading-topic.ts";
import { levelsOf } from "./vote.ts";

export type LearningSystems = Systems & { learned: LearnedCounts };

export interface Tally {
  key: string;
  /** What the records have in common with the source. */
  topic: string;
  pairs: CountedPair[];
  /** What the source says beyond that topic. */
  leftOut?: string;
  /** The topic accounts for the source's place and period. */
  placed?: boolean;
}

/** Dewey's history is nothing without a place. */
const HISTORY = "900";

export function tallyOfHeading(
  learned: LearnedCounts,
  { kind, main, qualified, subdivisions }: HeadingTopic,
  hasPlace: boolean,
  to: System,
): Tally | null {
  if (kind === "place" && !hasPlace) return null;
  const key = groupKey("LCSH", to, main);
  // A number that has a place of its own is no guide to the same topic elsewhere.
  const usable = learned
    .pairs(key)
    .filter((pair) => (hasPlace ? !pair.placed || kind !== "topic" : pair.to !== HISTORY));
  const names = [main, qualified].map(topicKey);
  const whole = [main, qualified].map((text) => topicKey(text + subdivisions));
  const own = usable.filter(({ topic }) => whole.includes(topic));
  const [first] = own;
  if (first)
    return {
      key,
      topic: own.every(({ from }) => from === first.from) ? first.from : main + subdivisions,
      pairs: own,
    };
  const wider = usable.filter(({ topic }) => names.some((name) => `${topic}--`.startsWith(`${name}--`)));
  // One aspect of a topic says little about the rest: `Women--Employment` is economics.
  const isGeneral =
    wider.some(({ topic }) => names.includes(topic)) || new Set(wider.map(({ topic }) => topic)).size > 1;
  return isGeneral ? { key, topic: main, pairs: wider, leftOut: subdivisions.slice(2) || undefined } : null;
}

/** What the counted heading says by itself. */
export function subjectOfTopic({ lcsh }: Systems, { key, topic }: Tally): Subject | undefined {
  return key.startsWith("LCSH") && !topic.startsWith(ANY_PLACE) ? lcsh.subjectsIn(topic)[0] : undefined;
}

/** The base of a notation, or the topic of a heading, as a pair has it. */
export function baseOf(engine: Systems, reading: Reading): string | undefined {
  const { text } = reading;
  if (reading.system === "DDC") return baseOfNumber(engine.ddc.grammar, text)?.base;
  if (reading.system === "BLISS") return baseOfClassmark(text, { readings: [reading], problems: [] })?.base;
  const topic = topicOfHeading(engine.lcsh, engine.lcsh.headingOf(reading));
  return topic ? topic.main + topic.subdivisions : undefined;
}

function tallyOfNumber({ learned, ddc }: LearningSystems, text: string, to: System): Tally | null {
  const number = baseOfNumber(ddc.grammar, text);
  if (!number) return null;
  const at = (topic: string, more: Partial<Tally>): Tally[] => {
    const key = groupKey("DDC", to, topic);
    const pairs = learned.pairs(key);
    return pairs.length > 0 ? [{ key, topic, pairs, ...more }] : [];
  };
  const above = levelsOf("DDC", number.base).slice(1, -1).reverse();
  return (
    [
      ...(number.placed === number.base ? [] : at(number.placed, { placed: true })),
      ...at(number.base, {}),
      ...above.flatMap((wider) => at(wider, { leftOut: `the digits after ${wider}` })),
    ][0] ?? null
  );
}

/** `base` is that of a Bliss classmark, whose reading has lost the characters that we cannot read. */
export function tallyFor(
  engine: LearningSystems,
  source: Reading,
  subject: Subject,
  to: System,
  base?: string,
): Tally | null {
  if (source.system === "DDC") return tallyOfNumber(engine, source.text, to);
  if (source.system === "LCSH") {
    const topic = topicOfHeading(engine.lcsh, engine.lcsh.headingOf(source));
    return topic && tallyOfHeading(engine.learned, topic, subject.place !== null, to);
  }
  const key = groupKey(source.system, to, base ?? "");
  const pairs = engine.learned.pairs(key);
  return base && pairs.length > 0 ? { key, topic: base, pairs } : null;
}
