import { share } from "../data.mjs";
import { readRecords } from "../records.mjs";

export const needs = ["marc/ddc-and-lcsh.jsonl"];

// Chosen by their words, not by whether we can answer.
const HISTORY = /^651 .0 .*\$x History\b/;
const ARTS =
  /^650 .0 \$a [^$]*\b(arts?|painting|sculpture|architecture|drawing|prints|pottery|photography|music|opera|jazz|songs|theater)\b/i;
const digitsOf = (number) => number.replace(".", "").replace(/0+$/, "");

function relationOf(ours, theirs) {
  if (ours === theirs) return "equals";
  return theirs.startsWith(ours) ? "contains" : ours.startsWith(theirs) ? "lies within" : null;
}

const isOfHistoryOrArts = ({ text }) => HISTORY.test(text) || ARTS.test(text);

function measure(engine, records, title, choose) {
  const counts = { equals: 0, contains: 0, "lies within": 0 };
  const misses = [];
  let [asked, answered] = [0, 0];
  for (const { numbers, fields } of records) {
    const theirs = numbers.flatMap(
      (number) => engine.analyze(number, { system: "DDC" }).readings[0]?.text.replace(/^\D+/, "") ?? [],
    );
    const text = choose(fields)?.text;
    if (theirs.length === 0 || !text) continue;
    asked++;
    const ours = engine.crosswalk(text, { from: "LCSH", to: ["DDC"] }).matches[0]?.target.text;
    if (!ours) continue;
    answered++;
    const relation = theirs.map((number) => relationOf(digitsOf(ours), digitsOf(number))).find(Boolean);
    if (relation) counts[relation]++;
    else misses.push({ text, ours, theirs });
  }
  console.log(`${title}. Answered: ${share(answered, asked)}`);
  console.log(`Our number agrees with the cataloguer's: ${share(answered - misses.length, answered)}`);
  console.log(
    `  ${Object.entries(counts)
      .map(([name, count]) => `${name} ${count}`)
      .join(", ")}`,
  );
  const elsewhere = misses.filter(({ ours, theirs }) => theirs.every((number) => number[0] !== ours[0]));
  console.log(
    `Of the ${misses.length} that differ, the cataloguer chose another main class for ${elsewhere.length}.`,
  );
  for (const { text, ours, theirs } of misses)
    console.log(`  ${text.slice(7)} => ${ours}, not ${theirs.join(" or ")}`);
  return answered - misses.length >= answered * 0.8;
}

export function evaluate(engine, path) {
  const records = readRecords(path);
  // A cataloguer classes by the first heading, so a later one often names a lesser aspect of the work.
  measure(engine, records, "Records whose first heading is of history or the arts", (fields) =>
    fields.slice(0, 1).find(isOfHistoryOrArts),
  );
  return measure(engine, records, "Records with any such heading, by the first of them", (fields) =>
    fields.find(isOfHistoryOrArts),
  );
}
