import type { Addition, Additions } from "../subject/addition.ts";
import type { Facet } from "../subject/concept.ts";
import { fold } from "../subject/fold.ts";
import type { Context } from "./context.ts";
import { spend } from "./cost.ts";
import type { Resolvers } from "./generated/types.ts";
import { type Page, type PageArguments, pageOf } from "./paging.ts";

// Each addition is built and read back, whatever the size of the page.
const ADDITIONS_COST = 2000;

function additionPage(
  context: Context,
  { facet, ...paging }: PageArguments & { facet?: Facet | null },
  find: () => Additions,
): Page<Addition> & Pick<Additions, "problems"> {
  spend(context, ADDITIONS_COST);
  const { additions, problems } = find();
  return {
    ...pageOf(context, paging, facet ? additions.filter((each) => each.facet === facet) : additions),
    problems,
  };
}

export const buildingResolvers: Resolvers = {
  Query: {
    buildBliss: (_, { input, alternatives }, { edition }) =>
      edition.engine.buildBliss(input, alternatives ?? []),
    convertBliss: (_, { text, from, to }, { edition }) =>
      edition.engine.bliss.convert(text, from ?? [], to ?? []),
    buildDdc: (_, { input }, { edition }) => edition.engine.buildDdc(input),
    blissAdditions: (_, { text, alternatives, ...choice }, context) =>
      additionPage(context, choice, () => context.edition.engine.bliss.additions(text, alternatives ?? [])),
    ddcAdditions: (_, { text, ...choice }, context) =>
      additionPage(context, choice, () => context.edition.engine.ddc.additions(text)),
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
