import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../src/formats/schedule/shipped.ts";
import { removeImport } from "../../src/service/changes/imports.ts";
import { DataFolder } from "../../src/store/connection/data-folder.ts";
import { UNDATED } from "../../src/store/write/shipped.ts";
import { onPostgres, shippedOf } from "../support/database.ts";
import { open, withDatabase } from "../support/open-database.ts";

const library = withDatabase({ small: true });
let shipped;
beforeAll(async () => {
  shipped = await shippedOf(library.location);
});
const cached = (...rest) =>
  new DataFolder(library.db.lock.folder).readScheduleCache(digestOf(shipped), ...rest);
const compiled = () => ["BLISS", "DDC", "LCSH"].map((id) => library.snapshot.engine.system(id));

test.each([
  ["a scheme of our own", "crafts", "notation,label\n1,Pots", [true, true, true]],
  ["a Dewey class", "ddc", "notation,label\n636.71,Breeds", [true, false, true]],
  ["a place", "bliss", "letters,place,within\nJZ,Ruritania,Europe", [false, false, false]],
])("an import of %s compiles only the systems that it can change", async (_, scheme, table, kept) => {
  const before = compiled();
  await library.load(scheme, "t.csv", table);
  expect(compiled().map((system, at) => system === before[at])).toEqual(kept);
});

test("the engine knows whether LCSH headings are imported", async () => {
  const known = () => [
    library.snapshot.engine.importedHeadings,
    ...(onPostgres ? [] : [cached().importedHeadings]),
  ];
  expect(known()).not.toContain(true);
  await library.load("lcsh", "subjects.csv", "id,label\nsh00000002,Left-handed kettles");
  expect(known()).not.toContain(false);
  await removeImport(library.db, "lcsh", "subjects");
  expect(known()).not.toContain(true);
});

test("schedules that were read a change at a time are those of a whole read", async () => {
  const whole = JSON.stringify(await library.db.store.read.schedules());
  expect(JSON.stringify(library.snapshot.schedules) === whole).toBe(true);
});

(onPostgres ? test.skip : test)(
  "a cache is not used for another database, or when it is cut short",
  async () => {
    expect(cached(await library.db.store.read.revisedAt())).not.toBeNull();
    expect(cached("2001-01-01T00:00:00.000Z")).toBeNull();
    const header = JSON.stringify({ shippedDigest: digestOf(shipped), layout: 4, schemes: [] });
    writeFileSync(join(library.db.lock.folder, "schedules.json"), `[${header}\n,[]\n,[{"names"`);
    expect(cached()).toBeNull();
  },
);

(onPostgres ? test.skip : test)(
  "a copy of the database that the build saved is dated by its first start",
  async () => {
    const { prisma } = library.db.store.connection;
    await prisma.revision.update({ where: { id: 1 }, data: { at: UNDATED } });
    await library.db.close();
    const began = Date.now();
    library.db = await open(library.location);
    const { at } = await library.db.store.connection.prisma.revision.findUnique({ where: { id: 1 } });
    expect(library.db.loaded).toBe(true);
    expect(at.getTime()).toBeGreaterThanOrEqual(began);
  },
);
