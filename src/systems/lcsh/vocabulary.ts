import { append, compareText, remember } from "../../core/collections.ts";
import { type Concept, prefLabel, type Schedule } from "../../core/concept.ts";
import { Lexicon } from "../../core/lexicon.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import { readPeriodText } from "../../core/time/dates/period-text.ts";
import { periodName } from "../../core/time/period.ts";
import { type Span, span } from "../../core/time/span.ts";
import { datesIn } from "./read/dates.ts";

/** A word or heading that expresses a period without stating dates. */
export interface PeriodTerm {
  name: string;
  span: Span | null;
  style: boolean;
  rule: string;
}

function geologicalSpan(from: string | undefined, to: string | undefined): Span | null {
  // "Before the present" counts from 1950, which matters only for the Holocene.
  const year = (millions: number): number => (millions < 1 ? 1950 : 1) - Math.round(millions * 1e6);
  return from && to ? span(year(Number(from)), to === "0" ? null : year(Number(to)), true) : null;
}

/** Headings are compared without regard to case, but with their punctuation. */
export function headingKey(text: string): string {
  return text.toLowerCase();
}

/** A chronological subdivision. */
export interface PeriodSubdivision {
  text: string;
  span: Span;
}

/**
 * A key on which LC's names for periods meet ours: Paleolithic is Palaeolithic, and Middle Ages is medieval.
 */
export function periodKey(heading: string): string {
  const name = periodName(heading);
  return name === "middle ages" ? "medieval" : name.startsWith("paleo") ? `palaeo${name.slice(5)}` : name;
}

function subdivisionOf(text: string): PeriodSubdivision[] {
  const years = datesIn(text)?.span;
  return years ? [{ text, span: years }] : [];
}

/** What established.rules.txt says of one heading. The lists are split only when they are used. */
interface EstablishedForms {
  adjectives?: string;
  subdivisions?: string;
  whole?: string;
  origin?: string;
}

const labelOf = (concept: Concept): string => prefLabel(concept).normalize("NFC");

const hasItem = (list: string | undefined, item: string): boolean =>
  !!list && headingKey(`; ${list}; `).includes(`; ${item}; `);

/** The headings that we hold, and the lists of words that the reader needs. */
export class Vocabulary {
  readonly concepts: readonly Concept[];
  /** The headings and subdivisions that are periods, by key. */
  readonly periodConcepts: readonly Concept[];
  /** Adjectives that date a heading, as in `Art, Medieval`. */
  readonly qualifiers = new Map<string, PeriodTerm>();
  /** Headings whose subject belongs to one period by its nature. */
  readonly inherent = new Map<string, PeriodTerm>();
  /** Headings that belong to one century, and that century. They say no more of their dates. */
  readonly confined = new Map<string, string>();
  readonly geological = new Map<string, PeriodTerm>();
  readonly forms = new Set<string>();
  /** Topical subdivisions: those that take the free-floating centuries, those that take no period, and others. */
  readonly dated = new Set<string>();
  readonly undated = new Set<string>();
  readonly floating = new Set<string>();
  /** Adjectives of peoples and religions, which limit a topic without changing it. */
  readonly cultures = new Set<string>();
  /** The civilizations that date remains to antiquity, as in `Antiquities, Roman`. */
  readonly ancient = new Set<string>();
  /** Subdivisions that can take a work into another discipline. */
  readonly aspects = new Set<string>();
  /** Subdivisions that take no place after them, so that it goes before: `Education--France--Finance`. */
  readonly afterPlace = new Set<string>();
  /** The heading that stands for a subdivision of places when there is no place: `Economic history`. */
  readonly standingAlone = new Map<string, string>();
  /** The free-floating periods, by the name of their list. */
  readonly lists = new Map<string, PeriodSubdivision[]>();
  /**
   * Places whose subdivisions in `under` are entered under the name in `use`, as England's history is under
   * Great Britain. With `dates`, that holds only for those years.
   */
  readonly enteredUnder: {
    place: string;
    use: string;
    under: string[];
    until: number;
    dates: Span | null;
  }[] = [];
  readonly lexicon: Lexicon;
  /** The general headings for periods. */
  readonly generalPeriods: { text: string; name: string; span: Span | null }[] = [];
  private readonly formerWords: [former: string, current: string][] = [];
  private readonly subdivided = new Map<string, string[]>();
  private readonly formsOf = new Map<string, EstablishedForms>();
  private readonly periods = new Map<string, PeriodSubdivision[]>();
  private readonly recent = new RecentCache<boolean>();
  private readonly byLabel = new Map<string, Concept>();

