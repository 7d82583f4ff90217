import type { Concept } from "../core/concept.ts";

/** A concept as it is stored: without its empty parts, which halves a large vocabulary. */
export type ConceptRecord = Pick<Concept, "scheme" | "key"> & Partial<Concept>;

/** A backup by an earlier version lacks the lists that were added since. */
function some<T>(list: T[] | undefined): T[] | undefined {
  return list && list.length > 0 ? list : undefined;
}

export function recordOf(concept: Concept): ConceptRecord {
  const { span, properties } = concept;
  return {
    scheme: concept.scheme,
    key: concept.key,
    uri: concept.uri ?? undefined,
    table: concept.table ?? undefined,
    notations: some(concept.notations),
    labels: some(concept.labels),
    notes: some(concept.notes),
    broader: some(concept.broader),
    related: some(concept.related),
    members: some(concept.members),
    mappings: some(concept.mappings),
    facet: concept.facet ?? undefined,
    span: span ? { start: span.start, end: span.end, approximate: span.approximate } : undefined,
    spanProvenance: concept.spanProvenance ?? undefined,
    tags: some(concept.tags),
    properties: Object.keys(properties).length > 0 ? properties : undefined,
    provenance: concept.provenance ?? undefined,
    citation: concept.citation ?? undefined,
    sortKey: concept.sortKey,
    deprecated: concept.deprecated || undefined,
    replacedBy: concept.replacedBy ?? undefined,
    alsoReplacedBy: some(concept.alsoReplacedBy),
    verbatim: concept.verbatim ?? undefined,
  };
}
