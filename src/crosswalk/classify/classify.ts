// The classify/ folder reads a subject in plain words. scan.ts finds the words that name something, choose.ts
// picks a meaning for each, and subject.ts makes a Subject of them, which the systems write as in a crosswalk.
import type { Facet } from "../../core/concept.ts";
import { distinctProblems, error, type Problem, warning } from "../../core/problem.ts";
import type { Component, Match, NotationToAdd } from "../../core/reading.ts";
import { newSubject, type Subject } from "../../core/subject.ts";
import { faultIn } from "../../systems/systems.ts";
import type { CrosswalkOptions } from "../crosswalk.ts";
import { type MappedSystems, writeSubject } from "../write-subject.ts";
import { type Choice, choose } from "./choose.ts";
import { doubtAbout } from "./doubt.ts";
import { withImportedTopic } from "./imported.ts";
import { tallyOfPhrase, withLearnedTopic } from "./learned.ts";
import { withMusicJoined } from "./music.ts";
import type { Meaning, PhraseIndex } from "./phrase-index.ts";
import { withQualifiedHeading } from "./qualified.ts";
import type { Run } from "./run.ts";
import { scan } from "./scan.ts";
import { subjectOfPhrase } from "./subject.ts";

/** What classifying needs of the engine. */
type Engine = MappedSystems & { phrases: PhraseIndex };

export interface ClassifyOptions extends Omit<CrosswalkOptions, "from"> {
  /** False where nobody reads the problems, since finding near names takes longer than all the rest. */
  suggest?: boolean;
}

/** Some words of the phrase. `start` counts UTF-16 code units. */
export interface PhraseWords {
  text: string;
  start: number;
}

export interface FacetWords extends PhraseWords {
  facet: Facet;
  label: string;
}

export interface IgnoredWords extends PhraseWords {
  suggestions: () => string[];
}

export interface Classification {
  /** Our name for the topic that the matches rest on. */
  mainTopic: string | null;
  facets: FacetWords[];
  ignored: IgnoredWords[];
  matches: Match[];
  toAdd: NotationToAdd[];
  /** Worked out only when asked for. */
  otherReadings: () => Classification[];
  problems: Problem[];
}

// Twice the longest titles in real records.
const MOST_RUNS = 60;
const MOST_READINGS = 3;

const wordsOfRun = ({ text, words }: Run): PhraseWords => ({ text, start: words[0]?.start ?? 0 });
const labelOf = (meaning: Meaning): string =>
  meaning.facet === "PERIOD" && meaning.third ? `${meaning.third} ${meaning.label}` : meaning.label;
const quoted = (texts: readonly string[]): string => texts.map((text) => `"${text}"`).join(", ");

function refused(problem: Problem): Classification {
  return {
    mainTopic: null,
    facets: [],
    ignored: [],
    matches: [],
    toAdd: [],
    otherReadings: () => [],
    problems: [problem],
  };
}

function noTopic(text: string, ignored: readonly IgnoredWords[]): Problem {
  const near = ignored.slice(0, 3).flatMap(({ suggestions }) => suggestions().slice(0, 3));
  const advice = near.length > 0 ? `Did you mean ${quoted(near)}?` : 'Name one, as in "French painting".';
  return error("NO_TOPIC", `We know no topic in "${text.slice(0, 100)}". ${advice}`, near[0]);
}

function notesOn(choices: readonly Choice[]): Problem[] {
  return choices.flatMap(({ run, meaning, rivals }) => {
    if (!meaning) return [];
    const taken = `"${run.text}" is taken as ${meaning.label}`;
    const others = rivals.map(({ label }) => label);
    return [
      ...(run.mended ? [warning("SPELLING_MENDED", `${taken}, as if it had a typo.`, meaning.label)] : []),
      ...(others[0]
        ? [warning("AMBIGUOUS_WORDS", `${taken}. It can also mean ${others.join(" or ")}.`, others[0])]
        : []),
    ];
  });
}

