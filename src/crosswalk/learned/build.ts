// Has the rules add a subject's place, period and form to a learned base or heading.

import { marcField } from "../../core/marc.ts";
import type { Problem } from "../../core/problem.ts";
import type { Match, Reading, System } from "../../core/reading.ts";
import { newSubject, type Subject } from "../../core/subject.ts";
import { formatDigits } from "../../systems/ddc/number.ts";
import type { Alternatives } from "../../systems/system.ts";
import type { Systems } from "../../systems/systems.ts";
import { withStatedTopic } from "../stated.ts";
import { translate } from "../translate.ts";
import { asMatch, compareReading, type Translator, translatorOf } from "../translator.ts";
import { ANY_PLACE } from "./heading-topic.ts";
import { subjectOfTopic, type Tally } from "./tally.ts";
import { recordsIn, type Vote } from "./vote.ts";

export interface Built {
  match: Match;
  problems: Problem[];
}

/** The notation of Table 2 for a place. */
export function areaOf({ ddc }: Systems, place: string): string | undefined {
  return /^T1--09(\d+)$/.exec(ddc.writeWithoutTopic({ ...newSubject(), place })?.text ?? "")?.[1];
}

/** A Bliss class that we do not hold. Nothing can be added to it. */
function unheldClass(text: string, label: string): Reading {
  return {
    system: "BLISS",
    text,
    ref: null,
    caption: label,
    sortKey: text.replaceAll(" ", ""),
    components: [{ text, facet: "TOPIC", label, concept: null, rule: null }],
    span: null,
    place: null,
    marc: () => [marcField("084", "  ", ["a", text], ["2", "bliss"])],
  };
}

/** Where we lack a class's own instructions, the records show what goes before an area. */
function withAreaAsInRecords(
  engine: Systems,
  built: Built,
  { base, pairs }: Vote,
  subject: Subject,
  translator: Translator,
): Built {
  const shown = pairs.filter(({ beforeArea }) => beforeArea);
  const stem = shown.toSorted((one, other) => other.records - one.records)[0]?.beforeArea;
  const agreeing = recordsIn(shown.filter(({ beforeArea }) => beforeArea === stem));
  const area = subject.place && areaOf(engine, subject.place);
  const problems = built.problems.filter(({ code }) => code !== "UNKNOWN_BASE");
  if (built.match.target.text === base) return { ...built, problems };
  if (!stem || !area || agreeing * 2 <= recordsIn(shown) || problems.length === built.problems.length)
    return built;
  if (built.match.target.text.replace(".", "").startsWith(stem + area)) return { ...built, problems };
  const [target] = engine.ddc.read(formatDigits(stem + area)).readings;
  if (!target) return built;
  const subjectsOf: Translator["subjectsOf"] = (reading) =>
    translator.subjectsOf(reading).map((each) => ({ ...each, place: subject.place }));
  const match = asMatch(compareReading(subject, target, { ...translator, subjectsOf }, engine.gazetteer));
  return { match, problems };
}

export function buildOn(
  engine: Systems,
  system: System,
  vote: Vote,
  tally: Tally,
  given: Subject,
  alternatives: Alternatives,
): Built | null {
  const { topic } = tally;
  // The base for `Almanacs, Ukrainian` has Ukraine in it already.
  const hasOwnPlace = !!given.place && subjectOfTopic(engine, tally)?.place === given.place;
  const isPlaced = tally.placed || vote.pairs.every((pair) => pair.placed);
  const extras = given.extras.filter(({ facet }) => facet !== "TOPIC");
  const own = { ...given, topics: [], extras, style: null, ...(isPlaced && { period: null }) };
  const isUnderPlace = vote.base.startsWith(ANY_PLACE);
  if (isUnderPlace && (!given.place || vote.base === ANY_PLACE)) return null;
  const [subject, stated] = withStatedTopic(
    tally.placed || hasOwnPlace ? { ...own, place: null } : own,
    translatorOf(engine.system(system), alternatives),
    topic,
    isUnderPlace
      ? { text: vote.base.slice(ANY_PLACE.length + 2), pattern: "under places", relation: "EXACT" }
      : { text: vote.base, relation: "EXACT" },
  );
  // A place, period or style that the base already has does not narrow the subject.
  const translator: Translator = {
    ...stated,
    subjectsOf: (reading) =>
      stated.subjectsOf(reading).map((each) => ({
        ...each,
        style: null,
        ...(hasOwnPlace && { place: null }),
        ...(isPlaced && {
          period: null,
          place: subject.place && each.place,
          archaeology: subject.archaeology,
        }),
      })),
  };
  const isHeld = (key: string): boolean => engine.bliss.grammar.classes.has(key);
  if (system === "BLISS" && !vote.base.split("+").every(isHeld)) {
    const subjectsOf = (): Subject[] => [{ ...newSubject(), topics: subject.topics }];
    const target = unheldClass(vote.base, topic);
    return {
      match: asMatch(compareReading(subject, target, { ...translator, subjectsOf }, engine.gazetteer)),
      problems: [],
    };
  }
  const { matches, problems } = translate(subject, translator, engine.gazetteer);
  const match = matches.find(({ narrows }) => !narrows);
  if (!match) return null;
  return system === "DDC"
    ? withAreaAsInRecords(engine, { match, problems }, vote, subject, translator)
    : { match, problems };
}
