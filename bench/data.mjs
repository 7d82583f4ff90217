import { readFileSync } from "node:fs";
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
