// What resolvers hand to each other. The generated resolver types refer to these.
import type { Component } from "../core/reading.ts";

export type { Concept as ConceptModel } from "../core/concept.ts";
export type {
  Example as LearnedExampleModel,
  LearnedEvidence as LearnedEvidenceModel,
} from "../core/learned.ts";
export type {
  Match as MatchModel,
  NotationToAdd as NotationToAddModel,
  Reading as ReadingModel,
} from "../core/reading.ts";
export type { Span as SpanModel } from "../core/time/span.ts";
export type {
  Classification as ClassificationModel,
  IgnoredWords as IgnoredWordsModel,
} from "../crosswalk/classify/classify.ts";
export type { CountedScheme as ConceptSchemeModel } from "../service/data/snapshot.ts";
export type {
  NamedPeriodView as NamedPeriodModel,
  PeriodLookup as PeriodLookupModel,
} from "../service/period-lookup.ts";

export interface ComponentModel extends Component {
  position: number;
}
export type { MarcField as MarcFieldModel } from "../core/marc.ts";
