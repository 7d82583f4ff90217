import type { Facet } from "../core/concept.ts";
import type { Gazetteer } from "../core/place/gazetteer.ts";
import { BIOGRAPHY, HISTORICAL, type Subject, type Term } from "../core/subject.ts";
import { holdsMostOf, yearsLeftOut } from "../core/time/assign-period.ts";
import { isAntiquity, type Period } from "../core/time/period.ts";
import { spanLabel } from "../core/time/span.ts";
import { type Relation, relate } from "../core/time/span-relation.ts";

export interface Comparison {
  relation: Relation;
  lost: Facet[];
  /** A sentence for each difference. */
  reasons: string[];
  /** It covers only part of the subject. Leaving out up to a tenth of a period does not count. */
  narrows: boolean;
}

interface Difference {
  facet: Facet;
  relation: Relation;
  reason: string;
  /** The target's period holds nine tenths of the source's, so this does not count as narrowing. */
  allowed?: boolean;
}

const RANKS: Record<Relation, number> = { EXACT: 0, CLOSE: 1, BROAD: 2, NARROW: 3, RELATED: 4 };

function dropped(facet: Facet, what: string): Difference {
  return { facet, relation: "BROAD", reason: `It leaves out ${what}.` };
}

function added(facet: Facet, what: string): Difference {
  return { facet, relation: "NARROW", reason: `It is limited to ${what}.` };
}

function termDifferences(facet: Facet, wanted: readonly Term[], got: readonly Term[]): Difference[] {
  // Most facets are absent from both sides, or are the same one term.
  const [one, other] = [wanted[0], got[0]];
  if (wanted.length < 2 && got.length < 2 && one?.name === other?.name && !one?.close && !other?.close)
    return [];
  const differences = wanted.flatMap((term): Difference[] => {
    const same = got.find(({ name }) => name === term.name);
    if (same)
      return same.close || term.close
        ? [
            {
              facet,
              relation: "CLOSE",
              reason: `What the two systems include under ${term.name} is nearly the same, but not quite.`,
            },
          ]
        : [];
    const wider = got.find(({ name }) => term.within.includes(name));
    if (wider) return [{ facet, relation: "BROAD", reason: `It widens ${term.name} to ${wider.name}.` }];
    return got.some(({ within }) => within.includes(term.name)) ? [] : [dropped(facet, term.name)];
  });
  const further = got.filter(
    (term) => !wanted.some(({ name, within }) => name === term.name || within.includes(term.name)),
  );
  return [...differences, ...further.map(({ name }) => added(facet, name))];
}

function placeDifferences(wanted: string | null, got: string | null, gazetteer: Gazetteer): Difference[] {
  if (wanted === got) return [];
  if (!wanted || !got) return [wanted ? dropped("PLACE", wanted) : added("PLACE", got ?? "")];
  if (gazetteer.contains(got, wanted))
    return [{ facet: "PLACE", relation: "BROAD", reason: `It widens ${wanted} to ${got}.` }];
  if (gazetteer.contains(wanted, got)) return [added("PLACE", got)];
  return [{ facet: "PLACE", relation: "RELATED", reason: `It has ${got} for ${wanted}.` }];
}

function labelOf({ span, name }: Period): string {
  if (isAntiquity(span)) return "antiquity";
  return span ? spanLabel(span) : `the ${name}`;
}

function periodDifferences({ period: wanted, style }: Subject, got: Period | null): Difference[] {
  // A style implies its years, so a target that gives them in its place is no narrower.
  if (!wanted) return got && !style ? [added("PERIOD", labelOf(got))] : [];
  if (!got) return [dropped("PERIOD", `the period, ${labelOf(wanted)}`)];
  const byDates = (wanted.span && got.span && relate(wanted.span, got.span)) || "RELATED";
  if (byDates === "EXACT") return [];
  const [from, to] = [labelOf(wanted), labelOf(got)];
  if (from === to)
    return [{ facet: "PERIOD", relation: "CLOSE", reason: `Both mean ${from}, which has no fixed dates.` }];
  if (wanted.named && wanted.named === got.named)
    return [
      {
        facet: "PERIOD",
        relation: "CLOSE",
        reason: `It is the same period, cut a little differently: ${to} for ${from}.`,
      },
    ];
  const relation = wanted.name && wanted.name === got.name ? "CLOSE" : byDates;
  if (relation === "CLOSE") return [{ facet: "PERIOD", relation, reason: `It takes ${from} as ${to}.` }];
  if (relation === "BROAD") return [{ facet: "PERIOD", relation, reason: `It widens ${from} to ${to}.` }];
  if (wanted.span && got.span && holdsMostOf(got.span, wanted.span)) {
    const reason = `It takes ${from} as ${to}, which leaves out ${yearsLeftOut(wanted.span, got.span)}.`;
    return [{ facet: "PERIOD", relation, reason, allowed: true }];
  }
  return [
    {
      facet: "PERIOD",
      relation,
      reason: `It ${relation === "NARROW" ? "narrows" : "shifts"} ${from} to ${to}.`,
    },
  ];
}

