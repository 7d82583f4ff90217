import type { LearnedLayer } from "./learned.ts";
import type { Place } from "./place/gazetteer.ts";
import type { NamedPeriod } from "./time/names/named-period.ts";
import type { Span } from "./time/span.ts";
import type { Relation } from "./time/span-relation.ts";

export const FACETS = [
  "TOPIC",
  "PLACE",
  "PERIOD",
  "LOCALITY",
  "STYLE",
  "REVIVAL",
  "PERSON",
  "FORM",
  "ARCHAEOLOGY",
] as const;
export type Facet = (typeof FACETS)[number];

/** PRINTED in the published rules, DERIVED from them by a rule, or SUPPLIED from general knowledge. */
export type Provenance = "PRINTED" | "DERIVED" | "SUPPLIED";

export interface Label {
  kind: "PREFERRED" | "ALTERNATIVE" | "HIDDEN";
  /** A BCP 47 tag, or empty. */
  language: string;
  text: string;
}

export interface Note {
  kind: "GENERAL" | "SCOPE" | "DEFINITION" | "EXAMPLE" | "HISTORY" | "EDITORIAL" | "CHANGE";
  language: string;
  text: string;
}

export interface Mapping {
  relation: Relation;
  /** One of our own concepts is named as `linkTo` writes it. */
  uri: string;
  /** The crosswalk worked it out. Any other was stated by someone. */
  derived: boolean;
}

/** Whether the crosswalk must follow the mapping. A Dewey number's own identifier is no counterpart. */
export function isStatedCounterpart({ derived, uri }: Mapping): boolean {
  return !derived && !uri.startsWith("http://dewey.info/");
}

/** A predicate and an object, as N3's `termToId` writes them. */
export type Statement = [predicate: string, object: string];

/** How a concept's own file differs from the RDF that we would write for it. */
export interface Verbatim {
  added: Statement[];
  omitted: Statement[];
}

/** Enough to name a concept. URIs of our own are minted on output, so that BASE_URL can change. */
export interface ConceptRef {
  scheme: string;
  /** Unique in the scheme, and the last segment of a minted URI. */
  key: string;
  /** The URI that the concept's publisher gave it, if any. */
  uri: string | null;
}

export interface Concept extends ConceptRef {
  /** The auxiliary table that the notations belong to; null in the main schedule. */
  table: string | null;
  /** The regular notation first, then printed variants. */
  notations: string[];
  labels: Label[];
  notes: Note[];
  /** Keys in the same scheme. */
  broader: string[];
  /** Keys in the same scheme: the "see also" of a thesaurus. */
  related: string[];
  /** Keys in the same scheme, in order. Only an imported collection has them: a facet heading has children. */
  members: string[];
  mappings: Mapping[];
  /** Set on the concepts that take part in synthesis. */
  facet: Facet | null;
  span: Span | null;
  spanProvenance: Provenance | null;
  /** Kinds that add instructions select by, such as `century`. */
  tags: string[];
  /** Facts that only one system reads, such as Dewey's `class here`. See docs/schedules.md. */
  properties: Record<string, string>;
  provenance: Provenance | null;
  citation: string | null;
  sortKey: string;
  deprecated: boolean;
  /** The key of the first successor. `successorsOf` gives them all, and `succeededBy` sets them. */
  replacedBy: string | null;
  alsoReplacedBy: string[];
  /** Set on a concept imported from RDF, so that its export gives back the same triples. */
  verbatim: Verbatim | null;
}

/** The concept's own URI, or else `classwalk:scheme/key`, which stays valid when BASE_URL changes. */
export function linkTo({ scheme, key, uri }: ConceptRef): string {
  return uri ?? `classwalk:${scheme}/${key}`;
}

export function readLink(link: string): { scheme: string; key: string } | null {
  const [, scheme, key] = /^classwalk:([^/]+)\/(.+)$/s.exec(link) ?? [];
  return scheme && key ? { scheme, key } : null;
}

/** A facet or an array: a heading that groups classes, and that nothing is classed under. */
export function isCollection({ tags }: Concept): boolean {
  return tags.includes("collection");
}

/** The keys of what to use in place of a withdrawn concept. One that was split has several. */
export function successorsOf({ replacedBy, alsoReplacedBy }: Concept): string[] {
  return replacedBy === null ? [] : [replacedBy, ...alsoReplacedBy];
}

export function succeededBy(keys: readonly string[]): Pick<Concept, "replacedBy" | "alsoReplacedBy"> {
  const [replacedBy = null, ...alsoReplacedBy] = new Set(keys);
  return { replacedBy, alsoReplacedBy };
}

/** Fills in the defaults. It copies field by field because a spread is several times slower. */
export function newConcept(given: Pick<Concept, "scheme" | "key"> & Partial<Concept>): Concept {
  return {
    scheme: given.scheme,
    key: given.key,
    uri: given.uri ?? null,
    table: given.table ?? null,
    notations: given.notations ?? [],
    labels: given.labels ?? [],
    notes: given.notes ?? [],
    broader: given.broader ?? [],
    related: given.related ?? [],
    members: given.members ?? [],
    mappings: given.mappings ?? [],
    facet: given.facet ?? null,
    span: given.span ?? null,
    spanProvenance: given.spanProvenance ?? null,
    tags: given.tags ?? [],
    properties: given.properties ?? {},
    provenance: given.provenance ?? null,
    citation: given.citation ?? null,
    sortKey: given.sortKey ?? given.key,
    deprecated: given.deprecated ?? false,
    replacedBy: given.replacedBy ?? null,
    alsoReplacedBy: given.alsoReplacedBy ?? [],
    verbatim: given.verbatim ?? null,
  };
}

/** The preferred label in that language, else in its base language, in English, or in any. */
export function prefLabel(concept: Concept, language = "en"): string {
  const only = concept.labels[0];
  if (concept.labels.length === 1 && only?.kind === "PREFERRED") return only.text;
  const preferred = concept.labels.filter((label) => label.kind === "PREFERRED");
  const wanted = language.toLowerCase();
  const base = (tag: string): string => tag.split("-", 1)[0]?.toLowerCase() ?? "";
  const label =
    preferred.length > 1 &&
    (preferred.find((each) => each.language.toLowerCase() === wanted) ??
      preferred.find((each) => base(each.language) === base(wanted)) ??
      preferred.find((each) => each.language === "" || base(each.language) === "en"));
  return (label || preferred[0])?.text ?? concept.notations[0] ?? concept.key;
}

/** The label with what it needs to be understood out of its hierarchy: `Alto saxophone (scores)`. */
export function captionOf(concept: Concept): string {
  const { caption = prefLabel(concept), context } = concept.properties;
  return context ? `${caption} (${context})` : caption;
}

export interface Scheme {
  id: string;
  uri: string | null;
  title: string;
  description: string;
  /** It was imported from RDF, so its export adds no statements of ours. */
  verbatim: boolean;
}

/** A rule for building notation, as a schedule file gives it. Each system interprets the terms. */
export interface AddInstruction {
  terms: Record<string, string>;
  /** In plain words, with its section of the published rules. */
  explanation: string;
  provenance: Provenance;
}

export interface Schedule {
  scheme: Scheme;
  concepts: Concept[];
  instructions: AddInstruction[];
}

/** All that the engine works on. */
export interface Schedules {
  schedules: Schedule[];
  places: Place[];
  periods: NamedPeriod[];
  /** Whether the database has LCSH headings besides those that are here. */
  importedHeadings?: boolean;
  learned?: LearnedLayer[];
}
