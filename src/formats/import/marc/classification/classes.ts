import { append } from "../../../../core/collections.ts";
import { type Concept, type Label, newConcept, succeededBy } from "../../../../core/concept.ts";
import { FILINGS, type Filing, FilingSurvey, filingKey } from "../../filing.ts";
import { repairedLabels } from "../../integrity.ts";
import type { Load, Target } from "../../load.ts";
import { Spool } from "../../spool.ts";
import { DeweySchedule, misfitOf } from "../dewey/schedule.ts";
import { distinct } from "../fields.ts";
import { finding, type Located, type Location } from "../located.ts";
import { type Entry, Hierarchy, pathOf } from "./hierarchy.ts";
import { keyOf, numberText, rangeOf } from "./number.ts";
import { type ClassRecord, classRecordOf, isAboutClasses } from "./record.ts";

const IN_MEMORY = 20_000;
const LONGEST_KEY = 100;

export type PlacedRecord = ClassRecord & { at: Location };

/**
 * The records of one number that stand: those of the latest edition, the last of each control number and
 * language, and those in use if there are any, since a number that is given up can be used again.
 */
function standing(records: readonly PlacedRecord[]): PlacedRecord[] {
  const latest = Math.max(...records.map(({ edition }) => Number(edition)));
  const current = records.filter(({ edition }) => !edition || Number(edition) === latest);
  const last = current.filter(
    (each) =>
      !each.id ||
      each === current.findLast(({ id, language }) => id === each.id && language === each.language),
  );
  const live = last.filter(({ deprecated }) => !deprecated);
  // A record that names no scheme is an excerpt, which only shows a reference.
  return (live.length > 0 ? live : last).toSorted((a, b) => Number(!a.scheme) - Number(!b.scheme));
}

function labelsOf(records: readonly PlacedRecord[]): Label[] {
  const preferred = new Map<string, string>();
  const terms = records.flatMap(({ indexTerms }) => indexTerms);
  for (const { language, text } of [
    ...records.map(({ language, caption }) => ({ language, text: caption })),
    ...terms,
  ])
    if (text && !preferred.has(language)) preferred.set(language, text);
  return [
    ...[...preferred].map(([language, text]): Label => ({ kind: "PREFERRED", language, text })),
    ...terms.filter(({ language, text }) => preferred.get(language) !== text),
  ];
}

/** Turns classification records into concepts, and those of Dewey also into rules. */
export class Classes {
  private readonly spool = new Spool<PlacedRecord>(IN_MEMORY);
  private readonly entries = new Map<string, Entry>();
  private readonly successors = new Map<string, string[]>();
  private readonly related = new Map<string, string[]>();
  private readonly dewey: DeweySchedule | null;
  private scheme = "";
  private filing: Filing = FILINGS.number;

  constructor(private readonly target: Target) {
    this.dewey = target.id === "ddc" ? new DeweySchedule(target) : null;
  }

  add({ record, at }: Located): void {
    const { findings } = this.target;
    if (isAboutClasses(record)) {
      const message = "A record of the index, of a summary or of the manual is left out.";
      findings.mention("not a class", ...finding(at, message));
      return;
    }
    const given = classRecordOf(record);
    const fault = given ? this.faultIn(given) : "The record has no number in field 153.";
    if (fault) findings.refuse(...finding(at, fault));
    if (!given || fault) return;
    const misfit = this.dewey && misfitOf(given.number);
    if (misfit) findings.warn("not a Dewey number", ...finding(at, misfit));
    else this.spool.add(keyOf(given.number), { ...given, at });
  }

  *loads(): Generator<Load> {
    const { findings } = this.target;
    for (const groups of this.spool.drain()) for (const [key, records] of groups) this.index(key, records);
    if (this.entries.size === 0) throw findings.fatal(null, "It has no classes.");
    const has = (key: string): boolean =>
      this.entries.has(key) ? !this.entries.get(key)?.deprecated : !!this.dewey?.holds(key);
    const hierarchy = new Hierarchy(this.entries, !!this.dewey || this.scheme === "ddc", has);
    const survey = new FilingSurvey();
    for (const [key, { number }] of this.entries) {
      const parent = hierarchy.parentOf(key);
      survey.addNotation(key, rangeOf(number));
      if (parent) survey.addParent(key, parent);
    }
    this.filing = survey.filing();
    const instructions = this.dewey?.compile(hierarchy) ?? [];
    for (const groups of this.spool.drain())
      yield {
        concepts: [...groups].map(([key, records]) => this.conceptOf(key, standing(records), hierarchy)),
      };
    yield { instructions };
  }

