import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pack, readPacked } from "../../../src/formats/schedule/packed.ts";
import { digestOf, readCopy, saveCopy } from "../../../src/formats/schedule/shipped.ts";
import { fileWith, scratch } from "../../support/database.ts";
import { shipped } from "../../support/engine.ts";

function savedFolder() {
  const [folder, file] = [scratch(), join(scratch(), "copy.json")];
  for (const name of ["periods", "topics"]) mkdirSync(join(folder, name));
  writeFileSync(join(folder, "places.txt"), "Europe\n  Liège\n");
  saveCopy(folder, file);
  return [folder, file];
}

test("the shipped schedules come out of a copy as they went in", () => {
  expect(digestOf(readPacked(fileWith("copy.json", pack({}, shipped))).unpack())).toBe(digestOf(shipped));
});

test("a copy stands for its files, and has their digest", () => {
  const copy = readCopy(...savedFolder());
  expect(copy.places.map(({ name }) => name)).toEqual(["Europe", "Liège"]);
  expect(digestOf(copy)).toBe(digestOf({ ...copy }));
});

test.each([
  ["a file is edited", (folder) => appendFileSync(join(folder, "places.txt"), "Asia\n")],
  ["a file is added", (folder) => writeFileSync(join(folder, "topics/more.txt"), "")],
  ["it is damaged", (_, file) => writeFileSync(file, "{")],
])("a copy is not used once %s", (_, change) => {
  const [folder, file] = savedFolder();
  change(folder, file);
  expect(readCopy(folder, file)).toBeNull();
});

test("a copy gives the derived mappings in their order, or leaves them out for a command", () => {
  const [derived, stated] = [true, false].map((derived) => ({ relation: "EXACT", uri: "urn:a", derived }));
  const [{ scheme, concepts }] = shipped.schedules;
  const schedule = { scheme, concepts: [{ ...concepts[0], mappings: [derived, stated] }], instructions: [] };
  const copy = readPacked(
    fileWith("copy.json", pack({}, { schedules: [schedule], places: [], periods: [] })),
  );
  const mappingsIn = (options) => copy.unpack(options).schedules[0].concepts[0].mappings;
  expect(mappingsIn({})).toEqual([derived, stated]);
  expect(mappingsIn({ derivedMappings: false })).toEqual([stated]);
});
