import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse";
import { share } from "../data.mjs";

export const needs = ["lcsh/lcsh-2021.csv.gz"];

const COMMAND = fileURLToPath(new URL("../../bin/classwalk.js", import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on("exit", () => console.error("peak", process.resourceUsage().maxRSS))`;

export async function evaluate(_, path) {
  const start = performance.now();
  const child = spawn(process.execPath, ["--import", REPORT_MEMORY, COMMAND, "period", path]);
  const closed = once(child, "close");
  const log = child.stderr.toArray();
  let [rows, dated] = [0, 0];
  for await (const row of child.stdout.pipe(parse({ columns: true }))) {
    rows++;
    if (row.edtf) dated++;
  }
  const [status] = await closed;
  const seconds = (performance.now() - start) / 1000;
  const megabytes = Number(/peak (\d+)/.exec((await log).join(""))[1]) / 1024;
  console.log(`Headings that yield a span: ${share(dated, rows)}`);
  console.log(`Exit status ${status}, ${seconds.toFixed(1)} s, peak memory ${megabytes.toFixed(0)} MB`);
  return status === 0 && seconds < 20 && megabytes < 300;
}
