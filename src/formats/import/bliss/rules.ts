// Writes the rules of a source file's add notes. docs/schedules.md explains their terms.
import type { AddInstruction } from "../../../core/concept.ts";
import { spaced } from "../../../systems/bliss/classmark.ts";
import { isWithin, type Letters, type Range, rangeText } from "./add-note.ts";
import { type Addition, isSilent, madeRanges, sourceRanges } from "./additions.ts";
import type { Retroactive } from "./retroactive.ts";

type Terms = AddInstruction["terms"];

/** What every class of an imported schedule opens. */
export const POSITION = "schedule";
const AFTER_PLACE = "after-place";
const PLACE_CAUTION =
  "Auxiliary Schedule 2 is not available, so the letters of the place are those of Class W. Check them against the schedule.";
const EXCEPTION_CAUTION = "The add note makes exceptions in words. Check that none of them applies.";

function selectorOf(ranges: readonly Range[], also = ""): string {
  return ranges.map(({ first, last }) => `${first}/${last}${also}`).join("; ");
}

/** The terms that say what is added. Class W has its Western and other places under different letters. */
function sourcesOf(letters: Letters): Terms[] {
  const { from, following } = letters;
  if (from !== "places") {
    const add = selectorOf(sourceRanges(letters), from === "classes" ? "" : " #TOPIC");
    return [{ add, following, opens: POSITION }];
  }
  return ["W9D/W9Z", "WAO/WAZ"].map((places) => {
    const start = places.slice(0, 2);
    const ranges = selectorOf(sourceRanges({ ...letters, following: start }), ` ${places} #PLACE`);
    return {
      add: `${ranges}; !#subculture; !#indigenous`,
      following: start,
      unmoved: "",
      caution: PLACE_CAUTION,
    };
  });
}

function explanationOf({ stem, note }: Addition, letters?: Letters): string {
  const to = {
    subclasses: "each class under ",
    "stem and subclasses": "the classes of ",
    stem: "",
    others: "",
  };
  const ranges = letters?.ranges.map(rangeText).join(", ");
  const added = !letters
    ? "the first three letters of a name"
    : letters.from === "classes"
      ? `the characters ${ranges} that follow ${spaced(letters.following)}`
      : `the characters ${ranges} from ${letters.from === "places" ? "Auxiliary Schedule 2" : "the whole classification"}`;
  return `Add to ${to[note.to]}${spaced(stem)} ${added} (BC2 Class ${stem.charAt(0)}).`;
}

class Rules {
  readonly instructions: AddInstruction[] = [];
  /** The notes that other rules lead into, and which so need a position of their own. */
  private readonly entered = new Set<Addition>();

  constructor(
    private readonly additions: readonly Addition[],
    parts: readonly Retroactive[],
  ) {
    for (const addition of additions) {
      const { hosts, indicator, stem } = addition;
      if (hosts.length > 0) this.follow(addition, { indicator, host: hosts.join("; "), to: POSITION }, true);
      else this.enter(addition, { indicator: stem, to: "start" });
    }
    for (const part of parts) this.addRetroactive(part);
    // A Set's iterator also visits what is added during the loop.
    for (const addition of this.entered)
      this.follow(addition, { indicator: "", to: this.positionOf(addition) }, addition.hosts.length === 0);
  }

  private positionOf(addition: Addition): string {
    return `note-${addition.own.key}-${this.additions.filter(({ own }) => own === addition.own).indexOf(addition)}`;
  }

  private add(terms: Terms, explanation: string, printed = false): void {
    this.instructions.push({ terms, explanation, provenance: printed ? "PRINTED" : "DERIVED" });
  }

  /** The note's own class stands for its stem, and the note's letters must follow. */
  private enter(addition: Addition, place: Terms): void {
    const { own, note } = addition;
    const carried: Terms = isSilent(own) && place.to !== "start" ? { carried: "", link: "" } : {};
    const terms = { add: own.key, following: own.key, opens: this.positionOf(addition), continues: "" };
    this.add({ ...terms, ...place, ...carried }, explanationOf(addition, note.letters[0]));
    this.entered.add(addition);
  }

  /** One rule of each note is marked as printed, so that their count is the count of notes. */
  private follow(addition: Addition, place: Terms, printed: boolean): void {
    const { letters, qualified } = addition.note;
    const name = { code: "person", letters: "3-3", facet: "person" };
    if (letters.length === 0) this.add({ ...name, ...place }, explanationOf(addition), printed);
    for (const [index, each] of letters.entries()) {
      for (const [at, source] of sourcesOf(each).entries()) {
        const cautions = [source.caution, qualified && EXCEPTION_CAUTION].filter(Boolean);
        const caution: Terms = cautions.length > 0 ? { caution: cautions.join(" ") } : {};
        this.add(
          { ...source, ...place, ...caution },
          explanationOf(addition, each),
          printed && index + at === 0,
        );
      }
      if (each.from === "classes") this.enterOthers(sourceRanges(each), each.following, place, addition);
    }
  }

  /** A range also takes in the notation that other notes make within it, as AB/AC takes in ABH. */
  private enterOthers(ranges: readonly Range[], following: string, place: Terms, from?: Addition): void {
    const isInside = (mark: string): boolean => ranges.some((range) => isWithin(mark, range));
    for (const other of this.additions) {
      const { stem, own, hosts, note } = other;
      const isReached =
        note.to !== "stem" || (hosts.length > 0 && stem.startsWith(own.key) && isInside(own.key));
      if (other === from || isReached || !stem.startsWith(following)) continue;
      if (madeRanges(other).every(({ first, last }) => isInside(first) && isInside(last)))
        this.enter(other, { ...place, indicator: (place.indicator ?? "") + stem.slice(following.length) });
    }
  }

  private addRetroactive({ hosts, added, dropped, example, people }: Retroactive): void {
    const named = this.additions
      .filter(({ note }) => note.letters.length === 0)
      .flatMap((each) => each.hosts);
    const host = [selectorOf([hosts]), ...[...people, ...named].map((mark) => `!${mark}`)].join("; ");
    const explanation = `A class that files earlier is added without its first ${dropped}, as in ${spaced(example)} (BC2 Class ${dropped.charAt(0)}, retroactive synthesis).`;
    const place = { host, to: POSITION, "before host": "" };
    const terms = { add: selectorOf([added]), following: dropped, opens: POSITION, ...place };
    this.add(terms, explanation);
    this.add({ ...terms, after: "#PLACE", slot: AFTER_PLACE }, explanation);
    this.enterOthers([added], dropped, place);
  }
}

export function rulesOf(additions: readonly Addition[], parts: readonly Retroactive[]): AddInstruction[] {
  const order: AddInstruction = {
    terms: { order: AFTER_PLACE },
    explanation: "A class is added retroactively after any place.",
    provenance: "DERIVED",
  };
  return [...new Rules(additions, parts).instructions, ...(parts.length > 0 ? [order] : [])];
}
