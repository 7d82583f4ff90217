// Adds classification, coded time and area codes to a MARC record. proposals.ts works out the fields;
// this file takes those that are confident enough, and links each to an 883 that says who made it.

import {
  type AnyField,
  fieldsOf,
  type MarcField,
  type MarcRecord,
  marcField,
  subfieldValues,
} from "../../core/marc.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import type { Proposal } from "./proposal.ts";
import { Proposer } from "./proposals.ts";

export const USUAL_THRESHOLD = 0.7;
const PROCESS = "classwalk";

export interface EnrichOptions {
  threshold: number;
  alternatives: readonly Alternative[];
  today: Date;
}

export interface Enrichment<T> {
  record: T;
  added: Proposal[];
  /** Those below the threshold. */
  withheld: Proposal[];
}

/** Authority, holdings and classification records use the same tags for other things. */
export function isBibliographic({ leader }: MarcRecord): boolean {
  return !"quvwxyz".includes(leader.charAt(6));
}

const linksOf = (field: MarcField): number[] =>
  subfieldValues(field, "8").map((link) => Number.parseInt(link, 10) || 0);

/** Tells the fields that an earlier run added. */
export function addedByUs(record: MarcRecord): (field: MarcField) => boolean {
  const ours = fieldsOf(record, /^883$/)
    .filter((field) => subfieldValues(field, "a").includes(PROCESS))
    .flatMap(linksOf);
  return (field) => ours.length > 0 && linksOf(field).some((link) => ours.includes(link));
}

/** After the last field whose tag is no higher and in the same hundred, so that no field moves and blocks stay together. */
function insert(fields: AnyField[], field: MarcField): void {
  const before = fields.findLastIndex(({ tag }) => tag <= field.tag && tag[0] === field.tag[0]);
  const after = fields.findIndex(({ tag }) => tag > field.tag);
  fields.splice(before >= 0 ? before + 1 : after >= 0 ? after : fields.length, 0, field);
}

/** Adds the classification, coded time and area codes that a record lacks. It never changes a field that is there. */
export class Enricher {
  private readonly proposer: Proposer;
  private readonly date: string;

  constructor(
    engine: Engine,
    private readonly options: EnrichOptions,
  ) {
    this.proposer = new Proposer(engine, options.alternatives);
    this.date = options.today.toISOString().slice(0, 10).replaceAll("-", "");
  }

  enrich<T extends MarcRecord>(record: T): Enrichment<T> {
    const proposals = isBibliographic(record) ? this.proposer.propose(record, addedByUs(record)) : [];
    const added = proposals.filter(({ confidence }) => confidence >= this.options.threshold);
    const withheld = proposals.filter((proposal) => !added.includes(proposal));
    if (added.length === 0) return { record, added, withheld };
    const fields = [...record.fields];
    let link = 0;
    for (const field of fields) if ("subfields" in field) link = Math.max(link, ...linksOf(field));
    for (const { field, confidence } of added) {
      const value = `${++link}\\p`;
      insert(fields, { ...field, subfields: [{ code: "8", value }, ...field.subfields] });
      insert(
        fields,
        marcField("883", "0 ", ["8", value], ["a", PROCESS], ["c", String(confidence)], ["d", this.date]),
      );
    }
    return { record: { ...record, fields }, added, withheld };
  }
}
