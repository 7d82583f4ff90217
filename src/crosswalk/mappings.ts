import { remember } from "../core/collections.ts";
import {
  type Concept,
  isCollection,
  linkTo,
  type Mapping,
  prefLabel,
  type Schedules,
} from "../core/concept.ts";
import type { System } from "../core/reading.ts";
import type { Relation } from "../core/time/span-relation.ts";
import { crosswalkFrom, readSource } from "./crosswalk.ts";
import { Engine } from "./engine.ts";

// A mapping is published without its warnings, so one that needs any of these is not.
const DOUBTS = [
  "PROVISIONAL_NOTATION",
  "AMBIGUOUS_CLASSMARK",
  "AMBIGUOUS_NUMBER",
  "UNREAD_CHARACTERS",
  "UNKNOWN_BASE",
];
const ALIKE: Relation[] = ["EXACT", "CLOSE"];

/** A concept as the crosswalk takes it. */
interface Entry {
  system: System;
  link: string;
  text: string;
}

interface Counterpart extends Entry {
  key: string;
  relation: Relation;
  doubtful: boolean;
}

/** Works out the mappings to publish, and remembers each crosswalk that it has needed. */
class Mapper {
  private readonly known = new Map<string, Counterpart[]>();

  constructor(private readonly engine: Engine) {}

  mappingsOf(concept: Concept): Mapping[] {
    const system = this.engine.ofScheme(concept.scheme)?.id;
    if (!system || concept.table || isCollection(concept) || concept.tags.includes("subdivision")) return [];
    const entry = { system, link: linkTo(concept), text: concept.notations[0] ?? prefLabel(concept) };
    return this.counterparts(entry)
      .filter(({ doubtful }) => !doubtful)
      .map((other) => ({ relation: this.relation(concept, entry, other), uri: other.link, derived: true }));
  }

  /**
   * A crosswalk is exact when it loses nothing, which can be so for two classes and one heading.
   * skos:exactMatch is symmetric and transitive, and would make those two classes the same.
   */
  private relation({ broader }: Concept, entry: Entry, other: Counterpart): Relation {
    if (other.relation !== "EXACT") return other.relation;
    const back = this.exactIn(entry.system, other);
    if (back?.link === entry.link) return this.equalsAgree(entry) ? "EXACT" : "CLOSE";
    return back && broader.includes(back.key) ? "BROAD" : "CLOSE";
  }

  /** Whether mutual exact matches join it to one concept of each system at most, and none of those is above another. */
  private equalsAgree(entry: Entry): boolean {
    const equals = new Map([[entry.system, entry]]);
    for (const each of equals.values())
      for (const other of this.counterparts(each)) {
        if (other.relation !== "EXACT" || this.exactIn(each.system, other)?.link !== each.link) continue;
        if (!equals.has(other.system)) equals.set(other.system, other);
        if (equals.get(other.system)?.link !== other.link) return false;
      }
    return [...equals.values()]
      .flatMap((each) => this.counterparts(each))
      .every(({ system, link, relation }) => equals.get(system)?.link !== link || ALIKE.includes(relation));
  }

  private exactIn(system: System, entry: Entry): Counterpart | undefined {
    return this.counterparts(entry).find((other) => other.system === system && other.relation === "EXACT");
  }

  /** The best match in each other system, where that is a concept with a URI. */
  private counterparts({ system: from, text }: Entry): Counterpart[] {
    const { engine } = this;
    return remember(this.known, `${from} ${text}`, () => {
      const source = readSource(engine, text, { from });
      return engine.ids
        .filter((system) => system !== from)
        .flatMap((system) => {
          const { matches, problems } = crosswalkFrom(engine, source, { to: [system] });
          const best = matches.find(({ narrows }) => !narrows);
          if (!best?.target.ref) return [];
          const { ref, text: written } = best.target;
          const doubtful = problems.some(({ code }) => DOUBTS.includes(code));
          return {
            system,
            link: linkTo(ref),
            key: ref.key,
            text: written,
            relation: best.relation,
            doubtful,
          };
        });
    });
  }
}

/** The schedules with the crosswalk's mappings on each concept, so that dumps and the change feed hold them. */
export function withMappings(shipped: Schedules): Schedules {
  const mapper = new Mapper(new Engine(shipped));
  const mapped = (concept: Concept): Concept => ({
    ...concept,
    mappings: [...concept.mappings, ...mapper.mappingsOf(concept)],
  });
  return {
    ...shipped,
    schedules: shipped.schedules.map((schedule) => ({
      ...schedule,
      concepts: schedule.concepts.map(mapped),
    })),
  };
}

/** A synthesized concept with all that a listed one would have: its mappings, and its components in order. */
export function inFull(engine: Engine, concept: Concept): Concept {
  const reading =
    concept.tags.includes("synthesized") &&
    !concept.properties.components &&
    engine.synthesize(concept.scheme, concept.key)?.reading;
  if (!reading) return concept;
  const components = reading.components.map(({ concept: part, label }) => ({
    key: part?.key ?? null,
    label,
  }));
  return {
    ...concept,
    mappings: [...concept.mappings, ...new Mapper(engine).mappingsOf(concept)],
    properties: { ...concept.properties, components: JSON.stringify(components) },
  };
}
