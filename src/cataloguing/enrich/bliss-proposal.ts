// A Bliss classmark comes from the record's Dewey number or from a heading, whichever is surer.

import { marcField } from "../../core/marc.ts";
import type { Relation } from "../../core/time/span-relation.ts";
import { shareOf } from "../../crosswalk/learned/vote.ts";
import { type HeldNumber, isOfSeries, isSilentOnSubject } from "../clash.ts";
import type { Adjustment, Counterpart, Evidence } from "../evidence.ts";
import { covers } from "../subject-fields.ts";
import { ABOUT_MUSIC, AS_MUSIC } from "./adjustments.ts";
import type { Choice } from "./choose-heading.ts";
import { supportOf } from "./learned-signals.ts";
import { namesHolder } from "./material.ts";
import type { Proposal } from "./proposal.ts";
import { type Context, confidenceOf, forBliss } from "./signals.ts";

/** How sure we are that a heading or number is the subject of the whole work, and why. */
interface Support {
  confidence: number;
  reason: string;
}

const BY_RELATION: Record<Relation, number> = {
  EXACT: 0.95,
  CLOSE: 0.85,
  BROAD: 0.8,
  NARROW: 0.3,
  RELATED: 0.3,
};
const PENALTY = { facet: 0.1, topic: 0.1, doubt: 0.3 };
const SUPPORT = { number: 0.95, headingAlone: 0.7, doubtful: 0.5, none: 0.1 };
const SCORES = "WX";

/** How well the classmark says what its source does. */
function fidelityOf({ relation, lost, narrows, doubt, learned }: Counterpart): number {
  // The period to assign may leave out a few years, and is still as good as a wider one.
  const base = Math.max(BY_RELATION[relation], narrows === false ? BY_RELATION.BROAD : 0);
  const penalty =
    lost.length * PENALTY.facet +
    Number(lost.includes("TOPIC")) * PENALTY.topic +
    Number(!!doubt) * PENALTY.doubt;
  return Math.max(0, Math.round(Math.min(base - penalty, learned ? supportOf(learned) : 1) * 100) / 100);
}

function supportOfNumber(
  { number, evidence: { text }, recasting, obsolete, clashes }: HeldNumber,
  { headings }: Context,
): Support {
  const recast = recasting && `Dewey recast ${recasting.what} in edition ${recasting.edition}`;
  if (obsolete) return { confidence: SUPPORT.none, reason: `${recast}, and this number is older.` };
  if (clashes[0]) return { confidence: SUPPORT.none, reason: clashes[0].reason };
  if (isOfSeries(number)) return { confidence: SUPPORT.none, reason: "It is the number of the series." };
  const classed = headings.flatMap(({ evidence }) => evidence.into("DDC")?.text ?? []);
  const confirmed = classed.some((each) => covers(text, each));
  if (recasting && !confirmed)
    return { confidence: SUPPORT.doubtful, reason: `${recast}, and the 082 names no edition in $2.` };
  return classed.length === 0 ||
    confirmed ||
    classed.some((each) => covers(each, text)) ||
    isSilentOnSubject(number)
    ? { confidence: SUPPORT.number, reason: "" }
    : { confidence: SUPPORT.doubtful, reason: `No heading gives that class: the first gives ${classed[0]}.` };
}

function proposalFrom(
  evidence: Evidence,
  adjustments: readonly Adjustment[],
  support: Support,
  { material: { kind } }: Context,
): Proposal[] {
  const isMusic = kind === "score" || kind === "music recording";
  const isNumber = evidence.read.source?.system === "DDC";
  const bliss = evidence.into("BLISS", [
    ...adjustments,
    ...(isMusic ? [AS_MUSIC] : isNumber ? [ABOUT_MUSIC] : []),
  ]);
  if (!bliss) return [];
  const { confidence, reason } =
    isMusic && !bliss.text.startsWith(SCORES)
      ? { confidence: SUPPORT.none, reason: `The record is for a ${kind}, and this classmark is for books.` }
      : support;
  return [
    {
      field: marcField("084", "  ", ["a", bliss.text], ["2", "bliss"]),
      confidence: Math.min(confidence, fidelityOf(bliss)),
      reason: [
        `From ${evidence.text}.`,
        ...adjustments.map(({ says }) => says),
        (bliss.relation !== "EXACT" || bliss.learned) && bliss.explanation,
        bliss.doubt?.message,
        reason,
      ]
        .filter(Boolean)
        .join(" "),
    },
  ];
}

function fromHeadings(choice: Choice | null, context: Context): Proposal[] {
  const { headings, numbers, material } = context;
  const clash = numbers.flatMap(({ clashes }) => clashes)[0];
  const unlessClash = (support: Support): Support =>
    clash ? { confidence: Math.min(support.confidence, SUPPORT.doubtful), reason: clash.reason } : support;
  if (choice) {
    const { points, summary } = forBliss(choice.signals);
    const support = { confidence: confidenceOf(points), reason: summary };
    return proposalFrom(choice.lead.evidence, choice.widened, unlessClash(support), context);
  }
  // With no Dewey number for any heading, there is nothing to test the first against.
  const first = headings.find(({ field }) => !namesHolder(field));
  const plain = !material.person && material.kind !== "imaginative work" && headings.length === 1;
  const support = plain
    ? { confidence: SUPPORT.headingAlone, reason: "" }
    : { confidence: SUPPORT.doubtful, reason: "Nothing else in the record confirms it." };
  return first ? proposalFrom(first.evidence, [], unlessClash(support), context) : [];
}

/** The records were counted by their first heading, so their share is how likely the classmark is for this one. */
function fromRecords(context: Context): Proposal[] {
  const { headings, numbers, material } = context;
  const first = headings.find(({ field }) => !namesHolder(field))?.evidence;
  const learned = first?.into("BLISS")?.learned;
  const isPlain =
    material.kind !== "imaginative work" && numbers.every(({ clashes }) => clashes.length === 0);
  if (!first || !learned || !isPlain) return [];
  const confidence = Math.round(100 * shareOf(learned)) / 100;
  return proposalFrom(first, [], { confidence, reason: "" }, context);
}

/** The number wins a tie, since a cataloguer chose it for the whole work. */
export function blissProposal(
  choice: Choice | null,
  context: Context,
  isLearned: boolean,
): Proposal | undefined {
  return [
    ...context.numbers.flatMap((held) =>
      proposalFrom(held.evidence, [], supportOfNumber(held, context), context),
    ),
    ...fromHeadings(choice, context),
    ...(isLearned ? fromRecords(context) : []),
  ].sort((one, other) => other.confidence - one.confidence)[0];
}