  constructor({ concepts, instructions }: Pick<Schedule, "concepts" | "instructions">) {
    this.lexicon = new Lexicon(instructions);
    const dated: Concept[] = [];
    this.concepts = concepts.filter((concept) => !concept.deprecated);
    this.concepts.forEach((concept) => {
      const key = headingKey(labelOf(concept));
      const other = this.byLabel.get(key);
      if (!other || concept.key < other.key) this.byLabel.set(key, concept);
      if (concept.facet === "PERIOD" || concept.tags.length > 0 || (key.includes("--") && /\d/.test(key)))
        dated.push(concept);
    });
    // Sorted, so that the order in which the store returns them changes no answer.
    dated.sort((a, b) => compareText(a.key, b.key));
    this.periodConcepts = dated.filter(({ facet }) => facet === "PERIOD");
    for (const concept of dated) {
      const label = labelOf(concept);
      const at = label.lastIndexOf("--");
      if (concept.tags.includes("general"))
        this.generalPeriods.push({ text: label, name: periodKey(label), span: concept.span });
      if (at > 0 && /\d/.test(label))
        append(this.subdivided, headingKey(label.slice(0, at)), label.slice(at + 2));
    }
    for (const { terms, explanation: rule } of instructions) {
      if (terms.write) continue;
      if (terms.established) {
        this.formsOf.set(headingKey(terms.established), terms);
        continue;
      }
      if (terms.confined)
        for (const text of terms.list?.split("; ") ?? []) this.confined.set(headingKey(text), terms.confined);
      if (terms.alone && terms.use) this.standingAlone.set(terms.alone, terms.use);
      const years = readPeriodText(terms.dates ?? "")?.span ?? null;
      for (const [name, eras] of [
        [terms.qualifier, this.qualifiers],
        [terms.inherent, this.inherent],
      ] as const) {
        if (name) eras.set(headingKey(name), { name, span: years, style: "style" in terms, rule });
      }
      for (const item of terms.geological?.split("; ") ?? []) {
        const [name = "", from, to] = item.split(/ |(?<=\d)-/);
        this.geological.set(headingKey(name), { name, span: geologicalSpan(from, to), style: false, rule });
      }
      const { form, dated, undated, floating } = terms;
      if (terms.former && terms.use) this.formerWords.push([terms.former, terms.use]);
      for (const [list, set] of [
        [form, this.forms],
        [dated, this.dated],
        [undated, this.undated],
        [floating, this.floating],
        [terms.culture, this.cultures],
        [terms.ancient, this.ancient],
        [terms.aspect, this.aspects],
        [terms.unplaced, this.afterPlace],
      ] as const)
        for (const text of list?.split("; ") ?? []) set.add(headingKey(text));
      if (terms.instead)
        this.enteredUnder.push({
          place: terms.instead,
          use: terms.use ?? "",
          under: terms.under?.split("; ") ?? [],
          until: Number(terms.until),
          dates: years,
        });
      if (terms.periods) this.lists.set(terms.periods, terms.list?.split("; ").flatMap(subdivisionOf) ?? []);
    }
  }

  /** A heading or subdivision of an older record, with the words that LC has since replaced. */
  currentForm(text: string): string {
    const [former, current] = this.formerWords.find(([words]) => text.startsWith(words)) ?? [];
    return former && /^s?($|[ ,])/.test(text.slice(former.length))
      ? current + text.slice(former.length)
      : text;
  }

  /** The periods that are established under a heading. */
  periodsUnder(heading: string): PeriodSubdivision[] {
    const key = headingKey(heading);
    const [recorded, listed] = [this.subdivided.get(key), this.formsOf.get(key)?.subdivisions];
    if (!recorded && !listed) return [];
    return remember(this.periods, key, () =>
      [...(recorded ?? []), ...(listed?.split("; ") ?? [])].flatMap(subdivisionOf),
    );
  }

  /** Whether we know a heading to be established, with or without its record. */
  isEstablished(text: string): boolean {
    return this.recent.get(text, this.findEstablished);
  }

  private readonly findEstablished = (text: string): boolean => {
    const key = headingKey(text);
    const [dashes, comma] = [key.lastIndexOf("--"), key.lastIndexOf(", ")];
    if (this.byLabel.has(key)) return true;
    if (dashes > 0)
      return hasItem(this.formsOf.get(key.slice(0, dashes))?.subdivisions, key.slice(dashes + 2));
    return comma > 0 && hasItem(this.formsOf.get(key.slice(0, comma))?.adjectives, key.slice(comma + 2));
  };

  /** We hold all of the heading's adjectives of nation, period and style, and the periods under each. */
  holdsWhole(heading: string): boolean {
    return this.formsOf.get(headingKey(heading))?.whole !== undefined;
  }

  /** An adjective of nation stands for the place, as in `Philosophy, French` but not `Investments, French`. */
  takesNationality(heading: string): boolean {
    return this.formsOf.get(headingKey(heading))?.origin !== undefined;
  }

  /** The record of a heading or of a subdivision. */
  established(text: string): Concept | null {
    return this.byLabel.get(headingKey(text)) ?? null;
  }
}
