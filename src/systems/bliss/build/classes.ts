import { remember } from "../../../core/collections.ts";
import { captionOf, prefLabel } from "../../../core/concept.ts";
import { error, type Problem, Refusal, warning } from "../../../core/problem.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { readClassmark, spaced } from "../classmark.ts";
import type { Arrangement } from "../grammar/arrangement.ts";
import type { BlissClass } from "../grammar/bliss-class.ts";
import { type Grammar, keyInUri } from "../grammar/grammar.ts";
import { describeClassmark } from "../read/describe.ts";
import { parseMark } from "../read/parse.ts";
import { rivalOf, unlikelihoodOf } from "../read/read.ts";
import type { BuildContext } from "./input.ts";
import { classRequirement, type Requirement, requirementsOf } from "./requirement.ts";

const MOST_COMBINATIONS = 64;

/** One way to take one of the classes that the caller gave. */
export interface ClassMeaning {
  requirements: Requirement[];
  caption: string;
}

export interface GivenClass {
  text: string;
  meanings: ClassMeaning[];
  problems: Problem[];
}

function requirementsOfClass(grammar: Grammar, listed: BlissClass): Requirement[] {
  const derivation = grammar.compounds.derivationOf(listed);
  return derivation ? requirementsOf(derivation) : [classRequirement(listed)];
}

function meaningOf(grammar: Grammar, listed: BlissClass): ClassMeaning {
  const where = listed.table ? "" : ` (${spaced(listed.mark)})`;
  return { requirements: requirementsOfClass(grammar, listed), caption: captionOf(listed.concept) + where };
}

/** The classes that a label can mean, given what the caller's other classes can. */
function labelledBeside(grammar: Grammar, text: string, others: readonly BlissClass[]): BlissClass[] {
  // "Alto" beside Saxophone is the alto saxophone. The arts and music are too wide to settle a meaning.
  const under = others
    .filter(({ mark }) => mark.length > 2)
    .flatMap((host) =>
      [...grammar.labelled(text), ...grammar.labelled(`${host.caption} ${text}`)].filter(({ parents }) =>
        parents.includes(host),
      ),
    );
  if (under.length > 0) return [...new Set(under)];
  const labelled = grammar.labelled(text).filter((each) => !each.portion);
  const distinct = labelled.filter((each) => !each.like || !labelled.includes(each.like));
  // "Biography" beside Opera is not the biography of Afro-American music.
  const isAfroAmerican = ({ mark }: BlissClass): boolean => mark.startsWith("WWY");
  const general = distinct.filter((each) => !isAfroAmerican(each) || !each.concept.properties.context);
  return others.length === 0 || others.some(isAfroAmerican) || general.length === 0 ? distinct : general;
}

function byLabel(grammar: Grammar, text: string, otherTexts: readonly string[]): GivenClass | null {
  const others = otherTexts.flatMap(
    (other) =>
      grammar.classes.get(other.replace(/\s/g, "")) ?? grammar.atUri(other) ?? grammar.labelled(other),
  );
  const isPreferred = ({ concept }: BlissClass): boolean => searchKey(prefLabel(concept)) === searchKey(text);
  const labelled = labelledBeside(grammar, text, others).sort(
    (a, b) => Number(isPreferred(b)) - Number(isPreferred(a)),
  );
  const [first] = labelled;
  if (!first) return null;
  // A bare label such as "Duets" can name only a narrower class than the caller has in mind.
  const isNarrower = ({ caption, parents }: BlissClass): boolean =>
    searchKey(caption).endsWith(` ${searchKey(text)}`) && !parents.some((parent) => others.includes(parent));
  const message = `"${text}" is taken as ${first.caption}, since no wider class has that label.`;
  return {
    text,
    meanings: labelled.map((each) => meaningOf(grammar, each)),
    problems: others.length > 0 && labelled.every(isNarrower) ? [warning("LABEL_ASSUMED", message)] : [],
  };
}

