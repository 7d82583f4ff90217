// The HTTP way in: starts and stops the server, and sets what every route shares, such as errors and the rate limit.
// Each file of routes/ serves one group of addresses, and leaves the rules to the service layer.
import type { AddressInfo } from "node:net";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import rateLimit from "@fastify/rate-limit";
import Fastify, { type FastifyInstance, LogController } from "fastify";
import { UserError } from "../core/problem.ts";
import { Uris } from "../formats/rdf/uris.ts";
import type { Database } from "../service/data/database.ts";
import { answerJobs } from "../service/jobs/answer-jobs.ts";
import { addressOf, type Settings } from "../service/settings.ts";
import { LARGEST_BODY } from "./body.ts";
import { sendError } from "./errors.ts";
import { serveChanges } from "./routes/changes.ts";
import { serveDocuments } from "./routes/documents.ts";
import { serveDumps } from "./routes/dumps.ts";
import { serveFragments } from "./routes/fragments.ts";
import { serveGraphql } from "./routes/graphql.ts";
import { serveMonitoring } from "./routes/monitoring.ts";
import { serveReconciliation } from "./routes/reconcile.ts";
import { serveSkosmos } from "./routes/skosmos/skosmos.ts";
import { serveWorkbench } from "./routes/workbench.ts";
import { HttpError, type Site } from "./site.ts";

const [IDLE_MS, REQUEST_MS, GRACE_MS] = [60_000, 60_000, 10_000];

export interface Server {
  /** The address that it listens on. */
  url: string;
  close: () => Promise<void>;
}

async function listen(app: FastifyInstance, { host, port }: Settings): Promise<string> {
  try {
    await app.listen({ host, port });
    return addressOf(host, (app.server.address() as AddressInfo).port);
  } catch (fault) {
    await app.close();
    const { code, message } = fault as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new UserError(`Port ${port} is taken on ${host}. Stop what uses it, or set PORT to another.`);
    throw new UserError(`Cannot listen on ${host}, port ${port} (${message}). Check HOST and PORT.`);
  }
}

/** Takes no new request, and gives those under way some time to finish. */
async function drain(app: FastifyInstance): Promise<void> {
  // A connection that is kept alive after its last reply would hold the server open.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 100);
  const deadline = setTimeout(() => app.server.closeAllConnections(), GRACE_MS);
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}

export async function startServer(database: Database, settings: Settings): Promise<Server> {
  const site: Site = {
    database,
    uris: new Uris(settings.baseUrl ?? addressOf(settings.host, settings.port)),
  };
  const app = Fastify({
    logger: {
      level: settings.logLevel,
      stream: process.stderr,
      serializers: { req: ({ method }) => ({ method }) },
    },
    logController: new LogController({ disableRequestLogging: true }),
    trustProxy: settings.proxies > 0 && ((_, hop) => hop < settings.proxies),
    bodyLimit: LARGEST_BODY,
    // A client that stops sending or reading is dropped.
    connectionTimeout: IDLE_MS,
    requestTimeout: REQUEST_MS,
    frameworkErrors: (fault, request, reply) => void sendError(site, fault, request, reply),
  });
  app.setErrorHandler((fault, request, reply) => sendError(site, fault, request, reply));
  app.setNotFoundHandler((request, reply) =>
    sendError(
      site,
      new HttpError(405, "METHOD_NOT_ALLOWED", `${request.method} is not allowed here.`),
      request,
      reply.header("allow", "GET, HEAD"),
    ),
  );
  await app.register(cors, { exposedHeaders: ["etag", "link", "content-location", "classwalk-revision"] });
  await app.register(compress, {
    encodings: ["gzip", "br"],
    customTypes: /^text\/|json|xml|n-triples|trig/,
    globalDecompression: false,
  });
  if (settings.rateLimit > 0)
    await app.register(rateLimit, {
      max: settings.rateLimit,
      timeWindow: 60_000,
      errorResponseBuilder: (_, { max, after }) =>
        new HttpError(
          429,
          "TOO_MANY_REQUESTS",
          `One address may make ${max} requests a minute. Try again in ${after}.`,
        ),
    });
  serveMonitoring(app, site);
  await app.register((scope) => serveGraphql(scope, site, settings.adminToken));
  serveWorkbench(app);
  for (const serve of [serveDumps, serveChanges, serveFragments, serveSkosmos, serveDocuments])
    serve(app, site);
  await app.register((scope) => serveReconciliation(scope, site));
  const url = await listen(app, settings);
  site.uris = new Uris(settings.baseUrl ?? url);
  database.watch(
    (reachable) => app.log.warn(reachable ? "The database is back." : "The database cannot be reached."),
    (fault) =>
      app.log.warn(fault, "The read index is not ready, so the database answers. It will be tried again."),
  );
  const stopJobs = answerJobs(database, (fault) => app.log.error(fault));
  return { url, close: async () => void (await Promise.all([drain(app), stopJobs()])) };
}
