import { pagesOf } from "../../src/core/learned.ts";
import { sourceOf } from "../../src/formats/files/source.ts";
import { TemporaryBytes } from "../../src/formats/files/temporary-bytes.ts";
import { learn } from "../../src/service/learn/learn.ts";
import { engine } from "./engine.ts";
import { fileOf, recordOf } from "./marc.ts";

let works = 0;

/** Records of different works, each with these fields. */
export const worksWith = (count, ...lines) =>
  Array.from({ length: count }, () => recordOf(`001 r${++works}`, `245 00 $a Work ${works}`, ...lines));

export const classed = (count, number, heading, ...lines) =>
  worksWith(count, `082 04 $a ${number} $2 23`, `650 #0 $a ${heading}`, ...lines);

/** What `learn` makes of some records or of a file, and an engine that has learned it. */
export async function taught(given, local = {}) {
  const bytes = Array.isArray(given) ? fileOf("utf8", given) : Buffer.from(given);
  const [stored, misclassed, warnings] = [new TemporaryBytes(), [], []];
  const learning = await learn(engine, sourceOf("catalogue", bytes), stored, {
    local,
    alternatives: [],
    warn: (message) => warnings.push(message),
    progress() {},
    report: async (some) => void misclassed.push(...some),
  });
  const lines = [];
  for await (const piece of stored.read()) lines.push(piece);
  const groups = Buffer.concat(lines).toString().split("\n").filter(Boolean).map(JSON.parse);
  const pages = pagesOf(groups.map(({ key, pairs }) => [key, JSON.stringify(pairs)]));
  return { ...learning, groups, misclassed, warnings, engine: engine.withLearned([{ name: "own", pages }]) };
}
