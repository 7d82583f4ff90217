import { LONGEST_TEXT } from "../../core/reading.ts";
import { mapInSteps } from "../../core/steps.ts";
import { expandInSteps } from "../../crosswalk/expand.ts";
import { facetsInSteps } from "../../crosswalk/facets.ts";
import { examplesOf } from "../../service/changes/learned.ts";
import { schemeNamed } from "../../service/concepts.ts";
import { crosswalkIn, lookUpHeadings, unlistedIn } from "../../service/imported-headings.ts";
import { spend } from "../cost.ts";
import type { Resolvers } from "../generated/types.ts";
import { badInput, batchOf, page } from "../paging.ts";

const MOST_NEIGHBOURS = 100;
// Each list of examples is a read from the database.
const EXAMPLES_COST = 50;
// An expansion writes some hundreds of subjects, whatever it returns.
const EXPANSION_COST = 5000;

export const crosswalkResolvers: Resolvers = {
  LearnedEvidence: {
    examples(evidence, _, context) {
      spend(context, EXAMPLES_COST);
      return examplesOf(context.snapshot, evidence);
    },
  },
  LearnedExample: { controlNumber: ({ id }) => id },
  Query: {
    crosswalk: (_, { text, ...options }, { snapshot }) => crosswalkIn(snapshot, text, options),
    async crosswalks(_, { texts, ...options }, context) {
      const { snapshot, task } = context;
      const batch = batchOf(context, "texts", texts);
      const { engine } = snapshot;
      const unlisted = engine.importedHeadings
        ? await task.run(mapInSteps(batch, (text) => unlistedIn(engine, [text], options)))
        : [];
      const imported = await lookUpHeadings(snapshot, unlisted.flat());
      return task.run(mapInSteps(batch, (text) => engine.crosswalk(text, { ...options, imported })));
    },
    facets: (_, { texts, ...options }, context) =>
      context.task.run(
        facetsInSteps(
          context.snapshot.engine,
          batchOf(context, "texts", texts),
          options,
          new Date().getFullYear(),
        ),
      ),
    expand(_, { text, ...options }, context) {
      spend(context, EXPANSION_COST + Math.min(text.length, LONGEST_TEXT) * 30);
      return context.task.run(expandInSteps(context.snapshot.engine, text, options));
    },
    conceptsByPeriod(_, { period: text, scheme, ...paging }, context) {
      const { period, problems } = context.snapshot.engine.period(text);
      const span = period?.span;
      if (!span) throw badInput(`\`period\` has no years. ${problems.at(-1)?.message ?? ""}`.trim());
      const id = scheme ? schemeNamed(context.snapshot, scheme).id : null;
      return page(context, paging, (offset, limit) =>
        context.snapshot.during({ span, scheme: id, offset, limit }),
      );
    },
    sortKeys: (_, { texts, system }, context) =>
      context.task.run(
        mapInSteps(batchOf(context, "texts", texts), (text) => {
          const key = context.snapshot.engine.shelfKey(text, system);
          return typeof key === "string"
            ? { sortKey: key, problems: [] }
            : { sortKey: null, problems: [key] };
        }),
      ),
    async shelf(_, { text, system, count }, context) {
      const { snapshot } = context;
      const size = count ?? 5;
      if (size < 0 || size > MOST_NEIGHBOURS)
        throw badInput(`\`count\` must be from 0 to ${MOST_NEIGHBOURS}, not ${size}.`);
      if (system && snapshot.engine.definition(system).kind === "headings")
        throw badInput("Headings have no shelf order. Give a classmark or a Dewey number.");
      spend(context, size * 2);
      const scheme = (system ?? snapshot.engine.detectNotation(text)).toLowerCase();
      const sortKey = snapshot.engine.shelfKey(text, system);
      if (typeof sortKey !== "string") return { before: [], concept: null, after: [], problems: [sortKey] };
      const [before, after] = await Promise.all(
        [true, false].map((side) => snapshot.neighbours(scheme, sortKey, side, size)),
      );
      return {
        before: before ?? [],
        concept: await snapshot.conceptByNotation(scheme, text),
        after: after ?? [],
        problems: [],
      };
    },
  },
};
