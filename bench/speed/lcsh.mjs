// With all of LCSH loaded: the import, a restart, and the server's memory under load.
import { dataFile, readHeadings } from "../data.mjs";
import { compare } from "../load.mjs";
import { run, scratch, serve } from "../server.mjs";
import { autocompleteIn, CLASSWALK, imported, keysOf, SIZE, shuffled } from "../vocabulary.mjs";

const file = dataFile("lcsh/lcsh-2021.csv.gz");
if (!file) {
  console.log("Skipped: BENCH_DATA must name a folder that holds lcsh/lcsh-2021.csv.gz.");
  process.exit();
}

const { env, cost } = await imported(file, "lcsh");
const server = await serve(env);
console.log(`Postgres: import ${cost}; restart ${server.readyIn.toFixed(1)} s`);
const uris = shuffled(
  new Set(readHeadings(file).map(({ id }) => `http://id.loc.gov/authorities/subjects/${id}`)),
);
await compare([["concept", server.url, uris.slice(0, 150_000).map(CLASSWALK.concept)]], 16);
await compare([["autocomplete", server.url, keysOf(SIZE).texts.map(autocompleteIn("lcsh"))]], 4);
for await (const _ of (await fetch(`${server.url}/dumps/lcsh.ttl`)).body);
console.log(`Peak memory of the server, after those and a dump: ${(await server.stop()).megabytes} MB`);

const embedded = { CLASSWALK_DATA_DIR: scratch() };
await (await serve(embedded)).stop();
const restart = async () => {
  const again = await serve(embedded);
  return `restart ${again.readyIn.toFixed(1)} s, ${(await again.stop()).megabytes} MB`;
};
console.log(`Embedded, as shipped: ${await restart()}`);
const { seconds, megabytes } = await run(["import", file, "--scheme", "lcsh"], embedded);
console.log(`Embedded: import ${seconds.toFixed(0)} s, ${megabytes} MB; ${await restart()}`);
