// How many add notes of Class A become rules, and whether its own examples are then read.
import { readFileSync } from "node:fs";
import { withImport } from "../imported.mjs";

export const needs = ["bliss/class-a-source.txt"];

const NOT_RULES = {
  "need an auxiliary schedule": /which is not loaded/,
  "belong to alternative arrangements that reuse the notation": /alternative arrangement/,
};

export async function evaluate(_, path) {
  const { engine, concepts, instructions, warnings } = await withImport("bliss", readFileSync(path));
  const notes = concepts.flatMap((each) => each.notes).filter(({ kind }) => kind === "SCOPE");
  const all = notes.filter(({ text }) => /\badd (to|letters)\b/i.test(text)).length;
  const rules = instructions.filter(({ provenance }) => provenance === "PRINTED");
  const places = rules.filter(({ terms }) => terms.add?.includes("#PLACE")).length;
  const waiting = warnings.filter((each) => each.includes("rule waits for a schedule")).length;
  console.log(`${rules.length} of ${all} add notes are rules.`);
  console.log(`  ${rules.length - places - waiting} need nothing more`);
  console.log(`  ${places} take the places of Class W for those of Auxiliary Schedule 2, with a warning`);
  console.log(`  ${waiting} wait for a class that is not loaded`);
  let rest = warnings.filter((each) => each.includes("note not made a rule"));
  const isCounted = rules.length + rest.length === all;
  console.log(`${rest.length} are not.`);
  for (const [reason, pattern] of Object.entries(NOT_RULES)) {
    console.log(`  ${rest.filter((each) => pattern.test(each)).length} ${reason}`);
    rest = rest.filter((each) => !pattern.test(each));
  }
  console.log(`  ${rest.length} are unfinished or misplaced in the source`);

  const read = (mark) => engine.analyze(mark, { system: "BLISS" });
  const listed = concepts.filter(({ notations }) => notations.length > 0);
  const asListed = listed.filter(({ key }) => {
    const { readings, problems } = read(key);
    return problems.length === 0 && readings[0].components.length === 1;
  });
  console.log(`${asListed.length} of ${listed.length} listed classmarks are read as themselves.`);
  const keys = new Set(listed.map(({ key }) => key));
  const examples = notes
    .filter(({ text }) => !text.startsWith("|"))
    .flatMap(({ text }) => text.split(/e\.g\.|For example/).slice(1))
    .flatMap((text) => text.match(/\bA[A-Z\d]{2}(?: [A-Z\d]{1,3}\b)+(?!\/)/g) ?? []);
  const built = [...new Set(examples)].filter((mark) => !keys.has(mark.replaceAll(" ", "")));
  const unread = built.filter((mark) => read(mark).problems.some(({ code }) => code === "UNREAD_CHARACTERS"));
  console.log(`${built.length - unread.length} of ${built.length} built examples are read whole.`);
  for (const mark of built)
    console.log(`  ${mark}: ${read(mark).readings[0].caption}${unread.includes(mark) ? " (in part)" : ""}`);
  return isCounted && rules.length >= 80 && asListed.length === listed.length;
}
