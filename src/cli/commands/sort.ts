import type { Command } from "commander";
import type { System } from "../../core/reading.ts";
import type { Write } from "../../formats/files/destination.ts";
import { inShelfOrder, shelvedColumn } from "../../service/shelving.ts";
import { openTexts } from "../batch.ts";
import { withOutputOption, withOutputs } from "../destinations.ts";
import { engine, type InputOptions, systemOption, withInputOptions } from "../options.ts";
import { csv, warn } from "../output.ts";

interface Options extends InputOptions {
  system?: System;
  output?: string;
}

async function sort(path: string | undefined, options: Options, write: Write): Promise<void> {
  const classwalk = await engine();
  const { reads, isNotation } = shelvedColumn(classwalk, options.system);
  const { header, column, rows, source } = await openTexts(path, { ...options, isNotation }, reads);
  const given: { line: number; cells: string[] }[] = [];
  for await (const batch of rows) for (const row of batch) given.push(row);
  const shelved = inShelfOrder(classwalk, given, {
    system: options.system,
    classmarkOf: ({ cells }) => cells[column] ?? "",
    onUnreadable: ({ line }, { message }) =>
      warn(`${source.name}, line ${line}: ${message} The row goes last.`),
  });
  if (header) await write(csv([header]));
  for (let from = 0; from < shelved.length; from += 1000) {
    const batch = shelved.slice(from, from + 1000).map(({ cells }) => cells);
    await write(header ? csv(batch) : batch.map(([text]) => `${text}\n`).join(""));
  }
}

export function addSort(program: Command): void {
  withOutputOption(withInputOptions(program.command("sort")))
    .description("put classmarks or Dewey numbers in shelf order")
    .argument("[file]", "lines, or a table (default: standard input)")
    .addOption(systemOption())
    .action((file: string | undefined, options: Options) => {
      const path = options.file ?? file;
      return withOutputs(path ?? "-", options, ({ output }) => sort(path, options, output));
    });
}
