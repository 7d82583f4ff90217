import { type Concept, type Label, type Mapping, readLink } from "./concept.ts";

/** A library's own changes to a concept. They are kept apart, so that they outlive a new load of the rest. */
export interface Amendment {
  /** Preferred labels, one for a language. */
  labels?: Label[];
  mappings?: Mapping[];
  deprecated?: boolean;
  replacedBy?: string | null;
}

const LCSH = "http://id.loc.gov/authorities/subjects/";

/** The id of the system that a mapping points into, where the link tells. */
function schemeOfLink(uri: string): string | null {
  return readLink(uri)?.scheme ?? (uri.startsWith(LCSH) ? "lcsh" : null);
}

/** A concept has one counterpart in each of our systems, and any number elsewhere. */
function overrides(newer: Mapping, older: Mapping): boolean {
  const scheme = schemeOfLink(newer.uri);
  return (
    newer.uri === older.uri ||
    (["bliss", "ddc", "lcsh"].includes(scheme ?? "") && scheme === schemeOfLink(older.uri))
  );
}

function withMappings(older: readonly Mapping[] = [], newer: readonly Mapping[] = []): Mapping[] {
  return [...older.filter((mapping) => !newer.some((each) => overrides(each, mapping))), ...newer];
}

export function mergeAmendments(older: Amendment | null, newer: Amendment): Amendment {
  const kept =
    older?.labels?.filter(({ language }) => !newer.labels?.some((label) => label.language === language)) ??
    [];
  return {
    ...older,
    ...newer,
    labels: [...kept, ...(newer.labels ?? [])],
    mappings: withMappings(older?.mappings, newer.mappings),
  };
}

/** The label that is replaced stays as an alternative, so that searches still find it. */
function relabelled(labels: readonly Label[], preferred: Label): Label[] {
  const others = labels
    .filter(({ text, language }) => text !== preferred.text || language !== preferred.language)
    .map(
      (label): Label =>
        label.kind === "PREFERRED" && label.language === preferred.language
          ? { ...label, kind: "ALTERNATIVE" }
          : label,
    );
  return [
    ...others.filter(({ kind }) => kind === "PREFERRED"),
    preferred,
    ...others.filter(({ kind }) => kind !== "PREFERRED"),
  ];
}

export function amended(concept: Concept, amendment: Amendment | null): Concept {
  if (!amendment) return concept;
  const {
    labels = [],
    mappings,
    deprecated = concept.deprecated,
    replacedBy = concept.replacedBy,
  } = amendment;
  const properties = { ...concept.properties };
  if (labels.some(({ language }) => language === "en")) {
    // A place is joined to the gazetteer by its old name, and a caption would hide the new one.
    const old = concept.labels.find(({ kind }) => kind === "PREFERRED")?.text;
    if (concept.facet === "PLACE" && old) properties.place ??= old;
    delete properties.caption;
  }
  return {
    ...concept,
    labels: labels.reduce(relabelled, concept.labels),
    mappings: withMappings(concept.mappings, mappings),
    deprecated,
    replacedBy,
    alsoReplacedBy: amendment.replacedBy === undefined ? concept.alsoReplacedBy : [],
    properties,
  };
}
