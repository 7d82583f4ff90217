// Builds the read index in the background, and brings it up to date from the change log.
// Whenever it lacks the revision that a request sees, the database answers instead.
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Concept } from "../../../core/concept.ts";
import type { Steps } from "../../../core/steps.ts";
import type { Store } from "../../store.ts";
import type { Stamp } from "../change-log.ts";
import type { CountedScheme, Reader } from "../reader.ts";
import { IndexFolder } from "./index-folder.ts";
import { ReadIndex } from "./read-index.ts";
import { type Changes, SchemeIndex } from "./scheme-index.ts";
import type { Segment } from "./segment.ts";
import { SegmentBuilder, segmentOf } from "./segment-builder.ts";
import { SegmentWriter } from "./segment-file.ts";

/** Counts of concepts. */
export interface IndexSizes {
  /** A scheme of so many has a file. A smaller one is built in memory at each start. */
  filed: number;
  /** After more changes than this, a scheme is built again. */
  changes: number;
  /** A database with more has no index, since the keys would take too much memory. */
  most: number;
}

export interface IndexOptions {
  folder: string | null;
  /** Is told why there is no index, or why it is being built again. */
  warn: (fault: unknown) => void;
  sizes?: IndexSizes;
}

const SIZES: IndexSizes = { filed: 20_000, changes: 2000, most: 1_500_000 };
const SLICE_MS = 4;
const [FIRST_RETRY_MS, LAST_RETRY_MS] = [2000, 600_000];

interface Held {
  index: SchemeIndex;
  stamp: Stamp;
}

/** What the latest revision has. A scheme whose changes are null must be built. */
interface News {
  stamp: Stamp;
  schemes: [CountedScheme, Changes | null][];
}

export class IndexKeeper {
  private ready: { revision: number; index: ReadIndex } | null = null;
  private readonly held = new Map<string, Held>();
  /** The schemes whose files have been looked for. */
  private readonly sought = new Set<string>();
  private readonly folder: IndexFolder;
  private readonly sizes: IndexSizes;
  private working: Promise<void> = Promise.resolve();
  private queued = false;
  private retry: NodeJS.Timeout | undefined;
  private retryMs = FIRST_RETRY_MS;
  private readonly stop = new AbortController();

  constructor(
    private readonly store: Pick<Store, "read" | "consistently">,
    private readonly options: IndexOptions,
  ) {
    this.folder = new IndexFolder(options.folder);
    this.sizes = options.sizes ?? SIZES;
  }

  /** Undefined if the index cannot answer for this revision. */
  read<T>(revision: number, use: (index: ReadIndex) => T): T | undefined {
    if (this.ready?.revision !== revision) return undefined;
    try {
      return use(this.ready.index);
    } catch (fault) {
      // Someone has written to a file, or its disk has failed.
      for (const scheme of [...this.held.keys()]) this.drop(scheme);
      this.tryLater(fault);
      return undefined;
    }
  }

  /** Takes up the latest revision. It never fails, and the caller need not wait. */
  update(): Promise<void> {
    if (this.queued || this.retry) return this.working;
    this.queued = true;
    this.working = this.working.then(async () => {
      this.queued = false;
      await this.catchUp().catch((fault: unknown) => this.tryLater(fault));
    });
    return this.working;
  }

  async close(): Promise<void> {
    this.stop.abort();
    clearTimeout(this.retry);
    await this.working;
    for (const scheme of [...this.held.keys()]) this.drop(scheme);
  }

  private tryLater(fault: unknown): void {
    if (this.stop.signal.aborted || this.retry) return;
    this.options.warn(fault);
    this.retry = setTimeout(() => {
      this.retry = undefined;
      void this.update();
    }, this.retryMs).unref();
    this.retryMs = Math.min(this.retryMs * 4, LAST_RETRY_MS);
  }

  private drop(scheme: string): void {
    this.ready = null;
    this.held.get(scheme)?.index.base.records.close();
    this.held.delete(scheme);
  }

  private async catchUp(): Promise<void> {
    this.stop.signal.throwIfAborted();
    const { stamp, schemes } = await this.store.consistently((reader) => this.news(reader));
    const isTooLarge = schemes.reduce((sum, [{ conceptCount }]) => sum + conceptCount, 0) > this.sizes.most;
    const kept = isTooLarge ? [] : schemes.flatMap(([{ id }, changes]) => (changes ? id : []));
    for (const id of [...this.held.keys()]) if (!kept.includes(id)) this.drop(id);
    if (isTooLarge) return;
    let fromFile = false;
    for (const [scheme, changes] of schemes) {
      const known = this.held.get(scheme.id);
      if (known && changes)
        Object.assign(known, { index: await this.inTurns(known.index.after(changes)), stamp });
      else if (await this.load(scheme)) fromFile = true;
      else this.held.set(scheme.id, { index: new SchemeIndex(await this.build(scheme, stamp)), stamp });
    }
    // A file may be of an earlier revision, or of another database.
    if (fromFile) return this.catchUp();
    // A fault in a read has dropped some meanwhile.
    if (this.held.size < schemes.length) return;
    this.ready = {
      revision: stamp.revision,
      index: new ReadIndex([...this.held.values()].map(({ index }) => index)),
    };
    this.retryMs = FIRST_RETRY_MS;
  }

  private async news(reader: Reader): Promise<News> {
    const stamp = await reader.log.latest();
    const schemes: News["schemes"] = [];
    for (const scheme of await reader.schemes()) {
      const known = this.held.get(scheme.id);
      const room = this.sizes.changes - (known?.index.changes.size ?? 0);
      schemes.push([scheme, known ? await reader.log.conceptsSince(known.stamp, scheme.id, room) : null]);
    }
    return { stamp, schemes };
  }

  private async load({ id, conceptCount }: CountedScheme): Promise<boolean> {
    if (conceptCount < this.sizes.filed || this.sought.has(id)) return false;
    this.sought.add(id);
    const found = await this.folder.open(id);
    if (found) this.held.set(id, { index: new SchemeIndex(found.segment), stamp: found.stamp });
    return found !== null;
  }

  private async build({ id, conceptCount }: CountedScheme, stamp: Stamp): Promise<Segment> {
    if (conceptCount < this.sizes.filed) {
      const concepts: Concept[] = [];
      for await (const page of this.pages(id, stamp)) concepts.push(...page);
      return this.inTurns(segmentOf(id, concepts));
    }
    const draft = await this.folder.draft(id, conceptCount);
    try {
      const [builder, writer] = [new SegmentBuilder(conceptCount), new SegmentWriter(draft.file)];
      for await (const page of this.pages(id, stamp))
        await writer.append(Buffer.from(page.map((concept) => builder.add(concept)).join("")));
      const segment = await writer.finish(id, stamp, await this.inTurns(builder.finish()));
      await draft.keep();
      return segment;
    } catch (fault) {
      await draft.discard();
      throw fault;
    }
  }

  private async *pages(scheme: string, stamp: Stamp): AsyncGenerator<Concept[]> {
    const { read } = this.store;
    for await (const page of read.scan(scheme, stamp.revision)) {
      yield page;
      await this.pause();
    }
    if (!(await read.log.has(stamp)))
      throw new Error("A backup was restored while the read index was being built.");
  }

  private async inTurns<T>(steps: Steps<T>): Promise<T> {
    for (;;) {
      for (const end = performance.now() + SLICE_MS; performance.now() < end; ) {
        const step = steps.next();
        if (step.done) return step.value;
      }
      await this.pause();
    }
  }

  private async pause(): Promise<void> {
    await nextTurn();
    this.stop.signal.throwIfAborted();
  }
}
