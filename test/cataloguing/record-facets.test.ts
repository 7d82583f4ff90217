import { EvidenceReader } from "../../src/cataloguing/evidence.ts";
import { recordFacets } from "../../src/cataloguing/record-facets.ts";
import { facetsOf } from "../../src/crosswalk/facets.ts";
import { engine } from "../support/engine.ts";
import { recordOf } from "../support/marc.ts";

const reader = new EvidenceReader(engine);
const facets = (fields) => recordFacets(recordOf(...fields), reader, 2026);

test.each([
  ["an author's period is not the subject's", ["082 04 $a 823.914"], []],
  ["a heading overrules a number", ["082 04 $a 940.5", "650 #0 $a World War, 1914-1918"], ["[1914 TO 1918]"]],
  [
    "stated years overrule a style's",
    ["650 #0 $a Art, Gothic", "650 #0 $a Art $y 13th century"],
    ["[1200 TO 1299]"],
  ],
  [
    "a number serves where headings do not",
    ["082 04 $a 759.4/09/034", "650 #0 $a Painting"],
    ["[1800 TO 1899]"],
  ],
  ["so does a classmark", ["084 ## $a WK9 FL $2 bliss"], ["[1800 TO 1899]"]],
  ["so does a chronological term", ["648 #7 $a 1939 - 1945 $2 fast"], ["[1939 TO 1945]"]],
  ["a person's life is no period", ["600 10 $a Roe, Ann, $d 1859-1891"], []],
  ["ancient Egypt is a place", ["082 04 $a 932"], []],
])("years: %s", (_, fields, ranges) => expect(facets(fields).yearRanges).toEqual(ranges));

test.each([
  ["a museum's place is not the subject's", ["082 04 $a 708.147"], [], "New York State"],
  ["a heading names two", ["651 #0 $a France $x Foreign relations $z Spain"], ["France", "Spain"], "Italy"],
  ["a code overrules a number", ["043 ## $a cl-----", "082 04 $a 980"], ["Latin America"], "South America"],
  ["FAST serves without LCSH", ["651 #7 $a Egypt. $2 fast", "651 #7 $a Chile $2 gnd"], ["Egypt"], "Chile"],
])("places: %s", (_, fields, present, absent) => {
  const { places } = facets(fields);
  expect(places).toEqual(expect.arrayContaining(present));
  expect(places).not.toContain(absent);
});

test("names are no topics, and a place is not always its history", () => {
  const names = [
    "610 20 $a Resolution (Ship)",
    "630 00 $a Daily tide.",
    "651 #0 $a Lake District (England) $x Management",
  ];
  expect(facets([...names, "650 #0 $a Microtubules."]).topics).toEqual(["Microtubules"]);
  expect(facets(["651 #0 $a Egypt $x History"]).topics).toEqual(["History"]);
});

test("a person's heading gives its form", () =>
  expect(facets(["600 10 $a Roe, Ann, $d 1859-1891 $v Exhibitions."]).forms).toEqual(["Exhibitions"]));

test("the number of a series gives way to that of the volume", () => {
  const { topics, ddcSortKey } = facets(["082 04 $a 780.5 s $a 759.4"]);
  expect([topics[0], topics.includes("Music"), ddcSortKey]).toEqual(["Painting", false, "759.4"]);
});

test("this century's decades stop at this year", () =>
  expect(facets(["650 #0 $a Art $y 21st century"]).decades).toEqual(["2000s", "2010s", "2020s"]));

// Lucene's DateRangePrefixTree reads -292275054 rightly, and the year before it as AD 292272992.
test.each([
  ["Paleontology--Cambrian", []],
  ["Paleontology--Permian", [expect.stringMatching(/^\[\* TO -25\d{7}\]$/)]],
  ["Paleontology--Jurassic", [expect.stringMatching(/^\[-20\d{7} TO -14\d{7}\]$/)]],
  ["Greece--History--431-399 B.C.", ["[-430 TO -398]"]],
])("%s has only ranges that Solr can read", (text, ranges) => {
  const { yearRanges, spans } = facetsOf(engine, [text], {}, 2026);
  expect([yearRanges, spans.length]).toEqual([ranges, 1]);
});
