import { Parser, Store } from "n3";
import SHACLValidator from "rdf-validate-shacl";
import { classwalk, withServer } from "../support/command.ts";
import { environmentOf, newDatabase } from "../support/database.ts";
import { SKOS, select, storeAt, TYPES, triplesAt } from "../support/rdf.ts";

const server = withServer();
const textAt = async (path) => (await fetch(server.url + path)).text();

test.each(["bliss", "ddc", "lcsh", "mappings"])("the four dumps of %s hold one graph", async (id) => {
  const [first, ...others] = await Promise.all(
    Object.keys(TYPES).map((suffix) => triplesAt(`${server.url}/dumps/${id}.${suffix}`)),
  );
  expect(first.length).toBeGreaterThan(1000);
  for (const other of others) expect(other.join("\n") === first.join("\n")).toBe(true);
});

test.each(["bliss", "ddc", "lcsh"])("the dump of %s has every concept, and no link dangles", async (id) => {
  const store = await storeAt(`${server.url}/dumps/${id}.ttl`);
  const { schemes } = await server.data("{ schemes { id conceptCount } }");
  expect(select(store, "SELECT ?c { ?c a skos:Concept }")).toHaveLength(
    schemes.find((scheme) => scheme.id === id).conceptCount,
  );
  expect(select(store, "SELECT ?o { ?c skos:broader|skos:member ?o FILTER NOT EXISTS { ?o a [] } }")).toEqual(
    [],
  );
});

describe("the dumps together", () => {
  let store;
  beforeAll(async () => {
    store = await storeAt(...["bliss", "ddc", "lcsh"].map((id) => `${server.url}/dumps/${id}.ttl`));
  });
  const SAME = "(skos:exactMatch|^skos:exactMatch)+";

  // The SHACL shapes hold the other integrity conditions.
  test.each([
    [
      "a notation of two concepts in a scheme",
      "?a skos:notation ?n . ?b skos:notation ?n . ?a skos:inScheme ?s . ?b skos:inScheme ?s FILTER(?a != ?b)",
    ],
    [
      "a chain of exact matches that contradicts another match (S46)",
      `?a skos:broadMatch|skos:narrowMatch|skos:relatedMatch ?b . ?a ${SAME} ?b`,
    ],
    [
      "a top concept that its scheme does not list",
      "?a skos:topConceptOf ?b FILTER NOT EXISTS { ?b skos:hasTopConcept ?a }",
    ],
    ["a top concept with a parent", "?s skos:hasTopConcept ?a . ?a skos:broader ?b"],
    [
      "a proper interval with equal ends",
      "?a a time:ProperInterval ; time:hasBeginning/time:inXSDgYear ?b ; time:hasEnd/time:inXSDgYear ?b",
    ],
  ])("have nothing like %s", (_, where) => expect(select(store, `SELECT ?a ?b { ${where} }`)).toEqual([]));

  test("never make two concepts of one scheme the same by a chain of exact matches", () => {
    const pairs = select(store, `SELECT ?a ?b { ?a ${SAME} ?b FILTER(?a != ?b) }`).map((pair) =>
      pair.split(" "),
    );
    const schemeOf = (uri) => /^.*?(\/class|\/subjects|\/bliss|\/ddc)\//.exec(uri)?.[0];
    expect(pairs.length).toBeGreaterThan(5000);
    expect(pairs.filter(([a, b]) => schemeOf(a) === schemeOf(b))).toEqual([]);
  });

  test.each([
    ["940.3", "exactMatch"],
    ["940.4", "closeMatch"],
    ["270.2", "broadMatch"],
  ])("link %s to its heading by %s", (number, relation) => {
    const where = `<${server.url}/ddc/${number}> ?p ?o FILTER(CONTAINS(STR(?o), "/subjects/"))`;
    expect(select(store, `SELECT ?p { ${where} }`)).toEqual([SKOS + relation]);
  });

  test("give a table's notation its datatype, and a single year its interval", () => {
    expect(
      select(store, `SELECT (DATATYPE(?n) AS ?t) { <${server.url}/ddc/T2-4> skos:notation ?n }`),
    ).toEqual([`${server.url}/ddc#table-T2`]);
    expect(select(store, "SELECT ?i { ?i a time:Interval }").length).toBeGreaterThan(0);
  });

  test.each(["bliss", "ddc"])(
    "list the top concepts of %s as its document and its fragment do",
    async (id) => {
      const scheme = `${server.url}/${id}`;
      const topsIn = (graph) => select(graph, `SELECT ?c { <${scheme}> skos:hasTopConcept ?c } ORDER BY ?c`);
      const pattern = new URLSearchParams({ subject: scheme, predicate: `${SKOS}hasTopConcept` });
      expect(topsIn(store).length).toBeGreaterThan(9);
      for (const url of [scheme, `${server.url}/fragments?${pattern}`])
        expect(topsIn(await storeAt(url))).toEqual(topsIn(store));
    },
  );
});

