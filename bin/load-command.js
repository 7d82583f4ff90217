// Runs the bundled command from the code that V8 compiled for it in the build. V8 passes over a copy that
// another version of Node made, and compiles the source as usual.
const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "../dist/command/main.cjs");
const COMPILED = join(__dirname, "../dist/command/main.v8");

/** `run` carries out the command in `process.argv`. */
function loadCommand() {
  const source = `(function (module, require, __filename) {${readFileSync(BUNDLE, "latin1")}\n})`;
  const cachedData = existsSync(COMPILED) ? readFileSync(COMPILED) : undefined;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  function run() {
    const module = {};
    script.runInThisContext()(module, createRequire(BUNDLE), BUNDLE);
    return module.exports.finished;
  }
  return { script, run };
}

module.exports = { BUNDLE, COMPILED, loadCommand };
