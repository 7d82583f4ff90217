import { codes, texts } from "../../support/engine.ts";
import { withDatabase } from "../../support/open-database.ts";

const library = withDatabase();
const engine = () => library.snapshot.engine;

test.each([
  ["clean", "notation,label,broader\n1,Möbel,\n1.1,Chairs,1\n"],
  [
    "excel",
    Buffer.from(
      'Our scheme;;\r\n\r\n NOTATION ;Label;Parent\r\n1;Möbel;\r\n="1.1";"Chairs";1\r\n;;\r\n',
      "latin1",
    ),
  ],
  [
    "unicode",
    Buffer.from("\uFEFFBroader\tCaption\tClass number\r1\tChairs\t1.1\r\tMo\u0308bel\t1", "utf16le"),
  ],
])("a table of classes saved as %s gives the same scheme", async (id, content) => {
  await library.load(id, "classes.csv", content);
  expect(await library.children(id, "1")).toEqual(["1.1"]);
  expect((await library.snapshot.concept(id, "1")).labels).toEqual([
    { kind: "PREFERRED", language: "en", text: "Möbel" },
  ]);
});

test("refuses a table by naming every fault and its line", async () => {
  const table = "notation,label,broader,dates\n1,A,2\n2,B,1\n1,C\n3,D,9\n4,\n5,E,,soon\n6,F,,,stray\n";
  const { message } = await library.load("faulty", "t.csv", table).catch((fault) => fault);
  expect(
    message
      .split("\n")
      .map((line) => line.slice(0, 30))
      .sort(),
  ).toEqual([
    "Nothing was imported.",
    "t.csv, line 3: Cycle: 1 is und",
    "t.csv, line 4: Duplicate notat",
    "t.csv, line 5: Dangling link: ",
    "t.csv, line 6: 4 has no label.",
    't.csv, line 7: "soon" is not a',
    "t.csv, line 8: The row has mor",
  ]);
  expect(library.snapshot.scheme("faulty")).toBeUndefined();
});

test("an imported place is used at once, and a second file leaves the first alone", async () => {
  await library.load("bliss", "europe.csv", "Letters,Place\njz,Belgium\n");
  await library.load(
    "bliss",
    "asia.tsv",
    "notation\tplace\twithin\tadjective\nWAS Z\tRyukyu\tEast Asia\tRyukyuan\n",
  );
  const built = (place) => engine().buildBliss({ classes: ["WK"], place, period: "17th century" });
  expect([texts(built("Belgian")), codes(built("Belgian"))]).toEqual([["WK9 JZJ"], []]);
  expect(texts(built("Ryukyuan"))).toEqual(["WKA SZJ"]);
  expect(engine().crosswalk("WK9 JZJ", { to: ["DDC"] }).matches[0].target.text).toBe("759.949309032");
  await expect(library.load("bliss", "more.csv", "letters,place\nF,Monaco")).rejects.toThrow(
    /W9F is already France/,
  );
});

test("imported classes take part in Bliss and Dewey", async () => {
  await library.load("bliss", "media.csv", "classmark,caption,broader\nwkw,Gouache,WK\nWK,Pictures,\n");
  expect(engine().buildBliss({ classes: ["Gouache"], place: "France" }).readings[0].text).toBe("WKW 9F");
  expect(engine().analyze("WK9 F").readings[0].caption).toBe("Pictures – France");
  await library.load("ddc", "areas.csv", "notation,place,within\n4551,Florence province,Tuscany\n");
  await library.load("ddc", "oman.csv", "number,label,dates\n953.5305,Modern Oman,1970-\n");
  expect(texts(engine().buildDdc({ base: "900", area: "Oman", period: "1970s" }))).toEqual(["953.5305"]);
  expect(texts(engine().buildDdc({ base: "726.5", area: "Florence province" }))).toEqual(["726.5094551"]);
  const hamsters = { uri: "urn:x:1", notation: ["636.9356"], prefLabel: { en: "Hamsters" } };
  await library.load("ddc", "pets.json", JSON.stringify([hamsters]));
  expect(texts(engine().buildDdc({ base: "636.9356", area: "France" }))).toEqual(["636.93560944"]);
});

test("a table of mappings overrides the crosswalk", async () => {
  const table =
    "source,target,relation\nWM,702.8,close\nWCF NG,ddc:709.4409042,skos:exactMatch\nWL,http://example.org/sculpture,\n";
  expect(await library.load("bliss", "maps.csv", table)).toMatchObject({ changed: 3 });
  const best = (text) => engine().crosswalk(text, { to: ["DDC"] }).matches[0];
  expect(best("WM")).toMatchObject({
    target: { text: "702.8" },
    relation: "CLOSE",
    explanation: expect.stringContaining("library"),
  });
  expect(best("WCF NG").explanation).toContain("library");
  expect(await library.load("bliss", "maps.csv", table)).toMatchObject({ revision: null });
  await expect(library.load("bliss", "maps.csv", "from,to\nWK,Nothing known")).rejects.toThrow(
    /line 2: Dangling link/,
  );
});

test("a published set may map a Dewey number that we lack, and give several counterparts", async () => {
  const table = `from,to,relation
http://dewey.info/class/612.112/e23/,http://example.org/leukocytes,exact
738,bliss:WK,close
738,bliss:W,broad
`;
  await library.load("ddc", "set.csv", table);
  expect(await library.snapshot.conceptByNotation("ddc", "612.112")).toMatchObject({
    broader: ["612"],
    mappings: [{ relation: "EXACT", uri: "http://example.org/leukocytes" }],
  });
  expect(engine().crosswalk("738", { to: ["BLISS"] }).matches[0].target.text).toBe("WK");
});

