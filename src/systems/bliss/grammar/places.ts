import { append, groupBy, remember } from "../../../core/collections.ts";
import { type AddInstruction, prefLabel } from "../../../core/concept.ts";
import { type Gazetteer, type Place, placeKey } from "../../../core/place/gazetteer.ts";
import { type Problem, warning } from "../../../core/problem.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { holdsMostOf } from "../../../core/time/assign-period.ts";
import { readPeriodText } from "../../../core/time/dates/period-text.ts";
import { ANTIQUITY } from "../../../core/time/period.ts";
import type { Span } from "../../../core/time/span.ts";
import type { Arrangement } from "./arrangement.ts";
import type { BlissClass } from "./bliss-class.ts";

/** Bliss has separate classes for the places of antiquity. Null when the period is unknown or spans both. */
export type PlaceEra = "ancient" | "later" | null;

/** A class that can stand for a place, and what the caller should know if it does. */
export interface PlaceChoice {
  listed: BlissClass;
  /** The part of that country which the place is, or lies in. `kind` is a tag of Table B1. */
  locality?: { kind: string; name: string };
  problems: Problem[];
}

/** The name in the gazetteer of the place that a class stands for, or else its label. */
export function placeNameOf(listed: BlissClass): string {
  return listed.concept.properties.place ?? prefLabel(listed.concept);
}

/** Joins the places of the schedule to the gazetteer. */
export class Places {
  private readonly byLabel = new Map<string, BlissClass[]>();
  private readonly byName = new Map<string, BlissClass[]>();
  private readonly inAntiquity = new Map<string, BlissClass[]>();
  private readonly including = new Map<string, BlissClass[]>();
  private readonly beforeSettlement = new Map<BlissClass, string>();
  private readonly settled = new Map<Place, BlissClass[]>();
  private readonly recentChoices = new WeakMap<Arrangement, Map<PlaceEra, RecentCache<PlaceChoice[]>>>();
  private readonly localities = new Map<Place, Map<string | undefined, string[]>>();
  private readonly kinds = new Map<string, string>();

  constructor(
    classes: readonly BlissClass[],
    instructions: readonly AddInstruction[],
    private readonly gazetteer: Gazetteer,
  ) {
    for (const listed of classes) {
      if (listed.table || (listed.facet !== "PLACE" && listed.facet !== "LOCALITY")) continue;
      for (const label of listed.concept.labels) append(this.byLabel, placeKey(label.text), listed);
      const name = placeNameOf(listed);
      append(this.byName, (gazetteer.named(name) ?? gazetteer.find(name)[0])?.name ?? name, listed);
      for (const place of listed.concept.properties.ancient?.split("; ") ?? [])
        append(this.inAntiquity, place, listed);
      const { includes, "class here": years } = listed.concept.properties;
      for (const place of includes?.split("; ") ?? []) append(this.including, place, listed);
      if (years) this.beforeSettlement.set(listed, years);
    }
    for (const { terms } of instructions)
      for (const name of terms.localities?.split("; ") ?? []) this.kinds.set(name, terms.kind ?? "");
  }

  knows(text: string): boolean {
    return this.byLabel.has(placeKey(text)) || this.gazetteer.find(text).length > 0;
  }

  /** Best first: the place itself, where its antiquity goes, then what contains it. */
  choices(
    arrangement: Arrangement,
    text: string,
    era: PlaceEra,
    span: Span | null = null,
  ): readonly PlaceChoice[] {
    // The years matter only in a place that Europeans have settled.
    const indigenous = this.indigenous(this.gazetteer.find(text)[0], era, span);
    const known = remember(this.recentChoices, arrangement, () => new Map());
    const recent = remember(known, era, () => new RecentCache());
    const key = indigenous.reduce((all, [{ mark }]) => `${all}\n${mark}`, text);
    return recent.get(key, () => [...this.choicesAfter(indigenous, arrangement, text, era)]);
  }

  private *choicesAfter(
    indigenous: readonly Candidate[],
    arrangement: Arrangement,
    text: string,
    era: PlaceEra,
  ): Generator<PlaceChoice> {
    const isAncient = ({ name }: Place): boolean =>
      !!this.byName.get(name)?.every(({ tags }) => tags.has("ancient"));
    const meanings = this.gazetteer
      .find(text)
      .filter((each, index) => index === 0 || era !== "later" || !isAncient(each));
    const place = meanings[0];
    const labelled = this.byLabel.get(placeKey(text)) ?? [];
    const own = [...labelled, ...(this.byName.get(place?.name ?? "") ?? [])];
    const seen = new Set<BlissClass>();
    const ordered = [...indigenous, ...this.inOrder(arrangement, own, place, era)].filter(
      ([listed]) => era !== "later" || !listed.tags.has("ancient"),
    );
    const local = place && this.asLocality(text, place, ordered);
    if (local) yield { ...local, problems: [...local.problems, ...namesakes(text, meanings[1])] };
    for (const [listed, warn] of ordered) {
      if (seen.has(listed)) continue;
      seen.add(listed);
      const problems = warn ? [warn(text, listed)] : [];
      if (!warn && listed !== own[0] && own.includes(listed))
        problems.push(warning("PLACE_WIDENED", `${text} is taken as ${listed.caption}.`));
      const other = meanings.find((each) => !this.isAtOrIn(each, listed));
      if (meanings.length > 1) problems.push(...namesakes(text, other));
      yield { listed, problems };
    }
  }

