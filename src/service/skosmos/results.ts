// A hit of a search as Skosmos writes it, with any further properties that were asked for.
import type { Quad } from "n3";
import { type Concept, prefLabel } from "../../core/concept.ts";
import { LABELS, MAPPINGS, NOTES, skos } from "../../formats/rdf/namespaces.ts";
import { quadsByConcept } from "../linked-data/linked-data.ts";
import { conceptWithUri, relatedTo } from "./document.ts";
import { broaderOf, MOST_LISTED, narrowerOf } from "./hierarchy.ts";
import { entryOf, languageShown, typeOf } from "./labels.ts";
import type { Hit } from "./search.ts";
import { type Asking, isInLanguage, type Json } from "./vocabulary.ts";

const LINKS: Record<string, (asking: Asking, concept: Concept) => Promise<Concept[]>> = {
  broader: broaderOf,
  narrower: (asking, { scheme, key }) => narrowerOf(asking, scheme, key, MOST_LISTED),
  related: relatedTo,
};

/** The SKOS properties that a search can add. */
export const FIELDS: readonly string[] = [
  ...[LABELS, NOTES, MAPPINGS].flatMap((names) => Object.values(names)),
  ...Object.keys(LINKS),
  ..."notation inScheme topConceptOf member".split(" "),
];

async function valuesOf(
  asking: Asking,
  concept: Concept,
  quads: readonly Quad[],
  field: string,
): Promise<unknown[]> {
  const linked = await LINKS[field]?.(asking, concept);
  if (linked) return linked.map((each) => entryOf(asking, each));
  const [uri, language] = [asking.uris.concept(concept), languageShown(concept, asking.language)];
  const values = quads
    .filter(({ subject, predicate }) => subject.value === uri && predicate.equals(skos(field)))
    .map(async ({ object }) => {
      if (object.termType === "Literal") return isInLanguage(object, language) ? [object.value] : [];
      const target = await conceptWithUri(asking, object.value);
      return [{ uri: object.value, ...(target && { prefLabel: prefLabel(target, asking.language) }) }];
    });
  return (await Promise.all(values)).flat();
}

function plainResult(asking: Asking, { concept, match }: Hit, labelLanguage: string | null): Json {
  // With no language asked for, a concept is shown in the one that it was found by.
  const language = labelLanguage ?? (match.language || asking.language);
  const entry = entryOf({ ...asking, language }, concept);
  const isShown = match.kind === "NOTATION" || (match.kind === "PREFERRED" && match.text === entry.prefLabel);
  const matched =
    match.kind === "PREFERRED" ? "matchedPrefLabel" : match.kind === "HIDDEN" ? "hiddenLabel" : "altLabel";
  return {
    ...entry,
    type: [typeOf(concept)],
    localname: concept.key,
    lang: (!isShown && match.language) || languageShown(concept, language),
    ...(!isShown && { [matched]: match.text }),
    vocab: concept.scheme,
  };
}

export async function resultsOf(
  asking: Asking,
  hits: readonly Hit[],
  labelLanguage: string | null,
  fields: readonly string[] = [],
): Promise<Json[]> {
  const concepts = fields.length > 0 ? hits.map(({ concept }) => concept) : [];
  const quads = await quadsByConcept(asking.snapshot, concepts, asking.uris);
  const results = hits.map(async (hit, index) => {
    const result = await asking.task.soon(() => plainResult(asking, hit, labelLanguage));
    for (const field of fields.filter((each) => each !== "prefLabel")) {
      const values = await asking.task.soon(() => valuesOf(asking, hit.concept, quads[index] ?? [], field));
      if (values.length > 0) result[field] = values;
    }
    const preferred = hit.concept.labels.filter(({ kind }) => kind === "PREFERRED");
    if (fields.includes("prefLabel"))
      result.prefLabels = Object.fromEntries(
        preferred.map(({ language, text }) => [language || "und", text]),
      );
    return result;
  });
  return Promise.all(results);
}
