import { groupBy } from "../../core/collections.ts";
import { prefLabel } from "../../core/concept.ts";
import type { Gazetteer } from "../../core/place/gazetteer.ts";
import { warning } from "../../core/problem.ts";
import type { Reading } from "../../core/reading.ts";
import type { NamedPeriods } from "../../core/time/names/named-periods.ts";
import {
  isBeforePeople,
  type LocalPeriods,
  NO_LOCAL_PERIODS,
  type Period,
  type PeriodEntry,
  type PeriodFinding,
} from "../../core/time/period.ts";
import { bestFit } from "../../core/time/period-fit.ts";
import type { Span } from "../../core/time/span.ts";
import { overlaps } from "../../core/time/span-relation.ts";
import type { SystemPeriods } from "../system.ts";
import { erasAmong } from "./build/choose-periods.ts";
import { type DatedHeading, entryName, type HistoryHeadings } from "./build/history.ts";
import { lcshPlaceOf } from "./places.ts";
import { datesIn, datesInProse } from "./read/dates.ts";
import { joinParts } from "./read/describe.ts";
import { type Heading, timeOf } from "./read/heading.ts";
import { placeOfHeading } from "./read/place.ts";
import { headingKey, periodKey, type Vocabulary } from "./vocabulary.ts";

const eraKey = (text: string): string => headingKey(text).replace(/ (period|era|epoch)$/, "");

/** The general headings for periods, and those of each place's history. */
export class LcshPeriods implements SystemPeriods {
  private entries: PeriodEntry[] | undefined;
  private byName: Map<string, PeriodEntry[]> | undefined;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly gazetteer: Gazetteer,
    private readonly namedPeriods: NamedPeriods,
    private readonly history: HistoryHeadings,
    private readonly parse: (text: string) => Heading,
    private readonly readingOf: (text: string) => Reading,
  ) {}

  private get table(): PeriodEntry[] {
    // Among equals, a subdivision comes first, since most works have a topic.
    const rank = (tags: string[]): number =>
      tags.includes("general") ? 2 : Number(tags.includes("free-floating"));
    this.entries ??= this.vocabulary.periodConcepts
      .toSorted((a, b) => rank(a.tags) - rank(b.tags))
      .map((concept) => ({ span: concept.span, reading: this.readingOf(prefLabel(concept)) }));
    return this.entries;
  }

  /** The heading that best holds the span under the period's place, where a library has imported the place's headings. */
  imported({ place, span }: Period): PeriodEntry[] {
    if (!place || !span) return [];
    const { vocabulary } = this;
    const stem = `${entryName(vocabulary, lcshPlaceOf(place, this.gazetteer), "History", span)}--History`;
    const periods = vocabulary.periodsUnder(stem);
    const imported = periods.some(({ text }) => !vocabulary.established(`${stem}--${text}`)?.provenance);
    const fit = imported && bestFit(span, erasAmong(periods, span));
    return fit ? [this.entryOf(`${stem}--${fit.period.text}`)] : [];
  }

  local(period: Period): LocalPeriods {
    const { place, span } = period;
    if (!place) return NO_LOCAL_PERIODS;
    const locale = lcshPlaceOf(place, this.gazetteer);
    const same = this.history.sameAs(locale, period);
    const entries = (headings: DatedHeading[]): PeriodEntry[] =>
      headings.filter((each) => span && overlaps(each.span, span)).map(({ text }) => this.entryOf(text));
    return {
      same: same ? this.entryOf(same) : null,
      chosen: span ? entries(this.history.choose(locale, span)) : [],
      others: span ? entries(this.history.established(locale, span)) : [],
    };
  }

  private entryOf(text: string): PeriodEntry {
    const reading = this.readingOf(text);
    return { span: reading.span, reading };
  }

  general(period: Period): PeriodEntry[] {
    return isBeforePeople(period) ? [] : this.table;
  }

  /** Two centuries go together as subdivisions. A general heading stands alone. */
  pairs({ reading }: PeriodEntry): boolean {
    return /^\d/.test(reading.text);
  }

  searchable(): Span[] {
    return [...this.vocabulary.lists.values()].flat().map(({ span }) => span);
  }

  isGeological(text: string): boolean {
    return this.vocabulary.geological.has(eraKey(text));
  }

  named(name: string): PeriodEntry[] {
    const era = this.vocabulary.geological.get(headingKey(name));
    if (era)
      return [
        {
          span: era.span,
          reading: this.readingOf(`650 #0 $a Geology, Stratigraphic $y ${era.name}`),
        },
      ];
    this.byName ??= groupBy(this.table, ({ reading }) => periodKey(reading.text));
    return this.byName.get(periodKey(name)) ?? [];
  }

  /** The reigns before 1603 are England's, though their headings say Great Britain. */
  private placeOfPeriod(heading: Heading, { named }: Period): string | null {
    const own =
      heading.parts.length > 1 && this.namedPeriods.writtenAs("lcsh", joinParts(heading.parts)).length > 0;
    return (own && named?.places[0]) || (placeOfHeading(heading, this.gazetteer) ?? named?.places[0] ?? null);
  }

  /** The time in a heading, a subdivision on its own, the name of an era, or running text. */
  find(text: string): PeriodFinding {
    const heading = this.parse(text);
    const time = timeOf(heading);
    if (time)
      return {
        period:
          time.period.span || time.period.name
            ? { ...time.period, place: this.placeOfPeriod(heading, time.period) }
            : null,
        problems: time.problems,
      };
    const [only, second] = heading.parts;
    if (!only || second || heading.tag) return { period: null, problems: [] };
    const key = eraKey(only.text);
    const era = this.vocabulary.qualifiers.get(key) ?? this.vocabulary.geological.get(key);
    if (era) return this.find(`$y ${era.name}`);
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
