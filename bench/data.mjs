import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";

export function readLines(path) {
  return readFileSync(path, "utf8").split(/\r?\n/).filter(Boolean);
}

/** The rows of the gzipped table of LCSH ids and labels. */
export function readHeadings(path) {
  return parse(gunzipSync(readFileSync(path)), { columns: true });
}

export function share(part, whole) {
  return `${part.toLocaleString("en-US")} of ${whole.toLocaleString("en-US")} (${((100 * part) / whole).toFixed(2)}%)`;
}

/** A file in the folder that BENCH_DATA names, if there is one. */
export function dataFile(name) {
  const { BENCH_DATA, INIT_CWD = "." } = process.env;
  return (
    BENCH_DATA &&
    [resolve(INIT_CWD, BENCH_DATA, name), resolve(INIT_CWD, BENCH_DATA, "data", name)].find(existsSync)
  );
}
