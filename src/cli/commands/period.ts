import type { Command } from "commander";
import type { Match, System } from "../../core/reading.ts";
import { writeEdtf } from "../../core/time/dates/edtf-text.ts";
import { spanLabel } from "../../core/time/span.ts";
import { lookUpPeriod, type PeriodLookup } from "../../service/period-lookup.ts";
import { PeriodTable } from "../../service/tables/period-table.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { type BatchOptions, type Result, runJob, withBatchOptions } from "../batch.ts";
import { alternativesOption, engine, systemOption, targetsOption } from "../options.ts";

interface Options extends BatchOptions {
  system?: System;
  place?: string;
  to?: System[];
  alternatives: Alternative[];
}

const MATCHES_SHOWN = 4;

function describe(lookup: PeriodLookup, to: readonly System[]): string {
  const { span, named, place } = lookup;
  const local = to.flatMap(lookup.assignLocal);
  const assign = lookup.assign(to);
  const shown = [...local, ...assign].map(({ target }) => target.text);
  const others = to.flatMap((system) =>
    lookup
      .matches([system])
      .filter(({ target }) => !shown.includes(target.text))
      .slice(0, MATCHES_SHOWN),
  );
  const width = Math.max(0, ...[...local, ...assign, ...others].map(({ target }) => target.text.length));
  const section = (title: string, matches: readonly Match[]): string[] => {
    const lines = matches.map(({ target, relation }) =>
      `  ${target.system.padEnd(6)} ${relation.padEnd(8)} ${target.text.padEnd(width)}  ${target.span ? spanLabel(target.span) : ""}`.trimEnd(),
    );
    return lines.length > 0 ? [title, ...lines] : [];
  };
  const years = span ? `${spanLabel(span)} (EDTF ${writeEdtf(span)})` : "A period with no fixed dates";
  return [
    named ? `${named.name}: ${years}` : years,
    ...section(`Assign, for the history of ${place}`, local),
    ...section(local.length > 0 ? "Assign, for any other subject" : "Assign", assign),
    ...section("Other matches", others),
  ].join("\n");
}

async function period(words: string[], options: Options): Promise<void> {
  const classwalk = await engine();
  const { to = classwalk.ids } = options;
  const table = new PeriodTable(to);
  const { columns, laterColumns } = table;
  const run = (text: string): Result => {
    const lookup = lookUpPeriod(classwalk, text, options);
    const { problems } = lookup;
    return { ...table.rowOf(lookup), problems, describe: () => (lookup.period ? describe(lookup, to) : "") };
  };
  await runJob({ columns, laterColumns, reads: ["period", "text", "label"], run }, words, options);
}

export function addPeriod(program: Command): void {
  withBatchOptions(program.command("period"))
    .description(
      "find the years in a period, name, heading, classmark or number, and what to assign in each system",
    )
    .argument("[text...]", "one text, or a file of them (default: standard input)")
    .addOption(systemOption())
    .option("-p, --place <place>", "where the period is meant")
    .addOption(targetsOption("the systems to match (default: all)"))
    .addOption(alternativesOption())
    .action(period);
}
