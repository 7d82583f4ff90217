// The marc/ folder imports MARC 21 authority records and classification records. A record can name others
// that come after it, so the records wait in a spool until the whole file has been read.
import { fieldsOf, type MarcRecord } from "../../../core/marc.ts";
import { UserError } from "../../../core/problem.ts";
import { peek, type Source, sourceOf } from "../../files/source.ts";
import type { MarcEntry } from "../../marc/entry.ts";
import { detectMarc, openMarc } from "../../marc/formats.ts";
import type { Load, Target } from "../load.ts";
import { Authorities } from "./authority/authorities.ts";
import { Classes } from "./classification/classes.ts";
import { finding, locationOf } from "./located.ts";

const HEAD = 65_536;

type Kind = "authority" | "classification" | "holdings" | "bibliographic";

function kindOf(record: MarcRecord): Kind {
  const type = record.leader.charAt(6);
  if (type === "z") return "authority";
  if (type === "w") return "classification";
  if (/[uvxy]/.test(type)) return "holdings";
  // Some converters leave the leader blank, or give every record that of a book.
  if (fieldsOf(record, /^245$/).length > 0) return "bibliographic";
  if (fieldsOf(record, /^153$/).length > 0) return "classification";
  return fieldsOf(record, /^1(4[78]|5[015]|62|8\d)$/).length > 0 ? "authority" : "bibliographic";
}

async function startsWithMarc(name: string, head: Buffer, encoding: string | undefined): Promise<boolean> {
  try {
    const file = await detectMarc(sourceOf(name, head), { encoding, warn: () => {} });
    if (!file) return false;
    if (file.format === "mrc" || file.format === "xml") return true;
    // Other JSON can have the word "fields", and a table a cell that starts with "=".
    for await (const entries of file.entries) if (entries.some(({ record }) => record)) return true;
    return /^=LDR |"leader"\s*:/m.test(head.toString("latin1"));
  } catch (fault) {
    if (fault instanceof UserError) return false;
    throw fault;
  }
}

/** Whether a file is in one of MARC's formats, and the file whole. */
export async function peekMarc(file: Source, encoding: string | undefined): Promise<[boolean, Source]> {
  const [head, bytes] = await peek(file.bytes, HEAD);
  // Cut after a character of ASCII, so that half a character does not make the text look damaged.
  const end =
    head.length < HEAD ? head.length : head.findLastIndex((byte, at) => byte < 0x80 && at % 2 === 1) + 1;
  return [await startsWithMarc(file.name, head.subarray(0, end), encoding), { ...file, bytes }];
}

function readerFor(kind: Kind, target: Target): Authorities | Classes {
  const { id, shipped, findings } = target;
  if (kind === "bibliographic" || kind === "holdings")
    throw findings.fatal(
      null,
      `It holds MARC 21 ${kind} records, and only authority or classification records can be imported. The commands enrich and check read a catalogue's records.`,
    );
  const system = kind === "authority" ? "lcsh" : "ddc";
  if (shipped && id !== system)
    throw findings.fatal(
      null,
      `It holds MARC 21 ${kind} records, which go into --scheme ${system} or into a scheme of your own.`,
    );
  return kind === "authority" ? new Authorities(target) : new Classes(target);
}

export async function* readMarc(
  source: Source,
  encoding: string | undefined,
  target: Target,
): AsyncGenerator<Load> {
  const { findings } = target;
  const { entries } = await openMarc(source, { encoding, warn: findings.tell });
  let first: { kind: Kind; reader: Authorities | Classes } | undefined;
  const take = ({ record, position, fault }: MarcEntry): typeof first => {
    const at = locationOf(position);
    // To pass over a record would withdraw the concept that an earlier import made of it.
    if (!record) findings.refuse(...finding(at, `The record cannot be read: ${fault}.`));
    if (!record) return first;
    const kind = kindOf(record);
    const chosen = first ?? { kind, reader: readerFor(kind, target) };
    if (kind === chosen.kind) chosen.reader.add({ record, at });
    else
      findings.refuse(
        ...finding(at, `The file starts with ${chosen.kind} records, but this is one of the ${kind} format.`),
      );
    return chosen;
  };
  try {
    for await (const batch of entries) for (const entry of batch) first = take(entry);
    findings.stopIfRefused();
    if (first) yield* first.reader.loads();
  } finally {
    first?.reader.dispose();
  }
}
