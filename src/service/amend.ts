import { inFull } from "../crosswalk/mappings.ts";
import { startInstructions } from "../importing/bliss-notes.ts";
import { placeOf } from "../importing/place-table.ts";
import { identityOf, parentByNotation, settled } from "../importing/systems.ts";
import type { Writer } from "../store/writer.ts";
import type { Amendment } from "../subject/amendment.ts";
import { type Concept, type Facet, newConcept, prefLabel } from "../subject/concept.ts";
import { tidy } from "../subject/fold.ts";
import type { Place } from "../subject/gazetteer.ts";
import { UserError } from "../subject/problem.ts";
import type { Catalogue } from "./catalogue.ts";
import type { Edition } from "./edition.ts";

/** Someone else changed the concept first. */
export class Conflict extends UserError {}

export interface NewClass {
  scheme: string;
  notation: string;
  label: string;
  language?: string | null;
  broader?: Concept | null;
  facet?: Facet | null;
  period?: string | null;
  note?: string | null;
}

const LONGEST_TEXT = 2000;
const LONGEST_NOTATION = 100;

export function checkedText(name: string, text: string, longest = LONGEST_TEXT): string {
  const plain = tidy(text).toWellFormed();
  if (plain === "" || plain.length > longest)
    throw new UserError(`\`${name}\` must have from 1 to ${longest} characters.`);
  return plain;
}

export function checkedLanguage(tag: string | null | undefined): string {
  if (tag && !/^[a-z]{2,8}(-[a-z\d]{1,8})*$/i.test(tag))
    throw new UserError(`"${tag}" is not a language tag such as en or de-CH.`);
  return tag?.toLowerCase() || "en";
}

/** The built classmarks in use that have this class as a component. */
export function usesOf(edition: Edition, { scheme, key }: Concept): Concept[] {
  const needle = `"key":${JSON.stringify(key)}`;
  return edition.inUse(scheme).filter(({ properties }) => properties.components?.includes(needle));
}

async function write(
  catalogue: Catalogue,
  reason: string,
  work: (writer: Writer) => Promise<void>,
): Promise<void> {
  await catalogue.store.write("LOCAL", reason, work);
  await catalogue.refresh();
}

function classOf(edition: Edition, input: NewClass): { concept: Concept; place?: Place } {
  const { scheme, broader, facet } = input;
  const { engine } = edition;
  if (scheme === "lcsh")
    throw new UserError("An LCSH heading needs LC's identifier, so it can only be imported.");
  if (broader && (broader.scheme !== scheme || broader.tags.includes("synthesized")))
    throw new UserError(`\`broader\` must be a listed class of ${scheme}.`);
  const [notation, label] = [
    checkedText("notation", input.notation, LONGEST_NOTATION),
    checkedText("label", input.label),
  ];
  const identity = identityOf(scheme, notation);
  if ("severity" in identity || /^\.+$/.test(notation))
    throw new UserError("message" in identity ? identity.message : "A notation needs more than points.");
  const { period, problems } = input.period ? engine.period(input.period) : { period: null, problems: [] };
  if (input.period && !period?.span)
    throw new UserError(`\`period\` has no years. ${problems.at(-1)?.message ?? ""}`.trim());
  const held = (key: string): Concept | undefined => edition.heldConcept(scheme, key);
  const bare = newConcept({
    ...identity,
    scheme,
    labels: [{ kind: "PREFERRED", language: checkedLanguage(input.language), text: label }],
    notes: input.note
      ? [{ kind: "SCOPE", language: checkedLanguage(input.language), text: checkedText("note", input.note) }]
      : [],
    facet: scheme === "bliss" || scheme === "ddc" ? (facet ?? null) : null,
    span: period?.span ?? null,
  });
  const parent =
    broader ??
    held(parentByNotation(bare, (key) => !!held(key) && !held(key)?.tags.includes("synthesized")) ?? "");
  const concept = settled({ ...bare, broader: parent ? [parent.key] : [] }, parent);
  const isPlace =
    (concept.facet === "PLACE" && (scheme === "bliss" || concept.table)) ||
    (scheme === "bliss" && !broader && !facet && /^W[9A]/.test(concept.key) && !concept.span);
  if (!isPlace) return { concept };
  const within =
    broader?.facet === "PLACE" &&
    engine.gazetteer.named(broader.properties.place ?? prefLabel(broader))?.name;
  const found = placeOf(
    { notation, name: label, within: within || "", otherNames: [], adjectives: [], lcsh: "" },
    { engine, held, id: scheme },
    new Map(),
  );
  if (typeof found === "string") throw new UserError(found);
  return { ...found, concept: { ...found.concept, notes: concept.notes } };
}

export async function addClass(
  catalogue: Catalogue,
  input: NewClass,
  reason: string | undefined,
): Promise<Concept> {
  const { edition } = catalogue;
  const { concept, place } = classOf(edition, input);
  const { scheme, key } = concept;
  const built = edition.heldConcept(scheme, key)?.tags.includes("synthesized");
  await write(catalogue, reason ?? `Add ${key}`, async (writer) => {
    if (!built && (await writer.revisionOf(scheme, key)) !== null)
      throw new Conflict(`${concept.notations[0]} is already a class of ${scheme}.`);
    await writer.putConcepts(scheme, [concept]);
    if (place) await writer.addPlaces([place]);
    const [start] = scheme === "bliss" ? startInstructions([key]) : [];
    if (start && !edition.instructions(scheme).some(({ terms }) => terms.add === start.terms.add))
      await writer.putInstructions(scheme, [start], key.charAt(0));
  });
  return concept;
}

/** `seen` is the revision that the editor last read. A concept that has changed since is not overwritten. */
export async function amend(
  catalogue: Catalogue,
  concept: Concept,
  amendment: Amendment,
  seen: number,
  reason: string,
): Promise<void> {
  const { scheme, key } = concept;
  const { engine } = catalogue.edition;
  await write(catalogue, reason, async (writer) => {
    const changed = await writer.revisionOf(scheme, key);
    if (seen >= writer.revision)
      throw new UserError(`There is no revision ${seen} yet. Give the \`revision\` that you last read.`);
    if (changed !== null && changed > seen)
      throw new Conflict(
        `${key} was changed in revision ${changed}, after the revision ${seen} that you read. Read it again, and decide anew.`,
      );
    if (changed === null) await writer.putConcepts(scheme, [inFull(engine, concept)]);
    await writer.amend(scheme, new Map([[key, amendment]]));
  });
  // The captions of the classmarks in use are made of their components' labels.
  const { edition } = catalogue;
  const rebuilt = usesOf(edition, concept).flatMap(
    (use) => edition.engine.synthesize(scheme, use.key)?.concept ?? [],
  );
  if (rebuilt.length > 0 && !amendment.deprecated)
    await write(catalogue, `Follow the change to ${key}`, (writer) =>
      writer.putConcepts(
        scheme,
        rebuilt.map((use) => inFull(edition.engine, use)),
      ),
    );
}

/** A listed class needs no record: it is found as itself. */
export async function recordInUse(
  catalogue: Catalogue,
  concept: Concept,
  reason: string | undefined,
): Promise<void> {
  if (!concept.tags.includes("synthesized") || concept.properties.components) return;
  const full = inFull(catalogue.edition.engine, concept);
  await write(catalogue, reason ?? `Record ${concept.key} as in use`, (writer) =>
    writer.putConcepts(concept.scheme, [full]),
  );
}
