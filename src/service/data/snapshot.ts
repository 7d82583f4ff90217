import { LRUCache } from "lru-cache";
import { groupBy } from "../../core/collections.ts";
import { type AddInstruction, type Concept, type ConceptRef, prefLabel } from "../../core/concept.ts";
import { searchKey } from "../../core/text/fold.ts";
import { Engine } from "../../crosswalk/engine.ts";
import type { Schedules } from "../../formats/schedule/shipped.ts";
import type { PastChange } from "../../store/read/change-log.ts";
import type { ChildrenRequest, Family, FamilyRequest, Relatives } from "../../store/read/hierarchy.ts";
import type { ReadIndex } from "../../store/read/index/read-index.ts";
import {
  type ConceptKey,
  type CountedScheme,
  type PeriodRequest,
  type Reader,
  SCAN_PAGE,
} from "../../store/read/reader.ts";
import type { SearchHit, SearchRequest } from "../../store/read/search.ts";
import type { Store } from "../../store/store.ts";
import { type HeadingStatus, stemsOf } from "../../systems/lcsh/check/status.ts";
import type { Heading } from "../../systems/lcsh/read/heading.ts";
import { headingKey } from "../../systems/lcsh/vocabulary.ts";
import { batched } from "./batching.ts";
import { HeldConcepts } from "./held-concepts.ts";

export type { Change, PastChange } from "../../store/read/change-log.ts";
export type { CountedScheme, Relatives, SearchHit };
export type Maybe<T> = T | Promise<T>;
/** Undefined while the read index lacks the snapshot's revision. */
type FromIndex = <T>(use: (index: ReadIndex) => T) => T | undefined;

// Counted in concepts, which take about a kilobyte each.
const CACHE_SIZE = 30_000;
const LONGEST_KEY = 2000;
const LONGEST_HISTORY = 100;
// With fewer headings than this, only a part of LCSH is loaded.
const WHOLE_LCSH = 300_000;

function idOf({ scheme, key }: ConceptKey): string {
  return `${scheme}/${key}`;
}

function pageIdOf({ scheme, parent, offset, limit }: ChildrenRequest): string {
  return `children ${offset} ${limit} ${scheme}/${parent ?? ""}`;
}

function keyOfHeading(concept: Concept): string {
  return headingKey(prefLabel(concept).normalize("NFC"));
}

/** Postgres cannot hold a null character, or index very long text, so no concept has one. */
function isStorable(text: string): boolean {
  return text.length <= LONGEST_KEY && !text.includes("\0") && text.isWellFormed();
}

/**
 * The data at one revision. The schedules are compiled into memory, and a server finds other concepts in its
 * read index. Everything else is read in batches through a bounded cache, which is dropped with the snapshot
 * when a write raises the revision.
 */
export class Snapshot {
  private readonly held: ReadonlyMap<string, HeldConcepts>;
  private readonly cache = new LRUCache<string, readonly (Concept | SearchHit)[]>({
    maxSize: CACHE_SIZE,
    sizeCalculation: (found) => found.length + 1,
  });
  private readonly byIdentity: (request: FamilyRequest) => Promise<Family | null>;
  private readonly byHeading: (text: string) => Promise<Concept[]>;
  private readonly byHistory: (concept: ConceptKey) => Promise<PastChange[]>;
  private readonly byParent: (request: ChildrenRequest) => Promise<Concept[]>;

  constructor(
    readonly revision: number,
    readonly schemes: readonly CountedScheme[],
    readonly schedules: Schedules,
    readonly store: Pick<Store, "read" | "log" | "triples">,
    readonly engine: Engine = new Engine(schedules),
    private readonly fromIndex: FromIndex = () => undefined,
  ) {
    this.held = new Map(
      schedules.schedules.map(({ scheme, concepts }) => [scheme.id, HeldConcepts.of(concepts)]),
    );
    this.byIdentity = batched((requests) => store.read.families(requests));
    this.byHeading = batched(async (texts) => {
      const found = groupBy(await store.read.conceptsLabelled("lcsh", texts), keyOfHeading);
      return texts.map((text) => found.get(headingKey(text)) ?? []);
    });
    this.byHistory = batched((concepts) => store.log.of(concepts, LONGEST_HISTORY));
    this.byParent = batched((requests) => store.read.children(requests));
  }

  /** The same snapshot, read inside a write. The embedded database has one connection, which the write holds. */
  through(read: Reader): Snapshot {
    return new Snapshot(
      this.revision,
      this.schemes,
      this.schedules,
      { read, log: this.store.log, triples: this.store.triples },
      this.engine,
    );
  }

