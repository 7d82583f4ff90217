// The build/ folder makes a Dewey number. request.ts resolves the input, choose.ts picks each next addition
// by the order of preference, and left-over.ts explains whatever could not be added.

import { distinctProblems, type Problem, warning } from "../../../core/problem.ts";
import { type Analysis, type Reading, unlessRefused } from "../../../core/reading.ts";
import { holdsMostOf, yearsLeftOut } from "../../../core/time/assign-period.ts";
import { isAntiquity } from "../../../core/time/period.ts";
import { spanLabel } from "../../../core/time/span.ts";
import { relate } from "../../../core/time/span-relation.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { isUnknown, type Step, stepsOf } from "../grammar/step.ts";
import { DIGITS_ONLY, describeNumber } from "../read/describe.ts";
import { assumedBase, cautionsOf } from "../read/read.ts";
import { antiquityAdvice, asListed, methodFields, withReferencesOfArchaeology } from "./archaeology.ts";
import { nextSteps, periodPair } from "./choose.ts";
import { type BuildProgress, explainLeftOut } from "./left-over.ts";
import { type BuildContext, type BuildRequest, type DdcInput, requestOf } from "./request.ts";
import type { Requirements } from "./requirements.ts";

interface Built {
  last: Step;
  reading: Reading;
  problems: Problem[];
}

function without(requirements: Requirements, { role, added }: Step): Requirements {
  if (role === "period") return { ...requirements, span: null };
  if (role === "genre")
    return { ...requirements, genres: requirements.genres.filter((each) => each !== added) };
  if (role === "archaeology") return { ...requirements, archaeology: false };
  if (role === "form")
    return { ...requirements, forms: requirements.forms.filter(({ digits }) => digits !== added?.digits) };
  return { ...requirements, [role]: null };
}

/** History is implied by a place or a period, and with serials it has a notation of its own. */
function withHistory(grammar: Grammar, { start, requirements }: BuildRequest): Requirements {
  if (requirements.forms.length === 0) return requirements;
  const [history, serials, both] = ["T1-09", "T1-05", "T1-09005"].map((key) => grammar.classes.get(key));
  if (!history || !serials || !both) return requirements;
  const forms = new Set(requirements.forms);
  // In a literature the period is that of the works, and their history follows it.
  const ofWorks = start.digits.startsWith("8") && !start.digits.startsWith("80") && start.digits !== "8";
  if ((requirements.span && !ofWorks) || requirements.archaeology) forms.delete(history);
  if (requirements.area || requirements.span) {
    if (forms.delete(both)) forms.add(serials);
  } else if (forms.has(history) && forms.delete(serials)) forms.add(both).delete(history);
  return { ...requirements, forms: [...forms] };
}

export function addAll(grammar: Grammar, start: Step, wanted: Requirements): BuildProgress {
  const progress: BuildProgress = { last: start, requirements: wanted, choices: [], stop: null };
  while (!progress.stop) {
    const [taken, ...passedOver] = nextSteps(grammar, progress.last, progress.requirements);
    if (!taken) break;
    progress.choices.push({ taken, passedOver });
    progress.stop = (taken.role === "area" && wanted.area?.part) || null;
    progress.last = taken;
    progress.requirements = without(progress.requirements, taken);
  }
  return progress;
}

function widening({ span, period: same }: Requirements, last: Step): Problem[] {
  const added = stepsOf(last).findLast(({ role }) => role === "period")?.added;
  const period = added?.span;
  const relation = span && period && relate(span, period);
  if (!span || !period || relation === "EXACT" || relation === "CLOSE") return [];
  const left = relation === "BROAD" ? "" : yearsLeftOut(span, period);
  const how =
    added === same
      ? "which is how Dewey dates the same period"
      : holdsMostOf(period, span)
        ? "the narrowest that we hold for them"
        : "where the schedule puts them";
  const given = isAntiquity(span) ? "The years of antiquity" : `The years given (${spanLabel(span)})`;
  const message = `${given} are classed in the period "${spanLabel(period)}", ${how}.${left && ` That leaves out ${left}.`}`;
  return [warning("PERIOD_WIDENED", message)];
}

function buildOne(
  context: BuildContext,
  request: BuildRequest,
  wanted: Requirements,
  method: DdcInput["method"],
): Built {
  const { grammar } = context;
  const { start, nation } = request;
  const progress = addAll(grammar, start, wanted);
  const history = grammar.classes.get("T1-09");
  // If no period could be added, the number at least takes 09 for history.
  if (progress.last === start && wanted.span && history)
    progress.last = addAll(grammar, start, { ...wanted, span: null, forms: [history] }).last;
  const lost = explainLeftOut(grammar, progress);
  const last =
    progress.last.previous || !start.added ? progress.last : { ...start, digits: start.added.digits };
  const problems = [
    ...request.problems,
    ...(isUnknown(last) ? [assumedBase(last.digits)] : []),
    ...cautionsOf(last),
    ...widening(wanted, last),
    ...antiquityAdvice(context, wanted, last),
    ...lost.problems,
  ];
  const reading = describeNumber(grammar, asListed(grammar, last), { ...DIGITS_ONLY, nation }, [
    ...lost.fields,
    ...methodFields(method),
  ]);
  return { last, reading, problems: distinctProblems(problems) };
}

function buildOrThrow(context: BuildContext, given: DdcInput): Analysis {
  const input = withReferencesOfArchaeology(context, given);
  const request = requestOf(context, input);
  const wanted = withHistory(context.grammar, request);
  const whole = buildOne(context, request, wanted, input.method);
  const pair = periodPair(context.grammar, whole.last, wanted);
  const [first, second] = pair
    .map((period) => buildOne(context, request, { ...wanted, span: period.span, period }, input.method))
    .filter(({ last }, index) => stepsOf(last).some(({ added }) => added === pair[index]));
  if (!first || !second || !wanted.span) return { readings: [whole.reading], problems: whole.problems };
  const note = warning(
    "TWO_PERIODS",
    `${spanLabel(wanted.span)} falls in two periods. Shelve the work at ${first.reading.text}, and give ${second.reading.text} as a second number. For one number that covers it all, use ${whole.reading.text}.`,
    whole.reading.text,
  );
  return { readings: [first.reading, second.reading, whole.reading], problems: [note, ...first.problems] };
}

export function build(context: BuildContext, input: DdcInput): Analysis {
  return unlessRefused(() => buildOrThrow(context, input));
}
