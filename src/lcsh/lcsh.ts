import { prefLabel, type Schedule } from "../subject/concept.ts";
import type { Gazetteer } from "../subject/gazetteer.ts";
import type { Lexicon } from "../subject/lexicon.ts";
import {
  ANTIQUITY,
  type Period,
  type PeriodEntry,
  type PeriodFinding,
  type PeriodReader,
} from "../subject/period.ts";
import { bestFit } from "../subject/period-table.ts";
import { error, type Problem, warning } from "../subject/problem.ts";
import { type Analysis, type Reading, refusal, unlessRefused } from "../subject/reading.ts";
import type { Subject } from "../subject/subject.ts";
import { briefOf, type LcshInput, shortfallOf } from "./build.ts";
import { findingsOf } from "./checks.ts";
import { erasAmong } from "./choose-periods.ts";
import { datesIn, datesInProse } from "./dates.ts";
import { describe, placeOf } from "./describe.ts";
import { type Heading, HeadingReader, timeOf } from "./heading.ts";
import { localeOf } from "./places.ts";
import { splitHeading } from "./split.ts";
import { type Authorities, type HeadingStatus, SHIPPED_ONLY, statusOf } from "./status.ts";
import { LcshSubjects } from "./subject.ts";
import { eraName, headingKey, Vocabulary } from "./vocabulary.ts";
import { type Brief, HeadingWriter } from "./write.ts";

const BEFORE_PEOPLE = -3_300_000;

const MOST_PARTS = 20;

/** Reads, checks and builds subject headings. */
export class Lcsh {
  readonly vocabulary: Vocabulary;
  readonly periodTable: PeriodEntry[];
  readonly lexicon: Lexicon;
  private readonly headings = new WeakMap<Reading, Heading>();
  private readonly reader: HeadingReader;
  private readonly writer: HeadingWriter;
  private readonly subjects: LcshSubjects;

  constructor(
    schedule: Pick<Schedule, "concepts" | "instructions">,
    readonly gazetteer: Gazetteer,
  ) {
    this.vocabulary = new Vocabulary(schedule);
    this.reader = new HeadingReader(this.vocabulary, gazetteer);
    this.lexicon = this.vocabulary.lexicon;
    this.writer = new HeadingWriter(this.vocabulary, gazetteer);
    this.subjects = new LcshSubjects(this.vocabulary, gazetteer);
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
    const reading = describe(heading, this.vocabulary, this.gazetteer);
    this.headings.set(reading, heading);
    return reading;
  }

  read(text: string): Analysis {
    const field = splitHeading(text);
    if (field.subfields.length > MOST_PARTS)
      return refusal(
        error("TOO_LONG", `The heading has ${field.subfields.length} parts. The most is ${MOST_PARTS}.`),
      );
    const heading = this.reader.read(field);
    if (!heading.parts.some((part) => /[\p{L}\p{N}]/u.test(part.text))) {
      return refusal(error("EMPTY_INPUT", "There is no heading to read."));
    }
    const problems = [...(timeOf(heading)?.problems ?? []), ...this.findings(heading)];
    return { readings: [this.describe(heading)], problems };
  }

  findings(heading: Heading): Problem[] {
    return findingsOf(heading, this.vocabulary, this.gazetteer);
  }

  status(heading: Heading, authorities: Authorities = SHIPPED_ONLY): HeadingStatus {
    return statusOf(heading, this.vocabulary, this.gazetteer, authorities);
  }

  build(input: LcshInput, readPeriod: PeriodReader): Analysis {
    return unlessRefused(() => {
      const [brief, problems] = briefOf(input, this.vocabulary, this.gazetteer, readPeriod);
      const readings = this.headingsFor(brief);
      return { readings, problems: [...problems, ...shortfallOf(brief, readings)] };
    });
  }

  subjectsOf(reading: Reading): Subject[] {
    const subject = this.subjects.read(this.headingOf(reading));
    // With no period, Art, Greek is also the heading for antiquity.
    const classical = subject.place === "Greece" && !subject.period && /^[^-]*, Greek/.test(reading.text);
    return classical ? [subject, { ...subject, period: ANTIQUITY }] : [subject];
  }

  /** The heading of a reading, with the tag and the subfield codes that its text has lost. */
  headingOf(reading: Reading): Heading {
    return this.headings.get(reading) ?? this.parse(reading.text);
  }

  write(subject: Subject): Analysis {
    const brief = this.subjects.briefFor(subject);
    return { readings: brief ? this.headingsFor(brief) : [], problems: [] };
  }

  private headingsFor(brief: Brief): Reading[] {
    return this.writer.write(brief).map((field) => this.describe(this.reader.read(field)));
  }

  /** The heading that is established under the period's place and best holds its span, if one is loaded. */
  periodsAt({ place, span }: Period): PeriodEntry[] {
    const heading = place && localeOf(place, this.gazetteer).heading;
    const standIn = this.vocabulary.standIns.find((each) => each.place === heading);
    const stem = `${standIn?.use ?? heading}--History`;
    const fit = heading && span && bestFit(span, erasAmong(this.vocabulary.periodsUnder(stem), span));
    return fit
      ? [{ span: fit.period.span, reading: this.describe(this.parse(`${stem}--${fit.period.text}`)) }]
      : [];
  }

  /** Ancient history has no start, but it does not reach back into geology. */
  periodsFor({ span }: Period): PeriodEntry[] {
    return (span?.end ?? 0) < BEFORE_PEOPLE ? [] : this.periodTable;
  }

  periodsNamed(name: string): PeriodEntry[] {
    const era = this.vocabulary.geological.get(headingKey(name));
    if (era)
      return [
        {
          span: era.span,
          reading: this.describe(this.parse(`650 #0 $a Geology, Stratigraphic $y ${era.name}`)),
        },
      ];
    return this.periodTable.filter(({ reading }) => eraName(reading.text) === eraName(name));
  }

  /** The time in a heading, a subdivision on its own, the name of an era, or running text. */
  findPeriod(text: string): PeriodFinding {
    const heading = this.parse(text);
    const time = timeOf(heading);
    if (time)
      return {
        period:
          time.period.span || time.period.name
            ? { ...time.period, place: placeOf(heading, this.gazetteer) }
            : null,
        problems: time.problems,
      };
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
      period: {
        span: dated.span,
        name: null,
        place: this.gazetteer.findHeading(only.text.split(/,| in | during /)[0] ?? "")?.name,
      },
      problems: heading.personal ? [...dated.problems, doubt] : dated.problems,
    };
  }
}
