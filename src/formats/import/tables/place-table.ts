import { type Concept, newConcept, prefLabel } from "../../../core/concept.ts";
import type { Place } from "../../../core/place/gazetteer.ts";
import type { Row } from "../../tables/table.ts";
import type { Load, Target } from "../load.ts";
import { identityOf, parentByNotation, readyForSynthesis } from "../systems.ts";
import { listedIn } from "./class-table.ts";
import { listOf, type Table } from "./columns.ts";

type Holder = Pick<Target, "engine" | "held" | "id">;

const nameOf = (concept: Concept): string => concept.properties.place ?? prefLabel(concept);

/** The class of the nearest place, from this one outwards, that the scheme lists for modern times. */
function classAround(name: string | null, except: string, { engine, id }: Holder): Concept | undefined {
  const { gazetteer, bliss, ddc } = engine;
  const classes = [...(id === "bliss" ? bliss.grammar.classes : ddc.grammar.classes).values()].map(
    ({ concept }) => concept,
  );
  const usable = classes.filter(
    ({ facet, table, tags, span, notations }) =>
      facet === "PLACE" &&
      notations.length > 0 &&
      table === (id === "ddc" ? "T2" : null) &&
      !span &&
      !tags.includes("ancient") &&
      !tags.includes("indigenous"),
  );
  const place = gazetteer.named(name ?? "");
  const around = (place ? gazetteer.outwards(place) : []).filter((each) => each.name !== except);
  return around.map((each) => usable.find((concept) => nameOf(concept) === each.name)).find(Boolean);
}

/** A library may give only a place's own letters or digits, as its schedule of places prints them. */
function fullNotation(text: string, around: Concept | undefined, { id, held }: Holder): string {
  if (id === "ddc") return /^\d/.test(text) ? `T2--${text}` : text;
  const letters = text.toUpperCase().replaceAll(" ", "");
  if (/^W[79]/.test(letters) || /^WA[M-Z]/.test(letters)) return letters;
  const western = around
    ? around.tags.includes("western")
    : !held(`WA${letters.charAt(0)}`) || !!held(`W9${letters.charAt(0)}`);
  return (western ? "W9" : "WA") + letters;
}

export interface NewPlace {
  notation: string;
  name: string;
  within: string;
  otherNames: string[];
  adjectives: string[];
  lcsh: string;
}

/** The class of a place, and its entry for a gazetteer that lacks it. Or else why it can have neither. */
export function placeOf(
  given: NewPlace,
  holder: Holder,
  listed: ReadonlyMap<string, Concept>,
): { concept: Concept; place: Place } | string {
  const {
    engine: { gazetteer },
    held,
    id,
  } = holder;
  if (!given.notation || !given.name) return "A place needs a notation and a name.";
  const known = gazetteer.findByName(given.name)[0];
  const name = known?.name ?? given.name;
  const sibling = listed.get(given.within.toLowerCase());
  const within = sibling
    ? nameOf(sibling)
    : given.within
      ? gazetteer.findByName(given.within)[0]?.name
      : (known?.within ?? null);
  if (within === undefined)
    return `Dangling link: ${given.name} is within "${given.within}", which is not a place that we know or that stands above it.`;
  const around = sibling ?? classAround(within, name, holder);
  const identity = identityOf(id, fullNotation(given.notation, around, holder));
  if ("severity" in identity) return identity.message;
  const taken = held(identity.key);
  if (taken?.provenance && nameOf(taken) !== name)
    return `Duplicate notation: ${identity.notations[0]} is already ${prefLabel(taken)}.`;
  const labels = [given.name, ...given.otherNames].map((text, index) => ({
    kind: index === 0 ? ("PREFERRED" as const) : ("ALTERNATIVE" as const),
    language: "en",
    text,
  }));
  const bare = newConcept({ ...identity, scheme: id, labels, facet: "PLACE", properties: { place: name } });
  const parent = around ?? held(parentByNotation(bare, (key) => held(key)?.facet === "PLACE") ?? "");
  const concept = readyForSynthesis({ ...bare, broader: parent ? [parent.key] : [] }, parent);
  // The instructions for periods select a place by its side of the schedule, which its notation gives.
  if (id === "bliss")
    concept.tags = [
      identity.key.startsWith("W7") ? "ancient" : identity.key.startsWith("W9") ? "western" : "non-western",
    ];
  const { otherNames, adjectives, lcsh } = given;
  const container = within ?? (parent && gazetteer.named(nameOf(parent))?.name) ?? null;
  return {
    concept: taken?.provenance ? taken : concept,
    place: { name, within: container, otherNames, adjectives, lcsh: lcsh || null },
  };
}

export async function* readPlaceTable(
  rows: AsyncIterable<Row[]>,
  { cell }: Table,
  target: Target,
): AsyncGenerator<Load> {
  if (target.id !== "bliss" && target.id !== "ddc")
    throw target.findings.fatal(
      null,
      "It is a table of places, so import it with --scheme bliss or --scheme ddc.",
    );
  const byName = new Map<string, Concept>();
  const places: Place[] = [];
  const listed = await listedIn(rows, target, (row) => {
    const given = {
      notation: cell(row, "notation"),
      name: cell(row, "place") || cell(row, "label"),
      within: cell(row, "broader"),
      otherNames: listOf(cell(row, "alternatives")),
      adjectives: listOf(cell(row, "adjective")),
      lcsh: cell(row, "lcsh"),
    };
    const found = placeOf(given, target, byName);
    if (typeof found === "string") return found;
    byName.set(given.name.toLowerCase(), found.concept);
    places.push(found.place);
    return found.concept;
  });
  yield {
    concepts: [...listed.values()].map(({ concept }) => concept).filter(({ provenance }) => !provenance),
    places,
  };
}
