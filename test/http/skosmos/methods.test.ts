import { SKOS, TYPES, triplesIn } from "../../support/rdf.ts";
import { CRAFTS, withCrafts } from "./crafts.ts";

// More than a page, and more than several stretches of the index.
const WARES = Array.from({ length: 1100 }, (_, index) => `Ware ${String(index).padStart(4, "0")}`);
const { server, send, get } = withCrafts(
  { small: true },
  `:wares a skos:Concept ; skos:prefLabel "Wares"@en .
  ${WARES.map((label, index) => `:w${index} a skos:Concept ; skos:prefLabel "${label}"@en ; skos:broader :wares .`).join("\n")}`,
);
const at = (name) => ({ uri: CRAFTS + name });
const names = (list) => list.map(({ uri }) => uri.replace(CRAFTS, "")).join(" ");

test("lists the vocabularies, and describes and counts one", async () => {
  expect((await get("vocabularies", { lang: "en" })).vocabularies.map(({ id }) => id)).toContain("crafts");
  expect(await get("crafts/")).toMatchObject({
    id: "crafts",
    defaultLanguage: "en",
    languages: ["en", "de", expect.stringMatching(/^en-gb$/i)],
    conceptschemes: [{ type: "skos:ConceptScheme" }],
  });
  expect((await get("ddc")).marcSource).toBe("ddc");
  expect((await get("crafts/vocabularyStatistics")).concepts).toMatchObject({
    count: 1110,
    deprecatedCount: 1,
  });
  expect((await get("crafts/labelStatistics")).languages[1].properties.map(({ labels }) => labels)).toEqual([
    2, 1, 0,
  ]);
});

test.each([
  [{ query: "pottery" }, "pottery"],
  [{ query: "potter" }, ""],
  [{ query: "po*" }, "theatre porcelain pottery pottery pottery"],
  [{ query: "po*", unique: "true" }, "theatre porcelain pottery"],
  [{ query: "po*", unique: "1", maxhits: 1, offset: 1 }, "porcelain"],
  [{ query: "*lain" }, "porcelain"],
  [{ query: "p**ce*n" }, "porcelain"],
  [{ query: "*art*" }, "pottery"],
  [{ query: "pot *" }, ""],
  [{ query: "ceramic *" }, "pottery"],
  [{ query: "*1099" }, "w1099"],
  [{ query: "TOPFEREI" }, "pottery"],
  [{ query: "töpf*", lang: "en" }, ""],
  [{ query: "kilns", lang: "en" }, "kilns"],
  [{ query: "trade", lang: "de" }, "trade"],
  [{ query: "pottery", lang: "de" }, ""],
  [{ query: "pottery", lang: "fi" }, "pottery"],
  [{ query: "C++" }, "cpp"],
  [{ query: "c#*" }, "csharp"],
  [{ query: "%*" }, ""],
  [{ query: "1.1" }, "porcelain"],
  [{ query: "a1:*" }, "pottery"],
  [{ query: "potting" }, ""],
  [{ query: "po*", unique: "true", parent: `${CRAFTS}crafts` }, "porcelain pottery"],
  [{ parent: `${CRAFTS}pottery`, unique: "true" }, "porcelain"],
  [{ query: "pottery", type: `${SKOS}Collection` }, ""],
  [{ query: "pottery", type: "skos:Concept", parent: "", group: "" }, "pottery"],
])("search with %j finds: %s", async (query, found) => {
  expect(names((await get("crafts/search", query)).results)).toBe(found);
});

test("a search of several vocabularies is in one order", async () => {
  const found = async (vocab) =>
    (await get("search", { query: "cer*", vocab })).results.map((hit) => hit.vocab);
  expect([await found("ddc crafts"), await found("ddc")]).toEqual([["crafts", "ddc"], ["ddc"]]);
});

test("a hit says how it matched, in the language asked for, with the fields asked for", async () => {
  const first = async (query) => (await get("crafts/search", query)).results[0];
  expect(await first({ query: "keramik" })).toMatchObject({
    prefLabel: "Töpferei",
    altLabel: "Keramik",
    lang: "de",
  });
  expect(await first({ query: "potery" })).toMatchObject({ prefLabel: "Pottery", hiddenLabel: "Potery" });
  expect(await first({ query: "töpferei", labellang: "en" })).toMatchObject({
    prefLabel: "Pottery",
    matchedPrefLabel: "Töpferei",
  });
  expect(await first({ query: "pot*", unique: "true" })).not.toHaveProperty("hiddenLabel");
  expect(
    await first({ query: "pottery", lang: "en", fields: "broader related scopeNote closeMatch prefLabel" }),
  ).toMatchObject({
    broader: [{ ...at("crafts"), prefLabel: "Crafts" }],
    related: [at("kilns")],
    scopeNote: ["Fired clay."],
    closeMatch: [{ uri: "http://example.net/pottery" }],
    prefLabels: { en: "Pottery", de: "Töpferei" },
  });
});

