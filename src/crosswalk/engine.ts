import type { Alternative } from "../bliss/alternatives.ts";
import { Bliss } from "../bliss/bliss.ts";
import { readClassmark, sortKeyOf } from "../bliss/classmark.ts";
import type { BlissInput } from "../bliss/input.ts";
import { Ddc } from "../ddc/ddc.ts";
import type { DdcInput } from "../ddc/needs.ts";
import type { LcshInput } from "../lcsh/build.ts";
import { Lcsh } from "../lcsh/lcsh.ts";
import type { Schedule } from "../subject/concept.ts";
import { tidy } from "../subject/fold.ts";
import { Gazetteer, type Place } from "../subject/gazetteer.ts";
import { type Period, type PeriodEntry, type PeriodFinding, periodName } from "../subject/period.ts";
import { readPeriodText } from "../subject/period-text.ts";
import { error, hasError, type Problem, warning } from "../subject/problem.ts";
import { type Analysis, type Match, refusal, type Synthesized, type System } from "../subject/reading.ts";
import { spanLabel } from "../subject/span.ts";
import { type Crosswalk, type CrosswalkOptions, crosswalkFrom, readSource } from "./crosswalk.ts";
import { bestPeriodMatch, periodMatches } from "./period-matches.ts";
import { StatedMappings } from "./stated.ts";
import type { Translator } from "./translate.ts";

const LONGEST_TEXT = 1000;

export interface Options {
  system?: System | null;
  alternatives?: readonly Alternative[] | null;
}

function faultIn(text: string): Problem | null {
  if (text.length > LONGEST_TEXT)
    return error("TOO_LONG", `The text has ${text.length} characters. The most is ${LONGEST_TEXT}.`);
  return text.trim() === "" ? error("EMPTY_INPUT", "There is no text to read.") : null;
}

/** The three systems, compiled from one revision of the schedules. */
export class Engine {
  readonly gazetteer: Gazetteer;
  readonly bliss: Bliss;
  readonly ddc: Ddc;
  readonly lcsh: Lcsh;
  readonly stated: StatedMappings;

  constructor({ schedules, places }: { schedules: readonly Schedule[]; places: readonly Place[] }) {
    const schedule = (id: string): Pick<Schedule, "concepts" | "instructions"> => {
      const { concepts = [], instructions = [] } = schedules.find(({ scheme }) => scheme.id === id) ?? {};
      // A classmark that is only recorded as in use is still built by the rules.
      return { concepts: concepts.filter(({ tags }) => !tags.includes("synthesized")), instructions };
    };
    this.stated = new StatedMappings(schedules);
    this.gazetteer = new Gazetteer(places);
    this.bliss = new Bliss(schedule("bliss"), this.gazetteer);
    this.ddc = new Ddc(schedule("ddc"), this.gazetteer);
    this.lcsh = new Lcsh(schedule("lcsh"), this.gazetteer);
  }

  detect(text: string, alternatives: readonly Alternative[] = []): System {
    if (this.ddc.recognizes(text)) return "DDC";
    return this.bliss.recognizes(text, alternatives) ? "BLISS" : "LCSH";
  }

  analyze(text: string, { system, alternatives }: Options = {}): Analysis {
    const fault = faultIn(text);
    if (fault) return refusal(fault);
    const chosen = system ?? this.detect(text, alternatives ?? []);
    if (chosen === "BLISS") return this.bliss.read(text, alternatives ?? []);
    return chosen === "DDC" ? this.ddc.read(text) : this.lcsh.read(text);
  }

  buildBliss(input: BlissInput, alternatives: readonly Alternative[] = []): Analysis {
    return this.bliss.build(input, alternatives, (text) => this.period(text, { alternatives }));
  }

  buildDdc(input: DdcInput): Analysis {
    return this.ddc.build(input, (text) => this.period(text));
  }

  buildLcsh(input: LcshInput): Analysis {
    return this.lcsh.build(input, (text) => this.period(text));
  }

  /** A whole subject as the other systems express it. */
  crosswalk(text: string, options: CrosswalkOptions = {}): Crosswalk {
    return crosswalkFrom(this, readSource(this, text, options), options);
  }

