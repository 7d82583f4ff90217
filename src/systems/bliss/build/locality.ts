import { remember } from "../../../core/collections.ts";
import { error, Refusal, warning } from "../../../core/problem.ts";
import type { BlissClass } from "../grammar/bliss-class.ts";
import { stepsOf } from "../grammar/step.ts";
import { lettersOf, namedRequirement } from "./codes.ts";
import type { BuildContext, Locality, NameAndCode } from "./input.ts";
import { placeChoices } from "./place-and-period.ts";
import { classRequirement, type Plan } from "./requirement.ts";

const MOST_NAMED = 3;

/** The code that the schedule gives to this locality of this place, if it lists one. */
function listedCode(
  { grammar }: BuildContext,
  name: string,
  place: BlissClass,
  kind: BlissClass,
): string | undefined {
  return grammar
    .labelled(name)
    .flatMap((each) => grammar.compounds.derivationOf(each) ?? [])
    .find((last) => last.anchor === kind && stepsOf(last).some((step) => step.added === place))?.text;
}

function orientationPlan({ grammar }: BuildContext, name: string, kind: BlissClass): Plan {
  const listed = grammar.labelled(name).find((each) => each.parents.includes(kind));
  if (listed) return { requirements: [classRequirement(listed)], problems: [] };
  const message = `Table B1 has no notation for the orientation "${name}", so it is classed with areas by orientation in general. Give North, Central or South, or one such as Northeast.`;
  return { requirements: [classRequirement(kind)], problems: [warning("LOCALITY_WIDENED", message)] };
}

function classOfKind({ grammar }: BuildContext, kind: string): BlissClass {
  const listed = grammar.tagged(kind.toLowerCase()).find((each) => each.facet === "LOCALITY");
  if (!listed)
    throw new Refusal(error("UNKNOWN_CLASS", `The schedule has no localities of the kind ${kind}.`));
  return listed;
}

/** A locality of a kind that is arranged by name. */
function codedLocality(
  context: BuildContext,
  locality: NameAndCode & { kind: string },
  place: BlissClass,
): Plan {
  const { name, code } = locality;
  const kind = classOfKind(context, locality.kind);
  const head = classRequirement(kind);
  const named = namedRequirement(
    "locality",
    { name, code: code || listedCode(context, name, place, kind) },
    "LOCALITY",
    head,
  );
  const late =
    kind.tags.has("national_region") &&
    context.arrangement.alternatives.includes("REGION_BEFORE_PERIOD") &&
    !/^[T-Y]$/.test(named.code?.letters ?? "");
  const message = `${name} needs a one-letter code from T to Y to come before the period, so it follows it here. Give it as a locality with such a code.`;
  return { requirements: [head, named], problems: late ? [warning("REGION_AFTER_PERIOD", message)] : [] };
}

/** Ways to express a locality of a place, by Table B1. */
export function* localityPlans(
  context: BuildContext,
  locality: Locality,
  place: BlissClass,
): Generator<Plan> {
  const { name } = locality;
  if (locality.kind === "ORIENTATION") {
    yield orientationPlan(context, name, classOfKind(context, locality.kind));
  } else if (locality.kind === "SETTLEMENT") {
    for (const { listed, problems } of placeChoices(
      context,
      name.trim(),
      place.tags.has("ancient") ? "ancient" : null,
    )) {
      yield { requirements: [classRequirement(listed, "LOCALITY")], problems };
    }
  } else {
    yield codedLocality(context, locality, place);
  }
}

/** The caller chose no code, so is told who else has this one. */
function withSharedCode(
  context: BuildContext,
  locality: { kind: string; name: string },
  country: BlissClass,
): Plan {
  const { requirements, problems } = codedLocality(context, locality, country);
  const code = requirements.at(-1)?.code?.letters ?? "";
  const others = context.grammar.places
    .neighboursOf(locality.name)
    .filter((name) => lettersOf("locality", name).startsWith(code));
  const message = `${locality.name} shares the code ${code} with ${others.slice(0, MOST_NAMED).join(", ")}. To file it apart, give it as a locality with a longer code.`;
  return {
    requirements,
    problems: others.length > 0 ? [...problems, warning("CODE_SHARED", message)] : problems,
  };
}

const plans = new WeakMap<object, Plan>();

/** A city or region that was given as the place. Each `locality` belongs to one country and one arrangement. */
export function placeAsLocality(
  context: BuildContext,
  locality: { kind: string; name: string },
  country: BlissClass,
): Plan {
  return remember(plans, locality, () => withSharedCode(context, locality, country));
}
