// Some concepts of one scheme, packed for lookup and search. It never changes. A concept's number is its
// place in the order of the keys.
import type { Concept } from "../../../core/concept.ts";
import type { SoughtWord } from "../../../core/text/index-keys.ts";
import type { Match, Probe } from "../ranking.ts";
import { Texts } from "./packed.ts";
import { RecordUnpacker } from "./packed-record.ts";
import { type PostingArrays, Postings } from "./postings.ts";

export const FIELDS = ["NOTATION", "PREFERRED_LABEL", "ALTERNATIVE_LABEL", "HIDDEN_LABEL"] as const;
/** The parent under which the top concepts are listed. No key has this character. */
export const TOP = "\0";

/** The labels or the notations, in the order of their concepts and then of the record. */
export interface TextArrays {
  keyBytes: Uint8Array;
  keyBounds: Uint32Array;
  owners: Uint32Array;
  /** Places in FIELDS. */
  fields: Uint8Array;
  /** The texts' numbers in the order of their search keys. */
  alphabetical: Uint32Array;
}

export interface SegmentArrays {
  concept: {
    keyBytes: Uint8Array;
    keyBounds: Uint32Array;
    recordBounds: Uint32Array;
    /** The parts of records that many concepts have. */
    sharedBytes: Uint8Array;
    sharedBounds: Uint32Array;
    withdrawn: Uint8Array;
    /** The numbers in filing order. */
    filed: Uint32Array;
    uriHashes: Uint32Array;
    /** A hash table of the concepts that have a URI. A slot holds a number plus one. */
    uriSlots: Uint32Array;
  };
  notation: TextArrays;
  label: TextArrays & { shortest: Uint32Array };
  /** Places in `label.shortest`. */
  words: PostingArrays;
  /** Places in `concept.filed`. */
  children: PostingArrays;
}

/** The concepts' packed records, end to end, in memory or in a file. */
export interface Records {
  read: (from: number, to: number) => string;
  close: () => void;
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export class SegmentMatch implements Match {
  readonly scheme: string;
  readonly key: string;
  readonly withdrawn: boolean;
  readonly field: Match["field"];
  readonly searchKey: string;
  private readonly owner: number;
  private record: Concept | undefined;

  constructor(
    private readonly segment: Segment,
    private readonly table: "label" | "notation",
    private readonly number: number,
  ) {
    const { owners, fields } = segment.arrays[table];
    this.owner = owners[number] as number;
    this.scheme = segment.scheme;
    this.key = segment.keys.at(this.owner);
    this.withdrawn = segment.arrays.concept.withdrawn[this.owner] === 1;
    this.field = FIELDS[fields[number] as number] as Match["field"];
    this.searchKey = segment.searchKeys[table].at(number);
  }

  get concept(): Concept {
    this.record ??= this.segment.concept(this.owner);
    return this.record;
  }

  get text(): string {
    const { owners } = this.segment.arrays[this.table];
    let position = 0;
    while (position < this.number && owners[this.number - position - 1] === this.owner) position++;
    const { labels, notations } = this.concept;
    return (this.table === "label" ? labels[position]?.text : notations[position]) as string;
  }
}

/** The reads take the numbers of the concepts to pass over, which have changed since it was made. */
export class Segment {
  readonly keys: Texts;
  readonly searchKeys: Record<"label" | "notation", Texts>;
  private readonly unpacker: RecordUnpacker;
  private readonly words: Postings;
  private readonly childLists: Postings;
  /** For each label, how many of a probe's words it has. */
  private readonly tally: Buffer;

  constructor(
    readonly scheme: string,
    readonly arrays: SegmentArrays,
    readonly records: Records,
  ) {
    const textsOf = (name: "concept" | "label" | "notation"): Texts =>
      new Texts(arrays[name].keyBytes, arrays[name].keyBounds);
    this.keys = textsOf("concept");
    this.searchKeys = { label: textsOf("label"), notation: textsOf("notation") };
    this.unpacker = new RecordUnpacker(new Texts(arrays.concept.sharedBytes, arrays.concept.sharedBounds));
    this.words = new Postings(arrays.words);
    this.childLists = new Postings(arrays.children);
    this.tally = Buffer.alloc(arrays.label.owners.length);
  }

