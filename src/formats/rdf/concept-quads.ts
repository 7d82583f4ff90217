// The rdf/ folder turns concepts and schemes into SKOS (here), describes the datasets (void.ts), and writes
// the statements in each RDF syntax (formats.ts). Our own URIs are made in uris.ts.

import { type NamedNode, type Quad, type Quad_Object, termFromId, termToId } from "n3";
import {
  type AddInstruction,
  type Concept,
  isCollection,
  type Scheme,
  type Statement,
} from "../../core/concept.ts";
import { writeEdtf } from "../../core/time/dates/edtf-text.ts";
import { type Span, spanLabel } from "../../core/time/span.ts";
import { about, literal, namedNode, quad, type Say } from "./graph.ts";
import {
  dct,
  isothes,
  LABELS,
  MAPPINGS,
  mads,
  NOTES,
  owl,
  rdf,
  rdfs,
  skos,
  time,
  xsd,
} from "./namespaces.ts";
import type { Uris } from "./uris.ts";

const EDTF = namedNode("http://id.loc.gov/datatypes/edtf/EDTF");

/** The concepts of the same scheme that one is linked to, by their URIs. */
export interface Links {
  /** Its parents, looking through any facet heading. */
  broader: string[];
  related: string[];
  members: string[];
  successors: string[];
}

export const NO_LINKS: Links = { broader: [], related: [], members: [], successors: [] };

function term(uris: Uris, name: string): NamedNode {
  return namedNode(uris.term(name.charAt(0) + name.slice(1).toLowerCase()));
}

export function schemeQuads(scheme: Scheme, instructions: readonly AddInstruction[], uris: Uris): Quad[] {
  if (scheme.verbatim) return [];
  const quads: Quad[] = [];
  const say = about(quads, uris.scheme(scheme), skos("ConceptScheme"));
  say(dct("title"), literal(scheme.title, "en"));
  if (scheme.description) say(dct("description"), literal(scheme.description, "en"));
  // Instructions that only give a topic its notation are left out, since they are published as mappings.
  for (const [index, { terms, explanation, provenance }] of instructions
    .filter(({ terms }) => !terms.write)
    .entries()) {
    const rule = about(
      quads,
      `${uris.base}/${scheme.id}#instruction-${index + 1}`,
      namedNode(uris.term("AddInstruction")),
    );
    rule(skos("inScheme"), namedNode(uris.scheme(scheme)));
    rule(rdfs("comment"), literal(explanation, "en"));
    rule(namedNode(uris.term("provenance")), term(uris, provenance));
    rule(
      namedNode(uris.term("term")),
      ...Object.entries(terms)
        .map(([name, value]) => (value ? `${name}: ${value}` : name))
        .sort()
        .map((text) => literal(text)),
    );
  }
  return quads;
}

function spanQuads(quads: Quad[], home: string, span: Span): void {
  // The ends of a proper interval differ, and ours are whole years.
  const isOneYear = span.start !== null && span.start === span.end;
  const say = about(quads, `${home}#span`, time(isOneYear ? "Interval" : "ProperInterval"));
  say(rdfs("label"), literal(spanLabel(span), "en"));
  say(rdf("value"), literal(writeEdtf(span), EDTF));
  const ends = [
    ["hasBeginning", "start", span.start],
    ["hasEnd", "end", span.end],
  ] as const;
  for (const [property, name, year] of ends)
    if (year !== null) say(time(property), namedNode(`${home}#${name}`));
  for (const [, name, year] of ends) {
    if (year === null) continue;
    const gYear = (year < 0 ? "-" : "") + String(Math.abs(year)).padStart(4, "0");
    about(quads, `${home}#${name}`, time("Instant"))(time("inXSDgYear"), literal(gYear, xsd("gYear")));
  }
}

/** The nodes of the list have URIs, so that a dump needs no blank nodes and is the same every time. */
function componentQuads(quads: Quad[], home: string, { scheme, properties }: Concept, uris: Uris): void {
  const components = JSON.parse(properties.components ?? "[]") as { key: string | null; label: string }[];
  for (const [index, { key, label }] of components.entries()) {
    const part = key ? uris.local(scheme, key) : `${home}#component-${index + 1}`;
    const say = about(quads, `${home}#list-${index + 1}`);
    say(rdf("first"), namedNode(part));
    say(rdf("rest"), index + 1 < components.length ? namedNode(`${home}#list-${index + 2}`) : rdf("nil"));
    if (!key) about(quads, part)(rdfs("label"), literal(label, "en"));
  }
}