/** The topic's own classes and heading, which a library may have mapped. */
function mappedComponents(engine: Engine, { topics: [topic] }: Subject): Component[] {
  if (!topic || engine.stated.isEmpty) return [];
  return engine.ids.flatMap((id) => {
    const system = engine.system(id);
    const [reading] = system.write({ ...newSubject(), topics: [topic] }, []).readings;
    return reading && system.subjectsOf(reading)[0]?.topics[0]?.name === topic.name ? reading.components : [];
  });
}

function classifyChoices(
  engine: Engine,
  text: string,
  choices: readonly Choice[],
  options: ClassifyOptions,
  other?: { preferred?: Run },
): Classification {
  const { subject, listed, rival } = subjectOfPhrase(engine, engine.phrases, text, choices, other?.preferred);
  const facets = choices.flatMap(({ run, meaning }) =>
    meaning ? { ...wordsOfRun(run), facet: meaning.facet, label: labelOf(meaning) } : [],
  );
  const ignored = choices
    .filter(({ meaning }) => !meaning)
    .map(({ run }) => ({ ...wordsOfRun(run), suggestions: () => engine.phrases.near(run.text) }));
  const tally = engine.learned.isEmpty ? undefined : tallyOfPhrase(engine, subject, listed);
  const { matches, toAdd, problems } = writeSubject(
    engine,
    { text, ref: null, components: mappedComponents(engine, subject), listed, tally },
    subject,
    options.to ?? engine.ids,
    options.alternatives ?? [],
  );
  const [topic] = subject.topics;
  const notes = [...(other ? [] : notesOn(choices)), ...subject.problems];
  if (topic && ignored.length > 0)
    notes.push(
      warning(
        "WORDS_IGNORED",
        `We do not know ${quoted(ignored.map((each) => each.text))}, and leave it out.`,
      ),
    );
  if (topic && rival && !other)
    notes.push(
      warning(
        "AMBIGUOUS_WORDS",
        `The main topic is taken to be ${topic.name}. It could also be ${rival.term.name}.`,
        rival.term.name,
      ),
    );
  const otherReadings = (): Classification[] => {
    const swapped = choices.flatMap((choice, at) =>
      choice.rivals.map((meaning) => choices.with(at, { ...choice, meaning })),
    );
    return [
      ...swapped.slice(0, MOST_READINGS).map((each) => classifyChoices(engine, text, each, options, {})),
      ...(rival ? [classifyChoices(engine, text, choices, options, { preferred: rival.run })] : []),
    ].filter((reading) => reading.matches.length > 0);
  };
  const answer: Classification = {
    mainTopic: topic?.name ?? null,
    facets,
    ignored,
    matches,
    toAdd,
    otherReadings: other ? () => [] : otherReadings,
    problems: distinctProblems(
      topic ? [...notes, ...problems] : [noTopic(text, options.suggest === false ? [] : ignored), ...notes],
    ),
  };
  const doubt = topic && !other && matches.length > 0 && doubtAbout(topic, choices, !!rival);
  if (!doubt) return answer;
  const message = `We cannot tell what "${text.slice(0, 100)}" is about, since ${doubt}. If it is ${topic.name}, take the first of the other readings, or leave out the other words.`;
  return {
    ...answer,
    mainTopic: null,
    matches: [],
    toAdd: [],
    otherReadings: () => [{ ...answer, otherReadings: () => [] }, ...otherReadings()],
    problems: [error("UNSURE_TOPIC", message, topic.name)],
  };
}

/** A subject in plain words, as each system would write it. */
export function classify(engine: Engine, text: string, options: ClassifyOptions): Classification {
  const fault = faultIn(text);
  if (fault) return refused(fault);
  const runs = scan(text, engine.phrases);
  if (runs.length > MOST_RUNS)
    return refused(error("TOO_LONG", `The phrase names ${runs.length} things. The most is ${MOST_RUNS}.`));
  const joined = withMusicJoined(engine.lcsh, text, withQualifiedHeading(engine.lcsh, text, runs));
  const learned = engine.learned.isEmpty ? joined : withLearnedTopic(engine, text, joined);
  const known = options.imported ? withImportedTopic(engine, learned, options.imported) : learned;
  return classifyChoices(engine, text, choose(engine, known), options);
}
