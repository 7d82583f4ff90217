import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratch } from "../support/database.ts";

test.each([
  ["bliss", "../ddc/ddc.ts", "bliss may not import ddc"],
  ["subject", "node:fs", "the pure core may not import node:fs"],
  ["graphql", "../store/store.ts", "graphql may not import store"],
  ["service", "pg", "only store may import pg"],
])("the check of imports stops %s importing %s", (part, specifier, message) => {
  const root = scratch();
  mkdirSync(join(root, part));
  writeFileSync(join(root, part, "a.ts"), `import { a } from "${specifier}";\n`);
  const { status, stderr } = spawnSync(process.execPath, ["scripts/check-imports.mjs", root], {
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});
