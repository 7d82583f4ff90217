import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import {
  appendFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { inRunner } from "./runner.js";
import { copySmallPackage, ROOT, smallRoot } from "./small-package.js";

export const onPostgres = Boolean(process.env.TEST_DATABASE_URL);

export const scratch = () => mkdtempSync(join(process.env.TEST_FOLDER, "scratch-"));

export function fileWith(name, content) {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

export async function sql(url, text) {
  const { default: pg } = await import("pg");
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** Makes a thing once in a run. The first test to ask does the work, and those in other workers wait for it. */
async function madeOnce(name, make) {
  const folder = join(process.env.TEST_FOLDER, name);
  const outcome = join(folder, "outcome.json");
  // Only the call that creates the folder gets its path back.
  if (mkdirSync(folder, { recursive: true })) {
    const made = await make().then(
      (result) => ({ result }),
      (fault) => ({ fault: fault.stack }),
    );
    writeFileSync(`${outcome}.new`, JSON.stringify(made));
    renameSync(`${outcome}.new`, outcome);
  }
  while (!existsSync(outcome)) await sleep(50);
  const { result, fault } = JSON.parse(readFileSync(outcome, "utf8"));
  if (fault) throw new Error(fault);
  return result;
}

async function copyOf(template) {
  const dataFolder = scratch();
  if (!onPostgres) {
    if (template) cpSync(template.dataFolder, dataFolder, { recursive: true });
    return { databaseUrl: null, dataFolder };
  }
  const url = new URL(process.env.TEST_DATABASE_URL);
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const source = template ? `TEMPLATE ${new URL(template.databaseUrl).pathname.slice(1)}` : "";
  await sql(url.href, `CREATE DATABASE ${name} ${source}`);
  url.pathname = name;
  return { databaseUrl: url.href, dataFolder };
}

const derive = (root, name) =>
  promisify(execFile)(process.execPath, [join(root, "scripts/derive.mjs"), name]);

// The build for tests leaves these two out, so that a test with no database does not wait for them.
const saveEmptyDatabase = () => madeOnce("database", () => derive(ROOT, "database"));
const saveMappings = () => madeOnce("mappings", () => inRunner("saveMappings"));

/** The folder of a package that is ready for a first start. */
async function packageOf(small) {
  if (!small) {
    await Promise.all([saveEmptyDatabase(), saveMappings()]);
    return ROOT;
  }
  await madeOnce("small", async () => {
    await saveEmptyDatabase();
    copySmallPackage();
    for (const name of ["schedules", "mappings"]) await derive(smallRoot(), name);
  });
  return smallRoot();
}

const builtModule = (root, path) => import(pathToFileURL(join(root, "dist", path)).href);

/** The schedules that the database's package ships. */
export async function shippedOf({ root }) {
  const { readCopy, readShipped } = await import("../../src/formats/schedule/shipped.ts");
  return readCopy(join(root, "schedules"), join(root, "dist/shipped.json")) ?? readShipped();
}

/** The shipped schedules as a first start stores them. */
export async function mappedShipped(database) {
  const { withSavedMappings } = await builtModule(database.root, "service/data/shipped-mappings.js");
  return withSavedMappings(await shippedOf(database));
}

/** A database with no tables. */
export async function bareDatabase({ small = false } = {}) {
  const database = await newDatabase({ small, empty: true });
  if (onPostgres) return database;
  const { readSavedDatabase, writeEntries } = await builtModule(
    ROOT,
    "store/connection/pglite/saved-database.js",
  );
  writeEntries(readSavedDatabase(), join(database.dataFolder, "postgres"));
  // Clearing the usual 128 MB of buffers takes a third of each start.
  appendFileSync(join(database.dataFolder, "postgres/postgresql.auto.conf"), "shared_buffers = 32MB\n");
  return database;
}

/**
 * A database of its own: on TEST_DATABASE_URL's server if there is one, and otherwise embedded.
 * Loading the schedules takes seconds, so it is a copy. An `empty` one is what a first start finds.
 * A `small` one belongs to the package of small-package.js, whose commands and servers then open it.
 */
export async function newDatabase({ empty = false, small = false } = {}) {
  const root = await packageOf(small);
  const load = async () => {
    const database = await bareDatabase({ small });
    await inRunner("firstStart", database);
    return database;
  };
  const template = empty ? null : await madeOnce(small ? "small-loaded" : "loaded", load);
  return { ...(await copyOf(template)), root };
}

export const environmentOf = ({ databaseUrl, dataFolder, root }) => ({
  DATABASE_URL: databaseUrl ?? "",
  CLASSWALK_DATA_DIR: dataFolder,
  ...(root && { TEST_PACKAGE: root }),
});
