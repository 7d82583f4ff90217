import { error, Refusal, warning } from "../subject/problem.ts";
import type { BlissClass } from "./bliss-class.ts";
import { placeChoices } from "./build-setting.ts";
import type { Plan } from "./build-style.ts";
import { namedNeed } from "./codes.ts";
import type { Locality, Workbench } from "./input.ts";
import { classNeed } from "./need.ts";
import { stepsOf } from "./step.ts";

/** The code that the schedule gives to this locality of this place, if it lists one. */
function listedCode(
  { grammar }: Workbench,
  name: string,
  place: BlissClass,
  kind: BlissClass,
): string | undefined {
  return grammar
    .labelled(name)
    .flatMap((each) => grammar.compounds.derivationOf(each) ?? [])
    .find((last) => last.anchor === kind && stepsOf(last).some((step) => step.added === place))?.text;
}

function orientationPlan({ grammar }: Workbench, name: string, kind: BlissClass): Plan {
  const listed = grammar.labelled(name).find((each) => each.parents.includes(kind));
  if (listed) return { needs: [classNeed(listed)], problems: [] };
  const message = `Table B1 has no notation for the orientation "${name}", so it is classed with areas by orientation in general.`;
  return { needs: [classNeed(kind)], problems: [warning("LOCALITY_WIDENED", message)] };
}

/** Ways to express a locality of a place, by Table B1. */
export function* localityPlans(bench: Workbench, locality: Locality, place: BlissClass): Generator<Plan> {
  const { name, code } = locality;
  const kind = bench.grammar.tagged(locality.kind.toLowerCase()).find((each) => each.facet === "LOCALITY");
  if (!kind)
    throw new Refusal(error("UNKNOWN_CLASS", `The schedule has no localities of the kind ${locality.kind}.`));
  if (locality.kind === "ORIENTATION") {
    yield orientationPlan(bench, name, kind);
  } else if (locality.kind === "SETTLEMENT") {
    for (const { listed, problems } of placeChoices(
      bench,
      name.trim(),
      place.tags.has("ancient") ? "ancient" : null,
    )) {
      yield { needs: [classNeed(listed, "LOCALITY")], problems };
    }
  } else {
    const head = classNeed(kind);
    const named = namedNeed(
      "locality",
      { name, code: code || listedCode(bench, name, place, kind) },
      "LOCALITY",
      head,
    );
    const late =
      locality.kind === "NATIONAL_REGION" &&
      bench.arrangement.alternatives.includes("REGION_BEFORE_PERIOD") &&
      !/^[T-Y]$/.test(named.code?.letters ?? "");
    const message = `${name} needs a one-letter code from T to Y to come before the period, so it follows it here.`;
    yield { needs: [head, named], problems: late ? [warning("REGION_AFTER_PERIOD", message)] : [] };
  }
}
