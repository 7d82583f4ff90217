// Finds a phrase's topic among the headings of a library's own records.
import { newSubject, type Subject } from "../../core/subject.ts";
import { groupKey } from "../learned/counts.ts";
import { topicOfHeading } from "../learned/heading-topic.ts";
import { type LearningSystems, tallyOfHeading } from "../learned/tally.ts";
import type { ListedTopic } from "../stated.ts";
import type { Origin } from "../write-subject.ts";
import { headingsFor } from "./imported.ts";
import type { Run } from "./run.ts";

const MOST_RUNS = 4;

const isTopic = ({ meanings }: Run): boolean =>
  meanings.some(({ facet, label }) => facet === "TOPIC" && label !== "History");

function mainHeadingFor({ learned }: LearningSystems, text: string): string | undefined {
  const pairs = headingsFor({ text }).flatMap((heading) =>
    ["DDC", "BLISS"].flatMap((to) => learned.pairs(groupKey("LCSH", to, heading))),
  );
  return pairs[0]?.from.split("--")[0];
}

/** The longest words that are a learned heading, where they say more than the topics that we know. */
export function withLearnedTopic(
  engine: LearningSystems,
  phrase: string,
  runs: readonly Run[],
): readonly Run[] {
  for (let count = Math.min(MOST_RUNS, runs.length); count > 0; count--)
    for (let at = 0; at + count <= runs.length; at++) {
      const own = runs.slice(at, at + count);
      const isNew = own.some(
        ({ meanings, isName }) => meanings.length === 0 && (!isName || runs.length === count),
      );
      if (!isNew || (count === 1 && runs.some(isTopic))) continue;
      const words = own.flatMap((run) => run.words);
      const text = phrase.slice(words[0]?.start, words.at(-1)?.end);
      const label = mainHeadingFor(engine, text);
      if (!label) continue;
      const wider = engine.lcsh.subjectsIn(label)[0]?.topics[0];
      const term = { name: label, within: wider ? [wider.name, ...wider.within] : [], close: false };
      const meanings = [{ facet: "TOPIC" as const, label, term, listed: { scheme: "lcsh", text: label } }];
      return runs.toSpliced(at, count, { ...(own[0] as Run), words, text, meanings });
    }
  return runs;
}

/** A phrase is counted as the heading that LCSH has for its topic. */
export function tallyOfPhrase(
  { lcsh, learned }: LearningSystems,
  { topics, place, period }: Subject,
  listed: ListedTopic | undefined,
): Origin["tally"] {
  const [topic] = topics;
  const entry = topic && lcsh.lexicon.write(topic);
  const isUnderPlace = entry && ["history", "under places"].includes(entry.pattern);
  const [reading] =
    topics.length === 1 && entry?.name === topic?.name
      ? lcsh.write({ ...newSubject(), topics, ...(isUnderPlace && { place, period }) }).readings
      : [];
  const heading = listed?.scheme === "lcsh" ? lcsh.parse(listed.text) : reading && lcsh.headingOf(reading);
  const found = heading && topicOfHeading(lcsh, heading);
  return found ? (to) => tallyOfHeading(learned, found, place !== null, to) : undefined;
}
