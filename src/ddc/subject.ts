import type { Gazetteer } from "../subject/gazetteer.ts";
import type { Entry, Lexicon } from "../subject/lexicon.ts";
import { ANTIQUITY } from "../subject/period.ts";
import { formsOf, newSubject, type Subject } from "../subject/subject.ts";
import { type DdcClass, lineage } from "./ddc-class.ts";
import { placeNameOf, spanOf } from "./describe.ts";
import type { Grammar } from "./grammar.ts";
import type { DdcInput } from "./needs.ts";
import { type DeweyNumber, formatDigits } from "./number.ts";
import { parse } from "./parse.ts";
import { areaStep, isUnknown, type Step, stepsOf } from "./step.ts";

/** Reads numbers into the pivot, and says what to build for a subject. */
export class DdcSubjects {
  constructor(
    private readonly grammar: Grammar,
    private readonly lexicon: Lexicon,
    private readonly gazetteer: Gazetteer,
  ) {}

  /** The first is what the number says. Any other is also classed there. */
  read(number: DeweyNumber): Subject[] {
    return parse(this.grammar, number).flatMap((last) => {
      const steps = stepsOf(last);
      const subject = this.subjectOf(steps);
      if (number.nation)
        subject.extras.push({ facet: "PLACE", label: `the country that ${number.nation} stands for` });
      const period = steps.find(({ role }) => role === "period");
      const sent = period
        ? period.added?.classHere
        : subject.place && subject.period && steps.every(({ role }) => role !== "style") && ANTIQUITY.span;
      const places = areaStep(steps)?.added?.concept.properties["also for"]?.split("; ") ?? [];
      const event =
        period?.added &&
        lineage(period.added)
          .map(({ mark }) => this.lexicon.read("topic", mark))
          .find(Boolean);
      const own = sent ? [subject, { ...subject, period: { span: sent, name: null } }] : [subject];
      const all = own.flatMap((each) => [each, ...places.map((place) => ({ ...each, place }))]);
      return event?.within[0] === subject.topics[0]?.name && event
        ? [{ ...subject, topics: [event], place: null }, ...all]
        : all;
    });
  }

  /** Null when Dewey has no number for the topic. The period is left to the caller's reader. */
  inputFor(subject: Subject): { input: DdcInput; styleSpan: DdcClass["span"] } | null {
    const base = subject.topics[0] && this.lexicon.write(subject.topics[0])?.written[0];
    if (!base) return null;
    const styles =
      (subject.style &&
        this.lexicon.write(subject.style)?.written.map((mark) => this.grammar.classes.get(mark))) ??
      [];
    const own = styles.find((each) => each?.concept.properties.of === base);
    // A place comes before a style, which then leaves only its period.
    const styled = own && !subject.place;
    const styleSpan = styled ? null : ((own ?? styles[0])?.span ?? null);
    // A war has its own table of places, which we do not hold.
    const event = this.grammar.classes.get(base)?.facet === "PERIOD";
    const dated = !styled && !event && (subject.period?.span || styleSpan);
    const forms = formsOf(subject).flatMap(
      (form) => this.lexicon.write(form)?.written[0]?.replace("-", "--") ?? [],
    );
    const [area, { archaeology }] = [event ? null : subject.place, subject];
    return {
      input: {
        base: styled ? own.mark : base,
        area,
        period: dated ? "the subject's" : null,
        archaeology,
        forms,
      },
      styleSpan,
    };
  }

  private topicOf(steps: readonly Step[]): { topic: Entry | undefined; exact: boolean } {
    const [base, second] = steps;
    const genre =
      second?.role === "genre" && second.added && this.lexicon.read("topic", formatDigits(second.digits));
    const chain = base?.added ? lineage(base.added).map(({ mark }) => this.lexicon.read("topic", mark)) : [];
    return {
      topic: genre || chain.find(Boolean),
      exact: !!genre || (!!chain[0] && !(second?.role === "genre" && second.added)),
    };
  }

  private subjectOf(steps: readonly Step[]): Subject {
    const subject = newSubject();
    const { topic, exact } = this.topicOf(steps);
    if (topic) subject.topics.push(topic);
    if (!exact)
      subject.extras.push({
        facet: "TOPIC",
        label:
          steps.findLast(({ role, added }) => added && (role === "base" || role === "genre"))?.added?.label ??
          "",
      });
    const area = areaStep(steps);
    const span = spanOf(steps);
    if (span) subject.period = { span, name: null };
    if (area?.added) this.readArea(area.added, area.unlisted, subject);
    for (const step of steps.slice(1)) {
      const { added, role } = step;
      const form = added && role === "form" && this.lexicon.read("form", added.concept.key);
      const style = added && role === "style" && this.lexicon.read("style", added.mark);
      if (form) subject.forms.push(form);
      else if (style) Object.assign(subject, { style, period: null });
      else if (role === "archaeology") subject.archaeology = true;
      else if (isUnknown(step))
        subject.extras.push({ facet: "TOPIC", label: "the digits that we do not hold" });
      else if (added && role === "form") subject.extras.push({ facet: "FORM", label: added.label });
      else if (added?.table === "T2" && step !== area)
        subject.extras.push({ facet: "PLACE", label: added.label });
    }
    return subject;
  }

  private readArea(area: DdcClass, unlisted: string, subject: Subject): void {
    const chain = lineage(area);
    // Ancient Egypt is Egypt and its years. Ancient Rome has no later self, so its years say nothing more.
    const ancient = area.span && area.label !== "Ancient Greece" && this.gazetteer.named(area.label);
    const nameOf = (each: DdcClass): string =>
      (!ancient && each.concept.properties.ancient?.split("; ")[0]) || placeNameOf(each);
    const index = chain.findIndex((each) => this.gazetteer.named(nameOf(each)));
    subject.place = index < 0 ? null : nameOf(chain[index] as DdcClass);
    if (ancient && subject.period?.span === area.span) subject.period = null;
    if (index !== 0 && area.digits !== "3")
      subject.extras.push({ facet: index < 0 ? "PLACE" : "LOCALITY", label: area.label });
    else if (unlisted) subject.extras.push({ facet: "LOCALITY", label: `the part of ${area.label}` });
  }
}
