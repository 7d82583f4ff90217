// What a thesaurus says besides its hierarchy: successors, related concepts and collections.
import { classwalk, startServer } from "../support/command.ts";
import { environmentOf, fileWith, newDatabase } from "../support/database.ts";
import { SKOS, triplesAt, triplesIn } from "../support/rdf.ts";

const HOME = "http://example.org/bakery/";
const FILE = `@prefix : <${HOME}> . @prefix skos: <${SKOS}> . @prefix dct: <http://purl.org/dc/terms/> .
:food a skos:Concept ; skos:prefLabel "Baking"@en ; skos:notation "6" .
:bread a skos:Concept ; skos:prefLabel "Bread"@en ; skos:notation "61" ; skos:broader :food ; skos:related :oven, <urn:x:elsewhere> .
:cake a skos:Concept ; skos:prefLabel "Cakes"@en ; skos:notation "602/604" ; skos:broader :food ; dct:replaces :goods .
:goods a skos:Concept ; skos:prefLabel "Baked goods"@en ; skos:notation "69" ; skos:broader :food ;
  <http://www.w3.org/2002/07/owl#deprecated> true ; dct:isReplacedBy :bread, :pie .
:pie a skos:Concept ; skos:notation "62" ; skos:broader :food .
:oven a skos:Concept ; skos:prefLabel "Ovens"@en .
:day a skos:OrderedCollection ; skos:prefLabel "A baker's day"@en ; skos:memberList (:oven :bread :cake) .
:all a skos:Collection ; skos:prefLabel "Everything"@en ; skos:member :day, :pie .
:ring a skos:OrderedCollection ; skos:prefLabel "Ring"@en ; skos:memberList :node .
:node <http://www.w3.org/1999/02/22-rdf-syntax-ns#first> :pie ; <http://www.w3.org/1999/02/22-rdf-syntax-ns#rest> :node .`;

let server;
let report;
beforeAll(async () => {
  const env = environmentOf(await newDatabase({ small: true }));
  report = await classwalk(["import", fileWith("bakery.ttl", FILE), "--scheme", "bakery"], { env });
  server = await startServer(env);
});
afterAll(() => server.stop());

const ask = async (key, fields) =>
  (await server.data(`{ concept(uri: "${HOME + key}") { ${fields} } }`)).concept;
const labels = (concepts) => concepts.map(({ prefLabel }) => prefLabel);
const page = async (key) => (await fetch(`${server.url}/bakery/${key}.html`)).text();
const words = async (key) => (await page(key)).replace(/<\/(dt|li)>/g, "; ").replace(/<[^>]+>/g, "");

test("a concept with no label is named in a warning, which is the only one", () => {
  expect(report.err.trim()).toMatch(
    /^[^\n]*line 7: no label: \S+\/pie has no preferred label. It is shown as "62".$/,
  );
});

test("a concept that was split has all its successors, and is marked under its parent", async () => {
  const { successors, replacedBy } = await ask("goods", "successors { prefLabel } replacedBy { prefLabel }");
  expect(labels([replacedBy, ...successors])).toEqual(["Bread", "Bread", "Cakes", "62"]);
  expect(await words("goods")).toContain("Use 61 Bread or 602/604 Cakes or 62.");
  expect(await words("food")).toContain("602/604 Cakes; 61 Bread; 62; 69 Baked goods Withdrawn;");
});

test("a related concept is shown from both ends", async () => {
  expect(labels((await ask("bread", "related { prefLabel }")).related)).toEqual(["Ovens"]);
  expect(labels((await ask("oven", "related { prefLabel }")).related)).toEqual(["Bread"]);
  expect(await words("bread")).toContain("Related; Ovens");
});

test.each([
  ["day", true, ["Ovens", "Bread", "Cakes"]],
  ["all", false, ["A baker's day", "62"]],
  ["ring", true, ["62"]],
])("the collection %s has its members", async (key, ordered, members) => {
  const found = await ask(key, "collection ordered members { nodes { prefLabel } }");
  expect([found.collection, found.ordered, labels(found.members.nodes)]).toEqual([true, ordered, members]);
});

test("a collection has a page, comes after the top concepts, and is not counted among them", async () => {
  expect(await page("day")).toMatch(/<ol start="1">.*Ovens.*Bread.*Cakes.*<\/ol>/);
  const { scheme } = await server.data(
    '{ scheme(id: "bakery") { conceptCount topConcepts { nodes { collection } } } }',
  );
  expect(scheme.conceptCount).toBe(6);
  expect(scheme.topConcepts.nodes.map(({ collection }) => collection)).toEqual([
    false,
    false,
    true,
    true,
    true,
  ]);
});

test("the dump still holds the file's own triples, and no others", async () => {
  const unnamed = (triples) => triples.map((line) => line.replace(/_:\S+/g, "_:")).sort();
  expect(unnamed(await triplesAt(`${server.url}/dumps/bakery.ttl`))).toEqual(unnamed(triplesIn(FILE)));
});