test("a dump is the same every time, names its revision, and can be asked for conditionally", async () => {
  const url = `${server.url}/dumps/bliss.nt`;
  const response = await fetch(url);
  const text = await response.text();
  expect(text.startsWith("# revision 1\n") && text === (await textAt("/dumps/bliss.nt"))).toBe(true);
  expect(Object.fromEntries(response.headers)).toMatchObject({
    "classwalk-revision": "1",
    "content-encoding": "gzip",
    link: expect.stringContaining("/changes?since=1&scheme=bliss"),
  });
  expect((await fetch(url, { headers: { "if-none-match": response.headers.get("etag") } })).status).toBe(304);
  expect((await fetch(url, { method: "HEAD" })).headers.get("etag")).toBe(response.headers.get("etag"));
});

test("the mappings are also an SSSOM table", async () => {
  const lines = (await textAt("/dumps/mappings.sssom.tsv")).split("\n");
  expect(lines).toContain("bliss:WK\tPainting\tskos:exactMatch\tddc:750\tPainting\tsemapv:CompositeMatching");
  expect(lines.filter((line) => line.startsWith("bliss:WWRW\t")).map((line) => line.split("\t")[2])).toEqual([
    "skos:exactMatch",
    "skos:exactMatch",
  ]);
  expect(lines.filter((line) => /^ddc:758\.4\t.*\tbliss:WK\t/.test(line))).toEqual([
    expect.stringContaining("skos:broadMatch"),
  ]);
});

test("VoID lists dumps that exist", async () => {
  const urls = select(
    await storeAt(`${server.url}/.well-known/void`),
    "SELECT ?url { ?set void:dataDump ?url }",
  );
  expect(urls).toHaveLength(16);
  for (const url of urls) expect((await fetch(url, { method: "HEAD" })).status).toBe(200);
});

test("there is no dump of a scheme that is not loaded", async () => {
  const response = await fetch(`${server.url}/dumps/udc.ttl`);
  expect([response.status, await response.text()]).toEqual([
    404,
    expect.stringContaining("bliss, ddc, lcsh"),
  ]);
});

test("the command exports what the server dumps", async () => {
  const env = { ...environmentOf(await newDatabase()), BASE_URL: server.url };
  expect((await classwalk(["export", "ddc"], { env })).out === (await textAt("/dumps/ddc.ttl"))).toBe(true);
  expect(await classwalk(["export", "ddc", "--format", "sssom"], { env })).toMatchObject({
    status: 1,
    err: expect.stringContaining("ttl, nt, jsonld, rdf"),
  });
});

// This comes last: validation blocks the thread, and the server may close an idle connection meanwhile.
test("the shipped data fits the SHACL shapes, which do catch a fault", async () => {
  const graphAt = async (...paths) =>
    new Store((await Promise.all(paths.map(textAt))).flatMap((text) => new Parser().parse(text)));
  const validator = new SHACLValidator(await graphAt("/ontology/shapes.ttl"));
  const faults = async (graph) =>
    (await validator.validate(graph)).results.map(
      ({ focusNode, value }) => `${focusNode.value} ${value?.value}`,
    );
  expect(
    await faults(
      await graphAt(
        "/ontology.ttl",
        "/dumps/bliss.ttl",
        "/dumps/ddc.ttl",
        "/dumps/lcsh.ttl",
        "/bliss/WK9FL.ttl",
      ),
    ),
  ).toEqual([]);
  const bad = `@prefix : <${SKOS}> . <x:a> a :Concept ; :inScheme <x:s> ; :prefLabel "a"@en ; :altLabel "a"@en ; :broader <x:a> .`;
  expect(await faults(new Store(new Parser().parse(bad)))).toEqual(["x:a x:a", "x:a a"]);
});
