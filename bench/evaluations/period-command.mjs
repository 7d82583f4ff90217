import { parse } from "csv-parse";
import { share } from "../data.mjs";
import { start } from "../server.mjs";

export const needs = ["lcsh/lcsh-2021.csv.gz"];

export async function evaluate(_, path) {
  const { child, ended } = start(["period", path]);
  let [rows, dated] = [0, 0];
  for await (const row of child.stdout.pipe(parse({ columns: true }))) {
    rows++;
    if (row.edtf) dated++;
  }
  const { status, seconds, megabytes } = await ended;
  console.log(`Headings that yield a span: ${share(dated, rows)}`);
  console.log(`Exit status ${status}, ${seconds.toFixed(1)} s, peak memory ${megabytes} MB`);
  return status === 0 && seconds < 20 && megabytes < 300;
}