test.each([
  ["crafts/search", () => ({ query: "ware *" }), "results"],
  ["crafts/children", () => at("wares"), "narrower"],
])("%s gives a long list in pages, and links to the next", async (path, query, field) => {
  const first = await send(path, query());
  const second = await fetch(/<(.*)>; rel="next"/.exec(first.headers.get("link"))[1]);
  const pages = await Promise.all([first, second].map(async (page) => JSON.parse(await page.text())[field]));
  expect(pages.flat().map(({ prefLabel }) => prefLabel)).toEqual(WARES);
  expect([pages[0].length, second.headers.get("link")]).toEqual([1000, null]);
});

test.each([
  ["China", "china"],
  ["pots", "pottery"],
  ["c#", "csharp"],
  ["11", "kilns"],
])("lookup of %s finds only the best: %s", async (label, found) => {
  expect(names((await get("crafts/lookup", { label })).result)).toBe(found);
});

test("label answers in one language, and says if it is another", async () => {
  expect(await get("label", { ...at("pottery"), lang: "de" })).toMatchObject({
    prefLabel: "Töpferei",
    altLabel: ["Keramik"],
  });
  expect(await get("crafts/label", { ...at("porcelain"), lang: "de" })).toMatchObject({
    "@context": { "@language": "en" },
    prefLabel: "Porcelain",
  });
});

test("walks the hierarchy, with several parents and without withdrawn concepts", async () => {
  expect(names((await get("crafts/topConcepts")).topconcepts)).toBe("crafts trade wares");
  const children = (await get("crafts/children", at("crafts"))).narrower;
  expect(Object.fromEntries(children.map((each) => [each.prefLabel, each.hasChildren]))).toEqual({
    Kilns: false,
    Pottery: true,
  });
  expect((await get("crafts/narrower", at("kilns"))).narrower).toEqual([]);
  expect(names((await get("crafts/broader", at("porcelain"))).broader)).toBe("pottery trade");
  expect(names((await get("crafts/related", at("pottery"))).related)).toBe("kilns");
  const { broaderTransitive } = await get("crafts/broaderTransitive", at("porcelain"));
  expect(names(Object.values(broaderTransitive))).toBe("porcelain pottery trade crafts");
  expect(broaderTransitive[`${CRAFTS}pottery`].broader).toEqual([`${CRAFTS}crafts`]);
  const below = async (query) =>
    names(Object.values((await get("crafts/narrowerTransitive", query)).narrowerTransitive));
  expect(await below(at("crafts"))).toBe("crafts kilns pottery porcelain");
  expect(await below({ ...at("crafts"), limit: 2 })).toBe("crafts kilns");
});

test("an imported collection is a group, with its members in order", async () => {
  expect((await get("crafts/groups")).groups).toMatchObject([{ ...at("stages"), hasMembers: true }]);
  expect(names((await get("crafts/groupMembers", at("stages"))).members)).toBe("pottery kilns");
  expect(
    names((await get("crafts/search", { query: "k*", lang: "en", group: `${CRAFTS}stages` })).results),
  ).toBe("kilns");
});

test("has an alphabetical index, and lists what is new", async () => {
  expect((await get("crafts/index/")).indexLetters).toEqual([..."CKPTW", "0-9", "!*"]);
  const under = async (letter, lang) =>
    (await get(`crafts/index/${letter}`, { lang })).indexConcepts.map(
      (each) => each.altLabel ?? each.prefLabel,
    );
  expect(await under("P", "en")).toEqual(["Popular theatre", "Porcelain", "Pots", "Pottery"]);
  expect(await under("t", "de")).toEqual(["Töpferei", "Trade"]);
  expect([await under("0-9", "en"), await under("!*", "en")]).toEqual([["3 acts"], ["?"]]);
  for (const method of ["new", "modified"])
    expect((await get(`crafts/${method}`, { limit: 1 })).changeList).toMatchObject([
      { date: expect.stringMatching(/^20.*Z$/) },
    ]);
});

test("data is one graph in every format, which names the concept's neighbours", async () => {
  const graphs = await Promise.all(
    Object.values(TYPES).map(async (format) =>
      triplesIn(await (await send("crafts/data", { ...at("pottery"), format })).text(), format),
    ),
  );
  for (const graph of graphs) expect(graph).toEqual(graphs[0]);
  expect(graphs[0]).toContain(`<${CRAFTS}pottery> <${SKOS}narrower> <${CRAFTS}porcelain>`);
  expect(graphs[0]).toContain(`<${CRAFTS}crafts> <${SKOS}prefLabel> "Handwerk"@de`);
});

