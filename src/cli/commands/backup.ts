import type { Command } from "commander";
import { UserError } from "../../core/problem.ts";
import { writeFile } from "../../formats/files/destination.ts";
import { openSource } from "../../formats/files/source.ts";
import type { BackupSummary } from "../../service/changes/backup.ts";
import { checkOutsideDatabase, describeDatabase } from "../../service/data/location.ts";
import { readSettings } from "../../service/settings.ts";
import { run } from "../options.ts";
import { counted, warn } from "../output.ts";

function contentsOf({ revision, schemes, concepts, imported, local }: BackupSummary): string {
  const own =
    imported + local > 0
      ? `with ${counted(imported, "revision")} from imports and ${local} from local changes`
      : "with nothing imported or changed";
  return `revision ${revision}, ${counted(concepts, "concept")} in ${counted(schemes, "scheme")}, ${own}`;
}

async function backUp(path = "-"): Promise<void> {
  const settings = readSettings(process.env);
  if (path !== "-") checkOutsideDatabase(path, settings);
  // If a reader stops early, the process ends with this status. Half a backup is no success.
  process.exitCode = 1;
  const summary = await (path === "-"
    ? run("backup", {})
    : writeFile(path, (write) => run("backup", {}, { write })));
  process.exitCode = 0;
  warn(`Backed up ${describeDatabase(settings)}: ${contentsOf(summary)}.`);
}

async function restore(path: string | undefined, options: { replace?: boolean }): Promise<void> {
  if (!path && process.stdin.isTTY) throw new UserError("Give a backup file, or pipe one in.");
  const revision = await run("restore", options, { source: openSource(path ?? "-") });
  warn(revision === null ? "Restored." : `Restored. The data is at revision ${revision}.`);
}

export function addBackup(program: Command): void {
  program
    .command("backup")
    .description("write all the data, with its history, in a form that any later version can restore")
    .argument("[file]", "gzipped if it ends in .gz (default: standard output)")
    .action(backUp);
  program
    .command("restore")
    .description("replace all the data with a backup")
    .argument("[file]", "the backup (default: standard input)")
    .option("--replace", "even if the database holds imports or changes of its own")
    .action(restore);
}
