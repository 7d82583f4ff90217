// Takes the place, period and form off a record's heading and notations, and pairs what is left.

import type { Pair } from "../../core/learned.ts";
import type { MarcField, MarcRecord } from "../../core/marc.ts";
import type { System } from "../../core/reading.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { areaOf } from "../../crosswalk/learned/build.ts";
import { groupKey } from "../../crosswalk/learned/counts.ts";
import { type HeadingTopic, topicOfHeading } from "../../crosswalk/learned/heading-topic.ts";
import { baseOfClassmark, type ClassmarkBase } from "../../systems/bliss/read/base.ts";
import { formatDigits } from "../../systems/ddc/number.ts";
import { baseOfNumber, type NumberBase } from "../../systems/ddc/read/base.ts";
import type { Alternatives } from "../../systems/system.ts";
import { namesHolder } from "../enrich/material.ts";
import { headingText, lcshFields } from "../subject-fields.ts";
import type { Notations } from "./notations.ts";

/** One record's part in a group. */
export interface KeyedPair {
  key: string;
  pair: Omit<Pair, "records">;
  /** The record's own notation, for an example. */
  notation: string;
}

interface Side extends Pick<Pair, "placed" | "beforeArea"> {
  system: System;
  base: string;
  notation: string;
  /** A place or a period was taken off it. */
  isStripped: boolean;
}

const REMEMBERED = 20_000;
const LONGEST_HEADING = 300;
// Standard subdivisions that are seldom anything else at the end of a number.
const FORMS = /(?<=^\d{3}\.\d*[1-9])0{1,2}(3|5|71[0-5]?|76)$/;

// These say what the item is, and not what it is about.
const CARRIERS = /^(large (type|print)|electronic|talking|braille|audio) ?(books|journals)$/i;

const has = ({ subfields }: MarcField, codes: string): boolean =>
  subfields.some(({ code }) => codes.includes(code));

export class PairFinder {
  private readonly topics = new RecentCache<HeadingTopic | null>(REMEMBERED);
  private readonly numbers = new RecentCache<NumberBase | null>(REMEMBERED);
  private readonly classmarks = new RecentCache<ClassmarkBase | null>(REMEMBERED);
  private readonly areas = new RecentCache<string>();

  constructor(
    private readonly engine: Engine,
    private readonly alternatives: Alternatives,
  ) {}

  topicOf(field: MarcField): HeadingTopic | null {
    const { lcsh } = this.engine;
    // Without its places and periods, a heading is far more often one that has been read before.
    const subfields = field.subfields.filter(({ code }) => code !== "z" && code !== "y");
    return this.topics.get(headingText({ ...field, subfields }), (text) =>
      text.length > LONGEST_HEADING ? null : topicOfHeading(lcsh, lcsh.parse(text)),
    );
  }

  /** The first heading is the one that a work is classed by. After a name, so is the first topic. */
  headingsOf(record: MarcRecord): [MarcField, HeadingTopic][] {
    const found: [MarcField, HeadingTopic][] = [];
    for (const field of lcshFields(record)) {
      const isWanted = !namesHolder(field) && (found.length === 0 || field.tag.startsWith("65"));
      const topic = isWanted && this.topicOf(field);
      if (!topic || CARRIERS.test(topic.main)) continue;
      found.push([field, topic]);
      if (field.tag.startsWith("65")) break;
    }
    return found;
  }

  blissBase(classmark: string): ClassmarkBase | null {
    return this.classmarks.get(classmark, (text) =>
      baseOfClassmark(text, this.engine.analyze(text, { system: "BLISS", alternatives: this.alternatives })),
    );
  }

  /** Both ways round. None if no notation can be read. */
  pairsOf(
    headings: readonly [MarcField, HeadingTopic][],
    { dewey, bliss, lcNumber }: Notations,
  ): KeyedPair[] {
    const number = dewey && this.numbers.get(dewey, (text) => baseOfNumber(this.engine.ddc.grammar, text));
    const classmark = bliss && this.blissBase(bliss);
    const marked: Side[] = classmark
      ? [{ system: "BLISS", base: classmark.base, notation: bliss, isStripped: classmark.hadPlaceOrPeriod }]
      : [];
    const pairs = headings.flatMap(([field, topic]) =>
      [...(number ? [this.deweySide(number, dewey, field, topic)] : []), ...marked].flatMap((side) =>
        withHeading(topic, side),
      ),
    );
    const [other] = marked;
    if (!number) return pairs;
    const between = (from: System, to: System, own: string, base: string, notation: string): KeyedPair => ({
      key: groupKey(from, to, own),
      pair: { from: own, to: base },
      notation,
    });
    if (other)
      pairs.push(
        between("DDC", "BLISS", number.base, other.base, other.notation),
        between("BLISS", "DDC", other.base, number.base, dewey),
      );
    if (lcNumber && pairs.length > 0)
      pairs.push(between("LCC", "DDC", lcNumber, number.placed.slice(0, 3), dewey));
    return pairs;
  }

  private deweySide(number: NumberBase, notation: string, field: MarcField, topic: HeadingTopic): Side {
    const { base, placed, beforeArea, isOpen } = number;
    const hasPlace = topic.kind === "place" || has(field, "z") || topic.main !== topic.qualified;
    const isOwn = topic.kind === "name" || topic.kind === "event" || (base === "900" && !hasPlace);
    const side = { system: "DDC", notation };
    if (isOwn && placed !== base) return { ...side, base: placed, placed: true, isStripped: false };
    // The base of a language or a literature keeps its nation: German authors are 833.
    if (!isOpen) return { ...side, base, beforeArea, isStripped: placed !== base && !/^[48]/.test(base) };
    const formless = has(field, "vx") ? base.replace(FORMS, "") : base;
    const stem = hasPlace && !isOwn ? this.beforeAreaIn(formless, field) : undefined;
    return stem
      ? {
          ...side,
          base: formatDigits(stem.replace(/(?<=\d{3})0*9$|0+$/, "")),
          beforeArea: stem,
          isStripped: true,
        }
      : { ...side, base: formless, isStripped: false };
  }

  /** A class that we do not hold may add the area in a way of its own. The heading's place shows where it starts. */
  private beforeAreaIn(number: string, field: MarcField): string | undefined {
    const subfields = field.subfields.filter(({ code }) => code === "a" || code === "z");
    const area = this.areas.get(headingText({ ...field, subfields }), (text) => {
      const place = this.engine.lcsh.subjectsIn(text)[0]?.place;
      return (place && areaOf(this.engine, place)) || "";
    });
    const digits = number.replace(".", "");
    for (let at = 3; area.length > 1 && at < digits.length - 1; at++) {
      const rest = digits.slice(at);
      if (rest.startsWith(area) || area.startsWith(rest)) return digits.slice(0, at);
    }
    return undefined;
  }
}

function withHeading({ kind, main, qualified, subdivisions }: HeadingTopic, side: Side): KeyedPair[] {
  const { system, base, placed, beforeArea, notation } = side;
  // If the notation shows no place, the adjective may be in its base: Greek epic is 883.
  const text = (side.isStripped ? main : qualified) + subdivisions;
  const forward = {
    key: groupKey("LCSH", system, main),
    pair: { from: text, to: base, placed, beforeArea },
    notation,
  };
  // A class is not summed up by one of the names in it.
  if (kind === "name") return [forward];
  return [forward, { key: groupKey(system, "LCSH", base), pair: { from: base, to: text }, notation }];
}
