import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { newConcept } from "../../src/core/concept.ts";
import { IndexKeeper } from "../../src/store/read/index/index-keeper.ts";
import { fileWith, scratch } from "../support/database.ts";
import { eventually } from "../support/eventually.ts";
import { withDatabase } from "../support/open-database.ts";

const library = withDatabase({ small: true });
// Only the scheme of these tests is large enough for a file.
const [COUNT, SIZES] = [700, { filed: 650, changes: 60, most: 10_000 }];
const WORDS = ["oak", "Oaks", "élm", "elm", "ash", "C++", "松林", "𠮷林", "﨑", "of", "1.1", "11"];
const TEXTS = [...WORDS, "o", "林", "ash oak", "oak, elm", "of ash e", "paint", "WK", "t1", "zz"];

const uriOf = (n) => `http://example.org/trees/${n % 690}`;

function tree(n, round = 0) {
  const words = (seed) =>
    [1, 5, 29].flatMap((step, at) => (at > seed % 3 ? [] : WORDS[Math.floor(seed / step) % 12]));
  return newConcept({
    scheme: "trees",
    key: `t${n}`,
    uri: n % 9 === 0 ? null : uriOf(n + round),
    notations: n % 4 === 0 ? [`T${n}`, `${n}`] : [],
    labels: [
      { kind: "PREFERRED", language: "en", text: words(n + round).join(" ") },
      { kind: n % 2 ? "HIDDEN" : "ALTERNATIVE", language: "", text: words(n * 7 + round).join(", ") },
    ],
    broader: n < 8 ? [] : [...new Set([`t${(n + round) % 4}`, `t${n % 7}`])],
    sortKey: WORDS[(n + round) % 11],
    deprecated: (n + round) % 13 === 0,
  });
}

const put = (numbers, round) =>
  library.db.store.write("IMPORTED", "Trees", async (writer) => {
    await writer.putScheme({ id: "trees", uri: null, title: "Trees", description: "", verbatim: false });
    await writer.putConcepts(
      "trees",
      numbers.map((n) => tree(n, round)),
    );
  });
const numbers = (count, step = 1) => Array.from({ length: count }, (_, n) => n * step);

const keepers = [];
async function keeperIn(folder, sizes = SIZES) {
  const faults = [];
  const keeper = new IndexKeeper(library.db.store, { folder, sizes, warn: (fault) => faults.push(fault) });
  keepers.push(keeper);
  await keeper.update();
  return Object.assign(keeper, { faults, file: join(folder, "trees.index") });
}

async function indexOf(keeper) {
  await keeper.update();
  expect(keeper.faults).toEqual([]);
  return keeper.read(await library.db.store.latest(), (index) => index);
}

async function expectSameLookups(keeper) {
  const [index, { read }] = [await indexOf(keeper), library.db.store];
  const names = numbers(COUNT + 30).flatMap((n) => [{ scheme: "trees", key: `t${n}` }, { uri: uriOf(n) }]);
  expect(
    names.map(({ uri, scheme, key }) => (uri ? index.conceptAt(uri) : index.concept(scheme, key))),
  ).toEqual((await read.families(names)).map((family) => family?.concept ?? null));
  const pages = [null, "t0", "t3", "t6", "t9", "none"].flatMap((parent) =>
    [0, 3, 90, 240, 5000].map((offset) => ({ scheme: "trees", parent, offset, limit: 12 })),
  );
  pages.push({ scheme: "bliss", parent: "WK", offset: 0, limit: 50 });
  expect(pages.map((page) => index.children(page))).toEqual(await read.children(pages));
  const [scanned, stored] = [[], []];
  for (let page; page?.length !== 0; scanned.push(...page))
    page = index.conceptsAfter("trees", scanned.at(-1)?.key ?? "", 7);
  for await (const page of read.scan("trees", await library.db.store.latest())) stored.push(...page);
  expect(scanned).toEqual(stored);
  expect(index.conceptsLabelled("trees", "Elm")).toEqual(await read.conceptsLabelled("trees", ["Elm"]));
}

async function expectSameSearches(keeper) {
  const index = await indexOf(keeper);
  const kinds = [
    { scheme: null, offset: 0, limit: 10 },
    { scheme: "trees", offset: 0, limit: 400 },
    { scheme: "trees", offset: 20, limit: 5, prefixOnly: true },
  ];
  for (const request of TEXTS.flatMap((text) => kinds.map((kind) => ({ text, ...kind }))))
    expect([request, index.search(request)]).toEqual([request, await library.db.store.read.search(request)]);
}

beforeAll(() => put(numbers(COUNT)));
afterEach(() => Promise.all(keepers.splice(0).map((keeper) => keeper.close())));

test("it answers as the database does, when new and after changes, which leave its file as it is", async () => {
  const keeper = await keeperIn(scratch());
  const built = readFileSync(keeper.file);
  await expectSameLookups(keeper);
  await expectSameSearches(keeper);
  await put(numbers(20, 37), 1);
  await keeper.update();
  await put(numbers(15, 3), 2);
  await expectSameLookups(keeper);
  await expectSameSearches(keeper);
  expect(readFileSync(keeper.file).equals(built)).toBe(true);
});

