import type { Amendment } from "../../core/amendment.ts";
import {
  type AddInstruction,
  type Concept,
  newConcept,
  type Scheme,
  type Statement,
} from "../../core/concept.ts";
import type { PairGroup } from "../../core/learned.ts";
import type { Place } from "../../core/place/gazetteer.ts";
import type { NamedPeriod } from "../../core/time/names/named-period.ts";
import { type ChangeKind, type Origin, Prisma } from "../generated/client.ts";
import type { Client } from "../select.ts";
import { insertConcepts, insertRows } from "./concept-rows.ts";
import { layerRow, type StoredLayer } from "./layer-rows.ts";

/** The records of a backup, by kind, in the order in which they are written. Version 1 has no imports or layers, and version 2 nothing learned. */
export interface Records {
  scheme: Scheme & { conceptCount: number };
  source: { name: string; digest: string };
  revision: { id: number; at: string; origin: Origin; reason: string };
  import: {
    scheme: string;
    name: string;
    file: string;
    wholeScheme: boolean;
    position: number;
    revision: number;
  };
  place: Place & { origin: Origin; position: number; scheme?: string; source?: string };
  period: { position: number; record: NamedPeriod };
  instruction: AddInstruction & { scheme: string; origin: Origin; source: string; position: number };
  concept: {
    concept: Concept;
    origin: Origin;
    source: string;
    amendment: Amendment | null;
    digest: string;
    revision: number;
  };
  /** The concept is null in an amendment, and where it is the same as in the `concept` record. */
  layer: StoredLayer & { scheme: string; key: string };
  resource: {
    scheme: string;
    subject: string;
    statements: Statement[];
    added: number;
    removed: number | null;
  };
  change: { revision: number; scheme: string; key: string; kind: ChangeKind; before: Concept | null };
  learned: { name: string; file: string; records: number; revision: number };
  pairs: PairGroup & { name: string };
}

export type Kind = keyof Records;
export type Batch = { [K in Kind]: [K, Records[K][]] }[Kind];

const PAGE = 2000;

/** Each kind's table, its key, and its record. */
const TABLES: Record<Kind, [table: string, key: string, record: string]> = {
  scheme: [
    "scheme",
    "id",
    "json_build_object('id', id, 'uri', uri, 'title', title, 'description', description, 'verbatim', verbatim, 'conceptCount', concept_count)",
  ],
  source: ["source", "name", "to_json(c)"],
  revision: [
    "revision",
    "id",
    `json_build_object('id', id, 'at', to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), 'origin', origin, 'reason', reason)`,
  ],
  import: [
    "import",
    "position",
    "json_build_object('scheme', scheme, 'name', name, 'file', file, 'wholeScheme', whole_scheme, 'position', position, 'revision', revision)",
  ],
  place: [
    "place",
    'origin, scheme, source COLLATE "C", position',
    "json_build_object('name', name, 'within', \"within\", 'otherNames', other_names, 'adjectives', adjectives, 'lcsh', lcsh, 'origin', origin, 'position', position, 'scheme', scheme, 'source', source)",
  ],
  period: ["period", "position", "to_json(c)"],
  instruction: ["add_instruction", "scheme, origin, source, position", "to_json(c)"],
  concept: [
    "concept",
    "scheme, key",
    "json_build_object('concept', c.record, 'origin', origin, 'source', source, 'amendment', amendment, 'digest', digest, 'revision', revision)",
  ],
  layer: [
    "layer",
    'scheme, key, origin, source COLLATE "C", kind',
    "json_build_object('scheme', scheme, 'key', key, 'origin', origin, 'source', source, 'kind', kind, 'concept', c.record, 'amendment', amendment, 'repeatsShipped', repeats_shipped, 'leftOut', left_out)",
  ],
  resource: ["resource", "scheme, subject, added", "to_json(c)"],
  change: ["change", "revision, scheme, key", "to_json(c)"],
  learned: ["learned", "name", "to_json(c)"],
  pairs: ["learned_group", "name, key", "to_json(c)"],
};

export function isKind(name: string): name is Kind {
  return Object.hasOwn(TABLES, name);
}

/** A backup spells each concept out, so that it does not depend on how the tables abridge one. */
function inFull(batch: Batch): Batch {
  if (batch[0] === "concept") for (const each of batch[1]) each.concept = newConcept(each.concept);
  if (batch[0] === "layer") for (const each of batch[1]) each.concept &&= newConcept(each.concept);
  if (batch[0] === "change") for (const each of batch[1]) each.before &&= newConcept(each.before);
  return batch;
}

/** Everything, a page at a time. The client must be inside a transaction. */
export async function* readArchive(client: Client): AsyncGenerator<Batch> {
  for (const [kind, [table, key, record]] of Object.entries(TABLES)) {
    await client.$executeRawUnsafe(
      `DECLARE backup_${kind} NO SCROLL CURSOR FOR SELECT ${record} AS record FROM ${table} c ORDER BY ${key}`,
    );
    for (;;) {
      const rows = await client.$queryRawUnsafe<{ record: unknown }[]>(`FETCH ${PAGE} FROM backup_${kind}`);
      if (rows.length === 0) break;
      yield inFull([kind, rows.map((row) => row.record)] as Batch);
    }
  }
}

export async function clearArchive(client: Client): Promise<void> {
  // TRUNCATE would let a reader of an earlier revision see empty tables.
  for (const [table] of Object.values(TABLES).reverse())
    await client.$executeRaw`DELETE FROM ${Prisma.raw(table)}`;
}

function rowsOf([kind, records]: Batch): object[] {
  if (kind === "scheme") return records.map((scheme) => ({ ...scheme, concept_count: scheme.conceptCount }));
  if (kind === "import") return records.map((each) => ({ ...each, whole_scheme: each.wholeScheme }));
  if (kind === "layer") return records.map((layer) => layerRow(layer.scheme, layer.key, layer));
  if (kind === "place")
    return records.map((place) => ({ scheme: "", source: "", ...place, other_names: place.otherNames }));
  return records;
}

export function writeArchive(client: Client, batch: Batch): Promise<void> {
  return batch[0] === "concept"
    ? insertConcepts(client, batch[1])
    : insertRows(client, TABLES[batch[0]][0], rowsOf(batch));
}
