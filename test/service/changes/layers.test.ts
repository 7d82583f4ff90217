import { prefLabel } from "../../../src/core/concept.ts";
import { Gazetteer } from "../../../src/core/place/gazetteer.ts";
import { importName } from "../../../src/formats/import/name.ts";
import { addClass, amend, Conflict, recordInUse } from "../../../src/service/changes/amend.ts";
import { listImports, removeImport } from "../../../src/service/changes/imports.ts";
import { mappedShipped } from "../../support/database.ts";
import { texts } from "../../support/engine.ts";
import { withDatabase } from "../../support/open-database.ts";

const library = withDatabase({ small: true });
const classes = (file, rows, scheme = "bliss", options = {}) =>
  library.load(scheme, file, `notation,label,broader\n${rows.join("\n")}`, options);
const places = (file, ...rows) =>
  library.load("bliss", file, `letters,place,within,adjective\n${rows.join("\n")}`);
const mappings = (file, ...rows) => library.load("bliss", file, `subject,object\n${rows.join("\n")}`);
const remove = (name, scheme = "bliss", options = {}) => removeImport(library.db, scheme, name, options);
const concept = (key, scheme = "bliss") => library.snapshot.concept(scheme, key);
const labelOf = async (key, scheme) => prefLabel(await concept(key, scheme));
const logOf = async ({ revision }) =>
  (await library.db.store.log.after(revision - 1, null, 50)).map(({ kind, key }) => `${kind} ${key}`);
const inUse = () => library.snapshot.inUse("bliss").map(({ key }) => key);

async function upgrade(change) {
  const mapped = await mappedShipped(library.location);
  const schedules = mapped.schedules.map((each) => ({ ...each, concepts: each.concepts.flatMap(change) }));
  await library.db.store.loadShipped({ ...mapped, schedules });
  await library.db.refresh();
}

test.each([
  ["bc2.sculpture.csv", "bc2.sculpture"],
  ["x.CSV.gz", "x"],
  ["lcsh-2021.10", "lcsh-2021.10"],
  [".csv", ".csv"],
])("the import of %s is named %s", (file, name) => expect(importName(file)).toBe(name));

test("a shipped class shows again when its row leaves the file", async () => {
  const painting = await concept("WK");
  await classes("media.csv", ["WK,Paintings", "WKW,Gouache"]);
  expect(await labelOf("WK")).toBe("Paintings");
  const report = await classes("media.csv.gz", ["WKW,Gouache"]);
  expect([report.withdrawn, await logOf(report), await concept("WK")]).toEqual([0, ["UPDATE WK"], painting]);
  expect(await remove("media", "bliss", { dryRun: true })).toMatchObject({ withdrawn: 1, revision: null });
  expect(await logOf(await remove("media"))).toEqual(["DEPRECATE WKW"]);
  await expect(remove("media")).rejects.toThrow('bliss has no import named "media". It has no imports.');
});

test("the file imported last lies on top, and a class is withdrawn when no file has it", async () => {
  await classes("bc2.sculpture.csv", ["WLX,Ice,WL", "WLY,Sand,WL"]);
  await classes("other.csv", ["WLX,Snow,WL"], "bliss", { name: "bc2.painting" });
  expect([await labelOf("WLX"), (await concept("WLY")).deprecated]).toEqual(["Snow", false]);
  expect(await listImports(library.db)).toMatchObject([
    { name: "bc2.sculpture", counts: { concepts: 2 } },
    { name: "bc2.painting", file: "other.csv", revision: library.snapshot.revision, counts: { concepts: 1 } },
  ]);
  await classes("bc2.sculpture.csv", ["WLX,Ice,WL", "WLY,Sand,WL"]);
  expect(await labelOf("WLX")).toBe("Ice");
  expect(await logOf(await remove("bc2.sculpture.csv"))).toEqual(["UPDATE WLX", "DEPRECATE WLY"]);
  expect(await concept("WLX")).toMatchObject({ deprecated: false, labels: [{ text: "Snow" }] });
});

test("a mapping goes with its row, and so does the record of a built classmark", async () => {
  const [listed, built] = [await concept("WM"), await concept("WCFNG")];
  const first = await mappings("maps.csv", "WM,702.8", "WCF NG,ddc:709.4409042");
  expect(inUse()).toEqual(["WCFNG"]);
  await mappings("maps.csv", "WL,http://example.org/l");
  expect([await concept("WM"), await concept("WCFNG"), inUse()]).toEqual([listed, built, []]);
  const earlier = [];
  for await (const page of library.db.store.read.scan("bliss", first.revision)) earlier.push(...page);
  expect(earlier.filter(({ key }) => key === "WCFNG")).toHaveLength(1);
});

test("what the library has said itself outlives an import that says the same", async () => {
  await mappings("maps.csv", "WCF NG,http://example.org/n", "WL,http://example.org/l");
  await recordInUse(library.db, await concept("WCFNG"), undefined);
  const mapping = { relation: "CLOSE", uri: "http://example.org/l", derived: false };
  await amend(library.db, await concept("WL"), { mappings: [mapping] }, library.snapshot.revision, "test");
  await classes("maps.tsv", ["GA,Zoology"]);
  await addClass(library.db, { scheme: "bliss", notation: "GB", label: "Movement" }, undefined);
  await remove("maps");
  expect([inUse(), (await concept("WL")).mappings.at(-1)]).toEqual([["WCFNG"], mapping]);
  expect((await concept("WCFNG")).mappings.every(({ derived }) => derived)).toBe(true);
  expect(texts(library.snapshot.engine.buildBliss({ classes: ["Movement"] }))).toEqual(["GB"]);
});

