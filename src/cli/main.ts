import { Command } from "commander";
import { DESCRIPTION, VERSION } from "../service/version.ts";
import { UserError } from "../subject/problem.ts";
import { addAdvise } from "./advise.ts";
import { addBackup } from "./backup.ts";
import { addBuild } from "./build.ts";
import { addCheck } from "./check.ts";
import { addConvert } from "./convert.ts";
import { addCrosswalk } from "./crosswalk.ts";
import { addEnrich } from "./enrich.ts";
import { addExplain } from "./explain.ts";
import { addExport } from "./export.ts";
import { addImport } from "./import.ts";
import { warn } from "./output.ts";
import { addPeriod } from "./period.ts";
import { addServe } from "./serve.ts";
import { addSort } from "./sort.ts";

const program = new Command("classwalk").description(DESCRIPTION).version(VERSION);
for (const add of [
  addServe,
  addPeriod,
  addExplain,
  addBuild,
  addCrosswalk,
  addConvert,
  addSort,
  addEnrich,
  addCheck,
  addAdvise,
  addImport,
  addExport,
  addBackup,
])
  add(program);

// A reader such as `head` may stop early.
process.stdout.on("error", (fault: NodeJS.ErrnoException) => {
  if (fault.code !== "EPIPE") warn(`Cannot write the output (${fault.message}).`);
  process.exit(fault.code === "EPIPE" ? 0 : 1);
});

try {
  await program.parseAsync();
} catch (fault) {
  if (!(fault instanceof UserError)) throw fault;
  warn(`classwalk: ${fault.message}`);
  process.exitCode = 1;
}
