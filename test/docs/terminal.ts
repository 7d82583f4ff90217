// A reader's terminal: a folder that stands for a clone or an install, with `classwalk` on the path.
import { execFile } from "node:child_process";
import { symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { scratch } from "../support/database.ts";
import { fileOf, recordOf } from "../support/marc.ts";

const USUAL_ADDRESS = "http://127.0.0.1:4000";

/** Files that a page may name without showing them, since they come from a catalogue or a publisher. */
function addFilesOfOthers(folder) {
  writeFileSync(join(folder, "headings.csv"), "id,subject\n1,Art--19th century\n");
  writeFileSync(
    join(folder, "subjects.ttl"),
    '<http://example.org/a> a <http://www.w3.org/2004/02/skos/core#Concept>; <http://www.w3.org/2004/02/skos/core#prefLabel> "A" .',
  );
  writeFileSync(
    join(folder, "records.mrc"),
    fileOf("utf8", [recordOf("001 1", "650 #0 $a Painting, French $y 19th century.")]),
  );
  const period = {
    id: "p0abcdefghi",
    label: "Iron Age",
    spatialCoverageDescription: "Britain",
    start: { in: { year: "-0799" } },
    stop: { in: { year: "0043" } },
  };
  writeFileSync(
    join(folder, "periodo-dataset.json"),
    JSON.stringify({
      authorities: { p0abcde: { id: "p0abcde", source: { title: "A" }, periods: { p0abcdefghi: period } } },
    }),
  );
}

/** `settings` name the database of the commands. The server at `url` stands for the one on port 4000. */
export function openTerminal(settings, url) {
  const folder = scratch();
  symlinkSync(resolve("bin"), join(folder, "bin"));
  symlinkSync(resolve("test/support/classwalk.js"), join(folder, "classwalk"));
  addFilesOfOthers(folder);
  const { PATH, TEST_FOLDER, JEST_WORKER_ID } = process.env;
  const env = { ...settings, PATH: `${folder}:${PATH}`, TEST_FOLDER, JEST_WORKER_ID };
  return {
    save: (name, text) => writeFileSync(join(folder, name), text),
    run(command) {
      const script = [
        "exec </dev/null 2>&1",
        'curl() { command curl --fail --silent --show-error "$@"; }',
        command.replaceAll(USUAL_ADDRESS, url),
      ].join("\n");
      return new Promise((done) => {
        execFile(
          "bash",
          ["-o", "pipefail", "-c", script],
          { cwd: folder, env, maxBuffer: 1e8 },
          (fault, out) =>
            done({ failed: Boolean(fault), output: out.replaceAll(url, USUAL_ADDRESS).trimEnd() }),
        );
      });
    },
  };
}

/** The commands of a `console` block, each with what the page shows after it. A backslash continues a line. */
export const commandsOf = (code) =>
  [...code.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, shown]) => ({
    command,
    shown: shown.trimEnd(),
  }));
