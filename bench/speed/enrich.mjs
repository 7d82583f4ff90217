// Times `classwalk enrich` from start to exit. Real records that repeat are its best case, and new arts headings its worst.
import { appendFileSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { marcField } from "../../dist/core/marc.js";
import { WRITERS } from "../../dist/formats/marc/formats.js";
import { readShipped } from "../../dist/formats/schedule/shipped.js";
import { dataFile } from "../data.mjs";
import { scratch, start } from "../server.mjs";
import { seeded } from "../subjects.mjs";

const RECORD_END = 0x1d;
const pick = seeded(11);
const labelsOf = (id) =>
  readShipped()
    .schedules.find(({ scheme }) => scheme.id === id)
    .concepts.map(({ labels }) => labels[0].text);
const topics = labelsOf("lcsh").filter((label) => !label.includes("--"));
const places = [
  "France",
  "Italy",
  "Japan",
  "China",
  "Great Britain",
  "United States",
  "Egypt",
  "Mexico",
  "India",
  "Spain",
];
const numbers = Array.from({ length: 1000 }, (_, number) => number);

function heading() {
  const year = 1000 + pick(numbers);
  const period = pick([
    null,
    null,
    `${pick([16, 17, 18, 19, 20])}th century`,
    `${year}-${year + 1 + (pick(numbers) % 25)}`,
  ]);
  return marcField(
    "650",
    " 0",
    ["a", pick(topics)],
    ["z", pick([null, pick(places)])],
    ["x", period && "History"],
    ["y", period],
  );
}

function record(number) {
  const note = (tag) =>
    marcField(
      tag,
      "  ",
      ["a", `Note ${number} of an ordinary length, with the accent of a café`],
      ["b", "and more"],
    );
  const dewey = marcField("082", "04", ["a", `${String(pick(numbers)).padStart(3, "0")}.${pick(numbers)}`]);
  const fields = [
    { tag: "001", value: String(number) },
    { tag: "008", value: "020807s1975    nyua          000 0 eng d" },
    ...["020", "040"].map(note),
    ...pick([[], [dewey]]),
    ...["100", "245", "264", "300", "336", "337", "338", "500", "504"].map(note),
    ...Array.from({ length: pick([1, 2, 3]) }, heading),
    note("700"),
  ];
  return { leader: "00000nam a2200000 i 4500", fields };
}

/** Each gives the next thousand records, or for real records the next few hundred. */
function workloads() {
  const { write } = WRITERS.utf8();
  const made = [
    "Generated arts headings that do not repeat",
    () => Buffer.concat(numbers.map((number) => write(record(number)))),
  ];
  const folder = dataFile("marc");
  if (!folder) return [made];
  const files = readdirSync(folder).filter((name) => name.endsWith(".mrc"));
  const real = Buffer.concat(files.map((name) => readFileSync(join(folder, name))));
  return [["Real records, repeated", () => real], made];
}

const rates = [];
for (const [name, next] of workloads()) {
  for (const wanted of [10_000, 100_000]) {
    const path = join(scratch(), "records.mrc");
    let count = 0;
    while (count < wanted) {
      const bytes = next();
      appendFileSync(path, bytes);
      count += bytes.filter((byte) => byte === RECORD_END).length;
    }
    const { child, ended } = start(["enrich", path]);
    child.stdout.resume();
    const { seconds, megabytes } = await ended;
    if (wanted === 100_000) rates.push(count / seconds);
    console.log(
      `${name}: ${count} of ${Math.round(statSync(path).size / count)} bytes, ${Math.round(count / seconds)} a second, ${megabytes} MB`,
    );
  }
}
if (rates.length === 2)
  console.log(`New headings: ${Math.round((100 * rates[1]) / rates[0])}% of the rate of repeated ones`);
