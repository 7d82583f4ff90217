// Stores what a command has counted. The counting is done first and apart, so that it never holds up a server.

import type { Example, LearnedEvidence, PairGroup } from "../../core/learned.ts";
import { UserError } from "../../core/problem.ts";
import type { Source } from "../../formats/files/source.ts";
import { readLines, readText } from "../../formats/files/text.ts";
import { type LearnedFile, writeLearned } from "../../store/write/learned.ts";
import type { Database } from "../data/database.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { revise } from "./revise.ts";

export type { LearnedFile };

const MOST_EXAMPLES = 5;

async function* groupsIn(source: Source): AsyncGenerator<PairGroup[]> {
  const warn = (message: string): never => {
    throw new UserError(message);
  };
  for await (const lines of readLines(readText(source, { encoding: "utf-8", warn })))
    yield lines.filter(Boolean).map((line) => JSON.parse(line) as PairGroup);
}

/** `groups` has one as JSON on each line. */
export async function storeLearned(
  database: Database,
  layer: LearnedFile,
  groups: Source,
  signal?: AbortSignal,
): Promise<{ revision: number | null; replaced: boolean }> {
  let replaced = false;
  const { revision } = await revise(
    database,
    "IMPORTED",
    `Learn from ${layer.file}`,
    async (writer) => {
      replaced = await writeLearned(writer, layer, groupsIn(groups));
    },
    { signal },
  );
  return { revision, replaced };
}

/** A few of the records behind an answer. */
export async function examplesOf({ store }: Snapshot, { key, pairs }: LearnedEvidence): Promise<Example[]> {
  const groups = pairs.length > 0 ? await store.read.learnedGroups(key) : [];
  return groups
    .flatMap((group) =>
      group.pairs.flatMap(({ from, to }, at) =>
        pairs.some((pair) => pair.from === from && pair.to === to) ? (group.examples[at] ?? []) : [],
      ),
    )
    .slice(0, MOST_EXAMPLES);
}
