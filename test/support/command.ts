import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { environmentOf, newDatabase, scratch } from "./database.ts";
import { eventually } from "./eventually.ts";
import { inRunner } from "./runner.js";
import { ROOT } from "./small-package.js";

const withDefaults = (env) => ({ PATH: process.env.PATH, PORT: "0", CLASSWALK_DATA_DIR: scratch(), ...env });
const withDatabase = async (env, options) =>
  "CLASSWALK_DATA_DIR" in env ? env : { ...environmentOf(await newDatabase(options)), ...env };
const outputOf = (out, err) => ({ bytes: out, out: out.toString(), err: err.toString() });

// Node reads these only as it starts.
const needsProcess = (env) => Object.keys(env).some((name) => /^(NODE_|TZ$|LANG$|LC_)/.test(name));

/** A command in a process of its own. */
export function start(args, env) {
  const command = join(env?.TEST_PACKAGE ?? ROOT, "bin/classwalk.js");
  const child = spawn(process.execPath, [command, ...args], { env: withDefaults(env) });
  const chunks = { out: [], err: [] };
  child.stdout.on("data", (chunk) => chunks.out.push(chunk));
  child.stderr.on("data", (chunk) => chunks.err.push(chunk));
  child.stdin.on("error", () => {});
  const output = () => outputOf(Buffer.concat(chunks.out), Buffer.concat(chunks.err));
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output() })) };
}

/** Runs a command to its end, in the runner unless it needs a process of its own. */
export async function classwalk(args, { input = "", env = {} } = {}) {
  if (args[0] === "serve" || needsProcess(env)) {
    const { child, ended } = start(args, env);
    child.stdin.end(input);
    return ended;
  }
  const { status, out, err } = await inRunner(
    "command",
    args,
    withDefaults(env),
    Buffer.from(input),
    process.cwd(),
  );
  return { status, ...outputOf(out, err) };
}

function clientOf(url) {
  const ask = async (query, variables = {}, headers = {}) => {
    const body = JSON.stringify({ query, variables });
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body,
    });
    return JSON.parse(await response.text());
  };
  return {
    url,
    ask,
    async data(query, variables, headers) {
      const { data, errors } = await ask(query, variables, headers);
      if (errors) throw new Error(errors[0].message);
      return data;
    },
  };
}

/** A server in a process of its own, for tests of its output, its signals or its memory. */
export async function serve(env = {}, options = {}) {
  const settings = await withDatabase(env, options);
  const { child, output, ended } = start(["serve"], settings);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const address = /is at (\S+)\/graphql/.exec(output().out)?.[1];
      if (address) resolve(address);
    });
    ended.then(({ err }) => reject(new Error(err)));
  });
  return {
    ...clientOf(url),
    settings,
    output,
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

/** The same server and database in the runner, where they start several times sooner. */
export async function startServer(env = {}, options = {}) {
  if (needsProcess(env)) return serve(env, options);
  const settings = await withDatabase(env, options);
  const url = await inRunner("startServer", withDefaults(settings));
  return { ...clientOf(url), settings, stop: () => inRunner("stopServer", url) };
}

/** Runs a command that writes to a server's database. On Postgres, the server notices a moment later. */
export async function writeBeside(server, args) {
  const result = await classwalk(args, { env: server.settings });
  expect(result).toMatchObject({ status: 0 });
  const stored = Number(/as revision (\d+)/.exec(result.out)[1]);
  await eventually(async () =>
    expect((await server.data("{ revision }")).revision).toBeGreaterThanOrEqual(stored),
  );
  return result;
}

/** One server for the tests of a file. The options are those of `newDatabase`. */
export function withServer(env = {}, options = {}) {
  const server = {};
  beforeAll(async () => Object.assign(server, await startServer(env, options)));
  afterAll(() => server.stop());
  return server;
}
