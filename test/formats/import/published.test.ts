import { gzipSync } from "node:zlib";
import { withDatabase } from "../../support/open-database.ts";

const library = withDatabase({ small: true });

describe("LC's downloads", () => {
  const HOME = "http://id.loc.gov/authorities/subjects/";
  const en = (text) => ({ "@language": "en", "@value": text });
  const REASON = "Deleted because it is covered by {Teapots} (DLC)sh 00000021";
  const line = (key, own, ...others) =>
    JSON.stringify({
      "@context": "http://v3/authorities/subjects/context.json",
      "@graph": [...others, { "@id": HOME + key, ...own }],
      "@id": `/authorities/subjects/${key}`,
    });
  const skos = [
    line("sh00000021", {
      "@type": "skos:Concept",
      "skos:prefLabel": en("Teapots"),
      "skos:altLabel": en("Tea pots"),
      "skos:notation": "e-uk---",
      "skos:related": { "@id": `${HOME}sh00000023` },
    }),
    line("sh00000022", {
      "@type": "skosxl:Label",
      "skosxl:literalForm": en("Brewing pots"),
      "skos:changeNote": [{ "@id": "_:b1" }, en(REASON)],
    }),
    line("sh00000021-781", { "@type": "skos:Concept", "skos:prefLabel": en("Teapots") }),
  ];
  const mads = [
    line(
      "sh00000021",
      {
        "@type": ["madsrdf:Authority", "madsrdf:Topic"],
        "madsrdf:authoritativeLabel": en("Teapots"),
        "madsrdf:hasVariant": { "@id": "_:v" },
        "madsrdf:hasReciprocalAuthority": { "@id": `${HOME}sh00000023` },
      },
      { "@id": "_:v", "madsrdf:variantLabel": en("Tea pots") },
    ),
    line("sh00000022", {
      "@type": ["madsrdf:DeprecatedAuthority", "madsrdf:Variant"],
      "madsrdf:variantLabel": en("Brewing pots"),
      "madsrdf:deletionNote": en(REASON),
    }),
  ];
  const PREFIXES = `@prefix : <${HOME}> . @prefix s: <http://www.w3.org/2004/02/skos/core#> .
    @prefix m: <http://www.loc.gov/mads/rdf/v1#> . @prefix xl: <http://www.w3.org/2008/05/skos-xl#> .`;
  const skosTriples = `${PREFIXES}
    :sh00000021 a s:Concept; s:prefLabel "Teapots"@en; s:altLabel "Tea pots"@en; s:notation "e-uk---" .
    :sh00000021-781 a s:Concept; s:prefLabel "Teapots"@en .
    :sh00000022 a xl:Label; xl:literalForm "Brewing pots"@en; s:changeNote [ s:note "new" ], "${REASON}"@en .`;
  const madsTriples = `${PREFIXES}
    :sh00000021 a m:Authority; m:authoritativeLabel "Teapots"@en; m:hasVariant [ m:variantLabel "Tea pots"@en ] .
    :sh00000022 a m:DeprecatedAuthority; m:variantLabel "Brewing pots"@en; m:deletionNote "${REASON}"@en .`;

  test.each([
    ["SKOS as JSON-LD, gzipped", gzipSync(skos.join("\n"))],
    ["MADS as JSON-LD", mads.join("\n")],
    ["SKOS as Turtle", skosTriples],
    ["MADS as Turtle", madsTriples],
  ])("%s gives the headings, and a cancelled one is deprecated", async (_, content) => {
    expect(await library.load("lcsh", "subjects", content)).toMatchObject({ concepts: 2, warnings: [] });
    const { snapshot } = library;
    expect(await snapshot.concept("lcsh", "sh00000021")).toMatchObject({
      labels: [{ text: "Teapots" }, { text: "Tea pots" }],
      notations: [],
      sortKey: "teapots",
      deprecated: false,
    });
    expect(await snapshot.concept("lcsh", "sh00000022")).toMatchObject({
      labels: [{ kind: "PREFERRED", text: "Brewing pots" }],
      notes: [{ kind: "CHANGE", text: REASON }],
      deprecated: true,
      replacedBy: "sh00000021",
    });
    const status = (text) => snapshot.status(snapshot.engine.lcsh.parse(text));
    expect([await status("Teapots"), await status("Brewing pots")]).toEqual(["ESTABLISHED", "UNKNOWN"]);
  });

  test("another of LC's files does not replace LCSH", () =>
    expect(library.load("lcsh", "subjects", skos[0].replaceAll("sh000", "gf000"))).rejects.toThrow(
      /not LCSH/,
    ));
});

