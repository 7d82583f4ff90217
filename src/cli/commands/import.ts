import { type Command, Option } from "commander";
import { openSource, type Source } from "../../formats/files/source.ts";
import type { Download } from "../../formats/import/download.ts";
import { FILINGS } from "../../formats/import/filing.ts";
import { SYSTEMS } from "../../systems/registry.ts";
import { run, sheetOption } from "../options.ts";
import { keepHeapSmall, Progress, write } from "../output.ts";

interface Options {
  scheme: string;
  name?: string;
  title?: string;
  encoding?: string;
  sheet?: string;
  filing?: keyof typeof FILINGS;
  dryRun?: boolean;
}

export function storedAs(revision: number | null, dryRun?: boolean): string {
  if (dryRun) return "This was a dry run, and nothing was stored.";
  return revision ? `Stored as revision ${revision}.` : "Nothing differed.";
}

/** The command downloads even when a server does the import, so that nothing can make a server fetch. */
async function downloaded(address: string): Promise<Download> {
  const { download } = await import("../../formats/import/download.ts");
  let partReceived: number | null = null;
  const counter = new Progress({ progress: () => partReceived } as Source, "kB downloaded");
  const progress = (bytes: number, part: number | null): void => {
    partReceived = part;
    counter.show(Math.round(bytes / 1000));
  };
  return download(address, { progress }).finally(() => counter.clear());
}

async function runImport(file: string, options: Options): Promise<void> {
  keepHeapSmall();
  if (!/^https?:\/\//i.test(file)) return importSource(openSource(file), options);
  const source = await downloaded(file);
  await importSource(source, options).finally(source.dispose);
}

async function importSource(source: Source, options: Options): Promise<void> {
  // A server has the whole file before it starts, so only the job knows how far it has got.
  let partRead: number | null = null;
  const counter = new Progress({ ...source, progress: () => partRead }, "concepts");
  const progress = (count: number, part: number | null): void => {
    partRead = part;
    counter.show(count);
  };
  const report = await run("import", options, { source, progress }).finally(() => counter.clear());
  const { concepts, headings, instructions, mappings, added, changed, withdrawn, unchanged, revision } =
    report;
  const isOurs = SYSTEMS.some((system) => system === options.scheme.toUpperCase());
  const read = [
    concepts && `${concepts} concepts`,
    headings && `${headings} ${isOurs ? "facet headings" : "collections"} (${concepts + headings} entries)`,
    instructions && `${instructions} add instructions`,
    mappings && `${mappings} mappings`,
  ];
  await write(
    `${options.scheme}: ${read.filter(Boolean).join(", ") || "nothing new"} read. ${added} added, ${changed} changed, ${withdrawn} withdrawn, ${unchanged} unchanged. ${storedAs(revision, options.dryRun)}\n`,
  );
}

export function addImport(program: Command): void {
  program
    .command("import")
    .description("load a vocabulary, a schedule or mappings, from a file or an address")
    .argument("<file>", "a path, an http or https address, or - for standard input; gzipped or not")
    .requiredOption("--scheme <id>", "bliss, ddc, lcsh, or the id of a scheme of your own")
    .option(
      "--name <name>",
      "what the import is known by; it replaces one of the same name (default: the file's name)",
    )
    .option("--title <title>", "the title of a scheme of your own")
    .addOption(
      new Option(
        "--filing <order>",
        "how a scheme of your own files its notation (default: found from the file)",
      ).choices(Object.keys(FILINGS)),
    )
    .addOption(sheetOption())
    .option("--encoding <name>", "the file's encoding (default: detected)")
    .option("--dry-run", "report what would change, and store nothing")
    .action(runImport);
}
