// What resolvers hand to each other. The generated resolver types refer to these.
import type { Alternative } from "../bliss/alternatives.ts";
import type { PeriodFinding } from "../subject/period.ts";
import type { Component } from "../subject/reading.ts";

export type { CountedScheme as ConceptSchemeModel } from "../service/edition.ts";
export type { Concept as ConceptModel } from "../subject/concept.ts";
export type { Reading as ReadingModel } from "../subject/reading.ts";
export type { Span as SpanModel } from "../subject/span.ts";

export interface PeriodLookupModel extends PeriodFinding {
  alternatives: readonly Alternative[];
}

export interface ComponentModel extends Component {
  position: number;
}
export type { MarcField as MarcFieldModel } from "../subject/marc.ts";
