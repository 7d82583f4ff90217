// JSKOS is SKOS in JSON. Its context is a fixed one, so the triples are made here without it.
import { DataFactory, type Literal, type NamedNode } from "n3";
import { dct, LABELS, NOTES, owl, rdf, skos, xsd } from "../../rdf/namespaces.ts";
import type { Parsed } from "../skos/rdf-parsers.ts";
import { isObject, type Json, objectsIn, textsIn } from "./objects.ts";

const { literal, namedNode, quad } = DataFactory;
const IN_LANGUAGES = [...Object.values(LABELS), ...Object.values(NOTES)];
const LINKS = new Map<string, NamedNode>([
  ["broader", skos("broader")],
  ["narrower", skos("narrower")],
  ["related", skos("related")],
  ["inScheme", skos("inScheme")],
  ["topConceptOf", skos("topConceptOf")],
  ["topConcepts", skos("hasTopConcept")],
  ["replacedBy", dct("isReplacedBy")],
]);
const PLAIN = ["identifier", "created", "issued", "modified"];

/** A language range, such as `-` or `en-`, only says that there are more texts. */
export function textsByLanguage(value: unknown): { language: string; text: string }[] {
  return Object.entries(isObject(value) ? value : { und: value })
    .filter(([language]) => /^[a-z]+(-[a-z\d]+)*$/i.test(language))
    .flatMap(([tag, texts]) =>
      textsIn(texts).map((text) => ({ language: tag === "und" ? "" : tag.toLowerCase(), text })),
    );
}

export function isScheme(item: Json): boolean {
  return (
    textsIn(item.type).includes(skos("ConceptScheme").value) || "topConcepts" in item || "concepts" in item
  );
}

export function urisIn(value: unknown): string[] {
  return objectsIn(value).flatMap(({ uri }) => textsIn(uri));
}

/** The item, and the concepts that are written out inside it, each with the concept that holds it. */
export function itemsIn(top: Json): { item: Json; parent: Json | null }[] {
  const items: ReturnType<typeof itemsIn> = [{ item: top, parent: null }];
  for (const { item } of items) {
    const inside = isScheme(item)
      ? [item.topConcepts, item.concepts].flatMap(objectsIn)
      : objectsIn(item.narrower);
    for (const each of inside.filter((inner) => "prefLabel" in inner || "narrower" in inner))
      items.push({ item: each, parent: isScheme(item) ? null : item });
  }
  return items;
}

export function triplesOf(item: Json, uri: string, line: number): Parsed[] {
  const triples: Parsed[] = [];
  const say = (predicate: NamedNode, object: NamedNode | Literal): void =>
    void triples.push([quad(namedNode(uri), predicate, object), line]);
  say(rdf("type"), skos(isScheme(item) ? "ConceptScheme" : "Concept"));
  for (const notation of textsIn(item.notation)) say(skos("notation"), literal(notation));
  for (const name of IN_LANGUAGES)
    for (const { language, text } of textsByLanguage(item[name]))
      say(skos(name), literal(text, language || undefined));
  for (const [name, predicate] of LINKS)
    for (const other of urisIn(item[name])) say(predicate, namedNode(other));
  for (const name of PLAIN) for (const text of textsIn(item[name])) say(dct(name), literal(text));
  if (item.deprecated === true) say(owl("deprecated"), literal("true", xsd("boolean")));
  return triples;
}
