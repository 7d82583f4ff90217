import type { AddressInfo } from "node:net";
import { fastifyApolloHandler } from "@as-integrations/fastify";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import Fastify, { type FastifyInstance } from "fastify";
import { createApollo } from "../graphql/apollo.ts";
import { MOST_ITEMS } from "../graphql/paging.ts";
import { Uris } from "../rdf/uris.ts";
import type { Catalogue } from "../service/catalogue.ts";
import { addressOf, type Settings } from "../service/settings.ts";
import { UserError } from "../subject/problem.ts";
import { accessOf } from "./access.ts";
import { serveChanges } from "./changes.ts";
import { serveDocuments } from "./documents.ts";
import { serveDumps } from "./dumps.ts";
import { sendError } from "./errors.ts";
import { sendExplorer } from "./explorer.ts";
import { serveFragments } from "./fragments.ts";
import { serveReconciliation } from "./reconcile.ts";
import { HttpError, type Site } from "./site.ts";
import { serveWorkbench } from "./workbench.ts";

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

export async function startServer(catalogue: Catalogue, settings: Settings): Promise<Server> {
  const site: Site = {
    catalogue,
    uris: new Uris(settings.baseUrl ?? addressOf(settings.host, settings.port)),
  };
  const app = Fastify({
    logger: { level: "warn", stream: process.stderr },
    frameworkErrors: (fault, request, reply) => void sendError(site, fault, request, reply),
  });
  const apollo = createApollo((fault) => app.log.error(fault));
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());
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
  app.route({
    method: ["GET", "POST"],
    url: "/graphql",
    preHandler(request, reply, next): void {
      if (request.method === "GET" && !/[?&](query|extensions)=/.test(request.url)) sendExplorer(reply);
      else next();
    },
    handler: fastifyApolloHandler(apollo, {
      context: async ({ headers }) => ({
        edition: catalogue.edition,
        catalogue,
        uris: site.uris,
        allowance: MOST_ITEMS,
        access: () => accessOf(headers.authorization, settings.adminToken),
      }),
    }),
  });
  serveWorkbench(app);
  app.get("/healthz", () => ({ status: "ok", revision: catalogue.edition.revision }));
  for (const serve of [serveDumps, serveChanges, serveFragments, serveDocuments]) serve(app, site);
  await app.register((scope) => serveReconciliation(scope, site));
  const url = await listen(app, settings);
  site.uris = new Uris(settings.baseUrl ?? url);
  catalogue.watch();
  return { url, close: () => app.close() };
}
