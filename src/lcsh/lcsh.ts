import { prefLabel, type Schedule } from "../subject/concept.ts";
import type { Gazetteer } from "../subject/gazetteer.ts";
import { type PeriodEntry, type PeriodFinding, periodName } from "../subject/period.ts";
import { error, warning } from "../subject/problem.ts";
import { type Analysis, type Reading, refusal } from "../subject/reading.ts";
import { datesIn, datesInProse } from "./dates.ts";
import { describe } from "./describe.ts";
import { type Heading, HeadingReader, timeOf } from "./heading.ts";
import { splitHeading } from "./split.ts";
import { headingKey, Vocabulary } from "./vocabulary.ts";

/** Reads subject headings. */
export class Lcsh {
  readonly vocabulary: Vocabulary;
  readonly periodTable: PeriodEntry[];
  private readonly reader: HeadingReader;

  constructor(
    schedule: Pick<Schedule, "concepts" | "instructions">,
    readonly gazetteer: Gazetteer,
  ) {
    this.vocabulary = new Vocabulary(schedule);
    this.reader = new HeadingReader(this.vocabulary, gazetteer);
    const periods = this.vocabulary.concepts.filter((concept) => concept.facet === "PERIOD");
    // Among equals, a subdivision comes first, since most works have a topic.
    const rank = (tags: string[]): number =>
      tags.includes("general") ? 2 : Number(tags.includes("free-floating"));
    this.periodTable = periods
      .sort((a, b) => rank(a.tags) - rank(b.tags))
      .map((concept) => ({ span: concept.span, reading: this.describe(this.parse(prefLabel(concept))) }));
  }

  parse(text: string): Heading {
    return this.reader.read(splitHeading(text));
  }

  describe(heading: Heading): Reading {
    return describe(heading, this.vocabulary, this.gazetteer);
  }

  read(text: string): Analysis {
    const heading = this.parse(text);
    if (!heading.parts.some((part) => /[\p{L}\p{N}]/u.test(part.text))) {
      return refusal(error("EMPTY_INPUT", "There is no heading to read."));
    }
    return { readings: [this.describe(heading)], problems: timeOf(heading)?.problems ?? [] };
  }

  periodsNamed(name: string): PeriodEntry[] {
    // LC spells it Paleolithic, and calls the medieval period the Middle Ages.
    const wanted = name.replace("palaeo", "paleo").replace(/^medieval$/, "middle ages");
    return this.periodTable.filter(({ reading }) => periodName(reading.text) === wanted);
  }

  /** The time in a heading, a subdivision on its own, the name of an era, or running text. */
  findPeriod(text: string): PeriodFinding {
    const heading = this.parse(text);
    const time = timeOf(heading);
    if (time)
      return { period: time.period.span || time.period.name ? time.period : null, problems: time.problems };
    const [only, second] = heading.parts;
    if (!only || second || heading.tag) return { period: null, problems: [] };
    const key = headingKey(only.text).replace(/ (period|era|epoch)$/, "");
    const era = this.vocabulary.qualifiers.get(key) ?? this.vocabulary.geological.get(key);
    if (era) return this.findPeriod(`$y ${era.name}`);
    // `Dinis, 1279-1325` is a reign cut from its heading. A surname and a forename would have two commas.
    const dated = heading.personal ? datesIn(only.text) : datesInProse(only.text);
    if (!dated?.span || ("words" in dated && /,(?! the )/.test(String(dated.words))))
      return { period: null, problems: [] };
    const doubt = warning(
      "POSSIBLE_LIFE_DATES",
      "The dates are taken as a period, such as a reign. If they are those of a life, there is no period.",
    );
    return {
      period: { span: dated.span, name: null },
      problems: heading.personal ? [...dated.problems, doubt] : dated.problems,
    };
  }
}
