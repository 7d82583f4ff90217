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
} from "../rdf/namespaces.ts";
import type { Uris } from "../rdf/uris.ts";
import type { Clue } from "../store/triple-index.ts";
import { type Concept, isCollection, linkTo } from "../subject/concept.ts";
import type { Edition } from "./edition.ts";

type Part = Extract<Clue, { kind: "has" }>["part"];

const has = (...parts: Part[]): Clue[] => parts.map((part) => ({ kind: "has", part }));
const inSkos = (names: Record<string, string>): string[] =>
  Object.values(names).map((name) => skos(name).value);

/** What a concept must have for us to write each predicate of it. */
const NEEDS: [predicates: string[], parts: Part[]][] = [
  [[...inSkos(LABELS), rdf("type").value, skos("inScheme").value], ["anything"]],
  [[skos("notation").value, skos("topConceptOf").value], ["notation"]],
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

export async function conceptNamed(edition: Edition, iri: string, uris: Uris): Promise<Concept | null> {
  const local = uris.parse(iri.replace(/#.*/, ""));
  return (local && (await edition.concept(local.scheme, local.key))) ?? edition.conceptAt(iri);
}

function cluesOfPredicate(predicate: string | null, uris: Uris): Clue[] {
  if (predicate === null) return has("anything");
  if (predicate.startsWith(PREFIXES.time)) return has("span");
  if (predicate.startsWith(uris.term(""))) return has("provenance", "span");
  return NEEDS.flatMap(([predicates, parts]) => (predicates.includes(predicate) ? has(...parts) : []));
}

function cluesOfLiteral(predicate: string | null, object: string): Clue[] {
  const value = object.slice(1, object.lastIndexOf('"'));
  const named = (["label", "notation"] as const).map((kind) => ({ kind, value }));
  if (predicate && [...inSkos(LABELS), skos("notation").value].includes(predicate)) return named;
  const others = (["note", "source"] as const).map((kind) => ({ kind, value }));
  return [...named, ...others, ...has("components", "deprecation"), ...(/\d/.test(value) ? has("span") : [])];
}

/** Narrows a pattern with no subject to the concepts of which we would write a matching triple. */
export async function cluesOf(
  edition: Edition,
  predicate: string | null,
  object: string | null,
  uris: Uris,
): Promise<Clue[]> {
  if (object === null) return cluesOfPredicate(predicate, uris);
  if (object.startsWith('"')) return cluesOfLiteral(predicate, object);
  if (object === skos("Concept").value) return has("anything");
  const scheme = edition.schemes.find((each) => uris.scheme(each) === object);
  if (scheme) return [{ kind: "scheme", value: scheme.id }];
  if ([uris.term(""), ...Object.values(PREFIXES)].some((start) => object.startsWith(start)))
    return object.startsWith(PREFIXES.time) ? has("span") : has("provenance", "span");
  const concept = await conceptNamed(edition, object, uris);
  const mapped = [...new Set([object, concept ? linkTo(concept) : object])].map(
    (value): Clue => ({ kind: "mapping", value }),
  );
  if (!concept) return mapped;
  const headings = new Set([concept]);
  for (const each of headings)
    for (const member of edition.members(each)) if (isCollection(member)) headings.add(member);
  const below: Clue = { kind: "parent", scheme: concept.scheme, keys: [...headings].map(({ key }) => key) };
  if (predicate === skos("broader").value) return [below];
  // Its own nodes link to each other, and a collection above it lists it.
  const around: Clue = { kind: "key", scheme: concept.scheme, keys: [concept.key, ...concept.broader] };
  return [below, around, ...mapped, ...has("components", "deprecation")];
}