/** What a classmark can mean: the class listed under it, and its reading under the library's alternatives. */
function byMark({ grammar, arrangement }: BuildContext, text: string, mark: string): GivenClass | null {
  const listed = grammar.classes.get(mark);
  const preferred = listed?.mark && !listed.table ? [meaningOf(grammar, listed)] : [];
  if (listed && preferred[0] && !arrangement.hasMoved(listed))
    return { text, meanings: preferred, problems: [] };
  const own = parseMark(arrangement, mark);
  if (preferred[0] && !own.whole) return { text, meanings: preferred, problems: [] };
  const { found, whole } =
    own.whole || arrangement === grammar.preferred ? own : parseMark(grammar.preferred, mark);
  const best = found.toSorted((a, b) => unlikelihoodOf(grammar, a) - unlikelihoodOf(grammar, b))[0];
  if (!whole || !best) return null;
  const caption = `${describeClassmark(grammar, arrangement, best).caption} (${spaced(mark)})`;
  const problems = rivalOf(grammar, best, found)
    ? [
        warning(
          "AMBIGUOUS_CLASSMARK",
          `${spaced(mark)} has more than one reading, and is taken as ${caption}. Give its classes one by one for another.`,
        ),
      ]
    : [];
  return { text, meanings: [...preferred, { requirements: requirementsOf(best), caption }], problems };
}

function resolve(context: BuildContext, text: string, others: readonly string[]): GivenClass {
  const { grammar } = context;
  const key = keyInUri(text);
  if (key) {
    const listed = grammar.classes.get(key);
    const given = listed?.mark
      ? { text, meanings: [meaningOf(grammar, listed)], problems: [] }
      : byMark({ ...context, arrangement: grammar.preferred }, text, key);
    if (given) return given;
  }
  const classmark = readClassmark(text);
  const asMark = (): GivenClass | null =>
    "mark" in classmark && !classmark.shelfMark ? byMark(context, text, classmark.mark) : null;
  // "Waltz" is a label, and "WK" a classmark.
  const marked = /^[^a-z]+$/.test(text) ? asMark() : null;
  if (marked && (text.length < 4 || grammar.labelled(text).length === 0)) return marked;
  const given = byLabel(grammar, text, others) ?? (/^[A-Z][a-z]{3}/.test(text) ? null : asMark());
  if (given) return given;
  throw new Refusal(
    error(
      "UNKNOWN_CLASS",
      `"${text}" is not the classmark, label or URI of a class. Give a classmark such as WK, or a label such as Painting.`,
    ),
  );
}

const recentClasses = new WeakMap<Arrangement, RecentCache<GivenClass>>();

/** Each of the caller's classes, with all that it can mean. */
export function resolveClasses(context: BuildContext, texts: readonly string[]): GivenClass[] {
  if (texts.length === 0)
    throw new Refusal(error("EMPTY_INPUT", "Give at least one class. W is the arts in general."));
  const trimmed = texts.map((text) => text.trim());
  const [only] = trimmed;
  // A class that is given alone always means the same.
  if (only && trimmed.length === 1) {
    const recent = remember(recentClasses, context.arrangement, () => new RecentCache());
    return [recent.get(only, () => resolve(context, only, []))];
  }
  return trimmed.map((text) =>
    resolve(
      context,
      text,
      trimmed.filter((other) => other !== text),
    ),
  );
}

/** Every way of taking one meaning of each class, the likeliest first. */
export function combinationsOf(classes: readonly GivenClass[]): ClassMeaning[][] {
  if (classes.length === 1)
    return classes[0]?.meanings.slice(0, MOST_COMBINATIONS).map((each) => [each]) ?? [];
  return classes.reduce<ClassMeaning[][]>(
    (combinations, { meanings }) =>
      combinations
        .flatMap((earlier) => meanings.map((meaning) => [...earlier, meaning]))
        .slice(0, MOST_COMBINATIONS),
    [[]],
  );
}

/** The requirements of several classes, without repeats: two classmarks may begin with the same class. */
export function mergeRequirements(meanings: readonly ClassMeaning[]): Requirement[] {
  if (meanings.length === 1) return meanings[0]?.requirements ?? [];
  const all = meanings.flatMap((meaning) => meaning.requirements);
  const isFree = (requirement: Requirement): boolean =>
    !requirement.code && !requirement.host && !all.some((other) => other.host === requirement);
  const same = (a: Requirement, b: Requirement): boolean =>
    a.classes[0] === b.classes[0] && a.facet === b.facet;
  return all.filter(
    (requirement, index) =>
      !isFree(requirement) || all.findIndex((other) => same(requirement, other)) === index,
  );
}
