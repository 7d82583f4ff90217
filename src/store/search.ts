import type { Concept } from "../subject/concept.ts";
import { type Client, indexKey, indexWords, RECORD } from "./concept-rows.ts";
import { Prisma } from "./generated/client.ts";

export interface SearchHit {
  concept: Concept;
  matchedText: string;
  matchedField: "NOTATION" | "PREFERRED_LABEL" | "ALTERNATIVE_LABEL" | "HIDDEN_LABEL";
}

export interface SearchRequest {
  text: string;
  scheme: string | null;
  offset: number;
  limit: number;
}

/** Whole matches, then labels that start with the text, then notations that do, then words inside labels. */
export async function search(
  client: Client,
  { text, scheme, offset, limit }: SearchRequest,
): Promise<SearchHit[]> {
  const key = indexKey(text);
  if (key === "") return [];
  // Folding leaves only letters and digits, so nothing here is an operator of tsquery.
  const words = indexWords(text)
    .map((word) => `${word}:*`)
    .join(" & ");
  const inScheme = scheme === null ? Prisma.empty : Prisma.sql`AND scheme = ${scheme}`;
  const startsWithKey = Prisma.sql`(search_key >= ${key} AND search_key < ${`${key}\u{10FFFF}`})`;
  return client.$queryRaw<SearchHit[]>`
    WITH matches AS (
      SELECT scheme, key, text, search_key, 'NOTATION' AS field, position,
        CASE WHEN search_key = ${key} THEN 0 ELSE 3 END AS rank
      FROM notation WHERE ${startsWithKey} ${inScheme}
      UNION ALL
      SELECT scheme, key, text, search_key, kind || '_LABEL', position,
        CASE WHEN search_key <> ${key} THEN CASE WHEN ${startsWithKey} THEN 2 ELSE 4 END
          WHEN kind = 'PREFERRED' THEN 0 ELSE 1 END
      FROM label WHERE (${startsWithKey} OR words @@ ${words}::text::tsquery) ${inScheme}
    ), best AS (
      SELECT DISTINCT ON (scheme, key) * FROM matches ORDER BY scheme, key, rank, position, field
    ), page AS (
      SELECT * FROM best ORDER BY rank, search_key, scheme, key LIMIT ${limit} OFFSET ${offset}
    )
    SELECT ${RECORD} AS concept, page.text AS "matchedText", page.field AS "matchedField"
    FROM page JOIN concept c USING (scheme, key)
    ORDER BY page.rank, page.search_key, page.scheme, page.key`;
}
