import fc from "fast-check";
import { DataFactory, Writer } from "n3";
import { PREFIXES, rdf, skos, xsd } from "../../../src/formats/rdf/namespaces.ts";
import { nTriples, turtle } from "../../../src/formats/rdf/turtle.ts";
import { anyOf, holds } from "../../support/properties.ts";

const { blankNode, literal, namedNode, quad } = DataFactory;
const prefixes = { ...PREFIXES, cw: "http://example.org/a+b/ontology#" };

const text = fc.string({ unit: anyOf([...'ab1.@-"\\\n\t\0\x1f\x7f é美𠮷\uffff', '"@en']), maxLength: 4 });
const starts = ["http://example.org/", "https://example.org/", "urn:x:", "skos:", PREFIXES.skos, prefixes.cw];
const iri = fc.tuple(anyOf(starts), text).map((parts) => namedNode(parts.join("")));
const node = fc.oneof(iri, anyOf([namedNode("http://example.org/a"), blankNode("b1")]));
const property = fc.oneof(iri, anyOf([rdf("type"), skos("prefLabel")]));
const kinds = [
  undefined,
  "en",
  "de-CH-1901",
  { language: "ar", direction: "rtl" },
  xsd("integer"),
  xsd("gYear"),
];
const value = fc.tuple(text, anyOf(kinds)).map((parts) => literal(...parts));
const tripleOf = (object) => fc.tuple(node, property, object).map((terms) => quad(...terms));
const triple = tripleOf(fc.oneof(node, value, anyOf([rdf("type")]), tripleOf(value)));

test.each([
  ["Turtle", turtle],
  ["N-Triples", nTriples],
])("%s is written as N3 writes it, in whatever pieces the triples come", (format, serializerOf) =>
  holds(fc.array(fc.array(triple)), (pieces) => {
    const [ours, theirs] = [serializerOf(prefixes), new Writer({ format, prefixes })];
    let expected;
    theirs.addQuads(pieces.flat());
    theirs.end((_, written) => {
      expected = written;
    });
    expect(ours.open() + pieces.map(ours.write).join("") + ours.close()).toBe(expected);
  }),
);
