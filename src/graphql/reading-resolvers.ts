import { GraphQLScalarType } from "graphql";
import { andThen } from "../service/edition.ts";
import { writeEdtf } from "../subject/edtf-text.ts";
import { fieldText } from "../subject/marc.ts";
import { positioned, SYSTEMS } from "../subject/reading.ts";
import { spanLabel } from "../subject/span.ts";
import { spend } from "./cost.ts";
import type { Resolvers } from "./generated/types.ts";
import { badInput } from "./paging.ts";

function year(value: unknown): number {
  if (typeof value === "number" && Number.isSafeInteger(value)) return value;
  throw badInput("A Year is a whole number, in which 0 is 1 BC.");
}

export const readingResolvers: Resolvers = {
  Year: new GraphQLScalarType({
    name: "Year",
    description:
      "A year as ISO 8601 counts it: 0 is 1 BC, -220 is 221 BC. A JSON number, wide enough for geology.",
    serialize: year,
    parseValue: year,
  }),
  Query: {
    analyze: (_, { text, ...options }, { edition }) => edition.engine.analyze(text, options),
    period: (_, { text, ...options }, { edition }) => ({
      ...edition.engine.period(text, options),
      alternatives: options.alternatives ?? [],
    }),
  },
  Reading: {
    uri({ ref, system, text }, _, { edition, uris }) {
      return andThen(
        ref ?? (system === "LCSH" ? edition.heading(text) : null),
        (found) => found && uris.concept(found),
      );
    },
    components: (reading) => positioned(reading),
    marc: (reading) => reading.marc(),
  },
  MarcField: {
    text: (field) => fieldText(field),
  },
  Span: {
    label: (span) => spanLabel(span),
    edtf: (span) => writeEdtf(span),
  },
  PeriodLookup: {
    span: ({ period }) => period?.span ?? null,
    matches({ period, alternatives }, { to }, context) {
      const { engine } = context.edition;
      const matches = period
        ? [...new Set(to ?? SYSTEMS)].flatMap((system) => engine.periodMatches(period, system, alternatives))
        : [];
      spend(context, matches.length);
      return matches;
    },
  },
};
