// Synthesis over HTTP, beside a trivial query on the same server.
import { Engine } from "../../dist/crosswalk/engine.js";
import { readShipped } from "../../dist/formats/schedule/shipped.js";
import { compare } from "../load.mjs";
import { newDatabase, serve } from "../server.mjs";
import { subjects } from "../subjects.mjs";

const engine = new Engine(readShipped());
// No input is sent twice. Many of them give the same classmark, so it takes more to have enough of those.
const distinct = (inputs) => [...new Map(inputs.map((each) => [JSON.stringify(each), each])).values()];
const built = distinct(subjects(engine, 600_000).arts);
const marks = distinct(built.flatMap((input) => engine.buildBliss(input).readings[0]?.text ?? []));
console.log(`${built.length} distinct inputs, ${marks.length} distinct classmarks`);
const queries = {
  // The serial number is not used. It keeps a request from being answered with an earlier reply.
  trivial: [built, "{ revision }", (_, serial) => ({ serial })],
  analyze: [
    marks,
    "query ($x: String!) { analyze(text: $x) { readings { text caption } problems { code } } }",
  ],
  buildBliss: [
    built,
    "query ($x: BlissInput!) { buildBliss(input: $x) { readings { text caption } problems { code } } }",
  ],
  crosswalk: [
    marks,
    "query ($x: String!) { crosswalk(text: $x) { matches { relation target { text } } problems { code } } }",
  ],
};

const server = await serve({ DATABASE_URL: await newDatabase() });
const contestants = [];
for (const [name, [inputs, query, variablesOf = (x) => ({ x })]] of Object.entries(queries)) {
  const requests = inputs.map((input, at) => JSON.stringify({ query, variables: variablesOf(input, at) }));
  await server.ask(query, variablesOf(inputs[0]));
  contestants.push([name, server.url, requests]);
}
const [trivial, ...others] = await compare(contestants, 16);
for (const [at, { rate }] of others.entries())
  console.log(
    `${contestants[at + 1][0]}, cold: ${Math.round((100 * rate) / trivial.rate)}% of a trivial query`,
  );
await server.stop();
