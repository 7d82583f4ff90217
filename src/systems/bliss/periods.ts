import { remember } from "../../core/collections.ts";
import { warning } from "../../core/problem.ts";
import type { Analysis } from "../../core/reading.ts";
import { finish, type Steps } from "../../core/steps.ts";
import { assignOne } from "../../core/time/assign-period.ts";
import {
  type LocalPeriods,
  type Period,
  type PeriodEntry,
  type PeriodFinding,
  periodName,
} from "../../core/time/period.ts";
import { sharingYears } from "../../core/time/period-fit.ts";
import { type Span, spanLabel } from "../../core/time/span.ts";
import { overlaps } from "../../core/time/span-relation.ts";
import type { Alternatives, SystemPeriods } from "../system.ts";
import { arrange } from "./build/arrange.ts";
import { periodRequirements } from "./build/place-and-period.ts";
import { classRequirement } from "./build/requirement.ts";
import type { Arrangement } from "./grammar/arrangement.ts";
import type { Grammar } from "./grammar/grammar.ts";
import type { TablePeriod } from "./grammar/periods.ts";
import { placeNameOf } from "./grammar/places.ts";
import { describeClassmark } from "./read/describe.ts";

const LONGEST_NAME = 40;

interface PeriodTable {
  periods: readonly TablePeriod[];
  built: Map<TablePeriod, PeriodEntry[]>;
  entries: PeriodEntry[];
  /** The periods that have no entry yet, last first. */
  left: TablePeriod[];
}

/** The periods of the schedule, as classmarks in a library's arrangement. */
export class BlissPeriods implements SystemPeriods {
  private readonly tables = new WeakMap<Arrangement, PeriodTable>();

  constructor(
    private readonly grammar: Grammar,
    private readonly read: (text: string, alternatives: Alternatives) => Analysis,
  ) {}

  find(text: string, alternatives: Alternatives): PeriodFinding {
    const { readings, problems } = this.read(text, alternatives);
    const [best] = readings;
    const age = best?.components.findLast(({ facet }) => facet === "PERIOD");
    if (!best || (!best.span && !age)) return { period: null, problems };
    const name = age && (best.span?.approximate ?? true) ? periodName(age.label) : null;
    return { period: { span: best.span, name, place: best.place }, problems };
  }

  /** A name that only the schedule has, such as `Early period`. */
  findByName(text: string): PeriodFinding | null {
    const name = text.length > LONGEST_NAME ? "" : periodName(text);
    const [period] = this.grammar.periods.named(name);
    if (!period || period.classes[0]?.table) return null;
    const { span } = period;
    const note =
      span && warning("SUPPLIED_DATES", `"${text}" is taken as Bliss places it: ${spanLabel(span)}.`);
    return { period: { span: span && { ...span, approximate: true }, name }, problems: note ? [note] : [] };
  }

  general(_: Period, alternatives: Alternatives): PeriodEntry[] {
    return finish(this.compileTable(alternatives));
  }

  generalDuring(span: Span, alternatives: Alternatives): PeriodEntry[] {
    const arrangement = this.grammar.arrangement(alternatives);
    const table = this.tables.get(arrangement) ?? this.startTable(arrangement);
    if (table.left.length === 0) return sharingYears(span, table.entries);
    return sharingYears(span, table.periods).flatMap((period) => this.entryIn(table, arrangement, period));
  }

  /** Builds the classmark of each general period, once for an arrangement. Callers that overlap share the work. */
  *compileTable(alternatives: Alternatives): Steps<PeriodEntry[]> {
    const arrangement = this.grammar.arrangement(alternatives);
    const table = this.tables.get(arrangement) ?? this.startTable(arrangement);
    for (let period = table.left.pop(); period; period = table.left.pop()) {
      table.entries.push(...this.entryIn(table, arrangement, period));
      yield;
    }
    return table.entries;
  }

  /** Those inserted under a place are included. */
  named(name: string, alternatives: Alternatives): PeriodEntry[] {
    const arrangement = this.grammar.arrangement(alternatives);
    return this.grammar.periods
      .named(name)
      .filter(({ classes }) => !classes[0]?.table || alternatives.includes("SIDNEY_SUSSEX"))
      .flatMap((period) => this.entryOf(arrangement, period));
  }

  /** The periods that the schedule inserts under the place, or names there. */
  local({ place, span, name, named }: Period, alternatives: Alternatives): LocalPeriods {
    const arrangement = this.grammar.arrangement(alternatives);
    const { periods } = this.grammar;
    const isHere = ({ place: own }: TablePeriod): boolean => !!own && placeNameOf(own) === place;
    const entries = (found: readonly TablePeriod[]): PeriodEntry[] =>
      found.filter(isHere).flatMap((period) => this.entryOf(arrangement, period));
    const names = [name ?? "", ...(named?.names.map(periodName) ?? [])];
    const [same = null] = entries(names.flatMap((each) => periods.named(each)));
    const inserted = periods
      .inserted()
      .filter((period) => isHere(period) && span && overlaps(span, period.span));
    const fit = span && assignOne(span, inserted);
    return { same, chosen: fit ? entries([fit.period]) : [], others: entries(inserted) };
  }

  private startTable(arrangement: Arrangement): PeriodTable {
    const { general, inOtherTables } = this.grammar.periods;
    const periods = arrangement.alternatives.includes("SIDNEY_SUSSEX")
      ? [...general, ...inOtherTables]
      : general;
    const table = { periods, built: new Map(), entries: [], left: periods.toReversed() };
    this.tables.set(arrangement, table);
    return table;
  }

  private entryIn({ built }: PeriodTable, arrangement: Arrangement, period: TablePeriod): PeriodEntry[] {
    return remember(built, period, () => this.entryOf(arrangement, period));
  }

  private entryOf(arrangement: Arrangement, period: TablePeriod): PeriodEntry[] {
    const requirements = [
      ...(period.place ? [classRequirement(period.place)] : []),
      ...periodRequirements(period, "PERIOD"),
    ];
    const last = arrange(arrangement, requirements).built[0]?.last;
    return last ? [{ span: period.span, reading: describeClassmark(this.grammar, arrangement, last) }] : [];
  }
}
