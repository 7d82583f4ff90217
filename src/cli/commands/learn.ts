import { basename } from "node:path";
import type { Command } from "commander";
import { USUAL_THRESHOLD } from "../../cataloguing/enrich/enrich.ts";
import type { Misclassed } from "../../cataloguing/learn/misclassed.ts";
import { localField } from "../../cataloguing/learn/notations.ts";
import { type TrialResult, trustedThreshold } from "../../cataloguing/learn/trial.ts";
import { openSource } from "../../formats/files/source.ts";
import { TemporaryBytes } from "../../formats/files/temporary-bytes.ts";
import { checkedName, importName } from "../../formats/import/name.ts";
import { type Learning, learn, passedOverIn } from "../../service/learn/learn.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { type Outputs, withOutputs } from "../destinations.ts";
import { alternativesOption, engine, run, sheetOption } from "../options.ts";
import { csv, keepHeapSmall, Progress, printable, warn } from "../output.ts";
import { storedAs } from "./import.ts";

interface Options {
  name?: string;
  deweyField?: string;
  blissField?: string;
  alternatives: Alternative[];
  report?: string;
  sheet?: string;
  encoding?: string;
  dryRun?: boolean;
}

const MOST_SHOWN = 20;
const NAMES: Record<string, string> = { DDC: "Dewey", BLISS: "Bliss" };
const REPORT_COLUMNS = ["number", "id", "title", "notation", "topic", "usual", "records", "total"] as const;

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
const share = (count: number, total: number): string =>
  total === 0 ? "-" : `${count} (${Math.round((100 * count) / total)}%)`;

function trialLines(trial: TrialResult): string[] {
  const { system, records, thresholds } = trial;
  const rows = thresholds.map(({ threshold, added, agreeing }) => [
    String(threshold),
    share(added, records),
    share(agreeing, added),
  ]);
  const header = ["Threshold", "Added", system === "DDC" ? "Same three digits" : "Same base"];
  const trusted = trustedThreshold(trial);
  const advice =
    trusted === "too few"
      ? "That is too few to judge by."
      : trusted === "none"
        ? "No threshold is right 85 times in 100. Review what enrich adds."
        : `The lowest threshold that is right 85 times in 100 is ${trusted}${trusted === USUAL_THRESHOLD ? ", the default" : ""}.`;
  return [
    "",
    `${NAMES[system]}: enrich on ${counted(records, "record")} held out, with what the others taught`,
    ...[header, ...rows].map((row) => `  ${row.map((cell) => cell.padEnd(12)).join("")}`.trimEnd()),
    advice,
  ];
}

function misclassedLines(shown: readonly Misclassed[], count: number, { report }: Options): string[] {
  const lines = shown.map(
    ({ number, id, title, notation, topic, usual, records, total }) =>
      `  Record ${number}${id && ` (${id})`}${title && `, "${title}",`} has ${notation}, but ${records} of ${total} with ${topic} have ${usual}.`,
  );
  const rest = report ? `All are in ${report}.` : "For all of them, run it with --report FILE.";
  return count === 0
    ? []
    : [
        "",
        `Probably misclassed: ${counted(count, "record")}`,
        ...lines,
        ...(count > shown.length ? [rest] : []),
      ];
}

function summaryLines(learning: Learning): string[] {
  const topics = [...learning.topics].map(
    ([system, count]) => `${counted(count, "topic")} in ${NAMES[system]}`,
  );
  return [
    `${counted(learning.read, "record")} read, ${learning.counted.toLocaleString("en-US")} counted${topics.length > 0 ? `: ${topics.sort().join(", ")}` : ""}.`,
    ...passedOverIn(learning).map((reason) => `  Passed over: ${reason}`),
    ...learning.trials.flatMap(trialLines),
    ...(learning.trials.length > 0
      ? []
      : ["", "There are too few records to hold any out and try enrich on."]),
  ];
}

async function runLearn(path: string, options: Options, { output, report }: Outputs): Promise<void> {
  keepHeapSmall();
  const file = basename(path === "-" ? "standard input" : path);
  const name = checkedName(
    options.name ?? importName(file.replace(/\.(mrc|marc|mrk|dat)(\.gz)?$/i, "") || file),
  );
  const [dewey, bliss] = [options.deweyField, options.blissField].map((text) =>
    text === undefined ? undefined : localField(text),
  );
  const source = openSource(path);
  const progress = new Progress(source, "records");
  const groups = new TemporaryBytes();
  const shown: Misclassed[] = [];
  let misclassed = 0;
  try {
    await report(csv([REPORT_COLUMNS]));
    const learning = await learn(await engine(), source, groups, {
      ...options,
      local: { dewey, bliss },
      warn,
      progress: (count) => progress.show(count),
      report(records) {
        misclassed += records.length;
        shown.push(...records.slice(0, MOST_SHOWN - shown.length));
        return report(csv(records.map((record) => REPORT_COLUMNS.map((column) => record[column]))));
      },
    }).finally(() => progress.clear());
    if (learning.passedOver.has("damaged")) process.exitCode = 1;
    const counts = { name: source.name, bytes: groups.read(), progress: () => groups.partRead };
    const stored = options.dryRun
      ? null
      : await run("learn", { name, file, records: learning.counted }, { source: counts });
    const lines = [
      ...summaryLines(learning),
      ...misclassedLines(
        shown.sort((one, other) => one.number - other.number),
        misclassed,
        options,
      ),
      "",
      `${stored ? `Learned as "${name}"${stored.replaced ? ", in place of what had that name" : ""}. ` : ""}${storedAs(stored?.revision ?? null, options.dryRun)}`,
    ];
    await output(`${printable(lines.join("\n"))}\n`);
  } finally {
    await groups.dispose();
  }
}

export function addLearn(program: Command): void {
  program
    .command("learn")
    .description("learn how a library classes each topic, from its own records")
    .argument("<file>", "MARC, or a table of headings and classmarks; gzipped or not (- is standard input)")
    .option(
      "--name <name>",
      "what it is known by; it replaces one of the same name (default: the file's name)",
    )
    .option("--dewey-field <field>", "a local field with Dewey numbers, such as 092; it is read before 082")
    .option(
      "--bliss-field <field>",
      "a local field with Bliss classmarks, such as 852h; it is read before 084",
    )
    .addOption(alternativesOption())
    .option("--report <file>", "list every record that is probably misclassed, as CSV")
    .addOption(sheetOption())
    .option("--encoding <name>", "the encoding, such as windows-1251 or marc-8 (default: detected)")
    .option("--dry-run", "count and report, and store nothing")
    .action((path: string, options: Options) =>
      withOutputs(path, options, (outputs) => runLearn(path, options, outputs)),
    );
}