  dispose(): void {
    this.spool.dispose();
  }

  private faultIn({ scheme, number }: ClassRecord): string | null {
    if (this.dewey && scheme && scheme !== "ddc")
      throw this.target.findings.fatal(
        null,
        `Its records are of the classification "${scheme}", not of Dewey. Import it into a scheme of your own.`,
      );
    this.scheme ||= scheme;
    if (scheme && scheme !== this.scheme)
      return `The record is of the classification "${scheme}", but the file starts with "${this.scheme}".`;
    const key = keyOf(number);
    return key.length > LONGEST_KEY ? `The record's number has more than ${LONGEST_KEY} characters.` : null;
  }

  private index(key: string, all: readonly PlacedRecord[]): void {
    const { findings } = this.target;
    const records = standing(all);
    const [main] = records as [PlacedRecord];
    const { number, parent, caption, captions, deprecated, at } = main;
    this.entries.set(key, { number, parent, caption, deprecated, path: pathOf(captions) });
    if (all.some(({ edition }) => edition && edition !== main.edition))
      findings.mention(
        "several editions",
        ...finding(
          at,
          `${numberText(number)} is taken from edition ${main.edition}, the latest in the file.`,
        ),
      );
    const rival = records.find(
      (each) => each.scheme && each.language === main.language && each.caption !== caption,
    );
    if (rival?.caption && caption)
      findings.warn(
        "duplicate notation",
        ...finding(
          rival.at,
          `${numberText(number)} is both "${caption}" and "${rival.caption}". The first stands.`,
        ),
      );
    for (const tracing of deprecated ? [] : records.flatMap(({ tracings }) => tracings)) {
      const other = keyOf(tracing.number);
      if (tracing.invalid || tracing.kind === "a") append(this.successors, other, key);
      if (tracing.invalid || tracing.kind !== "l") continue;
      append(this.related, other, key);
      append(this.related, key, other);
    }
    if (this.dewey) this.dewey.add(key, records);
    else if (main.building.some(({ tag }) => tag !== "765"))
      findings.mention(
        "note not made a rule",
        ...finding(
          at,
          `The add instructions at ${numberText(number)} are kept as notes, since only Dewey's become rules.`,
        ),
      );
  }

  private conceptOf(key: string, records: readonly PlacedRecord[], hierarchy: Hierarchy): Concept {
    const { id, findings } = this.target;
    const [main] = records as [PlacedRecord];
    const { number, deprecated, at } = main;
    const parent = hierarchy.parentOf(key);
    if (main.parent && !parent)
      findings.mention(
        "dangling link",
        ...finding(
          at,
          `${numberText(number)} is under ${numberText(main.parent)}, which is not in the file. The link is left out.`,
        ),
      );
    const listed = (keys: readonly string[]): string[] =>
      [...new Set(keys)]
        .filter((each) => each !== key && (this.entries.has(each) || this.dewey?.holds(each)))
        .sort();
    const successors = [
      ...records.flatMap((each) => each.successors.map(keyOf)),
      ...(this.successors.get(key) ?? []),
    ];
    const labels = labelsOf(records);
    const concept = newConcept({
      scheme: id,
      key,
      uri: this.dewey ? null : main.uri,
      table: number.under ?? (number.table ? `T${number.table}` : null),
      notations: [rangeOf(number)],
      labels: repairedLabels(
        labels.length > 0
          ? labels
          : [{ kind: "PREFERRED", language: main.language, text: numberText(number) }],
        at.line,
        findings,
      ),
      notes: distinct(records.flatMap(({ notes }) => notes)),
      broader: parent ? [parent] : [],
      related: listed(this.related.get(key) ?? []),
      mappings: distinct(records.flatMap(({ mappings }) => mappings)),
      sortKey: this.dewey || this.scheme === "ddc" ? key : filingKey(key, "", this.filing),
      deprecated,
      ...succeededBy(deprecated ? listed(successors) : []),
    });
    return this.dewey?.finish(concept, main) ?? concept;
  }
}