function sayOwnTerms(say: Say, concept: Concept, home: string, uris: Uris): void {
  const own = (name: string): NamedNode => namedNode(uris.term(name));
  if (concept.span) say(dct("temporal"), namedNode(`${home}#span`));
  if (concept.properties.components) say(mads("componentList"), namedNode(`${home}#list-1`));
  if (concept.table) say(own("table"), literal(concept.table));
  if (concept.facet) say(own("facet"), term(uris, concept.facet));
  if (concept.provenance) say(own("provenance"), term(uris, concept.provenance));
  if (concept.spanProvenance) say(own("spanProvenance"), term(uris, concept.spanProvenance));
  if (concept.citation) say(dct("bibliographicCitation"), literal(concept.citation));
}

function without(quads: readonly Quad[], statements: readonly Statement[]): Quad[] {
  const omitted = new Set(statements.map((statement) => statement.join(" ")));
  return quads.filter(({ predicate, object }) => !omitted.has(`${predicate.value} ${termToId(object)}`));
}

export function conceptQuads(concept: Concept, scheme: Scheme, links: Links, uris: Uris): Quad[] {
  const quads: Quad[] = [];
  const [uri, collection, { verbatim }] = [uris.concept(concept), isCollection(concept), concept];
  // LCSH is not a tree, and most of its headings have no parent here.
  const isTop =
    !verbatim &&
    !collection &&
    !concept.deprecated &&
    links.broader.length === 0 &&
    concept.notations.length > 0;
  if (isTop) about(quads, uris.scheme(scheme))(skos("hasTopConcept"), namedNode(uri));
  const subject = namedNode(uri);
  const say = (predicate: NamedNode, object: Quad_Object): void =>
    void quads.push(quad(subject, predicate, object));
  if (!verbatim) {
    say(rdf("type"), collection ? skos("Collection") : skos("Concept"));
    if (concept.properties.components) say(rdf("type"), mads("ComplexSubject"));
    say(skos("inScheme"), namedNode(uris.scheme(scheme)));
    if (isTop) say(skos("topConceptOf"), namedNode(uris.scheme(scheme)));
  }
  // A notation names one concept for each datatype, and every table has its own "4".
  const datatype = concept.table ? namedNode(uris.table(concept.scheme, concept.table)) : undefined;
  for (const notation of concept.notations) say(skos("notation"), literal(notation, datatype));
  for (const { kind, text, language } of concept.labels)
    say(skos(LABELS[kind]), literal(text, language || undefined));
  for (const { kind, text, language } of concept.notes)
    say(skos(NOTES[kind]), literal(text, language || undefined));
  for (const parent of links.broader)
    say(collection ? isothes("superOrdinate") : skos("broader"), namedNode(parent));
  for (const other of links.related) say(skos("related"), namedNode(other));
  for (const member of links.members) say(skos("member"), namedNode(member));
  for (const { relation, uri: link } of concept.mappings)
    say(skos(MAPPINGS[relation]), namedNode(uris.link(link)));
  if (concept.deprecated) say(owl("deprecated"), literal("true", xsd("boolean")));
  for (const successor of links.successors) say(dct("isReplacedBy"), namedNode(successor));
  if (verbatim) {
    const kept = verbatim.omitted.length === 0 ? quads : without(quads, verbatim.omitted);
    for (const [predicate, object] of verbatim.added)
      kept.push(quad(subject, namedNode(predicate), termFromId(object) as Quad_Object));
    return kept;
  }
  if (!concept.facet && !concept.provenance && !concept.span) return quads;
  const home = uris.local(concept.scheme, concept.key);
  sayOwnTerms(about(quads, uri), concept, home, uris);
  if (concept.span) spanQuads(quads, home, concept.span);
  componentQuads(quads, home, concept, uris);
  return quads;
}

export function isAbout(
  subject: string | null,
  predicate: string | null,
  object: string | null,
): (each: Quad) => boolean {
  return (each) =>
    (subject === null || termToId(each.subject) === subject) &&
    (predicate === null || each.predicate.value === predicate) &&
    (object === null || termToId(each.object) === object);
}
