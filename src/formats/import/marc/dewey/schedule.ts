// Lays the records of a Dewey schedule over the classes that we ship.
import { type AddInstruction, type Concept, type Label, prefLabel } from "../../../../core/concept.ts";
import { fold } from "../../../../core/text/fold.ts";
import { RECORD_ONLY } from "../../../../systems/ddc/grammar/ddc-class.ts";
import { Grammar } from "../../../../systems/ddc/grammar/grammar.ts";
import type { Zeros } from "../../../../systems/ddc/grammar/rule.ts";
import { readShipped } from "../../../schedule/shipped.ts";
import type { Target } from "../../load.ts";
import type { PlacedRecord } from "../classification/classes.ts";
import type { Hierarchy } from "../classification/hierarchy.ts";
import { type ClassNumber, numberText } from "../classification/number.ts";
import type { ClassRecord } from "../classification/record.ts";
import { finding } from "../located.ts";
import { DeweyClasses } from "./classes.ts";
import { AddRules } from "./rules.ts";
import { displacingInstructions, ZerosOfClasses, zeroInstructions } from "./zeros.ts";

// The shipped schedules follow the full edition 23, which the abridged edition 15 shortens.
const EDITION = { full: 23, abridged: 15 };

/** Why a number cannot be one of Dewey's. */
export function misfitOf(number: ClassNumber): string | null {
  const { table, under, first, last } = number;
  const pattern = table || under ? /^\d+$/ : /^\d{3}(\.\d*[1-9])?$/;
  return /^(\d[A-C]?)?$/.test(table) && pattern.test(first) && pattern.test(last || first)
    ? null
    : `${numberText(number)} is left out.`;
}

function olderEdition({ edition, abridged }: ClassRecord): string | null {
  return edition && Number(edition) < EDITION[abridged ? "abridged" : "full"] ? edition : null;
}

function shareAWord(a: readonly Label[], b: readonly Label[]): boolean {
  const starts = (labels: readonly Label[]): string[] =>
    labels.flatMap(({ text }) => fold(text).match(/\S{4,}/g) ?? []).map((word) => word.slice(0, 5));
  return starts(a).some((start) => starts(b).includes(start));
}

export class DeweySchedule {
  private readonly classes: DeweyClasses;
  private readonly shipped: Map<string, Concept>;
  private readonly zeros = new Map<string, Zeros>();
  /** How many classes of a table have each caption. */
  private readonly captions = new Map<string, number>();
  private hierarchy: Hierarchy | undefined;

  constructor(private readonly target: Target) {
    const schedule = readShipped().schedules.find(({ scheme }) => scheme.id === "ddc");
    const { concepts = [], instructions = [] } = schedule ?? {};
    this.shipped = new Map(concepts.filter(({ key }) => target.held(key)).map((each) => [each.key, each]));
    const grammar = new Grammar({ concepts: [...this.shipped.values()], instructions });
    this.classes = new DeweyClasses(grammar, (key) => this.shipped.get(key));
  }

  holds(key: string): boolean {
    return this.shipped.has(key);
  }

  add(key: string, records: readonly PlacedRecord[]): void {
    const [main] = records as [PlacedRecord];
    const { number, caption, building, deprecated, optional, synthesized, at, tracings } = main;
    const older = olderEdition(main);
    const instead = tracings.filter(({ invalid }) => invalid).map((each) => each.number);
    this.classes.all.set(key, {
      key,
      number,
      caption,
      building,
      deprecated,
      optional,
      synthesized,
      at,
      older,
      instead,
    });
    const name = `${number.table} ${caption}`;
    this.captions.set(name, (this.captions.get(name) ?? 0) + 1);
    const message = `${numberText(number)} is from edition ${older}, and the shipped classes are from edition ${EDITION.full}. It is used with a warning, and changes no shipped rule.`;
    if (older) this.target.findings.mention("older edition", ...finding(at, message));
  }

  /** The rules that the file gives. Call it when every class has been added. */
  compile(hierarchy: Hierarchy): AddInstruction[] {
    const { classes } = this;
    this.hierarchy = hierarchy;
    const signs = new ZerosOfClasses(classes);
    const { instructions } = new AddRules(classes, signs, this.target.findings);
    const stated = new Map<string, Zeros>();
    for (const { key, number, older } of classes.all.values()) {
      if (number.table || number.under || classes.roleOf(key).facet !== "TOPIC") continue;
      const zeros = signs.of(key, this.isInWholeSchedule(key));
      if (!zeros) continue;
      this.zeros.set(key, zeros);
      const isNeeded = this.holds(key)
        ? !older && (signs.isPrinted(key) || this.isAssumed(key))
        : zeros.forms > 1 || zeros.history > 1;
      if (isNeeded) stated.set(key, zeros);
    }
    return [...instructions, ...zeroInstructions(stated), ...displacingInstructions(classes)];
  }

