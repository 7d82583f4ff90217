// The skosmos/ folder answers the REST API of Skosmos, a vocabulary server that many clients are written for.
// What Skosmos calls a vocabulary is one of our schemes. This file describes and counts one.
import { groupBy, remember } from "../../core/collections.ts";
import type { Label, Scheme } from "../../core/concept.ts";
import { LABELS, PREFIXES } from "../../formats/rdf/namespaces.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { LabelCount } from "../../store/read/listings.ts";
import type { Snapshot } from "../data/snapshot.ts";
import type { Task } from "../task.ts";

/** What one request works with. */
export interface Asking {
  snapshot: Snapshot;
  uris: Uris;
  task: Task;
  /** The language of the labels in the reply. */
  language: string;
}

export type Json = Record<string, unknown>;

export const [CONCEPT, COLLECTION] = [`${PREFIXES.skos}Concept`, `${PREFIXES.skos}Collection`];
export const TYPES: Json[] = [
  { uri: CONCEPT, label: "Concept" },
  { uri: COLLECTION, label: "Collection" },
];
export const [DIGITS, SYMBOLS] = ["0-9", "!*"];

// From MARC's lists of source codes for subjects and for classifications.
const MARC_SOURCES = new Set(["bliss", "ddc", "lcsh"]);

/** For work that reads much of a scheme, and whose result holds until the next write. */
function oncePerRevision<T>(
  work: (snapshot: Snapshot, scheme: string) => Promise<T>,
): (snapshot: Snapshot, scheme: string) => Promise<T> {
  const results = new WeakMap<Snapshot, Map<string, Promise<T>>>();
  return (snapshot, scheme) => {
    const known = results.get(snapshot) ?? new Map<string, Promise<T>>();
    results.set(snapshot, known);
    return remember(known, scheme, () =>
      work(snapshot, scheme).catch((fault: unknown) => {
        known.delete(scheme);
        throw fault;
      }),
    );
  };
}

const labelCounts = oncePerRevision(({ store }, scheme) => store.read.listings.labelCounts(scheme));
const conceptCounts = oncePerRevision(({ store }, scheme) => store.read.listings.conceptCounts(scheme));

const total = (rows: readonly { count: number }[]): number => rows.reduce((sum, { count }) => sum + count, 0);

/** As SPARQL's `langMatches`, so `en` takes in `en-GB`. Here the reverse holds too, and an untagged text is in every language. */
export function isInLanguage({ language }: Pick<Label, "language">, wanted: string): boolean {
  const [own, other] = [`${language.toLowerCase()}-`, `${wanted.toLowerCase()}-`];
  return language === "" || own.startsWith(other) || other.startsWith(own);
}

/** The language that most labels are in comes first. */
async function countsByLanguage(snapshot: Snapshot, scheme: string): Promise<[string, LabelCount[]][]> {
  const groups = groupBy(await labelCounts(snapshot, scheme), ({ language }) => language);
  return [...groups].filter(([language]) => language !== "").sort((a, b) => total(b[1]) - total(a[1]));
}

/** Clients send the language of their own interface, so one in which a scheme has no label is not held against it. */
export async function hasLanguage(snapshot: Snapshot, scheme: string, wanted: string): Promise<boolean> {
  return (await countsByLanguage(snapshot, scheme)).some(([language]) => isInLanguage({ language }, wanted));
}

export async function describeVocabulary({ snapshot, uris }: Asking, scheme: Scheme): Promise<Json> {
  const { id, title } = scheme;
  const [first = "en", ...others] = (await countsByLanguage(snapshot, id)).map(([language]) => language);
  return {
    id,
    title,
    ...(MARC_SOURCES.has(id) && { marcSource: id }),
    defaultLanguage: first,
    languages: [first, ...others],
    conceptschemes: [{ uri: uris.scheme(scheme), type: "skos:ConceptScheme", prefLabel: title, title }],
  };
}

export async function vocabularyStatistics({ snapshot }: Asking, { id, title }: Scheme): Promise<Json> {
  const counts = await conceptCounts(snapshot, id);
  const [concepts, conceptGroups] = TYPES.map(({ uri, label }) => {
    const rows = counts.filter(({ collection }) => collection === (uri === COLLECTION));
    const deprecatedCount = total(rows.filter(({ deprecated }) => deprecated));
    return { class: uri, label, count: total(rows) - deprecatedCount, deprecatedCount };
  });
  return { id, title, concepts, subTypes: [], conceptGroups };
}

export async function labelStatistics({ snapshot }: Asking, { id, title }: Scheme): Promise<Json> {
  const languages = (await countsByLanguage(snapshot, id)).map(([language, rows]) => ({
    language,
    properties: Object.entries(LABELS).map(([kind, name]) => ({
      property: `skos:${name}`,
      labels: total(rows.filter((row) => row.kind === kind)),
    })),
  }));
  return { id, title, languages };
}

/** The letters that its preferred and alternative labels start with. */
export async function indexLetters({ snapshot, language }: Asking, { id }: Scheme): Promise<string[]> {
  const any = !(await hasLanguage(snapshot, id, language));
  const initials = (await labelCounts(snapshot, id))
    .filter((row) => row.kind !== "HIDDEN" && (any || isInLanguage(row, language)))
    .map(({ initial }) => (initial === "" ? SYMBOLS : /\d/.test(initial) ? DIGITS : initial.toUpperCase()));
  const last = [DIGITS, SYMBOLS].filter((each) => initials.includes(each));
  return [...new Set(initials.filter((each) => !last.includes(each))), ...last];
}
