import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import oxigraph from "oxigraph";
import { prefLabel } from "../../../src/core/concept.ts";
import { withDatabase } from "../../support/open-database.ts";
import { SKOS, TYPES, triplesIn } from "../../support/rdf.ts";

const library = withDatabase({ small: true });
const HEAD = `@prefix : <http://example.org/trees#> . @prefix skos: <${SKOS}> .
@prefix xl: <http://www.w3.org/2008/05/skos-xl#> . @prefix dct: <http://purl.org/dc/terms/> .
`;
const TREES = `${HEAD}
:scheme a skos:ConceptScheme ; dct:title "Trees"@en ; skos:hasTopConcept :tree .
:tree a skos:Concept ; skos:prefLabel "Baum"@de, "Tree"@en-GB ; skos:narrower :oak, :elm, :ash, :yew .
:oak a skos:Concept ; skos:notation "3.1"^^:code ; xl:prefLabel :oakLabel ; :height 40 ; dct:source [ dct:title "A flora" ] .
:oakLabel xl:literalForm "Oak"@en .
:elm a skos:Concept ; skos:notation "3.02" ; skos:prefLabel "Elm <b>&</b>"@en ; skos:broader :tree, :ash ; skos:related :oak ;
  skos:scopeNote """Two lines, and <http://not an/iri>
with \\"quotation marks\\"."""@en .
:ash a skos:Concept ; skos:notation "10" ; skos:prefLabel "Ash" ; skos:exactMatch <http://example.com/ash> .
:yew a skos:Concept ; skos:notation "9" ; <http://www.w3.org/2002/07/owl#deprecated> true ; dct:isReplacedBy :oak .
`;
const graphOf = (text) =>
  triplesIn(text)
    .map((line) => line.replace(/_:\S+/g, "_:"))
    .sort();

test.each(Object.entries(TYPES))("a vocabulary in .%s exports to the same graph", async (suffix, format) => {
  const store = new oxigraph.Store();
  store.load(TREES, { format: TYPES.ttl });
  const text = suffix === "ttl" ? TREES : store.dump({ format, from_graph_name: oxigraph.defaultGraph() });
  const id = `trees-${suffix}`;
  expect(await library.load(id, "misnamed.txt", gzipSync(`\uFEFF${text}`))).toMatchObject({
    concepts: 5,
    added: 5,
    warnings: [],
  });
  expect(graphOf(await library.exported(id))).toEqual(graphOf(TREES));
});

test("it can be browsed in decimal order, searched, and read in any language", async () => {
  await library.load("trees", "trees.ttl", TREES);
  const { snapshot } = library;
  expect(snapshot.scheme("trees")).toMatchObject({
    title: "Trees",
    uri: "http://example.org/trees#scheme",
    conceptCount: 5,
  });
  expect(await library.children("trees", "tree")).toEqual(["elm", "oak", "yew", "ash"]);
  expect(await snapshot.search({ text: "oak", scheme: "trees", offset: 0, limit: 5 })).toMatchObject([
    { concept: { key: "oak" } },
  ]);
  const tree = await snapshot.concept("trees", "tree");
  expect(["de-AT", "en", "fi"].map((language) => prefLabel(tree, language))).toEqual([
    "Baum",
    "Tree",
    "Tree",
  ]);
  expect(await snapshot.concept("trees", "yew")).toMatchObject({ deprecated: true, replacedBy: "oak" });
});

test("importing again records only the differences, and a dry run none", async () => {
  await library.load("again", "a.ttl", TREES);
  expect(await library.load("again", "a.ttl", TREES)).toMatchObject({ unchanged: 5, revision: null });
  const edited = TREES.replace('"Ash"', '"Common ash"')
    .replace(/:yew a .*/, "")
    .replace(", :yew", "");
  expect(await library.load("again", "b.ttl", edited, { dryRun: true })).toMatchObject({
    changed: 2,
    withdrawn: 0,
    revision: null,
  });
  const { revision } = await library.load(
    "again",
    "b.ttl",
    `${edited.replace(/:elm a [^@]*@en[^@]*@en \./, "").replace(", :elm", "")}`,
  );
  const changes = await library.snapshot.store.log.after(revision - 1, "again", 10);
  expect(changes.map(({ key, kind }) => `${key} ${kind}`)).toEqual([
    "ash UPDATE",
    "elm DEPRECATE",
    // It is no longer related to the elm.
    "oak UPDATE",
    "tree UPDATE",
  ]);
  await library.load("again", "a.ttl", TREES);
  expect(graphOf(await library.exported("again"))).toEqual(graphOf(TREES));
});

test("names each flaw with its line, and repairs what is unambiguous", async () => {
  const { warnings, concepts } = await library.load(
    "flawed",
    "flawed.ttl",
    `@prefix skos: <http://www.w3.org/2008/05/skos#> .
<http://x.org/a b> a skos:Concept ; skos:notation "1" ; skos:broader <http://x.org/c> .
<http://x.org/c> a skos:Concept ; skos:notation "1" ; skos:broader <http://x.org/a\\u0020b> .
<http://y.org/c> a skos:Concept ; skos:prefLabel "One"@en, "Two"@en ; skos:broader <http://y.org/c>,
  <http://x.org/gone> .`,
  );
  expect(concepts).toBe(3);
  expect(warnings.map((warning) => /^flawed.ttl, line (\d: [^:]+)/.exec(warning)[1]).sort()).toEqual([
    "2: bad IRI",
    "2: no label",
    "2: old namespace",
    "3: bad IRI",
    "3: cycle",
    "3: duplicate notation",
    "3: no label",
    "4: cycle",
    "4: label clash",
    "5: dangling link",
  ]);
  expect(await library.children("flawed", "a b")).toEqual(["c"]);
  expect(triplesIn(await library.exported("flawed"))).toHaveLength(11);
});

test.each([
  [`${HEAD}:a a skos:Concept .\n:b a skos:Concept ;; oops`, /bad, line 4: Unexpected/],
  [`${HEAD}:a a skos:Concept ; skos:prefLabel "\\u0000" .`, /line 3: .*null character/],
  [`${HEAD}:a dct:title "No concept" .`, /no skos:Concept/],
  [
    '<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n<rdf:Description></b>\n</rdf:RDF>',
    /bad, line 3: /,
  ],
  [
    `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="${SKOS}">\n<s:Concept rdf:about="x:a"/>\n<s:Concept rdf:about="x:b">`,
    /cut short|unclosed/,
  ],
  [`[{"@id": "x:a", "@type": "${SKOS}Concept"}, {"@id": `, /bad: /],
  ["", /empty/],
  ["Dear librarian,\nplease", /not SKOS/],
])("a file that cannot be read leaves nothing: %#", async (content, message) => {
  const { revision } = library.snapshot;
  await expect(library.load("bad", "bad", content)).rejects.toThrow(message);
  expect(await library.db.store.read.revision()).toBe(revision);
});

test("fetches no context", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(requests++)));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const content = JSON.stringify({
    "@context": `http://127.0.0.1:${server.address().port}/context`,
    "@id": "x:a",
  });
  await expect(library.load("remote", "a.jsonld", content)).rejects.toThrow(/nothing is fetched/);
  server.close();
  expect(requests).toBe(0);
});

test("a scheme cannot take the name of a route", async () => {
  await expect(library.load("graphql", "a.ttl", TREES)).rejects.toThrow(/cannot be a scheme id/);
});
