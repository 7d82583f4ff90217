// Matches a text to concepts for OpenRefine's reconciliation API, and gives their properties as new columns.

import { type Concept, type ConceptRef, captionOf, isCollection, prefLabel } from "../core/concept.ts";
import type { Match, System } from "../core/reading.ts";
import { foldedWords, indexKey } from "../core/text/index-keys.ts";
import { otherNumbers } from "../core/text/inflection.ts";
import { LINKING_WORDS, type Likeness, likenessOf } from "../core/text/likeness.ts";
import { writeEdtf } from "../core/time/dates/edtf-text.ts";
import { type Span, spanLabel } from "../core/time/span.ts";
import type { Relation } from "../core/time/span-relation.ts";
import { countsOf } from "../crosswalk/learned/matches.ts";
import { SYSTEMS } from "../systems/registry.ts";
import type { SearchHit, Snapshot } from "./data/snapshot.ts";
import { crosswalkIn } from "./imported-headings.ts";
import { unlistedConcept } from "./unlisted.ts";

export interface Named {
  id: string;
  name: string;
}

export interface Candidate extends Named {
  description: string;
  score: number;
  match: boolean;
  type: Named[];
}

type Value = { str: string } | { int: number };

const PERIOD: Named = { id: "period", name: "A period, in any system" };
const SCORES: Record<Relation, number> = { EXACT: 95, CLOSE: 85, BROAD: 60, NARROW: 45, RELATED: 35 };
const WHOLE = 100;
const LABEL_SCORES: Record<Likeness, number> = {
  SAME: WHOLE,
  PLAINER: 98,
  INVERTED: 96,
  LOOKALIKE: 80,
  REORDERED: 75,
  PARTIAL: 30,
};
const QUALIFIED = 65;
const WITHDRAWN_PENALTY = 10;
// `World War II` is not the start of `World War III`.
const CUT_WORD_PENALTY = 10;
// It is never a match: in LCSH, `Opera` and `Operas` are different headings.
const OTHER_NUMBER_PENALTY = 30;

export const PROPERTIES: Named[] = [
  { id: "notation", name: "Notation" },
  { id: "uri", name: "URI" },
  { id: "start", name: "First year" },
  { id: "end", name: "Last year" },
  { id: "edtf", name: "Years in EDTF" },
  ...SYSTEMS.flatMap((system) => [
    { id: system.toLowerCase(), name: `Crosswalk to ${system}` },
    { id: `${system.toLowerCase()}_relation`, name: `Relation of the crosswalk to ${system}` },
  ]),
];

export function typesOf({ schemes }: Snapshot): Named[] {
  return [PERIOD, ...schemes.map(({ id, title }) => ({ id, name: title }))];
}

function entityId({ scheme, key }: ConceptRef): string {
  return `${scheme}/${encodeURIComponent(key)}`;
}

export function entityOf(concept: Concept, counts?: string): Named & { description: string } {
  const facts = [
    concept.scheme,
    concept.notations[0],
    concept.span && spanLabel(concept.span),
    concept.deprecated && "withdrawn",
    counts,
  ];
  return { id: entityId(concept), name: captionOf(concept), description: facts.filter(Boolean).join(" · ") };
}

async function conceptOf(snapshot: Snapshot, { target }: Match): Promise<Concept | null> {
  if (target.ref) return snapshot.concept(target.ref.scheme, target.ref.key);
  return target.system === "LCSH" ? snapshot.heading(target.text) : null;
}

/** Where a library's records outrank the rules, so does their candidate. */
function scoreAmong(matches: readonly Match[], match: Match): number {
  const lead = matches.find(({ target }) => target.system === match.target.system) ?? match;
  const isOutranked = lead !== match && lead.learned?.confirmsRules === false;
  return Math.min(SCORES[match.relation], isOutranked ? SCORES[lead.relation] - 1 : WHOLE);
}

function partialScore(text: string, label: string): number {
  // `Mercury` for `Mercury (Planet)`.
  if (indexKey(label.replace(/ \([^()]*\)$/, "")) === indexKey(text)) return QUALIFIED;
  // It loses a point for each tenth of its label that was not typed.
  const score = LABEL_SCORES.PARTIAL - Math.max(0, Math.floor(10 * (1 - text.length / label.length)));
  const words = foldedWords(label);
  const cutsWord = foldedWords(text).some((word) => !words.includes(word) && !LINKING_WORDS.has(word));
  return cutsWord ? score - CUT_WORD_PENALTY : score;
}

function scoreOf(text: string, { concept, matchedText }: SearchHit): number {
  const likeness = likenessOf(text, matchedText);
  const isVariant = matchedText !== prefLabel(concept) && !concept.notations.includes(matchedText);
  const score =
    likeness === "PARTIAL" ? partialScore(text, matchedText) : LABEL_SCORES[likeness] - Number(isVariant);
  return score - (concept.deprecated ? WITHDRAWN_PENALTY : 0);
}

/** The text with its last word in the other number, since most headings are plural. */
function inOtherNumber(text: string): string[] {
  const last = text.slice(text.lastIndexOf(" ") + 1);
  const words = /^[a-z]+$/i.test(last) ? otherNumbers(last.toLowerCase()) : [];
  return words.map((word) => text.slice(0, -last.length) + word);
}

