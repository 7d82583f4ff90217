// The places that all the systems share: their names, their adjectives, and what lies within what.
import { append, remember } from "../collections.ts";
import { RecentCache } from "../recent-cache.ts";
import { fold } from "../text/fold.ts";
import { isAreaCode, paddedAreaCode } from "./area-code.ts";

export interface Place {
  name: string;
  /** The name of the place that contains this one. */
  within: string | null;
  /** Its MARC geographic area code is kept among these, and is never shown as a name. */
  otherNames: string[];
  /** The first is the one that LCSH uses: `Art, French`. */
  adjectives: string[];
  /** The LCSH heading, where it differs from the name. */
  lcsh: string | null;
}

const keys = new RecentCache<string>();
const keyOf = (name: string): string =>
  fold(name).replace(/^the /, "").replaceAll(" and ", " ").replaceAll(" ", "");

export function placeKey(name: string): string {
  return keys.get(name, keyOf);
}

export const headingOf = (place: Place): string => place.lcsh ?? place.name;

/** What a heading becomes after its country: `Bath` for `Bath (England)`, `Oaxaca (State)` for `Oaxaca (Mexico : State)`. */
function shortFormsOf(place: Place): string[] {
  const [, name, qualifier, kind] = /^(.+?) \(([^():]+?)(?: : (.+))?\)$/.exec(headingOf(place)) ?? [];
  // The kind tells Puebla (State) from the city of Puebla, so it cannot be left off.
  if (kind) return [`${name} (${kind})`];
  return name ? [name, `${name} (${qualifier?.split(", ")[0]})`] : [];
}

/** So that a list which is cut short loses towns, and not countries. */
function codedFirst(places: readonly Place[]): Place[] {
  const isCoded = ({ otherNames }: Place): boolean => otherNames.some(isAreaCode);
  return [...places.filter(isCoded), ...places.filter((place) => !isCoded(place))];
}

/** What one text can mean. */
interface Meanings {
  all: readonly Place[];
  byName: readonly Place[];
  asHeading: Place | undefined;
  byAdjective: Place | undefined;
}

const NO_MEANINGS: Meanings = { all: [], byName: [], asHeading: undefined, byAdjective: undefined };

/** Places by any of their names. Each system's classes point into it by name. */
export class Gazetteer {
  private readonly byName = new Map<string, Place>();
  private readonly byKey = new Map<string, Place[]>();
  private readonly byContainer = new Map<string | null, Place[]>();
  private readonly byCode = new Map<string, Place>();
  private readonly chains = new Map<Place, readonly Place[]>();
  private readonly recent = new RecentCache<Meanings>();
  private byShortForm: Map<string, Place[]> | undefined;

  /** Countries and the other places that MARC codes come first. */
  readonly places: readonly Place[];

  constructor(places: readonly Place[]) {
    this.places = codedFirst(places);
    for (const place of places) {
      this.byName.set(place.name, place);
      append(this.byContainer, place.within, place);
      append(this.byKey, keyOf(place.name), place);
    }
    for (const place of places) {
      for (const name of [...place.otherNames, ...place.adjectives, headingOf(place)]) {
        if (isAreaCode(name)) this.byCode.set(name, this.byCode.get(name) ?? place);
        else if (name !== place.name) {
          const key = keyOf(name);
          if (!this.byKey.get(key)?.includes(place)) append(this.byKey, key, place);
        }
      }
    }
  }

  named(name: string): Place | undefined {
    return this.byName.get(name);
  }

  /**
   * Every place that the text can mean, the usual one first. It is a name, an adjective, a MARC area code,
   * or a name with the place around it, as in `Paris, Texas`.
   */
  find(text: string): readonly Place[] {
    const coded = this.findByCode(text);
    if (coded) return [coded];
    const places = this.meaningsOf(text).all;
    return places.length > 0 ? places : this.findQualified(text);
  }

  findByCode(text: string): Place | undefined {
    const code = paddedAreaCode(text);
    return code ? this.byCode.get(code) : undefined;
  }

  /** The MARC area code of the place, or of the nearest around it that has one. */
  areaCodeOf(place: Place): string | undefined {
    return this.outwards(place)
      .flatMap(({ otherNames }) => otherNames)
      .find(isAreaCode);
  }

