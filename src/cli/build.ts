import { type Command, InvalidArgumentError } from "commander";
import type { Alternative } from "../bliss/alternatives.ts";
import { type BlissInput, LOCALITY_KINDS, type Locality, type Named } from "../bliss/input.ts";
import { hasError } from "../subject/problem.ts";
import { alternativesOption, engine, oneOf } from "./options.ts";
import { printable, warnOf, write } from "./output.ts";
import { staircase } from "./staircase.ts";

interface Options extends Omit<BlissInput, "classes" | "revives"> {
  revivesPlace?: string;
  revivesPeriod?: string;
  revivesStyle?: string;
  alternatives: Alternative[];
  explain?: boolean;
}

function named(text: string): Named {
  const [name = "", code] = text.split(/=(?=[^=]*$)/);
  return { name, code };
}

function locality(text: string): Locality {
  const [kind = "", name] = text.split(/:(.*)/);
  if (!name) throw new InvalidArgumentError("Write KIND:NAME, such as city:London.");
  return { kind: oneOf(LOCALITY_KINDS)(kind), ...named(name) };
}

async function build(classes: string[], options: Options): Promise<void> {
  const {
    revivesPlace: place,
    revivesPeriod: period,
    revivesStyle: style,
    alternatives,
    explain,
    ...facets
  } = options;
  const revives = place || period || style ? { place, period, style } : null;
  const analysis = (await engine()).buildBliss({ ...facets, classes, revives }, alternatives);
  const text = explain
    ? staircase(analysis, true)
    : analysis.readings.map((reading) => reading.text).join("\n");
  if (text) await write(`${printable(text)}\n`);
  warnOf(analysis.problems);
  if (hasError(analysis.problems)) process.exitCode = 1;
}

export function addBuild(program: Command): void {
  program
    .command("build")
    .description("build a Bliss classmark")
    .argument("<classes...>", "classmarks or labels, in any order")
    .option("--place <place>", "a name or an adjective")
    .option("--period <period>", "any text that `period` reads")
    .option("--locality <kind:name[=code]>", "such as city:London", locality)
    .option("--style <style>", "a movement or style")
    .option("--revives-place <place>", "the place of a style that is revived")
    .option("--revives-period <period>", "its period")
    .option("--revives-style <style>", "its name")
    .option("--person <name[=code]>", "an artist or composer", named)
    .option("--work <title[=code]>", "a single work by the artist", named)
    .addOption(alternativesOption())
    .option("--explain", "show the components and their rules")
    .action(build);
}
