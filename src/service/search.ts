// The search of the command line: in the database, or in the shipped schedules where there is none.

import { captionOf, prefLabel } from "../core/concept.ts";
import { UserError } from "../core/problem.ts";
import { Uris } from "../formats/rdf/uris.ts";
import { readShipped } from "../formats/schedule/shipped.ts";
import { DataFolder } from "../store/connection/data-folder.ts";
import { ReadIndex } from "../store/read/index/read-index.ts";
import type { SearchHit } from "../store/read/ranking.ts";
import type { Snapshot } from "./data/snapshot.ts";
import type { Settings } from "./settings.ts";

export interface SearchOptions {
  text: string;
  scheme?: string;
  prefixOnly?: boolean;
  limit: number;
  baseUrl: string;
}

/** A hit as plain data, under the names of the command's columns. */
export interface Found {
  scheme: string;
  notation: string | null;
  label: string;
  caption: string;
  matched_text: string;
  matched_field: string;
  uri: string;
}

const LONGEST_SEARCH = 500;

export function checkSearch({ text }: SearchOptions): void {
  if (text.trim() === "" || text.length > LONGEST_SEARCH)
    throw new UserError(`Give a text to search for, of at most ${LONGEST_SEARCH} characters.`);
}

function schemeAmong(ids: readonly string[], given: string | undefined): string | null {
  const id = given ? given.toLowerCase() : null;
  if (id === null || ids.includes(id)) return id;
  throw new UserError(`There is no scheme "${given}". The schemes are ${ids.join(", ")}.`);
}

function asFound(hits: readonly SearchHit[], baseUrl: string): Found[] {
  const uris = new Uris(baseUrl);
  return hits.map(({ concept, matchedText, matchedField }) => ({
    scheme: concept.scheme,
    notation: concept.notations[0] ?? null,
    label: prefLabel(concept),
    caption: captionOf(concept),
    matched_text: matchedText,
    matched_field: matchedField,
    uri: uris.concept(concept),
  }));
}

export async function searchConcepts(snapshot: Snapshot, options: SearchOptions): Promise<Found[]> {
  const { text, prefixOnly, limit } = options;
  const scheme = schemeAmong(
    snapshot.schemes.map(({ id }) => id),
    options.scheme,
  );
  return asFound(await snapshot.search({ text, scheme, prefixOnly, offset: 0, limit }), options.baseUrl);
}

/** Null if there may be a database. Making one for a single search would take many seconds. */
export function searchWithoutDatabase(
  settings: Settings,
  options: SearchOptions,
  tell: (message: string) => void,
): Found[] | null {
  if (settings.databaseUrl || new DataFolder(settings.dataFolder).hasDatabase()) return null;
  checkSearch(options);
  const { schedules } = readShipped();
  const id = schemeAmong(
    schedules.map(({ scheme }) => scheme.id),
    options.scheme,
  );
  const index = ReadIndex.of(schedules.filter(({ scheme }) => id === null || scheme.id === id));
  tell(`There is no Classwalk database in ${settings.dataFolder}, so only the shipped schedules are used.`);
  return asFound(index.search({ ...options, scheme: id, offset: 0 }), options.baseUrl);
}
