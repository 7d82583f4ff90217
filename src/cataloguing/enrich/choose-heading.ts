// Chooses the heading to class a record by.

import { fieldsOf, type MarcRecord } from "../../core/marc.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import type { Adjustment, Counterpart } from "../evidence.ts";
import { AS_BIOGRAPHY, TOPIC_ALONE, widenings } from "./adjustments.ts";
import { namesHolder } from "./material.ts";
import {
  type Context,
  pointsOf,
  type RecordHeading,
  type Signal,
  signalsFor,
  type TitleClass,
  titleSignals,
} from "./signals.ts";

export interface Choice {
  lead: RecordHeading;
  dewey: Counterpart;
  /** How the other headings widen it, in any system. */
  widened: Adjustment[];
  signals: Signal[];
}

// A heading further down names a small part of the work.
const MOST_CANDIDATES = 4;
// Outside these sums the title changes little, and never what is added by default.
const TITLE_MATTERS = { from: 2, to: 4 };

function candidate(lead: RecordHeading, context: Context): Choice | null {
  const { evidence } = lead;
  if (!evidence.into("DDC")) return null;
  const widened = widenings(
    evidence,
    context.headings.map((each) => each.evidence),
  );
  const built = evidence.into("DDC", context.material.person ? [...widened, AS_BIOGRAPHY] : widened);
  // Where we are unsure how a number is subdivided, the number itself is still right.
  const dewey =
    built?.doubt?.code === "UNKNOWN_BASE" ? (evidence.into("DDC", [TOPIC_ALONE]) ?? built) : built;
  return dewey && { lead, dewey, widened, signals: signalsFor(lead, dewey, context) };
}

export class HeadingChooser {
  private readonly titles = new RecentCache<TitleClass>();

  constructor(private readonly engine: Engine) {}

  /** The earlier heading wins a tie. */
  choose(record: MarcRecord, context: Context): Choice | null {
    const [best] = context.headings
      .filter(({ field }) => !namesHolder(field))
      .slice(0, MOST_CANDIDATES)
      .flatMap((lead) => candidate(lead, context) ?? [])
      .sort((one, other) => pointsOf(other.signals) - pointsOf(one.signals));
    if (!best) return null;
    const points = pointsOf(best.signals);
    if (points < TITLE_MATTERS.from || points > TITLE_MATTERS.to) return best;
    return {
      ...best,
      signals: [...best.signals, ...titleSignals(best.dewey.text, this.classOfTitle(record))],
    };
  }

  private classOfTitle(record: MarcRecord): TitleClass {
    const title = (fieldsOf(record, /^245$/)[0]?.subfields ?? [])
      .flatMap(({ code, value }) => ("ab".includes(code) ? value : []))
      .join(" ")
      .replace(/(?<![ /.])[ /.]+$/, "");
    return this.titles.get(title, (text) => {
      const { matches, facets } = this.engine.classify(text, { to: ["DDC"], suggest: false });
      return { number: matches[0]?.target.text ?? "", terse: facets.length < 2 };
    });
  }
}
