// Reads SKOS in two passes. The first sorts the statements by subject on disk,
// and the second makes a concept of each subject.
import { type Literal, type Term, termFromId, termToId } from "n3";
import {
  type Concept,
  type Scheme,
  type Statement,
  successorsOf,
  type Verbatim,
} from "../../../core/concept.ts";
import { conceptQuads, NO_LINKS } from "../../rdf/concept-quads.ts";
import { dct, PREFIXES, rdf, rdfs, skos } from "../../rdf/namespaces.ts";
import { Uris } from "../../rdf/uris.ts";
import { TextMap, TextSet } from "../compact.ts";
import { FilingSurvey } from "../filing.ts";
import { Integrity } from "../integrity.ts";
import { asHeading } from "../lcsh/headings.ts";
import type { Load, Target } from "../load.ts";
import { Spool } from "../spool.ts";
import { collectionOf, collectionsIn } from "./collections.ts";
import { conceptOf, type Said, statementsOf, type Vocabulary, XL } from "./concept.ts";
import { Keys } from "./keys.ts";
import { type Parsed, safeIri } from "./rdf-parsers.ts";

const DRAFT_SKOS = "http://www.w3.org/2008/05/skos#";
const TITLES = [
  dct("title").value,
  "http://purl.org/dc/elements/1.1/title",
  skos("prefLabel").value,
  rdfs("label").value,
];
const DESCRIPTIONS = [
  dct("description").value,
  "http://purl.org/dc/elements/1.1/description",
  rdfs("comment").value,
];
// A file may give only one direction of these links.
const INVERSES = new Map([
  [skos("narrower").value, skos("broader").value],
  [skos("related").value, skos("related").value],
  [dct("replaces").value, dct("isReplacedBy").value],
]);
const LONGEST_IRI = 2000;
const BATCH = 2000;

/** The first pass: every statement goes to the spool, and only what links them stays in memory. */
class Survey {
  readonly spool = new Spool<Said>();
  readonly keys = new Keys();
  readonly schemes = new Set<string>();
  readonly texts = new TextMap();
  readonly order = new FilingSurvey();
  private readonly blanks = new TextSet();
  private draft = false;

  constructor(private readonly target: Target) {}

  take([quad, line]: Parsed): void {
    const [subject, predicate, object] = [
      this.idOf(quad.subject, line),
      this.idOf(quad.predicate, line),
      this.idOf(quad.object, line),
    ];
    this.spool.add(subject, [predicate, object, line]);
    if (predicate === rdf("type").value && !subject.startsWith("_:")) {
      if (object === skos("Concept").value) this.keys.add(subject);
      if (object === skos("ConceptScheme").value) this.schemes.add(subject);
    }
    const inverse = INVERSES.get(predicate);
    if (inverse && !object.startsWith('"')) this.spool.add(object, [inverse, subject, line, true]);
    if (predicate === skos("notation").value) this.order.addNotation(subject, quad.object.value);
    if (predicate === skos("broader").value) this.order.addParent(subject, object);
    if (predicate === skos("narrower").value) this.order.addParent(object, subject);
    if ((predicate === `${XL}literalForm` || predicate === rdf("value").value) && object.startsWith('"'))
      this.texts.set(subject, object);
  }

  private idOf(term: Term, line: number | null): string {
    const { findings, id } = this.target;
    // Blank nodes are numbered in their order, so that the same file gives the same records.
    if (term.termType === "BlankNode")
      return `_:${id.replaceAll("-", "_")}_${this.blanks.add(term.value) - 1}`;
    if (term.termType !== "NamedNode" && term.termType !== "Literal")
      throw findings.fatal(line, "Only plain triples can be imported.");
    const text = term.termType === "Literal" ? termToId(term) : safeIri(term.value);
    if (text.includes("\0") || !text.isWellFormed())
      throw findings.fatal(
        line,
        "A text holds a null character or half of a surrogate pair, which cannot be stored.",
      );
    if (term.termType === "Literal") return text;
    if (text !== term.value)
      findings.warn("bad IRI", line, `<${term.value}> has characters that an IRI cannot. They are escaped.`);
    if (!text.startsWith(DRAFT_SKOS)) return text;
    if (!this.draft)
      findings.warn(
        "old namespace",
        line,
        `${DRAFT_SKOS} is a draft of SKOS. It is read as ${PREFIXES.skos}.`,
      );
    this.draft = true;
    return PREFIXES.skos + text.slice(DRAFT_SKOS.length);
  }
}

