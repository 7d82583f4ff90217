// Installs and builds. It uses only Node, since it runs on a fresh clone.
// With --if-changed it does nothing when the last build is current.
// With --quick it leaves out what only spares a start some time: the mappings of the shipped concepts, the files
// of a new database, and the compiled code of the command.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const INSTALLED = "node_modules/.classwalk-installed";
const BUILT = "dist/.built";
const EXPLORER_FILES = [
  "react/umd/react.production.min.js",
  "react-dom/umd/react-dom.production.min.js",
  "graphiql/graphiql.min.js",
  "graphiql/graphiql.min.css",
];
// Their code is in dist/assets, so their licences go with it.
const BUNDLED = ["preact", "react", "react-dom", "graphiql"];

function run(command, args, env = {}) {
  // Standard output belongs to the command that follows the build.
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", 2, 2],
    env: { ...process.env, ...env },
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

function filesOf(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => name !== "generated")
    .sort()
    .flatMap((name) => filesOf(`${path}/${name}`));
}

function digestOf(...paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesOf)) hash.update(file).update(readFileSync(file));
  return hash.digest("hex");
}

function stampOf(file) {
  return existsSync(file) ? readFileSync(file, "utf8") : null;
}

const lock = digestOf("package-lock.json");
if (stampOf(INSTALLED) !== lock) {
  // An install made by hand has no stamp, but npm's own record shows that it is newer than the lock file.
  const record = statSync("node_modules/.package-lock.json", { throwIfNoEntry: false });
  const current = record && record.mtimeMs >= statSync("package-lock.json").mtimeMs;
  if (!current || !existsSync("node_modules/typescript")) {
    console.error("Installing dependencies...");
    // No install script is needed, and Prisma's would download its schema engine.
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]);
  }
  writeFileSync(INSTALLED, lock);
}

const sources = digestOf("src", "scripts", "prisma", "schema.graphql", "tsconfig.json", "package-lock.json");
const generated = ["src/store/generated", "src/graphql/generated", "src/web/generated"].every(existsSync);
if (!process.argv.includes("--if-changed") || stampOf(BUILT) !== sources || !generated) {
  console.error("Building...");
  rmSync("dist", { recursive: true, force: true });
  // Generating the client never runs the schema engine, but Prisma downloads it unless one is named.
  run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: "1",
  });
  run(process.execPath, ["scripts/generate-types.mjs"]);
  run(process.execPath, ["node_modules/typescript/bin/tsc"]);
  const { buildSync } = await import("esbuild");
  buildSync({
    entryPoints: {
      workbench: "src/web/main.tsx",
      explorer: "src/web/explorer.ts",
      style: "src/web/styles/index.css",
    },
    outdir: "dist/assets",
    bundle: true,
    minify: true,
    target: "es2022",
  });
  cpSync("src/web/icon.svg", "dist/assets/icon.svg");
  for (const file of EXPLORER_FILES) cpSync(`node_modules/${file}`, `dist/assets/${file.split("/").at(-1)}`);
  const notices = BUNDLED.map((name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`);
  writeFileSync("dist/NOTICES", notices.join("\n"));
  run(process.execPath, ["scripts/bundle-command.mjs"]);
  writeFileSync(BUILT, sources);
}

/** Has derive.mjs make the file, unless it was made from the same input. */
async function derive(name, file, input) {
  const stamp = `dist/.${name}`;
  if (stampOf(stamp) === input && existsSync(file)) return;
  const maker = spawn(process.execPath, ["scripts/derive.mjs", name], { stdio: ["ignore", 2, 2] });
  const [status] = await once(maker, "exit");
  if (status === 0) writeFileSync(stamp, input);
  else process.exitCode = 1;
}

const quick = process.argv.includes("--quick");
const schedules = digestOf("schedules");
const database = quick || derive("database", "dist/empty-database.br", lock);
await derive("schedules", "dist/shipped.json", schedules);
if (!quick && !process.exitCode)
  await Promise.all([
    derive("mappings", "dist/mappings.json", schedules),
    derive("command", "dist/command/main.v8", process.version),
  ]);
await database;
if (!quick && !process.exitCode) await derive("loaded", "dist/loaded-database", schedules);
