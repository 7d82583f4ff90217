// Reads what the engine is compiled from. A write changes little of that, so each list has a version,
// and a list whose version is unchanged is not read again.
import type { AddInstruction, Concept, Schedule, Schedules } from "../../core/concept.ts";
import { mergedPlaces } from "../../core/place/layers.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, selectConcepts, selectJson } from "../select.ts";
import { selectInstructions, selectPlaces } from "./layers.ts";
import { selectLearnedLayers } from "./learned.ts";

export interface StoredSchedules extends Schedules {
  /** By the name of each list that has any rows. */
  versions: Record<string, string>;
}

// The crosswalk also needs the headings at either end of a mapping that the library has stated.
const MAPPED_HEADINGS = Prisma.raw(`
  SELECT key, xmin::text::bigint AS written FROM mapping
  WHERE uri >= 'classwalk:' AND uri < 'classwalk;' AND scheme = 'lcsh' AND NOT derived
  UNION ALL SELECT c.key, c.xmin::text::bigint + m.xmin::text::bigint FROM mapping m JOIN concept c ON c.uri = m.uri
  WHERE m.scheme IN ('bliss', 'ddc') AND NOT derived AND c.scheme = 'lcsh' AND c.facet IS NULL`);

/**
 * `xmin` is the transaction that wrote a row, and later ones have higher numbers. So any change to a list
 * alters its count or its sum, even a restore, after which the rows' own revisions say nothing.
 */
async function selectVersions(client: Client): Promise<Record<string, string>> {
  const rows = await selectJson<[string, string]>(
    client,
    Prisma.sql`SELECT json_build_array(list, sum(size) || ' ' || sum(written)) AS value FROM (
      SELECT 'concepts ' || scheme AS list, count(*) AS size, sum(xmin::text::bigint) AS written
        FROM concept WHERE facet IS NOT NULL GROUP BY scheme
      UNION ALL SELECT 'concepts lcsh', 1, written FROM (${MAPPED_HEADINGS}) mapped
      UNION ALL SELECT 'instructions ' || scheme, count(*), sum(xmin::text::bigint) FROM add_instruction GROUP BY scheme
      UNION ALL SELECT 'periods', count(*), sum(xmin::text::bigint) FROM period
      UNION ALL SELECT 'learned', count(*), sum(xmin::text::bigint) FROM learned
      UNION ALL SELECT 'places', count(*), sum(p.xmin::text::bigint + coalesce(i.xmin::text::bigint, 0))
        FROM place p LEFT JOIN import i ON i.scheme = p.scheme AND i.name = p.source
    ) lists WHERE size > 0 GROUP BY list`,
  );
  return Object.fromEntries(rows);
}

function selectHeld(client: Client, scheme: string): Promise<Concept[]> {
  const mapped = scheme === "lcsh" ? Prisma.sql`UNION SELECT key FROM (${MAPPED_HEADINGS}) mapped` : null;
  const withFacet = Prisma.sql`WHERE scheme = ${scheme} AND facet IS NOT NULL`;
  const held = mapped
    ? Prisma.sql`JOIN (SELECT key FROM concept ${withFacet} ${mapped}) held USING (key) WHERE c.scheme = ${scheme}`
    : withFacet;
  return selectConcepts(client, Prisma.sql`${held} ORDER BY c.sort_key, c.key`);
}

async function hasImportedHeadings(client: Client): Promise<boolean> {
  const found = await selectJson(
    client,
    Prisma.sql`SELECT key AS value FROM concept
      WHERE scheme = 'lcsh' AND facet IS NULL AND origin <> 'SHIPPED' AND NOT deprecated LIMIT 1`,
  );
  return found.length > 0;
}

/** The lists that have not changed since `earlier` are the very same arrays. */
export async function selectSchedules(client: Client, earlier?: StoredSchedules): Promise<StoredSchedules> {
  const versions = await selectVersions(client);
  const list = async <T>(name: string, known: T[] | undefined, select: () => Promise<T[]>): Promise<T[]> => {
    if (known && earlier?.versions[name] === versions[name]) return known;
    return versions[name] ? select() : [];
  };
  const schemes = await client.scheme.findMany({ orderBy: { id: "asc" }, omit: { conceptCount: true } });
  const schedules: Schedule[] = [];
  for (const scheme of schemes) {
    const { id } = scheme;
    const known = earlier?.schedules.find((schedule) => schedule.scheme.id === id);
    schedules.push({
      scheme,
      concepts: await list(`concepts ${id}`, known?.concepts, () => selectHeld(client, id)),
      instructions: await list<AddInstruction>(`instructions ${id}`, known?.instructions, () =>
        selectInstructions(client, id),
      ),
    });
  }
  return {
    schedules,
    places: await list("places", earlier?.places, async () => mergedPlaces(await selectPlaces(client))),
    periods: await list("periods", earlier?.periods, () =>
      selectJson(client, Prisma.sql`SELECT record AS value FROM period ORDER BY position`),
    ),
    learned: await list("learned", earlier?.learned, () => selectLearnedLayers(client)),
    importedHeadings: await hasImportedHeadings(client),
    versions,
  };
}
