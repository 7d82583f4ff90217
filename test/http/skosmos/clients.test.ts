import { ReconciliationApiProvider, SkosmosApiProvider } from "cocoda-sdk";
import { writeBeside } from "../../support/command.ts";
import { fileWith } from "../../support/database.ts";
import { CRAFTS, withCrafts } from "./crafts.ts";

const { server, get } = withCrafts();
const uriOf = (path) => `${server.url}/${path}`;
const notations = (concepts) => concepts.map(({ notation }) => [notation].flat()[0]);
const LCSH = "http://id.loc.gov/authorities/subjects";

function registryOf(VOCID, uri = uriOf(VOCID)) {
  const scheme = { uri, VOCID };
  const registry = new SkosmosApiProvider({ api: uriOf("rest/v1/"), schemes: [scheme] });
  return { registry, scheme, named: (each) => ({ uri: each, inScheme: [scheme] }) };
}

describe("cocoda-sdk", () => {
  test("finds a scheme, and browses it from the top", async () => {
    const { registry, scheme } = registryOf("ddc");
    expect(Object.values((await registry.getSchemes())[0].prefLabel)[0]).toMatch(/^Dewey/);
    const arts = (await registry.getTop({ scheme })).find(({ notation }) => notation?.[0] === "700");
    expect(arts.narrower).toEqual([null]);
    expect(notations(await registry.getNarrower({ concept: arts }))).toContain("750");
    expect((await registry.getTypes({ scheme })).map(({ prefLabel }) => prefLabel.en)).toEqual([
      "Collection",
    ]);
  });

  test("finds a synthesized classmark, with its details and its ancestors", async () => {
    const { registry, scheme } = registryOf("bliss");
    const [hit] = await registry.search({ search: "wk9 fl", scheme });
    expect(hit.uri).toBe(uriOf("bliss/WK9FL"));
    const [concept] = await registry.getConcepts({ concepts: [hit] });
    expect(concept).toMatchObject({
      notation: ["WK9 FL"],
      prefLabel: { en: expect.stringContaining("France") },
      broader: [{ uri: uriOf("bliss/WK9F"), notation: ["WK9 F"] }],
    });
    const ancestors = notations(await registry.getAncestors({ concept }));
    expect([...ancestors.slice(0, 2), ancestors.at(-1)]).toEqual(["WK9 F", "WK", "W"]);
  });

  test("shows the notation of a Dewey table with its table, and finds it so", async () => {
    const { registry, scheme } = registryOf("ddc");
    const hits = await registry.search({ search: "t2—44", scheme });
    const [france] = await registry.getConcepts({ concepts: hits });
    expect(notations([...hits, france, ...france.broader])).toEqual(["T2--44", "T2--44", "T2--4"]);
  });

  test("suggests LCSH headings under LC's own URIs, whatever the language of its interface", async () => {
    const { registry, scheme } = registryOf("lcsh", LCSH);
    registry.languages = ["de"];
    const [, , , uris] = await registry.suggest({ search: "Painting, French--19", scheme });
    expect(uris).toEqual([`${LCSH}/sh85096795`]);
  });

  test("reads a concept with several labels, notations and parents", async () => {
    const { registry, named } = registryOf("crafts");
    const [pottery, porcelain] = await registry.getConcepts({
      concepts: ["pottery", "porcelain"].map((name) => named(CRAFTS + name)),
    });
    expect(pottery).toMatchObject({
      prefLabel: { en: "Pottery", de: "Töpferei" },
      altLabel: { de: ["Keramik"] },
      narrower: [{ notation: ["1.1"] }],
    });
    expect(porcelain).toMatchObject({
      notation: ["1.1"],
      broader: [{ uri: `${CRAFTS}pottery` }, { prefLabel: { und: "Trade" } }],
    });
  });

  test.each([
    ["ddc", () => uriOf("ddc"), () => uriOf("ddc/759.409034")],
    ["lcsh", () => LCSH, () => `${LCSH}/sh85096795`],
  ])("is offered mappings to %s alone, by their URIs", async (id, scheme, best) => {
    const api = uriOf(`reconcile/${id}`);
    const registry = new ReconciliationApiProvider({ uri: api, api, schemes: [{ uri: scheme() }] });
    const from = {
      uri: "urn:a",
      prefLabel: { en: "Painting, French--19th century" },
      inScheme: [{ uri: "urn:b" }],
    };
    const targets = (await registry.getMappings({ from, mode: "or" })).map(({ to }) => to.memberSet[0].uri);
    expect(targets[0]).toBe(best());
    expect(targets.filter((uri) => !uri.startsWith(scheme()) && !uri.startsWith(uriOf(id)))).toEqual([]);
  });
});

