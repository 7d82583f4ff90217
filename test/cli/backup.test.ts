import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { classwalk } from "../support/command.ts";
import {
  bareDatabase,
  environmentOf,
  fileWith,
  newDatabase,
  onPostgres,
  scratch,
  sql,
} from "../support/database.ts";

async function expectUntouched({ databaseUrl, dataFolder }) {
  expect(readdirSync(dataFolder)).toEqual([]);
  if (onPostgres)
    expect(await sql(databaseUrl, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
}

test("where there is no database, a backup is refused and the earlier one is kept", async () => {
  const [absent, bare] = [
    await newDatabase({ empty: true, small: true }),
    await bareDatabase({ small: true }),
  ];
  const earlier = fileWith("nightly.jsonl.gz", "the good backup");
  for (const database of [absent, bare])
    expect(await classwalk(["backup", earlier], { env: environmentOf(database) })).toMatchObject({
      status: 1,
      err: expect.stringMatching(/^classwalk: There is no Classwalk database in .*\n$/),
    });
  expect([readFileSync(earlier, "utf8"), readdirSync(join(earlier, ".."))]).toEqual([
    "the good backup",
    ["nightly.jsonl.gz"],
  ]);
  await expectUntouched(absent);
});

test("a backup says what it read and what it holds", async () => {
  const database = await newDatabase({ small: true });
  const { out, err } = await classwalk(["backup"], { env: environmentOf(database) });
  const records = out.trimEnd().split("\n").map(JSON.parse);
  const concepts = records.reduce((sum, { scheme }) => sum + (scheme?.conceptCount ?? 0), 0);
  const where = onPostgres ? `Postgres at ${database.databaseUrl.split("@")[1]}` : database.dataFolder;
  expect(records[0]).toEqual({ format: "classwalk-backup", version: 3 });
  expect(err).toBe(
    `Backed up ${where}: revision 1, ${concepts} concepts in 3 schemes, with nothing imported or changed.\n`,
  );
});

test.each(["postgres/PG_VERSION", "postgres/new.gz", "schedules.json"])(
  "a backup is never written to the database's own %s, even through a link",
  async (name) => {
    const folder = join(fileWith("schedules.json", "{}"), "..");
    mkdirSync(join(folder, "postgres"));
    const link = join(scratch(), "link");
    symlinkSync(join(folder, name), link);
    for (const path of [join(folder, name), link])
      expect((await classwalk(["backup", path], { env: { CLASSWALK_DATA_DIR: folder } })).err).toMatch(
        /database's own files/,
      );
  },
);
