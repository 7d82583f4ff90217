// Load on loopback, from wrk: it leaves nearly all of the processor to the server.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { scratch } from "./server.mjs";

const SCRIPT = fileURLToPath(new URL("load.lua", import.meta.url));
const SECONDS = 5;
const WORKING_SET = 10_000;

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

/**
 * The requests must be distinct. Warm repeats the first of them, once each has been sent.
 * Cold takes the rest, each once, when the server's code is already compiled.
 */
export async function coldAndWarm(url, requests, connections) {
  const repeated = requests.slice(0, WORKING_SET);
  for (let sent = 0; sent < repeated.length; )
    sent += (await load(url, repeated.slice(sent), connections, 2)).count;
  const warm = await load(url, repeated, connections);
  const cold = await load(url, requests.slice(WORKING_SET), connections);
  if (cold.count > requests.length - WORKING_SET) throw new Error("The cold run repeated its requests.");
  return { cold, warm };
}

export function report(name, { cold, warm }) {
  const shown = ({ rate, p99 }) => `${String(rate).padStart(6)} a second, p99 ${String(p99).padStart(5)} ms`;
  console.log(`${name.padEnd(28)} cold ${shown(cold)}   warm ${shown(warm)}`);
}
