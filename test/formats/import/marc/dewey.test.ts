// The numbers and captions are made up where we ship none, so that no test rests on the real schedules.
import { codes, texts } from "../../../support/engine.ts";
import { withDatabase } from "../../../support/open-database.ts";
import { classes } from "./records.ts";

const library = withDatabase();
const engine = () => library.snapshot.engine;
const explained = (number) => engine().analyze(number, { system: "DDC" });
const caption = (number) => explained(number).readings[0].caption;
const built = (input) => texts(engine().buildDdc(input));
const concept = (key) => library.snapshot.concept("ddc", key);
const dewey = (edition, ...records) =>
  classes(...records.map((lines) => [`084 0 $addc$c${edition}`, ...lines]));

const SCHEDULE = dewey(
  23,
  ["153 $a680$jMaking things"],
  ["153 $a689$jKites"],
  ["153 $a689.1$jBox kites", "753 $aCellular kites"],
  ["153 $a689.17$jBox kites in schools"],
  ["153 $a689.1071$jEducation"],
  ["153 $a689.2$jStunt kites"],
  ["153 $a689.2001$c689.2009$jStandard subdivisions"],
  ["153 $a689.202$jLines and handles"],
  ["153 $a689.3$jFighting kites"],
  ["153 $a689.302$jCutting lines"],
  ["153 $a689.4$jKite festivals"],
  [
    "153 $a689.49$jFestivals by place",
    "453 $wm$a689.409",
    "761  0$iAdd to base number$b689.49$inotation$z2$d4$c9$ifrom Table 2, e.g.,$e689.4944",
  ],
  ["153 $a689.5$jKites for special uses", "761  0$iAdd to base number$b689.5$inotation$d001$c999"],
  [
    "153 $a689.6$jParts of kites",
    "761  1$iAdd to base number$b689.6$ithe numbers following$r689$iin$d689.1$c689.3$i; however,",
    "761  2$ifor tails, see$x689.8",
  ],
  [
    "153 $a689.7$jTrade in kites",
    "761  0$iAdd to base number$b689.7$inotation$z2$d4$c9$i; then add$f0$iand to the result add notation$z2$d4$c9",
  ],
  ["153 $a689.81$c689.89$jKinds of tail", "761  0$iAdd to each subdivision identified by * as follows:"],
  ["153 $a689.81$c689.89$y1$a001$c009$jStandard subdivisions"],
  ["153 $a689.81$c689.89$y1$a03$jMending"],
  ["153 $a689.82$jRibbon tails", "761  0$iAdd as instructed under$a689.81$c689.89"],
  ["153 $a689.83$jBow tails", "761  0$iAdd as instructed under$a689.11$c689.19"],
  ["153 $a689.91$jOld kites", "761  0$iAdd to base number$b689.91$inotation$z2$d4$c9$i, e.g.,$e689.9244"],
  [
    "153 $a689.92$jKite words",
    "761  0$iAdd to base number$b689.92$inotation$z6$d1$c9$i; then add as follows:",
  ],
  ["008 010203aadaaaaa", "153 $a689.99$jGliders", "685 00$iRelocated to$a689.1"],
  ["153 $a759.4$jFrance and Monaco", "753 $aFrench painters"],
  ["153 $a759$jHistory", "761  0$iAdd to base number$b759$ithe numbers following$z2$r4$iin$z2$d43$c48"],
  ["153 $a759.9$jOther areas", "761  0$iAdd to base number$b759.9$inotation$z2$d1$c9"],
  ["153 $a940.4889$jPosters"],
  ["153 $a944.0339$jA regency, 1711-1713"],
  ["153 $a944.0349$jA siege"],
  ["153 $z2$a44$jFrance and Monaco"],
  ["153 $z2$a44115$c44119$jWestern capes"],
  ["153 $z2$a44119$jCape Wind", "753 $aFrance"],
  ["153 $z2$a44118$jGeorgia"],
  ["153 $z6$a41$jFrench"],
  ["153 $a68X$jA mistake"],
);

let report;
beforeAll(async () => {
  report = await library.load("ddc", "ddc.mrk", SCHEDULE);
});

test("an imported class is explained, built on and found by its index terms at once", () => {
  expect(explained("689.17")).toMatchObject({
    readings: [{ caption: "Box kites in schools" }],
    problems: [],
  });
  const analysis = engine().buildDdc({ base: "689.1", area: "France", period: "19th century" });
  expect([texts(analysis), codes(analysis)]).toEqual([["689.1094409034"], []]);
  expect(built({ base: "cellular kites", area: "Japan" })).toEqual(["689.10952"]);
});

test("standard subdivisions take the zeros that the schedule shows, or a warning where it leaves them open", () => {
  expect(built({ base: "689.2", area: "France" })).toEqual(["689.200944"]);
  expect(caption("689.202")).toBe("Lines and handles");
  expect(codes(engine().buildDdc({ base: "689.3", area: "France" }))).toContain("UNKNOWN_BASE");
  expect(explained("689.1071").readings[0].components.map(({ text }) => text)).toEqual(["689.1", "071"]);
});

