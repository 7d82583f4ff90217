// The signals for and against classing a record by one of its headings. Each is worth some points, and the
// sum gives the confidence. The evaluation `enrichment` measures both on real records.

import type { Pair } from "../../core/learned.ts";
import type { MarcField } from "../../core/marc.ts";
import { type HeldNumber, isSilentOnSubject } from "../clash.ts";
import type { Counterpart, Evidence } from "../evidence.ts";
import { covers, digitsOf } from "../subject-fields.ts";
import { holds, type LcClass } from "./lcc.ts";
import { withLearnedSignals } from "./learned-signals.ts";
import { type Material, nameIn, namesHolder } from "./material.ts";

export interface Signal {
  name: keyof typeof POINTS;
  /** A clause for the report. */
  says: string;
}

export interface RecordHeading {
  field: MarcField;
  evidence: Evidence;
}

export interface TitleClass {
  /** Empty if the title gives none. */
  number: string;
  /** We know only one name or term in it, which is too little to overrule a heading. */
  terse: boolean;
}

/** The parts of a record that bear on its class. */
export interface Context {
  headings: readonly RecordHeading[];
  numbers: readonly HeldNumber[];
  material: Material;
  lcClass: LcClass | null;
  /** The Dewey sections of the library's other records in that class. */
  lcPairs: readonly Pair[];
  /** Whether a place lies outside every area in the record's 043. */
  isOutsideArea: (evidence: Evidence) => boolean;
}

const POINTS = {
  recordsAreSure: 5,
  lcRecordsAgree: 5,
  recordsAgree: 2,
  lcRecordAgrees: 2,
  plainField: 3,
  deweyAgrees: 3,
  steadyField: 2,
  titleAgrees: 1,
  headingAgrees: 1,
  lcAgrees: 1,
  openField: -1,
  titleDiffers: -1,
  early: -1,
  recordsDiffer: -3,
  lcRecordsDiffer: -3,
  notFirst: -2,
  areaDiffers: -2,
  person: -2,
  holder: -2,
  headingDiffers: -3,
  deweyDiffers: -4,
  lcDiffers: -4,
  tooWide: -5,
  wrongKind: -6,
};

/** The least sum for each confidence. */
const CONFIDENCE = [
  [5, 0.95],
  [4, 0.9],
  [3, 0.85],
  [0, 0.68],
  [-3, 0.55],
  [-6, 0.4],
] as const;
const LEAST_CONFIDENCE = 0.2;

// An art by its medium, period or country, a sport, or a literature: each has one place in Dewey.
const PLAIN_FIELDS = /^(709\.(0[2-5]|[3-9])|7[2-7]|79[6-9]|8[1-9])/;
// Programming, labour, finance, languages, astronomy, engineering and food seldom go elsewhere.
const STEADY_FIELDS = /^(005\.1|33[12]|4[2-9]|52|62|641)/;
// An exhibition of art in general is often classed by the medium that prevails, or with its museum.
const MIXED_EXHIBITION = /^(709|745\.0).*0?74$/;
const HISTORY_OF_A_PLACE = /^9[3-9]/;
// Serials, society, politics, welfare, the arts and music in general, and world history compete with other classes.
const OPEN_FIELDS = /^(0[5-9]|30[0-7]|320|33[08]\.9|35[1-4]|36[1-3]|70|780|781\.6|909|9[3-9])/;
const MOST_DISSENTERS = 2;

export const pointsOf = (signals: readonly Signal[]): number =>
  signals.reduce((sum, { name }) => sum + POINTS[name], 0);

export function confidenceOf(points: number): number {
  return CONFIDENCE.find(([least]) => points >= least)?.[1] ?? LEAST_CONFIDENCE;
}

const signal = (name: Signal["name"], says: string): Signal[] => [{ name, says }];
const sameClass = (one: string, other: string): boolean =>
  digitsOf(one).slice(0, 3) === digitsOf(other).slice(0, 3);

function fieldSignals({ evidence }: RecordHeading, { text, lost }: Counterpart): Signal[] {
  const isWider = lost.includes("TOPIC");
  if (isWider && /^\d\d0(\.0|$)/.test(text))
    return signal("tooWide", "the class is much wider than the heading");
  // A place alone, or its politics, can as well go with travel or political science.
  const isHistory = HISTORY_OF_A_PLACE.test(text) && /History|Antiquities|\bWar\b/.test(evidence.text);
  const isPlain = (PLAIN_FIELDS.test(text) && !MIXED_EXHIBITION.test(text)) || isHistory;
  if (isPlain && !isWider) return signal("plainField", "Dewey has one place for such a subject");
  if ((isPlain && !isHistory) || STEADY_FIELDS.test(text))
    return signal("steadyField", "such a subject seldom goes elsewhere");
  return OPEN_FIELDS.test(text)
    ? signal("openField", "cataloguers often class such a subject elsewhere")
    : [];
}

function orderSignals(lead: RecordHeading, { headings }: Context): Signal[] {
  // A person has a signal of its own.
  const first = headings.find(
    ({ field }) => field === lead.field || !(namesHolder(field) || field.tag === "600"),
  );
  return first && first !== lead ? signal("notFirst", `it comes after ${first.evidence.text}`) : [];
}

