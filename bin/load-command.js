// Runs the bundled command from the code that V8 compiled for it in the build. V8 passes over a copy that
// another version of Node made, and compiles the source as usual.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

export const BUNDLE = fileURLToPath(new URL("../dist/command/main.cjs", import.meta.url));
export const COMPILED = fileURLToPath(new URL("../dist/command/main.v8", import.meta.url));

/** `run` carries out the command in `process.argv`. */
export function loadCommand() {
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, "utf8")}\n})`;
  const cachedData = existsSync(COMPILED) ? readFileSync(COMPILED) : undefined;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  function run() {
    const module = {};
    script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE);
    return module.exports.finished;
  }
  return { script, run };
}
