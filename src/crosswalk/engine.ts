// The crosswalk/ folder joins the systems: it reads one system's text into a Subject, and has another write
// it. The rest of the program uses the Engine, which is Systems plus the work that involves more than one.

import type { Schedules } from "../core/concept.ts";
import type { LearnedLayer } from "../core/learned.ts";
import type { Analysis, Match, System } from "../core/reading.ts";
import type { Period, PeriodFinding } from "../core/time/period.ts";
import type { BlissInput } from "../systems/bliss/build/input.ts";
import type { DdcInput } from "../systems/ddc/build/request.ts";
import type { LcshInput } from "../systems/lcsh/build/build.ts";
import type { Alternatives, SystemDefinition } from "../systems/system.ts";
import { Systems } from "../systems/systems.ts";
import { type Classification, type ClassifyOptions, classify } from "./classify/classify.ts";
import { PhraseIndex } from "./classify/phrase-index.ts";
import { type Crosswalk, type CrosswalkOptions, crosswalkFrom, readSource } from "./crosswalk.ts";
import { buildOnWords, isInWords } from "./dewey-base.ts";
import { LearnedCounts } from "./learned/counts.ts";
import { ancientFirst } from "./periods/ancient-first.ts";
import { assignGeneral, assignLocal } from "./periods/assign.ts";
import { findPeriod, type PeriodOptions } from "./periods/find-period.ts";
import { bestPeriodMatch, periodMatches } from "./periods/period-matches.ts";
import { buildWithPlaceAndPeriod } from "./periods/place-and-period.ts";
import { StatedMappings } from "./stated.ts";
import { withMendedHeading } from "./suggest/misspelt-heading.ts";
import { NearNames } from "./suggest/near-names.ts";
import { withNearMatches } from "./suggest/suggest.ts";
import { withStyleChecked } from "./suggest/unknown-style.ts";
import { blissWords, deweyWords, lcshWords, periodWords } from "./suggest/unknown-words.ts";

export class Engine extends Systems {
  readonly stated: StatedMappings;
  readonly learned: LearnedCounts;
  private readonly names = new NearNames(this);
  private index: PhraseIndex | undefined;

  constructor(
    private readonly given: Schedules,
    registry?: readonly SystemDefinition[],
  ) {
    super(given, registry);
    this.stated = new StatedMappings(given.schedules);
    this.learned = new LearnedCounts(given.learned);
  }

  /** The same schedules, with these learned layers in place of its own. */
  withLearned(learned: LearnedLayer[]): Engine {
    return new Engine({ ...this.given, learned });
  }

  /** Made on first use, since most commands read no phrase. */
  get phrases(): PhraseIndex {
    this.index ??= new PhraseIndex(this.schedules, this.gazetteer, this.periods);
    return this.index;
  }

  /** A classmark from a class that we do not hold looks like a word, unless the library's records have it. */
  override detect(text: string, alternatives: Alternatives = []): System {
    const system = super.detect(text, alternatives);
    return system === "LCSH" && this.learned.hasClassmark(text) ? "BLISS" : system;
  }

  buildBliss(input: BlissInput, alternatives: Alternatives = []): Analysis {
    const build = (each: BlissInput): Analysis =>
      buildWithPlaceAndPeriod(this, { place: each.place, alternatives }, each.period, (place, readPeriod) =>
        ancientFirst(this, place, each, (period) =>
          this.bliss.build({ ...each, place, period }, alternatives, readPeriod),
        ),
      );
    return withNearMatches(input, build, () => blissWords(this.names, input));
  }

  /** The base is a number, or a topic in words. */
  buildDdc(input: DdcInput): Analysis {
    const onNumber = (each: DdcInput): Analysis =>
      buildWithPlaceAndPeriod(this, { place: each.area }, each.period, (area, readPeriod) =>
        ancientFirst(
          this,
          area,
          { ...each, archaeology: each.archaeology || each.base.startsWith("930.1") },
          (period) => this.ddc.build({ ...each, area, period }, readPeriod),
        ),
      );
    const build = (each: DdcInput): Analysis =>
      isInWords(each.base) ? buildOnWords(this, each, onNumber) : onNumber(each);
    return withNearMatches(input, build, () => deweyWords(this.names, input));
  }

  buildLcsh(input: LcshInput): Analysis {
    const build = (each: LcshInput): Analysis =>
      buildWithPlaceAndPeriod(this, { place: each.place }, each.period, (place, readPeriod) =>
        withStyleChecked(this.lcsh, each.style, this.lcsh.build({ ...each, place }, readPeriod)),
      );
    return withNearMatches(input, build, () => lcshWords(this.names, input));
  }

  /** A whole subject as the other systems express it. */
  crosswalk(text: string, options: CrosswalkOptions = {}): Crosswalk {
    const translate = (each: string): Crosswalk =>
      crosswalkFrom(this, readSource(this, each, options), options);
    return withMendedHeading(this.names, text, translate(text), translate, options.imported);
  }

  /** A subject in plain words, as each system would write it. */
  classify(text: string, options: ClassifyOptions = {}): Classification {
    return classify(this, text, options);
  }

  /** The time in any text, notation or heading. With no period, there is an error that says why. */
  period(text: string, options: PeriodOptions = {}): PeriodFinding {
    const input = { text, place: options.place };
    const find = (each: typeof input): PeriodFinding =>
      findPeriod(this, each.text, { ...options, place: each.place });
    return withNearMatches(input, find, () => periodWords(this.names, input));
  }

  /** What a cataloguer would assign from the system's general periods: one, or two used together. */
  assignPeriods(period: Period, system: System, alternatives: Alternatives = []): Match[] {
    return assignGeneral(period, this.system(system).periods, alternatives, this.gazetteer);
  }

  /** The periods of the place's own history, best first. */
  localPeriods(period: Period, system: System, alternatives: Alternatives = []): Match[] {
    return assignLocal(period, this.system(system).periods, alternatives, this.gazetteer);
  }

  periodMatches(period: Period, system: System, alternatives: Alternatives = []): Match[] {
    return periodMatches(period, this.system(system).periods, alternatives);
  }

  bestPeriodMatch(period: Period, system: System, alternatives: Alternatives = []): Match | null {
    return bestPeriodMatch(period, this.system(system).periods, alternatives);
  }
}
