import { DataFactory, type NamedNode } from "n3";

export const PREFIXES = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  xsd: "http://www.w3.org/2001/XMLSchema#",
  owl: "http://www.w3.org/2002/07/owl#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  dct: "http://purl.org/dc/terms/",
  time: "http://www.w3.org/2006/time#",
};

function namespace(base: string): (name: string) => NamedNode {
  return (name) => DataFactory.namedNode(base + name);
}

export const rdf = namespace(PREFIXES.rdf);
export const xsd = namespace(PREFIXES.xsd);
export const owl = namespace(PREFIXES.owl);
export const skos = namespace(PREFIXES.skos);
export const dct = namespace(PREFIXES.dct);
