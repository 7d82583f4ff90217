// How long a command for one text takes beside an empty Node, and how long the server takes to start.
import { spawnSync } from "node:child_process";
import { dataFile } from "../data.mjs";
import { COMMAND, scratch, serve } from "../server.mjs";
import { importedEmbedded } from "../vocabulary.mjs";

const [RUNS, STARTS] = [9, 3];
const COMMANDS = [
  ["crosswalk", "Painting, French"],
  ["period", "Ming dynasty"],
  ["explain", "WK9FL"],
  ["classify", "French painting of the 19th century"],
];
// We hold no topic for it, so an imported LCSH is asked.
const UNLISTED = ["crosswalk", "Zamboni machines"];
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

function millisecondsOf(args, env) {
  const began = performance.now();
  spawnSync(process.execPath, args, { env });
  return performance.now() - began;
}

/** The commands take turns, since a machine's speed drifts. */
function timeCommands(title, settings, commands = COMMANDS) {
  // Node reads the certificates that NODE_EXTRA_CA_CERTS names at each start, which would flatter the ratio.
  const env = { PATH: process.env.PATH, ...settings };
  const all = [["-e", "0"], ...commands.map((words) => [COMMAND, ...words])];
  const rounds = Array.from({ length: RUNS }, () => all.map((args) => millisecondsOf(args, env)));
  const [empty, ...times] = all.map((_, at) => median(rounds.map((round) => round[at])));
  console.log(`${title}; node -e 0 takes ${empty.toFixed(0)} ms`);
  for (const [at, time] of times.entries())
    console.log(
      `  ${commands[at].join(" ").padEnd(46)} ${time.toFixed(0).padStart(5)} ms, ${(time / empty).toFixed(1)} times`,
    );
}

async function timeStart(title, settingsOf) {
  const times = [];
  for (let round = 0; round < STARTS; round++) {
    const server = await serve(settingsOf());
    times.push(server.readyIn);
    await server.stop();
  }
  console.log(`${title}: ${median(times).toFixed(1)} s`);
}

const shipped = { CLASSWALK_DATA_DIR: scratch() };
timeCommands("With no database", shipped);
const { NODE_EXTRA_CA_CERTS } = process.env;
if (NODE_EXTRA_CA_CERTS)
  timeCommands("With this shell's NODE_EXTRA_CA_CERTS", { ...shipped, NODE_EXTRA_CA_CERTS });
await timeStart("A first start", () => ({ CLASSWALK_DATA_DIR: scratch() }));
await (await serve(shipped)).stop();
await timeStart("A restart", () => shipped);
timeCommands("Beside an embedded database", shipped);

const file = dataFile("lcsh/lcsh-2021.csv.gz");
if (file) {
  const { env } = await importedEmbedded(file, "lcsh");
  timeCommands("With LCSH imported", env, [...COMMANDS, UNLISTED]);
  await timeStart("A restart with LCSH", () => env);
} else console.log("LCSH is skipped: BENCH_DATA must name a folder that holds lcsh/lcsh-2021.csv.gz.");