  numberOf(key: string): number | null {
    const [from, to] = this.keys.range(key, true);
    return from < to ? from : null;
  }

  concept(number: number): Concept {
    return this.unpacker.one(this.recordsOf(number, number + 1));
  }

  /** A run of concepts. They are read at once, since a read of a file costs more than a record's parsing. */
  concepts(from: number, to: number): Concept[] {
    return this.unpacker.all(this.recordsOf(from, to));
  }

  /** Of several with the URI, the one with the first key. */
  conceptAt(uri: string, stale: ReadonlySet<number>): Concept | null {
    const { uriHashes, uriSlots } = this.arrays.concept;
    const hash = hashOf(uri);
    for (let slot = hash % uriSlots.length; uriSlots[slot] !== 0; slot = (slot + 1) % uriSlots.length) {
      const number = (uriSlots[slot] as number) - 1;
      const concept = uriHashes[number] === hash && !stale.has(number) ? this.concept(number) : null;
      if (concept?.uri === uri) return concept;
    }
    return null;
  }

  /** The numbers of the first children, in filing order. */
  children(parent: string | null, limit: number, stale: ReadonlySet<number>): number[] {
    const numbers: number[] = [];
    for (const place of this.childLists.of(parent ?? TOP, true)) {
      if (numbers.length === limit) break;
      const number = this.arrays.concept.filed[place] as number;
      if (!stale.has(number)) numbers.push(number);
    }
    return numbers;
  }

  matches(probe: Probe, limit: number, stale: ReadonlySet<number>): SegmentMatch[] {
    if (!("words" in probe)) return this.starting(probe.table, probe.start, false, limit, stale);
    const { shortest, owners } = this.arrays.label;
    const matches: SegmentMatch[] = [];
    for (const place of this.placesWith(probe.words)) {
      const number = shortest[place] as number;
      if (stale.has(owners[number] as number)) continue;
      if (matches.push(new SegmentMatch(this, "label", number)) === limit) break;
    }
    return matches;
  }

  starting(
    table: "label" | "notation",
    start: string,
    whole: boolean,
    limit: number,
    stale: ReadonlySet<number>,
  ): SegmentMatch[] {
    const { alphabetical, owners } = this.arrays[table];
    const [from, to] = this.searchKeys[table].range(start, whole, alphabetical);
    const matches: SegmentMatch[] = [];
    for (let place = from; place < to && matches.length < limit; place++) {
      const number = alphabetical[place] as number;
      if (!stale.has(owners[number] as number)) matches.push(new SegmentMatch(this, table, number));
    }
    return matches;
  }

  private recordsOf(from: number, to: number): string {
    const { recordBounds } = this.arrays.concept;
    return this.records.read(recordBounds[from] as number, recordBounds[to] as number);
  }

  private *placesWith(words: readonly SoughtWord[]): Generator<number> {
    // The rarest first, so that a search with no hits ends early.
    const lists = words
      .map(({ text, whole }) => this.words.of(text, whole))
      .sort((a, b) => a.length - b.length);
    if (!lists[0]?.length) return;
    const tally = this.tally.fill(0);
    if (!lists.every((places, had) => raise(tally, places, had))) return;
    for (let at = tally.indexOf(lists.length); at >= 0; at = tally.indexOf(lists.length, at + 1)) yield at;
  }
}

/** Counts one more word for the labels that had all those before it, and says whether there were any. */
function raise(tally: Uint8Array, places: Uint32Array, had: number): boolean {
  let any = false;
  for (let at = 0; at < places.length; at++) {
    const place = places[at] as number;
    if (tally[place] !== had) continue;
    tally[place] = had + 1;
    any = true;
  }
  return any;
}
