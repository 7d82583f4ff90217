import { type Command, InvalidArgumentError, Option } from "commander";
import type { System } from "../core/reading.ts";
import type { Engine } from "../crosswalk/engine.ts";
import { openEngine } from "../service/data/open-engine.ts";
import type { JobIo, JobName, OptionsOf, ResultOf } from "../service/jobs/jobs.ts";
import { readSettings } from "../service/settings.ts";
import { ALTERNATIVES, type Alternative } from "../systems/bliss/alternatives.ts";
import { SYSTEMS } from "../systems/registry.ts";
import { warn, write } from "./output.ts";
import { expectShortRun } from "./short-run.ts";

export interface InputOptions {
  file?: string;
  column?: string;
  sheet?: string;
  encoding?: string;
}

export function engine(): Promise<Engine> {
  expectShortRun();
  return openEngine(readSettings(process.env), warn);
}

/** Runs a job on the database. It is loaded only here, so that the other commands start without it. */
export async function run<Name extends JobName>(
  name: Name,
  options: OptionsOf<Name>,
  io: Partial<JobIo> = {},
): Promise<ResultOf<Name>> {
  const { runJob } = await import("../service/jobs/run-job.ts");
  return runJob(readSettings(process.env), name, options, { write, warn, progress() {}, ...io });
}

/** Takes a name in any case, with hyphens or underscores. */
export function oneOf<T extends string>(names: readonly T[]): (text: string) => T {
  return (text) => {
    const name = names.find((each) => each === text.trim().toUpperCase().replaceAll("-", "_"));
    if (!name) throw new InvalidArgumentError(`Choose from ${names.join(", ")}.`);
    return name;
  };
}

function listOf<T extends string>(names: readonly T[]): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(",").filter(Boolean).map(oneOf(names))];
}

export function alternativesOption(
  flags = "-a, --alternatives <names>",
  about = "the library's Bliss alternatives",
): Option {
  return new Option(flags, `${about}, separated by commas`)
    .argParser<Alternative[]>(listOf(ALTERNATIVES))
    .default([], "none");
}

export function systemOption(flags = "-s, --system <system>"): Option {
  return new Option(flags, `${SYSTEMS.join(", ").toLowerCase()} (default: detected)`).argParser<System>(
    oneOf(SYSTEMS),
  );
}

export function targetsOption(about: string): Option {
  return new Option("-t, --to <systems>", `${about}, separated by commas`).argParser<System[]>(
    listOf<System>(SYSTEMS),
  );
}

export function sheetOption(): Option {
  return new Option(
    "--sheet <name>",
    "the sheet of a workbook to read, by name or number (default: the first)",
  );
}

export function withInputOptions(command: Command): Command {
  return command
    .option(
      "-f, --file <file>",
      "read many from a file: lines, CSV, TSV or an Excel workbook, gzipped or not (- is standard input)",
    )
    .option("-c, --column <name>", "the column of a table to read, by name or number")
    .addOption(sheetOption())
    .option("--encoding <name>", "the file's encoding (default: detected)");
}
