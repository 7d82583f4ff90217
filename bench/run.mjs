// Prints the figures of docs/speed.md. Each benchmark has a process of its own.
// Usage: npm run bench -- [NAME...]. `scale` takes long, and runs only when it is named.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";

const folder = new URL("speed/", import.meta.url);
const names = readdirSync(folder).map((file) => file.replace(".mjs", ""));
const chosen = process.argv.slice(2);
if (chosen.some((name) => !names.includes(name))) {
  console.error(`Choose from ${names.join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of chosen.length > 0 ? chosen : names.filter((each) => each !== "scale")) {
  console.log(`\n## ${name}`);
  const script = fileURLToPath(new URL(`${name}.mjs`, folder));
  if (spawnSync(process.execPath, [script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