  /** Gives a class what it needs to take part in synthesis. */
  finish(concept: Concept, record: ClassRecord): Concept {
    const { key, table } = concept;
    const [shipped, older] = [this.shipped.get(key), olderEdition(record)];
    if (shipped) return this.overShipped(concept, shipped, older, record);
    const { facet, span = null, of } = this.classes.roleOf(key);
    const parent =
      concept.broader[0] ?? (table && this.holds(`table-${table}`) ? `table-${table}` : undefined);
    const broader = parent ? [parent] : [];
    if (!facet) return this.outsideSynthesis({ ...concept, broader }, record.number);
    const within = this.nearestInSynthesis(key);
    const caution =
      older && `${numberText(record.number)} is from edition ${older} of Dewey, and may have changed since.`;
    const isArea = table === "T2";
    return {
      ...concept,
      broader,
      labels: isArea ? this.areaLabels(concept, within) : concept.labels,
      facet,
      span,
      spanProvenance: span && "PRINTED",
      tags: [
        ...(facet === "TOPIC" && !table && !this.zeros.has(key) ? ["outline"] : []),
        // A caption such as "General principles" names no subject by itself.
        ...(!table && this.isRepeated("", record.caption) ? ["unindexed"] : []),
        ...(isArea && this.isBelowCountry(key) ? ["local"] : []),
        // The topics of a war keep its place and years.
        ...(this.nearestShipped(key)?.tags.includes("war") ? ["war"] : []),
      ],
      properties: {
        ...(of && { of }),
        ...(within && within !== parent && { within }),
        ...(caution && { caution }),
      },
    };
  }

  /** The rules may build the same number. A facet keeps the record in memory, where it is found first. */
  private outsideSynthesis(concept: Concept, { first, last, table, under }: ClassNumber): Concept {
    if (last || under || table) return concept;
    const span = this.classes.stepsIn(first).findLast(({ added }) => added?.span)?.added?.span ?? null;
    return { ...concept, facet: "TOPIC", tags: [RECORD_ONLY], span, spanProvenance: span && "DERIVED" };
  }

  private isRepeated(table: string, caption: string): boolean {
    return (this.captions.get(`${table} ${caption}`) ?? 0) > 1;
  }

  private *ancestors(key: string): Generator<string> {
    const seen = new Set([key]);
    for (
      let next = this.hierarchy?.parentOf(key);
      next && !seen.has(next);
      next = this.hierarchy?.parentOf(next)
    ) {
      seen.add(next);
      yield next;
    }
  }

  private nearestInSynthesis(key: string): string | undefined {
    return [...this.ancestors(key)].find((each) => this.classes.roleOf(each).facet);
  }

  private nearestShipped(key: string): Concept | undefined {
    return [...this.ancestors(key)].map((each) => this.shipped.get(each)).find(Boolean);
  }

  /** An excerpt tells nothing by what it lacks. A file that has the class's section and division is taken as whole. */
  private isInWholeSchedule(key: string): boolean {
    return [key.slice(0, 3), `${key.slice(0, 2)}0`].every((each) => this.classes.all.has(each));
  }

  private isAssumed(key: string): boolean {
    const { grammar } = this.classes;
    const base = grammar.basesOf(key.replace(".", "")).find(({ listed }) => listed.concept.key === key);
    return !!base && grammar.start(base).assumed;
  }

  private isBelowCountry(key: string): boolean {
    const { gazetteer } = this.target.engine;
    const above = this.nearestShipped(key);
    const place = above && gazetteer.named(above.properties.place ?? prefLabel(above));
    return (
      !!above && (above.tags.includes("local") || (!!place && !!gazetteer.areaCodeOf(place)?.includes("-")))
    );
  }

  /**
   * The rules find an area by its name. So a caption that another area or another place also has is qualified
   * by the area above it, and an index term that names a known place is left to the gazetteer.
   */
  private areaLabels({ labels }: Concept, within: string | undefined): Label[] {
    const { gazetteer } = this.target.engine;
    const above = this.shipped.get(within ?? "");
    const outer = above
      ? (above.properties.place ?? prefLabel(above))
      : this.classes.all.get(within ?? "")?.caption;
    return labels.flatMap((label) => {
      const isKnown = gazetteer.find(label.text).length > 0;
      if (label.kind !== "PREFERRED") return isKnown ? [] : label;
      const isOwn = isKnown && !!outer && outer !== label.text && gazetteer.contains(outer, label.text);
      const isShared = (isKnown && !isOwn) || this.isRepeated("2", label.text);
      return isShared && outer ? { ...label, text: `${label.text} (${outer})` } : label;
    });
  }

  private overShipped(
    concept: Concept,
    shipped: Concept,
    older: string | null,
    record: ClassRecord,
  ): Concept {
    const kept = shipped.labels.filter(({ kind }) => kind === "PREFERRED");
    const own = { ...concept, facet: shipped.facet, broader: shipped.broader };
    // In an older edition the number may have meant something else.
    if (older && (concept.deprecated || !shareAWord(concept.labels, shipped.labels))) {
      const text = `In edition ${older}: ${prefLabel(concept)}`;
      const notes = [{ kind: "HISTORY" as const, language: record.language, text }];
      return {
        ...own,
        labels: kept,
        notes,
        mappings: [],
        related: [],
        deprecated: false,
        replacedBy: null,
        alsoReplacedBy: [],
      };
    }
    // An area's name joins it to the gazetteer, and a built number has no caption of its own.
    if (record.caption && !older && concept.table !== "T2") return own;
    const { gazetteer } = this.target.engine;
    const others = concept.labels
      .filter(({ text }) => text !== numberText(record.number))
      .map((label): Label => (label.language === "en" ? { ...label, kind: "ALTERNATIVE" } : label))
      .filter(
        ({ kind, text }) =>
          kind === "PREFERRED" || concept.table !== "T2" || gazetteer.find(text).length === 0,
      );
    return { ...own, labels: [...kept, ...others] };
  }
}