function compareOne(source: Subject, target: Subject, gazetteer: Gazetteer): Comparison {
  // A work on a person is a biography to Dewey.
  const forms = ({ forms }: Subject): Term[] =>
    forms.filter(({ name }) => name !== HISTORICAL && !(source.person && name === BIOGRAPHY));
  const isHistory = ({ forms }: Subject): boolean => forms.some(({ name }) => name === HISTORICAL);
  const isOfPerson = target.extras.some(({ facet }) => facet === "PERSON");
  const differences = [
    ...termDifferences("TOPIC", source.topics, target.topics),
    ...placeDifferences(source.place, target.place, gazetteer),
    ...periodDifferences(source, target.period),
    ...termDifferences("STYLE", source.style ? [source.style] : [], target.style ? [target.style] : []),
    ...termDifferences("FORM", forms(source), forms(target)),
    ...(source.person && !isOfPerson ? [dropped("PERSON", source.person)] : []),
    ...source.extras.map(
      ({ facet, label, narrower }): Difference =>
        narrower && source.topics[0]
          ? { facet, relation: "BROAD", reason: `It widens ${label} to ${source.topics[0].name}.` }
          : dropped(facet, label),
    ),
    ...target.extras
      .filter(({ facet }) => facet !== "PERSON" || !source.person)
      // `Architecture, Victorian` says no more than its period does.
      .filter(({ facet, label }) => facet !== "STYLE" || label !== source.period?.named?.adjective)
      .map(({ facet, label }) => added(facet, label)),
  ];
  const bare = !target.place && !target.period && !target.style && target.topics[0]?.name !== "History";
  if (isHistory(source) && !isHistory(target) && bare && !source.place && !source.period)
    differences.push(dropped("FORM", "the historical treatment"));
  if (source.archaeology !== target.archaeology)
    differences.push((source.archaeology ? dropped : added)("ARCHAEOLOGY", "archaeology"));
  if (differences.length === 0) return { relation: "EXACT", lost: [], reasons: [], narrows: false };
  const has = (relation: Relation): boolean => differences.some((each) => each.relation === relation);
  const relation =
    has("RELATED") || (has("BROAD") && has("NARROW"))
      ? "RELATED"
      : ((["BROAD", "NARROW", "CLOSE"] as const).find(has) ?? "EXACT");
  const lost = differences
    .filter((each) => each.relation === "BROAD" || each.relation === "RELATED" || each.allowed)
    .map(({ facet }) => facet);
  return {
    relation,
    lost: [...new Set(lost)],
    reasons: differences.map(({ reason }) => reason),
    narrows: differences.some((each) => isNarrowing(each) && !each.allowed),
  };
}

/** How a target stands to its source. `targets` is the target's own subject, then any others classed there. */
export function compare(source: Subject, targets: readonly Subject[], gazetteer: Gazetteer): Comparison {
  const comparisons = targets.map((target, index): Comparison => {
    const comparison = compareOne(source, target, gazetteer);
    if (index === 0) return comparison;
    const reasons = [
      ...comparison.reasons,
      "The schedule classes this with another subject, which the notation also stands for.",
    ];
    return {
      ...comparison,
      reasons,
      relation: comparison.relation === "EXACT" ? "CLOSE" : comparison.relation,
    };
  });
  return comparisons.sort(byFit)[0] ?? { relation: "RELATED", lost: [], reasons: [], narrows: true };
}

export function byFit(a: Comparison, b: Comparison): number {
  const rank = ({ relation, narrows }: Comparison): number =>
    narrows ? RANKS[relation] : Math.min(RANKS[relation], RANKS.BROAD);
  return rank(a) - rank(b) || a.lost.length - b.lost.length;
}

export function isNarrowing({ relation }: Pick<Comparison, "relation">): boolean {
  return relation === "NARROW" || relation === "RELATED";
}
