// The classes are made up, so that no test rests on a real schedule.
import { prefLabel } from "../../../../src/core/concept.ts";
import { codes, texts } from "../../../support/engine.ts";
import { withDatabase } from "../../../support/open-database.ts";

const library = withDatabase();
const explained = (mark) => library.snapshot.engine.analyze(mark, { system: "BLISS" });
const built = (input) => texts(library.snapshot.engine.buildBliss(input));

const SOURCE = `Z       01Crafts
ZA      02Crafts in general
ZA9     03)Criticism as qualifier(
             * Add to -9 letters D/X following ZF - e.g. criticism of
               general weaving ZAC G9D.
ZACG    03Weaving in general
ZB      02Town crafts
ZBF     03((From the viewpoint of a method))
             * Add to ZB letters F/V following ZC.
ZC      03(Methods)
ZCG     04Weaving
ZCH     04Potters, throwers ]
ZCJ     04Early workshops -, first shops - ]IT
ZCK     04((Kilns, ovens))
ZCL     04)Glazes(, slips
ZCM     04<Dyes [natural]>
ZDA     03((By place))
             * Add to ZDA letters D/Z from Schedule 2.
ZDD     03Guild period -
             * It may be qualified retroactively - e.g. guild weaving ZDD CG.
ZDDD    04Masters
@       04((Individual makers))
ZDDL    05A - Mar ]IT
ZDE     03Factory period
             * Add to ZDE the first three letters of the name of each maker.
ZF      03(Problems)
ZFD     04Criticism
ZFG     04Costs
ZFH     04Faults
             * Add to each subclass letters G/H following ZC.
ZFJ     05Cracks
ZI      02Country crafts
             * Add to ZI numbers 2/6 from Auxiliary Schedule 1.
             * | . . * Add to ZB letters A/Y following ZI.
ZIF     03(Problems of country crafts)
             * Add to ZI letters F/H following Z.
ZIP     03Thatching
             * Add to ZIP letters A/O following ZI & letters R/S following ZK.
ZIPHA   04)Tools(
ZK      02Crafts and other things
             * Add to ZK letters B/J following PB in PBB/PBJ.
ZKR     03Fairs
ZL      02Influences
             * Add to ZL numbers & letters from the whole classification, except for art.
ZM      02Trade
ZM5     03Societies
ZM5E    04By country
             * Add to ZM letters D/Z from Schedule 2.
             * Add to ZYK letters D/Z from Schedule 2.
ZML     03Shops
`;

let report;
beforeAll(async () => {
  report = await library.load("bliss", "crafts.txt", SOURCE);
});

test.each([
  ["ZCH", ["Potters", "Throwers"]],
  ["ZCJ", ["Early workshops", "First shops"]],
  ["ZCK", ["Kilns, ovens"]],
  ["ZCL", ["Glazes", "Slips"]],
  ["ZCM", ["Dyes [natural]"]],
  ["ZDDL", ["A - Mar"]],
])("the labels of %s have none of the source's marks", async (key, labels) => {
  expect((await library.snapshot.concept("bliss", key)).labels.map(({ text }) => text)).toEqual(labels);
});

test.each([
  ["ZDD CG", "Guild period – Weaving", []],
  ["ZFG DDC G", "Costs – Guild period – Weaving", []],
  ["ZAC G9D", "Weaving in general – Criticism as qualifier – Criticism", []],
  ["ZIP HA", "Thatching – Tools", []],
  ["ZBG", "Town crafts – From the viewpoint of a method – Weaving", []],
  ["ZCH BG", "Potters – From the viewpoint of a method – Weaving", []],
  ["ZFJ G", "Cracks – Weaving", []],
  ["ZIP FG", "Thatching – Costs", []],
  ["ZIP R", "Thatching – Fairs", []],
  ["ZDA FCG", "Town crafts – By place – France – Weaving", ["PROVISIONAL_NOTATION"]],
  ["ZDE SMI", 'Factory period – Name "SMI"', ["UNLISTED_CODE"]],
  ["ZLS", "Influences – Law", ["PROVISIONAL_NOTATION"]],
])("%s is %s", (mark, caption, problems) => {
  const analysis = explained(mark);
  expect([analysis.readings[0].caption, codes(analysis)]).toEqual([caption, problems]);
});

test.each([
  ["ZCG DD", "a later class"],
  ["ZDD LCG", "what may be letters of a name"],
  ["ZDD DA", "letters that a listed class has taken"],
  ["ZIP CG", "a part of the schedule for which no example shows retroactive synthesis"],
  ["ZMF", "a note that was refused"],
])("%s is partly unread: %s", (mark) => {
  expect(codes(explained(mark))).toContain("UNREAD_CHARACTERS");
});

test("a class that is brought down keeps its own label", async () => {
  expect(prefLabel(await library.snapshot.concept("bliss", "ZIPHA"))).toBe("Tools");
});

test("the same rules build", () => {
  expect(built({ classes: ["Weaving", "Guild period"] })).toEqual(["ZDD CG"]);
  expect(built({ classes: ["Thatching", "Costs"] })).toEqual(["ZIP FG"]);
  expect(built({ classes: ["ZDA", "Weaving"], place: "Japan" })).toEqual(["ZDA SCG"]);
});

test("each note that is not followed is listed with its line and the reason", () => {
  expect(report.instructions).toBe(9);
  expect(report.warnings.map((warning) => warning.replace(/^crafts.txt, | ".*":/g, ""))).toEqual([
    "line 33: note not made a rule: it needs auxiliary schedule 1, which is not loaded.",
    expect.stringMatching(/^line 34: note not made a rule: it belongs to an alternative/),
    "line 41: rule waits for a schedule: it will apply when classes are imported in PBB/PBJ.",
    "line 48: note not made a rule: its letters would give ZML, which is another class.",
    "line 49: note not made a rule: ZYK is not the class that it stands at.",
  ]);
});

test("a rule that waits for a schedule applies once that is imported", async () => {
  expect(codes(explained("ZKC"))).toContain("UNREAD_CHARACTERS");
  await library.load("bliss", "feasts.csv", "notation,label\nPBC,Feasts");
  expect(explained("ZKC").readings[0].caption).toBe("Crafts and other things – Feasts");
});
