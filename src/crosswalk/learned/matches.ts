// Sets what a library's records say beside what the rules say.

import type { LearnedEvidence } from "../../core/learned.ts";
import { type Problem, warning } from "../../core/problem.ts";
import type { Match, Reading, System } from "../../core/reading.ts";
import { IMAGINATIVE, type Subject } from "../../core/subject.ts";
import type { Alternatives } from "../../systems/system.ts";
import { KEEPS_ALL } from "../translator.ts";
import { type Built, buildOn } from "./build.ts";
import type { CountedPair } from "./counts.ts";
import { baseOf, type LearningSystems, subjectOfTopic, type Tally } from "./tally.ts";
import { levelsOf, recordsIn, type Vote, votesOf } from "./vote.ts";

export interface Translation {
  matches: Match[];
  problems: Problem[];
  /** It rests on a mapping that the library has stated. */
  isStated?: boolean;
}

type Translate = (subject: Subject) => Translation;

const MOST_RUNNERS_UP = 3;
const FEW_RECORDS = 3;
// What a vote with no majority must lead the rules by.
const SPLIT_VOTE = 3;

function evidenceFor(vote: Vote<CountedPair>, votes: readonly Vote[], tally: Tally): LearnedEvidence {
  return {
    topic: tally.topic,
    base: vote.base,
    records: vote.records,
    total: recordsIn(tally.pairs),
    runnersUp: votes
      .filter((each) => each !== vote)
      .slice(0, MOST_RUNNERS_UP)
      .map(({ base, records }) => ({ base, records })),
    layers: [...new Set(vote.pairs.map(({ layer }) => layer))],
    key: tally.key,
    pairs: vote.pairs,
    confirmsRules: false,
  };
}

/** `14 of 16 of your records with Bridges have 624.2`. */
export function countsOf({ records, total, topic, base }: LearnedEvidence): string {
  return `${records} of ${total} of your records with ${topic} ${records === 1 ? "has" : "have"} ${base}`;
}

export function sentenceOf(evidence: LearnedEvidence): string {
  const others = evidence.runnersUp.map(({ base, records }) => `${base} (${records})`).join(", ");
  return `${countsOf(evidence)}.${others && ` Others have ${others}.`}`;
}

/** Counts show how a topic is usually classed, and never that two things are the same. */
function asLearned({ match }: Built, learned: LearnedEvidence, { leftOut }: Tally, leads: boolean): Match {
  const isWider = !!leftOut || match.relation === "BROAD";
  const sentences = [
    `Learned: ${sentenceOf(learned)}`,
    leftOut && `It leaves out ${leftOut}.`,
    match.explanation !== KEEPS_ALL && match.explanation,
  ];
  return {
    ...match,
    relation: !leads || match.relation === "RELATED" ? "RELATED" : isWider ? "BROAD" : "CLOSE",
    narrows: !leads,
    lost: leftOut ? [...new Set(["TOPIC" as const, ...match.lost])] : match.lost,
    explanation: sentences.filter(Boolean).join(" "),
    learned,
  };
}

function caution(learned: LearnedEvidence, { text }: Match["target"]): Problem[] {
  if (learned.records * 2 <= learned.total)
    return [warning("RECORDS_DIFFER", `${text}: Your records differ. Only ${countsOf(learned)}.`)];
  const few = learned.records === 1 ? "one record" : `${learned.records} records`;
  return learned.records < FEW_RECORDS
    ? [warning("FEW_RECORDS", `${text} is learned from only ${few}.`)]
    : [];
}

/** How many records the rules' answer is worth against a vote. */
function weightOf({ lost, target }: Match, vote: Vote, { leftOut, pairs }: Tally): number {
  // A heading is no class, so records do not better one that says all that the source does.
  if (target.system === "LCSH") return lost.includes("TOPIC") ? Number(!!leftOut) : Infinity;
  const isWithin = vote.base.startsWith(target.text.split(/[. ]/, 1)[0]?.replace(/0+$/, "") ?? "");
  if (lost.includes("TOPIC") && !leftOut && isWithin) return 0;
  return vote.records * 2 > recordsIn(pairs) ? 1 : SPLIT_VOTE;
}