/** What the text could stand for, best first. The first is a match if it is exact and no other scores as high. */
export async function reconcile(
  snapshot: Snapshot,
  text: string,
  types: readonly string[],
  limit: number,
): Promise<Candidate[]> {
  const { engine } = snapshot;
  const wants = (scheme: string): boolean => types.length === 0 || types.includes(scheme);
  const periods = types.includes(PERIOD.id);
  const systems = engine.ids.filter((system) => periods || wants(system.toLowerCase()));
  const scored: [Concept | null, number][] = [];
  const own = engine.detect(text).toLowerCase();
  const { period } = engine.period(text);
  const bare =
    period && engine.analyze(text).readings[0]?.components.every(({ facet }) => facet === "PERIOD");
  if (wants(own) && engine.ofScheme(own)?.kind === "notation")
    scored.push([await snapshot.conceptByNotation(own, text), WHOLE]);
  const matches =
    period && (periods || bare)
      ? systems.flatMap((system) => engine.periodMatches(period, system).slice(0, limit))
      : periods
        ? []
        : (
            await crosswalkIn(snapshot, text, {
              to: systems.filter((system) => system.toLowerCase() !== own),
            })
          ).matches;
  const counts = new Map<string, string>();
  for (const match of matches) {
    const { learned, target } = match;
    const concept = (await conceptOf(snapshot, match)) ?? (learned ? unlistedConcept(target) : null);
    if (concept && learned) counts.set(entityId(concept), countsOf(learned));
    scored.push([concept, scoreAmong(matches, match)]);
  }
  const schemes = types.length === 0 ? [null] : types.map((type) => (type === PERIOD.id ? null : type));
  // Many classes are labelled "19th century". If a period table has answered, only a heading is worth adding.
  const tabled = (scheme: string | null): boolean =>
    !!bare && matches.some(({ target }) => !scheme || target.system.toLowerCase() === scheme);
  for (const scheme of schemes) {
    const request = { text, scheme, offset: 0, limit: limit + 1 };
    // A withdrawn concept comes last in a search, so one with just this name has to be asked for.
    const whole = await snapshot.search({ ...request, wholeOnly: true });
    const hits = tabled(scheme)
      ? whole.filter(({ concept }) => !periods && engine.ofScheme(concept.scheme)?.kind !== "notation")
      : [...whole, ...(await snapshot.search(request))];
    for (const hit of hits)
      if (scheme || !periods || hit.concept.facet === "PERIOD")
        scored.push([hit.concept, scoreOf(text, hit)]);
    for (const other of periods || bare ? [] : inOtherNumber(text))
      for (const hit of await snapshot.search({ ...request, text: other, wholeOnly: true }))
        scored.push([hit.concept, scoreOf(other, hit) - OTHER_NUMBER_PENALTY]);
  }
  const best = new Map<string, [Concept, number]>();
  for (const [concept, score] of scored.sort((a, b) => b[1] - a[1]))
    if (concept && !isCollection(concept) && !best.has(entityId(concept)))
      best.set(entityId(concept), [concept, score]);
  const [first, second] = best.values();
  // The same years in three systems are one period, so any of them will do.
  const certain =
    !!first &&
    first[1] >= SCORES.EXACT &&
    !first[0].deprecated &&
    (!second || second[1] < first[1] || (periods && !!first[0].span));
  return [...best.values()].slice(0, limit).map(([concept, score], index) => ({
    ...entityOf(concept, counts.get(entityId(concept))),
    score,
    match: certain && index === 0,
    type: typesOf(snapshot).filter(
      ({ id }) => id === concept.scheme || (id === PERIOD.id && concept.facet === "PERIOD"),
    ),
  }));
}

function counterpart({ engine }: Snapshot, concept: Concept, system: System): Match | null | undefined {
  const from = SYSTEMS.find((each) => each.toLowerCase() === concept.scheme);
  const { span } = concept;
  const whole =
    from &&
    !concept.table &&
    !concept.tags.includes("subdivision") &&
    (concept.facet !== "PERIOD" || concept.tags.includes("synthesized"));
  const [match] = whole
    ? engine.crosswalk(concept.notations[0] ?? prefLabel(concept), { from, to: [system] }).matches
    : [];
  return (
    match ??
    (span && concept.facet === "PERIOD" ? engine.bestPeriodMatch({ span, name: null }, system) : null)
  );
}

function spanOf({ engine }: Snapshot, concept: Concept): Span | null {
  return (
    concept.span ??
    (concept.scheme === "lcsh"
      ? (engine.period(prefLabel(concept), { system: "LCSH" }).period?.span ?? null)
      : null)
  );
}

/** The values of one property, for data extension. */
export function propertyValues(snapshot: Snapshot, concept: Concept, property: string, uri: string): Value[] {
  const system = SYSTEMS.find((each) => property.replace(/_relation$/, "") === each.toLowerCase());
  const match = system && counterpart(snapshot, concept, system);
  const span = spanOf(snapshot, concept);
  const own: Record<string, string | number | null | undefined> = {
    notation: concept.notations[0],
    uri,
    start: span?.start,
    end: span?.end,
    edtf: span && writeEdtf(span),
  };
  const value = system
    ? property.endsWith("_relation")
      ? match?.relation
      : match?.target.text
    : own[property];
  return typeof value === "number" ? [{ int: value }] : value ? [{ str: value }] : [];
}
