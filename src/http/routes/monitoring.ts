import type { FastifyInstance } from "fastify";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { OUTAGE } from "../../service/faults.ts";
import { HttpError, type Site } from "../site.ts";

const UNLIMITED = { config: { rateLimit: false } } as const;

/** Health, readiness, metrics, and a line in the log for each request. */
export function serveMonitoring(app: FastifyInstance, { database }: Site): void {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const gauges: [string, string, () => number | boolean][] = [
    ["revision", "The revision of the data that this server answers from.", () => database.snapshot.revision],
    ["database_up", "Whether the database answered when it was last asked.", () => database.isReachable],
    [
      "read_index_ready",
      "Whether the read index answers lookups and searches.",
      () => database.snapshot.isIndexed,
    ],
    ["reads_from_replica", "Whether reads go to the replica.", () => database.store.readsFromReplica],
  ];
  for (const [name, help, read] of gauges)
    new Gauge({
      name: `classwalk_${name}`,
      help,
      registers: [register],
      collect(): void {
        this.set(Number(read()));
      },
    });
  const durations = new Histogram({
    name: "classwalk_request_duration_seconds",
    help: "The time taken to answer HTTP requests.",
    labelNames: ["route", "status"],
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10],
    registers: [register],
  });
  const isLogged = app.log.level === "info";
  app.addHook("onResponse", (request, { statusCode: status, elapsedTime }, done) => {
    const route = request.routeOptions.url ?? "none";
    durations.observe({ route, status }, elapsedTime / 1000);
    // Headers, query strings and bodies stay out, since any of them may hold a token.
    if (isLogged)
      request.log.info(
        { method: request.method, route, status, ms: Math.round(elapsedTime), client: request.ip },
        "request",
      );
    done();
  });
  app.get("/healthz", UNLIMITED, () => ({ status: "ok", revision: database.snapshot.revision }));
  app.get("/readyz", UNLIMITED, () => {
    if (!database.isReachable) throw new HttpError(OUTAGE.status, OUTAGE.code, OUTAGE.message);
    return { status: "ready", revision: database.snapshot.revision };
  });
  app.get("/metrics", UNLIMITED, async (_, reply) =>
    reply.type(register.contentType).send(await register.metrics()),
  );
}
