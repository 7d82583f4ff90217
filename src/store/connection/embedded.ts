// Opens the embedded database, which is PGlite: Postgres compiled to WebAssembly, in this process.
// pglite/ makes its writes durable and its faults recoverable, and lock/ keeps its folder to one owner.

import type { PGlite } from "@electric-sql/pglite";
import { UserError } from "../../core/problem.ts";
import { PrismaClient } from "../generated/client.ts";
import type { Connection, Session } from "./connection.ts";
import type { DataFolder } from "./data-folder.ts";
import { adapterFor } from "./pglite/adapter.ts";
import { EmbeddedDatabase } from "./pglite/embedded-database.ts";
import { Instance } from "./pglite/instance.ts";
import { StorageFault } from "./storage-fault.ts";

async function start(folder: DataFolder): Promise<Instance> {
  try {
    if (folder.writesTo === "memory")
      return await Instance.start(folder.hasDatabase() ? folder.database : null, "memory");
    if (!folder.hasDatabase()) await Instance.create(folder.database, folder.startsWith);
    return await Instance.start(folder.database, "disk", folder.bufferMegabytes);
  } catch (fault) {
    if (fault instanceof StorageFault) throw fault;
    const cause = fault instanceof Error ? fault.message : "its files cannot be read or written";
    throw new UserError(`Cannot open the database in ${folder.database} (${cause}).`);
  }
}

async function withSession(
  database: EmbeddedDatabase,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const turn = await database.takeTurn("write");
  let refusal: StorageFault | undefined;
  const run = <T>(step: (pglite: PGlite) => Promise<T>): Promise<T> =>
    turn.run(step).catch((fault: unknown) => {
      if (fault instanceof StorageFault) refusal = fault;
      throw fault;
    });
  try {
    await work({
      run: async (script: string): Promise<void> => void (await run((pglite) => pglite.exec(script))),
      query: async <Row>(sql: string, values?: unknown[]): Promise<Row[]> =>
        (await run((pglite) => pglite.query<Row>(sql, values))).rows,
    });
  } catch (fault) {
    // The work may have put the fault in its own words, but the caller must know that it was the disk's.
    throw refusal ?? fault;
  } finally {
    turn.end();
  }
}

/** Locks the folder until the connection is closed, unless the caller has locked it or nothing will be written. */
export async function connectEmbedded(folder: DataFolder): Promise<Connection> {
  const lock = folder.writesTo === "disk" && !folder.isLocked ? await folder.lock() : null;
  const instance = await start(folder).catch((fault: unknown) => {
    lock?.release();
    throw fault;
  });
  const database = new EmbeddedDatabase(instance, folder.database);
  const prisma = new PrismaClient({ adapter: adapterFor(database) });
  return {
    prisma,
    withSession: (work) => withSession(database, work),
    refuseWrites: (fault) => database.refuseWrites(fault, folder.isLocked),
    async close(): Promise<void> {
      await prisma.$disconnect();
      await database.close();
      lock?.release();
    },
  };
}