test.each([
  ["*/*", "application/rdf+xml"],
  ["text/turtle", "text/turtle"],
  ["application/json, text/plain, */*", "application/json"],
  ["application/ld+json", "application/ld+json"],
])("data for Accept: %s is %s", async (accept, type) => {
  expect((await send("data", at("kilns"), { accept })).headers.get("content-type")).toBe(
    `${type}; charset=utf-8`,
  );
});

test("data has what Dataverse reads: one label as an object, and the scheme by its one type", async () => {
  const { graph } = await get("data", at("trade"), { accept: "application/json" });
  expect(graph.find(({ uri }) => uri === `${CRAFTS}trade`).prefLabel).toEqual({
    lang: "und",
    value: "Trade",
  });
  const scheme = graph.find(({ type }) => type === "skos:ConceptScheme");
  expect(scheme.prefLabel.value).toBe((await get("crafts/")).title);
  expect(
    (await get("data", { uri: scheme.uri, format: "application/json" })).graph[0]["skos:hasTopConcept"],
  ).toHaveLength(3);
});

test("data with no concept leads to the dump, and takes a plus sign that is not escaped", async () => {
  const response = await fetch(`${server.url}/rest/v1/crafts/data?format=application/rdf+xml`, {
    redirect: "manual",
  });
  expect(response.headers.get("location")).toBe(`${server.url}/dumps/crafts.rdf`);
});

test("a list is JSON-LD", async () => {
  const text = await (await send("crafts/broaderTransitive", at("kilns"))).text();
  expect(triplesIn(text, TYPES.jsonld)).toContain(`<${CRAFTS}kilns> <${SKOS}broader> <${CRAFTS}crafts>`);
});

test("mappings to what the server does not hold can be left out", async () => {
  expect((await get("crafts/mappings", at("pottery"))).mappings).toMatchObject([
    {
      type: ["skos:closeMatch"],
      to: { memberSet: [{ uri: "http://example.net/pottery" }] },
      vocabName: "example.net",
    },
  ]);
  expect((await get("crafts/mappings", { ...at("pottery"), external: "false" })).mappings).toEqual([]);
});

test("replies can be cached, and read from another site", async () => {
  const { headers } = await send("crafts/topConcepts", {}, { origin: "http://example.org" });
  expect(headers.get("access-control-allow-origin")).toBe("*");
  expect((await send("crafts/topConcepts", {}, { "if-none-match": headers.get("etag") })).status).toBe(304);
  expect(await (await send("types", { callback: "show" })).text()).toMatch(/^\/\*\*\/show\(\{.*\}\);$/);
});

test.each([
  ["nothing/search", { query: "a" }, 404, /no vocabulary "nothing".*crafts/],
  ["search", { query: "a", vocab: "nothing" }, 404, /no vocabulary/],
  ["crafts/sideways", {}, 404, /no such method.*topConcepts/],
  ["search", {}, 400, /`query` is missing/],
  ["search", { query: "a".repeat(501) }, 400, /at most 500/],
  ["search", { query: "a\0" }, 400, /plain text/],
  ["search", { query: "a", maxhits: "-1" }, 400, /whole number/],
  ["search", { query: "ware*", maxhits: 5000 }, 400, /`maxhits` may be at most 1000/],
  ["search", { query: "a", offset: 10_001 }, 400, /at most 10000/],
  ["search", { query: "a", fields: "colour" }, 400, /`fields` may have.*broader/],
  ["search", { query: "a", type: "foaf:Person" }, 400, /skos:Concept/],
  ["search", { query: "a", lang: "en fr" }, 400, /one language tag/],
  ["search", { query: "a", parent: "urn:none" }, 404, /no concept <urn:none>/],
  ["crafts/lookup", { label: "pot*" }, 404, /has the label/],
  ["crafts/broader", {}, 400, /`uri` is missing/],
  ["ddc/label", at("kilns"), 404, /is in crafts, not in ddc/],
  ["crafts/groupMembers", at("kilns"), 404, /not a group/],
  ["crafts/topConcepts", { scheme: "urn:none" }, 404, /one concept scheme/],
  ["crafts/data", { format: "application/marcxml+xml" }, 406, /text\/turtle/],
  ["types", { callback: "a(1)" }, 400, /name of a function/],
])("%s with %j is refused", async (path, query, status, message) => {
  const response = await send(path, query);
  const [error] = JSON.parse(await response.text()).errors;
  expect([response.status, error.message]).toEqual([status, expect.stringMatching(message)]);
});
