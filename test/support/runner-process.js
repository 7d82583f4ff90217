// Runs commands and servers for one Jest worker, from the same built code as bin/classwalk.js.
// A new process spends seconds compiling that code and PGlite; this one does so once.
import { createServer } from "node:http";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { deserialize, serialize, setFlagsFromString } from "node:v8";
import { ROOT } from "./small-package.js";

const servers = new Map();
const crashes = [];
let runs = 0;

const built = (path, root = ROOT) => pathToFileURL(join(root, "dist", path)).href;

class Exit extends Error {}

function recorder() {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
  return Object.assign(stream, { bytes: () => Buffer.concat(chunks) });
}

async function withProcess(parts, work) {
  const before = Object.keys(parts).map((name) => [name, Object.getOwnPropertyDescriptor(process, name)]);
  for (const [name, value] of Object.entries(parts))
    Object.defineProperty(process, name, { value, configurable: true });
  try {
    await work();
  } finally {
    Object.defineProperties(process, Object.fromEntries(before));
  }
}

const JOBS = {
  async command(args, env, input, folder) {
    process.chdir(folder);
    const [stdout, stderr] = [recorder(), recorder()];
    const parts = {
      argv: [process.execPath, "classwalk", ...args],
      env: { ...process.env, ...env },
      stdin: Readable.from(input.length > 0 ? [input] : [], { objectMode: false }),
      stdout,
      stderr,
      exit(status) {
        process.exitCode = status ?? process.exitCode;
        throw new Exit();
      },
    };
    process.exitCode = 0;
    try {
      // The query makes Node evaluate this one module again.
      const main = `${built("cli/main.js", env.TEST_PACKAGE)}?${runs++}`;
      await withProcess(parts, async () => (await import(main)).finished);
    } catch (fault) {
      if (!(fault instanceof Exit)) throw fault;
    } finally {
      // Some commands trade speed for memory, which would slow all that follow.
      setFlagsFromString("--heap-growing-percent=0");
    }
    return { status: process.exitCode, out: stdout.bytes(), err: stderr.bytes() };
  },

  async startServer(env) {
    const { Database } = await import(built("service/data/database.js", env.TEST_PACKAGE));
    const { readSettings } = await import(built("service/settings.js", env.TEST_PACKAGE));
    const { startServer } = await import(built("http/server.js", env.TEST_PACKAGE));
    const settings = readSettings(env);
    const db = await Database.open(settings);
    const server = await startServer(db, settings);
    servers.set(server.url, () => server.close().then(() => db.close()));
    return server.url;
  },

  async stopServer(url) {
    await servers.get(url)();
    servers.delete(url);
  },

  async saveMappings() {
    const { saveMappings } = await import(built("service/data/shipped-mappings.js"));
    const { readShipped } = await import(built("formats/schedule/shipped.js"));
    saveMappings(readShipped());
  },

  async firstStart(database) {
    const { Database } = await import(built("service/data/database.js", database.root));
    await (await Database.open(database)).close();
  },
};

async function answer(request, response) {
  try {
    const [job, ...args] = deserialize(await buffer(request));
    // Once it has looked at a socket, Node can fail to resolve a linked node_modules, so these go first.
    await Promise.all(["http/server.js", "store/connection/embedded.js"].map((path) => import(built(path))));
    const result = await JOBS[job](...args);
    // What would have ended a process of its own must still fail a test.
    if (crashes.length > 0) throw crashes.splice(0)[0];
    response.end(serialize({ result }));
  } catch (fault) {
    response.end(serialize({ fault: inspect(fault) }));
  }
}

// One job at a time, since a command takes over `process`.
let queue = Promise.resolve();
createServer({ requestTimeout: 0 }, (request, response) => {
  queue = queue.then(() => answer(request, response));
}).listen(process.argv[2], () => process.send("listening"));

process.on("uncaughtException", (fault) => crashes.push(fault));
process.on("disconnect", () => process.kill(process.pid));
