import { append, remember } from "../../core/collections.ts";
import {
  type AddInstruction,
  type Concept,
  type Facet,
  prefLabel,
  type Schedule,
} from "../../core/concept.ts";
import { Lexicon, type LexiconEntry } from "../../core/lexicon.ts";
import type { Gazetteer } from "../../core/place/gazetteer.ts";
import { isKindOf, type Term } from "../../core/subject.ts";
import { fold } from "../../core/text/fold.ts";
import type { NamedPeriods } from "../../core/time/names/named-periods.ts";
import { periodName } from "../../core/time/period.ts";
import type { ListedTopic } from "../stated.ts";
import { nearest } from "./near.ts";
import { wordingsOf } from "./wordings.ts";
import { keyOfWord, keyOfWords, keysOf, type Word, wordsOf } from "./words.ts";

/** What some words can mean. `label` is how we name it, and is read as the same thing again. */
export type Meaning =
  | {
      facet: "TOPIC" | "STYLE" | "FORM";
      label: string;
      term: Term;
      listed?: ListedTopic;
      secondary?: boolean;
      /** Topics that follow it in citation order, such as the form after an instrument. */
      further?: Term[];
    }
  | { facet: "PLACE"; label: string; adjective: boolean }
  | { facet: "PERIOD"; label: string; dated?: boolean; general?: boolean; third?: string }
  | { facet: "PERSON"; label: string; term?: Term; place?: string };

// The patterns of headings that take their periods directly.
const WITHOUT_HISTORY = ["literature", "genre", "music"];
const KINDS_OF_PERIOD = ["period", "era", "dynasty"];
const MOST_NEAR = 5;
const FACETS = { topic: "TOPIC", style: "STYLE", form: "FORM" } as const;
// Broad periods that no place owns, by the name that `period` reads.
const ERAS = {
  Prehistoric: ["prehistoric", "prehistory"],
  Ancient: ["ancient", "antiquity", "ancient world"],
  Medieval: ["medieval", "Middle Ages"],
  Modern: ["modern"],
};

/** Every name that the schedules know, by the key of its words. Of several meanings, the likeliest is first. */
export class PhraseIndex {
  /** The keys of single words, for mending a typo. */
  readonly words = new Set<string>();
  private readonly byKey = new Map<string, Meaning[]>();
  /** For each key, the names of topics as they are written. */
  private readonly spellings = new Map<string, { label: string; text: string }[]>();
  private readonly wordKeys = new Map<string, string>();
  private readonly keyOfWord = (word: string): string =>
    this.wordKeys.get(word) ?? remember(this.wordKeys, word, () => keyOfWord(word));
  private readonly starts = new Set<string>();
  private readonly eras: AddInstruction["terms"][];
  private readonly terms = new Map<string, Term>();

  constructor(schedules: readonly Schedule[], gazetteer: Gazetteer, periods: NamedPeriods) {
    const instructions = schedules.flatMap((schedule) => schedule.instructions);
    const headings = new Lexicon(schedules.find(({ scheme }) => scheme.id === "lcsh")?.instructions ?? []);
    this.addTerms(new Lexicon(instructions).entries, headings.entries);
    this.addPlaces(gazetteer);
    this.addPeriods(periods);
    this.addPeople(instructions);
    this.eras = instructions.map(({ terms }) => terms).filter(({ era }) => era);
    this.addWords(instructions);
    for (const { concepts } of schedules) this.addClasses(concepts);
    this.wordKeys.clear();
  }

  meaningsOf(key: string): readonly Meaning[] {
    return this.byKey.get(key) ?? [];
  }

  /** Of the topics among them, only those with the same last word if any has it: `art` is not `arts`. */
  meaningsAsTyped(key: string, last: Word): readonly Meaning[] {
    const all = this.meaningsOf(key);
    const endsAlike = (text: string): boolean => fold(wordsOf(text).at(-1)?.text ?? "") === fold(last.text);
    const isSame = ({ facet, label }: Meaning): boolean =>
      facet === "TOPIC" &&
      !!this.spellings.get(key)?.some((each) => each.label === label && endsAlike(each.text));
    return all.length > 1 && all.some(isSame)
      ? all.filter((each) => each.facet !== "TOPIC" || isSame(each))
      : all;
  }

