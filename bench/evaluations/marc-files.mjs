import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readLines } from "../data.mjs";
import { asMarcJson } from "../records.mjs";
import { run, scratch } from "../server.mjs";

export const needs = ["marc"];

const YAZ_FORMATS = { mrc: "marc", xml: "marcxml" };

/** Each record's fields as YAZ prints them. It has no reader for MarcEdit text or JSON Lines, so those are converted here. */
function linesOf(data, format, ...options) {
  const path = join(scratch(), "records");
  const text = data.toString();
  if (format === "mrk") return text.split(/\n+(?==LDR)/).map((record) => record.trim().split("\n").slice(1));
  if (format === "ndjson")
    return text
      .trim()
      .split("\n")
      .flatMap((line) => linesOf(line, "json"));
  writeFileSync(path, data);
  const dump = execFileSync("yaz-marcdump", ["-i", YAZ_FORMATS[format] ?? format, ...options, path], {
    maxBuffer: 1e9,
  });
  return dump
    .toString(options.length > 0 ? "utf8" : "latin1")
    .trim()
    .split("\n\n")
    .map((record) =>
      record
        .split("\n")
        .filter((line) => /^\w{3} /.test(line))
        .map((line) => line.trimEnd().normalize("NFC")),
    );
}

const isOurs = (line) => /\$8 ?\d+\\(p|{bsol}p)|\$8\d+{bsol}p/.test(line);
const originals = (records) => JSON.stringify(records.map((lines) => lines.filter((line) => !isOurs(line))));

/** YAZ leaves numeric references as they are, and joins the two halves of a ligature. Both are other spellings. */
const respelt = (line) =>
  line
    .replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(Number.parseInt(hex, 16)))
    .replace(/[\uFE21\uFE23]/g, "")
    .replaceAll("\uFE20", "\u0361")
    .replaceAll("\uFE22", "\u0360")
    .normalize("NFC");

function differing(ours, theirs) {
  const [left, right] = [ours, theirs].map((records) => JSON.parse(records).flat().map(respelt));
  return left.flatMap((line, index) => (line === right[index] ? [] : [[line, right[index]]]));
}

export async function evaluate(_, folder) {
  let good = true;
  const findings = [];
  for (const name of readdirSync(folder).filter((each) => /\.(mrc|xml|mrk|ndjson)$/.test(each))) {
    const [path, format] = [join(folder, name), name.split(".").at(-1)];
    const first = await run(["enrich", path]);
    const again = join(scratch(), name);
    writeFileSync(again, first.bytes);
    const intact = originals(linesOf(first.bytes, format)) === originals(linesOf(readFileSync(path), format));
    const stable = (await run(["enrich", again])).bytes.equals(first.bytes);
    const asXml = originals(
      linesOf((await run(["enrich", path, "--format", "xml"])).bytes, "xml", "-t", "utf8"),
    );
    const asMarc8 = originals(
      linesOf((await run(["enrich", path, "--format", "marc8"])).bytes, "mrc", "-f", "marc8", "-t", "utf8"),
    );
    const theirs = name.startsWith("marc8")
      ? originals(linesOf(readFileSync(path), format, "-f", "marc8", "-t", "utf8"))
      : asXml;
    console.log(`${name}: ${first.err.trim().split("\n").at(-1)}`);
    console.log(
      `  Original fields intact: ${intact}. A second run adds nothing: ${stable}. Fields that YAZ reads otherwise: from MARC-8 ${differing(asXml, theirs).length}, in our MARC-8 ${differing(asXml, asMarc8).length}.`,
    );
    good &&= intact && stable && first.status === 0;
    findings.push(...JSON.parse((await run(["check", path, "--format", "json"])).out));
  }
  const subjects = join(scratch(), "subjects.jsonl");
  writeFileSync(subjects, readLines(join(folder, "ddc-and-lcsh.jsonl")).map(asMarcJson).join("\n"));
  findings.push(...JSON.parse((await run(["check", subjects, "--format", "json"])).out));
  console.log(`Findings of check, to be read for false alarms: ${findings.length}`);
  for (const { code, field, reason, fix } of findings)
    console.log(
      `  ${code} ${field.slice(0, 130)} => ${code === "PERIOD_CONTRADICTION" ? reason : fix.slice(0, 110)}`,
    );
  return good;
}
