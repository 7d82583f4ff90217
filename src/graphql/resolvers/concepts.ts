import { captionOf, isCollection, prefLabel, successorsOf } from "../../core/concept.ts";
import { inFull } from "../../crosswalk/mappings.ts";
import { FORMATS, serialize, TURTLE } from "../../formats/rdf/formats.ts";
import { componentsOf, conceptNamed, schemeNamed } from "../../service/concepts.ts";
import { quadsOf } from "../../service/linked-data/linked-data.ts";
import { conceptsAt, membersOf } from "../../service/links.ts";
import { spend } from "../cost.ts";
import type { Resolvers } from "../generated/types.ts";
import { relativesIn } from "../look-ahead.ts";
import { badInput, page } from "../paging.ts";

const LONGEST_SEARCH = 500;
const RDF_COST = 20;
const SEARCH_COST = 400;

export const conceptResolvers: Resolvers = {
  Query: {
    schemes: (_, __, { snapshot }) => snapshot.schemes,
    scheme: (_, { id }, { snapshot }) => snapshot.scheme(id.toLowerCase()) ?? null,
    revision: (_, __, { snapshot }) => snapshot.revision,
    concept: (_, given, context, info) => conceptNamed(context, given, relativesIn(info)),
    search(_, { text, scheme, prefixOnly, ...paging }, context) {
      if (text.length > LONGEST_SEARCH)
        throw badInput(`\`text\` may have at most ${LONGEST_SEARCH} characters.`);
      const id = scheme ? schemeNamed(context.snapshot, scheme).id : null;
      return page(context, paging, (offset, limit) => {
        // The hits before a page are found again.
        spend(context, SEARCH_COST + offset * 4);
        return context.snapshot.search({ text, scheme: id, prefixOnly: prefixOnly ?? false, offset, limit });
      });
    },
  },
  ConceptScheme: {
    uri: (scheme, _, { uris }) => uris.scheme(scheme),
    topConcepts: ({ id }, paging, context) =>
      page(context, paging, (offset, limit) =>
        context.snapshot.children({ scheme: id, parent: null, offset, limit }),
      ),
  },
  Concept: {
    // Not its URI, which two imported schemes can share.
    id: ({ scheme, key }, _, { uris }) => uris.local(scheme, key),
    uri: (concept, _, { uris }) => uris.concept(concept),
    url: ({ scheme, key }, _, { uris }) => uris.local(scheme, key),
    scheme: ({ scheme }, _, { snapshot }) => schemeNamed(snapshot, scheme),
    notation: ({ notations }) => notations[0] ?? null,
    prefLabel: (concept, { language }) => prefLabel(concept, language ?? undefined),
    caption: (concept) => captionOf(concept),
    broader(concept, _, context) {
      spend(context, concept.broader.length);
      return context.snapshot.parents(concept);
    },
    narrower: ({ scheme, key, tags }, paging, context) =>
      page(context, paging, (offset, limit) =>
        tags.includes("synthesized") ? [] : context.snapshot.children({ scheme, parent: key, offset, limit }),
      ),
    related({ scheme, related }, _, context) {
      spend(context, related.length);
      return conceptsAt(context.snapshot, scheme, related);
    },
    members: (concept, paging, context) =>
      page(context, paging, (offset, limit) => membersOf(context.snapshot, concept, offset, limit)),
    ordered: ({ tags }) => tags.includes("ordered"),
    synthesized: ({ tags }) => tags.includes("synthesized"),
    components: (concept, _, { snapshot }) => componentsOf(snapshot, concept),
    mappings: (concept, _, { snapshot, uris }) =>
      inFull(snapshot.engine, concept).mappings.map((mapping) => ({
        ...mapping,
        uri: uris.link(mapping.uri),
      })),
    collection: (concept) => isCollection(concept),
    async rdf(concept, { format }, context) {
      spend(context, RDF_COST);
      const chosen = FORMATS.find(({ name }) => name.toUpperCase().replace(/\W/, "_") === format) ?? TURTLE;
      return serialize(await quadsOf(context.snapshot, [concept], context.uris), chosen, context.uris);
    },
    replacedBy: ({ scheme, replacedBy }, _, { snapshot }) =>
      replacedBy ? snapshot.concept(scheme, replacedBy) : null,
    successors(concept, _, context) {
      const keys = successorsOf(concept);
      spend(context, keys.length);
      return conceptsAt(context.snapshot, concept.scheme, keys);
    },
  },
};
