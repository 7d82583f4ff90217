// The work that a worker thread can do. Each job takes and gives plain data.
import { isUtf8 } from "node:buffer";
import { advise } from "../../cataloguing/advice/advise.ts";
import type { Item } from "../../cataloguing/advice/item.ts";
import type { Proposal } from "../../cataloguing/enrich/proposal.ts";
import { fieldsOf, fieldText } from "../../core/marc.ts";
import { UserError } from "../../core/problem.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { type MarcFormat, WRITERS } from "../../formats/marc/formats.ts";
import type { Alternatives } from "../../systems/system.ts";
import { type CheckedRecord, checkEntry } from "../records/check.ts";
import { enrichEntry, enricherFor } from "../records/enrich.ts";
import { damageOf, type NumberedEntry } from "../records/records.ts";
import { recordsIn, tableIn, type Upload, type UploadedTable } from "../records/upload.ts";

interface Inputs {
  advise: { item: Item };
  table: { file: Upload; column?: string | null; sheet?: string | null };
  checkRecords: { file: Upload; oxford?: boolean | null; allowance: number };
  enrichRecord: {
    file: Upload;
    format?: string | null;
    threshold?: number | null;
    alternatives?: Alternatives | null;
  };
}

interface Outputs {
  advise: ReturnType<typeof advise>;
  table: UploadedTable;
  /** No record is checked if the cost is over the allowance. */
  checkRecords: { cost: number; records: CheckedRecord[] };
  enrichRecord: { text: string | null; base64: string; added: Proposal[]; withheld: Proposal[] };
}

export type JobName = keyof Inputs;
export type JobInput<Name extends JobName> = Inputs[Name];
export type JobOutput<Name extends JobName> = Outputs[Name];

/** The work is in the subject headings and class numbers. */
function costOfChecking({ record }: NumberedEntry): number {
  const fields = record ? fieldsOf(record, /^(6..|082)$/) : [];
  return fields.reduce((sum, field) => sum + fieldText(field).length / 50, 5);
}

export const JOBS: { [Name in JobName]: (input: Inputs[Name], engine: Engine) => Promise<Outputs[Name]> } = {
  advise: async ({ item }, engine) => advise(engine, item),
  table: ({ file, column, sheet }) => tableIn(file, column ?? undefined, sheet ?? undefined),
  async checkRecords({ file, oxford, allowance }, engine) {
    const { entries } = await recordsIn(file);
    const cost = entries.reduce((sum, entry) => sum + costOfChecking(entry), 0);
    const affordable = cost > allowance ? [] : entries;
    return { cost, records: affordable.map((entry) => checkEntry(engine, entry, oxford ?? false)) };
  },
  async enrichRecord({ file, format, threshold, alternatives }, engine) {
    const enricher = enricherFor(engine, { threshold, alternatives });
    const { entries, format: own } = await recordsIn(file);
    const [entry] = entries;
    if (!entry || entries.length > 1)
      throw new UserError(`Give one record, not ${entries.length}. The command enriches a file of them.`);
    if (!entry.record) throw new UserError(damageOf(entry).reason);
    const writer = WRITERS[(format?.toLowerCase() as MarcFormat | undefined) ?? own]();
    const enriched = enrichEntry(enricher, writer, entry);
    if ("fault" in enriched || enriched.tooLong)
      throw new UserError(
        `The record cannot be written: ${"fault" in enriched ? enriched.fault : enriched.tooLong}.`,
      );
    const { data, added, withheld } = enriched;
    const bytes = Buffer.concat([Buffer.from(writer.open), data, Buffer.from(writer.close())]);
    return {
      text: isUtf8(bytes) ? bytes.toString() : null,
      base64: bytes.toString("base64"),
      added,
      withheld,
    };
  },
};
