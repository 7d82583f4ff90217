import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { environmentOf, newDatabase, scratch } from "./database.ts";

const COMMAND = fileURLToPath(new URL("../../bin/classwalk.js", import.meta.url));

export function start(args, env) {
  const settings = { PATH: process.env.PATH, PORT: "0", CLASSWALK_DATA_DIR: scratch(), ...env };
  const child = spawn(process.execPath, [COMMAND, ...args], { env: settings });
  const chunks = { out: [], err: [] };
  child.stdout.on("data", (chunk) => chunks.out.push(chunk));
  child.stderr.on("data", (chunk) => chunks.err.push(chunk));
  child.stdin.on("error", () => {});
  const output = () => ({
    bytes: Buffer.concat(chunks.out),
    out: Buffer.concat(chunks.out).toString(),
    err: Buffer.concat(chunks.err).toString(),
  });
  return { child, output, ended: once(child, "close").then(([status]) => ({ status, ...output() })) };
}

export function classwalk(args, { input = "", env = {} } = {}) {
  const { child, ended } = start(args, env);
  child.stdin.end(input);
  return ended;
}

/** A real server in a process of its own. */
export async function serve(env = {}) {
  const settings = "CLASSWALK_DATA_DIR" in env ? env : { ...environmentOf(await newDatabase()), ...env };
  const { child, output, ended } = start(["serve"], settings);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on("data", () => {
      const address = /is at (\S+)\/graphql/.exec(output().out)?.[1];
      if (address) resolve(address);
    });
    ended.then(({ err }) => reject(new Error(err)));
  });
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
    settings,
    output,
    ask,
    async data(query, variables, headers) {
      const { data, errors } = await ask(query, variables, headers);
      if (errors) throw new Error(errors[0].message);
      return data;
    },
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}

/** One server for the tests of a file. */
export function withServer(env = {}) {
  const server = {};
  beforeAll(async () => Object.assign(server, await serve(env)));
  afterAll(() => server.stop());
  return server;
}