  get isIndexed(): boolean {
    return this.fromIndex(() => true) ?? false;
  }

  heldConcept(scheme: string, key: string): Concept | undefined {
    return this.held.get(scheme)?.concept(key);
  }

  /** The built classmarks and numbers that the library has recorded as in use. */
  inUse(scheme: string): Concept[] {
    const { concepts = [] } =
      this.schedules.schedules.find((schedule) => schedule.scheme.id === scheme) ?? {};
    return concepts.filter(({ tags }) => tags.includes("synthesized"));
  }

  history(concept: ConceptKey): Promise<PastChange[]> {
    return this.byHistory(concept);
  }

  scheme(id: string): CountedScheme | undefined {
    return this.schemes.find((scheme) => scheme.id === id);
  }

  instructions(scheme: string): readonly AddInstruction[] {
    return this.schedules.schedules.find((schedule) => schedule.scheme.id === scheme)?.instructions ?? [];
  }

  /** A concept that is listed, or else one that the schedules can synthesize. */
  concept(scheme: string, key: string, relatives?: Relatives): Maybe<Concept | null> {
    const id = idOf({ scheme, key });
    const known = this.heldConcept(scheme, key) ?? this.engine.synthesize(scheme, key)?.concept;
    if (known || !isStorable(id)) return known ?? null;
    const indexed = this.fromIndex((index) => index.concept(scheme, key));
    if (indexed !== undefined) return indexed;
    return first(this.cached(`key ${id}`, () => this.withRelatives({ scheme, key, ...relatives })));
  }

  /** By the URI that its publisher gave it. */
  conceptAt(uri: string, relatives?: Relatives): Maybe<Concept | null> {
    const indexed = isStorable(uri) ? this.fromIndex((index) => index.conceptAt(uri)) : null;
    if (indexed !== undefined) return indexed;
    return first(this.cached(`uri ${uri}`, () => this.withRelatives({ uri, ...relatives })));
  }

  /** By a notation as a person types it. In a scheme without notations, by its heading. */
  conceptByNotation(scheme: string, notation: string): Maybe<Concept | null> {
    const definition = this.engine.ofScheme(scheme);
    if (definition?.kind !== "notation") return this.conceptNamed(scheme, notation);
    const system = this.engine.system(definition.id);
    const key = system.keyOf ? system.keyOf(notation) : notation;
    return key === null ? null : this.conceptAsRead(scheme, key, notation);
  }

  parents({ scheme, broader }: Concept): Maybe<Concept[]> {
    const found = broader.map((key) => this.concept(scheme, key));
    const present = (concepts: (Concept | null)[]): Concept[] =>
      concepts.filter((concept) => concept !== null);
    return found.some((each) => each instanceof Promise)
      ? Promise.all(found).then(present)
      : present(found as (Concept | null)[]);
  }

  /** The classes under a facet heading. Headings and their members are all held in memory. */
  members(collection: ConceptKey): readonly Concept[] {
    return this.held.get(collection.scheme)?.children(collection.key) ?? [];
  }

  /** In filing order. A null parent gives the top concepts. */
  children(request: ChildrenRequest): Maybe<readonly Concept[]> {
    return (
      this.fromIndex((index) => index.children(request)) ??
      this.cached(pageIdOf(request), () => this.byParent(request))
    );
  }

  search(request: SearchRequest): Maybe<readonly SearchHit[]> {
    const { text, scheme, prefixOnly = false, wholeOnly = false, offset, limit } = request;
    return (
      this.fromIndex((index) => index.search(request)) ??
      this.cached(`search ${prefixOnly} ${wholeOnly} ${offset} ${limit} ${scheme ?? ""}/${text}`, () =>
        this.store.read.search(request),
      )
    );
  }

  during(request: PeriodRequest): Maybe<readonly Concept[]> {
    return this.cached(`during ${JSON.stringify(request)}`, () => this.store.read.conceptsDuring(request));
  }

  /** In filing order. */
  async neighbours(
    scheme: string,
    sortKey: string,
    before: boolean,
    limit: number,
  ): Promise<readonly Concept[]> {
    if (!isStorable(sortKey)) return [];
    const found = await this.cached(`shelf ${before} ${limit} ${scheme}/${sortKey}`, () =>
      this.store.read.neighbours(scheme, sortKey, before, limit),
    );
    return before ? found.toReversed() : found;
  }

