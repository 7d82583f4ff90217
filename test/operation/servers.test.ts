import { startCluster } from "../support/cluster.js";
import { serve } from "../support/command.ts";
import { sql } from "../support/database.ts";
import { eventually } from "../support/eventually.ts";

// These stop and copy a Postgres of their own, which `npm run test:postgres` has the programs for.
const describeWithPostgres = process.env.POSTGRES_BIN ? describe : describe.skip;
const AUTHORIZED = { authorization: "Bearer secret" };
const add = (server, notation, label) =>
  server.data(
    `mutation { addClass(input: { scheme: "ddc", notation: "${notation}", label: "${label}" }) { revision concept { prefLabel } } }`,
    {},
    AUTHORIZED,
  );
const search = (text) => `{ search(text: "${text}") { nodes { concept { notation } } } }`;
const found = async (server, text) =>
  (await server.data(search(text))).search.nodes.map(({ concept }) => concept.notation);
const gauge = async (server, name) =>
  Number(
    new RegExp(`^classwalk_${name} (\\d+)`, "m").exec(await (await fetch(`${server.url}/metrics`)).text())[1],
  );
const statusOf = async (server, path) => (await fetch(server.url + path, { method: "HEAD" })).status;

describeWithPostgres("two servers, one Postgres and its streaming replica", () => {
  let [primary, replica, plain, replicated] = [];

  beforeAll(async () => {
    primary = await startCluster();
    replica = await startCluster(primary);
    const env = { CLASSWALK_DATA_DIR: "", DATABASE_URL: primary.url, CLASSWALK_ADMIN_TOKEN: "secret" };
    [plain, replicated] = await Promise.all([
      serve(env),
      serve({ ...env, DATABASE_REPLICA_URL: replica.url }),
    ]);
  });
  afterAll(async () => {
    await Promise.all([plain?.stop(), replicated?.stop()]);
    await Promise.all([replica?.remove(), primary?.remove()]);
  });

  test("simultaneous first starts migrate and load once", async () => {
    const migrations = await sql(
      primary.url,
      "SELECT count(*)::int AS times FROM _prisma_migrations GROUP BY migration_name",
    );
    expect(new Set(migrations.map(({ times }) => times))).toEqual(new Set([1]));
    expect(await sql(primary.url, "SELECT id FROM revision")).toEqual([{ id: 1 }]);
    expect([plain, replicated].filter(({ output }) => output().out.startsWith("Loaded"))).toHaveLength(1);
  });

  test("a write through either shows on the other, in place of the answer that it had kept", async () => {
    for (const [writer, reader, notation, label] of [
      [plain, replicated, "636.97", "Lurchers"],
      [replicated, plain, "636.98", "Tabbies"],
    ]) {
      expect(await found(reader, label)).toEqual([]);
      await add(writer, notation, label);
      expect(await found(writer, label)).toEqual([notation]);
      await eventually(async () => expect(await found(reader, label)).toEqual([notation]));
    }
  });

  test("reads go to the replica", async () => {
    await eventually(async () => expect(await gauge(replicated, "reads_from_replica")).toBe(1));
    await found(replicated, "oratorio");
    const asked = "SELECT FROM pg_stat_user_tables WHERE relname = 'label' AND idx_scan > 0";
    await eventually(async () => expect(await sql(replica.url, asked)).toHaveLength(1));
  });

  test("a replica that lags is passed over until it catches up", async () => {
    await sql(replica.url, "SELECT pg_wal_replay_pause()");
    await add(plain, "636.91", "Ponies");
    await eventually(async () => expect(await found(replicated, "Ponies")).toEqual(["636.91"]));
    expect(await gauge(replicated, "reads_from_replica")).toBe(0);
    await sql(replica.url, "SELECT pg_wal_replay_resume()");
    await eventually(async () => expect(await gauge(replicated, "reads_from_replica")).toBe(1));
  });

  test("a replica that stops is passed over until it is back", async () => {
    await replica.stop("immediate");
    await eventually(async () => expect(await found(replicated, "Lurch")).toEqual(["636.97"]));
    expect(await statusOf(replicated, "/readyz")).toBe(200);
    await replica.start();
    await eventually(async () => expect(await gauge(replicated, "reads_from_replica")).toBe(1));
  });

  test.each(["fast", "immediate"])(
    "a restart of Postgres under load (%s) gives clear errors, then answers",
    async (mode) => {
      const { revision } = await plain.data("{ revision }");
      await eventually(async () =>
        expect([await gauge(replicated, "revision"), await gauge(replicated, "reads_from_replica")]).toEqual([
          revision,
          1,
        ]),
      );
      const outcomes = [];
      let running = true;
      const clients = Array.from({ length: 8 }, async (_, client) => {
        for (let turn = 0; running && turn < 20_000; turn++) {
          // The read index answers a search, but a history needs the database.
          const history = `{ c${client}${mode}${turn}: concept(scheme: "bliss", notation: "WK") { history { reason } } }`;
          const { errors } = await plain.ask(client % 2 ? history : search(`${mode} ${client} ${turn}`));
          outcomes.push(errors ? `${errors[0].extensions.code}: ${errors[0].message}` : "answered");
        }
      });
      try {
        await eventually(() => expect(outcomes.length).toBeGreaterThan(50));
        await primary.stop(mode);
        await eventually(async () => expect(await statusOf(plain, "/readyz")).toBe(503));
        expect([await statusOf(plain, "/healthz"), await statusOf(plain, "/changes?since=0")]).toEqual([
          200, 503,
        ]);
        expect(await plain.data('{ analyze(text: "WK9 I") { readings { place } } }')).toEqual({
          analyze: { readings: [{ place: "Italy" }] },
        });
        await eventually(async () =>
          expect(await found(replicated, `Tabbie${mode === "fast" ? "" : "s "}`)).toEqual(["636.98"]),
        );
        await expect(add(replicated, "636.92", "Oxen")).rejects.toThrow(/cannot be reached/);
        await primary.start();
        await eventually(async () => expect(await statusOf(plain, "/readyz")).toBe(200));
        await eventually(() => expect(new Set(outcomes.slice(-50))).toEqual(new Set(["answered"])));
      } finally {
        running = false;
        await Promise.all(clients);
      }
      expect(new Set(outcomes)).toEqual(
        new Set([
          "answered",
          "DATABASE_UNAVAILABLE: The database cannot be reached just now. Try again in a few seconds.",
        ]),
      );
      const notation = mode === "fast" ? "636.93" : "636.94";
      expect((await add(plain, notation, mode)).addClass.concept).toEqual({ prefLabel: mode });
    },
  );
});
