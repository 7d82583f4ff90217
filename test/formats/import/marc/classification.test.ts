import { successorsOf } from "../../../../src/core/concept.ts";
import { withDatabase } from "../../../support/open-database.ts";
import { classes } from "./records.ts";

const library = withDatabase({ small: true });
const concept = (key, scheme = "shelf") => library.snapshot.concept(scheme, key);
const SCHEME = "084 0 $ashelf";

test("classification records give spans, tables, a hierarchy, index terms and notes", async () => {
  const report = await library.load(
    "shelf",
    "shelf.mrk",
    classes(
      [SCHEME, "153 $aG 10$cG 19$eG$hGames$jBoard games", "761  0$iDivide like$dG 20$cG 29"],
      [SCHEME, "153 $aG$jGames"],
      [
        SCHEME,
        "153 $aG 12$eG$hGames$eG 10$fG 19$hBoard games$jChess",
        "453 $wa$aG 90$jChess",
        "553 $wl$aG 9$jPuzzles",
        "680 1 $iClass here$tproblems$i, but see$z1$a3$c5$9ess=nch",
        "685 00$iformerly at$bG 90$d20010203$23",
        "750  7$aChess$xOpenings$0(DE-588)4000001-1$2gnd",
        "753 $aGambits$bchess",
      ],
      [SCHEME, "040 $bfre", "153 $aG 12$jÉchecs"],
      [SCHEME, "153 $aG 9$hGames$jPuzzles"],
      [SCHEME, "008 010203aadaaaaa", "153 $aG 90$eG$jChess"],
      ["d", SCHEME, "153 $aG 91$eG$jRiddles", "253 $iSee$aG 9"],
      [SCHEME, "153 $z1$a3$jRules"],
      [SCHEME, "008 010203cnnnaana", "154 $aChequers"],
    ),
  );
  expect(report.warnings).toEqual([
    expect.stringMatching(/not a class/),
    expect.stringMatching(/add instructions at G 10-G 19 are kept as notes/),
  ]);
  expect(await library.children("shelf", "G")).toEqual(["G 9", "G 10-G 19", "G 90", "G 91"]);
  expect(await concept("G 12")).toMatchObject({
    broader: ["G 10-G 19"],
    related: ["G 9"],
    labels: [
      { kind: "PREFERRED", language: "en", text: "Chess" },
      { kind: "PREFERRED", language: "fr", text: "Échecs" },
      { kind: "ALTERNATIVE", text: "Chess--Openings" },
      { kind: "ALTERNATIVE", text: "Gambits--chess" },
    ],
    notes: [
      { kind: "SCOPE", text: "Class here problems, but see T1--3-5" },
      { kind: "HISTORY", text: "formerly at G 90" },
    ],
    mappings: [{ relation: "RELATED", uri: "https://d-nb.info/gnd/4000001-1" }],
  });
  expect(await concept("G 90")).toMatchObject({ deprecated: true, replacedBy: "G 12" });
  expect(successorsOf(await concept("G 91"))).toEqual(["G 9"]);
  expect(await concept("T1-3")).toMatchObject({ table: "T1", notations: ["3"] });
});

test("of several records of one number, the latest edition in use stands", async () => {
  const file = classes(
    ["084 0 $addc$c22", "153 $a001.9$jOdd knowledge"],
    ["084 0 $addc$c23", "008 010203aaaaaaah", "153 $a001.9$jAn earlier use"],
    ["084 0 $addc$c23", "153 $a001.9$jDisputed knowledge"],
    ["153 $a001.9$jDisputed"],
    ["084 0 $addc$c23", "153 $a001.92$c001.98$jKinds"],
    ["084 0 $addc$c23", "153 $a001.942$jSaucers"],
  );
  const { warnings } = await library.load("dewey", "d.mrk", file);
  expect(warnings).toEqual([expect.stringMatching(/001.9 is taken from edition 23/)]);
  expect(await concept("001.9", "dewey")).toMatchObject({
    deprecated: false,
    labels: [{ text: "Disputed knowledge" }],
  });
  expect(await library.children("dewey", "001.9")).toEqual(["001.92-001.98"]);
  expect(await library.children("dewey", "001.92-001.98")).toEqual(["001.942"]);
});

test.each([
  ["ddc", classes([SCHEME, "153 $aG$jGames"]), /classification "shelf", not of Dewey/],
  ["lcsh", classes([SCHEME, "153 $aG$jGames"]), /go into --scheme ddc/],
  ["shelf", classes([SCHEME, "153 $jGames"]), /line 1: The record has no number in field 153/],
  ["shelf", classes([SCHEME, "153 $aG$jA"], ["084 0 $arvk", "153 $aA$jB"]), /line 5: .*"rvk"/],
])("refuses what does not belong in %s, and says why (%#)", async (scheme, file, message) => {
  await expect(library.load(scheme, "x.mrk", file)).rejects.toThrow(message);
});
