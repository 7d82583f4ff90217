import { crc32 } from "node:zlib";
import { LRUCache } from "lru-cache";

const MOST_BYTES = 48 * 1024 * 1024;
const LARGEST_ENTRY = 256 * 1024;
const OVERHEAD = 200;
const REMEMBERED = 2 ** 18;
const DAY_MS = 86_400_000;

export interface KeptReply {
  type: string;
  body: string;
}

/** Whole replies by their requests. An answer depends only on the data's revision and on today's date, so a change of either empties it. */
export class ReplyCache {
  private readonly replies = new LRUCache<string, KeptReply>({
    maxSize: MOST_BYTES,
    maxEntrySize: LARGEST_ENTRY,
    sizeCalculation: ({ body }, request) => OVERHEAD + request.length + 2 * body.length,
  });
  /** The checksums of recent requests. */
  private readonly seen = new Uint32Array(REMEMBERED);
  private state = { revision: 0, day: 0 };

  get(revision: number, request: string): KeptReply | undefined {
    const day = Math.floor(Date.now() / DAY_MS);
    if (revision !== this.state.revision || day !== this.state.day) {
      this.replies.clear();
      this.state = { revision, day };
    }
    return request.length < LARGEST_ENTRY ? this.replies.get(request) : undefined;
  }

  /** A reply that was worked out while a write came in is not kept. */
  set(revision: number, request: string, reply: KeptReply): void {
    if (revision === this.state.revision && request.length < LARGEST_ENTRY && this.isRepeated(request))
      this.replies.set(request, reply);
  }

  /** Most requests never come again. Keeping their replies would only fill memory, and push out those that do. */
  private isRepeated(request: string): boolean {
    const checksum = crc32(request);
    const slot = checksum % REMEMBERED;
    const repeated = this.seen[slot] === checksum;
    this.seen[slot] = checksum;
    return repeated;
  }
}