  /** The record of an LCSH heading, among those that the engine holds or any that a library has loaded. */
  heading(text: string): Maybe<Concept | null> {
    const { vocabulary } = this.engine.lcsh;
    const known = vocabulary.established(text);
    if (known || !isStorable(text) || (this.scheme("lcsh")?.conceptCount ?? 0) <= vocabulary.concepts.length)
      return known;
    const indexed = this.fromIndex((index) => index.conceptsLabelled("lcsh", text));
    return first(
      indexed?.filter((concept) => keyOfHeading(concept) === headingKey(text)) ??
        this.cached(`heading ${text}`, () => this.byHeading(text)),
    );
  }

  async status(heading: Heading): Promise<HeadingStatus> {
    const stems = stemsOf(heading);
    const records = await Promise.all(stems.map((stem) => this.heading(stem)));
    const complete = (this.scheme("lcsh")?.conceptCount ?? 0) >= WHOLE_LCSH;
    return this.engine.lcsh.status(heading, { has: (text) => !!records[stems.indexOf(text)], complete });
  }

  /** Every listed concept of a scheme as it stood at this revision, a page at a time. */
  async *scan(scheme: string, onlyMapped = false): AsyncGenerator<Concept[]> {
    let after = "";
    while (!onlyMapped) {
      const page = this.fromIndex((index) => index.conceptsAfter(scheme, after, SCAN_PAGE));
      // A write moves the index to another revision, and the database then gives the rest.
      if (page === undefined) break;
      const last = page.at(-1);
      if (!last) return;
      after = last.key;
      yield page;
    }
    yield* this.store.read.scan(scheme, this.revision, onlyMapped, after);
  }

  /** What names each of these listed concepts. It reads past the cache, so that a dump does not empty it. */
  refs(scheme: string, keys: readonly string[]): Maybe<ConceptRef[]> {
    return (
      this.fromIndex((index) => keys.flatMap((key) => index.concept(scheme, key) ?? [])) ??
      this.store.read.refs(keys.map((key) => ({ scheme, key })))
    );
  }

  /** The concept with this key. Failing that, the one that the notation is read as, if all of it can be read. */
  private conceptAsRead(scheme: string, key: string, notation: string): Maybe<Concept | null> {
    const known = this.heldConcept(scheme, key) ?? this.engine.synthesize(scheme, key)?.concept;
    if (known) return known;
    const { readings, problems } = this.engine.analyze(notation, {
      system: this.engine.ofScheme(scheme)?.id,
    });
    const ref = problems.some(({ code }) => code === "UNREAD_CHARACTERS") ? null : readings[0]?.ref;
    return ref ? this.concept(scheme, ref.key) : this.conceptNamed(scheme, notation);
  }

  private conceptNamed(scheme: string, text: string): Maybe<Concept | null> {
    if (!isStorable(text) || searchKey(text) === "") return null;
    const find = async (): Promise<Concept[]> => {
      // Folding makes 1.1 and 11 alike, so the notation must match but for case and spacing.
      const plain = (name: string): string => name.normalize("NFC").replace(/\s/g, "").toLowerCase();
      const names = ({ notations, labels }: Concept): string[] =>
        notations.length > 0
          ? notations
          : labels.filter(({ kind }) => kind === "PREFERRED").map((label) => label.text);
      const found = await this.store.read.conceptsNamed(scheme, text);
      const exact = found.find((concept) => names(concept).includes(text));
      return (
        exact ? [exact] : found.filter((concept) => names(concept).map(plain).includes(plain(text)))
      ).slice(0, 1);
    };
    return first(this.cached(`named ${scheme}/${text}`, find));
  }

  private async withRelatives(request: FamilyRequest): Promise<Concept[]> {
    const family = await this.byIdentity(request);
    if (!family) return [];
    const { concept, parents, children } = family;
    for (const parent of parents) this.cache.set(`key ${idOf(parent)}`, [parent]);
    if (request.children)
      this.cache.set(
        pageIdOf({ scheme: concept.scheme, parent: concept.key, offset: 0, limit: request.children }),
        children,
      );
    return [concept];
  }

  private cached<T extends Concept | SearchHit>(id: string, load: () => Promise<T[]>): Maybe<readonly T[]> {
    const known = this.cache.get(id) as T[] | undefined;
    if (known) return known;
    return load().then((found) => {
      this.cache.set(id, found);
      return found;
    });
  }
}

/** Goes on at once when a value is at hand: a promise for each field would cost more than the lookup. */
export function andThen<T, U>(value: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}

function first(found: Maybe<readonly Concept[]>): Maybe<Concept | null> {
  return andThen(found, (concepts) => concepts[0] ?? null);
}
