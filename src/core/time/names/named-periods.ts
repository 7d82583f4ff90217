// The names/ folder knows periods by name, such as the Ming dynasty. This file holds the table of periods,
// both shipped and imported, and decides what a name means in a place.

import { append, groupBy, lazily, remember } from "../../collections.ts";
import type { Gazetteer } from "../../place/gazetteer.ts";
import { fold } from "../../text/fold.ts";
import { likeness } from "../assign-period.ts";
import { periodName } from "../period.ts";
import { sameEnds } from "../span.ts";
import type { NamedPeriod } from "./named-period.ts";

/** What a name means. With no `found`, the choices are too different to pick from. */
export interface NameMeanings {
  found: NamedPeriod | null;
  /** The others that have the name. */
  choices: NamedPeriod[];
  /** It is not a period of the place that was asked for. */
  ofOtherPlace: boolean;
}

/** Two spans that share this fraction of their years are taken as the same period. */
export const SAME_PERIOD = 2 / 3;

const ORDINAL = /^(\d+\w\w|first|second|third|\w+(?:ie|[fnrx]|igh)th)$/;

/** Of several definitions of a period, the one whose years are most like the rest. Imported ones beat ours. */
function typicalOf(periods: readonly NamedPeriod[]): NamedPeriod | null {
  const imported = periods.filter(({ source }) => source);
  const support = (period: NamedPeriod): number =>
    periods.reduce((sum, other) => sum + likeness(period.span, other.span), 0);
  const [best] = imported
    .map((period) => ({ period, support: support(period) }))
    .sort((a, b) => b.support - a.support);
  if (!best) return periods[0] ?? null;
  const { period } = best;
  const ours = periods.find((each) => !each.source && likeness(each.span, period.span) >= SAME_PERIOD);
  // Our exact years for a reign beat an authority's rounded ones, which are still listed among the choices.
  if (
    ours &&
    !ours.span.approximate &&
    !sameEnds(ours.span, period.span) &&
    likeness(ours.span, period.span) >= 0.9
  )
    return ours;
  return ours ? { ...ours, span: period.span, source: period.source } : period;
}

function indexByName(periods: readonly NamedPeriod[]): Map<string, NamedPeriod[]> {
  const byName = new Map<string, NamedPeriod[]>();
  for (const period of periods) for (const name of period.names) append(byName, periodName(name), period);
  return byName;
}

/** The table of periods, by name, by place and by notation. */
export class NamedPeriods {
  private readonly byName = lazily(() => indexByName(this.all));
  private readonly byPlace = new Map<string, NamedPeriod[]>();
  private readonly byNotation = new Map<string, Map<string, NamedPeriod[]>>();
  private lastWords: Set<string> | undefined;
  private readonly byAdjective = new Map<string, NamedPeriod>();

  constructor(
    readonly all: readonly NamedPeriod[],
    private readonly gazetteer: Gazetteer,
  ) {
    for (const period of all) {
      if (period.source) continue;
      for (const place of period.places) append(this.byPlace, place, period);
      if (period.adjective) this.byAdjective.set(period.adjective.toLowerCase(), period);
    }
  }

  /** The shipped periods of the place itself. */
  of(place: string | null | undefined): readonly NamedPeriod[] {
    return this.byPlace.get(place ?? "") ?? [];
  }

  /** The whole life of a former state. */
  lifeOf(place: string | null | undefined): NamedPeriod | undefined {
    return this.of(place).find(({ kind }) => kind === "state");
  }

  /** Those that a Dewey number or a heading stands for. */
  writtenAs(scheme: string, text: string): readonly NamedPeriod[] {
    const byText = remember(this.byNotation, scheme, () =>
      groupBy(
        this.all.filter(({ source, notations }) => !source && Object.hasOwn(notations, scheme)),
        ({ notations }) => notations[scheme]?.toLowerCase() ?? "",
      ),
    );
    return byText.get(text.toLowerCase()) ?? [];
  }

  withAdjective(word: string): NamedPeriod | undefined {
    return this.byAdjective.get(word.toLowerCase());
  }