describe("a synthesized classmark", () => {
  test("is found by its number, under its own ancestors only", async () => {
    const under = async (parent) =>
      notations((await get("search", { query: "759.409034*", parent: uriOf(parent) })).results);
    expect([await under("ddc/750"), await under("ddc/730")]).toEqual([["759.409034"], []]);
    expect(notations((await get("bliss/lookup", { label: "WK9FL" })).result)).toEqual(["WK9 FL"]);
  });

  test.each(["759.4/09/034", "759.4'09'034"])("is found as %s, with its segmentation marks", async (label) =>
    expect(notations((await get("ddc/lookup", { label })).result)).toEqual(["759.409034"]),
  );

  test("has a way down to it in its hierarchy", async () => {
    const tree = (await get("bliss/hierarchy", { uri: uriOf("bliss/WK9FL") })).broaderTransitive;
    expect(tree[uriOf("bliss/WK")].narrower).toContainEqual(
      expect.objectContaining({ notation: "WK9 F", hasChildren: true }),
    );
    expect(tree[uriOf("bliss/W")].top).toBe(uriOf("bliss"));
  });

  test("has the crosswalk's mappings", async () => {
    const { mappings } = await get("bliss/mappings", { uri: uriOf("bliss/WK9FL") });
    expect(mappings.map(({ to }) => to.memberSet[0].uri)).toEqual([
      uriOf("ddc/759.409034"),
      `${LCSH}/sh85096795`,
    ]);
    expect(mappings[0]).toMatchObject({ notation: "759.409034", toScheme: { uri: uriOf("ddc") } });
  });
});

test("a facet heading is a group, and the hierarchy looks through it", async () => {
  const { groups } = await get("bliss/groups");
  const { uri } = groups.find(({ hasMembers, childGroups }) => hasMembers && !childGroups);
  const { members } = await get("bliss/groupMembers", { uri });
  const [parent] = (await get("bliss/broader", { uri: members[0].uri })).broader;
  const children = (await get("bliss/children", { uri: parent.uri })).narrower.map((child) => child.uri);
  expect([children.includes(members[0].uri), children.includes(uri), parent.uri === uri]).toEqual([
    true,
    false,
    false,
  ]);
  const { results } = await get("bliss/search", { group: uri, unique: "true" });
  expect(results.map((hit) => hit.uri).sort()).toEqual(members.map((member) => member.uri).sort());
});

describe("reconciliation", () => {
  beforeAll(() =>
    writeBeside(server, [
      "import",
      fileWith("shelves.csv", "notation,label\nA 1:2,Glazes\n"),
      "--scheme",
      "shelves",
    ]),
  );
  const json = async (path) => JSON.parse(await (await fetch(uriOf(`reconcile${path}`))).text());
  const queries = (query) => `?${new URLSearchParams({ queries: JSON.stringify({ q: query }) })}`;

  test("a scheme's address offers that scheme alone", async () => {
    expect((await json("/crafts")).defaultTypes.map(({ id }) => id)).toEqual(["crafts"]);
    expect((await json("/crafts/suggest/entity?prefix=pottery")).result.map(({ id }) => id)).toEqual([
      `${CRAFTS}pottery`,
    ]);
    expect((await json(`/crafts${queries({ query: "a", type: "ddc" })}`)).errors[0].message).toMatch(
      /The types are crafts\./,
    );
    expect((await json("/nothing")).errors[0].message).toMatch(/no scheme "nothing"/);
  });

  test.each([
    ["OpenRefine", (url, id) => encodeURI(url.replace("{{id}}", id))],
    ["the specification", (url, id) => url.replace("{{id}}", encodeURIComponent(id))],
  ])("the links to a notation with a space and a colon open, as %s writes them", async (_, link) => {
    const { view, preview } = await json("");
    const [{ id }] = (await json(queries({ query: "Glazes", type: "shelves" }))).q.result;
    expect(id).toBe("shelves/A%201%3A2");
    for (const { url } of [preview, view]) {
      const response = await fetch(link(url, id), { headers: { accept: "text/html" } });
      expect([response.status, await response.text()]).toEqual([200, expect.stringContaining("Glazes")]);
    }
  });
});