  translator(system: System, alternatives: readonly Alternative[] = []): Translator {
    if (system !== "BLISS") return system === "DDC" ? this.ddc : this.lcsh;
    const { bliss } = this;
    return {
      subjectsOf: (reading) => bliss.subjectsOf(reading),
      write: (subject) => bliss.write(subject, alternatives),
    };
  }

  /** The concept of a classmark or number that the rules allow, by its key. */
  synthesize(scheme: string, key: string): Synthesized | null {
    if (scheme === "ddc") return /^[\d.]{3,60}$/.test(key) ? this.ddc.synthesize(key) : null;
    return scheme === "bliss" && /^[A-Z\d]{1,200}$/.test(key) ? this.bliss.synthesize(key) : null;
  }

  /** Shelf order needs no schedule, so it also works for classes that are not loaded. */
  shelfKey(text: string, system?: System): string | Problem {
    if (system === "LCSH" || system === "DDC" || (!system && this.ddc.recognizes(text))) {
      const { readings, problems } = this.analyze(text, { system: system ?? "DDC" });
      return readings[0]?.sortKey ?? (problems[0] as Problem);
    }
    const classmark = readClassmark(text);
    return "mark" in classmark ? sortKeyOf(classmark) : classmark;
  }

  /** The time in any text, notation or heading. With no period, there is an error that says why. */
  period(text: string, options: Options = {}): PeriodFinding {
    const fault = faultIn(text);
    const { period, problems } = fault
      ? { period: null, problems: [fault] }
      : this.findPeriod(tidy(text), options);
    if (period || hasError(problems)) return { period, problems };
    return {
      period,
      problems: [...problems, error("NO_PERIOD", "The text expresses no period that we can read.")],
    };
  }

  periodMatches(period: Period, system: System, alternatives: readonly Alternative[] = []): Match[] {
    const local = this.localMatch(period, system);
    return [
      ...(local ? [local] : []),
      ...periodMatches(period, ...this.periodTables(period, system, alternatives)),
    ];
  }

  bestPeriodMatch(period: Period, system: System, alternatives: readonly Alternative[] = []): Match | null {
    return (
      this.localMatch(period, system) ??
      bestPeriodMatch(period, ...this.periodTables(period, system, alternatives))
    );
  }

  private localMatch(period: Period, system: System): Match | null {
    return system === "LCSH" ? bestPeriodMatch(period, this.lcsh.periodsAt(period), []) : null;
  }

  private periodTables(
    period: Period,
    system: System,
    alternatives: readonly Alternative[],
  ): [PeriodEntry[], PeriodEntry[]] {
    const { name } = period;
    if (system === "DDC") return [this.ddc.periodTable, []];
    if (system === "LCSH") return [this.lcsh.periodsFor(period), name ? this.lcsh.periodsNamed(name) : []];
    return [this.bliss.periodTable(alternatives), name ? this.bliss.periodsNamed(name, alternatives) : []];
  }

  private findPeriod(text: string, { system, alternatives }: Options): PeriodFinding {
    const plain = system && system !== "LCSH" ? null : readPeriodText(text);
    if (plain) return { period: plain.span && { span: plain.span, name: null }, problems: plain.problems };
    const chosen = system ?? this.detect(text, alternatives ?? []);
    if (chosen === "LCSH") {
      const finding = this.lcsh.findPeriod(text);
      return finding.period || system || text.length > 40 ? finding : (this.namedInBliss(text) ?? finding);
    }
    const { readings, problems } = this.analyze(text, { system: chosen, alternatives });
    const [best] = readings;
    const age = best?.components.findLast((component) => component.facet === "PERIOD");
    if (!best || (!best.span && !age)) return { period: null, problems };
    const named = chosen === "BLISS" && age && (best.span?.approximate ?? true);
    return {
      period: { span: best.span, name: named ? periodName(age.label) : null, place: best.place },
      problems,
    };
  }

  private namedInBliss(text: string): PeriodFinding | null {
    const name = periodName(text);
    const [period] = this.bliss.grammar.periods.named(name);
    if (!period || period.classes[0]?.table) return null;
    const { span } = period;
    const note =
      span && warning("SUPPLIED_DATES", `"${text}" is taken as Bliss places it: ${spanLabel(span)}.`);
    return { period: { span: span && { ...span, approximate: true }, name }, problems: note ? [note] : [] };
  }
}