  /** A city or region with no class of its own is a locality of its country (Appendix 1, Table B1). */
  private asLocality(text: string, place: Place, ordered: readonly Candidate[]): PlaceChoice | undefined {
    const [country, warn] = ordered.find(([{ facet }]) => facet === "PLACE") ?? [];
    // A place with no warning has a class of its own.
    if (!country || !ordered[0]?.[1] || !isCountry(country) || warn === included) return undefined;
    const nearest = this.gazetteer
      .outwards(place)
      .find(({ name }) => this.byName.has(name) || this.kinds.has(name));
    const kind = nearest && !this.byName.has(nearest.name) && this.kinds.get(nearest.name);
    // The administrative regions of today were not those of antiquity.
    if (!kind || (country.tags.has("ancient") && kind !== "city")) return undefined;
    const problems = warn === beforeSettlement ? [warn(text, country)] : [];
    if (nearest !== place)
      problems.push(
        warning(
          "PLACE_WIDENED",
          `${text} is classed with ${nearest.name}. Give it as a locality for a code of its own.`,
        ),
      );
    return { listed: country, locality: { kind, name: nearest.name }, problems };
  }

  /** The classes for indigenous art, if the period is before Europeans settled the place. */
  private indigenous(place: Place | undefined, era: PlaceEra, span: Span | null): Candidate[] {
    if (!place) return [];
    const settled = remember(this.settled, place, () =>
      this.gazetteer
        .outwards(place)
        .flatMap(({ name }) => [...(this.byName.get(name) ?? []), ...(this.including.get(name) ?? [])])
        .filter((listed) => this.beforeSettlement.has(listed)),
    );
    return settled
      .filter((listed) =>
        this.isBeforeSettlement(listed, span ?? (era === "ancient" ? ANTIQUITY.span : null)),
      )
      .map((listed) => [listed, beforeSettlement]);
  }

  isBeforeSettlement(listed: BlissClass, span: Span | null): boolean {
    const years = span && readPeriodText(this.beforeSettlement.get(listed) ?? "")?.span;
    return !!years && holdsMostOf(years, span);
  }

  /** The other localities of the same kind in the same country. */
  neighboursOf(name: string): string[] {
    const place = this.gazetteer.named(name);
    const isCountryOf = (each: Place): boolean =>
      !!this.byName.get(each.name)?.some(({ facet }) => facet === "PLACE");
    const country = place && this.gazetteer.outwards(place).find(isCountryOf);
    if (!country) return [];
    const byKind = remember(this.localities, country, () =>
      groupBy(
        this.gazetteer.inside(country).map((each) => each.name),
        (each) => this.kinds.get(each),
      ),
    );
    return (byKind.get(this.kinds.get(name)) ?? []).filter((other) => other !== name);
  }

  private isAtOrIn(place: Place, listed: BlissClass): boolean {
    return this.gazetteer.outwards(place).some(({ name }) => this.byName.get(name)?.includes(listed));
  }

  private *inOrder(
    arrangement: Arrangement,
    own: BlissClass[],
    place: Place | undefined,
    era: PlaceEra,
  ): Generator<Candidate> {
    // An alternative can move an ancient class under its modern place. The modern place is then used.
    const antiquityOf = ({ name }: Place): BlissClass[] =>
      era === "ancient"
        ? (this.inAntiquity.get(name) ?? []).filter((each) => !arrangement.hasMoved(each))
        : [];
    if (era === "ancient") {
      for (const listed of own) if (listed.tags.has("ancient")) yield [listed, null];
      for (const listed of place ? antiquityOf(place) : [])
        yield [listed, listed.caption.endsWith(` ${place?.name}`) ? null : inAntiquity];
    }
    for (const listed of own) yield [listed, null];
    const containers = place ? this.gazetteer.outwards(place).slice(1) : [];
    for (const listed of containers.flatMap(antiquityOf)) yield [listed, inAntiquity];
    for (const { name } of place ? [place, ...containers] : []) {
      for (const listed of this.byName.get(name) ?? []) yield [listed, unlisted];
      for (const listed of this.including.get(name) ?? []) yield [listed, included];
    }
  }
}

type PlaceWarning = (text: string, listed: BlissClass) => Problem;
type Candidate = [BlissClass, PlaceWarning | null];

function isCountry({ tags, parents }: BlissClass): boolean {
  return !tags.has("region") && !tags.has("continent") && parents.some(({ mark }) => mark);
}

function namesakes(text: string, other: Place | undefined): Problem[] {
  if (!other) return [];
  return [
    warning(
      "AMBIGUOUS_PLACE",
      `"${text}" can also mean ${other.name}. Give that name if it does.`,
      other.name,
    ),
  ];
}

function beforeSettlement(text: string, { caption }: BlissClass): Problem {
  return warning(
    "PLACE_WIDENED",
    `Before European settlement, the art of ${text} is non-Western, and goes under ${caption} (BC2 Class W, Appendix 1, B12).`,
  );
}

function included(text: string, { caption }: BlissClass): Problem {
  return warning(
    "PLACE_WIDENED",
    `We hold no letters for ${text}. It is classed with ${caption}, as the schedule implies (BC2 Class W, Appendix 3, WAU 8).`,
  );
}

function inAntiquity(text: string, { caption }: BlissClass): Problem {
  return warning(
    "PLACE_WIDENED",
    `In antiquity, ${text} goes under ${caption} (BC2 Class W, Appendix 1, A2).`,
  );
}

function unlisted(text: string, { caption }: BlissClass): Problem {
  return warning(
    "PLACE_WIDENED",
    `We hold no letters for ${text} that can be used here, so it is classed under ${caption}. To be more exact, import the places of your own copy of the schedule.`,
  );
}
