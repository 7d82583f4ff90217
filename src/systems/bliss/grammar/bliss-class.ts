import { type Concept, type Facet, prefLabel } from "../../../core/concept.ts";

/** A concept of the Bliss scheme, linked to the others for synthesis. */
export interface BlissClass {
  concept: Concept;
  table: string | null;
  /** The notation of the preferred arrangement, without spaces. Empty for a facet heading. */
  mark: string;
  variantMarks: string[];
  caption: string;
  facet: Facet;
  tags: ReadonlySet<string>;
  parents: BlissClass[];
  ancestors: Set<BlissClass>;
  /** The general class that this one means the same as, and replaces where this one is listed. */
  like: BlissClass | null;
  /** This class, then every other with its meaning. */
  equivalents: BlissClass[];
  /** In an imported schedule: what each longer notation that starts with this one adds to it. */
  extensions: string[];
  /** For a division of a period: its stretch of the whole, as fractions. */
  portion: [number, number] | null;
}

function unlinked(concept: Concept): BlissClass {
  const [mark = "", ...variantMarks] = concept.notations.map((notation) =>
    notation.replace(/\s/g, "").toUpperCase(),
  );
  const [from, to] = concept.properties.portion?.split("-").map(Number) ?? [];
  return {
    concept,
    table: concept.table,
    mark,
    variantMarks,
    caption: concept.properties.caption ?? prefLabel(concept),
    facet: concept.facet ?? "TOPIC",
    tags: new Set(concept.tags),
    parents: [],
    ancestors: new Set(),
    like: null,
    equivalents: [],
    extensions: [],
    portion: from === undefined || to === undefined ? null : [from / 100, to / 100],
  };
}

/** By key. Withdrawn classes take no part in synthesis. */
export function linkClasses(concepts: readonly Concept[]): Map<string, BlissClass> {
  const classes = new Map(
    concepts.filter((each) => !each.deprecated).map((each) => [each.key, unlinked(each)]),
  );
  for (const each of classes.values()) {
    each.parents = each.concept.broader.flatMap((key) => classes.get(key) ?? []);
    each.like = classes.get(each.concept.properties.like ?? "") ?? null;
    each.equivalents.unshift(each);
    each.like?.equivalents.push(each);
    if (each.table || each.mark.startsWith("W")) continue;
    for (let length = 1; length < each.mark.length; length++)
      classes.get(each.mark.slice(0, length))?.extensions.push(each.mark.slice(length));
  }
  for (const each of classes.values()) {
    if (each.like) each.equivalents = [each, ...each.like.equivalents.filter((other) => other !== each)];
    each.ancestors = new Set(each.parents);
    // A Set's iterator also visits what is added during the loop.
    for (const ancestor of each.ancestors) for (const parent of ancestor.parents) each.ancestors.add(parent);
  }
  return classes;
}

export function areRelated(a: BlissClass, b: BlissClass): boolean {
  return a === b || a.ancestors.has(b) || b.ancestors.has(a);
}
