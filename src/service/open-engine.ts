import { Engine } from "../crosswalk/engine.ts";
import { digestOf, readShipped } from "../schedule/shipped.ts";
import { DataFolder } from "../store/data-folder.ts";
import type { Settings } from "./settings.ts";

/** The engine that a server with these settings would use, without opening the embedded database if it can. */
export async function openEngine(settings: Settings): Promise<Engine> {
  const shipped = readShipped();
  if (!settings.databaseUrl) {
    const folder = new DataFolder(settings.dataFolder);
    const schedules = folder.hasDatabase() ? folder.readSnapshot(digestOf(shipped)) : shipped;
    if (schedules) return new Engine(schedules);
  }
  const { Catalogue } = await import("./catalogue.ts");
  const catalogue = await Catalogue.open(settings, shipped);
  await catalogue.close();
  return catalogue.edition.engine;
}
