// What `data` says of a concept. Clients read the names of its neighbours and of its scheme from the same reply.
import type { Quad } from "n3";
import { type Concept, isCollection, type Scheme } from "../../core/concept.ts";
import { about, literal, namedNode } from "../../formats/rdf/graph.ts";
import { dct, rdf, skos } from "../../formats/rdf/namespaces.ts";
import { conceptNamed } from "../concepts.ts";
import type { Maybe } from "../data/snapshot.ts";
import { quadsOf } from "../linked-data/linked-data.ts";
import { LOOKUP_MS } from "../task.ts";
import { MOST_LISTED, narrowerOf } from "./hierarchy.ts";
import { notationOf } from "./labels.ts";
import type { Asking } from "./vocabulary.ts";

const NEIGHBOURS = ["broader", "narrower", "related", "member"].map((name) => skos(name).value);
const NAMING = [rdf("type"), skos("prefLabel"), skos("notation")].map(({ value }) => value);

export function conceptWithUri(asking: Asking, uri: string): Maybe<Concept | null> {
  return asking.task.soon(() => {
    asking.task.count(LOOKUP_MS);
    return conceptNamed(asking, { uri });
  });
}

/** Read from its statements, which also hold a link to another scheme. */
export async function relatedTo(asking: Asking, concept: Concept): Promise<Concept[]> {
  const quads = await quadsOf(asking.snapshot, [concept], asking.uris);
  const links = quads.filter(({ predicate }) => predicate.equals(skos("related")));
  const found = await Promise.all(links.map(({ object }) => conceptWithUri(asking, object.value)));
  return found.filter((each) => each !== null);
}

/** A notation that is written with its table comes first, since a client shows only one. */
async function quadsForClients({ snapshot, uris }: Asking, concepts: readonly Concept[]): Promise<Quad[]> {
  const quads: Quad[] = [];
  for (const concept of concepts) {
    const notation = notationOf(concept);
    if (notation && notation !== concept.notations[0])
      about(quads, uris.concept(concept))(skos("notation"), literal(notation));
  }
  return [...quads, ...(await quadsOf(snapshot, concepts, uris))];
}

function nameScheme(quads: Quad[], uri: string, { title }: Scheme): void {
  const say = about(quads, uri, skos("ConceptScheme"));
  for (const property of [skos("prefLabel"), dct("title")]) say(property, literal(title, "en"));
}

async function nameNeighbours(
  asking: Asking,
  quads: Quad[],
  uri: string,
  known: readonly Concept[],
): Promise<void> {
  const held = new Map(known.map((each) => [asking.uris.concept(each), each]));
  const linked = quads.filter(
    ({ subject, predicate }) => subject.value === uri && NEIGHBOURS.includes(predicate.value),
  );
  const others = [...new Set([...held.keys(), ...linked.map(({ object }) => object.value)])].filter(
    (other) => other !== uri,
  );
  const found = await Promise.all(others.map((other) => held.get(other) ?? conceptWithUri(asking, other)));
  const concepts = found.filter((each) => each !== null);
  const named = new Set(concepts.map((each) => asking.uris.concept(each)));
  for (const quad of await quadsForClients(asking, concepts))
    if (named.has(quad.subject.value) && NAMING.includes(quad.predicate.value)) quads.push(quad);
  // A client looks each link up in the graph, so even one that leads elsewhere needs a node.
  for (const other of others) if (!named.has(other)) about(quads, other, skos("Concept"));
}

export async function conceptData(asking: Asking, concept: Concept): Promise<Quad[]> {
  const { snapshot, uris } = asking;
  const uri = uris.concept(concept);
  const quads = await quadsForClients(asking, [concept]);
  const narrower = isCollection(concept)
    ? []
    : await narrowerOf(asking, concept.scheme, concept.key, MOST_LISTED);
  about(quads, uri)(skos("narrower"), ...narrower.map((child) => namedNode(uris.concept(child))));
  await nameNeighbours(asking, quads, uri, narrower);
  const scheme = snapshot.scheme(concept.scheme);
  if (scheme) nameScheme(quads, uris.scheme(scheme), scheme);
  return withoutRepeats(quads);
}

export async function schemeData(asking: Asking, scheme: Scheme): Promise<Quad[]> {
  const [quads, uri]: [Quad[], string] = [[], asking.uris.scheme(scheme)];
  nameScheme(quads, uri, scheme);
  const tops = await narrowerOf(asking, scheme.id, null, MOST_LISTED);
  about(quads, uri)(skos("hasTopConcept"), ...tops.map((top) => namedNode(asking.uris.concept(top))));
  await nameNeighbours(asking, quads, uri, tops);
  return quads;
}

function withoutRepeats(quads: readonly Quad[]): Quad[] {
  const idOf = ({ subject, predicate, object }: Quad): string => `${subject.id} ${predicate.id} ${object.id}`;
  return [...new Map(quads.map((quad) => [idOf(quad), quad])).values()];
}
