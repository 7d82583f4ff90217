import type { Lexicon, LexiconEntry } from "../../../core/lexicon.ts";
import { withMusicalInstruction } from "../../../core/music.ts";
import type { Gazetteer } from "../../../core/place/gazetteer.ts";
import { newSubject, type Subject } from "../../../core/subject.ts";
import type { NamedPeriods } from "../../../core/time/names/named-periods.ts";
import { ANTIQUITY } from "../../../core/time/period.ts";
import { type DdcClass, lineage, yearsClassedIn } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { areaStep, isInWar, isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import { type DeweyNumber, formatDigits } from "../number.ts";
import { areaNameOf, spanOfSteps } from "./describe.ts";
import { withMusicItself } from "./music.ts";
import { withNamedPeriods } from "./named-periods.ts";
import { parseNumber } from "./parse.ts";

/** Turns a Dewey number into Subjects. */
export class DdcSubjectReader {
  constructor(
    private readonly grammar: Grammar,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
    private readonly periods: NamedPeriods,
  ) {}

  /** The number's own subject, then any others that are classed there. */
  read(number: DeweyNumber): Subject[] {
    return parseNumber(this.grammar, number).flatMap((last) => {
      const steps = stepsOf(last);
      return this.withBuiltTopic(steps, this.subjectsOf(steps, number.nation)).flatMap((subject) =>
        withMusicItself(subject, this.lexicon),
      );
    });
  }

  /** A number built with Table 1 can be a topic of its own: 730.92, the biography of sculpture, is sculptors. */
  private withBuiltTopic(steps: readonly Step[], literal: Subject[]): Subject[] {
    const topicAt = ({ role, added, digits }: Step): LexiconEntry | undefined =>
      added && (role === "form" || role === "area")
        ? this.lexicon.read("topic", formatDigits(digits))
        : undefined;
    const end = steps.findLastIndex(topicAt);
    const last = steps[end];
    const topic = last && topicAt(last);
    if (!topic || topic.name === literal[0]?.topics[0]?.name) return literal;
    const subject = this.subjectOf(steps.slice(end + 1));
    subject.topics.unshift(topic);
    // Kabuki is only a part of 792.0952, the theatre of Japan.
    if (last.role === "area") return [...literal, subject];
    const biography = last.added?.digits.startsWith("092") && this.lexicon.read("form", "T1-092");
    const lives = biography ? [{ ...subject, forms: [biography, ...subject.forms] }] : [];
    return [...lives, subject, ...literal];
  }

  private subjectsOf(steps: readonly Step[], nation: string): Subject[] {
    const subject = withMusicalInstruction(this.subjectOf(steps));
    if (nation) subject.extras.push({ facet: "PLACE", label: `the country that ${nation} stands for` });
    const period = steps.find(({ role }) => role === "period");
    // Other years that are classed here: those of a "class here" note, or all antiquity for an ancient area.
    const otherYears = period
      ? period.added && yearsClassedIn(period.added)
      : subject.place && subject.period && steps.every(({ role }) => role !== "style") && ANTIQUITY.span;
    const area = areaStep(steps)?.added;
    // A period such as a world war is also a topic.
    const event =
      period?.added &&
      lineage(period.added)
        .map(({ mark }) => this.lexicon.read("topic", mark))
        .find(Boolean);
    const own = otherYears ? [subject, { ...subject, period: { span: otherYears, name: null } }] : [subject];
    // In the arts an ancient area means antiquity as a whole. In history its own last year counts.
    if (otherYears && !period && subject.topics[0]?.name !== "History") own.reverse();
    const inEachPlace = own.flatMap((each) => [each, ...(area ? this.inOtherPlaces(each, area) : [])]);
    // Ancient Rome's number is also that of Italy in antiquity.
    const [country] =
      subject.place === "Ancient Rome"
        ? (areaStep(steps)?.added?.concept.properties.ancient?.split("; ") ?? [])
        : [];
    if (country) inEachPlace.push({ ...subject, place: country, period: subject.period ?? ANTIQUITY });
    const all = period?.added
      ? withNamedPeriods(inEachPlace, period.added, steps, this.periods)
      : inEachPlace;
    return event?.within[0] === subject.topics[0]?.name && event
      ? [{ ...subject, topics: [event], place: isInWar(areaStep(steps)) ? subject.place : null }, ...all]
      : all;
  }

  /** The subject in each other place that the area's number is for, unless its own place already covers that. */
  private inOtherPlaces(subject: Subject, area: DdcClass): Subject[] {
    const named = (term: string): string[] => area.concept.properties[term]?.split("; ") ?? [];
    const extras = subject.extras.filter(({ label }) => label !== area.label);
    const own = extras.length === subject.extras.length && subject.place;
    const outside = named("includes").filter((place) => !own || !this.gazetteer.contains(own, place));
    return [...named("also for"), ...outside].map((place) => ({ ...subject, place, extras }));
  }

  /** The longest run of the base and its genres that is one topic, then each genre after it. */
  private readTopics(steps: readonly Step[], subject: Subject): void {
    const { lexicon } = this;
    const end = steps.findIndex(({ role }) => role !== "base" && role !== "genre");
    const leading = end < 0 ? steps : steps.slice(0, end);
    const builtTopic = ({ added, previous, digits }: Step): LexiconEntry | undefined =>
      added && previous ? lexicon.read("topic", formatDigits(digits)) : undefined;
    const built = leading.findLast(builtTopic);
    const whole = built && builtTopic(built);
    if (whole) subject.topics.push(whole);
    for (const { role, added } of steps.slice(built ? steps.indexOf(built) + 1 : 0)) {
      if (!added || (role !== "base" && role !== "genre")) continue;
      const chain = lineage(added).map(({ concept }) => lexicon.read("topic", concept.key));
      // Only the first topic is widened: what lies above a genre may say nothing about the base.
      const topic = role === "base" ? chain.find(Boolean) : chain[0];
      if (topic) subject.topics.push(topic);
      if (!chain[0]) subject.extras.push({ facet: "TOPIC", label: added.label });
    }
  }

  private subjectOf(steps: readonly Step[]): Subject {
    const subject = newSubject();
    this.readTopics(steps, subject);
    const area = areaStep(steps);
    const span = spanOfSteps(steps);
    if (span) subject.period = { span, name: null };
    if (area?.added) this.readArea(area.added, area.unlisted, subject);
    for (const step of steps.filter(({ previous }) => previous)) {
      const { added, role } = step;
      // Before digits that we do not hold, 01 may be no standard subdivision at all: 560.1766 is not theory.
      const isSure =
        !steps.some((next) => next.previous === step && isUnknown(next)) || added?.digits === "09";
      if (role === "form" && !isSure) continue;
      const form = added && role === "form" && this.lexicon.read("form", added.concept.key);
      const style = added && role === "style" && this.lexicon.read("style", added.mark);
      if (form) subject.forms.push(form);
      else if (style) Object.assign(subject, { style, period: null });
      else if (added && role === "style") subject.extras.push({ facet: "STYLE", label: added.label });
      else if (role === "archaeology") subject.archaeology = true;
      else if (isUnknown(step))
        subject.extras.push({ facet: "TOPIC", label: "the digits that we do not hold" });
      else if (added && role === "form") subject.extras.push({ facet: "FORM", label: added.label });
      else if (added?.table === "T2" && step !== area && !isInWar(area))
        subject.extras.push({ facet: "PLACE", label: added.label });
    }
    return subject;
  }

  private readArea(area: DdcClass, unlisted: string, subject: Subject): void {
    const chain = lineage(area);
    // Ancient Egypt becomes Egypt with the years of its antiquity. Ancient Rome is a place of its own in the
    // gazetteer, so it needs no period.
    const ancient = area.span && area.label !== "Ancient Greece" && this.gazetteer.named(area.label);
    const nameOf = (each: DdcClass): string =>
      (!ancient && each.concept.properties.ancient?.split("; ")[0]) || areaNameOf(each);
    const index = chain.findIndex((each) => this.gazetteer.named(nameOf(each)));
    subject.place = index < 0 ? null : nameOf(chain[index] as DdcClass);
    if (ancient && subject.period?.span === area.span) subject.period = null;
    if (index !== 0 && area.digits !== "3")
      subject.extras.push({ facet: index < 0 ? "PLACE" : "LOCALITY", label: area.label });
    else if (unlisted) subject.extras.push({ facet: "LOCALITY", label: `the part of ${area.label}` });
  }
}
