import { type Command, InvalidArgumentError, Option } from "commander";
import { USUAL_THRESHOLD } from "../../cataloguing/enrich/enrich.ts";
import { fieldText } from "../../core/marc.ts";
import { openSource } from "../../formats/files/source.ts";
import { type MarcFormat, openMarc, WRITERS } from "../../formats/marc/formats.ts";
import { type EnrichedRecord, enrichEntry, enricherFor } from "../../service/records/enrich.ts";
import { idOf, type NumberedEntry, numbered } from "../../service/records/records.ts";
import type { Cell } from "../../service/tables/table.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { type OutputPaths, type Outputs, withOutputOption, withOutputs } from "../destinations.ts";
import { alternativesOption, engine } from "../options.ts";
import { counted, csv, keepHeapSmall, Progress, warn } from "../output.ts";

interface Options extends OutputPaths {
  format?: MarcFormat;
  threshold: number;
  alternatives: Alternative[];
  encoding?: string;
}

interface Counts {
  records: number;
  added: number;
  byTag: Map<string, number>;
  withheld: number;
  damaged: number;
}

const REPORT_COLUMNS = ["record", "id", "outcome", "field", "confidence", "reason"];

function threshold(text: string): number {
  if (!/^(0?\.\d+|[01](\.0*)?)$/.test(text)) throw new InvalidArgumentError("Give a number from 0 to 1.");
  return Number(text);
}

function reportRows(entry: NumberedEntry, enriched: EnrichedRecord): Cell[][] {
  return (["added", "withheld"] as const).flatMap((outcome) =>
    enriched[outcome].map(({ field, confidence, reason }) => [
      entry.number,
      idOf(entry),
      outcome,
      fieldText(field),
      confidence,
      reason,
    ]),
  );
}

function summaryOf(
  { records, added, byTag, withheld, damaged }: Counts,
  { report, rejects }: Options,
): string {
  const where = rejects ? ` in ${rejects}` : " (--rejects FILE keeps them)";
  const setAside = damaged > 0 ? `, ${damaged} records set aside${where}` : "";
  const tags = [...byTag].map(([tag, count]) => `${tag} (${count})`).sort();
  const reasons = report ? `The reasons are in ${report}.` : "For the reasons, run it with --report FILE.";
  return [
    ...(added > 0 ? [`Added: ${tags.join(", ")}.`] : []),
    `${counted(records, "record")} read, ${counted(added, "field")} added, ${withheld} withheld${setAside}.${withheld > 0 ? ` ${reasons}` : ""}`,
  ].join("\n");
}

async function enrich(path: string, options: Options, { output, report, rejects }: Outputs): Promise<Counts> {
  keepHeapSmall();
  const source = openSource(path);
  const file = await openMarc(source, { ...options, warn });
  const enricher = enricherFor(await engine(), options);
  const writer = WRITERS[options.format ?? file.format]();
  const progress = new Progress(source, "records");
  const counts: Counts = { records: 0, added: 0, byTag: new Map(), withheld: 0, damaged: 0 };
  await report(csv([REPORT_COLUMNS]));
  await output(writer.open);
  for await (const batch of numbered(file.entries)) {
    const records: Buffer[] = [];
    const rows: Cell[][] = [];
    for (const entry of batch) {
      const enriched = enrichEntry(enricher, writer, entry);
      if ("fault" in enriched) {
        counts.damaged++;
        process.exitCode = 1;
        warn(
          `${source.name}, record ${entry.number} at ${entry.position}: ${enriched.fault}. It is set aside.`,
        );
        await rejects(entry.raw ?? (entry.record ? WRITERS[file.format]().write(entry.record) : ""));
        continue;
      }
      records.push(enriched.data);
      counts.added += enriched.added.length;
      counts.withheld += enriched.withheld.length;
      for (const { field } of enriched.added)
        counts.byTag.set(field.tag, (counts.byTag.get(field.tag) ?? 0) + 1);
      if (enriched.tooLong)
        warn(
          `${source.name}, record ${entry.number}: it is left as it was, since the new fields would make it too long for ISO 2709. Use --format xml to add them.`,
        );
      if (options.report) rows.push(...reportRows(entry, enriched));
    }
    await output(Buffer.concat(records));
    await report(csv(rows));
    counts.records += batch.length;
    progress.show(counts.records);
  }
  await output(writer.close());
  return counts;
}

export function addEnrich(program: Command): void {
  withOutputOption(program.command("enrich"))
    .description(
      "add Bliss, Dewey, and coded time and place to MARC records, from their own headings and numbers",
    )
    .argument("<file>", "ISO 2709, MARCXML, MarcEdit text or MARC-in-JSON (- is standard input)")
    .addOption(
      new Option(
        "--format <format>",
        "the output (default: the input's); utf8 and marc8 are ISO 2709",
      ).choices(Object.keys(WRITERS)),
    )
    .option(
      "--threshold <number>",
      "the least confidence at which a field is added",
      threshold,
      USUAL_THRESHOLD,
    )
    .addOption(alternativesOption())
    .option("--report <file>", "list every field added or withheld, with the reasons, as CSV")
    .option("--rejects <file>", "keep the damaged records here")
    .option("--encoding <name>", "the encoding, such as windows-1251 or marc-8 (default: detected)")
    .action(async (path: string, options: Options) => {
      const counts = await withOutputs(path, options, (outputs) => enrich(path, options, outputs));
      warn(summaryOf(counts, options));
    });
}
