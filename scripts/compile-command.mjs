// Saves the code that V8 compiles for the command. V8 compiles a function when it is first called, so this
// runs the commands that answer one text. Their output is of no use.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import v8 from "node:v8";
import { COMPILED, loadCommand } from "../bin/load-command.js";

const SAMPLES = [
  ["crosswalk", "Painting, French--19th century--Exhibitions"],
  ["crosswalk", "China--History--Ming dynasty, 1368-1644"],
  ["crosswalk", "WK9 FL"],
  ["crosswalk", "759.409034"],
  ["explain", "WK9 FL"],
  ["explain", "759.409034"],
  ["period", "Ming dynasty"],
  ["period", "1850-1899"],
  ["classify", "French painting of the 19th century"],
];

const folder = mkdtempSync(join(tmpdir(), "classwalk-build-"));
Object.assign(process.env, { CLASSWALK_DATA_DIR: folder, DATABASE_URL: "" });
// V8 takes saved code only under the flags with which it was saved.
v8.setFlagsFromString = () => {};
rmSync(COMPILED, { force: true });
const { script, run } = loadCommand();
try {
  for (const words of SAMPLES) {
    process.argv = [process.execPath, "classwalk", ...words];
    await run();
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
writeFileSync(`${COMPILED}.${process.pid}`, script.createCachedData());
renameSync(`${COMPILED}.${process.pid}`, COMPILED);
process.exitCode = 0;
