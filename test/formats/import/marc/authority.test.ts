import { gzipSync } from "node:zlib";
import { prefLabel, successorsOf } from "../../../../src/core/concept.ts";
import { sourceOf } from "../../../../src/formats/files/source.ts";
import { openMarc, WRITERS } from "../../../../src/formats/marc/formats.ts";
import { withDatabase } from "../../../support/open-database.ts";
import { authorities, marcText } from "./records.ts";

const library = withDatabase({ small: true });
const concept = (scheme, key) => library.snapshot.concept(scheme, key);

const THESAURUS = authorities(
  [
    "001 t2",
    "024 7 $ahttp://example.org/toys/t2$2uri",
    "040 $bger",
    "083 04$a796.1/58$223ger$4=EQ",
    "150 $aDrachen$gFluggerät",
    "150 $aKites$9language=en",
    "450 $aLenkdrachen",
    "450 $wnnna$aDrache",
    "550 $wg$aSpielzeug",
    "550 $0(XX-1)t3$aAn older heading",
    "550 $wg$aFlugkörper",
    "670 $aLexikon der Spiele$b(S. 4)",
    "680 $iFür Fabelwesen siehe$aDrache$5XX-1",
    "750  0$aKites$0(DLC)sh 85072588",
  ],
  ["001 t1", "040 $bger", "150 $aSpielzeug", "550 $wh$aKreisel"],
  ["001 t3", "040 $bger", "150 $aWind"],
  ["001 t4", "040 $bger", "150 $aKreisel"],
  ["001 t5", "100 1 $aČapek, Jan,$d1900-1970$xSpielzeug"],
);

async function converted(text, format) {
  const writer = WRITERS[format]();
  const pieces = [writer.open];
  for await (const entries of (await openMarc(sourceOf("x", Buffer.from(text)), { warn() {} })).entries)
    pieces.push(...entries.map(({ record }) => writer.write(record)));
  return Buffer.concat([...pieces, writer.close()].map((piece) => Buffer.from(piece)));
}

test("authority records give labels, notes, links in both directions and mappings", async () => {
  const report = await library.load("toys", "toys.mrk", THESAURUS);
  expect(report.concepts).toBe(5);
  expect(report.warnings).toEqual([expect.stringMatching(/line 1: dangling link: .*"Flugkörper"/)]);
  expect(await concept("toys", "t2")).toMatchObject({
    uri: "http://example.org/toys/t2",
    labels: [
      { kind: "PREFERRED", language: "de", text: "Drachen (Fluggerät)" },
      { kind: "PREFERRED", language: "en", text: "Kites" },
      { kind: "ALTERNATIVE", language: "de", text: "Lenkdrachen" },
      { kind: "HIDDEN", language: "de", text: "Drache" },
    ],
    notes: [
      { kind: "EDITORIAL", text: "Source: Lexikon der Spiele (S. 4)" },
      { kind: "SCOPE", language: "de", text: "Für Fabelwesen siehe Drache" },
      { kind: "GENERAL", text: "Broader term: Flugkörper" },
    ],
    broader: ["t1"],
    related: ["t3"],
    mappings: [
      { relation: "CLOSE", uri: "http://id.loc.gov/authorities/subjects/sh85072588" },
      { relation: "EXACT", uri: "http://dewey.info/class/796.158/e23/" },
    ],
  });
  expect((await concept("toys", "t3")).related).toEqual(["t2"]);
  expect(await library.children("toys", "t1")).toEqual(["t2", "t4"]);
  expect(prefLabel(await concept("toys", "t5"))).toBe("Čapek, Jan, 1900-1970--Spielzeug");
});

test("every format of MARC gives the same scheme, as people save it", async () => {
  const files = await Promise.all(Object.keys(WRITERS).map((format) => converted(THESAURUS, format)));
  const xml = (await converted(THESAURUS, "xml")).toString();
  files.push(
    gzipSync(files[0]),
    Buffer.from(`\uFEFF${THESAURUS.normalize("NFD").replaceAll("\n", "\r\n")}`),
    Buffer.from(`\uFEFF${xml}`, "utf16le"),
  );
  for (const file of files)
    expect(await library.load("toys", "toys", file)).toMatchObject({ revision: null });
});

