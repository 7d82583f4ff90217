import type { Concept } from "../../../core/concept.ts";
import type { Steps } from "../../../core/steps.ts";
import { filingKey, indexKey, indexWords } from "../../../core/text/index-keys.ts";
import { isSecondary, type Match } from "../ranking.ts";
import { compareAsBytes, NumberList, STRIDE, sortedNumbers, TextList } from "./packed.ts";
import { RecordPacker } from "./packed-record.ts";
import { PostingsBuilder } from "./postings.ts";
import { FIELDS, hashOf, Segment, type SegmentArrays, type TextArrays, TOP } from "./segment.ts";

const USUAL_LABELS = 2;
const SECONDARY = FIELDS.map((field) => Number(isSecondary(field)));

class TextsBuilder {
  readonly keys: TextList;
  private readonly owners: NumberList;
  private readonly fields: NumberList;

  constructor(room: number) {
    this.keys = new TextList(room);
    this.owners = new NumberList(room);
    this.fields = new NumberList(room);
  }

  add(owner: number, text: string, field: Match["field"]): void {
    this.keys.push(indexKey(text));
    this.owners.push(owner);
    this.fields.push(FIELDS.indexOf(field));
  }

  *finish(): Steps<TextArrays> {
    const [keys, fields] = [this.keys.all, new Uint8Array(this.fields.all)];
    const secondary = (number: number): number => SECONDARY[fields[number] as number] as number;
    return {
      keyBytes: this.keys.bytes,
      keyBounds: this.keys.bounds.all,
      owners: this.owners.all,
      fields,
      alphabetical: yield* sortedNumbers(
        keys.length,
        (a, b) => keys.compare(a, b) || secondary(a) - secondary(b),
      ),
    };
  }
}

/** Takes concepts in the order of their keys. The caller keeps their records. */
export class SegmentBuilder {
  private readonly keys: TextList;
  private readonly filingKeys: TextList;
  private readonly recordBounds: NumberList;
  private recordsSize = 0;
  private readonly packer = new RecordPacker();
  private readonly withdrawn: NumberList;
  private readonly uriHashes: NumberList;
  private readonly withUri: NumberList;
  private readonly notations: TextsBuilder;
  private readonly labels: TextsBuilder;
  private readonly words: PostingsBuilder;
  private readonly children: PostingsBuilder;

  /** `count` is about how many there will be. */
  constructor(count: number) {
    this.keys = new TextList(count);
    this.filingKeys = new TextList(count);
    this.recordBounds = new NumberList(count);
    this.withdrawn = new NumberList(count);
    this.uriHashes = new NumberList(count);
    this.withUri = new NumberList(count);
    this.notations = new TextsBuilder(0);
    this.labels = new TextsBuilder(count * USUAL_LABELS);
    this.words = new PostingsBuilder(count * USUAL_LABELS);
    this.children = new PostingsBuilder(count);
    this.recordBounds.push(0);
  }

  /** Returns its record. */
  add(concept: Concept): string {
    const { key, uri, broader, deprecated } = concept;
    const number = this.withdrawn.length;
    const record = this.packer.pack(concept);
    this.recordsSize += Buffer.byteLength(record);
    if (this.recordsSize >= 2 ** 32) throw new RangeError("The records of one scheme take over 4 GB.");
    this.recordBounds.push(this.recordsSize);
    this.keys.push(key);
    this.filingKeys.push(filingKey(concept));
    this.withdrawn.push(Number(deprecated));
    this.uriHashes.push(hashOf(uri ?? ""));
    if (uri !== null) this.withUri.push(number);
    this.children.add(broader.length > 0 || deprecated ? broader : [TOP]);
    for (const text of concept.notations) this.notations.add(number, text, "NOTATION");
    for (const { text, kind } of concept.labels) {
      this.labels.add(number, text, `${kind}_LABEL`);
      this.words.add(indexWords(text));
    }
    return record;
  }

  *finish(): Steps<SegmentArrays> {
    const [filingKeys, labelKeys] = [this.filingKeys.all, this.labels.keys.all];
    const filed = yield* sortedNumbers(filingKeys.length, (a, b) => filingKeys.compare(a, b));
    const label = yield* this.labels.finish();
    const sizes = label.alphabetical.map((number) => labelKeys.sizeOf(number));
    const bySize = yield* sortedNumbers(sizes.length, (a, b) => (sizes[a] as number) - (sizes[b] as number));
    const shortest = bySize.map((place) => label.alphabetical[place] as number);
    return {
      concept: {
        keyBytes: this.keys.bytes,
        keyBounds: this.keys.bounds.all,
        recordBounds: this.recordBounds.all,
        sharedBytes: this.packer.shared.bytes,
        sharedBounds: this.packer.shared.bounds.all,
        withdrawn: new Uint8Array(this.withdrawn.all),
        filed,
        uriHashes: this.uriHashes.all,
        uriSlots: yield* this.uriSlots(),
      },
      notation: yield* this.notations.finish(),
      label: { ...label, shortest },
      words: yield* this.words.finish(shortest),
      children: yield* this.children.finish(filed),
    };
  }

  private *uriSlots(): Steps<Uint32Array> {
    const [slots, hashes] = [new Uint32Array(this.withUri.length * 2 + 1), this.uriHashes.all];
    for (const number of this.withUri.all) {
      let slot = (hashes[number] as number) % slots.length;
      while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
      slots[slot] = number + 1;
      if (number % STRIDE === 0) yield;
    }
    return slots;
  }
}

/** A segment that has its records in memory. */
export function* segmentOf(scheme: string, concepts: readonly Concept[]): Steps<Segment> {
  const [builder, records] = [new SegmentBuilder(concepts.length), new TextList()];
  for (const concept of concepts.toSorted((a, b) => compareAsBytes(a.key, b.key))) {
    records.push(builder.add(concept));
    yield;
  }
  const bytes = Buffer.from(records.bytes);
  return new Segment(scheme, yield* builder.finish(), {
    read: (from, to) => bytes.toString("utf8", from, to),
    close(): void {},
  });
}
