// In RDF a scheme lists its top concepts, so a harvester must hear of the scheme when they change.
import { Prisma } from "../generated/client.ts";
import type { Client } from "../select.ts";

/** A class is at the top if all that is above it is facet headings. So is a heading, which takes its classes along. */
function isTop(record: string): Prisma.Sql {
  return Prisma.raw(`coalesce((${record} -> 'notations' <> '[]' OR ${record} -> 'tags' @> '"collection"')
    AND NOT ${record} @> '{"deprecated": true}' AND coalesce(${record} -> 'broader', '[]') <@ headings.keys, false)`);
}

export async function changesTopConcepts(client: Client, scheme: string, revision: number): Promise<boolean> {
  // The first two conditions spare a large import from reading its records back.
  const found = await client.$queryRaw<unknown[]>`
    WITH RECURSIVE heading AS (SELECT key FROM concept WHERE facet IS NOT NULL AND scheme = ${scheme} AND 'collection' = ANY(tags)),
    top AS (SELECT key FROM heading WHERE NOT EXISTS (SELECT FROM broader WHERE scheme = ${scheme} AND broader.key = heading.key)
      UNION SELECT heading.key FROM top JOIN broader b ON b.scheme = ${scheme} AND b.parent = top.key JOIN heading ON heading.key = b.key),
    headings AS MATERIALIZED (SELECT coalesce(jsonb_agg(key), '[]') AS keys FROM top)
    SELECT 1 AS found FROM headings, change
    LEFT JOIN LATERAL (SELECT record::jsonb FROM concept WHERE scheme = change.scheme AND key = change.key LIMIT 1) c ON true
    WHERE EXISTS (SELECT FROM scheme WHERE id = ${scheme} AND NOT verbatim)
      AND EXISTS (SELECT FROM notation WHERE scheme = ${scheme})
      AND change.revision = ${revision} AND change.scheme = ${scheme}
      AND ${isTop("change.before")} <> ${isTop("c.record")} LIMIT 1`;
  return found.length > 0;
}