  /** Whether a longer name begins with these words. */
  continues(key: string): boolean {
    return this.starts.has(key);
  }

  /** The names that are most like the text, for a refusal to offer. */
  near(text: string, ...facets: Meaning["facet"][]): string[] {
    const meanings = nearest(keyOfWords(wordsOf(text)), this.byKey.keys()).flatMap((key) =>
      this.meaningsOf(key),
    );
    const labels = meanings
      .filter(({ facet }) => facets.length === 0 || facets.includes(facet))
      .map(({ label }) => label);
    return [...new Set(labels)].filter((label) => label !== text).slice(0, MOST_NEAR);
  }

  /** The names that begin with the text, the shortest first. Failing those, the nearest in spelling. */
  complete(text: string, facet: Facet | null, most: number): Pick<Meaning, "facet" | "label">[] {
    const words = wordsOf(text);
    // A part of a word has no singular or spelling of its own.
    const starts = [keyOfWords(words), words.map((word) => fold(word.text)).join(" ")].filter(Boolean);
    const wanted = (key: string): Meaning[] =>
      this.meaningsOf(key).filter((each) => !facet || each.facet === facet);
    const keys = [...this.byKey.keys()].filter((key) => starts.some((start) => key.startsWith(start)));
    const begun = keys.sort((a, b) => a.length - b.length).flatMap(wanted);
    const found = begun.length > 0 ? begun : nearest(starts[0] ?? "", this.byKey.keys()).flatMap(wanted);
    const distinct = new Map(found.map(({ facet, label }) => [`${facet} ${label}`, { facet, label }]));
    return [...distinct.values()].slice(0, most);
  }

  /** The years of a period in one field, where they are not its general ones. */
  datesIn(topic: Term | undefined, period: string): string | undefined {
    return this.eras.find((each) => each.era?.split("; ").includes(period) && isKindOf(topic, each.in ?? ""))
      ?.dates;
  }

  term(name: string): Term | undefined {
    return this.terms.get(name);
  }

  private keysOf(text: string): string[] {
    return keysOf(text, this.keyOfWord);
  }

  private keyOf(text: string): string {
    return this.keysOf(text).join(" ");
  }

  private add(text: string, meaning: Meaning, keys = this.keysOf(text)): void {
    const key = keys.join(" ");
    const known = this.byKey.get(key);
    if (meaning.facet === "TOPIC") append(this.spellings, key, { label: meaning.label, text });
    if (!key || known?.some(({ facet, label }) => facet === meaning.facet && label === meaning.label)) return;
    if (known) known.push(meaning);
    else this.byKey.set(key, [meaning]);
    let end = -1;
    for (const word of keys) {
      this.words.add(word);
      if (end >= 0) this.starts.add(key.slice(0, end));
      end += word.length + 1;
    }
  }

  private addTerms(entries: readonly LexiconEntry[], headings: readonly LexiconEntry[]): void {
    const meaningOf = ({
      name,
      within,
      kind,
    }: LexiconEntry): Meaning & { term: Term; facet: "TOPIC" | "STYLE" | "FORM" } => {
      const term = this.terms.get(name) ?? { name, within, close: false };
      this.terms.set(name, term);
      return { facet: FACETS[kind as keyof typeof FACETS] ?? "TOPIC", label: name, term };
    };
    const firsts = entries.filter((entry) => !this.terms.has(entry.name) && meaningOf(entry));
    for (const entry of firsts) this.add(entry.name, meaningOf(entry));
    for (const entry of entries) for (const name of entry.otherNames ?? []) this.add(name, meaningOf(entry));
    const qualified = (heading: string): boolean => heading.endsWith(")");
    for (const late of [false, true])
      for (const entry of headings)
        for (const heading of entry.written.filter((each) => qualified(each) === late))
          for (const wording of wordingsOf(heading))
            this.add(wording, { ...meaningOf(entry), secondary: true });
    // A kind is a heading of its own, narrower than its topic.
    for (const { name, within, pattern, kinds = [] } of headings)
      for (const text of kinds.filter((kind) => !kind.includes("*")))
        for (const label of wordingsOf(text)) {
          const term = { name: label, within: [name, ...within], close: false };
          const listed = {
            scheme: "lcsh",
            text,
            pattern: WITHOUT_HISTORY.includes(pattern) ? pattern : undefined,
          };
          this.addIfNew(label, { facet: "TOPIC", label, term, listed });
        }
  }

