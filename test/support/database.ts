import { randomUUID } from "node:crypto";
import { cpSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pg from "pg";

export const onPostgres = Boolean(process.env.TEST_DATABASE_URL);

export const scratch = () => mkdtempSync(join(process.env.TEST_FOLDER, "scratch-"));

export function fileWith(name, content) {
  const path = join(scratch(), name);
  writeFileSync(path, content);
  return path;
}

export async function sql(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** A database of its own: on TEST_DATABASE_URL's server if there is one, and otherwise embedded. */
export async function newDatabase({ empty = false } = {}) {
  const dataFolder = scratch();
  if (!onPostgres) {
    if (!empty) cpSync(join(process.env.TEST_FOLDER, "template"), dataFolder, { recursive: true });
    return { databaseUrl: null, dataFolder };
  }
  const url = new URL(process.env.TEST_DATABASE_URL);
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await sql(url.href, `CREATE DATABASE ${name}`);
  url.pathname = name;
  return { databaseUrl: url.href, dataFolder };
}

export const environmentOf = ({ databaseUrl, dataFolder }) => ({
  DATABASE_URL: databaseUrl ?? "",
  CLASSWALK_DATA_DIR: dataFolder,
});
