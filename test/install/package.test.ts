import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { scratch } from "../support/database.ts";
import { eventually } from "../support/eventually.ts";

const PATIENCE = 900_000;
// A user's shell has none of the settings of this run of npm.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|DATABASE_|CLASSWALK_)/.test(name),
  ),
);
const run = async (cwd, program, ...args) => (await promisify(execFile)(program, args, { cwd, env })).stdout;

const PROGRAM = `import { createEngine, type Reading } from "classwalk";
const [best]: Reading[] = createEngine().buildBliss({ classes: ["Painting"], place: "Italy" }).readings;
console.log(best?.text);
// @ts-expect-error The types know the systems.
export const wrong = () => createEngine().analyze("W", { system: "UDC" });
`;

const SOURCES = {
  async "npm pack"() {
    const folder = scratch();
    return join(folder, (await run(".", "npm", "pack", "--silent", "--pack-destination", folder)).trim());
  },
  // This installs the last commit, and not the working tree.
  "a git URL": () => `git+${pathToFileURL(resolve("."))}`,
};

describe.each(Object.keys(SOURCES))("installed from %s into an empty folder", (source) => {
  let folder;
  beforeAll(async () => {
    folder = scratch();
    await run(
      folder,
      "npm",
      "install",
      "--prefix",
      folder,
      "--no-audit",
      "--no-fund",
      await SOURCES[source](),
    );
  }, PATIENCE);

  test("the engine is imported with its types, and makes no database", async () => {
    writeFileSync(join(folder, "program.mts"), PROGRAM);
    await run(folder, resolve("node_modules/.bin/tsc"), "--strict", "--module", "nodenext", "program.mts");
    expect(await run(folder, "node", "program.mjs")).toBe("WK9 I\n");
    expect(existsSync(join(folder, ".classwalk"))).toBe(false);
  });

  test("npx classwalk crosswalk", async () => {
    expect(await run(folder, "npx", "--no", "classwalk", "crosswalk", "WK9 FL")).toMatch(/759\.409034/);
  });

  test("npx classwalk serve", async () => {
    const child = spawn("npx", ["--no", "classwalk", "serve"], {
      cwd: folder,
      env: { ...env, PORT: "0" },
      detached: true,
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => {
        output += chunk;
      });
    const closed = once(child, "close");
    try {
      await eventually(() => expect(output).toMatch(/is at \S+\/graphql/), 2000);
      const [, url] = /is at (\S+)\/graphql/.exec(output);
      const page = await (await fetch(url)).text();
      const assets = [...page.matchAll(/"\/?(assets\/[^"]+)"/g)].map(([, path]) => path);
      expect(assets.length).toBeGreaterThan(1);
      for (const path of [
        ...assets,
        "graphql",
        "ontology.ttl",
        "bliss/WK9FL.ttl",
        "graphql?query={revision}",
      ])
        expect([path, (await fetch(`${url}/${path}`)).status]).toEqual([path, 200]);
    } finally {
      process.kill(-child.pid);
      await closed;
    }
  });
});
