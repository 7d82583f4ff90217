// A concept as the read index keeps it. Parsing records is the largest part of a search's work, so the parts
// that every concept has go in a list without their names, and the rest is kept once if many have the same.
import { type Concept, type Label, newConcept } from "../../../core/concept.ts";
import { type ConceptRecord, recordOf } from "../../record.ts";
import { TextList, type Texts } from "./packed.ts";

const KINDS = ["PREFERRED", "ALTERNATIVE", "HIDDEN"] as const;
const MOST_SHARED = 1000;

type Packed = [
  key: string,
  uri: string | null,
  sortKey: string,
  broader: string[],
  /** Or its place among those that are shared. */
  rest: ConceptRecord | number,
  ...labels: [kind: number, language: string, text: string][],
];

export class RecordPacker {
  readonly shared = new TextList();
  private readonly places = new Map<string, number>();
  private previous = "";

  /** It ends in a comma, so that a run of records is the inside of a list. */
  pack(concept: Concept): string {
    const { key, uri, sortKey, broader, labels } = concept;
    const rest = recordOf({ ...concept, key: "", uri: null, sortKey: "", broader: [], labels: [] });
    const packed: Packed = [
      key,
      uri,
      sortKey,
      broader,
      this.placeOf(JSON.stringify(rest)) ?? rest,
      ...labels.map(({ kind, language, text }): Packed[5] => [KINDS.indexOf(kind), language, text]),
    ];
    return `${JSON.stringify(packed)},`;
  }

  /** A text is shared once it has come twice running. */
  private placeOf(rest: string): number | undefined {
    if (rest === this.previous && !this.places.has(rest) && this.places.size < MOST_SHARED) {
      this.places.set(rest, this.places.size);
      this.shared.push(rest);
    }
    this.previous = rest;
    return this.places.get(rest);
  }
}

export class RecordUnpacker {
  private readonly shared: Concept[];

  constructor(shared: Texts) {
    this.shared = Array.from({ length: shared.length }, (_, place) =>
      newConcept(JSON.parse(shared.at(place)) as ConceptRecord),
    );
  }

  one(record: string): Concept {
    return this.conceptOf(JSON.parse(record.slice(0, -1)) as Packed);
  }

  all(records: string): Concept[] {
    return (JSON.parse(`[${records.slice(0, -1)}]`) as Packed[]).map((packed) => this.conceptOf(packed));
  }

  private conceptOf([key, uri, sortKey, broader, rest, ...labels]: Packed): Concept {
    const concept = newConcept(typeof rest === "number" ? (this.shared[rest] as Concept) : rest);
    concept.key = key;
    concept.uri = uri;
    concept.sortKey = sortKey;
    concept.broader = broader;
    concept.labels = labels.map(
      ([kind, language, text]): Label => ({ kind: KINDS[kind] as Label["kind"], language, text }),
    );
    return concept;
  }
}
