import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { prefLabel } from "../../src/core/concept.ts";
import { amend } from "../../src/service/changes/amend.ts";
import { classwalk, serve, start } from "../support/command.ts";
import {
  environmentOf,
  fileWith,
  mappedShipped,
  newDatabase,
  onPostgres,
  scratch,
} from "../support/database.ts";
import { open } from "../support/open-database.ts";

const moments = fc.sample(fc.integer({ min: 0, max: 100 }), { seed: 20261220, numRuns: 3 });
const ROWS = 6000;
const tableOf = (word) =>
  fileWith(
    "t.csv",
    `notation,label\n${Array.from({ length: ROWS }, (_, index) => `${index},${word} ${index}`).join("\n")}`,
  );

async function opened(database, work) {
  const db = await open(database);
  try {
    return await work(db);
  } finally {
    await db.close();
  }
}

test("an import that is killed leaves the old state or the new", async () => {
  const database = await newDatabase({ small: true });
  const env = environmentOf(database);
  const began = Date.now();
  await start(["import", tableOf("first"), "--scheme", "t"], env).ended;
  const duration = Date.now() - began;
  for (const moment of moments) {
    const { child, ended } = start(["import", tableOf(`round${moment}`), "--scheme", "t"], env);
    await sleep(duration * (0.5 + moment / 150));
    child.kill("SIGKILL");
    const acknowledged = (await ended).out.includes("Stored");
    const words = await opened(database, async ({ snapshot }) => {
      const found = [];
      for await (const page of snapshot.scan("t"))
        found.push(...page.map((concept) => prefLabel(concept).split(" ")[0]));
      return found;
    });
    expect([words.length, new Set(words).size]).toEqual([ROWS, 1]);
    if (acknowledged) expect(words[0]).toBe(`round${moment}`);
  }
});

test("a server that is killed loses no write that it acknowledged", async () => {
  const database = await newDatabase({ small: true });
  const acknowledged = [];
  for (const moment of moments) {
    const server = await serve({ ...environmentOf(database), CLASSWALK_ADMIN_TOKEN: "t" });
    const add = async (index) => {
      const notation = `636.${moment + 1}${index}1`;
      await server.data(
        `mutation { addClass(input: { scheme: "ddc", notation: "${notation}", label: "x" }) { revision } }`,
        {},
        { authorization: "Bearer t" },
      );
      acknowledged.push(notation);
    };
    await add(0);
    const killed = sleep(moment * 15).then(() => server.stop("SIGKILL"));
    for (
      let index = 1;
      await add(index).then(
        () => true,
        () => false,
      );
      index++
    );
    await killed;
  }
  const kept = await opened(database, ({ store }) =>
    store.read.families(acknowledged.map((key) => ({ scheme: "ddc", key }))),
  );
  expect(kept.map((family) => family?.concept.key).sort()).toEqual(acknowledged.sort());
});

test("a local label survives an upgrade, which still reaches the rest of the class", async () => {
  const database = await newDatabase({ small: true });
  const label = { kind: "PREFERRED", language: "en", text: "Pictures" };
  const mapped = await mappedShipped(database);
  const cited = (concept) => (concept.key === "WK" ? { ...concept, citation: "A new edition" } : concept);
  const schedules = mapped.schedules.map((each) => ({ ...each, concepts: each.concepts.map(cited) }));
  const upgraded = await opened(database, async (db) => {
    await amend(db, await db.snapshot.concept("bliss", "WK"), { labels: [label] }, 1, "test");
    await db.store.loadShipped({ ...mapped, schedules });
    await db.refresh();
    return db.snapshot.concept("bliss", "WK");
  });
  expect(upgraded).toMatchObject({ citation: "A new edition", labels: [label, { text: "Painting" }] });
});

test("a backup moves a library whole to another database, and a damaged one changes nothing", async () => {
  // The source is always embedded, so that on Postgres the backup moves between the two kinds.
  const to = environmentOf(await newDatabase({ small: true }));
  const from = onPostgres
    ? { ...to, DATABASE_URL: "", CLASSWALK_DATA_DIR: scratch() }
    : environmentOf(await newDatabase({ small: true }));
  await classwalk(
    ["import", fileWith("p.csv", "letters,place,within\nJZ,Wallonia,Belgium"), "--scheme", "bliss"],
    { env: from },
  );
  const path = join(scratch(), "library.jsonl");
  await classwalk(["backup", path], { env: from });
  const backup = readFileSync(path, "utf8");
  const restore = (input, ...flags) => classwalk(["restore", ...flags], { env: to, input });
  expect((await restore(backup.slice(0, backup.lastIndexOf('{"change"')))).err).toMatch(/cut short/);
  expect((await restore(backup.replace("Wallonia", "Wallonie"))).err).toMatch(/digest/);
  expect((await restore(backup.replace(/"version":\d+/, '"version":99'))).err).toMatch(/version 99/);
  expect(await restore(backup)).toMatchObject({ status: 0 });
  expect((await classwalk(["backup"], { env: to })).out === backup).toBe(true);
  expect((await classwalk(["build", "WK", "--place", "Wallonia"], { env: to })).out).toBe("WK9 JZ\n");
  expect((await restore(backup)).err).toMatch(/--replace/);
});
