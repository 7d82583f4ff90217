import { type Problem, warning } from "../subject/problem.ts";
import { type Arranged, arrange } from "./arrange.ts";
import { isCalled, LONGEST_CODE, lettersOf } from "./codes.ts";
import { labelOf } from "./describe.ts";
import type { Workbench } from "./input.ts";
import type { Need } from "./need.ts";

interface Clash {
  need: Need;
  holder: string;
}

/** A code that the schedule has given to something else. */
function clashIn(
  { grammar }: Workbench,
  needs: readonly Need[],
  { built, collision }: Arranged,
): Clash | null {
  for (const [step, need] of built[0]?.needs ?? []) {
    const listed = need.code && need.name ? grammar.compounds.nameOf(step) : undefined;
    const meant =
      !listed || listed.facet === "REVIVAL" || isCalled(listed, need.code?.kind ?? "", need.name ?? "");
    if (!meant) return { need, holder: listed.caption };
  }
  const named =
    built.length === 0 && collision ? needs.findLast((need) => need.code && need.name) : undefined;
  return named && collision ? { need: named, holder: labelOf(grammar, collision.read) } : null;
}

function withFurtherLetter(need: Need): Need | null {
  if (!need.code || need.code.letters.length >= LONGEST_CODE) return null;
  const { kind, letters } = need.code;
  const further = lettersOf(kind, need.name ?? "").charAt(letters.length);
  return further ? { ...need, code: { kind, letters: letters + further } } : null;
}

/** Arranges the needs, lengthening any code that collides with a listed class. */
export function arrangeWithCodes(
  bench: Workbench,
  needs: readonly Need[],
): Arranged & { problems: Problem[] } {
  const arranged = arrange(bench.arrangement, needs);
  const clash = clashIn(bench, needs, arranged);
  if (!clash) return { built: arranged.built, collision: arranged.collision, problems: [] };
  const taken = `The code ${clash.need.code?.letters} belongs to ${clash.holder}`;
  const longer = withFurtherLetter(clash.need);
  if (!longer)
    return {
      ...arranged,
      problems: [warning("CODE_TAKEN", `${taken}. Give another code for ${clash.need.name}.`)],
    };
  const again = arrangeWithCodes(
    bench,
    needs.map((need) => (need === clash.need ? longer : need)),
  );
  const lengthened = warning("CODE_TAKEN", `${taken}, so ${longer.name} takes a further letter.`);
  return again.built.length > 0
    ? { ...again, problems: [lengthened, ...again.problems] }
    : { ...arranged, problems: [] };
}
