import { sentenceOf } from "../crosswalk/learned/matches.ts";
import type { WrittenSubject } from "../crosswalk/write-subject.ts";

/** A line for each match, and for each notation to add to a base of one's own. */
export function matchLines({ matches, toAdd }: Pick<WrittenSubject, "matches" | "toAdd">): string[] {
  const rows = [
    ...matches.map(({ target: { system, text }, relation, explanation, learned }) => ({
      system,
      text,
      relation,
      explanation: relation !== "EXACT" ? explanation : learned ? sentenceOf(learned) : "",
    })),
    ...toAdd.map((each) => ({ ...each, relation: "TO ADD" })),
  ];
  const width = Math.max(0, ...rows.map(({ text }) => text.length));
  return rows.map(({ system, relation, text, explanation }) =>
    `${system.padEnd(6)} ${relation.padEnd(8)} ${text.padEnd(width)}  ${explanation}`.trimEnd(),
  );
}
