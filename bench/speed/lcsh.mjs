// With all of LCSH on each database: the import, a restart, searches, and the server's memory under load.
import { statSync } from "node:fs";
import { join } from "node:path";
import { dataFile, readHeadings } from "../data.mjs";
import { compare } from "../load.mjs";
import { scratch, serve } from "../server.mjs";
import {
  autocompleteIn,
  CLASSWALK,
  imported,
  importedEmbedded,
  innerWordsOf,
  keysOf,
  SIZE,
  serveIndexed,
  shuffled,
} from "../vocabulary.mjs";

const file = dataFile("lcsh/lcsh-2021.csv.gz");
if (!file) {
  console.log("Skipped: BENCH_DATA must name a folder that holds lcsh/lcsh-2021.csv.gz.");
  process.exit();
}

const uris = shuffled(
  new Set(readHeadings(file).map(({ id }) => `http://id.loc.gov/authorities/subjects/${id}`)),
);
const loads = [
  ["concept", uris.slice(0, 250_000).map(CLASSWALK.concept), 16],
  ["autocomplete", keysOf(SIZE).texts.map(autocompleteIn("lcsh")), 4],
  ["search inside labels", innerWordsOf(SIZE).map(autocompleteIn("lcsh", false)), 4],
];
const startOf = ({ readyIn, indexedIn }) =>
  `answers in ${readyIn.toFixed(1)} s, read index ready in ${indexedIn.toFixed(1)} s`;

const shipped = { CLASSWALK_DATA_DIR: scratch() };
await (await serve(shipped)).stop();
const again = await serve(shipped);
console.log(
  `Embedded, as shipped: restart ${again.readyIn.toFixed(1)} s, ${(await again.stop()).megabytes} MB`,
);

for (const [name, load] of [
  ["Postgres", imported],
  ["Embedded", importedEmbedded],
]) {
  const { env: database, cost } = await load(file, "lcsh");
  const env = { CLASSWALK_DATA_DIR: scratch(), ...database };
  const server = await serveIndexed(env);
  const { size } = statSync(join(env.CLASSWALK_DATA_DIR, "index/lcsh.index"));
  console.log(
    `${name}: import ${cost}; then ${startOf(server)}, in a file of ${Math.round(size / 2 ** 20)} MB`,
  );
  for (const [kind, requests, connections] of loads)
    await compare([[kind, server.url, requests]], connections);
  for await (const _ of (await fetch(`${server.url}/dumps/lcsh.ttl`)).body);
  console.log(`Peak memory of the server, after those and a dump: ${(await server.stop()).megabytes} MB`);
  const restarted = await serveIndexed(env);
  console.log(`A restart ${startOf(restarted)}, ${(await restarted.stop()).megabytes} MB`);
}
