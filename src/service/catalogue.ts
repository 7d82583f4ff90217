import { withMappings } from "../crosswalk/mappings.ts";
import { digestOf, readShipped, type Schedules } from "../schedule/shipped.ts";
import { DataFolder } from "../store/data-folder.ts";
import { Store } from "../store/store.ts";
import { Edition } from "./edition.ts";
import type { Settings } from "./settings.ts";

// Other servers on the same Postgres see a write within this time and one reload.
const POLL_MS = 250;

/** The open database and its current edition. */
export class Catalogue {
  private current!: Edition;
  private timer: NodeJS.Timeout | undefined;
  private refreshing: Promise<void> = Promise.resolve();
  private closed = false;

  private constructor(
    readonly store: Store,
    private readonly folder: DataFolder | null,
    private readonly shippedDigest: string,
    /** Whether this start had to load the shipped schedules. */
    readonly loaded: boolean,
  ) {}

  /** Opens, migrates, and brings the shipped schedules up to date. */
  static async open(
    settings: Pick<Settings, "databaseUrl" | "dataFolder">,
    shipped: Schedules = readShipped(),
  ): Promise<Catalogue> {
    const location = settings.databaseUrl ?? new DataFolder(settings.dataFolder);
    const store = await Store.open(location);
    try {
      const loaded = (await store.loadShipped(shipped, withMappings)) !== null;
      const catalogue = new Catalogue(
        store,
        typeof location === "string" ? null : location,
        digestOf(shipped),
        loaded,
      );
      await catalogue.refresh();
      return catalogue;
    } catch (fault) {
      await store.close();
      throw fault;
    }
  }

  get edition(): Edition {
    return this.current;
  }

  /** Takes up any write since the last edition. */
  refresh(): Promise<void> {
    const reload = (): Promise<void> => this.reload();
    this.refreshing = this.refreshing.then(reload, reload);
    return this.refreshing;
  }

  /** Follows writes made by other processes. An embedded database has none. */
  watch(): void {
    if (this.folder || this.closed) return;
    const again = (): void => this.watch();
    // While the database is away, the last edition goes on answering what it can.
    this.timer = setTimeout(() => this.refresh().then(again, again), POLL_MS).unref();
  }

  async close(): Promise<void> {
    this.closed = true;
    clearTimeout(this.timer);
    await this.refreshing.catch(() => {});
    await this.store.close();
  }

  private async reload(): Promise<void> {
    if (this.current?.revision === (await this.store.read.revision())) return;
    const [revision, schemes, schedules] = await this.store.consistently(
      async (reader) => [await reader.revision(), await reader.schemes(), await reader.schedules()] as const,
    );
    this.current = new Edition(revision, schemes, schedules, this.store);
    this.folder?.writeSnapshot({ ...schedules, shippedDigest: this.shippedDigest });
  }
}
