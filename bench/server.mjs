import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const COMMAND = fileURLToPath(new URL("../bin/classwalk.js", import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

const root = mkdtempSync(join(tmpdir(), "classwalk-bench-"));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

/** A folder that is removed when the process ends. */
export const scratch = () => mkdtempSync(join(root, "scratch-"));

/** Starts a command. `ended` gives its status, its standard error, its time and its peak memory. */
export function start(args, env = {}) {
  const began = performance.now();
  const settings = {
    PATH: process.env.PATH,
    PORT: "0",
    CLASSWALK_RATE_LIMIT: "0",
    CLASSWALK_DATA_DIR: scratch(),
    ...env,
  };
  const child = spawn(process.execPath, ["--import", REPORT_MEMORY, COMMAND, ...args], { env: settings });
  const ended = Promise.all([child.stderr.toArray(), once(child, "close")]).then(([log, [status]]) => {
    const [err, peak] = log.join("").split(/^peak /m);
    return {
      status,
      err,
      seconds: (performance.now() - began) / 1000,
      megabytes: Math.round(Number(peak) / 1024),
    };
  });
  return { child, ended };
}

export async function run(args, env) {
  const { child, ended } = start(args, env);
  const bytes = Buffer.concat(await child.stdout.toArray());
  return { bytes, out: bytes.toString(), ...(await ended) };
}

/** A server on loopback. */
export async function serve(env) {
  const { child, ended } = start(["serve"], env);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on(
      "data",
      (chunk) => /is at (\S+)\/graphql/.test(chunk) && resolve(/is at (\S+)\/graphql/.exec(chunk)[1]),
    );
    ended.then(({ err }) => reject(new Error(err)));
  });
  const ask = async (query, variables) => {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    if (errors) throw new Error(errors[0].message);
    return data;
  };
  return { url, ask, stop: () => child.kill() && ended };
}
