// Load on loopback, from wrk: it leaves nearly all of the processor to the server.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { scratch } from "./server.mjs";

const SCRIPT = fileURLToPath(new URL("load.lua", import.meta.url));
const [ROUNDS, SECONDS] = [3, 3];
const WORKING_SET = 5000;

async function load(url, requests, connections, seconds = SECONDS) {
  const file = join(scratch(), "requests");
  writeFileSync(
    file,
    requests.map((each) => (typeof each === "string" ? each : JSON.stringify(each))).join("\n"),
  );
  const args = ["-t1", `-c${connections}`, `-d${seconds}s`, "--timeout=10s", "-s", SCRIPT, url, "--", file];
  const { stdout } = await promisify(execFile)("wrk", args).catch((fault) => {
    throw fault.code === "ENOENT" ? new Error("The benchmark needs wrk, which Debian packages.") : fault;
  });
  const { count, seconds: taken, p99, failed } = JSON.parse(stdout.trim().split("\n").at(-1));
  if (failed > 0) throw new Error(`${failed} of ${count} requests to ${url} failed.`);
  return { count, rate: Math.round(count / taken), p99: Math.round(p99 * 10) / 10 };
}

const median = (runs) => runs.toSorted((a, b) => a.rate - b.rate)[runs.length >> 1];

/**
 * Each contestant is a name, a URL and distinct requests. Warm repeats the first of them, once each has been sent.
 * Cold takes the rest, each once. The contestants take turns, since a machine's speed drifts.
 * Returns the cold figures of each.
 */
export async function compare(contestants, connections) {
  const all = contestants.map(([name, url, requests]) => ({
    name,
    url,
    requests,
    used: WORKING_SET,
    warm: [],
    cold: [],
  }));
  for (const { url, requests } of all)
    for (let sent = 0; sent < WORKING_SET; )
      sent += (await load(url, requests.slice(sent, WORKING_SET), connections, 2)).count;
  for (let round = 0; round < ROUNDS; round++)
    for (const { url, requests, warm } of all)
      warm.push(await load(url, requests.slice(0, WORKING_SET), connections));
  for (let round = 0; round < ROUNDS; round++)
    for (const each of all) {
      each.cold.push(await load(each.url, each.requests.slice(each.used), connections));
      each.used += each.cold.at(-1).count + connections + 1;
      if (each.used > each.requests.length)
        throw new Error(`The cold run of ${each.name} repeated its requests.`);
    }
  const shown = ({ rate, p99 }) => `${String(rate).padStart(6)} a second, p99 ${String(p99).padStart(5)} ms`;
  for (const { name, cold, warm } of all)
    console.log(`${name.padEnd(28)} cold ${shown(median(cold))}   warm ${shown(median(warm))}`);
  return all.map(({ cold }) => median(cold));
}
