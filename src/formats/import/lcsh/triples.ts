// LC's downloads as N-Triples or Turtle. This puts what we keep of each heading into plain SKOS, and drops the rest.
import { DataFactory, type NamedNode } from "n3";
import { dct, mads, owl, rdf, skos, xsd } from "../../rdf/namespaces.ts";
import { XL } from "../skos/concept.ts";
import type { Parsed } from "../skos/rdf-parsers.ts";
import { keyOf } from "./headings.ts";

const { literal, namedNode, quad } = DataFactory;
const LC = /^https?:\/\/id\.loc\.gov\//;
const LITERAL_FORM = namedNode(`${XL}literalForm`);
const [TYPE, CONCEPT, NOTATION] = [rdf("type"), skos("Concept"), skos("notation")];

const IN_SKOS = new Map<string, NamedNode>(
  (
    [
      [mads("authoritativeLabel"), skos("prefLabel")],
      [mads("variantLabel"), skos("prefLabel")],
      [LITERAL_FORM, skos("prefLabel")],
      [mads("hasVariant"), namedNode(`${XL}altLabel`)],
      [mads("hasBroaderAuthority"), skos("broader")],
      [mads("hasReciprocalAuthority"), skos("related")],
      [mads("useInstead"), dct("isReplacedBy")],
      [mads("note"), skos("scopeNote")],
      [mads("scopeNote"), skos("scopeNote")],
      [mads("deletionNote"), skos("changeNote")],
      [mads("hasCloseExternalAuthority"), skos("closeMatch")],
      [mads("hasExactExternalAuthority"), skos("exactMatch")],
    ] as const
  ).map(([theirs, ours]) => [theirs.value, ours as NamedNode]),
);
const CANCELLED = [mads("DeprecatedAuthority").value, `${XL}Label`];
const ESTABLISHED = [mads("Authority").value, CONCEPT.value];
const LABEL_TEXTS = [mads("variantLabel").value, LITERAL_FORM.value, rdf("value").value];

function inSkos(parsed: Parsed): Parsed[] {
  const [{ subject, predicate, object }, line] = parsed;
  const say = (property: NamedNode, value: typeof object): Parsed => [quad(subject, property, value), line];
  // Most of the download is the history and the sources of each record, in blank nodes.
  if (subject.termType === "BlankNode")
    return LABEL_TEXTS.includes(predicate.value) ? [say(LITERAL_FORM, object)] : [];
  if (!LC.test(subject.value)) return [parsed];
  // The notation of a place is its area code, which many headings share.
  if (!keyOf(subject.value) || predicate.equals(NOTATION)) return [];
  if (!predicate.equals(TYPE)) return [say(IN_SKOS.get(predicate.value) ?? (predicate as NamedNode), object)];
  if (CANCELLED.includes(object.value))
    return [say(TYPE, CONCEPT), say(owl("deprecated"), literal("true", xsd("boolean")))];
  return ESTABLISHED.includes(object.value) ? [say(TYPE, CONCEPT)] : [];
}

export async function* headingTriples(batches: AsyncIterable<Parsed[]>): AsyncGenerator<Parsed[]> {
  for await (const batch of batches) yield batch.flatMap(inSkos);
}
