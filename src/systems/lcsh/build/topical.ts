// Gives a topical heading its place, period and style. An inverted heading such as `Painting, French` is
// written only where it is established.

import type { Gazetteer } from "../../../core/place/gazetteer.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { assignOne } from "../../../core/time/assign-period.ts";
import { ANCIENT_UNLESS_DATED, isBeforePeople, type Period } from "../../../core/time/period.ts";
import { sameEnds } from "../../../core/time/span.ts";
import { isHomeOf, isNationalLiterature, isTheme } from "../kinds-of-heading.ts";
import { type LcshPlace, lcshPlaceOf, nationalityOf } from "../places.ts";
import { floatingPeriods, isQualified, type MainHeading, readMain } from "../read/main-heading.ts";
import { headingKey, periodKey, type Vocabulary } from "../vocabulary.ts";
import { choosePeriods, erasAmong, historyPeriods, namedAmong } from "./choose-periods.ts";
import { joined, type Parts, partsOf, placeSubfields, subfieldsOf, withEach } from "./parts.ts";
import type { HeadingRequest } from "./request.ts";

type Facets = Pick<HeadingRequest, "place" | "period" | "style">;

const ERAS = ["Renaissance", "Medieval", "Ancient", "Modern", "Prehistoric"];
const WITH_PLACE_AND_PERIOD = ["fine", "decorative", "architecture", "located"];

// A century follows these with no History: Authors, African--20th century (SHM H 620, 1e).
const WRITERS = /^(Authors|Poets|Novelists|Dramatists), /;

const isDated = (headings: Parts[]): boolean => headings[0]?.at(-1)?.code === "y";
const placed = (text: string, place: LcshPlace | null): Parts => [...partsOf(text), ...placeSubfields(place)];