test("the caption of a classmark in use follows an import and its removal", async () => {
  await recordInUse(library.db, await concept("WK9F"), undefined);
  await classes("labels.csv", ["WK,Pictures"]);
  expect(await labelOf("WK9F")).toBe("Pictures – France");
  await remove("labels");
  expect(await labelOf("WK9F")).toBe("Painting – France");
});

test("places lie in layers, and a cycle among them is refused with both files named", async () => {
  await places("belgium.csv", "JZ,Wallonia,Belgium,Walloon", "JZL,Liège,Wallonia");
  await expect(places("liege.csv", "JZ,Wallonia,Liège")).rejects.toThrow(
    "Cycle: Wallonia is within Liège (liege.csv); Liège is within Wallonia (belgium.csv). Nothing was changed.",
  );
  const wallonia = () => library.snapshot.engine.gazetteer.named("Wallonia");
  await places("moved.csv", "JZ,Wallonia,France");
  expect(wallonia()).toMatchObject({ within: "France", adjectives: ["Walloon"] });
  await remove("moved");
  expect(wallonia().within).toBe("Belgium");
  await remove("belgium");
  expect(wallonia()).toBeUndefined();
});

test("a gazetteer that has a cycle still lists what is inside a place", () => {
  const place = (name, within) => ({ name, within, otherNames: [], adjectives: [], lcsh: null });
  const gazetteer = new Gazetteer([place("A", "B"), place("B", "A"), place("C", "B")]);
  expect(gazetteer.inside(gazetteer.named("A")).map(({ name }) => name)).toEqual(["B", "C"]);
});

test("neither an import nor a removal may make a cycle of classes", async () => {
  await classes("pets.csv", ["636.97,Dogs,630", "636.975,Hounds,636.97"], "ddc");
  const both = /Cycle: 636.97 is under 636.975 \(hounds.csv\); 636.975 is under 636.97 \(pets.csv\)/;
  const hounds = (options) => classes("hounds.csv", ["636.97,Dogs,636.975"], "ddc", options);
  await expect(hounds({ dryRun: true })).rejects.toThrow(both);
  await classes("apart.csv", ["636.975,Hounds,630"], "ddc");
  await hounds();
  await expect(remove("apart", "ddc")).rejects.toThrow(both);
  expect((await concept("636.975", "ddc")).broader).toEqual(["630"]);
});

test("a cycle inside a published file loses a link, which returns when the cycle ends", async () => {
  const head = "@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .";
  const load = (b) =>
    library.load(
      "rings",
      "rings.ttl",
      `${head} :a a skos:Concept; skos:broader :b . :b a skos:Concept${b} .`,
    );
  await load("; skos:broader :a");
  expect(await library.children("rings", null)).toEqual(["a"]);
  expect(await load("; skos:broader :a")).toMatchObject({ revision: null });
  await load("");
  expect([await library.children("rings", null), await library.children("rings", "b")]).toEqual([
    ["b"],
    ["a"],
  ]);
});

test("a scheme of the library's own has one file, whose removal withdraws its concepts", async () => {
  await classes("own-1.csv", ["1,A", "2,B"], "own");
  expect(await classes("own-2.csv", ["1,A"], "own")).toMatchObject({ withdrawn: 1, unchanged: 1 });
  await expect(remove("own-1", "own")).rejects.toThrow('It has "own-2".');
  // The scheme changes too, since it loses a top concept.
  expect(await logOf(await remove("own-2", "own"))).toEqual(["UPDATE ", "DEPRECATE 1"]);
  expect(await classes("own-2.csv", ["1,A"], "own")).toMatchObject({ changed: 1 });
});

test("of six requests at once to make a class of a classmark in use, one succeeds", async () => {
  const add = (label) => addClass(library.db, { scheme: "bliss", notation: "WK9 F", label }, undefined);
  const outcomes = await Promise.allSettled([..."abcdef"].map(add));
  expect(outcomes.filter(({ reason }) => reason instanceof Conflict)).toHaveLength(5);
  expect(await labelOf("WK9F")).toBe("a");
});

test("an upgrade reaches a covered class, and is not mistaken for an imported class of another subject", async () => {
  await classes("covers.csv", ["WK,Pictures", "WKV,Murals,WK", "WGJ,Pots"]);
  const upgraded = (each) => {
    if (each.scheme !== "bliss" || !["WK", "WGJ"].includes(each.key)) return each;
    const miniatures = {
      key: "WKV",
      notations: ["WKV"],
      labels: [{ ...each.labels[0], text: "Miniatures" }],
    };
    return each.key === "WK"
      ? [
          { ...each, citation: "New" },
          { ...each, ...miniatures },
        ]
      : [];
  };
  await upgrade(upgraded);
  expect([await concept("WK"), await concept("WKV"), await concept("WGJ")]).toMatchObject([
    { citation: "New", labels: [{ text: "Pictures" }, { text: "Painting" }] },
    { provenance: null, labels: [{ text: "Murals" }] },
    { provenance: null, deprecated: false },
  ]);
  await remove("covers");
  expect([await concept("WK"), await concept("WKV"), await concept("WGJ")]).toMatchObject([
    { citation: "New", labels: [{ text: "Painting" }] },
    { labels: [{ text: "Miniatures" }] },
    { deprecated: true },
  ]);
});

test("an upgrade that would make a cycle is taken, and the library's link gives way until it ends", async () => {
  await classes("inks.csv", ["WKU,Inks,WL"]);
  await upgrade((each) => (each.key === "WL" ? { ...each, broader: ["WKU"] } : each));
  expect([await concept("WL"), await concept("WKU")]).toMatchObject([{ broader: ["WKU"] }, { broader: [] }]);
  await upgrade((each) => each);
  expect((await concept("WKU")).broader).toEqual(["WL"]);
});
