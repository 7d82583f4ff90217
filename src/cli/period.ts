import type { Command } from "commander";
import { LRUCache } from "lru-cache";
import type { Alternative } from "../bliss/alternatives.ts";
import { writeEdtf } from "../subject/edtf-text.ts";
import type { Period } from "../subject/period.ts";
import { SYSTEMS, type System } from "../subject/reading.ts";
import { spanLabel } from "../subject/span.ts";
import { type BatchOptions, type Result, runJob, withBatchOptions } from "./batch.ts";
import { alternativesOption, engine, systemOption, targetsOption } from "./options.ts";
import type { Cell } from "./output.ts";

interface Options extends BatchOptions {
  system?: System;
  to?: System[];
  alternatives: Alternative[];
}

const MATCHES_SHOWN = 4;

async function period(words: string[], options: Options): Promise<void> {
  const classwalk = await engine();
  const { to = SYSTEMS, alternatives } = options;
  const columns = [
    "start",
    "end",
    "approximate",
    "edtf",
    ...to.flatMap((system) => [system.toLowerCase(), `${system.toLowerCase()}_relation`]),
  ];
  // A catalogue repeats a few thousand spans many times.
  const known = new LRUCache<string, Cell[]>({ max: 20_000 });
  const cellsOf = (found: Period): Cell[] => {
    const { span } = found;
    const key = JSON.stringify(found);
    const cells = known.get(key) ?? [
      ...(span ? [span.start, span.end, span.approximate, writeEdtf(span)] : [null, null, null, null]),
      ...to
        .map((system) => classwalk.bestPeriodMatch(found, system, alternatives))
        .flatMap((match) => [match?.target.text ?? null, match?.relation ?? null]),
    ];
    known.set(key, cells);
    return cells;
  };
  const describe = (found: Period): string => {
    const matches = to.flatMap((system) =>
      classwalk.periodMatches(found, system, alternatives).slice(0, MATCHES_SHOWN),
    );
    const width = Math.max(0, ...matches.map(({ target }) => target.text.length));
    const lines = matches.map(({ target, relation }) =>
      `${target.system.padEnd(6)} ${relation.padEnd(8)} ${target.text.padEnd(width)}  ${target.span ? spanLabel(target.span) : ""}`.trimEnd(),
    );
    return [
      found.span ? `${spanLabel(found.span)} (EDTF ${writeEdtf(found.span)})` : "An age with no fixed dates",
      ...lines,
    ].join("\n");
  };
  const empty = columns.map(() => null);
  const run = (text: string): Result => {
    const { period: found, problems } = classwalk.period(text, options);
    return {
      cells: found ? cellsOf(found) : empty,
      problems,
      describe: () => (found ? describe(found) : ""),
    };
  };
  await runJob({ columns, reads: ["period"], run }, words, options);
}

export function addPeriod(program: Command): void {
  withBatchOptions(program.command("period"))
    .description(
      "find the years in a period, heading, classmark or number, and each system's notation for them",
    )
    .argument("[text...]", "one text, or a file of them (default: standard input)")
    .addOption(systemOption())
    .addOption(targetsOption("the systems to match (default: all)"))
    .addOption(alternativesOption())
    .action(period);
}