export class TopicalWriter {
  private readonly recentMains = new RecentCache<MainHeading>();
  private readonly recentEras = new RecentCache<string[]>();

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly gazetteer: Gazetteer,
  ) {}

  write(text: string, pattern: string, facets: Facets): Parts[] {
    const { place, period } = facets;
    if (isTheme(text, this.vocabulary)) return [partsOf(text), ...this.besideTheme(text, facets)];
    if (period && isBeforePeople(period) && pattern === "located")
      return this.geological(text, place, period);
    if (pattern === "event") return [this.placedPair(text, place)];
    if (pattern === "music") return this.dated(placed(text, place), period);
    if (pattern === "genre" || pattern === "literature") return this.ofGenre(text, facets);
    if (!WITH_PLACE_AND_PERIOD.includes(pattern)) return [partsOf(text)];
    if (text.includes("--")) return this.ofPair(text, facets);
    const main = this.mainOf(text);
    if (main.topic?.written.every((each) => headingKey(each) !== headingKey(text)))
      return this.ofInverted(text, facets);
    return this.ofPlain(text, pattern, facets);
  }

  /** The place where works are kept follows the art with no adjective (SHM H 1250). */
  keptAt(text: string, location: LcshPlace): Parts[] {
    const { vocabulary, gazetteer } = this;
    const main = this.mainOf(text);
    const kept = isTheme(text, vocabulary) ? "Art" : (isQualified(main) && main.topic?.written[0]) || text;
    return isHomeOf(kept, location.subdivisions, gazetteer) ? [] : [this.placedPair(kept, location)];
  }

  private mainOf(text: string): Readonly<MainHeading> {
    return this.recentMains.get(text, () => readMain(text, this.vocabulary, this.gazetteer));
  }

  /** A theme takes no place or period, so a heading for the art gives them (SHM H 1250, 1c). */
  private besideTheme(text: string, facets: Facets): Parts[] {
    const asked = facets.place || facets.period || facets.style?.pattern === "adjective";
    const headings = asked && /\bart$/i.test(text) ? this.ofPlain("Art", "fine", facets) : [];
    return headings.filter((parts) => joined(parts) !== "Art");
  }

  /** Only stratigraphy and the study of fossils take a geological period, and a place needs a heading of its own. */
  private geological(text: string, place: LcshPlace | null, { span }: Period): Parts[] {
    const eras = [...this.vocabulary.geological.values()].flatMap((era) =>
      era.span ? { text: era.name, span: era.span } : [],
    );
    const era = span && /^(Geology(, Stratigraphic)?|Paleo\w+)$/.test(text) && assignOne(span, eras)?.period;
    if (!era) return [placed(text, place)];
    const dated = withEach(partsOf(text === "Geology" ? "Geology, Stratigraphic" : text), [era]);
    return place ? [...dated, placed(text.replace(", Stratigraphic", ""), place)] : dated;
  }

  /** With the periods that are established under the heading, or that float freely after it. */
  private dated(parts: Parts, period: Period | null): Parts[] {
    const { vocabulary, gazetteer } = this;
    const main = parts[0]?.text ?? "";
    const periods = [
      ...vocabulary.periodsUnder(joined(parts)),
      ...vocabulary.periodsUnder(main),
      ...floatingPeriods(this.mainOf(main), vocabulary),
      ...((isNationalLiterature(main, gazetteer) && vocabulary.lists.get("literature")) || []),
    ];
    return withEach(parts, choosePeriods(period?.span, periods));
  }

  /** With a period that is established straight after the heading, or else one that follows History. */
  private historical(parts: Parts, period: Period | null): Parts[] {
    const { vocabulary } = this;
    const span = period?.span;
    if (!span) return [parts];
    const [main, ...rest] = parts;
    const { topic } = this.mainOf(main?.text ?? "");
    const isArt = !!topic?.within.includes("Visual arts");
    const unplaced = vocabulary.periodsUnder(joined(parts.filter(({ code }) => code !== "z")));
    // The year of an event comes before its place: Depressions--1929--United States.
    const event = unplaced.find((each) => /^\d+$/.test(each.text) && sameEnds(each.span, span));
    if (main && event) return [[main, ...subfieldsOf("y", event.text), ...rest]];
    // In some arts a place may come between: Illustration of books--France--19th century.
    const direct = isArt && topic?.pattern === "located" ? unplaced : vocabulary.periodsUnder(joined(parts));
    // A heading with periods of its own, such as Economic history, takes no History beside them.
    const centuries = vocabulary.lists.get("history") ?? [];
    const floating = WRITERS.test(main?.text ?? "") ? centuries : [];
    const own = namedAmong(period, direct) ?? choosePeriods(span, [...erasAmong(direct, span), ...floating]);
    if (own.length > 0) return withEach(parts, own);
    const takesCenturies = rest.length > 0 && vocabulary.dated.has(headingKey(rest.at(-1)?.text ?? ""));
    const stem = takesCenturies ? parts : [...parts, ...subfieldsOf("x", "History")];
    const established = vocabulary.periodsUnder(joined(stem));
    // The arts of East Asia go by dynasties, even where a century would be narrower.
    const dynasties = isArt ? established.filter(({ text }) => /dynast|period/.test(text)) : [];
    const dynasty = assignOne(span, dynasties)?.period;
    const chosen =
      namedAmong(period, established) ?? (dynasty ? [dynasty] : historyPeriods(span, established, centuries));
    return chosen.length > 0 ? withEach(stem, chosen) : [parts];
  }

  /** A literature or a musical genre. */
  private ofGenre(text: string, { place, period }: Facets): Parts[] {
    const era = this.eraOf(period, text);
    const where = place && !isHomeOf(text, place.subdivisions, this.gazetteer) ? place : null;
    const own = choosePeriods(period?.span, this.vocabulary.periodsUnder(text)).length > 0;
    const main = era && (era === "Renaissance" || !own) ? `${text}, ${era}` : text;
    // Without "History and criticism", the heading means the works themselves, not works about them.
    const criticism = place || period ? subfieldsOf("x", "History and criticism") : [];
    return this.dated(placed(main, where), period).map((parts) => [...parts, ...criticism]);
  }

  /** The place goes after the last part that can take one. */
  private placedPair(text: string, place: LcshPlace | null): Parts {
    const parts = partsOf(text);
    const before = parts.length > 1 && this.followsPlace(parts.at(-1)?.text ?? "");
    return parts.toSpliced(before ? -1 : parts.length, 0, ...placeSubfields(place));
  }

  private followsPlace(subdivision: string): boolean {
    const { afterPlace, forms } = this.vocabulary;
    return afterPlace.has(headingKey(subdivision)) || forms.has(headingKey(subdivision));
  }

  /** A topic whose heading has a subdivision: `Painting--Technique`, `Women--Employment`. */
  private ofPair(text: string, facets: Facets): Parts[] {
    const { vocabulary } = this;
    const at = text.lastIndexOf("--");
    const [main, subdivision] = [text.slice(0, at), text.slice(at + 2)];
    if (/\d/.test(text)) return [placed(text, facets.place)];
    const pattern = vocabulary.lexicon.read("topic", main)?.pattern ?? "located";
    const last = vocabulary.forms.has(headingKey(subdivision)) || ["fine", "music"].includes(pattern);
    if (!last || !this.followsPlace(subdivision))
      return this.historical(this.placedPair(text, facets.place), facets.period);
    return this.write(main, pattern, facets).map((parts) => [...parts, ...subfieldsOf(null, subdivision)]);
  }

  /** A heading that was given with its adjective: `Painting, Dutch`. */
  private ofInverted(text: string, { place, period }: Facets): Parts[] {
    const { gazetteer } = this;
    const { topic, era, nationality } = this.mainOf(text);
    const said =
      place &&
      (isHomeOf(text, place.subdivisions, gazetteer) ||
        (era?.name === "Medieval" && place.heading === "Europe"));
    const parts = placed(text, said ? null : place);
    // An adjective of period or style has dated the heading already, so no History follows it.
    const ofPeriod = era || (!nationality && this.namesPeriod(text));
    const direct = topic?.pattern === "fine" || topic?.pattern === "literature" || ofPeriod;
    return direct ? this.dated(parts, period) : this.historical(parts, period);
  }

  /** Of the adjectives after a topic, we list only those of nation, period and style. */
  private namesPeriod(text: string): boolean {
    const adjective = text.slice(text.lastIndexOf(", ") + 2);
    return this.vocabulary.isEstablished(text) && !this.vocabulary.cultures.has(headingKey(adjective));
  }

  private ofPlain(text: string, pattern: string, facets: Facets): Parts[] {
    const { vocabulary } = this;
    const { place, period, style } = facets;
    const styled = style?.pattern === "adjective" ? style.written[0] : undefined;
    const adjective = [styled, period?.named?.adjective].find(
      (word) => word && vocabulary.isEstablished(`${text}, ${word}`),
    );
    if (adjective)
      return this.ofInverted(`${text}, ${adjective}`, {
        ...facets,
        period: adjective === styled ? period : null,
      });
    const wider = styled && this.widerWith(text, styled);
    if (wider)
      return [
        ...this.ofPlain(text, pattern, { ...facets, style: null }),
        placed(`${wider}, ${styled}`, place),
      ];
    const national = place && this.national(text, pattern, place);
    // A place straight after a fine art is where the works are kept, so a wider art must give their origin.
    if (place && !national && pattern === "fine")
      return [
        ...this.ofPlain(text, pattern, { ...facets, place: null }),
        ...this.widerNational(text, place, facets),
      ];
    const parts = national ?? placed(text, place);
    const ownEra = /, (Ancient|Medieval|Modern)$/.test(text);
    const dated = pattern === "fine" || ownEra ? this.dated(parts, period) : this.historical(parts, period);
    const era = this.eraOf(period, text);
    if (era && this.prefers(era, dated, pattern, facets))
      return this.ofInverted(`${text}, ${era}`, {
        ...facets,
        period: era === "Modern" || !place ? period : null,
      });
    // With no period to give, History still says that the work is about the past.
    const undated = period && dated.every((each) => each.every(({ code }) => code !== "y"));
    const historical = undated && pattern !== "fine" && !national && !ownEra && !/history/i.test(text);
    return historical ? [[...parts, ...subfieldsOf("x", "History")]] : dated;
  }

  /** Whether the heading with the era's adjective is better than the one with subdivisions. */
  private prefers(era: string, dated: Parts[], pattern: string, { place, period }: Facets): boolean {
    const named = periodKey(period?.name ?? "") === era.toLowerCase();
    if (era === "Renaissance") return true;
    // Philosophy, Ancient--Greece, since only Greek art is ancient unless it says otherwise.
    const suits = !place || this.suits(era, place) || (era === "Ancient" && dated[0]?.[1]?.code === "z");
    if (era !== "Modern") return !isDated(dated) && suits;
    if (place) return false;
    if (!isDated(dated)) return named || pattern === "fine";
    // Aesthetics, Modern--20th century, and not Aesthetics--History--20th century.
    const modern = partsOf(`${dated[0]?.[0]?.text}, Modern`);
    return dated[0]?.[1]?.text === "History" && isDated(this.dated(modern, period));
  }

  /** The heading with the adjective of the place, if LCSH gives the place that way. */
  private national(text: string, pattern: string, given: LcshPlace): Parts | null {
    const { vocabulary, gazetteer } = this;
    // Ancient Greece has the adjective of Greece.
    const modern =
      given.isExact && !given.known?.adjectives[0] && /^Ancient (.+)/.exec(given.known?.name ?? "")?.[1];
    const place = modern && gazetteer.named(modern) ? lcshPlaceOf(modern, gazetteer) : given;
    const nearest = nationalityOf(place, vocabulary, gazetteer);
    if (pattern !== "fine" && !vocabulary.takesNationality(text)) return null;
    // Outside the arts, a part of a country is a subdivision: Cooking--France--Provence.
    const candidates =
      pattern === "fine" && nearest
        ? gazetteer.outwards(nearest)
        : [place.isExact ? place.known : undefined, pattern === "decorative" ? nearest : undefined];
    const nation = candidates.find(
      (each) => each && vocabulary.isEstablished(`${text}, ${each.adjectives[0]}`),
    );
    if (!nation) return null;
    return placed(`${text}, ${nation.adjectives[0]}`, nation === place.known && place.isExact ? null : place);
  }

  /** The headings of the arts that contain this one, nearest first. */
  private widerArts(text: string): string[] {
    const { lexicon } = this.vocabulary;
    const names = lexicon.read("topic", text)?.within ?? [];
    const headings = names.flatMap(
      (name) => lexicon.write({ name, within: [], close: false })?.written[0] ?? [],
    );
    return names.includes("Visual arts") ? headings : [];
  }

  private widerWith(text: string, adjective: string): string | undefined {
    return this.widerArts(text).find((art) => this.vocabulary.isEstablished(`${art}, ${adjective}`));
  }

  private widerNational(text: string, place: LcshPlace, facets: Facets): Parts[] {
    const wider = this.widerArts(text).find(
      (art) =>
        this.vocabulary.lexicon.read("topic", art)?.pattern === "fine" && this.national(art, "fine", place),
    );
    return wider ? this.ofPlain(wider, "fine", facets) : [];
  }

  private eraOf(period: Period | null, heading: string): string | undefined {
    if (!period) return undefined;
    const fits = (name: string): boolean => {
      const era = this.vocabulary.qualifiers.get(name.toLowerCase())?.span;
      if (periodKey(period.name ?? "") === name.toLowerCase()) return true;
      // Literature, Modern--15th and 16th centuries begins before the modern period does.
      if (
        period.span &&
        name === "Modern" &&
        assignOne(period.span, this.vocabulary.periodsUnder(`${heading}, Modern`))
      )
        return true;
      // The Renaissance is a movement, so it is used only when named, and never for its years alone.
      return name !== "Renaissance" && !!period.span && !!era && !!assignOne(period.span, [{ span: era }]);
    };
    const established = (): string[] =>
      ERAS.filter((name) => this.vocabulary.isEstablished(`${heading}, ${name}`));
    return this.recentEras.get(heading, established).find(fits);
  }

  /** The medieval period is Europe's, and Egyptian, Greek and Roman art are ancient already. */
  private suits(era: string, { known }: LcshPlace): boolean {
    const name = known?.name ?? "";
    return era === "Ancient" || era === "Prehistoric"
      ? !name.startsWith("Ancient") && !ANCIENT_UNLESS_DATED.includes(name)
      : this.gazetteer.contains("Europe", name);
  }
}