const SOURCE = `G               01Zoology, animals
                     **  Checked in May.
@               02(By process)
GB              03Movement ]IT
GBD             04Flight
GBS             04Swimming, moving in
                  water
@               02((Kinds of animal))
GP              03Birds
                     *   Add to GP letters B/C following
                         G in GB/GC.
                     *   Add to GP Y letters D/Z from Schedule 4.
GR              04)Raptors(
`;

test("a Bliss source file keeps its hierarchy, and its regular notes become rules", async () => {
  const report = await library.load("bliss", "class-g.txt", SOURCE);
  expect(report).toMatchObject({
    concepts: 6,
    headings: 2,
    instructions: 1,
    warnings: [expect.stringMatching(/line 12: note not made a rule.*auxiliary schedule/)],
  });
  expect(await library.children("bliss", "GP")).toEqual(["GR"]);
  const [reading] = engine().analyze("GPB S").readings;
  expect(reading.components.map(({ concept, label }) => [concept.key, label])).toEqual([
    ["GP", "Birds"],
    ["GBS", "Swimming"],
  ]);
  expect(texts(engine().buildBliss({ classes: ["moving in water", "Birds"] }))).toEqual(["GPB S"]);
  expect(
    engine()
      .bliss.index()
      .filter(({ lines }) => lines.some(({ classmark }) => classmark === "GB")),
  ).toEqual([]);
  expect(await library.load("bliss", "class-g.txt", SOURCE.replaceAll("\n", "\r\n"))).toMatchObject({
    revision: null,
  });
});

test("once LCSH is loaded, the headings established under a place are preferred", async () => {
  const table = `id,label
sh00000001,Austria--History--1815-1848
sh00000002,"France--History--Third Republic, 1870-1940"
sh00000003,"France--History--Boulanger Affair, 1880-1889--Sources"
sh00000004,"Salaries, etc"
sh00000004,"Salaries, etc."
http://id.loc.gov/authorities/subjects/sh85096661,Painting
`;
  expect(await library.load("lcsh", "lcsh.csv", table)).toMatchObject({
    concepts: 5,
    added: 4,
    unchanged: 1,
  });
  const { snapshot } = library;
  const first = (text) => engine().periodMatches(engine().period(text).period, "LCSH")[0].target;
  expect(first("943.6042")).toMatchObject({
    text: "Austria--History--1815-1848",
    ref: { uri: "http://id.loc.gov/authorities/subjects/sh00000001" },
  });
  expect(first("France in the 1880s").text).toBe("France--History--Third Republic, 1870-1940");
  expect(engine().crosswalk("943.6042").matches).toMatchObject([
    { target: { text: "Austria--History--1815-1848" }, relation: "EXACT" },
  ]);
  expect(texts(engine().buildLcsh({ place: "France", period: "1880s" }))).toEqual([
    "France--History--Third Republic, 1870-1940",
  ]);
  expect(await snapshot.status(engine().lcsh.parse("Salaries, etc."))).toBe("ESTABLISHED");
});

test("reads LC's bulk download", async () => {
  const id = (key) => `http://id.loc.gov/authorities/subjects/${key}`;
  const line = (key, own) =>
    JSON.stringify({
      "@context": { about: id(key) },
      "@graph": [
        { "@id": id("sh99999999"), "skos:prefLabel": "Other" },
        { "@id": id(key), ...own },
      ],
    });
  const lines = [
    line("sh00000011", {
      "skos:prefLabel": { "@value": "Teapots" },
      "skos:altLabel": ["Tea pots"],
      "skos:broader": { "@id": id("sh85096661") },
    }),
    line("sh00000012", {
      "@type": "madsrdf:DeprecatedAuthority",
      "madsrdf:variantLabel": "Tea-kettles",
      "madsrdf:useInstead": { "@id": id("sh00000011") },
    }),
  ];
  expect(await library.load("lcsh", "subjects.jsonld", lines.join("\n"))).toMatchObject({
    added: 2,
    withdrawn: 0,
  });
  expect(await library.snapshot.concept("lcsh", "sh00000011")).toMatchObject({
    labels: [{ text: "Teapots" }, { text: "Tea pots" }],
    broader: ["sh85096661"],
  });
  expect(await library.snapshot.concept("lcsh", "sh00000012")).toMatchObject({
    deprecated: true,
    replacedBy: "sh00000011",
  });
  await expect(
    library.load("lcsh", "subjects.jsonld", `${lines[0]}\n${lines[1].slice(0, 80)}`),
  ).rejects.toThrow(/line 2/);
});

test("keeps a joiner that is part of a word", async () => {
  await library.load("persian", "t.csv", "notation,label\n1\u200D,کتاب\u200Cها");
  expect((await library.snapshot.concept("persian", "1")).labels[0].text).toBe("کتاب\u200Cها");
});

test("a duplicate notation in a large file is refused by name, before the database meets it", async () => {
  const entries = Array.from({ length: 2500 }, (_, number) => `B${number % 2400}\t02Class ${number}`);
  await expect(library.load("bliss", "b.txt", entries.join("\n"))).rejects.toThrow(
    /line 2401: The notation B0 is also on line 1/,
  );
});
