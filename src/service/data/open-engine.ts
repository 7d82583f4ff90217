import { Engine } from "../../crosswalk/engine.ts";
import { digestOf, readShippedForEngine, type Schedules } from "../../formats/schedule/shipped.ts";
import { DataFolder } from "../../store/connection/data-folder.ts";
import { FolderLocked } from "../../store/connection/lock/folder-lock.ts";
import type { Settings } from "../settings.ts";

/** The engine that a server with these settings would use, without opening the embedded database if it can. */
export async function openEngine(settings: Settings, warn: (message: string) => void): Promise<Engine> {
  const shipped = readShippedForEngine();
  const folder = new DataFolder(settings.dataFolder);
  const cached = (): Schedules | null => {
    if (settings.databaseUrl) return null;
    return folder.hasDatabase() ? folder.readScheduleCache(digestOf(shipped)) : shipped;
  };
  const schedules = cached();
  if (schedules) return new Engine(schedules);
  const { runJob } = await import("../jobs/run-job.ts");
  try {
    // The cache is missing while another command commits, and is back before that command has ended.
    const io = { write: async () => {}, warn, progress() {}, giveUp: () => cached() !== null };
    return new Engine(await runJob(settings, "schedules", {}, io));
  } catch (fault) {
    const written = fault instanceof FolderLocked ? cached() : null;
    if (!written) throw fault;
    return new Engine(written);
  }
}
