// Turns MARC records into Solr documents, and says which fields Solr needs for them.

import { createHash } from "node:crypto";
import { EvidenceReader } from "../../cataloguing/evidence.ts";
import { recordFacets } from "../../cataloguing/record-facets.ts";
import { type MarcRecord, subfieldValues } from "../../core/marc.ts";
import { UserError } from "../../core/problem.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { damageOf, type NumberedEntry, titleOf } from "./records.ts";

// So many are remembered, to notice one that comes again.
const MOST_IDS = 1_000_000;
const YEAR_RANGE = "classwalkYearRange";
const MANY = { type: "string", multiValued: true, docValues: true };
const ONE = { type: "string", multiValued: false, docValues: true };
// The age of the Earth does not fit in 32 bits.
const YEAR = { type: "plong", multiValued: false, docValues: true };
const FIELDS = {
  firstYear: YEAR,
  lastYear: YEAR,
  yearRanges: { type: YEAR_RANGE, multiValued: true },
  centuries: MANY,
  decades: MANY,
  places: MANY,
  topics: MANY,
  styles: MANY,
  forms: MANY,
  blissSortKey: ONE,
  ddcSortKey: ONE,
};
const NAMES = Object.keys(FIELDS) as (keyof typeof FIELDS)[];

export interface SolrOptions {
  /** The field that holds the record's id, with its subfield if it has any: `001`, `907a`. */
  id: string;
  /** Sets our fields in documents that Solr already has, and leaves their others alone. */
  update?: boolean;
  alternatives: Alternative[];
}

/** A request to Solr's Schema API. */
export function solrSchema({ update }: Pick<SolrOptions, "update">): object {
  const fields = { ...(!update && { title: { type: "text_general", multiValued: false } }), ...FIELDS };
  return {
    "add-field-type": { name: YEAR_RANGE, class: "solr.DateRangeField" },
    "add-field": Object.entries(fields).map(([name, field]) => ({
      name,
      ...field,
      indexed: true,
      stored: true,
    })),
  };
}

function idReader(place: string): (record: MarcRecord) => string | undefined {
  const [, tag, code] = /^(\d{3}) ?\$?([a-z\d]?)$/.exec(place) ?? [];
  if (!tag || tag.startsWith("00") !== (code === ""))
    throw new UserError(
      `"${place}" is no place for an id. Give a control field such as 001, or a field and subfield such as 907a.`,
    );
  return ({ fields }) =>
    fields
      .filter((field) => field.tag === tag)
      .flatMap((field) => ("value" in field ? field.value : subfieldValues(field, code ?? "")))
      .map((value) => value.trim())
      .find(Boolean);
}

export class SolrDocuments {
  readonly counts = { written: 0, damaged: 0, passedOver: 0, withoutId: 0, repeated: 0 };
  private readonly reader: EvidenceReader;
  private readonly idOf: ReturnType<typeof idReader>;
  private readonly seen = new Set<string>();

  constructor(
    engine: Engine,
    private readonly options: SolrOptions,
    private readonly thisYear: number,
    private readonly warn: (message: string) => void,
  ) {
    this.reader = new EvidenceReader(engine, options.alternatives);
    this.idOf = idReader(options.id);
  }

  get summary(): string {
    const { written, damaged, passedOver, withoutId, repeated } = this.counts;
    const faults = [
      [damaged, "damaged and left out"],
      [passedOver, "deleted or not bibliographic, and left out"],
      [withoutId, "with no id"],
      [repeated, "with a repeated id"],
    ] as const;
    const told = faults
      .filter(([count]) => count > 0)
      .map(([count, words]) => ` Records ${words}: ${count}.`);
    return `Documents written: ${written}.${told.join("")}`;
  }

  /** Null for a record that gives none. */
  documentOf(entry: NumberedEntry): object | null {
    const { record } = entry;
    const { update, alternatives } = this.options;
    if (!record) {
      this.counts.damaged++;
      this.warn(damageOf(entry).reason);
      return null;
    }
    // Deleted, or a record of holdings, an authority or a class.
    if (record.leader[5] === "d" || /[uvwxyz]/.test(record.leader.charAt(6))) {
      this.counts.passedOver++;
      return null;
    }
    const id = this.checkedId(record, entry.number);
    if (!id) return null;
    const facets = recordFacets(record, this.reader, this.thisYear, alternatives);
    const values = NAMES.map((name) => {
      const value = facets[name];
      return [name, Array.isArray(value) && value.length === 0 ? null : value] as const;
    });
    this.counts.written++;
    // To set null is to remove what an earlier run put there.
    if (update) return { id, ...Object.fromEntries(values.map(([name, set]) => [name, { set }])) };
    const title = titleOf(entry).normalize("NFC");
    return {
      id,
      ...(title && { title }),
      ...Object.fromEntries(values.filter(([, value]) => value !== null)),
    };
  }

  /** Each fault is told of once, since a whole file tends to have it. */
  private checkedId(record: MarcRecord, number: number): string | null {
    const { id: place, update } = this.options;
    const id = this.idOf(record);
    if (!id) {
      if (this.counts.withoutId++ === 0)
        this.warn(
          `Record ${number} has no ${place}, so ${update ? "it is left out" : "its id is made from its content"}. Name another field with --id.`,
        );
      return update
        ? null
        : createHash("sha256").update(JSON.stringify(record.fields)).digest("hex").slice(0, 20);
    }
    // A copy, since a piece of a string keeps the whole record in memory.
    const key = Buffer.from(id).toString();
    if (this.seen.has(key) && this.counts.repeated++ === 0)
      this.warn(`Record ${number} has the id ${id} again. Solr keeps only the last document with an id.`);
    if (this.seen.size < MOST_IDS) this.seen.add(key);
    return id;
  }
}
