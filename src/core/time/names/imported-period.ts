import { type Concept, prefLabel } from "../../concept.ts";
import type { Gazetteer, Place } from "../../place/gazetteer.ts";
import { fold } from "../../text/fold.ts";
import { type Span, startOf } from "../span.ts";
import type { NamedPeriod } from "./named-period.ts";

/** The tag of a concept that a look-up by name can answer with. */
export const NAMED_PERIOD = "named-period";
/** Between the labels in `properties.places`. `properties.coverage` is the authority's own description. */
export const PLACE_SEPARATOR = " | ";

// An empty list of places would mean the whole world.
const NO_PLACE = "place not stated";
const WHOLE_WORLD = /^(the )?(world|earth|global|worldwide)$/;
const FORM_OF_STATE = /^(the )?(peoples republic|republic|kingdom|state) of /;
const EXCLUSION = /\b(except|excluding|less|without|not|outside)\b/i;
const FALL_OF_ROME = 476;

/** PeriodO's names, folded, where the gazetteer has another. */
const GAZETTEER_NAMES = new Map([
  ["georgia country", "Georgia (Republic)"],
  ["georgia u s state", "Georgia (US state)"],
  ["republic of macedonia", "North Macedonia"],
  ["republic of china", "Taiwan"],
  ["roman republic", "Ancient Rome"],
]);

function meaningsOf(label: string, span: Span, gazetteer: Gazetteer): readonly Place[] {
  const folded = fold(label);
  const rome = startOf(span) < FALL_OF_ROME ? "Ancient Rome" : "City of Rome";
  const places = gazetteer.findByName(folded === "rome" ? rome : (GAZETTEER_NAMES.get(folded) ?? label));
  return places.length === 0 && FORM_OF_STATE.test(folded)
    ? gazetteer.findByName(folded.replace(FORM_OF_STATE, ""))
    : places;
}

/**
 * Settles an ambiguous name by the places listed with it. Georgia is the US state when it is alone or listed
 * with Alabama, and the country when listed with Armenia.
 */
function likeliestPlaces(
  label: string,
  meanings: readonly Place[],
  beside: readonly Place[],
  gazetteer: Gazetteer,
): readonly Place[] {
  if (beside.length === 0) {
    const headings = meanings.filter((place) => fold(place.lcsh ?? place.name) === fold(label));
    return headings.length > 0 ? headings : meanings;
  }
  if (meanings.some((place) => beside.includes(place))) return [];
  const around = beside.flatMap((place) => gazetteer.outwards(place));
  const neighbours = ({ name }: Place): number =>
    around.filter((outer) => gazetteer.contains(outer.name, name)).length;
  return meanings.toSorted((a, b) => neighbours(b) - neighbours(a)).slice(0, 1);
}

function gazetteerNames(labels: string[], span: Span, gazetteer: Gazetteer): string[] {
  const found = labels.map((label) => ({ label, meanings: meaningsOf(label, span, gazetteer) }));
  const certain = found.flatMap(({ meanings }) => (meanings.length === 1 ? meanings : []));
  const places = found.flatMap(({ label, meanings }) =>
    meanings.length > 1 ? likeliestPlaces(label, meanings, certain, gazetteer) : meanings,
  );
  return [...new Set(places.map(({ name }) => name))];
}

/** The places of a list such as `Kosovo, Serbia`, or the country of a site: `Susa, Iran`, `Susa (Iran)`. */
function partsOf(description: string, span: Span, gazetteer: Gazetteer): string[] {
  if (EXCLUSION.test(description)) return [];
  const text = description.replace(/ \(([^()]+)\)$/, ", $1");
  const parts = text.split(/[,;] ?(?:and )?| and /);
  const isKnown = (part: string): boolean => meaningsOf(part, span, gazetteer).length > 0;
  const isSite = parts.length === 2 && text.includes(",") && isKnown(parts[1] ?? "");
  return isSite || parts.every(isKnown) ? parts : [];
}

function placesOf({ places, coverage }: Concept["properties"], span: Span, gazetteer: Gazetteer): string[] {
  const listed = places?.split(PLACE_SEPARATOR) ?? [];
  const labels = coverage ? [...listed, coverage] : listed;
  if (labels.length === 0) return [NO_PLACE];
  const names = gazetteerNames(labels, span, gazetteer);
  if (names.length > 0) return names;
  if (labels.some((label) => WHOLE_WORLD.test(fold(label)))) return [];
  const parts = labels.flatMap((label) => partsOf(label, span, gazetteer));
  return parts.length > 0 ? gazetteerNames(parts, span, gazetteer) : listed.length > 0 ? listed : labels;
}

/** Null unless the concept is an imported period that is live and has dates. */
export function importedPeriod(concept: Concept, gazetteer: Gazetteer): NamedPeriod | null {
  const { span, uri, tags, deprecated, labels, citation, scheme, properties, mappings } = concept;
  if (!span || !uri || deprecated || !tags.includes(NAMED_PERIOD)) return null;
  return {
    names: [...new Set([prefLabel(concept), ...labels.map(({ text }) => text)])],
    places: placesOf(properties, span, gazetteer),
    span,
    kind: "era",
    usual: false,
    adjective: null,
    notations: {},
    sameAs: mappings.filter(({ relation }) => relation === "EXACT").map((mapping) => mapping.uri),
    source: { authority: citation ?? scheme, uri },
  };
}
