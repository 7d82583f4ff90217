import { type Concept, newConcept } from "../../core/concept.ts";
import { Prisma } from "../generated/client.ts";
import type { ConceptRecord } from "../record.ts";
import { type Client, jsonOf, OFTEN, selectJson } from "../select.ts";

/** A page of a concept's children in filing order, or of the top concepts if the parent is null. */
export interface ChildrenRequest {
  scheme: string;
  parent: string | null;
  offset: number;
  limit: number;
}

/** What to fetch along with a concept, since it is about to be asked for. */
export interface Relatives {
  parents?: boolean;
  /** How many of the first children. */
  children?: number;
}

export type FamilyRequest = Relatives & ({ uri: string } | { scheme: string; key: string });

export interface Family {
  concept: Concept;
  parents: Concept[];
  children: Concept[];
}

/** The inner limit makes each child a probe of the index, whatever Postgres guesses of their number. */
function childrenOf(scheme: string, parent: string): Prisma.Sql {
  return Prisma.raw(`SELECT child.* FROM broader,
    LATERAL (SELECT sort_key, key, record FROM concept WHERE scheme = broader.scheme AND key = broader.key LIMIT 1) child
    WHERE broader.scheme = ${scheme} AND broader.parent = ${parent} ORDER BY sort_key, child.key`);
}

export async function selectChildren(
  client: Client,
  requests: readonly ChildrenRequest[],
): Promise<Concept[][]> {
  const wanted = requests.map(({ scheme, parent, offset, limit }) => ({ scheme, parent, offset, limit }));
  const pages = await selectJson<ConceptRecord[]>(
    client,
    Prisma.sql`${OFTEN} SELECT array_to_json(ARRAY(SELECT record FROM (
        (${childrenOf("wanted.scheme", "wanted.parent")} LIMIT wanted."limit" OFFSET wanted."offset")
        UNION ALL
        (SELECT sort_key, key, record FROM concept top WHERE wanted.parent IS NULL AND top.scheme = wanted.scheme AND NOT top.deprecated
          AND NOT EXISTS (SELECT FROM broader WHERE broader.scheme = top.scheme AND broader.key = top.key OFFSET 0)
          ORDER BY sort_key, key LIMIT wanted."limit" OFFSET wanted."offset")
      ) c ORDER BY sort_key, key)) AS value
    FROM ROWS FROM (json_to_recordset(${jsonOf(wanted)}) AS (scheme text, parent text, "offset" int, "limit" int))
      WITH ORDINALITY wanted ORDER BY ordinality`,
  );
  return pages.map((page) => page.map(newConcept));
}

export async function selectFamilies(
  client: Client,
  requests: readonly FamilyRequest[],
): Promise<(Family | null)[]> {
  const rows = await selectJson<[ConceptRecord, ConceptRecord[] | null, ConceptRecord[] | null] | null>(
    client,
    Prisma.sql`${OFTEN} SELECT (SELECT json_build_array(c.record,
        CASE WHEN wanted.parents THEN ARRAY(SELECT parent.record FROM broader,
          LATERAL (SELECT record FROM concept WHERE scheme = broader.scheme AND key = broader.parent LIMIT 1) parent
          WHERE broader.scheme = c.scheme AND broader.key = c.key) END,
        CASE WHEN wanted.children > 0 THEN ARRAY(SELECT record FROM (${childrenOf("c.scheme", "c.key")} LIMIT wanted.children) page) END)
      FROM ((SELECT scheme, key, record FROM concept WHERE uri = wanted.uri OFFSET 0)
        UNION ALL (SELECT scheme, key, record FROM concept WHERE scheme = wanted.scheme AND key = wanted.key LIMIT 1)
        ORDER BY scheme, key LIMIT 1) c) AS value
    FROM ROWS FROM (json_to_recordset(${jsonOf(requests)}) AS (uri text, scheme text, key text, parents boolean, children int))
      WITH ORDINALITY wanted ORDER BY ordinality`,
  );
  return rows.map(
    (row) =>
      row && {
        concept: newConcept(row[0]),
        parents: row[1]?.map(newConcept) ?? [],
        children: row[2]?.map(newConcept) ?? [],
      },
  );
}
