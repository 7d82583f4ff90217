import { hash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Schedule } from "../subject/concept.ts";
import type { Place } from "../subject/gazetteer.ts";
import type { SourceFile } from "./lines.ts";
import { readPlaces } from "./places-file.ts";
import { readSchedule } from "./schedule.ts";
import { readTopics } from "./topics-file.ts";

/** All that the engine works on. */
export interface Schedules {
  schedules: Schedule[];
  places: Place[];
}

const SHIPPED_FOLDER = fileURLToPath(new URL("../../schedules", import.meta.url));

export function readShipped(folder: string = SHIPPED_FOLDER): Schedules {
  const read = (name: string): SourceFile => ({ name, text: readFileSync(join(folder, name), "utf8") });
  const ids = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const filesOf = (id: string): SourceFile[] =>
    readdirSync(join(folder, id))
      .filter((name) => name.endsWith(".txt"))
      .sort()
      .map((name) => read(`${id}/${name}`));
  const topics = readTopics(read("topics.txt"), ids);
  const withTopics = (schedule: Schedule): Schedule => ({
    ...schedule,
    instructions: [...schedule.instructions, ...(topics.get(schedule.scheme.id) ?? [])],
  });
  return {
    schedules: ids.map((id) => withTopics(readSchedule(id, filesOf(id)))),
    places: readPlaces(read("places.txt")),
  };
}

const digests = new WeakMap<Schedules, string>();

/** Taken from what the files mean, so that a new comment loads nothing and a new parser does. */
export function digestOf(shipped: Schedules): string {
  const digest = digests.get(shipped) ?? hash("sha256", JSON.stringify(shipped), "base64url").slice(0, 22);
  digests.set(shipped, digest);
  return digest;
}
