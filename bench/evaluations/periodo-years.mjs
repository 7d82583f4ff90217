import { readLines, share } from "../data.mjs";

export const needs = ["lcsh/periodo-years.tsv"];

export function evaluate(engine, path) {
  const rows = readLines(path)
    .slice(1)
    .map((line) => line.split("\t"));
  const wrong = rows.filter(([label, start, end]) => {
    const span = engine.period(label).period?.span;
    return !span || String(span.start ?? "") !== start || String(span.end ?? "") !== end;
  });
  console.log(`Labels that give PeriodO's years: ${share(rows.length - wrong.length, rows.length)}`);
  for (const row of wrong) console.log(`  ${row.join(" | ")}`);
  return wrong.length === 0;
}
