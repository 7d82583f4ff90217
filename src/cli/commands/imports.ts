import type { Command } from "commander";
import type { ImportSummary } from "../../service/changes/imports.ts";
import { run } from "../options.ts";
import { printable, warn, write } from "../output.ts";
import { storedAs } from "./import.ts";

const HEADER = ["Scheme", "Name", "File", "Revision", "When", "Holds"];

function rowOf({ scheme, name, file, revision, when, counts }: ImportSummary): string[] {
  const holds = Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([plural, count]) => `${count} ${count === 1 ? plural.slice(0, -1) : plural}`);
  const cells = [
    scheme,
    name,
    file,
    String(revision),
    when.replace(/\.\d+/, ""),
    holds.join(", ") || "nothing",
  ];
  return cells.map((cell) => printable(cell).replace(/[\n\t]/g, " "));
}

async function list(options: { scheme?: string }): Promise<void> {
  const imports = await run("imports", options);
  if (imports.length === 0)
    return warn(`There are no imports${options.scheme ? ` in ${options.scheme}` : ""}.`);
  const rows = [HEADER, ...imports.map(rowOf)];
  const widths = HEADER.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  for (const row of rows)
    await write(
      `${row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd()}\n`,
    );
}

async function unimport(name: string, options: { scheme?: string; dryRun?: boolean }): Promise<void> {
  const { removed, changed, withdrawn, revision } = await run("unimport", { ...options, name });
  const done = `${options.dryRun ? "would remove" : "removed"} the import ${printable(removed.name)}`;
  const concepts = removed.counts.records === undefined ? ` ${changed} changed, ${withdrawn} withdrawn.` : "";
  await write(`${removed.scheme}: ${done}.${concepts} ${storedAs(revision, options.dryRun)}\n`);
}

export function addImports(program: Command): void {
  program
    .command("imports")
    .description("list the imports and what was learned; in a scheme, each lies over those listed before it")
    .option("--scheme <id>", "only those of one scheme")
    .action(list);
  program
    .command("unimport")
    .description("remove an import or what was learned, so that what lay below it shows again")
    .argument("<name>", "as `imports` lists it")
    .option("--scheme <id>", "the scheme that it was imported into, if the name is not enough")
    .option("--dry-run", "report what would change, and store nothing")
    .action(unimport);
}
