import { DataFactory, type Quad, type Term } from "n3";
import { isAbout, schemeQuads } from "../rdf/concept-quads.ts";
import { namedNode, statementQuads } from "../rdf/graph.ts";
import { dct, LABELS, MAPPINGS, NOTES, owl, PREFIXES, rdf, skos } from "../rdf/namespaces.ts";
import type { Uris } from "../rdf/uris.ts";
import type { ConceptKey } from "../store/reader.ts";
import type { Clue } from "../store/triple-index.ts";
import { type Concept, isCollection, linkTo } from "../subject/concept.ts";
import type { Edition } from "./edition.ts";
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

const isAmong = (names: Record<string, string>, iri: string | null): boolean =>
  Object.values(names).some((name) => skos(name).value === iri);
const has = (part: Extract<Clue, { kind: "has" }>["part"]): Clue => ({ kind: "has", part });

function cluesOfPredicate(predicate: string | null): Clue[] {
  if (
    predicate === null ||
    isAmong(LABELS, predicate) ||
    [rdf("type"), skos("inScheme")].some(({ value }) => value === predicate)
  )
    return [has("anything")];
  if ([skos("notation"), skos("topConceptOf")].some(({ value }) => value === predicate))
    return [has("notation")];
  if (isAmong(NOTES, predicate)) return [has("note")];
  if (isAmong(MAPPINGS, predicate)) return [has("mapping")];
  if (predicate === skos("broader").value) return [has("broader")];
  if ([owl("deprecated"), dct("isReplacedBy")].some(({ value }) => value === predicate))
    return [has("deprecation")];
  return predicate === dct("temporal").value || predicate.startsWith(PREFIXES.time)
    ? [has("span")]
    : [has("provenance"), has("span")];
}

async function conceptNamed(edition: Edition, iri: string, uris: Uris): Promise<Concept | null> {
  const local = uris.parse(iri.replace(/#.*/, ""));
  return (local && (await edition.concept(local.scheme, local.key))) ?? edition.conceptAt(iri);
}

async function cluesOfObject(
  edition: Edition,
  predicate: string | null,
  object: string,
  uris: Uris,
): Promise<Clue[]> {
  if (object.startsWith('"')) {
    const value = object.slice(1, object.lastIndexOf('"'));
    const named: Clue[] = [
      { kind: "label", value },
      { kind: "notation", value },
    ];
    if (predicate === null)
      return [...named, has("note"), has("provenance"), has("span"), has("deprecation")];
    return isAmong(LABELS, predicate) || predicate === skos("notation").value
      ? named
      : cluesOfPredicate(predicate);
  }
  if (object === skos("Concept").value) return [has("anything")];
  const scheme = edition.schemes.find((each) => uris.scheme(each) === object);
  if (scheme) return [{ kind: "scheme", value: scheme.id }];
  const concept = await conceptNamed(edition, object, uris);
  const headings = new Set(concept ? [concept] : []);
  for (const each of headings)
    for (const member of edition.members(each)) if (isCollection(member)) headings.add(member);
  const below: Clue = {
    kind: "parent",
    scheme: concept?.scheme ?? "",
    keys: [...headings].map(({ key }) => key),
  };
  const mapped = [...new Set([object, concept ? linkTo(concept) : object])].map(
    (value): Clue => ({ kind: "mapping", value }),
  );
  if (predicate === skos("broader").value) return [below];
  if (isAmong(MAPPINGS, predicate)) return mapped;
  const others = [has("provenance"), has("span"), has("deprecation")];
  return predicate === null
    ? [below, ...mapped, ...others]
    : predicate === rdf("type").value
      ? others
      : cluesOfPredicate(predicate);
}

/** A fragment has no blank nodes, since a client must be able to ask about what it is given. */
function skolemized(quads: Quad[], uris: Uris): Quad[] {
  const named = <T extends Term>(term: T): T =>
    term.termType === "BlankNode" ? (namedNode(`${uris.base}/.well-known/genid/${term.value}`) as T) : term;
  return quads.map(({ subject, predicate, object }) =>
    DataFactory.quad(named(subject), predicate, named(object)),
  );
}

export async function fragmentOf(
  edition: Edition,
  given: Pattern,
  cursor: Cursor | null,
  uris: Uris,
): Promise<Fragment> {
  const blank = (id: string | null): string | null =>
    id?.replace(`${uris.base}/.well-known/genid/`, () => "_:") ?? null;
  const [subject, { predicate }, object] = [blank(given.subject), given, blank(given.object)];
  const matches = isAbout(subject, predicate, object);
  const { triples } = edition.store;
  const text = object ?? predicate ?? "";
  const schemes = edition.schemes.filter(({ verbatim }) => verbatim).map(({ id }) => id);
  const quads = cursor
    ? []
    : edition.schemes
        .flatMap((scheme) => schemeQuads(scheme, edition.instructions(scheme.id), uris))
        .filter(matches);
  const clues: Clue[] = subject
    ? []
    : [
        ...(object ? await cluesOfObject(edition, predicate, object, uris) : cluesOfPredicate(predicate)),
        { kind: "verbatim", schemes, text },
      ];
  let next: Cursor | null = cursor ?? [schemes.length > 0 ? "resources" : "concepts", "", ""];
  let scanned = 0;
  for (let batch = 0; next && batch < MOST_BATCHES && (quads.length < FULL_PAGE || subject); batch++) {
    const phase: Cursor[0] = next[0];
    const after: ConceptKey = { scheme: next[1], key: next[2] };
    if (phase === "resources") {
      const found = await triples.resources(
        edition.revision,
        { subject: subject ?? undefined, text },
        after,
        BATCH,
      );
      quads.push(...found.flatMap((each) => statementQuads(each.subject, each.statements)).filter(matches));
      const last = found[BATCH - 1];
      next = last ? [phase, last.scheme, last.subject] : ["concepts", "", ""];
    } else {
      const found = subject
        ? [await conceptNamed(edition, subject, uris)].filter((each) => each !== null)
        : await triples.candidates(clues, after, BATCH);
      for (const each of await quadsOf(edition, found, uris)) if (matches(each)) quads.push(each);
      scanned += found.length;
      const last = found[BATCH - 1];
      next = last ? [phase, last.scheme, last.key] : null;
    }
  }
  const estimate = async (): Promise<number> =>
    Math.round((await triples.count(clues)) * (scanned > 0 ? Math.max(quads.length, 1) / scanned : 1));
  const count =
    (next || cursor) && clues.length > 0 ? Math.max(quads.length + 1, await estimate()) : quads.length;
  return { quads: skolemized(quads, uris), next, count };
}