  /** The place of this name inside another, as in `Alabama--Birmingham` or `France--Tours`. */
  findWithin(text: string, container: string): Place | undefined {
    if (!this.byShortForm) {
      this.byShortForm = new Map();
      for (const place of this.places)
        for (const form of shortFormsOf(place)) append(this.byShortForm, placeKey(form), place);
    }
    const short = this.byShortForm.get(placeKey(text)) ?? [];
    return [...short, ...this.findByName(text)].find(
      ({ name }) => name !== container && this.contains(container, name),
    );
  }

  /**
   * The narrowest place that we know in a heading's parentheses: `Paris, France`, `Italy : Province`.
   * LC shortens the states there, so `Georgia` is the republic.
   */
  findQualifier(qualifier: string): Place | undefined {
    if (qualifier === "") return this.findHeading("");
    const [widest = "", ...inner] = qualifier.replace(/ :.*/, "").split(", ").reverse();
    const isShortened = ({ otherNames }: Place): boolean => otherNames.some((name) => name.endsWith("."));
    const usual = this.findHeading(widest);
    const namesake =
      usual && isShortened(usual)
        ? this.findByName(widest).find((each) => each.name.startsWith(`${widest} (`) && !isShortened(each))
        : undefined;
    return inner.reduce(
      (outer, name) => (outer && this.findWithin(name, outer.name)) ?? outer,
      namesake ?? usual,
    );
  }

  /** Those that have it as a name, not as an adjective. */
  findByName(text: string): readonly Place[] {
    return this.meaningsOf(text).byName;
  }

  /** The place that the text means in LCSH, where `Georgia` is the state and `Rome` the empire. */
  findHeading(text: string): Place | undefined {
    return this.meaningsOf(text).asHeading;
  }

  findByAdjective(text: string): Place | undefined {
    return this.meaningsOf(text).byAdjective;
  }

  /** The place, then each that contains it, outwards. */
  outwards(place: Place): readonly Place[] {
    return remember(this.chains, place, () => {
      const chain: Place[] = [];
      let next: Place | undefined = place;
      while (next && !chain.includes(next)) {
        chain.push(next);
        next = this.byName.get(next.within ?? "");
      }
      return chain;
    });
  }

  /** Whether the second is the first, or lies within it. */
  contains(outer: string, inner: string): boolean {
    const place = this.named(inner);
    return outer === inner || (!!place && this.outwards(place).some(({ name }) => name === outer));
  }

  /** Every place inside this one, at any depth. */
  inside(place: Place): Place[] {
    // Each place has one container, so a cycle can only lead back to the place that it started from.
    const partsOf = ({ name }: Place): Place[] =>
      (this.byContainer.get(name) ?? [])
        .filter((part) => part.name !== place.name)
        .flatMap((part) => [part, ...partsOf(part)]);
    return codedFirst(partsOf(place));
  }

  private meaningsOf(text: string): Meanings {
    return this.recent.get(text, this.lookUp);
  }

  private readonly lookUp = (text: string): Meanings => {
    const key = keyOf(text);
    const all = this.byKey.get(key);
    if (!all) return NO_MEANINGS;
    const isIt = (name: string | null): boolean => name !== null && (name === text || placeKey(name) === key);
    const byName = all.filter((place) => isIt(place.name) || isIt(place.lcsh) || place.otherNames.some(isIt));
    // `Man.` is Manitoba, but `Man` is no place.
    const headed = byName.filter(({ otherNames }) => !otherNames.includes(`${text}.`) || text.includes("."));
    return {
      all,
      byName,
      asHeading: headed.find((place) => isIt(headingOf(place))) ?? headed[0],
      byAdjective: all.find((place) => place.adjectives.some(isIt)),
    };
  };

  private findQualified(text: string): Place[] {
    const [name = "", ...around] = text.split(/[(),]/).filter((part) => part.trim());
    const containers = around[0] ? this.findByName(around[0].trim()) : [];
    const places = containers.flatMap((container) => this.findWithin(name.trim(), container.name) ?? []);
    return [...new Set(places)];
  }
}
