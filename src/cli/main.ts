// The command `classwalk`. Each file in commands/ adds its own command, and has the service do the work.
// A UserError ends the run with one line and the status 1.

import { Command } from "commander";
import { UserError } from "../core/problem.ts";
import { DESCRIPTION, VERSION } from "../service/version.ts";
import { warn } from "./output.ts";

type Add = (program: Command) => void;

/** In the order of the help. A command loads only its own code, which spares its start the rest. */
const COMMANDS: Record<string, () => Promise<Add>> = {
  serve: async () => (await import("./commands/serve.ts")).addServe,
  period: async () => (await import("./commands/period.ts")).addPeriod,
  explain: async () => (await import("./commands/explain.ts")).addExplain,
  build: async () => (await import("./commands/build.ts")).addBuild,
  classify: async () => (await import("./commands/classify.ts")).addClassify,
  search: async () => (await import("./commands/search.ts")).addSearch,
  crosswalk: async () => (await import("./commands/crosswalk.ts")).addCrosswalk,
  convert: async () => (await import("./commands/convert.ts")).addConvert,
  sort: async () => (await import("./commands/sort.ts")).addSort,
  enrich: async () => (await import("./commands/enrich.ts")).addEnrich,
  learn: async () => (await import("./commands/learn.ts")).addLearn,
  check: async () => (await import("./commands/check.ts")).addCheck,
  facets: async () => (await import("./commands/facets.ts")).addFacets,
  advise: async () => (await import("./commands/advise.ts")).addAdvise,
  import: async () => (await import("./commands/import.ts")).addImport,
  imports: async () => (await import("./commands/imports.ts")).addImports,
  export: async () => (await import("./commands/export.ts")).addExport,
  backup: async () => (await import("./commands/backup.ts")).addBackup,
};

async function run(): Promise<void> {
  const program = new Command("classwalk").description(DESCRIPTION).version(VERSION);
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [, load] of named.length > 0 ? named : all) (await load())(program);
  await program.parseAsync();
}

// A reader such as `head` may stop early.
process.stdout.on("error", (fault: NodeJS.ErrnoException) => {
  if (fault.code !== "EPIPE") warn(`Cannot write the output (${fault.message}).`);
  process.exit(process.exitCode || (fault.code === "EPIPE" ? 0 : 1));
});

/** It is not awaited here, since the bundle is CommonJS. */
export const finished: Promise<unknown> = run().catch((fault: unknown) => {
  if (!(fault instanceof UserError)) throw fault;
  warn(`classwalk: ${fault.message}`);
  process.exitCode = 1;
});
