// The command `classwalk`. Each file in commands/ adds its own command, and has the service do the work.
// A UserError ends the run with one line and the status 1.

import { Command } from "commander";
import { UserError } from "../core/problem.ts";
import { DESCRIPTION, VERSION } from "../service/version.ts";
import { addAdvise } from "./commands/advise.ts";
import { addBackup } from "./commands/backup.ts";
import { addBuild } from "./commands/build.ts";
import { addCheck } from "./commands/check.ts";
import { addClassify } from "./commands/classify.ts";
import { addConvert } from "./commands/convert.ts";
import { addCrosswalk } from "./commands/crosswalk.ts";
import { addEnrich } from "./commands/enrich.ts";
import { addExplain } from "./commands/explain.ts";
import { addExport } from "./commands/export.ts";
import { addFacets } from "./commands/facets.ts";
import { addImport } from "./commands/import.ts";
import { addImports } from "./commands/imports.ts";
import { addLearn } from "./commands/learn.ts";
import { addPeriod } from "./commands/period.ts";
import { addSearch } from "./commands/search.ts";
import { addServe } from "./commands/serve.ts";
import { addSort } from "./commands/sort.ts";
import { warn } from "./output.ts";

const program = new Command("classwalk").description(DESCRIPTION).version(VERSION);
for (const add of [
  addServe,
  addPeriod,
  addExplain,
  addBuild,
  addClassify,
  addSearch,
  addCrosswalk,
  addConvert,
  addSort,
  addEnrich,
  addLearn,
  addCheck,
  addFacets,
  addAdvise,
  addImport,
  addImports,
  addExport,
  addBackup,
])
  add(program);

// A reader such as `head` may stop early.
process.stdout.on("error", (fault: NodeJS.ErrnoException) => {
  if (fault.code !== "EPIPE") warn(`Cannot write the output (${fault.message}).`);
  process.exit(process.exitCode || (fault.code === "EPIPE" ? 0 : 1));
});

/** It is not awaited here, since the bundle is CommonJS. */
export const finished: Promise<unknown> = program.parseAsync().catch((fault: unknown) => {
  if (!(fault instanceof UserError)) throw fault;
  warn(`classwalk: ${fault.message}`);
  process.exitCode = 1;
});
