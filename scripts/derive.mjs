// Makes one of the files in dist/ that spare a start some work. Classwalk runs without any of them, more slowly.
// Usage: node scripts/derive.mjs schedules|mappings|database|loaded|command
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UserError } from "../dist/core/problem.js";
import { digestOf, readShipped, saveCopy } from "../dist/formats/schedule/shipped.js";

const SAVED_DATABASE = "../dist/store/connection/pglite/saved-database.js";

async function inScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "classwalk-build-"));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const MAKERS = {
  schedules: saveCopy,

  async mappings() {
    const { saveMappings } = await import("../dist/service/data/shipped-mappings.js");
    saveMappings(readShipped());
  },

  command() {
    const script = fileURLToPath(new URL("compile-command.mjs", import.meta.url));
    execFileSync(process.execPath, [script], { stdio: "pipe" });
  },

  async database() {
    const { readSavedDatabase, saveDatabase } = await import(SAVED_DATABASE);
    if (readSavedDatabase()) return;
    const { Instance } = await import("../dist/store/connection/pglite/instance.js");
    await inScratch(async (folder) => {
      await Instance.initialize(join(folder, "postgres"));
      saveDatabase(join(folder, "postgres"));
    });
  },

  async loaded() {
    rmSync(new URL("../dist/loaded-database", import.meta.url), { recursive: true, force: true });
    const { saveDatabase } = await import(SAVED_DATABASE);
    const { openStore } = await import("../dist/service/data/open-store.js");
    const { UNDATED } = await import("../dist/store/write/shipped.js");
    await inScratch(async (dataFolder) => {
      const { store, close } = await openStore({ dataFolder }, readShipped(), {});
      const { prisma } = store.connection;
      await prisma.revision.updateMany({ data: { at: UNDATED } });
      // The log would be half of the files. After a clean stop, Postgres needs only its last segment.
      await prisma.$executeRaw`CHECKPOINT`;
      await prisma.$executeRaw`SELECT pg_switch_wal()`;
      await prisma.$executeRaw`CHECKPOINT`;
      const [{ last }] = await prisma.$queryRaw`SELECT pg_walfile_name(pg_current_wal_insert_lsn()) AS last`;
      await close();
      const log = join(dataFolder, "postgres", "pg_wal");
      for (const name of readdirSync(log))
        if (/^[\dA-F]{24}$/.test(name) && name !== last) rmSync(join(log, name));
      saveDatabase(join(dataFolder, "postgres"), digestOf(readShipped()));
    });
  },
};

try {
  await MAKERS[process.argv[2]]();
} catch (fault) {
  if (!(fault instanceof UserError)) throw fault;
  console.error(fault.message);
  process.exitCode = 1;
}
