// Lookups and autocomplete beside PostGraphile and Virtuoso, and a dump beside N3's writer.
import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { get } from "node:http";
import { StreamParser, Writer } from "n3";
import { compare } from "../load.mjs";
import { startPostgraphile } from "../peers/postgraphile.mjs";
import { startVirtuoso } from "../peers/virtuoso.mjs";
import { askAt, serve } from "../server.mjs";
import { autocompleteIn, CLASSWALK, imported, keysOf, SIZE, SKOS, writeTriples } from "../vocabulary.mjs";

const CHECKED = 300;

const triples = writeTriples(SIZE);
const { env, cost } = await imported(triples, "bench");
console.log(`Import of ${SIZE} concepts as N-Triples: ${cost}`);
const server = await serve(env);
const classwalk = {
  ...CLASSWALK,
  name: "Classwalk",
  url: server.url,
  async found(request) {
    const { concept, search } = await askAt(server.url, request);
    const all = search
      ? search.nodes.map((hit) => hit.concept)
      : [concept, ...concept.broader, ...concept.narrower.nodes];
    return all.map(({ uri, prefLabel }) => `${uri} ${prefLabel}`);
  },
};
const peers = [await startPostgraphile(env.DATABASE_URL, SIZE), await startVirtuoso(triples, SIZE)];
const { uris, texts } = keysOf(SIZE);

for (const [kind, keys, connections] of [
  ["concept", uris, 16],
  ["autocomplete", texts, 4],
]) {
  for (const key of keys.slice(0, CHECKED)) {
    const [ours, first, second] = await Promise.all(
      [classwalk, ...peers].map((each) => each.found(each[kind](key))),
    );
    for (const other of [ours, second]) deepStrictEqual(other.toSorted(), first.toSorted());
  }
  await compare(
    [classwalk, ...peers].map((each) => [`${kind}: ${each.name}`, each.url, keys.map(each[kind])]),
    connections,
  );
}
for (const peer of peers) peer.stop();
await compare([["search, inside labels too", server.url, texts.map(autocompleteIn("bench", false))]], 4);

async function bestRate(count, work) {
  let least = Infinity;
  for (let round = 0; round < 3; round++) {
    const began = performance.now();
    await work();
    least = Math.min(least, performance.now() - began);
  }
  return Math.round((count * 1000) / least);
}

const quads = await createReadStream(triples)
  .pipe(new StreamParser({ format: "N-Triples" }))
  .toArray();
for (const [format, suffix] of [
  ["Turtle", "ttl"],
  ["N-Triples", "nt"],
]) {
  const ours = await bestRate(quads.length, async () => {
    const [response] = await once(get(`${server.url}/dumps/bench.${suffix}`), "response");
    await once(response.resume(), "end");
  });
  const theirs = await bestRate(quads.length, () => {
    // The text is made into bytes a piece at a time, as for any stream, and then dropped.
    let text = "";
    const write = (piece) => {
      text += piece;
      if (text.length > 65_536) text = Buffer.from(text) && "";
    };
    new Writer({ write }, { format, prefixes: { skos: SKOS } }).addQuads(quads);
  });
  console.log(
    `dump as ${format}: ${ours} triples a second, and N3's writer ${theirs} (${Math.round((100 * ours) / theirs)}%)`,
  );
}
console.log(`Peak memory of the server: ${(await server.stop()).megabytes} MB`);
