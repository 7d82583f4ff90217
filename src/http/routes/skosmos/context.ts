import { PREFIXES } from "../../../formats/rdf/namespaces.ts";
import type { Json } from "../../../service/skosmos/vocabulary.ts";
import type { Call } from "./call.ts";

const link = (id: string): Json => ({ "@id": id, "@type": "@id" });
const byUri = (id: string): Json => ({ "@id": id, "@container": "@index" });
const inOrder = (id: string): Json => ({ "@id": id, "@container": "@list" });
const untagged = (id: string): Json => ({ "@id": id, "@language": null });

const SHARED = {
  skos: PREFIXES.skos,
  onki: "http://schema.onki.fi/onki#",
  uri: "@id",
  type: "@type",
  prefLabel: "skos:prefLabel",
  notation: untagged("skos:notation"),
};
const [LABEL, ID] = [{ label: `${PREFIXES.rdfs}label` }, { id: untagged("onki:vocabularyIdentifier") }];
const OTHER_LABELS = { altLabel: "skos:altLabel", hiddenLabel: "skos:hiddenLabel" };
const TREE = { label: "skos:prefLabel", hasChildren: "onki:hasChildren" };
const VOCABULARY = { ...ID, title: `${PREFIXES.dct}title` };

/** The terms that a reply needs, by the name of a field that it has at its top. */
const TERMS: Record<string, Json> = {
  vocabularies: { ...VOCABULARY, vocabularies: "onki:hasVocabulary" },
  conceptschemes: {
    ...VOCABULARY,
    conceptschemes: "onki:hasConceptScheme",
    defaultLanguage: untagged("onki:defaultLanguage"),
    languages: untagged("onki:language"),
  },
  concepts: {
    ...VOCABULARY,
    ...LABEL,
    concepts: `${PREFIXES.void}classPartition`,
    class: link(`${PREFIXES.void}class`),
    count: `${PREFIXES.void}entities`,
  },
  types: { ...LABEL, types: "onki:hasType" },
  results: { ...OTHER_LABELS, results: inOrder("onki:results") },
  result: { ...OTHER_LABELS, result: "onki:results" },
  prefLabel: OTHER_LABELS,
  topconcepts: { ...TREE, topconcepts: "skos:hasTopConcept", topConceptOf: link("skos:topConceptOf") },
  broader: { broader: "skos:broader" },
  narrower: { ...TREE, narrower: "skos:narrower" },
  related: { related: "skos:related" },
  broaderTransitive: {
    ...TREE,
    broaderTransitive: byUri("skos:broaderTransitive"),
    broader: link("skos:broader"),
    narrower: link("skos:narrower"),
    top: link("skos:topConceptOf"),
  },
  narrowerTransitive: {
    narrowerTransitive: byUri("skos:narrowerTransitive"),
    narrower: link("skos:narrower"),
  },
  groups: { groups: "onki:hasGroup", childGroups: link("skos:member"), hasMembers: "onki:hasMembers" },
  members: { members: "skos:member" },
};

/** Makes a reply JSON-LD, as Skosmos's are. Cocoda reads the language of the labels from the context. */
export function withContext({ asking }: Call, body: Json, more: Json = {}): Json {
  const terms = Object.keys(body).flatMap((field) => Object.entries(TERMS[field] ?? {}));
  const context = { ...SHARED, ...Object.fromEntries(terms), "@language": asking.language, ...more };
  return { "@context": context, uri: "", ...body };
}
