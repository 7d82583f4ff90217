import { remember } from "../core/collections.ts";
import type { Schedule, Schedules } from "../core/concept.ts";
import { Gazetteer } from "../core/place/gazetteer.ts";
import { error, type Problem } from "../core/problem.ts";
import { type Analysis, LONGEST_TEXT, refusal, type Synthesized, type System } from "../core/reading.ts";
import { importedPeriod } from "../core/time/names/imported-period.ts";
import { PeriodNameReader } from "../core/time/names/name-reader.ts";
import { NamedPeriods } from "../core/time/names/named-periods.ts";
import type { Bliss } from "./bliss/bliss.ts";
import type { Ddc } from "./ddc/ddc.ts";
import { startsLikeNumber } from "./ddc/number.ts";
import type { Lcsh } from "./lcsh/lcsh.ts";
import { REGISTRY } from "./registry.ts";
import type { Alternatives, ClassificationSystem, SystemDefinition } from "./system.ts";

export interface ReadOptions {
  system?: System | null;
  alternatives?: Alternatives | null;
}

/** Why no system could read a text, if there is such a reason. */
export function faultIn(text: string): Problem | null {
  if (text.length > LONGEST_TEXT)
    return error("TOO_LONG", `The text has ${text.length} characters. The most is ${LONGEST_TEXT}.`);
  return text.trim() === "" ? error("EMPTY_INPUT", "There is no text to read.") : null;
}

function unregistered(id: System): never {
  throw new RangeError(`The system ${id} is not in the registry.`);
}

/** Every registered system, compiled from one revision of the schedules, with the places and periods that they share. */
export class Systems {
  readonly gazetteer: Gazetteer;
  readonly periods: NamedPeriods;
  readonly periodNames: PeriodNameReader;
  readonly ids: readonly System[];
  /** Whether the database has LCSH headings besides those that are compiled. */
  readonly importedHeadings: boolean;
  protected readonly schedules: readonly Schedule[];
  private readonly compiled = new Map<System, ClassificationSystem>();

  constructor(
    { schedules, places, periods, importedHeadings = false }: Schedules,
    private readonly registry: readonly SystemDefinition[] = REGISTRY,
  ) {
    const gazetteer = new Gazetteer(places);
    const imported = schedules.flatMap(({ concepts }) =>
      concepts.filter(({ span }) => span).flatMap((concept) => importedPeriod(concept, gazetteer) ?? []),
    );
    this.gazetteer = gazetteer;
    this.periods = new NamedPeriods([...periods, ...imported], gazetteer);
    this.periodNames = new PeriodNameReader(this.periods, gazetteer);
    this.ids = registry.map(({ id }) => id);
    this.schedules = schedules;
    this.importedHeadings = importedHeadings;
  }

  // These three are for what only one system does, such as building from its own kind of input.
  get bliss(): Bliss {
    return this.system("BLISS") as Bliss;
  }

  get ddc(): Ddc {
    return this.system("DDC") as Ddc;
  }

  get lcsh(): Lcsh {
    return this.system("LCSH") as Lcsh;
  }

  /** Compiled when it is first used, since a command may need only one. */
  system(id: System): ClassificationSystem {
    return this.compiled.get(id) ?? remember(this.compiled, id, () => this.compile(id));
  }

  get compiledIds(): System[] {
    return [...this.compiled.keys()];
  }

  definition(id: System): SystemDefinition {
    return this.registry.find((each) => each.id === id) ?? unregistered(id);
  }

  /** Undefined for a scheme that a library has added. */
  ofScheme(scheme: string): SystemDefinition | undefined {
    return this.registry.find(({ id }) => id.toLowerCase() === scheme);
  }

  detect(text: string, alternatives: Alternatives = []): System {
    return (
      this.recognizing("notation", text, alternatives) ??
      this.recognizing("headings", text, alternatives) ??
      "LCSH"
    );
  }

  /** For text that must be a notation. Bliss takes what is left, since its classes need not be loaded. */
  detectNotation(text: string): System {
    return this.recognizing("notation", text, []) ?? (startsLikeNumber(text) ? "DDC" : "BLISS");
  }

  analyze(text: string, { system, alternatives }: ReadOptions = {}): Analysis {
    const fault = faultIn(text);
    if (fault) return refusal(fault);
    return this.system(system ?? this.detect(text, alternatives ?? [])).read(text, alternatives ?? []);
  }

  /** The concept of a notation that the rules allow, by its key. */
  synthesize(scheme: string, key: string): Synthesized | null {
    const definition = this.ofScheme(scheme);
    return definition ? this.system(definition.id).synthesize(key) : null;
  }

  /** Shelf order needs no schedule, so it also works for classes that are not loaded. */
  shelfKey(text: string, system?: System | null): string | Problem {
    return faultIn(text) ?? this.system(system ?? this.detectNotation(text)).sortKey(text);
  }

  private compile(id: System): ClassificationSystem {
    const { gazetteer, periods } = this;
    const { concepts = [], instructions = [] } =
      this.schedules.find(({ scheme }) => scheme.id === id.toLowerCase()) ?? {};
    // A classmark that is only recorded as in use is still built by the rules.
    const schedule = { concepts: concepts.filter(({ tags }) => !tags.includes("synthesized")), instructions };
    return this.definition(id).compile({ schedule, gazetteer, periods });
  }

  private recognizing(
    kind: SystemDefinition["kind"],
    text: string,
    alternatives: Alternatives,
  ): System | undefined {
    return this.registry.findLast(
      (each) => each.kind === kind && this.system(each.id).recognizes(text, alternatives),
    )?.id;
  }
}
