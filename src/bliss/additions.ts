import type { Addition, Additions } from "../subject/addition.ts";
import { compareText } from "../subject/collections.ts";
import type { Problem } from "../subject/problem.ts";
import type { Arrangement } from "./arrangement.ts";
import { spaced } from "./classmark.ts";
import { labelOf } from "./describe.ts";
import type { Grammar } from "./grammar.ts";
import { derive, parse } from "./parse.ts";
import { derivationsOf } from "./read.ts";
import { admits, classStep, facetAt, markOf, openingsAfter, type Step, sameMeaning } from "./step.ts";

function additionsAfter(grammar: Grammar, arrangement: Arrangement, last: Step | null): Addition[] {
  const additions: Addition[] = [];
  for (const opening of openingsAfter(arrangement, last)) {
    for (const offer of opening.menu.offers) {
      if (offer.variant || !admits(offer.rule, offer, opening)) continue;
      const step = classStep(arrangement, offer, opening, last);
      const mark = markOf(step);
      if (offer.text === "") additions.push(...additionsAfter(grammar, arrangement, step));
      // What would be read as something else is not on offer.
      if (offer.text === "" || !parse(arrangement, mark).found.some((reading) => sameMeaning(reading, step)))
        continue;
      const { concept } = grammar.compounds.nameOf(step) ?? offer.added;
      const [label, rule] = [labelOf(grammar, step), offer.rule.explanation];
      additions.push({
        text: offer.text,
        classmark: spaced(mark),
        facet: step.facet,
        label,
        concept,
        rule,
        complete: !offer.rule.continues,
      });
    }
    for (const rule of opening.menu.codes) {
      if (!opening.host || !admits(rule, null, opening)) continue;
      const facet = facetAt(rule, opening.host.anchor, opening.host);
      const label = `The first letters of a ${rule.code?.kind}`;
      additions.push({
        text: null,
        classmark: null,
        facet,
        label,
        concept: null,
        rule: rule.explanation,
        complete: true,
      });
    }
  }
  return additions;
}

/** All that may be added to a classmark, in filing order. With no classmark, all that may begin one. */
export function additionsTo(grammar: Grammar, arrangement: Arrangement, text: string): Additions {
  let ends: (Step | null)[] = [null];
  let problems: Problem[] = [];
  if (text.trim() !== "") {
    const source = derivationsOf(grammar, arrangement, text);
    if (!("found" in source)) return { additions: [], problems: [source] };
    problems = source.problems.filter(({ code }) => code !== "INCOMPLETE_CLASSMARK");
    // One meaning can have several derivations, which allow different things: WC takes F, and also BG.
    const all = source.whole ? derive(arrangement, source.classmark.mark, true).found : [];
    ends = all.filter((last) => sameMeaning(last, source.found[0] ?? null));
  }
  const distinct = new Map<string, Addition>();
  for (const addition of ends.flatMap((last) => additionsAfter(grammar, arrangement, last))) {
    const key = `${addition.text ?? "~"} ${addition.label}`;
    if (!distinct.get(key)?.complete) distinct.set(key, addition);
  }
  return {
    additions: [...distinct].sort(([a], [b]) => compareText(a, b)).map(([, addition]) => addition),
    problems,
  };
}
