import { DataFactory, type NamedNode, type Quad, type Quad_Object } from "n3";
import type { Concept, Scheme } from "../subject/concept.ts";
import { writeEdtf } from "../subject/edtf-text.ts";
import { dct, owl, rdf, skos, xsd } from "./namespaces.ts";
import type { Uris } from "./uris.ts";

const { literal, namedNode, quad } = DataFactory;

const LABELS = { PREFERRED: "prefLabel", ALTERNATIVE: "altLabel", HIDDEN: "hiddenLabel" };
const NOTES = {
  GENERAL: "note",
  SCOPE: "scopeNote",
  DEFINITION: "definition",
  EXAMPLE: "example",
  HISTORY: "historyNote",
  EDITORIAL: "editorialNote",
  CHANGE: "changeNote",
};
const MAPPINGS = {
  EXACT: "exactMatch",
  CLOSE: "closeMatch",
  BROAD: "broadMatch",
  NARROW: "narrowMatch",
  RELATED: "relatedMatch",
};

export function schemeQuads(scheme: Scheme, uris: Uris): Quad[] {
  const subject = namedNode(uris.scheme(scheme));
  return [
    quad(subject, rdf("type"), skos("ConceptScheme")),
    quad(subject, dct("title"), literal(scheme.title, "en")),
    quad(subject, dct("description"), literal(scheme.description, "en")),
  ];
}

/** `uriOf` gives the URI of another concept of the scheme. */
export function conceptQuads(
  concept: Concept,
  scheme: Scheme,
  uris: Uris,
  uriOf: (key: string) => string,
): Quad[] {
  const subject = namedNode(uris.concept(concept));
  const quads: Quad[] = [];
  const say = (predicate: NamedNode, object: Quad_Object): void =>
    void quads.push(quad(subject, predicate, object));
  say(rdf("type"), skos("Concept"));
  say(skos("inScheme"), namedNode(uris.scheme(scheme)));
  if (concept.broader.length === 0) say(skos("topConceptOf"), namedNode(uris.scheme(scheme)));
  for (const notation of concept.notations) say(skos("notation"), literal(notation));
  for (const { kind, text, language } of concept.labels)
    say(skos(LABELS[kind]), literal(text, language || undefined));
  for (const { kind, text, language } of concept.notes)
    say(skos(NOTES[kind]), literal(text, language || undefined));
  for (const key of concept.broader) say(skos("broader"), namedNode(uriOf(key)));
  for (const { relation, uri } of concept.mappings) say(skos(MAPPINGS[relation]), namedNode(uri));
  if (concept.span)
    say(
      dct("temporal"),
      literal(writeEdtf(concept.span), namedNode("http://id.loc.gov/datatypes/edtf/EDTF")),
    );
  if (concept.deprecated) say(owl("deprecated"), literal("true", xsd("boolean")));
  if (concept.replacedBy) say(dct("isReplacedBy"), namedNode(uriOf(concept.replacedBy)));
  return quads;
}
