// A search that the database answers: in a command, and in a server until its read index is ready.
import { setTimeout } from "node:timers/promises";
import { newConcept } from "../../core/concept.ts";
import type { SoughtWord } from "../../core/text/index-keys.ts";
import { Prisma } from "../generated/client.ts";
import type { ConceptRecord } from "../record.ts";
import { type Client, jsonOf, OFTEN, selectJson } from "../select.ts";
import { type Match, type Probe, rank, type SearchHit, type SearchRequest } from "./ranking.ts";

export type { SearchHit, SearchRequest };

const SECONDARY = Prisma.raw("field IN ('ALTERNATIVE_LABEL', 'HIDDEN_LABEL')");
const TIES = Prisma.sql`search_key, ${SECONDARY}, scheme, key, position`;
const LEAST_DEPTH = 16;
const [LONG_LIST, PAUSE_MS] = [1000, 15];
// A shorter beginning is in so many labels that the index is slower than a look at each candidate.
const SHORTEST_INDEXED = 3;

/** Hidden from the planner, so that one plan serves every text. */
function opaque(text: string | null): Prisma.Sql {
  return Prisma.sql`(SELECT ${text}::text)`;
}

function textsIn(table: "label" | "notation"): Prisma.Sql {
  return Prisma.raw(`SELECT scheme, key, text, search_key, position,
    ${table === "label" ? "kind || '_LABEL'" : "'NOTATION'::text"} AS field FROM ${table}`);
}

/** Each scheme's first matches are read off the index in order, so a short text costs no more than a long one. */
function beginnings(
  table: "label" | "notation",
  start: string,
  scheme: string | null,
  depth: Prisma.Sql,
): Prisma.Sql {
  return Prisma.sql`SELECT m.* FROM scheme s, LATERAL (
      SELECT * FROM (${textsIn(table)}) t
      WHERE scheme = s.id AND search_key >= ${opaque(start)} AND search_key < ${opaque(`${start}\u{10FFFF}`)}
      ORDER BY ${TIES} LIMIT ${depth}) m
    WHERE s.id = coalesce(${opaque(scheme)}, s.id) ORDER BY ${TIES} LIMIT ${depth}`;
}

function insides(words: readonly SoughtWord[], scheme: string | null, depth: Prisma.Sql): Prisma.Sql {
  // Folding leaves no operator of tsquery in a word.
  const all = (some: readonly SoughtWord[]): Prisma.Sql =>
    Prisma.sql`(SELECT ${some.map(({ text, whole }) => (whole ? text : `${text}:*`)).join(" & ")}::text::tsquery)`;
  const rare = words.filter(({ text, whole }) => whole || Buffer.byteLength(text) >= SHORTEST_INDEXED);
  return Prisma.sql`SELECT * FROM (SELECT scheme, key, text, search_key, position, kind || '_LABEL' AS field
      FROM (SELECT * FROM label WHERE words @@ ${all(rare.length > 0 ? rare : words)} OFFSET 0) found
      WHERE words @@ ${all(words)} AND scheme = coalesce(${opaque(scheme)}, scheme)) m
    ORDER BY octet_length(search_key), ${TIES} LIMIT ${depth}`;
}

async function matchesOf(
  client: Client,
  scheme: string | null,
  probe: Probe,
  limit: number,
): Promise<Match[]> {
  // Each depth is a statement of its own for Postgres to keep, so there are few.
  const depth = Prisma.raw(String(Math.max(LEAST_DEPTH, 2 ** Math.ceil(Math.log2(limit)))));
  const texts =
    "words" in probe
      ? insides(probe.words, scheme, depth)
      : beginnings(probe.table, probe.start, scheme, depth);
  const matches = await selectJson<Match>(
    client,
    Prisma.sql`${OFTEN} SELECT json_build_object('scheme', scheme, 'key', key, 'text', text, 'field', field, 'searchKey', search_key,
      'withdrawn', (SELECT deprecated FROM concept c WHERE c.scheme = m.scheme AND c.key = m.key)) AS value FROM (${texts}) m`,
  );
  // The embedded database runs on this thread, so other requests get a turn between long statements.
  if (matches.length > LONG_LIST) await setTimeout(PAUSE_MS);
  return matches.slice(0, limit);
}

async function hitsOf(client: Client, page: readonly Match[]): Promise<SearchHit[]> {
  if (page.length === 0) return [];
  const records = await selectJson<ConceptRecord>(
    client,
    // The limit makes each a probe of the index, whatever Postgres guesses of the list.
    Prisma.sql`${OFTEN} SELECT record AS value FROM json_to_recordset(${jsonOf(page)}) AS wanted (scheme text, key text),
      LATERAL (SELECT record FROM concept c WHERE c.scheme = wanted.scheme AND c.key = wanted.key LIMIT 1) c`,
  );
  const byKey = new Map(records.map((record) => [`${record.scheme}/${record.key}`, newConcept(record)]));
  return page.flatMap(({ scheme, key, text, field }) => {
    const concept = byKey.get(`${scheme}/${key}`);
    return concept ? { concept, matchedText: text, matchedField: field } : [];
  });
}

export async function search(client: Client, request: SearchRequest): Promise<SearchHit[]> {
  const ranking = rank<Match>(request);
  let step = ranking.next();
  while (!step.done) step = ranking.next(await matchesOf(client, request.scheme, ...step.value));
  return hitsOf(client, step.value);
}
