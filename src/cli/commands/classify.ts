import type { Command } from "commander";
import type { System } from "../../core/reading.ts";
import type { Classification } from "../../crosswalk/classify/classify.ts";
import { unlistedInPhrases } from "../../service/imported-headings.ts";
import { ClassifyTable } from "../../service/tables/classify-table.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { type BatchOptions, type Result, runJob, withBatchOptions } from "../batch.ts";
import { importedHeadings } from "../imported-headings.ts";
import { matchLines } from "../matches.ts";
import { alternativesOption, engine, targetsOption } from "../options.ts";

interface Options extends BatchOptions {
  to?: System[];
  alternatives: Alternative[];
}

function linesOf(answer: Classification): string[] {
  const facets = answer.facets.map(
    ({ facet, label, text }) => `${facet.toLowerCase()}: ${label} ("${text}")`,
  );
  return [...(facets.length > 0 ? [facets.join(", ")] : []), ...matchLines(answer)];
}

async function classify(words: string[], options: Options): Promise<void> {
  const classwalk = await engine();
  const table = new ClassifyTable(classwalk, options);
  const headings = importedHeadings(classwalk, (texts) => unlistedInPhrases(classwalk, texts));
  const run = (text: string): Result => {
    const answer = classwalk.classify(text, { ...options, imported: headings.found });
    const describe = (): string =>
      [answer, ...answer.otherReadings()].map((each) => linesOf(each).join("\n")).join("\n\nOr:\n");
    return { cells: table.cellsOf(answer), problems: answer.problems, describe };
  };
  const reads = ["phrase", "title", "subject", "text", "label"];
  await runJob({ columns: table.columns, reads, prepare: headings.prepare, run }, words, options);
}

export function addClassify(program: Command): void {
  withBatchOptions(program.command("classify"))
    .description("turn a subject in plain words into a classmark, a Dewey number and headings")
    .argument("[text...]", "one phrase or title, or a file of them (default: standard input)")
    .addOption(targetsOption("the systems to write (default: all)"))
    .addOption(alternativesOption())
    .action(classify);
}
