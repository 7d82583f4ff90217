import { fold } from "../subject/fold.ts";
import type { Resolvers } from "./generated/types.ts";
import { pageOf } from "./paging.ts";

export const blissResolvers: Resolvers = {
  Query: {
    buildBliss: (_, { input, alternatives }, { edition }) =>
      edition.engine.buildBliss(input, alternatives ?? []),
    convertBliss: (_, { text, from, to }, { edition }) =>
      edition.engine.bliss.convert(text, from ?? [], to ?? []),
    blissAdditions(_, { text, facet, alternatives, ...paging }, context) {
      const { additions, problems } = context.edition.engine.bliss.additions(text, alternatives ?? []);
      return {
        ...pageOf(context, paging, facet ? additions.filter((each) => each.facet === facet) : additions),
        problems,
      };
    },
    blissIndex(_, { text, ...paging }, context) {
      const start = fold(text ?? "");
      return pageOf(
        context,
        paging,
        context.edition.engine.bliss.index().filter(({ key }) => key.startsWith(start)),
      );
    },
  },
};
