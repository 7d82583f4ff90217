// Lookups and autocomplete on both databases, beside PostGraphile and Virtuoso, and a dump beside N3's writer.
import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { get } from "node:http";
import { StreamParser, Writer } from "n3";
import { compare } from "../load.mjs";
import { startPostgraphile } from "../peers/postgraphile.mjs";
import { startVirtuoso } from "../peers/virtuoso.mjs";
import { askAt } from "../server.mjs";
import {
  CLASSWALK,
  imported,
  importedEmbedded,
  keysOf,
  SIZE,
  SKOS,
  serveIndexed,
  writeTriples,
} from "../vocabulary.mjs";

const CHECKED = 300;

const triples = writeTriples(SIZE);
const { env, cost } = await imported(triples, "bench");
console.log(`Import of ${SIZE} concepts as N-Triples: ${cost}`);
const [embedded, ...peers] = await Promise.all([
  importedEmbedded(triples, "bench"),
  startPostgraphile(env.DATABASE_URL, SIZE),
  startVirtuoso(triples, SIZE),
]);
const [server, embeddedServer] = await Promise.all([serveIndexed(env), serveIndexed(embedded.env)]);
const classwalk = (name, { url }) => ({
  ...CLASSWALK,
  name,
  url,
  async found(request) {
    const { concept, search } = await askAt(url, request);
    const all = search
      ? search.nodes.map((hit) => hit.concept)
      : [concept, ...concept.broader, ...concept.narrower.nodes];
    return all.map(({ uri, prefLabel }) => `${uri} ${prefLabel}`);
  },
});
const own = [classwalk("on Postgres", server), classwalk("embedded", embeddedServer)];
const contestants = [...own, ...peers];
const { uris, texts } = keysOf(SIZE);

for (const [kind, keys, connections] of [
  ["concept", uris, 16],
  ["autocomplete", texts, 4],
]) {
  for (const key of keys.slice(0, CHECKED)) {
    const [first, ...others] = await Promise.all(contestants.map((each) => each.found(each[kind](key))));
    for (const other of others) deepStrictEqual(other.toSorted(), first.toSorted());
  }
  const cold = await compare(
    contestants.map((each) => [`${kind}: ${each.name}`, each.url, keys.map(each[kind])]),
    connections,
  );
  const best = Math.max(...cold.slice(own.length).map(({ rate }) => rate));
  const times = own.map(({ name }, index) => `${name} ${(cold[index].rate / best).toFixed(2)}`);
  console.log(`${kind}, cold, in times the faster peer (target 2): ${times.join(", ")}`);
}
for (const peer of peers) peer.stop();
await embeddedServer.stop();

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
