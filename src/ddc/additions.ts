import type { Addition, Additions } from "../subject/addition.ts";
import { compareText } from "../subject/collections.ts";
import { hasError } from "../subject/problem.ts";
import { candidates } from "./choose.ts";
import { FACETS } from "./describe.ts";
import { type Grammar, significant } from "./grammar.ts";
import { type Needs, noNeeds } from "./needs.ts";
import { formatDigits, readNumber } from "./number.ts";
import { parse } from "./parse.ts";
import { read } from "./read.ts";
import type { Step } from "./step.ts";

/** What a classifier would ask for to get this step. Null for a genre or a style, which is chosen as a base. */
function needOf({ role, added }: Step): Needs | null {
  if (!added || role === "base" || role === "genre" || role === "style") return null;
  if (role === "period") return { ...noNeeds(), span: added.span };
  if (role === "archaeology") return { ...noNeeds(), archaeology: true };
  if (role === "form") return { ...noNeeds(), forms: [added] };
  return { ...noNeeds(), [role]: { listed: added, unlisted: "", part: null, problems: [] } };
}

function stepsAfter(grammar: Grammar, last: Step): Step[] {
  return grammar
    .rulesAt(last)
    .filter(({ regular, skip }) => regular && !skip)
    .flatMap((rule) =>
      grammar
        .menu(rule, last)
        .offers.filter(({ older }) => !older)
        .map((offer) => grammar.add(last, rule, offer)),
    )
    .flatMap((step) => (step.added ? step : stepsAfter(grammar, step)));
}

/** The builder must write these digits for the class, and the reader must find the class in them. */
function isSound(grammar: Grammar, last: Step, step: Step): boolean {
  const need = step.rule?.readOnly ? null : needOf(step);
  if (need && candidates(grammar, last, need)[0]?.digits !== step.digits) return false;
  const number = readNumber(formatDigits(step.digits));
  return "digits" in number && parse(grammar, number)[0]?.added?.label === step.added?.label;
}

function additionOf({ added, digits, role, explanation }: Step, from: number): Addition {
  return {
    text: digits.slice(from),
    classmark: formatDigits(digits),
    facet: FACETS[role],
    label: added?.label ?? "",
    concept: added?.concept ?? null,
    rule: explanation ?? "",
    complete: true,
  };
}

/** All that may be added to a number, in filing order. With no number, the bases. */
export function additionsTo(grammar: Grammar, text: string): Additions {
  const inOrder = (steps: Step[]): Step[] =>
    [...new Map(steps.map((step) => [step.digits, step])).values()].sort((a, b) =>
      compareText(a.digits, b.digits),
    );
  if (text.trim() === "") {
    const bases = grammar.bases().map((base) => ({ ...grammar.start(base), digits: base.listed.digits }));
    return { additions: inOrder(bases).map((step) => additionOf(step, 0)), problems: [] };
  }
  const [number, { problems }] = [readNumber(text), read(grammar, text)];
  const [found] = "digits" in number && !number.table && !hasError(problems) ? parse(grammar, number) : [];
  if (!found) return { additions: [], problems };
  // A base is added to by its stem: 72 for 720.
  const base =
    !found.previous &&
    grammar.basesOf(found.added?.digits ?? "").find(({ listed }) => listed === found.added);
  const last = base ? grammar.start(base) : found;
  // The 09 of history is also the start of every place and period.
  const from = last.role === "form" && last.added?.digits === "09" && last.previous ? last.previous : last;
  const stem = significant(found.digits);
  const steps = stepsAfter(grammar, from).filter(
    (step) => step.digits.startsWith(stem) && step.digits !== stem && isSound(grammar, from, step),
  );
  return { additions: inOrder(steps).map((step) => additionOf(step, stem.length)), problems };
}
