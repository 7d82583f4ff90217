import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { UserError } from "../../core/problem.ts";
import type { Session } from "./connection.ts";
import { unreadableError } from "./errors.ts";
import { renewStaleKeys } from "./stale-keys.ts";

const FOLDER = new URL("../../../prisma/migrations/", import.meta.url);
// The lock and the table are Prisma Migrate's own, so that its commands agree with ours.
const PRISMA_LOCK = 72707369;
const LEDGER = `CREATE TABLE _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

const INSUFFICIENT_PRIVILEGE = "42501";

async function ensureSchema(session: Session, schema: string): Promise<void> {
  const quoted = `"${schema.replaceAll('"', '""')}"`;
  // Even with IF NOT EXISTS, Postgres would demand the right to create.
  const found = await session.query("SELECT FROM pg_namespace WHERE nspname = $1::text::name", [schema]);
  if (found.length === 0) {
    await session.run(`CREATE SCHEMA ${quoted}`).catch((fault: Error) => {
      throw new UserError(
        `The schema ${quoted} does not exist, and cannot be made (${fault.message}). Create it, or name another in DATABASE_URL.`,
      );
    });
  }
  const usable = await session.query("SELECT WHERE current_schema() = $1::text::name", [schema]);
  if (usable.length === 0)
    throw new UserError(
      `The role in DATABASE_URL may not use the schema ${quoted}. Grant it USAGE on that schema.`,
    );
}

/** Null if there is no ledger yet. */
async function appliedMigrations(session: Session): Promise<string[] | null> {
  const [ledger] = await session.query<{ readable: boolean }>(
    `SELECT has_table_privilege(c.oid, 'SELECT') AS readable FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
    WHERE nspname = current_schema() AND relname = '_prisma_migrations'`,
  );
  if (!ledger) return null;
  if (!ledger.readable) throw unreadableError(["_prisma_migrations"]);
  const rows = await session.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL",
  );
  return rows.map(({ name }) => name);
}

/** A grant on all tables does not cover those that a later migration adds. */
async function checkReadable(session: Session, scripts: string[]): Promise<void> {
  const tables = [...scripts.join("\n").matchAll(/^CREATE TABLE "?(\w+)/gm)].map(([, table]) => table);
  const rows = await session.query<{ name: string }>(
    "SELECT name FROM unnest($1::text[]) name WHERE NOT has_table_privilege(to_regclass(quote_ident(name)), 'SELECT')",
    [tables],
  );
  if (rows.length > 0) throw unreadableError(rows.map(({ name }) => name));
}

function scriptOf(name: string): string {
  return readFileSync(new URL(`${name}/migration.sql`, FOLDER), "utf8");
}

async function apply(session: Session, name: string): Promise<void> {
  const script = scriptOf(name);
  await session.run(script);
  await session.query(
    "INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)",
    [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
  );
}

/** With nothing pending it only reads, so a role with no right to create or alter tables can start. */
async function applyPending(session: Session): Promise<void> {
  await session.run(`SELECT pg_advisory_xact_lock(${PRISMA_LOCK})`);
  if (session.schema) await ensureSchema(session, session.schema);
  const names = readdirSync(FOLDER)
    .filter((name) => /^\d+_/.test(name))
    .sort();
  const applied = await appliedMigrations(session);
  const unknown = applied?.find((name) => !names.includes(name));
  if (unknown)
    throw new UserError(
      `The database has the migration ${unknown}, from a later Classwalk or another program.`,
    );
  const pending = names.filter((name) => !applied?.includes(name));
  try {
    if (!applied) await session.run(LEDGER);
    for (const name of pending) await apply(session, name);
  } catch (fault) {
    const { code, message } = fault as NodeJS.ErrnoException;
    if (code !== INSUFFICIENT_PRIVILEGE) throw fault;
    throw new UserError(
      applied
        ? `The database lacks the migration ${pending.join(", ")}, which the role in DATABASE_URL may not apply (${message}). Start this version once as the owner of the tables, then as this role again.`
        : `The database has none of Classwalk's tables, and the role in DATABASE_URL may not create them (${message}). Start Classwalk once as a role that may, or name another schema with schema=NAME.`,
    );
  }
  await checkReadable(session, names.map(scriptOf));
  await renewStaleKeys(session);
}

/** Applies Prisma's migrations without its schema engine, which not every machine can download. */
export async function migrate(session: Session): Promise<void> {
  await session.run("BEGIN");
  try {
    await applyPending(session);
    await session.run("COMMIT");
  } catch (fault) {
    // If the connection is lost this fails too, and would hide the cause.
    await session.run("ROLLBACK").catch(() => {});
    if (fault instanceof UserError) throw fault;
    throw new UserError(`Cannot create Classwalk's tables in the database (${(fault as Error).message}).`);
  }
}
