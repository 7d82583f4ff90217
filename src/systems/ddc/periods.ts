import type { Reading } from "../../core/reading.ts";
import type { Subject } from "../../core/subject.ts";
import type { NamedPeriods } from "../../core/time/names/named-periods.ts";
import type { LocalPeriods, Period, PeriodEntry, PeriodFinding } from "../../core/time/period.ts";
import type { Span } from "../../core/time/span.ts";
import type { SystemPeriods } from "../system.ts";
import { localPeriods } from "./build/local-periods.ts";
import type { Areas } from "./grammar/areas.ts";
import type { Grammar } from "./grammar/grammar.ts";
import { read } from "./read/read.ts";

/** The periods of Table 1, and those of each area's history. */
export class DdcPeriods implements SystemPeriods {
  private table: PeriodEntry[] | undefined;

  constructor(
    private readonly grammar: Grammar,
    private readonly areas: () => Areas,
    private readonly namedPeriods: NamedPeriods,
    private readonly subjectsOf: (reading: Reading) => Subject[],
  ) {}

  find(text: string): PeriodFinding {
    const { readings, problems } = read(this.grammar, text);
    const [best] = readings;
    if (!best || (!best.span && !best.components.some(({ facet }) => facet === "PERIOD")))
      return { period: null, problems };
    const period = { span: best.span, name: null, place: best.place };
    const [subject] = this.subjectsOf(best);
    if (!subject?.place) return { period, problems };
    const named = subject.period ? subject.period.named : this.namedPeriods.lifeOf(subject.place);
    return { period: { ...period, place: subject.place, ...(named && { named }) }, problems };
  }

  general(): PeriodEntry[] {
    const { grammar } = this;
    this.table ??= grammar
      .inTable("T1")
      .filter(({ span }) => span)
      .flatMap(({ digits, span }) =>
        read(grammar, `T1--${digits}`).readings.map((reading) => ({ span, reading })),
      );
    return this.table;
  }

  pairs(): boolean {
    return true;
  }

  local(period: Period): LocalPeriods {
    return localPeriods(this.grammar, this.areas(), period);
  }

  searchable(): Span[] {
    return [...this.grammar.classes.values()].flatMap(
      ({ facet, span }) => (facet === "PERIOD" && span) || [],
    );
  }
}
