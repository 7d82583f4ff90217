import { UserError } from "../../core/problem.ts";
import { digestOf, type Schedules } from "../../formats/schedule/shipped.ts";
import { DataFolder } from "../../store/connection/data-folder.ts";
import type { FolderLock, Waiting } from "../../store/connection/lock/folder-lock.ts";
import { NoData } from "../../store/connection/no-data.ts";
import { StorageFault } from "../../store/connection/storage-fault.ts";
import { Store } from "../../store/store.ts";
import { describeDatabase, type Whereabouts } from "./location.ts";
import { withSavedMappings } from "./shipped-mappings.ts";

export interface OpenOptions extends Waiting {
  /** What to do where there is no database. A temporary one holds the shipped schedules, in memory. */
  ifAbsent?: "create" | "refuse" | "temporary";
  /** How much of an embedded database to keep in memory. */
  bufferMegabytes?: number;
}

export interface OpenStore {
  store: Store;
  folder: DataFolder | null;
  lock: FolderLock | null;
  loaded: boolean;
  /** Why it is open only for reading. */
  refusal: StorageFault | null;
  close: () => Promise<void>;
}

async function start(
  location: string | DataFolder,
  shipped: Schedules,
  mustExist: boolean,
  replicaUrl?: string | null,
): Promise<OpenStore> {
  const store = await Store.open(location, replicaUrl, mustExist);
  try {
    const loaded = (await store.loadShipped(shipped, withSavedMappings)) !== null;
    const folder = typeof location === "string" ? null : location;
    return { store, folder, lock: null, loaded, refusal: null, close: () => store.close() };
  } catch (fault) {
    await store.close();
    throw fault;
  }
}

/** A full or read-only disk still lets the database be read. */
async function startEmbedded(
  folder: DataFolder,
  shipped: Schedules,
  mustExist: boolean,
  waiting: Waiting,
): Promise<OpenStore> {
  if (mustExist && !folder.hasDatabase()) throw new NoData();
  folder.startsWith = digestOf(shipped);
  let lock = null as FolderLock | null;
  let opened: OpenStore;
  try {
    try {
      lock = await folder.lock(waiting);
      opened = await start(folder, shipped, mustExist);
    } catch (fault) {
      if (!(fault instanceof StorageFault)) throw fault;
      if (!folder.hasDatabase())
        throw new UserError(
          `Cannot use the data folder ${folder.path}. ${fault.reason}. Set CLASSWALK_DATA_DIR to one that you can write.`,
        );
      folder.writesTo = "memory";
      opened = { ...(await start(folder, shipped, mustExist)), refusal: fault };
      await opened.store.connection.refuseWrites?.(fault);
    }
  } catch (fault) {
    lock?.release();
    throw fault;
  }
  return { ...opened, lock, close: () => opened.close().finally(() => lock?.release()) };
}

/** Locks, connects, migrates, and brings the shipped schedules up to date. */
export async function openStore(
  settings: Whereabouts,
  shipped: Schedules,
  options: OpenOptions,
): Promise<OpenStore> {
  const { ifAbsent = "create", tell, bufferMegabytes = null } = options;
  const mustExist = ifAbsent !== "create";
  try {
    return await (settings.databaseUrl
      ? start(settings.databaseUrl, shipped, mustExist, settings.replicaUrl)
      : startEmbedded(
          Object.assign(new DataFolder(settings.dataFolder), { bufferMegabytes }),
          shipped,
          mustExist,
          options,
        ));
  } catch (fault) {
    if (!(fault instanceof NoData)) throw fault;
    const absence = `There is no Classwalk database in ${describeDatabase(settings)}`;
    if (ifAbsent === "refuse")
      throw new UserError(`${absence}. Set CLASSWALK_DATA_DIR or DATABASE_URL as the server has it.`);
    tell?.(`${absence}, so only the shipped schedules are used.`);
    return start(DataFolder.temporary(), shipped, false);
  }
}
