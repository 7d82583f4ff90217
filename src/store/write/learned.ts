import type { PairGroup } from "../../core/learned.ts";
import { insertRows } from "./concept-rows.ts";
import type { Writer } from "./writer.ts";

export interface LearnedFile {
  name: string;
  file: string;
  records: number;
}

/** Whether there was a layer of that name. */
export async function deleteLearned({ client, concepts }: Writer, name: string): Promise<boolean> {
  await client.learnedGroup.deleteMany({ where: { name } });
  const { count } = await client.learned.deleteMany({ where: { name } });
  concepts.changed = true;
  return count > 0;
}

/** Says whether it replaced a layer. */
export async function writeLearned(
  writer: Writer,
  { name, file, records }: LearnedFile,
  batches: AsyncIterable<PairGroup[]>,
): Promise<boolean> {
  const { client, revision } = writer;
  const replaced = await deleteLearned(writer, name);
  await client.learned.create({ data: { name, file, records, revision } });
  for await (const groups of batches) await insertRows(client, "learned_group", groups, { name });
  await client.$executeRaw`ANALYZE learned_group`;
  return replaced;
}
