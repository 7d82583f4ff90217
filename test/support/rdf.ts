import oxigraph from "oxigraph";

export const SKOS = "http://www.w3.org/2004/02/skos/core#";
export const TYPES = {
  ttl: "text/turtle",
  nt: "application/n-triples",
  jsonld: "application/ld+json",
  rdf: "application/rdf+xml",
};

/** Sorted N-Triples, as a parser that we do not use reads them. */
export const triplesIn = (text, format = TYPES.ttl, options = {}) =>
  [...new Set(oxigraph.parse(text, { format, ...options }).map(String))].sort();

export async function triplesAt(url, init) {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${response.status} at ${url}`);
  return triplesIn(await response.text(), response.headers.get("content-type").split(";")[0]);
}

export async function storeAt(...urls) {
  const store = new oxigraph.Store();
  for (const url of urls) store.load(await (await fetch(url)).text(), { format: TYPES.ttl });
  return store;
}

const PREFIXES = `PREFIX skos: <${SKOS}> PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>
  PREFIX dct: <http://purl.org/dc/terms/> PREFIX time: <http://www.w3.org/2006/time#>
  PREFIX mads: <http://www.loc.gov/mads/rdf/v1#> PREFIX void: <http://rdfs.org/ns/void#> `;

export const select = (store, query) =>
  store.query(PREFIXES + query).map((row) => [...row.values()].map(({ value }) => value).join(" "));
