// How a concept is named in a reply.
import { type Concept, isCollection, type Label, prefLabel } from "../../core/concept.ts";
import { type Asking, isInLanguage, type Json } from "./vocabulary.ts";

export interface Entry extends Json {
  uri: string;
  prefLabel: string;
  notation?: string;
}

/** Clients show a notation by itself, so one from a Dewey table is written with it: T2--44 is not 440. */
export function notationOf({ scheme, table, notations: [notation] }: Concept): string | undefined {
  return notation && table && scheme === "ddc" ? `${table}--${notation}` : notation;
}

export function entryOf({ uris, language }: Asking, concept: Concept): Entry {
  return {
    uri: uris.concept(concept),
    prefLabel: prefLabel(concept, language),
    notation: notationOf(concept),
  };
}

export function typeOf(concept: Concept): string {
  return isCollection(concept) ? "skos:Collection" : "skos:Concept";
}

/** The language that the preferred label is really in, when this one is asked for. */
export function languageShown(concept: Concept, language: string): string {
  const text = prefLabel(concept, language);
  const labels = concept.labels.filter((label) => label.kind === "PREFERRED" && label.text === text);
  return (labels.find((label) => isInLanguage(label, language)) ?? labels[0])?.language || language;
}

export function labelsOf(asking: Asking, concept: Concept): Json {
  const shown = languageShown(concept, asking.language);
  const texts = (kind: Label["kind"]): string[] | undefined => {
    const found = concept.labels.filter((label) => label.kind === kind && isInLanguage(label, shown));
    return found.length > 0 ? found.map(({ text }) => text) : undefined;
  };
  return { ...entryOf(asking, concept), altLabel: texts("ALTERNATIVE"), hiddenLabel: texts("HIDDEN") };
}
