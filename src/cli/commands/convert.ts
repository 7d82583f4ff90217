import type { Command } from "commander";
import { NOTATION_COLUMNS } from "../../core/column-names.ts";
import { convertShelfMark } from "../../service/shelving.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { type BatchOptions, type Result, runJob, withBatchOptions } from "../batch.ts";
import { alternativesOption, engine } from "../options.ts";

interface Options extends BatchOptions {
  from: Alternative[];
  to: Alternative[];
}

async function convert(words: string[], options: Options): Promise<void> {
  const classwalk = await engine();
  const run = (text: string): Result => {
    const { readings, problems, marks } = convertShelfMark(classwalk, text, options.from, options.to);
    return {
      cells: [marks[0] ?? null, readings[0]?.caption ?? null, marks.slice(1).join("; ")],
      problems,
      describe: () => marks.join("\n"),
    };
  };
  await runJob(
    {
      columns: ["converted", "caption", "other_readings"],
      reads: ["classmark", "bliss", ...NOTATION_COLUMNS],
      run,
    },
    words,
    options,
  );
}

export function addConvert(program: Command): void {
  withBatchOptions(program.command("convert"))
    .description("rewrite Bliss classmarks for another arrangement")
    .argument("[text...]", "one classmark, or a file of them (default: standard input)")
    .addOption(alternativesOption("--from <names>", "the alternatives that they were built under"))
    .addOption(alternativesOption("--to <names>", "the alternatives that they are wanted under"))
    .action(convert);
}