/**
 * Whether something that the counts leave out decides the class, as in `Women--Suffrage` and `Art--Catalogs`.
 * The records for `Women` and `Art` then do not bear on it.
 */
function isDecidedByRest(
  engine: LearningSystems,
  tally: Tally,
  { place, period }: Subject,
  { target }: Match,
  into: Translate,
): boolean {
  const topic = subjectOfTopic(engine, tally);
  const alone = topic && into({ ...topic, place, period }).matches.find(({ narrows }) => !narrows);
  const classOf = (reading: Reading): string | undefined =>
    levelsOf(target.system, baseOf(engine, reading) ?? "")[0];
  return !!alone && classOf(alone.target) !== classOf(target);
}

/** The rules' matches and the learned ones, the likeliest first. */
export function withLearned(
  engine: LearningSystems,
  system: System,
  tally: Tally,
  subject: Subject,
  into: Translate,
  alternatives: Alternatives,
): Translation {
  const usual = into(subject);
  const votes = votesOf(system, tally.pairs);
  const [top] = votes;
  if (!top || subject.forms.some(({ name }) => name === IMAGINATIVE)) return usual;
  const ruled = usual.matches.find(({ narrows }) => !narrows);
  const ruledBase = ruled && baseOf(engine, ruled.target);
  const levels = ruledBase ? levelsOf(system, ruledBase) : [];
  const agreeing = votes.find(({ base }) => levelsOf(system, base)[0] === levels[0]);
  if (ruled && agreeing !== top && !usual.isStated && isDecidedByRest(engine, tally, subject, ruled, into))
    return usual;
  const leader =
    !ruled || (!usual.isStated && top.records > (agreeing?.records ?? 0) + weightOf(ruled, top, tally))
      ? top
      : agreeing;
  const built = votes.slice(0, MOST_RUNNERS_UP).flatMap((vote) => {
    const each =
      !(vote === agreeing && levels.includes(vote.base)) &&
      buildOn(engine, system, vote, tally, subject, alternatives);
    return each ? [{ ...each, vote }] : [];
  });
  // Within one section, the records lead where they go further than the rules or, being several, elsewhere.
  const lead = built.find(
    ({ vote, match }) =>
      vote === leader &&
      match.target.text !== ruled?.target.text &&
      (vote !== agreeing || (!usual.isStated && vote.records > weightOf(ruled as Match, vote, tally))),
  );
  const confirm = (match: Match): Match => {
    if (match !== ruled || (lead && (!agreeing || agreeing === lead.vote))) return match;
    // Records that all go elsewhere are evidence too.
    const vote = agreeing ?? { base: levels[0] ?? "", records: 0, pairs: [] };
    const learned = { ...evidenceFor(vote, votes, tally), confirmsRules: true };
    return { ...match, learned, explanation: `${match.explanation} ${sentenceOf(learned)}` };
  };
  const rest = [
    ...usual.matches.map(confirm),
    ...built
      .filter((each) => each !== lead)
      .map((each) => asLearned(each, evidenceFor(each.vote, votes, tally), tally, false)),
  ];
  const first = lead && asLearned(lead, evidenceFor(lead.vote, votes, tally), tally, true);
  const all = first ? [first, ...rest] : rest;
  // A runner-up is no answer by itself.
  if (!first && usual.matches.length === 0) return usual;
  return {
    matches: all.filter(({ target }, at) => all.findIndex((each) => each.target.text === target.text) === at),
    problems: first?.learned
      ? [...(lead?.problems ?? []), ...caution(first.learned, first.target)]
      : usual.problems,
  };
}
