import type { Quad, Term } from "n3";
import { groupBy } from "../../core/collections.ts";
import { escaped } from "../../core/text/markup.ts";
import { PREFIXES, rdf, xsd } from "./namespaces.ts";
import type { Prefixes, Serializer } from "./serializer.ts";
import { nTriples, trig, turtle } from "./turtle.ts";
import type { Uris } from "./uris.ts";

export interface Format {
  name: string;
  suffix: string;
  type: string;
  /** Its name among the W3C's unique URIs for file formats. */
  w3c: string;
  serializer: (prefixes: Prefixes) => Serializer;
}

function shortener(prefixes: Prefixes): (iri: string) => string | undefined {
  const byNamespace = new Map(Object.entries(prefixes).map(([prefix, iri]) => [iri, prefix]));
  return (iri) => {
    const at = Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/")) + 1;
    const prefix = byNamespace.get(iri.slice(0, at));
    return prefix && /^[A-Za-z]\w*$/.test(iri.slice(at)) ? `${prefix}:${iri.slice(at)}` : undefined;
  };
}

function jsonLd(prefixes: Prefixes): Serializer {
  const short = shortener(prefixes);
  const idOf = ({ termType, value }: Term): string => (termType === "BlankNode" ? `_:${value}` : value);
  const objectOf = (term: Term): unknown => {
    if (term.termType !== "Literal") return { "@id": idOf(term) };
    if (term.language) return { "@value": term.value, "@language": term.language };
    return term.datatype.equals(xsd("string"))
      ? term.value
      : { "@value": term.value, "@type": term.datatype.value };
  };
  let separator = "\n";
  return {
    // JSON has no comments, so the revision goes in the context as an unused term, which adds no triple.
    open(revision?: number): string {
      const named = revision === undefined ? {} : { revision: `urn:classwalk:revision:${revision}` };
      return `{"@context":${JSON.stringify({ ...named, ...prefixes })},\n"@graph":[`;
    },
    write(quads: readonly Quad[]): string {
      let text = "";
      for (const [id, own] of groupBy(quads, ({ subject }) => idOf(subject))) {
        const node: Record<string, unknown[]> = {};
        for (const { predicate, object } of own) {
          const typed = predicate.equals(rdf("type")) && object.termType === "NamedNode";
          const key = typed ? "@type" : (short(predicate.value) ?? predicate.value);
          node[key] ??= [];
          node[key].push(typed ? (short(object.value) ?? object.value) : objectOf(object));
        }
        text += separator + JSON.stringify({ "@id": id, ...node });
        separator = ",\n";
      }
      return text;
    },
    close: () => "\n]}\n",
  };
}

function rdfXml(prefixes: Prefixes): Serializer {
  const short = shortener(prefixes);
  const nodeOf = (attribute: string, { termType, value }: Term): string =>
    `rdf:${termType === "BlankNode" ? "nodeID" : attribute}="${escaped(value)}"`;
  const property = ({ predicate: { value: iri }, object }: Quad): string => {
    const known = short(iri);
    const local = known ? "" : /[\p{L}_][\p{L}\p{N}_.-]*$/u.exec(iri)?.[0];
    // RDF/XML has no way to write a property whose URI does not end in a name.
    if (local === undefined)
      return `  <!-- RDF/XML cannot express ${escaped(iri).replaceAll("--", "-&#45;")} -->\n`;
    const name = known ?? `p:${local}`;
    const start = known ?? `${name} xmlns:p="${escaped(iri.slice(0, -local.length))}"`;
    if (object.termType !== "Literal") return `  <${start} ${nodeOf("resource", object)}/>\n`;
    const { language, datatype, value } = object;
    const kind = language
      ? ` xml:lang="${escaped(language)}"`
      : datatype.equals(xsd("string"))
        ? ""
        : ` rdf:datatype="${escaped(datatype.value)}"`;
    return `  <${start}${kind}>${escaped(value)}</${name}>\n`;
  };
  const namespaces = Object.entries(prefixes).map(([prefix, iri]) => `\n  xmlns:${prefix}="${escaped(iri)}"`);
  return {
    open: (revision) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n${revision === undefined ? "" : `<!-- revision ${revision} -->\n`}<rdf:RDF${namespaces.join("")}>\n`,
    write: (quads) =>
      [...groupBy(quads, ({ subject }) => nodeOf("about", subject))]
        .map(
          ([subject, own]) =>
            `<rdf:Description ${subject}>\n${own.map(property).join("")}</rdf:Description>\n`,
        )
        .join(""),
    close: () => "</rdf:RDF>\n",
  };
}

export const TURTLE: Format = {
  name: "Turtle",
  suffix: "ttl",
  type: "text/turtle",
  w3c: "Turtle",
  serializer: turtle,
};
export const TRIG: Format = {
  name: "TriG",
  suffix: "trig",
  type: "application/trig",
  w3c: "TriG",
  serializer: trig,
};

export const FORMATS: readonly Format[] = [
  TURTLE,
  {
    name: "N-Triples",
    suffix: "nt",
    type: "application/n-triples",
    w3c: "N-Triples",
    serializer: nTriples,
  },
  { name: "JSON-LD", suffix: "jsonld", type: "application/ld+json", w3c: "JSON-LD", serializer: jsonLd },
  { name: "RDF/XML", suffix: "rdf", type: "application/rdf+xml", w3c: "RDF_XML", serializer: rdfXml },
];

export function serializerOf(format: Format, uris: Uris): Serializer {
  return format.serializer({ ...PREFIXES, cw: uris.term("") });
}

export function serialize(quads: readonly Quad[], format: Format, uris: Uris): string {
  const serializer = serializerOf(format, uris);
  return serializer.open() + serializer.write(quads) + serializer.close();
}
