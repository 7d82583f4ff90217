import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { start } from "../support/command.ts";
import { scratch } from "../support/database.ts";
import { fileOf, recordOf } from "../support/marc.ts";

const COMMAND = fileURLToPath(new URL("../../bin/classwalk.js", import.meta.url));
const record = recordOf(
  "001 one",
  "650 #0 $a Auctions $v Catalogs.",
  "650 #0 $a Painting, French $y 19th century.",
);
const FILES = {
  "in.mrc": String(fileOf("utf8", [record])),
  "big.mrc": String(fileOf("utf8", Array(5000).fill(record))),
  "in.txt": "WK9 FL\n",
  "item.json": '{"title": "Lots"}',
  "o.mrc": "earlier",
};

function newFolder() {
  const folder = scratch();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
  return folder;
}

const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

function shell(line, before = "") {
  const cwd = newFolder();
  const script = `set -o pipefail; ${before} "$0" "$1" ${line}`;
  const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script, process.execPath, COMMAND], {
    cwd,
    env: { PATH: process.env.PATH, CLASSWALK_DATA_DIR: scratch() },
    encoding: "utf8",
  });
  return { status, out: stdout, err: stderr, files: filesIn(cwd) };
}

test.each([
  ["enrich in.mrc >> in.mrc", 1, "standard output: it is the input (in.mrc)"],
  ["enrich - --rejects in.mrc < in.mrc", 1, "--rejects in.mrc: it is the input (standard input)"],
  ["enrich in.mrc --report o.mrc >> o.mrc", 1, "--report o.mrc: it is also standard output"],
  ["enrich in.mrc --report /dev/stdout | cat", 1, "it is also standard output"],
  ["enrich in.mrc >> in.mrc 2>&1", 1, ""],
  ["check in.mrc >> in.mrc", 2, "it is the input"],
  ["sort < in.txt >> in.txt", 1, "it is the input"],
  ["period --file in.txt >> in.txt", 1, "it is the input"],
  ["crosswalk in.txt 1<> in.txt", 1, "it is the input"],
  ["explain - < in.txt >> in.txt", 1, "it is the input"],
  ["convert /dev/stdin < in.txt >> in.txt", 1, "it is the input"],
  ["advise item.json >> item.json", 1, "it is the input"],
  ["check big.mrc | head -1", 1, ""],
  ["check big.mrc --format csv | true", 2, ""],
  ["check in.mrc > /dev/full", 1, "Cannot write the output"],
  ["enrich big.mrc --report o.mrc | head -c 1", 1, "o.mrc could not be finished"],
  ["enrich in.mrc --report o.mrc > /dev/full", 1, "o.mrc could not be finished"],
  ["enrich big.mrc | head -c 1", 0, ""],
  ["enrich in.mrc --report /dev/stderr 2>&1 > /dev/null | cat >&2", 0, "1,one,"],
])("%s exits with %i, and no file changes", (line, status, message) => {
  const { files, ...run } = shell(line);
  expect(run).toMatchObject({ status, err: expect.stringContaining(message) });
  expect(files).toEqual(FILES);
});

test("a report is refused in the file that the shell has opened for the records", () => {
  const { status, err, files } = shell("enrich in.mrc --report o.mrc > o.mrc");
  expect([status, err, files["o.mrc"]]).toEqual([
    1,
    expect.stringContaining("it is also standard output"),
    "",
  ]);
});

test("a file that takes the warnings is not replaced under them", () => {
  expect(shell("enrich in.mrc --output o.mrc 2>> o.mrc").files["o.mrc"]).toMatch(
    /^earlier.*it is also standard error/,
  );
});

test("results and warnings may share a file", () => {
  expect(shell("check in.mrc > o.mrc 2>&1").files["o.mrc"]).toMatch(/AUCTIONS_CATALOGS.*1 record read/s);
});

test("a write that fails halfway leaves the earlier output", () => {
  const { status, err, files } = shell("enrich big.mrc --output o.mrc", "ulimit -f 200;");
  expect([status, err]).toEqual([1, expect.stringContaining("Cannot write o.mrc: it would be larger")]);
  expect(files).toEqual(FILES);
});

test("the draft is synced, then renamed, and then its folder is synced", () => {
  const { err } = shell("enrich in.mrc -o o.mrc", "strace -f -y -e trace=fsync,/^rename");
  expect(err).toMatch(/fsync\(\d+<[^>]*\.part>.*rename\w*\(.*\/o\.mrc".*fsync\(\d+<[^>]*scratch-\w+>/s);
});

test.each(["SIGINT", "SIGTERM", "SIGKILL"])("%s halfway leaves the earlier output", async (signal) => {
  const folder = newFolder();
  const { child, ended } = start(["enrich", "-", "--output", join(folder, "o.mrc"), "--report", "-"], {});
  child.stdin.write(FILES["big.mrc"]);
  await once(child.stdout, "data");
  child.kill(signal);
  await ended;
  const files = filesIn(folder);
  expect([child.signalCode, files["o.mrc"]]).toEqual([signal, "earlier"]);
  // Nothing can tidy up after SIGKILL.
  expect(Object.keys(files).filter((name) => name.endsWith(".part"))).toHaveLength(
    signal === "SIGKILL" ? 1 : 0,
  );
});
