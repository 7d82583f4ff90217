import { Uris } from "../../src/formats/rdf/uris.ts";
import { conceptNamed } from "../../src/service/concepts.ts";
import { reconcile } from "../../src/service/reconcile.ts";
import { withDatabase } from "../support/open-database.ts";

const library = withDatabase({ small: true });

const LABELS = [
  ...["江戸の浮世絵版画", "唐代陶瓷艺术", "จิตรกรรมฝาผนัง", "한국도자기", "19世紀の絵画"],
  ...["C", "C++ (Programming language)", "Cabinets", "F#", "मूल", "माला", "काल", "ハン", "カス", "Мой"],
  ...["Resume", "Pate", "Pâté", "Patella", "Pâtés and terrines", "Dvořák", "Apollo 11", "Net"],
  ...["Glass, Venetian", "Venetian glass beads", "Glass, Venetian--18th century", "Blown glass, Venetian"],
  ...["School music", "Modern art", "Old artists", "Spain--History", "AIDS", "Aids"],
  ...["Telegraph poles", "Wireless telegraph"],
  ...["Cats", "Catalonia", "Coin galleries", "Women"],
  ...["Spain--History--War of Succession", "C++/CLI", "Henry VIII", "Henry VII Chapel"],
];
const TURTLE = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/w/> .
  ${LABELS.map((label, index) => `:c${index} a skos:Concept ; skos:prefLabel "${label}" .`).join("\n")}
  :old a skos:Concept ; skos:prefLabel "Telegraph" ; <http://www.w3.org/2002/07/owl#deprecated> true .`;

beforeAll(async () => {
  await library.load("words", "words.ttl", TURTLE);
  const headings = [
    "sh99000001,Nineteenth century",
    'sh99000002,"Tapestry, Flemish"',
    'sh85096739,"Painting, French"',
    'sh99000003,"Genre painting, French"',
    ...[..."abcdefghijkl"].map((letter, n) => `sh990001${10 + n},"Flemish tapestry ${letter}"`),
  ];
  await library.load("lcsh", "lcsh.csv", `id,label\n${headings.join("\n")}\n`);
});

describe.each(["the database", "the read index"])("from %s", (source) => {
  beforeAll(() => (source === "the read index" ? library.db.keepIndex(console.error) : undefined));

  test.each([
    ["浮世絵", ["江戸の浮世絵版画"]],
    ["の浮世絵版画", ["江戸の浮世絵版画"]],
    ["瓷", ["唐代陶瓷艺术"]],
    ["ฝาผนัง", ["จิตรกรรมฝาผนัง"]],
    ["도자기", ["한국도자기"]],
    ["絵画 19", ["19世紀の絵画"]],
    ["世浮", []],
    ["C++", ["C++/CLI", "C++ (Programming language)"]],
    ["f♯", ["F#"]],
    ["मेल", []],
    ["パン", []],
    ["pate", ["Pate", "Pâté", "Patella", "Pâtés and terrines"]],
    ["pâté", ["Pâté", "Pate", "Pâtés and terrines", "Patella"]],
    ["Aids", ["Aids", "AIDS"]],
    ["AIDS", ["AIDS", "Aids"]],
    [
      "venetian glass",
      ["Glass, Venetian", "Venetian glass beads", "Blown glass, Venetian", "Glass, Venetian--18th century"],
    ],
    ["art", ["Modern art", "Old artists"]],
    ["history of Spain", ["Spain--History", "Spain--History--War of Succession"]],
    ["telegraph", ["Telegraph poles", "Wireless telegraph", "Telegraph"]],
  ])("a search for %s finds %j", async (text, expected) => {
    const hits = await library.snapshot.search({ text, scheme: "words", offset: 0, limit: 10 });
    expect(hits.map(({ matchedText }) => matchedText)).toEqual(expected);
  });

  test.each([
    ["French painting", "lcsh", "Painting, French", true],
    ["Flemish tapestry", "lcsh", "Tapestry, Flemish", true],
    ["Nineteenth century", "lcsh", "Nineteenth century", true],
    ["Venetian glass", "words", "Glass, Venetian", true],
    ["Music school", "words", "School music", false],
    ["C++", "words", "C++ (Programming language)", false],
    ["C", "words", "C", true],
    ["Pâté", "words", "Pâté", true],
    ["pate.", "words", "Pate", true],
    ["Dvorak", "words", "Dvořák", true],
    ["Résumé", "words", "Resume", false],
    ["Apollo 1.1", "words", "Apollo 11", false],
    [".NET", "words", "Net", false],
    ["Telegraph", "words", "Telegraph", false],
    ["History of Spain", "words", "Spain--History", false],
    ["Henry VII", "words", "Henry VII Chapel", false],
    ["cat", "words", "Cats", false],
    ["Coin gallery", "words", "Coin galleries", false],
    ["Woman", "words", "Women", false],
    ["Nets", "words", "Net", false],
  ])("%s as %s is first reconciled with %s, and matched: %s", async (text, type, name, match) =>
    expect(await reconcile(library.snapshot, text, [type], 1)).toMatchObject([{ name, match }]),
  );

  test.each(["C#", "मेल", "कला", "パン", "ガス"])("%s is not reconciled with another word", async (text) =>
    expect(await reconcile(library.snapshot, text, ["words"], 5)).toEqual([]),
  );

  test("a limit of one does not hide a tie", async () =>
    expect(await reconcile(library.snapshot, "aids", ["words"], 1)).toMatchObject([{ match: false }]));

  test.each([
    ["https://id.loc.gov/authorities/subjects/sh99000002", "sh99000002"],
    ["https://id.loc.gov/authorities/subjects/sh99000002.html", "sh99000002"],
    ["http://id.loc.gov/authorities/subjects/sh99000002#concept", "sh99000002"],
    ["https://example.org/w/old", "old"],
    ["https://example.org/w/old.html", undefined],
  ])("the URI %s names %s", async (uri, key) => {
    const context = { snapshot: library.snapshot, uris: new Uris("http://localhost") };
    expect((await conceptNamed(context, { uri }))?.key).toBe(key);
  });
});
