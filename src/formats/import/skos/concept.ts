import { type Literal, termFromId } from "n3";
import {
  type Concept,
  type Label,
  type Mapping,
  type Note,
  newConcept,
  prefLabel,
  type Statement,
  succeededBy,
} from "../../../core/concept.ts";
import { dct, LABELS, MAPPINGS, NOTES, owl, PREFIXES, skos } from "../../rdf/namespaces.ts";
import type { TextMap } from "../compact.ts";
import { type Filing, filingKey } from "../filing.ts";
import { repairedLabels } from "../integrity.ts";
import type { Findings } from "../load.ts";
import type { Keys } from "./keys.ts";

/** A statement of the file, and its line. One that is only implied, as broader is by narrower, is marked. */
export type Said = [predicate: string, object: string, line: number | null, implied?: true];

/** What the whole file tells of each concept's links. */
export interface Vocabulary {
  scheme: string;
  keys: Keys;
  /** The text of each SKOS-XL label, and of each note that is a resource. */
  texts: TextMap;
  filing: Filing;
  findings: Findings;
}

export const XL = "http://www.w3.org/2008/05/skos-xl#";

function byIri<T extends string>(names: Record<T, string>, base: string): [string, T][] {
  return (Object.entries(names) as [T, string][]).map(([kind, name]) => [base + name, kind]);
}

const LABEL_KINDS = new Map([...byIri(LABELS, PREFIXES.skos), ...byIri(LABELS, XL)]);
const NOTE_KINDS = new Map(byIri(NOTES, PREFIXES.skos));
const RELATIONS = new Map(byIri(MAPPINGS, PREFIXES.skos));

function textOf(object: string, { texts }: Vocabulary): { text: string; language: string } | null {
  const id = object.startsWith('"') ? object : texts.get(object);
  const term = id ? (termFromId(id) as Literal) : null;
  return term?.value.trim() ? { text: term.value, language: term.language } : null;
}

function distinct<T>(values: T[]): T[] {
  return values.length < 2
    ? values
    : [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

function parentsOf(uri: string, said: readonly Said[], { keys, findings }: Vocabulary): string[] {
  const links = new Map(
    said
      .filter(([predicate]) => predicate === skos("broader").value)
      .map(([, object, line]) => [object, line]),
  );
  return [...links].flatMap(([object, line]) => {
    if (object === uri)
      findings.warn("cycle", line, `${uri} is under itself. The link is left out of the hierarchy.`);
    else if (!keys.has(object))
      findings.warn(
        "dangling link",
        line,
        `${uri} is under ${object}, which is not a concept of the file. The link is left out of the hierarchy.`,
      );
    return (object !== uri && keys.get(object)) || [];
  });
}

/** What we model of a concept. The order of the file's statements makes no difference to it. */
export function conceptOf(uri: string, given: readonly Said[], vocabulary: Vocabulary): Concept {
  const { scheme, keys, findings } = vocabulary;
  const said = given.toSorted((a, b) => (a[0] + a[1] < b[0] + b[1] ? -1 : 1));
  const labels: Label[] = [];
  const notes: Note[] = [];
  const mappings: Mapping[] = [];
  const successors: string[] = [];
  const related: string[] = [];
  const concept = newConcept({ scheme, key: keys.get(uri) ?? "", uri });
  for (const [predicate, object] of said) {
    const [label, note, relation, text] = [
      LABEL_KINDS.get(predicate),
      NOTE_KINDS.get(predicate),
      RELATIONS.get(predicate),
      textOf(object, vocabulary),
    ];
    if (label && text) labels.push({ kind: label, ...text });
    else if (note && text) notes.push({ kind: note, ...text });
    else if (relation && /^(?!classwalk:)[a-z][\w+.-]*:/i.test(object) && object.length <= 2000)
      mappings.push({ relation, uri: object, derived: false });
    else if (predicate === skos("notation").value && text) concept.notations.push(text.text);
    else if (predicate === owl("deprecated").value)
      concept.deprecated ||= text?.text === "true" || text?.text === "1";
    else if (predicate === dct("isReplacedBy").value) successors.push(object);
    else if (predicate === skos("related").value) related.push(object);
  }
  const line = given.find(([, , , implied]) => !implied)?.[2] ?? null;
  const keysOf = (others: string[]): string[] =>
    distinct(others).flatMap((other) => (other !== uri && keys.get(other)) || []);
  Object.assign(concept, succeededBy(keysOf(successors)), {
    related: keysOf(related),
    notations: distinct(concept.notations),
    labels: repairedLabels(labels, line, findings),
    notes: distinct(notes),
    mappings: distinct(mappings),
    broader: parentsOf(uri, said, vocabulary),
  });
  concept.sortKey = filingKey(concept.notations[0], prefLabel(concept), vocabulary.filing);
  return concept;
}

export function statementsOf(said: readonly Said[]): Statement[] {
  const stated = said
    .filter(([, , , implied]) => !implied)
    .map(([predicate, object]) => `${predicate} ${object}`);
  return [...new Set(stated)]
    .sort()
    .map((text) => [text.slice(0, text.indexOf(" ")), text.slice(text.indexOf(" ") + 1)]);
}
