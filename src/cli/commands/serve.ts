import { setFlagsFromString } from "node:v8";
import type { Command } from "commander";
import { explained } from "../../service/faults.ts";
import { readSettings } from "../../service/settings.ts";
import { warn, write } from "../output.ts";

// The read index answers most reads, so the embedded database needs little of its usual 128 MB.
const BUFFER_MB = 16;

async function serve(): Promise<void> {
  const settings = readSettings(process.env);
  // Where memory is plentiful, V8 would let the heap grow to four times what is in use.
  setFlagsFromString("--heap-growing-percent=50");
  // Loaded here, so that the other commands start without the server and the database.
  const [{ Database }, { startServer }, { FIRST_QUERY }] = await Promise.all([
    import("../../service/data/database.ts"),
    import("../../http/server.ts"),
    import("../../http/routes/explorer.ts"),
  ]);
  // Elsewhere than on a terminal, standard error is the JSON log.
  const tell = process.stderr.isTTY ? warn : undefined;
  const database = await Database.open(settings, undefined, { tell, bufferMegabytes: BUFFER_MB }).catch(
    (fault: unknown) => {
      throw explained(fault, settings);
    },
  );
  if (database.readOnlyReason)
    warn(`${database.readOnlyReason}. Reads are answered, and changes are refused.`);
  const server = await startServer(database, settings).catch(async (fault: unknown) => {
    await database.close();
    throw fault;
  });
  const stopped = new Promise((resolve) => process.on("SIGINT", resolve).on("SIGTERM", resolve));
  const { schemes, revision } = database.snapshot;
  const concepts = schemes.reduce((sum, scheme) => sum + scheme.conceptCount, 0);
  const store = settings.databaseUrl ? "Postgres" : settings.dataFolder;
  await write(
    `${database.loaded ? "Loaded the shipped schedules" : "The schedules are up to date"}: ${concepts} concepts in ${store}, revision ${revision}.\n` +
      `The workbench is at ${server.url}/\nGraphQL, with its explorer, is at ${server.url}/graphql\nTry:\n` +
      `  curl -G ${server.url}/graphql --data-urlencode 'query=${FIRST_QUERY}'\n`,
  );
  await stopped;
  await server.close();
  await database.close();
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve GraphQL and linked data; settings come from the environment")
    .action(serve);
}
