import fc from "fast-check";
import { keysIn, pagesOf, pairsIn } from "../../src/core/learned.ts";
import { Engine } from "../../src/crosswalk/engine.ts";
import { codes, engine as plain, shipped } from "../support/engine.ts";
import { classed, taught, worksWith } from "../support/learned.ts";

let engine;
beforeAll(async () => {
  ({ engine } = await taught([
    ...classed(1, "624.20945", "Bridges $z Italy."),
    ...classed(1, "621.4530942", "Windpumps $z England $x History."),
    ...classed(14, "597.945099305", "Tuatara $z New Zealand $v Periodicals."),
    ...classed(2, "333.95", "Tuatara."),
    ...classed(3, "833.912", "Authors, German $y 20th century $v Biography."),
    ...classed(4, "305.42", "Women."),
    ...classed(5, "709.44", "Art $z France."),
    ...classed(4, "739.3", "Clocks and watches."),
    ...classed(1, "690", "Dwellings."),
    ...classed(2, "133.1", "Zorbing."),
    ...classed(2, "796.2", "Zorbing."),
    ...worksWith(3, "084 ## $a VLH 8EN $2 bliss", "650 #0 $a Lighthouses $z Scotland."),
    ...worksWith(3, "084 ## $a WK9 FL $2 bliss", "650 #0 $a Daubs $z France $y 19th century."),
  ]));
});

const into = (text, system, from) => engine.crosswalk(text, { from, to: [system] });
const first = (...given) => into(...given).matches[0];

test.each([
  ["Bridges--France", "624.20944"],
  ["Windpumps--Netherlands", "621.45309492"],
  ["Windpumps", "621.453"],
  ["Tuatara--Australia--History--19th century", "597.945099409034"],
  ["tuatara -- Australia -- Periodicals", "597.945099405"],
  ["Authors, German--21st century", "833.92"],
])("the rules build %s on the learned base", (heading, number) => {
  expect(first(heading, "DDC").target.text).toBe(number);
});

test("an answer says that it is learned, from what, and what else the records have", () => {
  const { matches } = into("Tuatara--Australia", "DDC");
  expect(matches[0]).toMatchObject({
    relation: "CLOSE",
    explanation: "Learned: 14 of 16 of your records with Tuatara have 597.945. Others have 333.95 (2).",
    learned: { records: 14, total: 16, confirmsRules: false, runnersUp: [{ base: "333.95", records: 2 }] },
  });
  expect(matches.at(-1)).toMatchObject({ relation: "RELATED", target: { text: "333.950994" } });
});

test("the way back gives the heading, with the place of the number", () => {
  expect(first("597.9450994", "LCSH")).toMatchObject({
    relation: "CLOSE",
    target: { text: "Tuatara--Australia" },
  });
});

test("thin or divided evidence is warned of", () => {
  expect(codes(into("Windpumps", "DDC"))).toContain("FEW_RECORDS");
  expect(codes(into("Zorbing", "DDC"))).toContain("RECORDS_DIFFER");
});

test("several records outrank the rules, and one does not", () => {
  expect(into("Clocks and watches", "DDC").matches.map(({ target }) => target.text)).toEqual([
    "739.3",
    "681.11",
  ]);
  expect(first("Dwellings", "DDC")).toMatchObject({
    target: { text: "728" },
    learned: { records: 0, total: 1, confirmsRules: true },
  });
});

test.each(["Women--Suffrage", "Art--Catalogs", "Authors, English", "Tuatara--Fiction", "Painting, French"])(
  "what was learned does not bear on %s",
  (heading) => {
    const shown = ({ matches }) => matches.map(({ target, explanation }) => [target.text, explanation]);
    expect(shown(into(heading, "DDC"))).toEqual(shown(plain.crosswalk(heading, { to: ["DDC"] })));
  },
);

test("a Bliss class that we hold is built on, and one that we lack is given as it is", () => {
  const italian = plain.crosswalk("Painting, Italian--19th century", { to: ["BLISS"] }).matches[0].target
    .text;
  expect(first("Daubs--Italy--19th century", "BLISS").target.text).toBe(italian);
  expect(first("Lighthouses--France", "BLISS")).toMatchObject({
    relation: "BROAD",
    lost: ["PLACE"],
    target: { text: "VLH" },
  });
  expect(first("VLH", "LCSH").target.text).toBe("Lighthouses");
});

test.each([
  ["a history of windpumps in the Netherlands", "621.45309492"],
  ["tuatara in Australia", "597.9450994"],
])("classify finds the learned topic in %s", (phrase, number) => {
  expect(engine.classify(phrase, { to: ["DDC"] }).matches[0]).toMatchObject({
    target: { text: number },
    learned: { confirmsRules: false },
  });
});

test("a mapping stated for a Bliss class still holds once something is learned", () => {
  const mappings = [{ relation: "CLOSE", uri: "classwalk:ddc/751", derived: false }];
  const schedules = shipped.schedules.map((each) => ({
    ...each,
    concepts: each.concepts.map((one) =>
      one.scheme === "bliss" && one.key === "WK" ? { ...one, mappings } : one,
    ),
  }));
  const both = new Engine({ ...shipped, schedules, learned: engine.learned.layers });
  expect(both.crosswalk("WK", { to: ["DDC"] }).matches[0].target.text).toBe("751");
});

test("counts alone are never EXACT", () => {
  const texts = ["Windpumps", "Tuatara", "Daubs", "Lighthouses", "597.945", "621.453", "VLH", "739.3"];
  const learned = texts.flatMap((text) => engine.crosswalk(text).matches).filter((match) => match.learned);
  const relations = learned.filter((match) => !match.learned.confirmsRules).map(({ relation }) => relation);
  expect(relations.length).toBeGreaterThan(6);
  expect(relations).not.toContain("EXACT");
});

test("every key is found in its pages, and no other", () => {
  const key = fc.string({ unit: fc.constantFrom("a", "b", " ", "-", "é"), minLength: 1, maxLength: 7 });
  fc.assert(
    fc.property(fc.uniqueArray(key, { minLength: 1, maxLength: 700, size: "max" }), ([absent, ...keys]) => {
      const layer = { pages: pagesOf(keys.map((each) => [each, JSON.stringify([each])])) };
      expect(keys.flatMap((each) => pairsIn(layer, each))).toEqual(keys);
      expect(pairsIn(layer, absent)).toEqual([]);
      expect(layer.pages.flatMap(keysIn).sort()).toEqual(keys.toSorted());
    }),
    { numRuns: 10 },
  );
});
