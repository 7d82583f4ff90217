// JSKOS concepts as classes of Bliss or Dewey, which are known by their notations.
import { type Concept, type Label, type Note, newConcept } from "../../../core/concept.ts";
import { tidy } from "../../../core/text/fold.ts";
import { LABELS, NOTES } from "../../rdf/namespaces.ts";
import { classesLoad, type Listed } from "../classes.ts";
import { repairedLabels } from "../integrity.ts";
import type { Load, Target } from "../load.ts";
import { identityOf } from "../systems.ts";
import { isScheme, textsByLanguage, urisIn } from "./concepts.ts";
import { type Json, textsIn } from "./objects.ts";

export interface Item {
  item: Json;
  parent: Json | null;
  line: number;
}

function textsOf<Kind extends string>(
  item: Json,
  names: Record<Kind, string>,
): { kind: Kind; language: string; text: string }[] {
  return (Object.keys(names) as Kind[]).flatMap((kind) =>
    textsByLanguage(item[names[kind]]).map(({ language, text }) => ({ kind, language, text: tidy(text) })),
  );
}

/** Dewey's publisher writes 600 as `6` and again as `60`. A span such as `610-619` is no class that we can hold. */
function classOf({ item, line }: Item, { id, findings }: Target): Concept | string {
  const [given = ""] = textsIn(item.notation);
  if (!given) return "It has no notation.";
  if (id === "ddc" && /\d-\.?\d/.test(given)) return `${given} is a span of numbers.`;
  const identity = identityOf(id, id === "ddc" && /^\d\d?$/.test(given) ? given.padEnd(3, "0") : given);
  if ("severity" in identity) return identity.message;
  const labels = repairedLabels(textsOf<Label["kind"]>(item, LABELS), line, findings);
  if (!labels.some(({ kind }) => kind === "PREFERRED")) return `${given} has no label.`;
  const notes = textsOf<Note["kind"]>(item, NOTES);
  return newConcept({ ...identity, scheme: id, labels, notes, deprecated: item.deprecated === true });
}

export async function* readJskosClasses(
  batches: AsyncIterable<Item[]>,
  target: Target,
): AsyncGenerator<Load> {
  const listed = new Map<string, Listed & { parents: string[]; notation: string }>();
  const keys = new Map<unknown, string>();
  for await (const batch of batches) {
    for (const each of batch.filter(({ item }) => !isScheme(item))) {
      const { item, parent, line } = each;
      const concept = classOf(each, target);
      if (typeof concept === "string") {
        target.findings.warn("left out", line, concept);
        continue;
      }
      keys.set(item.uri, concept.key);
      const [earlier, [notation = ""]] = [listed.get(concept.key), textsIn(item.notation)];
      if (!earlier || notation.length < earlier.notation.length)
        listed.set(concept.key, { concept, line, notation, parents: urisIn([parent, item.broader].flat()) });
    }
  }
  if (listed.size === 0)
    throw target.findings.fatal(null, `None of its concepts is a class of ${target.id}.`);
  for (const { concept, parents } of listed.values())
    concept.broader = [...new Set(parents.flatMap((uri) => keys.get(uri) ?? []))].filter(
      (key) => key !== concept.key,
    );
  yield classesLoad(listed, target);
}
