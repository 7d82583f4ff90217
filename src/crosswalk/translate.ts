import type { Gazetteer } from "../subject/gazetteer.ts";
import { type Problem, warning } from "../subject/problem.ts";
import type { Analysis, Match, Reading } from "../subject/reading.ts";
import type { Subject } from "../subject/subject.ts";
import { byFit, compare, isNarrowing } from "./compare.ts";

/** A system's side of the pivot. */
export interface Translator {
  subjectsOf: (reading: Reading) => Subject[];
  write: (subject: Subject) => Analysis;
}

// A match says in its own words what it widens or drops. These warnings are about the notation itself.
const PASSED_ON = ["PROVISIONAL_NOTATION", "AMBIGUOUS_CLASSMARK", "UNKNOWN_BASE"];

/** The subject, then with less and less of it, in the order in which facets are best given up. */
function* reductions(subject: Subject): Generator<Subject> {
  yield subject;
  const cuts: Partial<Subject>[] = [
    subject.forms.length > 0 && { forms: [] },
    subject.topics.length > 1 && { topics: subject.topics.slice(0, 1) },
    subject.style && { style: null },
    subject.period && { period: null },
    subject.place && { place: null },
  ].filter((cut) => !!cut);
  for (let chosen = 1; chosen < 2 ** cuts.length; chosen++)
    yield Object.assign({ ...subject }, ...cuts.filter((_, index) => chosen & (2 ** index)));
}

export function matchOf(
  subject: Subject,
  target: Reading,
  translator: Translator,
  gazetteer: Gazetteer,
): Match {
  const { relation, lost, reasons } = compare(subject, translator.subjectsOf(target), gazetteer);
  return { target, relation, lost, explanation: reasons.join(" ") || "It keeps every facet of the source." };
}

/**
 * Writes the subject and reads the result back, so the relation rests on what the target really says.
 * The first match never narrows the subject. Any that do come after it.
 */
export function translate(
  subject: Subject,
  translator: Translator,
  gazetteer: Gazetteer,
): { matches: Match[]; problems: Problem[] } {
  let partial: Match[] | undefined;
  for (const reduced of reductions(subject)) {
    const { readings, problems } = translator.write(reduced);
    if (problems[0]?.code === "CLASSED_AS_LITERATURE") return { matches: [], problems };
    const matches = readings.map((reading) => matchOf(subject, reading, translator, gazetteer)).sort(byFit);
    if (matches[0] && !isNarrowing(matches[0])) {
      const notes = problems.filter(({ code }) => PASSED_ON.includes(code));
      return {
        matches: [...matches, ...(partial ?? [])],
        problems: notes.map(({ code, message }) =>
          warning(
            code,
            message.startsWith(`${readings[0]?.text} `) ? message : `${readings[0]?.text}: ${message}`,
          ),
        ),
      };
    }
    // Several headings can cover between them what no one of them does.
    partial ??= matches.length > 1 ? matches : [];
  }
  return { matches: [], problems: [] };
}
