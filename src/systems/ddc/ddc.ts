// The Dewey Decimal Classification. grammar/ compiles the classes and add instructions, read/ finds
// every way in which they could have made a number, and build/ adds to a base in their order of preference.

import type { Additions } from "../../core/addition.ts";
import { lazily } from "../../core/collections.ts";
import { newConcept } from "../../core/concept.ts";
import { Lexicon } from "../../core/lexicon.ts";
import { fieldsOf } from "../../core/marc.ts";
import { error, type Problem } from "../../core/problem.ts";
import {
  type Analysis,
  type NotationToAdd,
  type Reading,
  refusal,
  type Synthesized,
  sortKeyIn,
} from "../../core/reading.ts";
import { RecentCache } from "../../core/recent-cache.ts";
import { IMAGINATIVE, type Subject } from "../../core/subject.ts";
import type { NamedPeriods } from "../../core/time/names/named-periods.ts";
import type { PeriodReader } from "../../core/time/period.ts";
import type { ClassificationSystem, SystemData, SystemDefinition } from "../system.ts";
import { BIBLIOGRAPHY, bibliographyOf, subjectOfBibliography } from "./bibliography.ts";
import { additionsTo } from "./build/additions.ts";
import { build } from "./build/build.ts";
import { ddcInputFor } from "./build/from-subject.ts";
import { arrangementsOf } from "./build/history.ts";
import type { DdcInput } from "./build/request.ts";
import { tableNotationFor } from "./build/without-base.ts";
import { Areas } from "./grammar/areas.ts";
import { Grammar } from "./grammar/grammar.ts";
import { stepsOf } from "./grammar/step.ts";
import { type DeweyNumber, deweyInfoUri, formatDigits, looksLikeNumber, readNumber } from "./number.ts";
import { Peoples } from "./peoples.ts";
import { DdcPeriods } from "./periods.ts";
import { withTopicAfterArea } from "./read/after-area.ts";
import { describeNumber } from "./read/describe.ts";
import { withTopicsOfHistory } from "./read/history.ts";
import { parseNumber } from "./read/parse.ts";
import { read } from "./read/read.ts";
import { DdcSubjectReader } from "./read/subject.ts";

export class Ddc implements ClassificationSystem {
  readonly periods: DdcPeriods;
  readonly grammar: Grammar;
  readonly lexicon: Lexicon;
  private readonly areas: () => Areas;
  private readonly peoples: Peoples;
  private readonly namedPeriods: NamedPeriods;
  private readonly recentSubjects = new RecentCache<Subject[]>();
  private readonly subjects: DdcSubjectReader;

  constructor({ schedule, gazetteer, periods }: SystemData) {
    this.grammar = new Grammar(schedule);
    this.namedPeriods = periods;
    this.areas = lazily(() => new Areas(this.grammar, gazetteer));
    this.lexicon = new Lexicon(schedule.instructions);
    this.peoples = new Peoples(this.grammar, this.lexicon, gazetteer);
    this.subjects = new DdcSubjectReader(this.grammar, this.lexicon, gazetteer, periods);
    this.periods = new DdcPeriods(this.grammar, this.areas, periods, (reading) => this.subjectsOf(reading));
  }

  recognizes(text: string): boolean {
    return looksLikeNumber(text);
  }

  read(text: string): Analysis {
    return read(this.grammar, text);
  }

  build(input: DdcInput, readPeriod: PeriodReader): Analysis {
    return build({ grammar: this.grammar, areas: this.areas(), readPeriod }, input);
  }

  additions(text: string): Additions {
    return additionsTo(this.grammar, text);
  }

  subjectsOf({ text }: Reading): Subject[] {
    return this.recentSubjects.get(text, () => {
      const number = readNumber(text);
      return "digits" in number ? this.subjectsOfNumber(number) : [];
    });
  }

  private subjectsOfNumber(number: DeweyNumber): Subject[] {
    const listed = subjectOfBibliography(number);
    const form = this.lexicon.read("form", BIBLIOGRAPHY);
    if (listed && form)
      return this.subjectsOfNumber(listed).map((each) => ({ ...each, forms: [...each.forms, form] }));
    const [last] = parseNumber(this.grammar, number);
    if (!last) return [];
    const steps = stepsOf(last);
    const subjects = withTopicAfterArea(this.subjects.read(number), steps, this.lexicon);
    return this.peoples.read(withTopicsOfHistory(subjects, steps, this.lexicon), steps);
  }

  write(subject: Subject): Analysis {
    if (subject.forms.some(({ name }) => name === IMAGINATIVE))
      return refusal(
        error(
          "CLASSED_AS_LITERATURE",
          "Dewey classes fiction, drama and poetry in 800 by their language, not by their subject. To translate only the time, use `period`.",
        ),
      );
    const forms = subject.forms.filter((form) => this.lexicon.write(form)?.written[0] !== BIBLIOGRAPHY);
    if (forms.length < subject.forms.length) {
      const { readings, problems } = this.write({ ...subject, forms });
      const lists = readings.flatMap(({ text }) => this.read(bibliographyOf(text)).readings.slice(0, 1));
      return { readings: lists, problems };
    }
    const [first = refusal(), ...others] = arrangementsOf(this.peoples.arrange(subject), this.lexicon).map(
      (each) => this.writeOne(each),
    );
    if (others.length === 0) return first;
    return { ...first, readings: [first, ...others].flatMap(({ readings }) => readings) };
  }

  private writeOne(subject: Subject): Analysis {
    const request = ddcInputFor(subject, this.grammar, this.lexicon, this.namedPeriods);
    if (!request) return refusal();
    const span = subject.period?.span ?? request.styleSpan;
    return this.build(request.input, () => ({
      period: { ...subject.period, span, name: null },
      problems: [],
    }));
  }

  writeWithoutTopic(subject: Subject): NotationToAdd | null {
    return tableNotationFor(subject, this.grammar, this.areas(), this.lexicon);
  }

  sortKey(text: string): string | Problem {
    return sortKeyIn(this.read(text));
  }

  searchPrefix(text: string): string {
    // The zeros that pad 750 are not in 759.
    return text.replace(/^(\d+?)0+$/, "$1");
  }

  /** The concept of a number that the rules explain whole. Its parent is the number less its last component. */
  synthesize(key: string): Synthesized | null {
    if (!/^[\d.]{3,60}$/.test(key)) return null;
    const number = readNumber(key);
    const last = "digits" in number && parseNumber(this.grammar, number)[0];
    const reading = last && describeNumber(this.grammar, last, number);
    if (!last || !reading || reading.ref?.key !== key) return null;
    const parent = stepsOf(last).findLast((step) => step !== last && step.added);
    const parentKey = parent?.previous ? formatDigits(parent.digits) : parent?.added?.concept.key;
    const concept = newConcept({
      scheme: "ddc",
      key,
      notations: [key],
      labels: [{ kind: "PREFERRED", language: "en", text: reading.caption }],
      broader: parentKey ? [parentKey] : [],
      mappings: [{ relation: "EXACT", uri: deweyInfoUri(key), derived: false }],
      facet: reading.components.at(-1)?.facet ?? "TOPIC",
      span: reading.span,
      spanProvenance: reading.span && "SUPPLIED",
      provenance: "DERIVED",
      tags: ["synthesized"],
    });
    return { concept, reading };
  }
}

export const DDC: SystemDefinition<"DDC"> = {
  id: "DDC",
  name: "Dewey",
  kind: "notation",
  expressive: true,
  marcFields: (record) => fieldsOf(record, /^082$/),
  compile: (data) => new Ddc(data),
};
