import { inFull } from "../crosswalk/mappings.ts";
import { FORMATS, serialize, TURTLE } from "../rdf/formats.ts";
import { andThen, type CountedScheme, type Maybe, type Relatives } from "../service/edition.ts";
import { quadsOf } from "../service/linked-data.ts";
import { type Concept, captionOf, isCollection, prefLabel } from "../subject/concept.ts";
import { positioned } from "../subject/reading.ts";
import type { Context } from "./context.ts";
import { spend } from "./cost.ts";
import type { ConceptInput, Resolvers } from "./generated/types.ts";
import { relativesIn } from "./look-ahead.ts";
import { badInput, page } from "./paging.ts";

const LONGEST_SEARCH = 500;
const RDF_COST = 20;
const SEARCH_COST = 400;

export function schemeNamed({ edition }: Context, id: string): CountedScheme {
  const scheme = edition.scheme(id) ?? edition.scheme(id.toLowerCase());
  if (scheme) return scheme;
  throw badInput(
    `There is no scheme "${id}". The schemes are ${edition.schemes.map((each) => each.id).join(", ")}.`,
  );
}

export function conceptGiven(
  context: Context,
  { uri, scheme, notation }: ConceptInput,
  relatives?: Relatives,
): Maybe<Concept | null> {
  const { edition, uris } = context;
  if (typeof uri === "string" && typeof notation !== "string") {
    const local = uris.parse(uri);
    return andThen(
      local && edition.concept(local.scheme, local.key, relatives),
      (found) => found ?? edition.conceptAt(uri, relatives),
    );
  }
  if (uri || !scheme || typeof notation !== "string")
    throw badInput("Give either `uri`, or `scheme` and `notation`.");
  return edition.conceptByNotation(schemeNamed(context, scheme).id, notation);
}

export const conceptResolvers: Resolvers = {
  Query: {
    schemes: (_, __, { edition }) => edition.schemes,
    scheme: (_, { id }, { edition }) => edition.scheme(id.toLowerCase()) ?? null,
    revision: (_, __, { edition }) => edition.revision,
    concept: (_, given, context, info) => conceptGiven(context, given, relativesIn(info)),
    search(_, { text, scheme, prefixOnly, ...paging }, context) {
      if (text.length > LONGEST_SEARCH)
        throw badInput(`\`text\` may have at most ${LONGEST_SEARCH} characters.`);
      const id = scheme ? schemeNamed(context, scheme).id : null;
      return page(context, paging, (offset, limit) => {
        // The hits before a page are found again.
        spend(context, SEARCH_COST + offset * 4);
        return context.edition.search({ text, scheme: id, prefixOnly: prefixOnly ?? false, offset, limit });
      });
    },
  },
  ConceptScheme: {
    uri: (scheme, _, { uris }) => uris.scheme(scheme),
    topConcepts: ({ id }, paging, context) =>
      page(context, paging, (offset, limit) =>
        context.edition.children({ scheme: id, parent: null, offset, limit }),
      ),
  },
  Concept: {
    uri: (concept, _, { uris }) => uris.concept(concept),
    url: ({ scheme, key }, _, { uris }) => uris.local(scheme, key),
    scheme: ({ scheme }, _, context) => schemeNamed(context, scheme),
    notation: ({ notations }) => notations[0] ?? null,
    prefLabel: (concept, { language }) => prefLabel(concept, language ?? undefined),
    caption: (concept) => captionOf(concept),
    broader(concept, _, context) {
      spend(context, concept.broader.length);
      return context.edition.parents(concept);
    },
    narrower: ({ scheme, key, tags }, paging, context) =>
      page(context, paging, (offset, limit) =>
        tags.includes("synthesized") ? [] : context.edition.children({ scheme, parent: key, offset, limit }),
      ),
    synthesized: ({ tags }) => tags.includes("synthesized"),
    components({ scheme, key, tags }, _, { edition }) {
      const reading = tags.includes("synthesized") ? edition.engine.synthesize(scheme, key)?.reading : null;
      return reading ? positioned(reading) : [];
    },
    mappings: (concept, _, { edition, uris }) =>
      inFull(edition.engine, concept).mappings.map((mapping) => ({
        ...mapping,
        uri: uris.link(mapping.uri),
      })),
    collection: (concept) => isCollection(concept),
    async rdf(concept, { format }, context) {
      spend(context, RDF_COST);
      const chosen = FORMATS.find(({ name }) => name.toUpperCase().replace(/\W/, "_") === format) ?? TURTLE;
      return serialize(await quadsOf(context.edition, [concept], context.uris), chosen, context.uris);
    },
    replacedBy: ({ scheme, replacedBy }, _, { edition }) =>
      replacedBy ? edition.concept(scheme, replacedBy) : null,
  },
};
