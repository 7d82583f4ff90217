// The signals that come from a library's own records: those with the same heading, and those in the same LC class.

import type { LearnedEvidence } from "../../core/learned.ts";
import { countsOf } from "../../crosswalk/learned/matches.ts";
import { recordsIn, SHARE, shareOf } from "../../crosswalk/learned/vote.ts";
import type { Counterpart } from "../evidence.ts";
import type { Context, Signal } from "./signals.ts";

// An answer that the rules give too starts with this many records on its side.
const RULES_WORTH = 2;
// Many records that agree have met such doubts already.
const OUTWEIGHED = /Field$|^tooWide$|^headingDiffers$/;

/** The share of the records that agree, with the rules on their side if they give the answer too. */
export function supportOf(learned: LearnedEvidence): number {
  const { records, total, confirmsRules } = learned;
  return confirmsRules ? (records + RULES_WORTH) / (total + RULES_WORTH) : shareOf(learned);
}

function headingSignals({ learned }: Counterpart, isFirst: boolean): Signal[] {
  if (!learned) return [];
  // The reason opens with the counts if the number rests on them.
  const says = learned.confirmsRules ? countsOf(learned) : undefined;
  if (supportOf(learned) < SHARE.differ)
    return [{ name: "recordsDiffer", says: says ?? "those records differ" }];
  const share = shareOf(learned);
  // The records were counted by their first heading.
  if (!isFirst || share < SHARE.agree) return [];
  return [
    { name: share >= SHARE.sure ? "recordsAreSure" : "recordsAgree", says: says ?? "those records agree" },
  ];
}

function lcSignals({ text }: Counterpart, { lcClass, lcPairs }: Context): Signal[] {
  const total = recordsIn(lcPairs);
  if (!lcClass || total === 0) return [];
  const section = text.slice(0, 3);
  const records = recordsIn(lcPairs.filter(({ to }) => to === section));
  const says = `${records} of ${total} of your records in the LC class ${lcClass.number} ${records === 1 ? "has" : "have"} ${section}`;
  if (shareOf({ records, total }) >= SHARE.agree) return [{ name: "lcRecordsAgree", says }];
  if (records === total) return [{ name: "lcRecordAgrees", says }];
  return records * 10 <= total ? [{ name: "lcRecordsDiffer", says }] : [];
}

/** `own` are the signals from the record alone. */
export function withLearnedSignals(
  own: Signal[],
  dewey: Counterpart,
  isFirst: boolean,
  context: Context,
): Signal[] {
  const learned = [...headingSignals(dewey, isFirst), ...lcSignals(dewey, context)];
  if (learned.length === 0) return own;
  const has = (name: Signal["name"]): boolean => learned.some((each) => each.name === name);
  const isOutweighed = ({ name }: Signal): boolean =>
    (has("recordsAreSure") && OUTWEIGHED.test(name)) ||
    (has("lcRecordsAgree") && /^lc(Agrees|Differs)$/.test(name));
  return [...learned, ...own.filter((each) => !isOutweighed(each))];
}
