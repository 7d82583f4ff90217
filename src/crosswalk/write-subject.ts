import { type Problem, type Severity, warning } from "../core/problem.ts";
import type { Match, NotationToAdd, Reading, System } from "../core/reading.ts";
import type { Subject } from "../core/subject.ts";
import type { Alternatives, SystemDefinition } from "../systems/system.ts";
import { isNarrowing } from "./compare.ts";
import { type Translation, withLearned } from "./learned/matches.ts";
import type { LearningSystems, Tally } from "./learned/tally.ts";
import { type ListedTopic, type StatedMappings, statedMatch, withStatedTopic } from "./stated.ts";
import { translate } from "./translate.ts";
import { translatorOf } from "./translator.ts";

/** The systems, and the mappings between them that a library has stated or that its records show. */
export type MappedSystems = LearningSystems & { stated: StatedMappings };

/** What a subject was read from. A library may have mapped it, or one of its components. */
export interface Origin extends Pick<Reading, "text" | "ref" | "components"> {
  listed?: ListedTopic;
  /** The library's records that bear on it, for the answer in one system. */
  tally?: (to: System) => Tally | null;
}

export interface WrittenSubject {
  matches: Match[];
  toAdd: NotationToAdd[];
  problems: Problem[];
}

export function noCounterpart({ text }: Origin, { topics }: Subject, { name }: SystemDefinition): Problem {
  const what = topics[0] ? `the topic ${topics[0].name}` : `the topic of "${text}"`;
  return warning("NO_COUNTERPART", `We hold no counterpart in ${name} for ${what}.`);
}

function translateInto(
  engine: MappedSystems,
  system: System,
  origin: Origin,
  subject: Subject,
  alternatives: Alternatives,
): Translation {
  const { components, listed } = origin;
  const { stated, gazetteer } = engine;
  const own = engine.system(system);
  const translator = translatorOf(own, alternatives);
  if (listed?.scheme === system.toLowerCase()) {
    const [label, counterpart] = [subject.topics[0]?.name ?? "", { ...listed, relation: "EXACT" } as const];
    return translate(...withStatedTopic(subject, translator, label, counterpart), gazetteer);
  }
  if (stated.isEmpty) return translate(subject, translator, gazetteer);
  const whole = stated.of(origin.ref, system);
  const [target] = whole
    ? (own.rearrange?.(whole.text, alternatives) ?? engine.analyze(whole.text, { system })).readings
    : [];
  if (whole && target) return { matches: [statedMatch(target, whole)], problems: [], isStated: true };
  const topic = components.findLast(({ facet, concept }) => facet === "TOPIC" && stated.of(concept, system));
  const partial = stated.of(topic?.concept, system);
  if (!topic || !partial || isNarrowing(partial)) return translate(subject, translator, gazetteer);
  return {
    ...translate(...withStatedTopic(subject, translator, topic.label, partial), gazetteer),
    isStated: true,
  };
}

/** The subject in each of the systems. Having no match is an error only if no system has one. */
export function writeSubject(
  engine: MappedSystems,
  origin: Origin,
  subject: Subject,
  to: readonly System[],
  alternatives: Alternatives,
): WrittenSubject {
  const problems: Problem[] = [];
  const results = [...new Set(to)].map((system) => {
    const into = (each: Subject): Translation => translateInto(engine, system, origin, each, alternatives);
    const tally = origin.tally?.(system);
    const usual = tally ? withLearned(engine, system, tally, subject, into, alternatives) : into(subject);
    const { otherwise } = subject;
    const [second] = otherwise && usual.matches.length > 0 ? into(otherwise.subject).matches : [];
    if (!second || usual.matches.some(({ target }) => target.text === second.target.text))
      return { system, ...usual };
    const explanation = `${otherwise?.condition} ${second.explanation}`;
    const lessUsual: Match = { ...second, relation: "RELATED", narrows: true, explanation };
    return { system, ...usual, matches: usual.matches.toSpliced(1, 0, lessUsual) };
  });
  const matches = results.flatMap((result) => result.matches);
  const severity: Severity = matches.length === 0 ? "ERROR" : "WARNING";
  for (const result of results) {
    const reason = (): Problem =>
      result.problems[0] ?? noCounterpart(origin, subject, engine.definition(result.system));
    problems.push(...(result.matches.length > 0 ? result.problems : [{ ...reason(), severity }]));
  }
  // A refusal with a reason of its own, such as for fiction, needs no base.
  const toAdd = results
    .filter((result) => result.matches.length === 0 && result.problems.length === 0)
    .flatMap(({ system }) => engine.system(system).writeWithoutTopic?.(subject) ?? []);
  return { matches, toAdd, problems };
}
