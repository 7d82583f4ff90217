// Makes one of the files in dist/ that spare a start some work. Classwalk runs without any of them, more slowly.
// Usage: node scripts/derive.mjs schedules|mappings|database|command
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UserError } from "../dist/core/problem.js";
import { readShipped, saveCopy } from "../dist/formats/schedule/shipped.js";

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
    const { readEmptyDatabase, saveEmptyDatabase } = await import(
      "../dist/store/connection/pglite/empty-database.js"
    );
    if (readEmptyDatabase()) return;
    const { Instance } = await import("../dist/store/connection/pglite/instance.js");
    const folder = mkdtempSync(join(tmpdir(), "classwalk-build-"));
    try {
      await Instance.initialize(join(folder, "postgres"));
      saveEmptyDatabase(join(folder, "postgres"));
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  },
};

try {
  await MAKERS[process.argv[2]]();
} catch (fault) {
  if (!(fault instanceof UserError)) throw fault;
  console.error(fault.message);
  process.exitCode = 1;
}
