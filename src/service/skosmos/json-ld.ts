// JSON-LD in the one compacted form that Skosmos gives. Its clients read it as plain JSON, so each name matters.
import type { Quad, Term } from "n3";
import { groupBy } from "../../core/collections.ts";
import { LABELS, MAPPINGS, PREFIXES, rdf, rdfs, skos, xsd } from "../../formats/rdf/namespaces.ts";
import type { Json } from "./vocabulary.ts";

const { skos: SKOS, isothes, rdfs: RDFS, owl, dct } = PREFIXES;
const NAMESPACES = { skos: SKOS, isothes, rdfs: RDFS, owl, dct, dc11: "http://purl.org/dc/elements/1.1/" };
const LABEL_NAMES = Object.values(LABELS);
const SKOS_NAMES = [...LABEL_NAMES, "broader", "narrower", "related", "inScheme", ...Object.values(MAPPINGS)];
const NAMES = new Map([
  [rdfs("label").value, "label"],
  ...SKOS_NAMES.map((name) => [skos(name).value, name] as const),
]);

function shortened(iri: string): string {
  const [prefix, start = ""] = Object.entries(NAMESPACES).find(([, each]) => iri.startsWith(each)) ?? [];
  return prefix && /^\w+$/.test(iri.slice(start.length)) ? `${prefix}:${iri.slice(start.length)}` : iri;
}

const CONTEXT = {
  ...NAMESPACES,
  uri: "@id",
  type: "@type",
  lang: "@language",
  value: "@value",
  graph: "@graph",
  ...Object.fromEntries([...NAMES].map(([iri, name]) => [name, shortened(iri)])),
  notation: "skos:notation",
};

const idOf = ({ termType, value }: Term): string => (termType === "BlankNode" ? `_:${value}` : value);

function nameOf({ predicate, object }: Quad): string {
  if (predicate.equals(rdf("type")) && object.termType === "NamedNode") return "type";
  return NAMES.get(predicate.value) ?? shortened(predicate.value);
}

function objectOf(name: string, term: Term): unknown {
  if (name === "type") return shortened(term.value);
  if (term.termType !== "Literal") return { uri: idOf(term) };
  const { value, language, datatype } = term;
  if (language) return { lang: language, value };
  if (!datatype.equals(xsd("string"))) return { type: shortened(datatype.value), value };
  // Dataverse shows a label that has no language as "undefined". `und` is the tag for an undetermined one.
  return LABEL_NAMES.includes(name) ? { lang: "und", value } : value;
}

export function skosmosJsonLd(quads: readonly Quad[]): Json {
  const graph = [...groupBy(quads, ({ subject }) => idOf(subject))].map(([uri, own]) => {
    const node: Json = { uri };
    for (const [name, stated] of groupBy(own, nameOf)) {
      const values = stated.map(({ object }) => objectOf(name, object));
      node[name] = values.length === 1 ? values[0] : values;
      // Cocoda can read only one notation, and looks under this name first.
      if (name === "skos:notation" && values.length > 1) node.notation = values[0];
    }
    return node;
  });
  return { "@context": CONTEXT, graph };
}