  /** False if no run of the text's words can be a name, which is quicker to learn than by trying each. */
  mayBeNamedIn(text: string): boolean {
    this.lastWords ??= new Set([...this.byName().keys()].map((key) => key.slice(key.lastIndexOf(" ") + 1)));
    return fold(text)
      .split(" ")
      .some((word) => this.lastWords?.has(word));
  }

  called(name: string): readonly NamedPeriod[] {
    const key = periodName(name);
    const found = this.byName().get(key) ?? [];
    // An ordinal or a place name counts only in full: `18th dynasty` and `Bangkok period`, not `18th` or
    // `Bangkok`.
    if (found.length === 0 || !(ORDINAL.test(key) || this.gazetteer.findByName(key).length > 0)) return found;
    const typed = fold(name).replace(/^the /, "");
    return found.filter(({ names }) => names.some((each) => fold(each) === typed));
  }

  /**
   * The one place that the period implies: China for the Ming. Null if it has several, or a whole continent.
   */
  placeImpliedBy({ places }: NamedPeriod): string | null {
    const place = places.length === 1 ? this.gazetteer.named(places[0] ?? "") : undefined;
    return place?.within && place.name !== "Europe" && place.name !== "Mediterranean region"
      ? place.name
      : null;
  }

  /** Null when no period has the name. */
  meaningsOf(name: string, place: string | null): NameMeanings | null {
    // The Renaissance in England is the English Renaissance.
    const adjective = this.gazetteer.named(place ?? "")?.adjectives[0];
    const plain = this.called(name);
    const all = adjective ? [...new Set([...this.called(`${adjective} ${name}`), ...plain])] : plain;
    if (all.length === 0) return null;
    const near = place ? this.nearest(all, place) : [];
    const chosen = near.length > 0 ? near : this.withoutPlace(all, place !== null);
    const found = typicalOf(chosen);
    return {
      found,
      choices: all.filter((each) => each.span !== found?.span),
      ofOtherPlace: place !== null && near.length === 0,
    };
  }

  /** The place's own, or else those of its one part that has any, or else those of the nearest place around it. */
  private nearest(all: readonly NamedPeriod[], place: string): NamedPeriod[] {
    const at = (name: string): NamedPeriod[] =>
      all.filter(({ places }) => places.some((each) => each.toLowerCase() === name.toLowerCase()));
    const own = at(place);
    if (own.length > 0) return own;
    const known = this.gazetteer.named(place);
    const parts = (known ? this.gazetteer.inside(known) : []).map(({ name }) => at(name));
    const [part, ...otherParts] = parts.filter((periods) => periods.length > 0);
    const around = (known ? this.gazetteer.outwards(known) : []).map(({ name }) => at(name));
    // A part's period can stand for its country, as England's does for Britain. It cannot stand for a
    // continent that has a general period of that name.
    const general =
      around.find((periods) => periods.length > 0) ?? all.filter(({ places }) => places.length === 0);
    const stands = part && otherParts.length === 0 && (general.length === 0 || known?.within);
    return stands ? part : general;
  }

  /**
   * What the name means with no place, or in a place (`abroad`) that has no period of the name. Abroad, only
   * a period of art keeps its usual meaning: Baroque does, and Civil War does not.
   */
  private withoutPlace(all: readonly NamedPeriod[], abroad: boolean): NamedPeriod[] {
    const shipped = all.filter(({ source }) => !source);
    const usual = shipped.find((each) => each.usual && (!abroad || each.kind === "art"));
    const first = usual ?? shipped[0] ?? all[0];
    if (!first) return [];
    const rivals = shipped.length > 0 ? shipped : all;
    const agreed = usual || rivals.every(({ span }) => likeness(span, first.span) >= SAME_PERIOD);
    const sharesPlace = ({ places }: NamedPeriod): boolean =>
      places.some((each) => first.places.includes(each));
    if (!agreed || (first.kind === "age" && abroad)) return [];
    if (!usual && shipped.length > 1 && !shipped.every(sharesPlace)) return [];
    return shipped.length > 0 ? [first, ...all.filter((each) => each.source && sharesPlace(each))] : [...all];
  }
}
