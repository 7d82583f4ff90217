import { type Concept, isCollection, linkTo } from "../../core/concept.ts";
import {
  dct,
  isothes,
  LABELS,
  MAPPINGS,
  mads,
  NOTES,
  owl,
  PREFIXES,
  rdf,
  rdfs,
  skos,
} from "../../formats/rdf/namespaces.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { ConceptFilter } from "../../store/read/triple-index.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { topConcepts } from "./linked-data.ts";

type Part = Extract<ConceptFilter, { kind: "has" }>["part"];

const has = (...parts: Part[]): ConceptFilter[] => parts.map((part) => ({ kind: "has", part }));
const inSkos = (names: Record<string, string>): string[] =>
  Object.values(names).map((name) => skos(name).value);

/** What a concept must have for us to write each predicate of it. */
const REQUIRED_PARTS: [predicates: string[], parts: Part[]][] = [
  [[...inSkos(LABELS), rdf("type").value, skos("inScheme").value, skos("related").value], ["anything"]],
  [[skos("notation").value, skos("topConceptOf").value, skos("hasTopConcept").value], ["notation"]],
  [inSkos(NOTES), ["note"]],
  [inSkos(MAPPINGS), ["mapping"]],
  [[skos("broader").value], ["broader"]],
  [[owl("deprecated").value, dct("isReplacedBy").value], ["deprecation"]],
  [[dct("temporal").value, rdf("value").value, rdfs("label").value], ["span"]],
  [
    [mads("componentList"), rdf("first"), rdf("rest"), rdfs("label")].map(({ value }) => value),
    ["components"],
  ],
  [
    [skos("member"), isothes("superOrdinate"), dct("bibliographicCitation")].map(({ value }) => value),
    ["provenance"],
  ],
];

export async function conceptNamed(snapshot: Snapshot, iri: string, uris: Uris): Promise<Concept | null> {
  const local = uris.parse(iri.replace(/#.*/, ""));
  return (local && (await snapshot.concept(local.scheme, local.key))) ?? snapshot.conceptAt(iri);
}

function filtersForPredicate(predicate: string | null, uris: Uris): ConceptFilter[] {
  if (predicate === null) return has("anything");
  if (predicate.startsWith(PREFIXES.time)) return has("span");
  if (predicate.startsWith(uris.term(""))) return has("provenance", "span");
  return REQUIRED_PARTS.flatMap(([predicates, parts]) =>
    predicates.includes(predicate) ? has(...parts) : [],
  );
}

function filtersForLiteral(predicate: string | null, object: string): ConceptFilter[] {
  const value = object.slice(1, object.lastIndexOf('"'));
  const named = (["label", "notation"] as const).map((kind) => ({ kind, value }));
  if (predicate && [...inSkos(LABELS), skos("notation").value].includes(predicate)) return named;
  const others = (["note", "source"] as const).map((kind) => ({ kind, value }));
  return [...named, ...others, ...has("components", "deprecation"), ...(/\d/.test(value) ? has("span") : [])];
}

/** Narrows a pattern with no subject to the concepts of which we would write a matching triple. */
export async function filtersFor(
  snapshot: Snapshot,
  predicate: string | null,
  object: string | null,
  uris: Uris,
): Promise<ConceptFilter[]> {
  if (object === null) return filtersForPredicate(predicate, uris);
  if (object.startsWith('"')) return filtersForLiteral(predicate, object);
  if (object === skos("Concept").value) return has("anything");
  const scheme = snapshot.schemes.find((each) => uris.scheme(each) === object);
  if (scheme) return [{ kind: "scheme", value: scheme.id }];
  if ([uris.term(""), ...Object.values(PREFIXES)].some((start) => object.startsWith(start)))
    return object.startsWith(PREFIXES.time) ? has("span") : has("provenance", "span");
  const concept = await conceptNamed(snapshot, object, uris);
  const mapped = [...new Set([object, concept ? linkTo(concept) : object])].map(
    (value): ConceptFilter => ({ kind: "mapping", value }),
  );
  if (!concept) return mapped;
  const headings = new Set([concept]);
  for (const each of headings)
    for (const member of snapshot.members(each)) if (isCollection(member)) headings.add(member);
  const below: ConceptFilter = {
    kind: "parent",
    scheme: concept.scheme,
    keys: [...headings].map(({ key }) => key),
  };
  if (predicate === skos("broader").value) return [below];
  // Its own nodes link to each other, a collection above it lists it, and related concepts name each other.
  const around: ConceptFilter = {
    kind: "key",
    scheme: concept.scheme,
    keys: [concept.key, ...concept.broader, ...concept.related],
  };
  return [below, around, ...mapped, ...has("components", "deprecation")];
}

/** A scheme's `hasTopConcept` is written with each top concept. Empty if the subject is anything else. */
export async function filtersForScheme(
  snapshot: Snapshot,
  subject: string,
  predicate: string | null,
  object: string | null,
  uris: Uris,
): Promise<ConceptFilter[]> {
  const scheme = snapshot.schemes.find((each) => uris.scheme(each) === subject);
  if (!scheme || (predicate !== null && predicate !== skos("hasTopConcept").value)) return [];
  const tops = object ? [await conceptNamed(snapshot, object, uris)] : await topConcepts(snapshot, scheme);
  return [{ kind: "key", scheme: scheme.id, keys: tops.flatMap((top) => top?.key ?? []) }];
}
