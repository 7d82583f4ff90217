import { type Command, Option } from "commander";
import { UserError } from "../../core/problem.ts";
import type { Write } from "../../formats/files/destination.ts";
import { openSource } from "../../formats/files/source.ts";
import { openMarc } from "../../formats/marc/formats.ts";
import { numbered } from "../../service/records/records.ts";
import { SolrDocuments, type SolrOptions, solrSchema } from "../../service/records/solr.ts";
import { withOutputOption, withOutputs } from "../destinations.ts";
import { alternativesOption, engine } from "../options.ts";
import { keepHeapSmall, Progress, warn } from "../output.ts";

interface Options extends SolrOptions {
  format: "json" | "jsonl";
  schema?: boolean;
  output?: string;
  encoding?: string;
}

async function facets(path: string, options: Options, write: Write): Promise<void> {
  keepHeapSmall();
  const documents = new SolrDocuments(await engine(), options, new Date().getFullYear(), warn);
  const source = openSource(path);
  const { entries } = await openMarc(source, { encoding: options.encoding, warn });
  const progress = new Progress(source, "records");
  const isArray = options.format === "json";
  let count = 0;
  const lineOf = (json: string): string => (isArray ? `${count++ > 0 ? "," : ""}\n${json}` : `${json}\n`);
  if (isArray) await write("[");
  for await (const batch of numbered(entries)) {
    const made = batch.flatMap((entry) => documents.documentOf(entry) ?? []);
    await write(made.map((document) => lineOf(JSON.stringify(document))).join(""));
    progress.show(documents.counts.written);
  }
  if (isArray) await write("\n]\n");
  if (documents.counts.damaged > 0) process.exitCode = 1;
  warn(documents.summary);
}

export function addFacets(program: Command): void {
  withOutputOption(program.command("facets"))
    .description(
      "turn MARC records into Solr documents with year, place and topic facets; exits 1 if any record is damaged",
    )
    .argument("[file]", "ISO 2709, MARCXML, MarcEdit text or MARC-in-JSON (- is standard input)")
    .option("--schema", "read no file, and write the request that adds the fields to Solr")
    .option("--update", "write atomic updates, for documents that Solr already has")
    .option("--id <field>", "where a record has its id, such as 001 or 907a", "001")
    .addOption(new Option("--format <format>", "the output").choices(["json", "jsonl"]).default("json"))
    .addOption(alternativesOption())
    .option("--encoding <name>", "the encoding, such as windows-1251 or marc-8 (default: detected)")
    .action((path: string | undefined, options: Options) => {
      if ((path === undefined) !== !!options.schema)
        throw new UserError("Give either a file of MARC records or --schema.");
      return withOutputs(path ?? null, options, ({ output }) =>
        path === undefined
          ? output(`${JSON.stringify(solrSchema(options), null, 2)}\n`)
          : facets(path, options, output),
      );
    });
}
