// A skos:Collection groups concepts outside the hierarchy. It is stored as a concept that has members.
import { type Concept, prefLabel, type Statement } from "../../../core/concept.ts";
import { rdf, skos } from "../../rdf/namespaces.ts";
import { filingKey } from "../filing.ts";
import { conceptOf, type Said, type Vocabulary } from "./concept.ts";

/** What a file says of things that are not concepts, by subject. */
type Resources = ReadonlyMap<string, readonly Statement[]>;

const TYPES = [skos("Collection").value, skos("OrderedCollection").value];

function objectsOf(statements: readonly Statement[] = [], wanted: { value: string }): string[] {
  return statements.filter(([predicate]) => predicate === wanted.value).map(([, object]) => object);
}

export function collectionsIn(resources: Resources): string[] {
  const isCollection = ([predicate, object]: Statement): boolean =>
    predicate === rdf("type").value && TYPES.includes(object);
  return [...resources].flatMap(([uri, statements]) =>
    !uri.startsWith("_:") && statements.some(isCollection) ? uri : [],
  );
}

function itemsOf(list: string, resources: Resources): string[] {
  // A set, so that a list that runs in a circle still ends.
  const nodes = new Set([list]);
  for (const node of nodes) for (const next of objectsOf(resources.get(node), rdf("rest"))) nodes.add(next);
  return [...nodes].flatMap((node) => objectsOf(resources.get(node), rdf("first")));
}

/** The vocabulary's keys must include those of the collections, which can be members too. */
export function collectionOf(uri: string, resources: Resources, vocabulary: Vocabulary): Concept {
  const statements = resources.get(uri) ?? [];
  const [list] = objectsOf(statements, skos("memberList"));
  const members = [...(list ? itemsOf(list, resources) : []), ...objectsOf(statements, skos("member"))];
  const said = statements
    .filter(([predicate]) => predicate !== skos("broader").value)
    .map(([predicate, object]): Said => [predicate, object, null]);
  const concept = conceptOf(uri, said, vocabulary);
  return {
    ...concept,
    members: [...new Set(members.flatMap((member) => vocabulary.keys.get(member) ?? []))],
    tags: list ? ["collection", "ordered"] : ["collection"],
    // With no parent it is listed at the top of its scheme, where the concepts come first.
    sortKey: `~~${filingKey(concept.notations[0], prefLabel(concept), vocabulary.filing)}`,
  };
}
