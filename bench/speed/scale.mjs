// Loading and cold lookups, at the size of LCSH and at ten times that.
import { compare } from "../load.mjs";
import { serve } from "../server.mjs";
import { CLASSWALK, imported, keysOf, SIZE, serveIndexed, writeTriples } from "../vocabulary.mjs";

for (const size of [SIZE, 10 * SIZE]) {
  const { env, cost } = await imported(writeTriples(size), "bench");
  // The larger has too many concepts for a read index.
  const server = await (size === SIZE ? serveIndexed : serve)(env);
  console.log(`${size} concepts: import ${cost}; ready in ${server.readyIn.toFixed(1)} s`);
  const { uris, texts } = keysOf(size);
  await compare([["concept", server.url, uris.map(CLASSWALK.concept)]], 16);
  await compare([["autocomplete", server.url, texts.map(CLASSWALK.autocomplete)]], 4);
  console.log(`Peak memory of the server: ${(await server.stop()).megabytes} MB`);
}