  private addIfNew(text: string, meaning: Meaning): void {
    const keys = this.keysOf(text);
    if (!this.byKey.has(keys.join(" "))) this.add(text, meaning, keys);
  }

  /** Other words for a name, and the adjectives of peoples and religions, which no system writes by rule. */
  private addWords(instructions: readonly AddInstruction[]): void {
    for (const { terms } of instructions) {
      const meaning = terms.means && this.meaningsOf(this.keyOf(terms.means))[0];
      if (meaning && terms.word) {
        const key = this.keyOf(terms.word);
        this.byKey.set(key, [meaning, ...this.meaningsOf(key)]);
      }
      for (const label of terms.culture?.split("; ") ?? []) {
        // Mayan is Maya.
        for (const each of label.endsWith("an") ? this.meaningsOf(this.keyOf(label.slice(0, -1))) : [])
          if (each.facet === "PERIOD" || each.facet === "TOPIC") this.add(label, each);
        this.addIfNew(label, { facet: "STYLE", label, term: { name: label, within: [], close: false } });
      }
    }
  }

  private addPlaces(gazetteer: Gazetteer): void {
    const { places } = gazetteer;
    for (const { name } of places) this.add(name, { facet: "PLACE", label: name, adjective: false });
    for (const { name: label, otherNames, adjectives, lcsh } of places) {
      for (const text of adjectives) this.add(text, { facet: "PLACE", label, adjective: true });
      // Abbreviations and codes, such as Man. and Ind., are also words.
      // The gazetteer knows which of several places a name usually means.
      for (const text of [...otherNames, lcsh ?? label].filter((each) => !/\p{Ll}\.$|^\p{Ll}/u.test(each)))
        for (const { name } of gazetteer.findByName(text))
          this.add(text, { facet: "PLACE", label: name, adjective: false });
    }
  }

  private addPeriods(periods: NamedPeriods): void {
    for (const [label, names] of Object.entries(ERAS))
      for (const name of names) this.add(name, { facet: "PERIOD", label, general: true });
    for (const { names, adjective } of periods.all) {
      for (const label of names) {
        const short = periodName(label);
        const meaning: Meaning = { facet: "PERIOD", label };
        this.add(label, meaning);
        if (periods.called(short).length === 0) continue;
        const keys = this.keysOf(short);
        this.add(short, meaning, keys);
        for (const kind of KINDS_OF_PERIOD) this.add(short, meaning, keys.concat(kind));
      }
      if (adjective && names[0]) this.add(adjective, { facet: "PERIOD", label: names[0] });
    }
  }

  private addPeople(instructions: readonly AddInstruction[]): void {
    for (const { terms } of instructions) {
      for (const label of terms.people?.split("; ") ?? []) {
        const [surname = "", forenames] = label.split(", ");
        const whole = forenames ? `${forenames} ${surname}` : surname;
        const meaning: Meaning = {
          facet: "PERSON",
          label,
          term: this.terms.get(terms.topic ?? ""),
          place: terms.place,
        };
        const particle = / (van|de|da|del|von)$/.exec(forenames ?? "")?.[1];
        for (const text of [whole, label, surname, ...(particle ? [`${particle} ${surname}`] : [])])
          this.add(text, meaning);
      }
    }
  }

  /** Those that a library has imported or added, and those of our Dewey classes whose labels no topic has. */
  private addClasses(concepts: readonly Concept[]): void {
    for (const concept of concepts) {
      const {
        scheme,
        notations: [text],
        citation,
      } = concept;
      if (!text || concept.facet !== "TOPIC" || concept.deprecated || concept.table) continue;
      const label = prefLabel(concept);
      const term = { name: label, within: [], close: false };
      const meaning: Meaning = { facet: "TOPIC", label, term, listed: { scheme, text } };
      if (!citation) for (const each of concept.labels) this.add(each.text, meaning);
      else if (scheme === "ddc" && !concept.tags.includes("withdrawn")) this.addIfNew(label, meaning);
    }
  }
}
