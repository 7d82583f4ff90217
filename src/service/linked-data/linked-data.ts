// The data as RDF: the document of a concept or a scheme here, whole schemes in dump.ts, and patterns in fragments.ts.
import type { Quad } from "n3";
import { type Concept, isCollection, type Scheme } from "../../core/concept.ts";
import { mapInSteps } from "../../core/steps.ts";
import { inFull } from "../../crosswalk/mappings.ts";
import { conceptQuads, NO_LINKS, schemeQuads } from "../../formats/rdf/concept-quads.ts";
import { statementQuads } from "../../formats/rdf/graph.ts";
import { skos } from "../../formats/rdf/namespaces.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { Task } from "../task.ts";
import { linksOf } from "./link-uris.ts";

const MOST_CHILDREN = 500;
const RESOURCES_AT_ONCE = 500;

/** Looks up the links of these concepts, and returns what makes the triples of any one of them. */
export async function describerOf(
  snapshot: Snapshot,
  concepts: readonly Concept[],
  uris: Uris,
): Promise<(concept: Concept) => Quad[]> {
  const links = await linksOf(snapshot, concepts, uris);
  return (concept) =>
    conceptQuads(
      inFull(snapshot.engine, concept),
      snapshot.scheme(concept.scheme) as Scheme,
      links.get(concept) ?? NO_LINKS,
      uris,
    );
}

/** The triples that a dump holds for each of these concepts. */
export async function quadsByConcept(
  snapshot: Snapshot,
  concepts: readonly Concept[],
  uris: Uris,
): Promise<Quad[][]> {
  const own = await describerOf(snapshot, concepts, uris);
  return concepts.length > 1 ? new Task().run(mapInSteps(concepts, own)) : concepts.map(own);
}

export async function quadsOf(snapshot: Snapshot, concepts: readonly Concept[], uris: Uris): Promise<Quad[]> {
  return (await quadsByConcept(snapshot, concepts, uris)).flat();
}

/** All that is said of a scheme apart from its concepts, a piece at a time. */
export async function* schemeStatements(
  snapshot: Snapshot,
  scheme: Scheme,
  uris: Uris,
): AsyncGenerator<Quad[]> {
  yield schemeQuads(scheme, snapshot.instructions(scheme.id), uris);
  for (let key = ""; scheme.verbatim; ) {
    const resources = await snapshot.store.triples.resources(
      snapshot.revision,
      { scheme: scheme.id },
      { scheme: scheme.id, key },
      RESOURCES_AT_ONCE,
    );
    const last = resources.at(-1);
    if (!last) return;
    yield resources.flatMap(({ subject, statements }) => statementQuads(subject, statements));
    key = last.subject;
  }
}

/** The concepts, and those under any facet heading among them. */
function withMembers(snapshot: Snapshot, concepts: readonly Concept[]): Concept[] {
  const all = new Set(concepts);
  for (const each of all)
    if (isCollection(each)) for (const member of snapshot.members(each)) all.add(member);
  return [...all];
}

/** The children's own links upwards, so that a client can follow the hierarchy down. They are in the dump too. */
async function linksFromBelow(
  snapshot: Snapshot,
  scheme: string,
  parent: string | null,
  uri: string,
  uris: Uris,
): Promise<Quad[]> {
  const children = await snapshot.children({ scheme, parent, offset: 0, limit: MOST_CHILDREN });
  const quads = await quadsOf(snapshot, withMembers(snapshot, children), uris);
  return quads.filter(({ object }) => object.value === uri);
}

/** All that we may call a top concept of the scheme. An RDF file names its own. */
export async function topConcepts(snapshot: Snapshot, { id, verbatim }: Scheme): Promise<Concept[]> {
  const tops: Concept[] = [];
  for (let offset = 0; !verbatim; offset += MOST_CHILDREN) {
    const page = await snapshot.children({ scheme: id, parent: null, offset, limit: MOST_CHILDREN });
    const classes = withMembers(snapshot, page).filter(({ notations }) => notations.length > 0);
    tops.push(...classes);
    // Concepts with no notation file last.
    if (page.length < MOST_CHILDREN || classes.length === 0) break;
  }
  return tops;
}

export async function conceptDocument(snapshot: Snapshot, concept: Concept, uris: Uris): Promise<Quad[]> {
  const own = await quadsOf(snapshot, [concept], uris);
  if (isCollection(concept) || concept.tags.includes("synthesized")) return own;
  const uri = uris.concept(concept);
  const below = await linksFromBelow(snapshot, concept.scheme, concept.key, uri, uris);
  return [
    ...own,
    ...below.filter(
      ({ subject, predicate }) =>
        subject.value !== uri && !subject.value.includes("#list-") && !predicate.equals(skos("member")),
    ),
  ];
}

export async function schemeDocument(snapshot: Snapshot, scheme: Scheme, uris: Uris): Promise<Quad[]> {
  const pieces: Quad[][] = [];
  for await (const quads of schemeStatements(snapshot, scheme, uris)) pieces.push(quads);
  const [tops, links] = scheme.verbatim
    ? [await linksFromBelow(snapshot, scheme.id, null, uris.scheme(scheme), uris), ["topConceptOf"]]
    : [await quadsOf(snapshot, await topConcepts(snapshot, scheme), uris), ["hasTopConcept", "topConceptOf"]];
  for (const link of links) pieces.push(tops.filter(({ predicate }) => predicate.equals(skos(link))));
  return pieces.flat();
}
