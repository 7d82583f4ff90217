// Checks the classes that a file lists by notation, and fits them into their scheme.
import type { Concept } from "../../core/concept.ts";
import { startInstructions } from "./bliss/notes.ts";
import { filed } from "./filing.ts";
import { Integrity } from "./integrity.ts";
import type { Load, Target } from "./load.ts";
import { parentByNotation, readyForSynthesis } from "./systems.ts";

export interface Listed {
  concept: Concept;
  line: number;
}

/** `listed` is by key. Throws if a parent is unknown or there is a cycle. */
export function classesLoad(listed: ReadonlyMap<string, Listed>, target: Target): Load {
  const { findings, held, id } = target;
  const has = (key: string): boolean => listed.has(key) || (target.shipped && !!held(key));
  const shippedClass = (key: string): Concept | undefined => {
    const known = held(key);
    return known?.provenance && !known.tags.includes("synthesized") ? known : undefined;
  };
  const byCase = new Map([...listed.keys()].map((key) => [key.toLowerCase(), key]));
  const integrity = new Integrity(findings);
  for (const { concept, line } of listed.values()) {
    if (concept.broader.includes(concept.key))
      findings.warn("cycle", line, `${concept.key} is under itself. The link is left out.`);
    concept.broader = concept.broader
      .map((key) => (has(key) ? key : (byCase.get(key.toLowerCase()) ?? key)))
      .filter((key) => key !== concept.key);
    for (const key of concept.broader.filter((each) => !has(each)))
      findings.refuse(line, `Dangling link: ${concept.key} is under ${key}, which is not listed.`);
    const guessed =
      concept.broader.length === 0 && !shippedClass(concept.key) && parentByNotation(concept, has);
    if (guessed) {
      concept.broader = [guessed];
      findings.warn("no parent", line, `${concept.key} is put under ${guessed}, by its notation.`);
    }
    integrity.add(concept, line);
  }
  for (const [line, path] of integrity.cycles()) findings.refuse(line, `Cycle: ${path}.`);
  findings.stopIfRefused();
  const done = new Map<string, Concept>();
  // A shipped class keeps its place in the rules, so a class under it inherits from it and not from its row.
  const parentOf = ({ broader: [key = ""] }: Concept): Concept | undefined =>
    shippedClass(key) ?? finish(key) ?? held(key);
  const finish = (key: string): Concept | undefined => {
    const own = listed.get(key)?.concept;
    if (own && !done.has(key)) {
      const broader = own.broader.length > 0 ? own.broader : (shippedClass(key)?.broader ?? []);
      done.set(key, readyForSynthesis({ ...own, broader }, parentOf({ ...own, broader })));
    }
    return done.get(key);
  };
  const given = [...listed.values()].map(({ concept }) => concept);
  const concepts = target.shipped
    ? given.map(({ key }) => finish(key) as Concept)
    : filed(given, target.filing);
  return { concepts, instructions: id === "bliss" ? startInstructions([...listed.keys()]) : [] };
}
