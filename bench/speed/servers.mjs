// How long a write through one server takes to show on another that reads a replica, and how long a stalled client is kept.
import { once } from "node:events";
import { get } from "node:http";
import { setTimeout } from "node:timers/promises";
import { startCluster } from "../../test/support/cluster.js";
import { askAt, run, serve } from "../server.mjs";
import { random } from "../subjects.mjs";
import { writeTriples } from "../vocabulary.mjs";

const WRITES = 40;
const next = random(19);

const primary = await startCluster();
const replica = await startCluster(primary);
try {
  const env = { DATABASE_URL: primary.url, CLASSWALK_ADMIN_TOKEN: "t" };
  await run(["import", writeTriples(50_000), "--scheme", "bench"], env);
  const [writer, reader] = [await serve(env), await serve({ ...env, DATABASE_REPLICA_URL: replica.url })];
  const delays = [];
  for (let number = 1; number <= WRITES; number++) {
    await setTimeout(next() * 500);
    const query = `mutation { addClass(input: { scheme: "ddc", notation: "636.${number}1", label: "x" }) { revision } }`;
    const began = performance.now();
    const { revision } = (await askAt(writer.url, { query }, { authorization: "Bearer t" })).addClass;
    while ((await reader.ask("{ revision }")).revision < revision) await setTimeout(10);
    delays.push(Math.round(performance.now() - began));
  }
  delays.sort((a, b) => a - b);
  console.log(
    `From sending a write to reading it elsewhere: median ${delays[WRITES / 2]} ms, longest ${delays.at(-1)} ms`,
  );

  const sockets = async () =>
    Number(/^process_open_fds (\d+)/m.exec(await (await fetch(`${writer.url}/metrics`)).text())[1]);
  await setTimeout(15_000);
  const before = await sockets();
  const stalled = await Promise.all(
    Array.from({ length: 30 }, () => once(get(`${writer.url}/dumps/bench.nt`, { agent: false }), "response")),
  );
  const began = performance.now();
  while ((await sockets()) > before + 15 && performance.now() - began < 300_000) await setTimeout(1000);
  console.log(
    `Clients that stop reading a dump are dropped after ${Math.round((performance.now() - began) / 1000)} s`,
  );
  for (const [response] of stalled) response.destroy();
  await Promise.all([writer.stop(), reader.stop()]);
} finally {
  await Promise.all([replica.remove(), primary.remove()]);
}
