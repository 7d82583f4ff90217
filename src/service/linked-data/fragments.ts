import { DataFactory, type Quad, type Term } from "n3";
import { isAbout, schemeQuads } from "../../formats/rdf/concept-quads.ts";
import { namedNode, statementQuads } from "../../formats/rdf/graph.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { ConceptKey } from "../../store/read/reader.ts";
import type { ConceptFilter } from "../../store/read/triple-index.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { Task } from "../task.ts";
import { conceptNamed, filtersFor, filtersForScheme } from "./concept-filters.ts";
import { quadsOf } from "./linked-data.ts";

/** Terms are as N3's `termToId` writes them, and null is a variable. */
export interface Pattern {
  subject: string | null;
  predicate: string | null;
  object: string | null;
}

/** Where a page starts: among the resources, or among the concepts, after this one. */
export type Cursor = [phase: "resources" | "concepts", scheme: string, key: string];

export interface Fragment {
  quads: Quad[];
  next: Cursor | null;
  /** Exact when there is one page, and otherwise an estimate. */
  count: number;
}

const BATCH = 200;
const FULL_PAGE = 100;
// A page may end early, so that a rare pattern cannot hold a request for long.
const MOST_BATCHES = 25;

/** A fragment has no blank nodes, since a client must be able to ask about what it is given. */
function skolemized(quads: Quad[], uris: Uris): Quad[] {
  const named = <T extends Term>(term: T): T =>
    term.termType === "BlankNode" ? (namedNode(`${uris.base}/.well-known/genid/${term.value}`) as T) : term;
  return quads.map(({ subject, predicate, object }) =>
    DataFactory.quad(named(subject), predicate, named(object)),
  );
}

export async function fragmentOf(
  snapshot: Snapshot,
  given: Pattern,
  cursor: Cursor | null,
  uris: Uris,
): Promise<Fragment> {
  const blank = (id: string | null): string | null =>
    id?.replace(`${uris.base}/.well-known/genid/`, () => "_:") ?? null;
  const [subject, { predicate }, object] = [blank(given.subject), given, blank(given.object)];
  const matches = isAbout(subject, predicate, object);
  const { triples } = snapshot.store;
  const text = object ?? predicate ?? "";
  const schemes = snapshot.schemes.filter(({ verbatim }) => verbatim).map(({ id }) => id);
  const quads = cursor
    ? []
    : snapshot.schemes
        .flatMap((scheme) => schemeQuads(scheme, snapshot.instructions(scheme.id), uris))
        .filter(matches);
  const filters: ConceptFilter[] = subject
    ? await filtersForScheme(snapshot, subject, predicate, object, uris)
    : [...(await filtersFor(snapshot, predicate, object, uris)), { kind: "verbatim", schemes, text }];
  let next: Cursor | null = cursor ?? [schemes.length > 0 ? "resources" : "concepts", "", ""];
  let scanned = 0;
  const task = new Task();
  for (
    let batch = 0;
    next && batch < MOST_BATCHES && (quads.length < FULL_PAGE || filters.length === 0);
    batch++
  ) {
    if (batch > 0) await task.nextSlice();
    const phase: Cursor[0] = next[0];
    const after: ConceptKey = { scheme: next[1], key: next[2] };
    if (phase === "resources") {
      const found = await triples.resources(
        snapshot.revision,
        { subject: subject ?? undefined, text },
        after,
        BATCH,
      );
      quads.push(...found.flatMap((each) => statementQuads(each.subject, each.statements)).filter(matches));
      const last = found[BATCH - 1];
      next = last ? [phase, last.scheme, last.subject] : ["concepts", "", ""];
    } else {
      const found =
        subject && filters.length === 0
          ? [await conceptNamed(snapshot, subject, uris)].filter((each) => each !== null)
          : await triples.candidates(filters, after, BATCH);
      for (const each of await quadsOf(snapshot, found, uris)) if (matches(each)) quads.push(each);
      scanned += found.length;
      const last = found[BATCH - 1];
      next = last ? [phase, last.scheme, last.key] : null;
    }
  }
  const estimate = async (): Promise<number> =>
    Math.round((await triples.count(filters)) * (scanned > 0 ? Math.max(quads.length, 1) / scanned : 1));
  const count =
    (next || cursor) && filters.length > 0 ? Math.max(quads.length + 1, await estimate()) : quads.length;
  return { quads: skolemized(quads, uris), next, count };
}
