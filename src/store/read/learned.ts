import { type LearnedLayer, type PairGroup, pagesOf } from "../../core/learned.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, selectJson } from "../select.ts";

export interface LearnedSummary {
  name: string;
  file: string;
  records: number;
  revision: number;
  /** In ISO 8601. */
  when: string;
}

const BATCH = 5000;

export async function selectLearned(client: Client): Promise<LearnedSummary[]> {
  const layers = await selectJson<LearnedSummary>(
    client,
    Prisma.sql`SELECT json_build_object('name', name, 'file', file, 'records', records, 'revision', revision, 'when', at) AS value
      FROM learned JOIN revision r ON r.id = revision ORDER BY name`,
  );
  return layers.map((each) => ({ ...each, when: new Date(each.when).toISOString() }));
}

/** Without the examples, which are most of the text and are seldom asked for. */
export async function selectLearnedLayers(client: Client): Promise<LearnedLayer[]> {
  const layers: LearnedLayer[] = [];
  for (const { name } of await selectLearned(client)) {
    const pages: string[] = [];
    for (let after: string | undefined = ""; after !== undefined; ) {
      const groups: [string, string][] = await selectJson(
        client,
        Prisma.sql`SELECT json_build_array(key, pairs::text) AS value FROM learned_group
          WHERE name = ${name} AND key > ${after} ORDER BY key LIMIT ${BATCH}`,
      );
      pages.push(...pagesOf(groups));
      after = groups[BATCH - 1]?.[0];
    }
    layers.push({ name, pages });
  }
  return layers;
}

export function selectGroups(client: Client, key: string): Promise<PairGroup[]> {
  return selectJson(
    client,
    Prisma.sql`SELECT to_json(g) AS value FROM learned JOIN learned_group g USING (name) WHERE key = ${key} ORDER BY name`,
  );
}
