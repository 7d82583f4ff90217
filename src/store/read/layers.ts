import type { AddInstruction } from "../../core/concept.ts";
import type { Origin } from "../../core/layers.ts";
import type { PlaceLayer } from "../../core/place/layers.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, selectJson } from "../select.ts";

export interface ImportSummary {
  scheme: string;
  name: string;
  /** The file's name, without its folder. */
  file: string;
  /** When it last changed anything, in ISO 8601. */
  when: string;
  revision: number;
  /** What it gives, whether that shows or is covered. Facet headings count as concepts. Only a learned layer has records. */
  counts: { concepts: number; places: number; instructions: number; mappings: number; records?: number };
}

export async function selectImports(client: Client): Promise<ImportSummary[]> {
  const own = Prisma.raw("scheme = i.scheme AND origin = 'IMPORTED' AND source = i.name");
  const classes = Prisma.raw(
    "scheme = i.scheme AND origin = 'IMPORTED' AND source = CASE WHEN i.whole_scheme THEN '' ELSE i.name END",
  );
  const imports = await selectJson<ImportSummary>(
    client,
    Prisma.sql`SELECT json_build_object('scheme', i.scheme, 'name', i.name, 'file', file, 'when', at, 'revision', i.revision,
      'counts', json_build_object(
        'concepts', (SELECT count(*) FROM layer WHERE ${classes} AND kind = 'CLASS')
          + (SELECT count(*) FROM concept c WHERE ${classes} AND digest <> ''
            AND NOT EXISTS (SELECT FROM layer WHERE scheme = c.scheme AND key = c.key)),
        'places', (SELECT count(*) FROM place WHERE ${own}),
        'instructions', (SELECT count(*) FROM add_instruction WHERE ${own} AND provenance = 'PRINTED'),
        'mappings', (SELECT coalesce(sum(jsonb_array_length(amendment -> 'mappings')), 0) FROM layer WHERE ${own}))) AS value
      FROM import i JOIN revision r ON r.id = i.revision ORDER BY i.scheme, i.position`,
  );
  return imports.map((each) => ({ ...each, when: new Date(each.when).toISOString() }));
}

/** The lowest layer first. */
export function selectPlaces(client: Client): Promise<PlaceLayer[]> {
  return selectJson(
    client,
    Prisma.sql`SELECT json_build_object('name', p.name, 'within', "within", 'otherNames', other_names, 'adjectives', adjectives,
      'lcsh', lcsh, 'origin', origin, 'scheme', p.scheme, 'source', source) AS value
      FROM place p LEFT JOIN import i ON i.scheme = p.scheme AND i.name = p.source
      ORDER BY origin, i.position NULLS FIRST, p.position`,
  );
}

/** An instruction that several of a library's sources give is listed once. */
export async function selectInstructions(client: Client, scheme: string): Promise<AddInstruction[]> {
  const rows = await selectJson<AddInstruction & { origin: Origin }>(
    client,
    Prisma.sql`SELECT (SELECT i FROM (SELECT origin, terms, explanation, provenance) i) AS value
      FROM add_instruction WHERE scheme = ${scheme} ORDER BY origin, source, position`,
  );
  const seen = new Set<string>();
  return rows.flatMap(({ origin, terms, explanation, provenance }) => {
    const text = JSON.stringify(terms);
    const repeated = origin !== "SHIPPED" && seen.has(text);
    seen.add(text);
    return repeated ? [] : { terms, explanation, provenance };
  });
}
