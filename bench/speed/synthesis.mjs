// Synthesis over HTTP, beside a trivial query on the same server.
import { Engine } from "../../dist/crosswalk/engine.js";
import { readShipped } from "../../dist/schedule/shipped.js";
import { coldAndWarm, report } from "../load.mjs";
import { newDatabase, serve } from "../server.mjs";
import { subjects } from "../subjects.mjs";

const engine = new Engine(readShipped());
const all = subjects(engine, 250_000).arts;
const built = [...new Map(all.map((input) => [JSON.stringify(input), input])).values()].slice(0, 90_000);
const marks = built.flatMap((input) => engine.buildBliss(input).readings[0]?.text ?? []);
const queries = {
  trivial: [built, "{ revision }", () => ({})],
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
let trivial;
for (const [name, [inputs, query, variablesOf = (x) => ({ x })]] of Object.entries(queries)) {
  // The serial number is not used. It keeps a request from being answered with an earlier reply.
  const requests = inputs.map((input, serial) => ({ query, variables: { ...variablesOf(input), serial } }));
  await server.ask(query, requests[0].variables);
  const result = await coldAndWarm(server.url, requests, 16);
  trivial ??= result;
  report(name, result);
  const share = (state) => `${Math.round((100 * result[state].rate) / trivial[state].rate)}%`;
  if (result !== trivial) console.log(`  of the trivial query: cold ${share("cold")}, warm ${share("warm")}`);
}
await server.stop();
