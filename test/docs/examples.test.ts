// Runs the fenced examples of the manual. docs/contributing.md says how to write one.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { classwalk, withServer } from "../support/command.ts";
import { environmentOf, fileWith, newDatabase } from "../support/database.ts";
import { blocksOf, PAGES, textOf } from "./manual.ts";
import { commandsOf, openTerminal } from "./terminal.ts";

const server = withServer({ CLASSWALK_ADMIN_TOKEN: "t" });
let settings;
beforeAll(async () => {
  settings = environmentOf(await newDatabase());
});

/** In the manual, … stands for any text that is left out. */
function patternOf(shown) {
  const pieces = shown.split("…").map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`, "s");
}

const RUNNERS = {
  async graphql({ code, reply }) {
    const data = await server.data(code, {}, { authorization: "Bearer t" });
    const text = JSON.stringify(data).replaceAll(server.url, "http://127.0.0.1:4000");
    if (reply) expect(JSON.parse(text)).toEqual(JSON.parse(reply));
    else expect(text).not.toMatch(/^\{"\w+":null|"(readings|matches|added|terms)":\[\]/);
  },
  async sh({ code }) {
    const lines = code.split("\n");
    // npm's own commands are what runs these tests and the tests of the package, so only their names are checked.
    const { scripts } = JSON.parse(textOf("package.json"));
    for (const [, name] of code.matchAll(/^npm (?:run )?(?!install|pack)([\w:]+)/gm))
      expect(Object.keys(scripts)).toContain(name);
    // Any other command belongs in a console block, whose output is checked.
    expect(lines.filter((line) => line !== "" && !/^np[mx] /.test(line))).toEqual([]);
  },
  /** Each command is followed by what a terminal would show. It may fail only if all that it says is shown. */
  async console({ code }, terminal) {
    for (const { command, shown } of commandsOf(code)) {
      const { failed, output } = await terminal.run(command);
      if (failed || !shown.includes("…"))
        expect({ command, output, failed }).toEqual({
          command,
          output: shown,
          failed: failed && shown !== "",
        });
      else expect(output).toMatch(patternOf(shown));
    }
  },
  /** What a line prints is in the comment after it. The package finds itself by its own name. */
  async js({ code }) {
    const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", code]);
    expect(stdout).toBe([...code.matchAll(/\/\/ (.*\n)/g)].map(([, printed]) => printed).join(""));
  },
  async csv({ code }) {
    expect(
      await classwalk(["import", fileWith("a.csv", code), "--scheme", "bliss", "--dry-run"], {
        env: settings,
      }),
    ).toMatchObject({ status: 0 });
  },
  /** The tree of folders. */
  plain({ code }) {
    const folders = readdirSync("src", { recursive: true }).map((path) => basename(path));
    expect(
      [...code.matchAll(/(?<= )([\w-]+)\//g)]
        .map(([, name]) => name)
        .filter((name) => !folders.includes(name)),
    ).toEqual([]);
    expect(readdirSync("src").filter((name) => !code.includes(`${name}/`))).toEqual([]);
  },
};

/** A block with a name quotes lines of that shipped file, or else is a file for the reader to save. */
function useFile({ file, code }, terminal) {
  if (file.endsWith(".json")) expect(() => JSON.parse(code)).not.toThrow();
  if (!file.startsWith("schedules/")) return terminal.save(file, code);
  const lines = textOf(file).split("\n");
  const isQuoted = (shown) => lines.some((line) => patternOf(shown.trim()).test(line.trim()));
  expect(code.split("\n").filter((shown) => !isQuoted(shown))).toEqual([]);
}

const revision = async () => (await server.data("{ revision }")).revision;

// A page is one test, since its examples build on each other.
test.each(PAGES.filter((page) => blocksOf(page).length > 0))("the examples of %s work", async (page) => {
  // Restoring all that we ship would take a quarter of this file's time, and show nothing more.
  const own = page === "docs/backup.md" && environmentOf(await newDatabase({ small: true }));
  // This page queries what its commands have stored, so they share the server's database.
  const isShared = page === "docs/learning.md";
  const terminal = openTerminal(own || (isShared ? server.settings : settings), server.url);
  const before = await revision();
  for (const block of blocksOf(page)) {
    // On Postgres, a server notices another's write a moment later.
    while (isShared && block.language === "graphql" && (await revision()) === before) await sleep(20);
    const run = block.file ? useFile : RUNNERS[block.language];
    if (!run) throw new Error(`No test runs this ${block.language} block:\n${block.code}`);
    await run(block, terminal);
  }
});

test("the manual names every page, setting, command and query", async () => {
  const missing = (names, page) => names.filter((name) => !textOf(page).includes(name));
  const quoted = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => `\`${name}\``);
  const queries = (await server.data("{ __schema { queryType { fields { name } } } }")).__schema.queryType
    .fields;
  expect([
    missing(PAGES.slice(1), "README.md"),
    missing(quoted(textOf("src/service/settings.ts"), /\("([A-Z_]{4,})"/g), "docs/deployment.md"),
    missing(quoted((await classwalk(["--help"])).out, /^ {2}(?!help)([a-z]+)/gm), "docs/commands.md"),
    missing(
      queries.map(({ name }) => `\`${name}\``),
      "docs/graphql.md",
    ),
  ]).toEqual([[], [], [], []]);
});