function verbatimOf(concept: Concept, stated: Statement[], uriOf: (key: string) => string): Verbatim {
  const links = {
    ...NO_LINKS,
    broader: concept.broader.map(uriOf),
    successors: successorsOf(concept).map(uriOf),
  };
  const bare = { ...concept, verbatim: { added: [], omitted: [] } };
  const written = conceptQuads(bare, {} as Scheme, links, new Uris("")).map(
    ({ predicate, object }): Statement => [predicate.value, termToId(object)],
  );
  const without = (statements: Statement[], others: Statement[]): Statement[] => {
    const known = new Set(others.map((statement) => statement.join(" ")));
    return statements.filter((statement) => !known.has(statement.join(" ")));
  };
  return { added: without(stated, written), omitted: without(written, stated) };
}

function textIn(
  statements: readonly Statement[] | undefined,
  predicates: readonly string[],
): string | undefined {
  const literals = predicates
    .flatMap(
      (wanted) =>
        statements?.filter(([predicate, object]) => predicate === wanted && object.startsWith('"')) ?? [],
    )
    .map(([, object]) => termFromId(object) as Literal);
  return (literals.find(({ language }) => language.startsWith("en")) ?? literals[0])?.value;
}

function* loadsOf(survey: Survey, target: Target): Generator<Load> {
  const { findings, id, shipped } = target;
  const { keys } = survey;
  keys.assign();
  const filing = target.filing ?? survey.order.filing();
  const vocabulary: Vocabulary = { scheme: id, keys, texts: survey.texts, filing, findings };
  const uriOf = (key: string): string => keys.uriOf(key);
  const integrity = new Integrity(findings);
  const resources = new Map<string, Statement[]>();
  const concepts: Concept[] = [];
  for (const groups of survey.spool.drain()) {
    for (const [subject, said] of groups) {
      const stated = statementsOf(said);
      if (subject.length > LONGEST_IRI)
        throw findings.fatal(said[0]?.[2] ?? null, `An IRI has more than ${LONGEST_IRI} characters.`);
      if (!keys.has(subject)) {
        if (stated.length > 0 && !shipped) resources.set(subject, stated);
        for (const [, parent, line] of said.filter(
          ([link, , , implied]) => implied && link === skos("broader").value,
        ))
          findings.warn(
            "dangling link",
            line,
            `${parent} has the narrower ${subject}, which is not a concept of the file.`,
          );
        continue;
      }
      const concept = conceptOf(subject, said, vocabulary);
      integrity.add(concept, said.find(([, , , implied]) => !implied)?.[2] ?? null);
      concepts.push(
        shipped ? asHeading(concept, target) : { ...concept, verbatim: verbatimOf(concept, stated, uriOf) },
      );
      if (concepts.length === BATCH) yield { concepts: concepts.splice(0) };
    }
  }
  for (const [line, path] of integrity.cycles())
    findings.warn("cycle", line, `${path}. One link is left out of the hierarchy.`);
  // The collections get their keys last, so that they take none from a concept and none is a parent.
  const collections = collectionsIn(resources);
  for (const uri of collections) keys.add(uri);
  keys.assign();
  for (const uri of collections) {
    const collection = collectionOf(uri, resources, vocabulary);
    concepts.push({ ...collection, verbatim: verbatimOf(collection, resources.get(uri) ?? [], uriOf) });
    resources.delete(uri);
  }
  const uri = survey.schemes.size === 1 ? ([...survey.schemes][0] ?? null) : null;
  const own = resources.get(uri ?? "");
  yield {
    concepts,
    resources,
    cyclesReported: true,
    scheme: {
      uri,
      title: textIn(own, TITLES) ?? id,
      description: textIn(own, DESCRIPTIONS) ?? "",
      verbatim: true,
    },
  };
}

export async function* readSkos(triples: AsyncIterable<Parsed[]>, target: Target): AsyncGenerator<Load> {
  const { findings } = target;
  if (target.shipped && target.id !== "lcsh")
    throw findings.fatal(
      null,
      `RDF does not say how classes combine. Import it under a new scheme id, or give ${target.id} a table.`,
    );
  const survey = new Survey(target);
  try {
    for await (const batch of triples) for (const parsed of batch) survey.take(parsed);
    if (survey.keys.size === 0) throw findings.fatal(null, "It has no skos:Concept.");
    for await (const page of target.keysByUri()) for (const [uri, key] of page) survey.keys.keep(uri, key);
    yield* loadsOf(survey, target);
  } finally {
    survey.spool.dispose();
  }
}
