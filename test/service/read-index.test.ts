import { sourceOf } from "../../src/formats/files/source.ts";
import { Uris } from "../../src/formats/rdf/uris.ts";
import { backUp, restore } from "../../src/service/changes/backup.ts";
import {
  add,
  applyEdit,
  deprecate,
  recordUse,
  relabel,
  setMapping,
} from "../../src/service/changes/edits.ts";
import { removeImport } from "../../src/service/changes/imports.ts";
import { onPostgres } from "../support/database.ts";
import { eventually } from "../support/eventually.ts";
import { open, withDatabase } from "../support/open-database.ts";

const library = withDatabase({ small: true });
const faults = [];
// Every scheme has a file, which two servers then share.
const keepIndex = (db) => db.keepIndex((fault) => faults.push(fault), { filed: 1, changes: 2000, most: 1e6 });

let other;
beforeAll(async () => {
  await keepIndex(library.db);
  if (!onPostgres) return;
  other = await open(library.location);
  await keepIndex(other);
  other.watch(() => {});
});
afterAll(() => other?.close());

const found = async ({ snapshot }) =>
  (await snapshot.search({ text: "zq", scheme: null, offset: 0, limit: 9 })).map((hit) => hit.matchedText);

async function expectInStep(db, labels) {
  const { snapshot, store } = db;
  expect([snapshot.revision, snapshot.isIndexed, faults]).toEqual([await store.latest(), true, []]);
  expect(await found(db)).toEqual(labels);
  for (const { id } of snapshot.schemes) {
    const [indexed, stored] = [[], []];
    for await (const page of snapshot.scan(id)) indexed.push(...page);
    for await (const page of store.read.scan(id, snapshot.revision)) stored.push(...page);
    expect(indexed).toEqual(stored);
  }
}

const edit = (kind, request) =>
  applyEdit({ database: library.db, uris: new Uris("http://localhost") }, kind, {
    revision: library.snapshot.revision,
    ...request,
  });
const load = (rows) => library.load("trees", "trees.csv", `notation,label,broader\n${rows}\n`);
const [ELM, PAINTING] = [
  { scheme: "trees", notation: "2" },
  { scheme: "bliss", notation: "WK" },
];

let backup = "";
async function backUpAndImport() {
  await backUp(library.db, async (text) => {
    backup += text;
  });
  await library.load("bliss", "more.csv", "notation,label\nWKZ,Zq ash\n");
}

// Each write follows those above it.
test.each([
  ["an import", () => load("1,Zq oak,\n2,Zq elm,1"), ["Zq elm", "Zq oak"]],
  ["the same again, changed", () => load("1,Zq oaks,\n2,Zq elm,"), ["Zq elm", "Zq oaks"]],
  ["a backup and an import", backUpAndImport, ["Zq ash", "Zq elm", "Zq oaks"]],
  [
    "a new label",
    () => edit(relabel, { concept: ELM, label: "Zq ebony" }),
    ["Zq ash", "Zq ebony", "Zq oaks"],
  ],
  ["a withdrawal", () => edit(deprecate, { concept: ELM }), ["Zq ash", "Zq oaks", "Zq ebony"]],
  [
    "a mapping and a classmark in use",
    async () => {
      await edit(setMapping, {
        concept: PAINTING,
        target: { scheme: "trees", notation: "1" },
        relation: "RELATED",
      });
      await edit(recordUse, { text: "WK9 FL" });
    },
    ["Zq ash", "Zq oaks", "Zq ebony"],
  ],
  [
    "an undone import",
    () => removeImport(library.db, "bliss", "more.csv"),
    ["Zq oaks", "Zq ash", "Zq ebony"],
  ],
  [
    "a restore",
    () => restore(library.db, sourceOf("backup", Buffer.from(backup)), true),
    ["Zq elm", "Zq oaks"],
  ],
  [
    "a new class",
    () => edit(add, { input: { scheme: "trees", notation: "4", label: "Zq yew", broader: "1" } }),
    ["Zq elm", "Zq oaks", "Zq yew"],
  ],
])("after %s, it is read back at once, and each server's index follows", async (_, write, labels) => {
  await write();
  expect(await found(library.db)).toEqual(labels);
  await keepIndex(library.db);
  await expectInStep(library.db, labels);
  if (other) await eventually(() => expectInStep(other, labels), 100);
});