describe("JSKOS concepts", () => {
  const uri = (number) => `http://dewey.info/class/${number}/e23/`;
  const concept = (number, label, parent, rest = {}) => ({
    "@context": "https://gbv.github.io/jskos/context.json",
    uri: uri(number),
    notation: [number],
    prefLabel: { en: label, "-": "" },
    broader: parent ? [{ uri: uri(parent) }] : [],
    narrower: [null],
    ...rest,
  });
  const concepts = [
    concept("75", "Painting"),
    concept("751.7", 'Specific {forms} "so-called"', "75", { scopeNote: { de: ["Formen"] } }),
    concept("751.77", "Miniatures", "751.7", { altLabel: { en: ["Limnings"] } }),
    concept("753-758", "Subjects", "75"),
  ];

  test.each([
    ["array", JSON.stringify(concepts, null, 1)],
    ["lines", concepts.map(({ "@context": _, ...rest }) => JSON.stringify(rest)).join("\n")],
    [
      "nested",
      JSON.stringify({
        uri: "http://example.org/scheme",
        topConcepts: [{ ...concepts[0], narrower: concepts.slice(1).filter((_, index) => index !== 1) }],
        concepts: [concepts[2]],
      }),
    ],
  ])("make a scheme of one's own: %s", async (id, content) => {
    expect(await library.load(id, "t.json", content)).toMatchObject({ concepts: 4, warnings: [] });
    expect(await library.children(id, "75")).toEqual(["751.7", "753-758"]);
    expect(await library.snapshot.conceptByNotation(id, "751.7")).toMatchObject({
      uri: uri("751.7"),
      labels: [{ text: 'Specific {forms} "so-called"' }],
      notes: [{ kind: "SCOPE", language: "de", text: "Formen" }],
    });
  });

  test("imported into Dewey, are its classes at once", async () => {
    const { warnings } = await library.load("ddc", "t.json", JSON.stringify(concepts));
    expect(warnings).toEqual([expect.stringContaining("753-758 is a span")]);
    expect(await library.children("ddc", "750")).toEqual(["751.7"]);
  });
});

test.each([
  ["%PDF-1.7\n", /is a PDF/],
  ["{\\rtf1\\ansi", /RTF/],
  ["BZh91AY&SY", /bzip2/],
  ["\x89PNG\r\n", /picture/],
  ["<!doctype html>\n<html><body>Sign in", /HTML page/],
  ['<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml">', /HTML page/],
  ['<?xml version="1.0"?>\n<thesaurus><term/></thesaurus>', /XML with the root <thesaurus>/],
  ["<terms>\n<term>Art</term></terms>", /XML with the root <terms>/],
  ['[{"code": "A", "name": "Art"}]', /plain JSON/],
  ['{"mapping_set_id": "x", "mappings": []}', /SSSOM in JSON/],
  ['{"format":"classwalk-backup","version":2}\n', /classwalk restore/],
  ["version https://git-lfs.github.com/spec/v1\n", /Git LFS/],
])("a file that cannot be imported is named for what it is: %#", (content, message) =>
  expect(library.load("any", "file.ttl", Buffer.from(content, "latin1"))).rejects.toThrow(message),
);
