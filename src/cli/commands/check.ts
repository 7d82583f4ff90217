import { type Command, Option } from "commander";
import type { Finding } from "../../cataloguing/check/finding.ts";
import { UserError } from "../../core/problem.ts";
import type { Write } from "../../formats/files/destination.ts";
import { openSource } from "../../formats/files/source.ts";
import { openMarc } from "../../formats/marc/formats.ts";
import { checkEntry } from "../../service/records/check.ts";
import { numbered } from "../../service/records/records.ts";
import { withOutputOption, withOutputs } from "../destinations.ts";
import { engine } from "../options.ts";
import { counted, csv, Progress, printable, warn } from "../output.ts";

interface Options {
  format: "text" | "csv" | "json" | "jsonl";
  oxford?: boolean;
  output?: string;
  encoding?: string;
}

type Row = { record: number; id: string } & Finding;

const COLUMNS = ["record", "id", "code", "field", "reason", "fix"] as const;
const [FOUND, INCOMPLETE] = [1, 2];

function render(format: Options["format"], row: Row, index: number): string {
  if (format === "csv") return csv([COLUMNS.map((name) => row[name])]);
  if (format !== "text")
    return format === "json" ? `${index > 0 ? "," : ""}\n${JSON.stringify(row)}` : `${JSON.stringify(row)}\n`;
  const lines = [
    `Record ${row.record}${row.id && ` (${row.id})`}: ${row.code}`,
    row.field,
    row.reason,
    `Fix: ${row.fix}`,
  ];
  return `${printable(lines.filter(Boolean).join("\n  "))}\n`;
}

/** The exit status is set before each write, because a reader such as `head` can end the run at any of them. */
async function check(path: string, options: Options, write: Write): Promise<void> {
  const { format, oxford = false } = options;
  const source = openSource(path);
  const { entries } = await openMarc(source, { ...options, warn });
  const classwalk = await engine();
  const progress = new Progress(source, "records");
  let [records, findings, damaged] = [0, 0, 0];
  await write(format === "csv" ? csv([COLUMNS]) : format === "json" ? "[" : "");
  for await (const batch of numbered(entries)) {
    const rows = batch.flatMap((entry) => {
      const { number, id, findings: found } = checkEntry(classwalk, entry, oxford);
      return found.map((finding) => ({ record: number, id, ...finding }));
    });
    damaged += batch.filter(({ record }) => !record).length;
    if (rows.length > 0) process.exitCode = damaged > 0 ? INCOMPLETE : FOUND;
    await write(rows.map((row) => render(format, row, findings++)).join(""));
    records += batch.length;
    progress.show(records);
  }
  if (findings === 0) process.exitCode = 0;
  if (format === "json") await write("\n]\n");
  warn(`${counted(records, "record")} read, ${counted(findings, "finding")}.`);
}

export function addCheck(program: Command): void {
  withOutputOption(program.command("check"))
    .description(
      "test MARC records against the rules for chronology and art; exits 1 on findings, and 2 if anything is unreadable",
    )
    .argument("<file>", "ISO 2709, MARCXML, MarcEdit text or MARC-in-JSON (- is standard input)")
    .addOption(
      new Option("--format <format>", "the output").choices(["text", "csv", "json", "jsonl"]).default("text"),
    )
    .option("--oxford", "also apply the rules that are only Oxford's policy")
    .option("--encoding <name>", "the encoding, such as windows-1251 or marc-8 (default: detected)")
    .exitOverride(({ exitCode }) => process.exit(exitCode && INCOMPLETE))
    .action(async (path: string, options: Options) => {
      process.exitCode = INCOMPLETE;
      await withOutputs(path, options, ({ output }) => check(path, options, output)).catch(
        (fault: unknown) => {
          if (!(fault instanceof UserError)) throw fault;
          warn(`classwalk: ${fault.message}`);
          process.exitCode = INCOMPLETE;
        },
      );
    });
}
