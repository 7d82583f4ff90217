// The shipped schedules, each import and the library's own changes can all speak of one concept.
// What each says is a layer, and is kept. This file works out the concept that they show together.
import { type Amendment, amended } from "./amendment.ts";
import {
  type Concept,
  type ConceptRef,
  prefLabel,
  type Statement,
  succeededBy,
  successorsOf,
} from "./concept.ts";
import { fold } from "./text/fold.ts";

/** From the lowest to the highest. */
export const ORIGINS = ["SHIPPED", "IMPORTED", "LOCAL"] as const;
export type Origin = (typeof ORIGINS)[number];

/** From the lowest to the highest: any listed class lies over the record of a built classmark in use. */
const KINDS = ["WITHDRAWN", "IN_USE", "CLASS", "AMENDMENT"] as const;

export interface Owner {
  origin: Origin;
  /** The name of an import, or empty. */
  source: string;
}

export interface RecordLayer extends Owner {
  /** A WITHDRAWN one is the last record of a concept that no source gives any more. */
  kind: "WITHDRAWN" | "IN_USE" | "CLASS";
  concept: Concept;
  /** It was imported over a shipped class, and so means that class whatever its label. */
  repeatsShipped?: boolean;
  /** The parents that are left out of the hierarchy, because they would make a cycle. */
  leftOut?: Pick<ConceptRef, "key" | "uri">[];
}

export interface AmendmentLayer extends Owner {
  kind: "AMENDMENT";
  amendment: Amendment;
}

export type Layer = RecordLayer | AmendmentLayer;

const BROADER = "http://www.w3.org/2004/02/skos/core#broader";

export function isBuilt({ tags }: Concept): boolean {
  return tags.includes("synthesized");
}

export function isRecord(layer: Layer): layer is RecordLayer {
  return layer.kind !== "AMENDMENT";
}

/** From the lowest to the highest. `positions` gives the order of the imports, by name. */
export function inOrder(layers: readonly Layer[], positions: ReadonlyMap<string, number>): Layer[] {
  return layers.toSorted(
    (a, b) =>
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
      ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin) ||
      (positions.get(a.source) ?? 0) - (positions.get(b.source) ?? 0),
  );
}

function union<T extends object>(lower: T[], upper: T[]): T[] {
  const textOf = (each: T): string => JSON.stringify(Object.entries(each).sort());
  return [...new Map([...lower, ...upper].map((each) => [textOf(each), each])).values()];
}

/** An imported record of a shipped class keeps what the engine knows of it, under the library's own label. */
function mergedWithShipped(concept: Concept, shipped: Concept): Concept {
  const preferred = concept.labels.filter(
    ({ kind, text }) => kind === "PREFERRED" && text.normalize("NFC") !== prefLabel(shipped).normalize("NFC"),
  );
  const relabelled = amended(shipped, { labels: preferred });
  const others = concept.labels.filter(
    ({ kind, text }) => kind !== "PREFERRED" && !relabelled.labels.some((label) => label.text === text),
  );
  return {
    ...relabelled,
    labels: [...relabelled.labels, ...others],
    notes: union(shipped.notes, concept.notes),
    mappings: union(shipped.mappings, concept.mappings),
    broader:
      concept.scheme === "lcsh" ? [...new Set([...shipped.broader, ...concept.broader])] : shipped.broader,
    deprecated: concept.deprecated,
    related: [...new Set([...shipped.related, ...concept.related])],
    ...succeededBy(successorsOf(concept.replacedBy ? concept : shipped)),
  };
}

/** An upgrade can ship a class at a notation that an import uses for another subject. An LCSH identifier has one. */
function meansShipped({ origin, concept, repeatsShipped }: RecordLayer, shipped: Concept): boolean {
  // Of a Bliss class in outline we hold only the letter, so an import's record replaces ours.
  if (shipped.scheme === "bliss" && shipped.tags.includes("outline")) return false;
  return (
    origin === "IMPORTED" &&
    (repeatsShipped || concept.scheme === "lcsh" || fold(prefLabel(concept)) === fold(prefLabel(shipped)))
  );
}

/** A concept that loses all its parents takes those of a lower layer. Its file's triples stay in an export. */
function withoutLeftOut(concept: Concept, records: RecordLayer[]): Concept {
  const leftOut = records.at(-1)?.leftOut;
  if (!leftOut) return concept;
  const kept = ({ broader }: Concept): string[] =>
    broader.filter((parent) => !leftOut.some(({ key }) => key === parent));
  const choices = [concept, ...records.map((layer) => layer.concept).reverse()].map(kept);
  const broader = choices.find((parents) => parents.length > 0) ?? [];
  if (!concept.verbatim) return { ...concept, broader };
  const { added, omitted } = concept.verbatim;
  const links = leftOut.map(({ uri }): Statement => [BROADER, uri ?? ""]);
  const without = (statements: Statement[], others: Statement[]): Statement[] =>
    statements.filter((statement) => !others.some((other) => other.join(" ") === statement.join(" ")));
  return {
    ...concept,
    broader,
    verbatim: { added: [...added, ...without(links, omitted)], omitted: without(omitted, links) },
  };
}

/** The concept before its amendments. */
function recordShown(layers: readonly Layer[]): Concept | null {
  const records = layers.filter(isRecord);
  const top = records.at(-1);
  if (!top) return null;
  const shipped = records.find(({ origin, kind }) => origin === "SHIPPED" && kind === "CLASS")?.concept;
  const merged =
    shipped && meansShipped(top, shipped) ? mergedWithShipped(top.concept, shipped) : top.concept;
  return withoutLeftOut(merged, records);
}

/** The highest record, with every amendment applied in turn. The layers must be in order. */
export function conceptShown(layers: readonly Layer[]): Concept | null {
  const record = recordShown(layers);
  const amendments = layers.flatMap((layer) => (isRecord(layer) ? [] : layer.amendment));
  return record && amendments.reduce(amended, record);
}

/**
 * The layers to store after a change. A class that no layer gives any more stays as deprecated, since its
 * URI may be in someone's records. A built classmark needs no such record, because the rules still build it.
 */
export function withWithdrawal(before: readonly Layer[], after: readonly Layer[]): Layer[] {
  if (after.some(({ kind }) => kind === "CLASS")) return after.filter(({ kind }) => kind !== "WITHDRAWN");
  if (after.some(isRecord)) return [...after];
  const [top, last] = [before.findLast(isRecord), recordShown(before)];
  if (!top || !last || top.kind === "IN_USE") return [];
  // That the library once restored the class must not keep it in force now.
  const amendments = after.map((layer): Layer => {
    if (isRecord(layer) || layer.amendment.deprecated !== false) return layer;
    const { deprecated: _, ...amendment } = layer.amendment;
    return { ...layer, amendment };
  });
  const { origin, source } = top;
  return [{ kind: "WITHDRAWN", origin, source, concept: { ...last, deprecated: true } }, ...amendments];
}
