import type { AddressInfo } from "node:net";
import { fastifyApolloHandler } from "@as-integrations/fastify";
import cors from "@fastify/cors";
import Fastify, { type FastifyInstance } from "fastify";
import { createApollo } from "../graphql/apollo.ts";
import { MOST_ITEMS } from "../graphql/paging.ts";
import { Uris } from "../rdf/uris.ts";
import type { Catalogue } from "../service/catalogue.ts";
import { dump } from "../service/dump.ts";
import { addressOf, type Settings } from "../service/settings.ts";
import { UserError } from "../subject/problem.ts";
import { sendExplorer, serveExplorerAssets } from "./explorer.ts";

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
  const app = Fastify({ logger: { level: "warn", stream: process.stderr } });
  // With PORT=0 the address is known only once the server listens.
  let uris = new Uris(settings.baseUrl ?? addressOf(settings.host, settings.port));
  const apollo = createApollo((fault) => app.log.error(fault));
  await apollo.start();
  app.addHook("onClose", () => apollo.stop());
  await app.register(cors);
  app.route({
    method: ["GET", "POST"],
    url: "/graphql",
    preHandler(request, reply, next): void {
      if (request.method === "GET" && !/[?&](query|extensions)=/.test(request.url)) sendExplorer(reply);
      else next();
    },
    handler: fastifyApolloHandler(apollo, {
      context: async () => ({ edition: catalogue.edition, uris, allowance: MOST_ITEMS }),
    }),
  });
  serveExplorerAssets(app);
  app.get("/", (_, reply) => reply.redirect("graphql"));
  app.get("/healthz", () => ({ status: "ok", revision: catalogue.edition.revision }));
  app.get<{ Params: { id: string } }>("/dumps/:id.ttl", ({ params }, reply) => {
    const { edition } = catalogue;
    const scheme = edition.scheme(params.id);
    if (!scheme) return reply.callNotFound();
    return reply.type("text/turtle; charset=utf-8").send(dump(edition, scheme, uris));
  });
  const url = await listen(app, settings);
  uris = new Uris(settings.baseUrl ?? url);
  catalogue.watch();
  return { url, close: () => app.close() };
}
