// Times `classwalk learn` on a million generated records, and a server's lookups before and after.
import { appendFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { marcField } from "../../dist/core/marc.js";
import { WRITERS } from "../../dist/formats/marc/formats.js";
import { readShipped } from "../../dist/formats/schedule/shipped.js";
import { compare } from "../load.mjs";
import { newDatabase, run, scratch, serve } from "../server.mjs";
import { random } from "../subjects.mjs";

const RECORDS = 1_000_000;
const TOPICS = Number(process.env.BENCH_TOPICS ?? 20_000);
const AREAS = { France: "44", Italy: "45", Japan: "52", Egypt: "62", Mexico: "72", "United States": "73" };
const PERIODS = { "18th century": "033", "19th century": "034", "20th century": "04" };
const next = random(5);
const below = (limit) => Math.floor(next() * limit);
const oneOf = (list) => list[below(list.length)];
const word = (number) => `Z${number.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}ics`;
const baseOf = (topic) => `${100 + (topic % 599)}.${1 + (topic % 9)}${1 + (Math.floor(topic / 599) % 9)}`;

function record(number) {
  // As in a catalogue, a few topics are common and most are rare. One record in ten is classed elsewhere.
  const topic = Math.floor(TOPICS * next() ** 3);
  const [place, period] = [
    oneOf([null, oneOf(Object.keys(AREAS))]),
    oneOf([null, null, oneOf(Object.keys(PERIODS))]),
  ];
  const added = place ? `09${AREAS[place]}${period ? `09${PERIODS[period]}` : ""}` : "";
  const note = (tag) =>
    marcField(tag, "  ", ["a", `Note ${number} of an ordinary length, with the accent of a café`]);
  const fields = [
    { tag: "001", value: String(number) },
    { tag: "008", value: "020807s2005    nyua          000 0 eng d" },
    marcField("050", "00", ["a", `${oneOf(["QA", "HD", "TK", "SB"])}${1 + (topic % 999)}`]),
    marcField("082", "04", ["a", baseOf(below(10) ? topic : below(TOPICS)) + added], ["2", "23"]),
    marcField("100", "1 ", ["a", `${word(below(TOPICS))}, A.`]),
    marcField("245", "10", ["a", `A study of ${word(topic)}, number ${number}`]),
    ...["264", "300", "336", "500", "504"].map(note),
    marcField("650", " 0", ["a", word(topic)], ["z", place], ["x", period && "History"], ["y", period]),
    marcField("650", " 0", ["a", word(below(TOPICS))]),
  ];
  return { leader: "00000nam a2200000 i 4500", fields };
}

const path = join(scratch(), "catalogue.mrc");
const { write } = WRITERS.utf8();
for (let at = 0; at < RECORDS; at += 1000)
  appendFileSync(path, Buffer.concat(Array.from({ length: 1000 }, (_, each) => write(record(at + each)))));

const plain = { DATABASE_URL: await newDatabase() };
const learned = { DATABASE_URL: await newDatabase() };
for (const [name, env] of Object.entries({ Postgres: learned, embedded: {} })) {
  const { status, err, seconds, megabytes } = await run(["learn", path], env);
  if (status !== 0) throw new Error(err);
  const size = Math.round(statSync(path).size / RECORDS);
  console.log(
    `${RECORDS} records of ${size} bytes, ${name}: ${Math.round(RECORDS / seconds)} a second, ${megabytes} MB`,
  );
}

const keys = readShipped()
  .schedules.find(({ scheme }) => scheme.id === "ddc")
  .concepts.flatMap(({ notations }) => notations);
const requests = (query, textOf) =>
  Array.from({ length: 200_000 }, (_, at) => ({ query, variables: { text: textOf(at), at } }));
const lookups = requests(
  `query ($text: String!) { concept(scheme: "ddc", notation: $text) { prefLabel broader { prefLabel } } }`,
  (at) => keys[at % keys.length],
);
const crosswalks = requests(
  "query ($text: String!) { crosswalk(text: $text, to: [DDC]) { matches { target { text } } } }",
  (at) =>
    `${oneOf(["Painting", "Bridges", "Railroads", "Music"])}--${oneOf(Object.keys(AREAS))}--History--${1000 + (at % 900)}-${1901 + (Math.floor(at / 900) % 120)}`,
);
const servers = [
  ["nothing learned", await serve(plain)],
  ["learned", await serve(learned)],
];
for (const [what, each] of Object.entries({ Lookup: lookups, Crosswalk: crosswalks }))
  await compare(
    servers.map(([name, { url }]) => [`${what}, ${name}`, url, each]),
    16,
  );
for (const [name, server] of servers) console.log(`Server, ${name}: ${(await server.stop()).megabytes} MB`);