test("LCSH records join LCSH, and a deleted heading leads to its successors", async () => {
  await library.load("lcsh", "old.csv", "id,label\nsh00000010,Toy boats\nsh00000016,Whirligigs");
  const report = await library.load(
    "lcsh",
    "week.mrk",
    authorities(
      ["001 4711", "010 $ash 00000011 ", "150 $aPaper boats", "450 $aFolded boats", "550 $wg$aToy boats"],
      ["x", "010 $ash 00000012 ", "150 $aFolded boats"],
      ["d", "010 $ash00000013", "150 $aRafts, Toy", "682 $iCovered by$aToy boats$i(DLC)sh 00000010"],
      ["010 $ash00000014", "151 $aAustria$xHistory$y1815-1848"],
      ["010 $an 00000015", "100 1 $aNobody, A."],
      ["d", "010 $ash00000016"],
    ),
  );
  expect(report.warnings).toEqual([expect.stringMatching(/not LCSH: "Nobody, A."/)]);
  expect(await concept("lcsh", "sh00000011")).toMatchObject({
    uri: "http://id.loc.gov/authorities/subjects/sh00000011",
    broader: ["sh00000010"],
  });
  expect(successorsOf(await concept("lcsh", "sh00000012"))).toEqual(["sh00000011"]);
  expect(await concept("lcsh", "sh00000013")).toMatchObject({ deprecated: true, replacedBy: "sh00000010" });
  expect((await concept("lcsh", "sh00000014")).span).toMatchObject({ start: 1815, end: 1848 });
  expect(await concept("lcsh", "sh00000016")).toMatchObject({
    deprecated: true,
    labels: [{ text: "Whirligigs" }],
  });
});

test("a later record of the same number replaces the earlier, and a shared heading links to neither", async () => {
  const file = authorities(
    ["001 a", "150 $aTops"],
    ["001 b", "150 $aBanks"],
    ["001 c", "150 $aBanks"],
    ["c", "001 a", "150 $aSpinning tops", "550 $wg$aBanks"],
  );
  await library.load("updates", "u.mrk", file);
  expect(await concept("updates", "a")).toMatchObject({ labels: [{ text: "Spinning tops" }], broader: [] });
});

test.each([
  ["toys", marcText("a", ["245 10$aKites"]), /holds MARC 21 bibliographic records/],
  ["toys", marcText("y", ["852 $aStacks"]), /holds MARC 21 holdings records/],
  ["ddc", THESAURUS, /go into --scheme lcsh or into a scheme of your own/],
  ["lcsh", THESAURUS, /None of its records has an LCSH identifier/],
  ["toys", authorities(["001 a", "450 $aTops"]), /line 1: The record a has no heading/],
  [
    "toys",
    `${THESAURUS}\n${marcText("w", ["153 $a1$jToys"])}`,
    /line \d+: The file starts with authority records/,
  ],
])("refuses what does not belong in %s, and says why (%#)", async (scheme, file, message) => {
  await expect(library.load(scheme, "toys.mrk", file)).rejects.toThrow(message);
});

test("a file that is cut short withdraws nothing", async () => {
  const file = await converted(THESAURUS, "utf8");
  await expect(library.load("toys", "toys.mrc", file.subarray(0, -30))).rejects.toThrow(
    /At byte \d+: The record cannot be read/,
  );
  expect((await concept("toys", "t5")).deprecated).toBe(false);
});

test("other JSON that has the word fields is not taken for MARC", async () => {
  const node = { "@id": "http://example.org/f", "@type": "skos:Concept", "skos:prefLabel": "fields" };
  const json = { "@context": { skos: "http://www.w3.org/2004/02/skos/core#" }, "@graph": [node] };
  expect(await library.load("land", "land.json", JSON.stringify(json))).toMatchObject({ concepts: 1 });
});