test("an add note adds an area, and takes the place of the standard subdivision that is not to be used", () => {
  expect(built({ base: "689.49", area: "France" })).toEqual(["689.4944"]);
  expect(built({ base: "689.4", area: "France" })).toEqual(["689.4944"]);
  expect(explained("689.4952")).toMatchObject({ readings: [{ place: "Japan" }], problems: [] });
  expect(built({ base: "689.7", area: "France", secondArea: "Japan" })).toEqual(["689.744052"]);
});

test("an add note adds a number of the schedules, less its final zeros and with its own standard subdivisions", () => {
  expect(caption("689.563")).toMatch(/^Kites for special uses – Agriculture/);
  expect(built({ base: "689.5", genres: ["689.2"], area: "France" })).toEqual(["689.5689200944"]);
  expect(caption("689.9241")).toBe("Kite words – French");
});

test("a note with exceptions explains numbers and builds none", () => {
  expect(caption("689.62")).toBe("Parts of kites – Stunt kites");
  expect(built({ base: "689.6", genres: ["689.2"] })).toEqual(["689.6"]);
});

test("a class that is divided as instructed elsewhere takes that add table", () => {
  expect(caption("689.8203")).toBe("Ribbon tails – Mending");
  expect(built({ base: "689.82", area: "France" })).toEqual(["689.8200944"]);
  expect(codes(engine().buildDdc({ base: "689.83", area: "France" }))).toContain("UNKNOWN_BASE");
});

test("each note that is not followed in full is listed with the reason", () => {
  expect(report.warnings.map((warning) => warning.replace(/^.*?line \d+: |, ".*"/g, ""))).toEqual([
    "not a Dewey number: 68X is left out.",
    expect.stringMatching(/^note made a rule in part: 689.6: it explains numbers, but builds none/),
    "note not made a rule: 689.83: no add table or shared note of 689.11-689.19 is in the file.",
    "note not made a rule: 689.91: its own examples do not follow from it.",
    expect.stringMatching(/^note made a rule in part: 689.92/),
  ]);
  expect(report.instructions).toBe(6);
});

test("a listed number that is really built keeps its place and period", async () => {
  expect(explained("759.4").readings[0].place).toBe("France");
  expect(built({ base: "750", area: "France", period: "19th century" })).toEqual(["759.409034"]);
  expect((await concept("759.4")).labels.map(({ text }) => text)).toContain("French painters");
  expect(caption("759.952")).toBe("Painting – Japan");
  expect(explained("940.4889").readings[0]).toMatchObject({ caption: "Posters", place: "Europe" });
  expect(explained("944.0339").readings[0]).toMatchObject({
    place: "France",
    span: { start: 1711, end: 1713 },
  });
  expect(explained("944.0349").readings[0]).toMatchObject({ place: "France", caption: "A siege" });
});

test("an imported area is found by its name, and takes no known place's", async () => {
  expect(built({ base: "689.1", area: "Cape Wind" })).toEqual(["689.10944119"]);
  expect(built({ base: "689.1", area: "France" })).toEqual(["689.10944"]);
  expect(built({ base: "689.1", area: "Georgia (U.S.)" })).toEqual(["689.109758"]);
  expect(explained("689.10944118").readings[0].place).toMatch(/^Georgia \(/);
  expect((await concept("T2-44119")).broader).toEqual(["T2-44115-44119"]);
  expect(engine().ddc.grammar.classes.get("T2-44119").parent).not.toBeNull();
});

test("a number that is not used leads to its successor, and is no base", async () => {
  expect(await concept("689.99")).toMatchObject({ deprecated: true, replacedBy: "689.1" });
  expect(codes(explained("689.99"))).toContain("UNREAD_CHARACTERS");
});

test("importing the same file again changes nothing", async () => {
  expect(await library.load("ddc", "ddc.mrk", SCHEDULE)).toMatchObject({ revision: null });
});

test("an older edition is used with a warning, and changes no shipped class", async () => {
  const before = caption("750");
  const file = dewey(
    20,
    ["153 $a750$jBalloons"],
    [
      "153 $a688.99$jModel balloons",
      "761  0$iAdd to base number$b688.99$ithe numbers following$r00$iin$d004$c006",
    ],
  );
  const { warnings } = await library.load("ddc", "old.mrk", file);
  expect(warnings).toEqual([expect.stringMatching(/older edition: 750 is from edition 20/)]);
  expect(caption("750")).toBe(before);
  expect(explained("688.994").readings[0].components.map(({ concept }) => concept.key)).toEqual([
    "688.99",
    "004",
  ]);
  expect(codes(explained("688.994"))).toEqual(["OLDER_NOTATION"]);
  expect(codes(engine().buildDdc({ base: "688.99", area: "France" }))).toContain("UNKNOWN_BASE");
});