/** Headings that begin alike have one vote between them. */
function votes(lead: RecordHeading, number: string, { headings }: Context): Signal[] {
  const others = headings.flatMap(({ field, evidence }) => {
    const dewey = field === lead.field || namesHolder(field) ? undefined : evidence.into("DDC")?.text;
    return dewey ? [{ main: nameIn(field), text: evidence.text, dewey }] : [];
  });
  const agreeing = others.filter(
    ({ dewey, main }) => sameClass(dewey, number) && main !== nameIn(lead.field),
  );
  const differing = others.filter(({ dewey }) => !sameClass(dewey, number) && !covers(dewey, number));
  const dissenters = [...new Map(differing.map((each) => [each.main, each])).values()];
  return [
    ...agreeing.slice(0, 1).flatMap(({ text }) => signal("headingAgrees", `${text} gives the same class`)),
    ...dissenters
      .slice(0, MOST_DISSENTERS)
      .flatMap(({ text, dewey }) => signal("headingDiffers", `${text} gives ${dewey.slice(0, 3)}`)),
  ];
}

function classSignals(number: string, { lcClass, numbers }: Context): Signal[] {
  const held = numbers.filter((each) => !each.recasting && !isSilentOnSubject(each.number));
  const agreeing = held.find((each) => each.clashes.length === 0 && sameClass(each.evidence.text, number));
  const differing = held.find((each) => !covers(each.evidence.text, number));
  const fits = lcClass && holds(lcClass, number);
  return [
    ...(lcClass
      ? signal(
          fits ? "lcAgrees" : "lcDiffers",
          `the LC class ${lcClass.text} ${fits ? "is for the same field" : "is for another field"}`,
        )
      : []),
    ...(agreeing ? signal("deweyAgrees", `the 082 is ${agreeing.number}`) : []),
    ...(differing && !agreeing ? signal("deweyDiffers", `the 082 is ${differing.number}`) : []),
  ];
}

function materialSignals(
  { evidence }: RecordHeading,
  { text: number, lost }: Counterpart,
  { kind, person, holder, early }: Material,
): Signal[] {
  // Works of one medium and one origin are classed as such, whoever owns them.
  const isMixed =
    /^70[^8]/.test(number) || (/^7[1-7]/.test(number) && (!evidence.place || lost.includes("PLACE")));
  const fitting = {
    score: /^78/,
    "music recording": /^78/,
    map: /^912|022/,
    "imaginative work": /^8/,
    other: /./,
  };
  // A painter is classed by country alone.
  const isPersonal = /^759\.[1-9]|0\.?9\.?2$/.test(number);
  return [
    ...(fitting[kind].test(number)
      ? []
      : signal(
          "wrongKind",
          `the record is for ${kind === "imaginative work" ? "fiction, poetry or drama" : `a ${kind}`}, which is not classed by its subject`,
        )),
    ...(person ? signal(isPersonal ? "person" : "wrongKind", `the work is on one person, ${person}`) : []),
    ...(holder && isMixed ? signal("holder", `it may be classed with the collections of ${holder}`) : []),
    ...(early ? signal("early", "early works are often classed apart") : []),
  ];
}

/** Every signal but the title's, which costs more to read than all the rest. */
export function signalsFor(lead: RecordHeading, dewey: Counterpart, context: Context): Signal[] {
  const order = orderSignals(lead, context);
  const own = [
    ...fieldSignals(lead, dewey),
    ...order,
    ...votes(lead, dewey.text, context),
    ...classSignals(dewey.text, context),
    ...materialSignals(lead, dewey, context.material),
    ...(context.isOutsideArea(lead.evidence)
      ? signal("areaDiffers", `the 043 does not have ${lead.evidence.place}`)
      : []),
  ];
  return withLearnedSignals(own, dewey, order.length === 0, context);
}

export function titleSignals(number: string, title: TitleClass): Signal[] {
  if (sameClass(number, title.number)) return signal("titleAgrees", "the title gives the same class");
  const differs = title.number && !title.terse && !covers(title.number, number);
  return differs ? signal("titleDiffers", `the title gives ${title.number.slice(0, 3)}`) : [];
}

/** The signals as they bear on Bliss. Those about the fields of Dewey do not: its own relation to the heading is weighed instead. */
export function forBliss(signals: readonly Signal[]): { points: number; summary: string } {
  const kept = signals.filter(({ name }) => !/Field$|^tooWide$|^records/.test(name));
  const points = pointsOf(kept) + POINTS.plainField;
  return { points, summary: summaryOf(kept, points) };
}

/** The signals as sentences for the report. */
export function summaryOf(signals: readonly Signal[], points = pointsOf(signals)): string {
  const side = (label: string, sign: number): string[] => {
    const clauses = signals.filter(({ name }) => Math.sign(POINTS[name]) === sign).map(({ says }) => says);
    return clauses.length > 0 ? [`${label}: ${clauses.join("; ")}.`] : [];
  };
  const against = side("Against", -1);
  const isThin = against.length === 0 && points < POINTS.plainField;
  return [
    ...side("For", 1),
    ...against,
    ...(isThin ? ["Too little else in the record confirms it."] : []),
  ].join(" ");
}
