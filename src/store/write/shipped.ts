import { digestOf, type Schedules } from "../../formats/schedule/shipped.ts";
import type { Client } from "../select.ts";
import { repair } from "./repair/repair.ts";
import type { Writer } from "./writer.ts";

// Data that version 0.1.0 stored, in a database or in a backup, has no source of this name.
const LAYERS = "layers";

export async function isUpToDate(client: Client, shipped: Schedules): Promise<boolean> {
  const digests = new Map((await client.source.findMany()).map(({ name, digest }) => [name, digest]));
  return digests.has(LAYERS) && digests.get("shipped") === digestOf(shipped);
}

/** The time of the first revision in the database that the build saves. */
export const UNDATED = new Date(0);

export async function isUndated(client: Client): Promise<boolean> {
  return (await client.revision.count({ where: { id: 1, at: UNDATED } })) > 0;
}

/** A revision's time tells one database from another, so each copy of the saved one needs its own. */
export async function dateFirstRevision(client: Client): Promise<number> {
  return (await client.revision.update({ where: { id: 1 }, data: { at: new Date() } })).id;
}

/** Replaces the lowest layer, whatever lies over it. */
export async function putShipped(writer: Writer, digest: string, shipped: Schedules): Promise<void> {
  await writer.claimSource("shipped", digest);
  if (await writer.claimSource(LAYERS, "1")) await repair(writer, shipped);
  await writer.places.put(shipped.places);
  await writer.putPeriods(shipped.periods);
  for (const { scheme, concepts, instructions } of shipped.schedules) {
    await writer.putScheme(scheme);
    await writer.putConcepts(scheme.id, concepts);
    await writer.concepts.removeAllBut(scheme.id, new Set(concepts.map((concept) => concept.key)));
    await writer.putInstructions(scheme.id, instructions);
  }
}