test("pages of a search join up", async () => {
  const index = await indexOf(await keeperIn(scratch()));
  for (const text of ["elm", "élm", "ash oak"]) {
    const page = (offset, limit) => index.search({ text, scheme: "trees", offset, limit });
    expect(numbers(100, 7).flatMap((offset) => page(offset, 7))).toEqual(page(0, 700));
  }
});

test("it answers only for the revision that it has", async () => {
  const keeper = await keeperIn(scratch());
  const revision = await put([1], 3);
  expect([revision - 1, revision].map((each) => keeper.read(each, () => true))).toEqual([true, undefined]);
});

test("a scan that it began ends at the same revision, when a write moves it on", async () => {
  const { db } = library;
  await db.refresh();
  const whole = await library.exported("trees");
  await db.keepIndex(console.error, SIZES);
  expect(await library.exported("trees")).toBe(whole);
  const [scan, expected] = [db.snapshot.scan("trees"), []];
  for await (const page of db.store.read.scan("trees", db.snapshot.revision)) expected.push(...page);
  const { value: scanned } = await scan.next();
  await put([99, COUNT + 5], 8);
  await db.refresh();
  await db.keepIndex(console.error);
  for await (const page of scan) scanned.push(...page);
  expect(scanned).toEqual(expected);
});

test("a restart takes up the file, and what was written meanwhile", async () => {
  const folder = scratch();
  const { ino } = statSync((await keeperIn(folder)).file);
  await put(numbers(10, 5), 4);
  const again = await keeperIn(folder);
  await expectSameLookups(again);
  expect(statSync(again.file).ino).toBe(ino);
});

test("after many changes it is built again", async () => {
  const keeper = await keeperIn(scratch());
  const { ino } = statSync(keeper.file);
  await put(numbers(100, 2), 5);
  await expectSameLookups(keeper);
  expect(statSync(keeper.file).ino).not.toBe(ino);
});

// Only Linux lists a process's open files.
(existsSync("/proc/self/fd") ? test : test.skip)(
  "it leaves no file open, even if closed as it builds",
  async () => {
    const folder = scratch();
    const isInFolder = (fd) => {
      try {
        return readlinkSync(`/proc/self/fd/${fd}`).startsWith(folder);
      } catch {
        return false;
      }
    };
    const expectOpen = (count) =>
      eventually(() => expect(readdirSync("/proc/self/fd").filter(isInFolder)).toHaveLength(count), 40);
    const keeper = await keeperIn(folder);
    await put(numbers(100, 2), 7);
    await keeper.update();
    await expectOpen(1);
    await put(numbers(100, 2), 8);
    void keeper.update();
    for (let turn = 0; turn < 1000 && readdirSync(folder).length < 2; turn++) await nextTurn();
    await keeper.close();
    await expectOpen(0);
    expect(readdirSync(folder)).toEqual(["trees.index"]);
  },
);

test("its folder can be deleted while it is in use", async () => {
  const folder = scratch();
  const keeper = await keeperIn(folder);
  rmSync(folder, { recursive: true });
  await expectSameLookups(keeper);
  await keeperIn(folder);
  expect(readdirSync(folder)).toEqual(["trees.index"]);
});

test.each([
  ["empty", () => ""],
  ["cut short", (bytes) => bytes.subarray(0, 5000)],
  ["altered", (bytes) => Buffer.from(bytes.toString("latin1").replace("Oaks", "Figs"), "latin1")],
])("a file that is %s is made again", async (_, damage) => {
  const folder = scratch();
  const { file } = await keeperIn(folder);
  writeFileSync(file, damage(readFileSync(file)));
  await expectSameLookups(await keeperIn(folder));
});

test("if its file fails while in use, it says so and stops answering", async () => {
  const keeper = await keeperIn(scratch());
  truncateSync(keeper.file);
  const revision = await library.db.store.latest();
  expect(keeper.read(revision, (index) => index.concept("trees", "t5"))).toBeUndefined();
  expect(keeper.faults).toMatchObject([{ message: "A file of the read index is cut short." }]);
});

test("it does without a folder that it cannot write", async () =>
  expectSameLookups(await keeperIn(join(fileWith("file", ""), "index"))));

test("a database that is too large has none", async () =>
  expect(await indexOf(await keeperIn(scratch(), { ...SIZES, most: COUNT }))).toBeUndefined());

test("neither it nor its file outlives the restore of an earlier backup", async () => {
  const { store } = library.db;
  const batches = [];
  await store.backUp(async (batch) => void batches.push(batch));
  await put(numbers(10), 6);
  const [running, stopped] = [await keeperIn(scratch()), scratch()];
  await keeperIn(stopped);
  await store.restore(batches, true);
  await expectSameLookups(running);
  await expectSameLookups(await keeperIn(stopped));
});
