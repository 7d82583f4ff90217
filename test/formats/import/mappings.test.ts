import { Uris } from "../../../src/formats/rdf/uris.ts";
import { dump, SSSOM } from "../../../src/service/linked-data/dump.ts";
import { withDatabase } from "../../support/open-database.ts";

const library = withDatabase({ small: true });
const HEADER = "subject_id\tpredicate_id\tobject_id\tmapping_justification\tpredicate_modifier";
const EX = "http://example.org/terms/";
const MAP = `#curie_map:\n#  ex: ${EX}\n#  DDC: "http://dewey.info/class/"\n#license: unknown\n`;
const rows = (...lines) => [HEADER, ...lines.map((line) => line.replaceAll(" ", "\t"))].join("\n");

async function stated(scheme, key) {
  const { mappings } = await library.snapshot.concept(scheme, key);
  return mappings
    .filter(({ derived, uri }) => !derived && !uri.includes("dewey.info"))
    .map(({ relation, uri }) => `${relation} ${uri.replace(EX, "")}`);
}

describe("SSSOM", () => {
  const load = (scheme, content) => library.load(scheme, "set.sssom.tsv", content);

  test("a negated mapping is never stored, even where another row affirms it", async () => {
    const { warnings } = await load(
      "bliss",
      MAP +
        rows(
          "WK skos:exactMatch ex:knitting x Not",
          "WK skos:closeMatch ex:doubt x",
          "WK skos:closeMatch ex:doubt x Not",
          "WK skos:relatedMatch ex:knitting x",
        ),
    );
    expect(await stated("bliss", "WK")).toEqual(["RELATED knitting"]);
    expect(warnings[0]).toMatch(/line 6: negated mapping: WK to .*knitting/);
  });

  test.each([
    ["as written", (text) => text],
    [
      "among metadata that is not YAML",
      (text) => `#title: Art: a set\n${text.replace("unknown", "see: here")}`,
    ],
    ["with a space after each #", (text) => text.replace(/^#/gm, "# ")],
    [
      "under a very long header",
      (text) =>
        text.replace(
          "\n",
          `\n${Array.from({ length: 3000 }, (_, n) => `#  p${n}: http://example.org/${n}/\n`).join("")}`,
        ),
    ],
    [
      "saved by a spreadsheet",
      (text) =>
        text
          .replace(
            /^#.*/gm,
            (line) => `${line.includes('"') ? `"${line.replaceAll('"', '""')}"` : line}\t\t\t`,
          )
          .replaceAll("\t", ";"),
    ],
  ])("prefixes are expanded %s", async (_, saved) => {
    await load("ddc", rows(`750 skos:exactMatch ${EX}other x`));
    await load("ddc", saved(MAP + rows("DDC:750/e23/ skos:exactMatch ex:painting x")));
    expect(await stated("ddc", "750")).toEqual(["EXACT painting"]);
  });

  test("rows that map nothing are named and left out, and OWL's predicates are read", async () => {
    const { warnings } = await load(
      "bliss",
      MAP +
        rows(
          "WK skos:exactMatch sssom:NoTermFound x",
          "WK owl:differentFrom ex:a x",
          "ex:b skos:exactMatch ex:c x",
          "WK owl:equivalentClass ex:d x",
          "ex:e rdfs:subClassOf bliss:WK x",
        ),
    );
    expect(await stated("bliss", "WK")).toEqual(["NARROW e", "EXACT d"]);
    expect(warnings.map((warning) => /line \d+: [a-z ]+/.exec(warning)[0])).toEqual([
      "line 6: no mapping",
      "line 7: no mapping",
      "line 8: not held",
    ]);
  });

  test("of several counterparts in Dewey, all are kept, the closest last", async () => {
    await load("bliss", rows("WK skos:closeMatch ddc:738 x", "WK skos:broadMatch ddc:700 x"));
    expect(await stated("bliss", "WK")).toEqual(["BROAD classwalk:ddc/700", "CLOSE classwalk:ddc/738"]);
    await load("bliss", HEADER);
  });

  test.each([
    [rows("WK skos:exactMatch zz:1 x"), /line 2: .*prefix of "zz:1"/],
    [rows("WK skos:exactMatch 4.6 x"), /line 2: .*dropped zeros from 004\.6\./],
    [rows("WK exactly-not ddc:750 x"), /line 2: "exactly-not" is not a relation/],
    [rows("WK skos:exactMatch ddc:750 x Maybe"), /line 2: "Maybe" cannot modify/],
    [`#curie_map:\n#  a: b\n#  a: c\n${HEADER}`, /line 3: The metadata is not well-formed YAML/],
    [rows(`ddc:750 skos:exactMatch ${EX}a x`), /None of its mappings.*--scheme ddc/],
  ])("refuses a faulty set by its cause: %#", (content, message) =>
    expect(load("bliss", content)).rejects.toThrow(message),
  );

  test("our own export gives back what was stated, and does not freeze what was worked out", async () => {
    await library.load("own", "own.csv", "notation,label\nK 1/2,Clay\n");
    await library.load("own", "links.csv", "from,to,relation\nK 1/2,bliss:WK,broad\n");
    let text = "";
    for await (const piece of dump(library.snapshot, null, SSSOM, new Uris("https://elsewhere.example/kos")))
      text += piece;
    await library.load("own", "links.csv", "from,to\n");
    const { warnings } = await load("own", text);
    expect(await stated("own", "K 1/2")).toEqual(["BROAD classwalk:bliss/WK"]);
    expect(warnings.at(-1)).toMatch(/Only the mappings from own are read.*--scheme bliss/);
    expect(await load("bliss", text)).toMatchObject({ mappings: 0, changed: 0 });
  });
});

describe("JSKOS", () => {
  const dewey = (number, edition = 23) => ({ uri: `http://dewey.info/class/${number}/e${edition}/` });
  const term = (name) => ({ uri: EX + name });
  const type = (name) => [`http://www.w3.org/2004/02/skos/core#${name}`];
  const mappings = [
    { from: { memberSet: [dewey(75)] }, to: { memberChoice: [term("a"), term("b")] } },
    { type: type("broadMatch"), from: { memberSet: [term("c")] }, to: { memberSet: [dewey(750, 22)] } },
    {
      type: type("exactMatch"),
      from: { memberSet: [dewey(750)] },
      to: { memberSet: [term("d"), term("e")] },
    },
    { type: type("exactMatch"), from: { memberSet: [dewey(750)] }, to: { memberSet: [] } },
  ];

  test.each([
    ["an array", JSON.stringify(mappings, null, 2)],
    ["a line each", mappings.map((each) => JSON.stringify(each)).join("\r\n")],
    ["a concordance", JSON.stringify({ uri: `${EX}set`, mappings })],
  ])("mappings are read from %s", async (_, content) => {
    await library.load("ddc", "set.sssom.tsv", HEADER);
    const { warnings } = await library.load("ddc", "set.sssom.json", content);
    expect((await stated("ddc", "750")).sort()).toEqual(["NARROW c", "RELATED a", "RELATED b"]);
    expect(warnings.join("\n")).toMatch(/combination.*no counterpart.*as related.*Dewey 22/s);
  });

  test("a file that is cut short changes nothing", () =>
    expect(library.load("ddc", "cut.json", JSON.stringify(mappings, null, 2).slice(0, -2))).rejects.toThrow(
      /line \d+: The JSON here is damaged or cut short/,
    ));
});
