import { type Command, Option } from "commander";
import { type Advice, advise } from "../../cataloguing/advice/advise.ts";
import type { AdvisedField, Item } from "../../cataloguing/advice/item.ts";
import { hasError, UserError } from "../../core/problem.ts";
import type { Write } from "../../formats/files/destination.ts";
import { openSource } from "../../formats/files/source.ts";
import { readText } from "../../formats/files/text.ts";
import { withOutputs } from "../destinations.ts";
import { engine } from "../options.ts";
import { printable, warn, warnOf } from "../output.ts";

const CHOICES = ["kind", "level", "reproductions", "predominant", "type", "roles"];

/** As with the options of other commands, a choice may be in any case, with spaces or hyphens. */
function inCapitals(name: string, value: unknown): unknown {
  if (!CHOICES.includes(name)) return value;
  if (Array.isArray(value)) return value.map((each) => inCapitals(name, each));
  return typeof value === "string" ? value.trim().toUpperCase().replace(/[ -]/g, "_") : value;
}

function describe({ fields, questions, alternatives }: Advice): string {
  const lines = (advised: AdvisedField[]): string[] =>
    advised.map(({ text, reason, optional }) => `${text}\n    ${optional ? "Optional. " : ""}${reason}`);
  return [
    ...lines(fields),
    ...questions.map(({ input, text }) => `\n${text} Say so in \`${input}\`.`),
    ...alternatives.flatMap((each) => [
      `\nIf ${each.when}:${each.fields.length > 0 ? "" : " no further field."}`,
      ...lines(each.fields),
    ]),
  ].join("\n");
}

async function run(path: string, format: "text" | "json", write: Write): Promise<void> {
  const source = openSource(path);
  let text = "";
  for await (const piece of readText(source, { warn })) text += piece;
  let json: unknown;
  try {
    json = JSON.parse(text, inCapitals);
  } catch (fault) {
    throw new UserError(`${source.name} is not JSON (${(fault as Error).message}).`);
  }
  const { inputOf } = await import("../../graphql/type-defs.ts");
  const advice = advise(await engine(), inputOf<Item>("ItemInput", json, source.name));
  if (hasError(advice.problems)) process.exitCode = 1;
  await write(`${format === "json" ? JSON.stringify(advice, null, 2) : printable(describe(advice))}\n`);
  warnOf(advice.problems);
}

export function addAdvise(program: Command): void {
  program
    .command("advise")
    .description("the MARC fields to make for an art book or a catalogue, each with its reason")
    .argument("<file>", "a description in JSON, as the schema's ItemInput (- is standard input)")
    .addOption(new Option("--format <format>", "the output").choices(["text", "json"]).default("text"))
    .action((path: string, { format }: { format: "text" | "json" }) =>
      withOutputs(path, {}, ({ output }) => run(path, format, output)),
    );
}
