import { numberText, readNumber } from "../../../src/systems/ddc/number.ts";
import { codes, engine } from "../../support/engine.ts";

test.each([
  ["759.4 21", "759.4", "EDITION_NUMBER"],
  ["759.4/09/034 20", "759.409034", "EDITION_NUMBER"],
  ["709/.034 22", "709.034", "EDITION_NUMBER"],
  ["759.409 034 20", "759.409034", "EDITION_NUMBER"],
  ["759.44 19 SMI", "759.44", "EDITION_NUMBER"],
  ["759 21", "759", "EDITION_NUMBER"],
  ["759.4--dc21", "759.4", "EDITION_NUMBER"],
  ["759.4—dc23", "759.4", "EDITION_NUMBER"],
  ["759.4 (22)", "759.4", "EDITION_NUMBER"],
  ["759.4 $2 23", "759.4", "EDITION_NUMBER"],
  ["759.409 23/eng/20230216", "759.409", "EDITION_NUMBER"],
  ["759.409 22", "759.40922", "AMBIGUOUS_SPACE"],
  ["759.4 2", "759.42", "AMBIGUOUS_SPACE"],
  ["759.40000000001", "759.4", "ROUNDING_ERROR"],
  ["759.39999999999998", "759.4", "ROUNDING_ERROR"],
  ["759.400024414062", "759.4", "ROUNDING_ERROR"],
  ["004.5999999999999996", "004.6", "ROUNDING_ERROR"],
  ["759.99999999999989", "760", "ROUNDING_ERROR"],
  ["759.409 034", "759.409034", undefined],
  ["759.4 09 034", "759.409034", undefined],
  ["759.4 2nd ed.", "759.4", undefined],
  ["759.4 1998", "759.4", undefined],
  ["759.4 S65 v.21", "759.4", undefined],
  ["940.5318092243", "940.5318092243", undefined],
  ["327.73000904", "327.73000904", undefined],
  ["700.0", "700", undefined],
])("%s is %s", (text, number, code) => {
  const read = readNumber(text);
  expect([numberText(read), read.caution?.code]).toEqual([number, code]);
  expect(engine.detect(text)).toBe("DDC");
});

test("an edition is told of in reading and in building", () => {
  for (const answer of [engine.analyze("759.4 21"), engine.buildDdc({ base: "759.4 21" })]) {
    expect(answer.readings[0].text).toBe("759.4");
    expect(codes(answer)).toContain("EDITION_NUMBER");
  }
});

test("a number that has lost its zeros is refused with the number that was meant", () => {
  expect(engine.analyze("4.6").problems).toMatchObject([{ severity: "ERROR", suggestion: "004.6" }]);
  expect(readNumber("20").suggestion).toBe("020");
  expect(readNumber("25,431 SMI").suggestion).toBe("025,431 SMI");
  expect(readNumber("92").message).toContain("biography");
});

test.each([
  [["700/Xyz", "700 Zola", "700.1/Abc", "700.1 Smith 1998", "701/Def"]],
  [["709.2 Ång", "709.2 S65 v.1", "709.2 S65 v2", "709.2 S65 v. 10", "709.2 S65a", "709.2 S655", "709.2 S7"]],
  [["709.2 Lod", "709.2 Łuk", "709.2 mac", "709.2 Øst", "709.2 Zim"]],
  [["709 A1 v.1/2", "709 A1 v.IV", "709 A1 v.V", "709 A1 v.IX", "709 A1 v.9 c.2", "709 A1 v.9 c10"]],
  [["709.2 P58 B655", "709.2 P58 B7", "709.2 P58 C12", "709.2 P58 C2"]],
  [["759.4 21", "759.41", "759.42 19"]],
])("shelves %j", (shelf) => {
  const key = (text) => engine.shelfKey(text);
  expect(shelf.toReversed().sort((a, b) => (key(a) < key(b) ? -1 : 1))).toEqual(shelf);
  expect(shelf.map((text) => engine.detectNotation(text))).toEqual(shelf.map(() => "DDC"));
});
