// A concept's mappings in JSKOS, with the further fields from which Skosmos draws them.
import type { Concept, Mapping } from "../../core/concept.ts";
import { inFull } from "../../crosswalk/mappings.ts";
import { MAPPINGS } from "../../formats/rdf/namespaces.ts";
import { conceptWithUri } from "./document.ts";
import { entryOf, languageShown } from "./labels.ts";
import type { Asking, Json } from "./vocabulary.ts";

const TYPE_LABELS = {
  EXACT: "Exact match",
  CLOSE: "Close match",
  BROAD: "Broader match",
  NARROW: "Narrower match",
  RELATED: "Related match",
};

async function mappingOf(
  asking: Asking,
  concept: Concept,
  { relation, uri: link, derived }: Mapping,
): Promise<Json> {
  const { snapshot, uris, language } = asking;
  const [from, to] = [uris.concept(concept), uris.link(link)];
  const target = await conceptWithUri(asking, to);
  const [fromScheme, toScheme] = [concept, target].map((each) => each && snapshot.scheme(each.scheme));
  const { prefLabel = to, notation } = target ? entryOf(asking, target) : {};
  const lang = target ? languageShown(target, language) : language;
  return {
    uri: from,
    type: [`skos:${MAPPINGS[relation]}`],
    from: { memberSet: [{ uri: from }] },
    to: { memberSet: [{ uri: to, ...(target && { notation, prefLabel: { [lang]: prefLabel } }) }] },
    ...(fromScheme && { fromScheme: { uri: uris.scheme(fromScheme) } }),
    ...(toScheme && { toScheme: { uri: uris.scheme(toScheme) } }),
    prefLabel,
    notation,
    lang,
    typeLabel: TYPE_LABELS[relation],
    description: derived ? "Worked out by the crosswalk." : "Stated in the vocabulary.",
    hrefLink: target ? uris.local(target.scheme, target.key) : to,
    vocabName: toScheme?.title ?? (URL.canParse(to) ? new URL(to).host : ""),
  };
}

/** An external mapping leads to a concept that this server does not hold. */
export async function mappingsOf(asking: Asking, concept: Concept, external: boolean): Promise<Json[]> {
  const { mappings } = inFull(asking.snapshot.engine, concept);
  const all = await Promise.all(mappings.map((mapping) => mappingOf(asking, concept, mapping)));
  return all.filter(({ toScheme }) => external || toScheme);
}
