import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A new Postgres on loopback, or a streaming replica of `primary`. It needs POSTGRES_BIN. */
export async function startCluster(primary) {
  // Postgres refuses to run as root, and the path of its socket must be short.
  const id = (flag) => Number(execFileSync("id", [flag, "postgres"]));
  const owner = process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : {};
  const folder = mkdtempSync("/tmp/classwalk-cluster.");
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const [data, port] = [join(folder, "data"), await freePort()];
  const run = (program, ...args) =>
    promisify(execFile)(join(process.env.POSTGRES_BIN, program), ["-D", data, ...args], {
      ...owner,
      cwd: folder,
    });
  if (primary) await run("pg_basebackup", "-d", primary.url, "-R", "--no-sync", "--checkpoint=fast");
  else await run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync");
  const cluster = {
    url: `postgresql://postgres@127.0.0.1:${port}/postgres`,
    start: () =>
      run("pg_ctl", "-w", "-l", join(folder, "log"), "-o", `-h 127.0.0.1 -p ${port} -k ${folder}`, "start"),
    stop: (mode = "fast") => run("pg_ctl", "-w", "-m", mode, "stop"),
    async remove() {
      await cluster.stop("immediate").catch(() => {});
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}
