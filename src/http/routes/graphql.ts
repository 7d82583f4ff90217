import { type ApolloServer, HeaderMap } from "@apollo/server";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { GraphQLError } from "graphql";
import { createApollo, createSchema, errorFormatter } from "../../graphql/apollo.ts";
import type { Context } from "../../graphql/context.ts";
import { ALLOWANCE } from "../../graphql/cost.ts";
import { admissionOf, refusalOfVariables } from "../../graphql/limits.ts";
import { type Asked, ProvenQueries } from "../../graphql/proven-queries.ts";
import { Task } from "../../service/task.ts";
import { JobRunner } from "../../service/worker/worker.ts";
import { accessOf } from "../access.ts";
import { BodyReader } from "../body.ts";
import { isFresh } from "../negotiate.ts";
import { type KeptReply, ReplyCache } from "../reply-cache.ts";
import { badRequest, type Site, stopWith } from "../site.ts";
import { sendExplorer } from "./explorer.ts";

interface Reply {
  status: number;
  headers: Iterable<[string, string]>;
  body: string;
  /** The same request will get the same reply. */
  cacheable: boolean;
}

// A query is parsed and validated, so a character of it costs far more than one of a variable.
const LARGE_REQUEST = 20_000;
const LONG_QUERY = 2000;

// Errors are written before data.
const isClean = (text: string): boolean => text.startsWith('{"data"');

function refusing(error: GraphQLError, status: number): Reply {
  return {
    status,
    headers: [["content-type", "application/json; charset=utf-8"]],
    body: JSON.stringify({ errors: [error] }),
    cacheable: false,
  };
}

/** The reply to a GET can also be kept by the client, which then asks whether it still holds. */
function sendKept(request: FastifyRequest, reply: FastifyReply, { type, body }: KeptReply): void {
  if (request.method === "POST" || !isFresh(request, reply, type + body)) reply.type(type).send(body);
}

function parsed(json: unknown, name: string): unknown {
  try {
    return typeof json === "string" && json !== "" ? JSON.parse(json.replace(/^\uFEFF/, "")) : undefined;
  } catch (fault) {
    throw badRequest(`${name} is not JSON (${(fault as Error).message}).`);
  }
}

/** Null if the parameters are unusual in any way, which leaves them to Apollo. */
function askedIn(given: URLSearchParams, variables: unknown): Asked | null {
  const asked = Object.fromEntries(given);
  const isPlain = Object.keys(asked).length === given.size && (!given.has("variables") || !!variables);
  return isPlain ? { ...asked, variables } : null;
}

async function execute(
  apollo: ApolloServer<Context>,
  proven: ProvenQueries,
  request: FastifyRequest,
  response: FastifyReply,
  context: Context,
): Promise<Reply> {
  const { method, url } = request;
  const { task } = context;
  // Each stage takes some milliseconds for a large request, so others get a turn in between.
  const isLarge = String(request.body ?? url).length > LARGE_REQUEST;
  if (isLarge) await task.nextSlice();
  const body = parsed(request.body, "The body");
  const search = url.includes("?") ? url.slice(url.indexOf("?")) : "";
  const given = method === "POST" ? null : new URLSearchParams(search);
  const { query, variables } = given
    ? { query: given.get("query"), variables: parsed(given.get("variables"), "`variables`") }
    : (Object(body) as Record<string, unknown>);
  const isSlow = isLarge || (typeof query === "string" && query.length > LONG_QUERY);
  if (isSlow) await task.nextSlice();
  const admission = admissionOf(typeof query === "string" ? query : "");
  const refusal = admission.refusal ?? refusalOfVariables(variables);
  if (refusal) return refusing(refusal, 400);
  // A query is dropped when its client leaves. Changes that were asked for together are all made.
  if (!admission.changesData) stopWith(response, task);
  if (isSlow) await task.nextSlice();
  const asked = given ? askedIn(given, variables) : (Object(body) as Asked);
  const { accept } = request.headers;
  const direct = asked && (await proven.answer(asked, accept, context));
  if (direct)
    return {
      status: 200,
      headers: [["content-type", direct.type]],
      body: direct.body,
      cacheable: isClean(direct.body),
    };
  const headers = new HeaderMap();
  // A GET has no body, so the type that a client gives it means nothing.
  for (const name of given ? (["accept"] as const) : (["accept", "content-type"] as const))
    if (request.headers[name]) headers.set(name, request.headers[name]);
  const answer = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method: given ? "GET" : "POST", headers, search, body },
    context: async () => context,
  });
  const text = answer.body.kind === "complete" ? answer.body.string : "";
  const status = answer.status ?? 200;
  const cacheable = status === 200 && !admission.changesData && isClean(text);
  if (asked && cacheable) proven.add(asked, accept, answer.headers.get("content-type") ?? "");
  return { status, headers: answer.headers, body: text, cacheable };
}

export async function serveGraphql(
  app: FastifyInstance,
  site: Site,
  adminToken: string | null,
): Promise<void> {
  const schema = createSchema();
  const formatError = errorFormatter((fault) => app.log.error(fault));
  const apollo = createApollo(schema, formatError);
  await apollo.start();
  const jobs = new JobRunner();
  app.addHook("onClose", () => Promise.all([apollo.stop(), jobs.close()]));
  const [bodies, cache, proven] = [
    new BodyReader(),
    new ReplyCache(),
    new ProvenQueries(schema, formatError),
  ];
  app.removeAllContentTypeParsers();
  // The body is read in a hook, which also has the reply and so can tell when the bytes are free again.
  app.addContentTypeParser(
    "application/json",
    (request: FastifyRequest, _: unknown, done: (fault: null, body: unknown) => void) =>
      done(null, request.body),
  );
  app.route({
    method: ["GET", "POST"],
    url: "/graphql",
    async preParsing(request: FastifyRequest, reply: FastifyReply): Promise<void> {
      if (request.method === "POST") request.body = await bodies.read(request.raw, reply.raw);
    },
    handler(request: FastifyRequest, reply: FastifyReply): void {
      const { method, url, headers } = request;
      if (method !== "POST" && !/[?&](query|extensions)=/.test(url)) return void sendExplorer(reply);
      if (method !== "POST") reply.header("vary", "Accept");
      const { database, uris } = site;
      const { snapshot } = database;
      const key = `${headers.accept}\n${method === "POST" ? `POST ${request.body}` : url}`;
      const kept = cache.get(snapshot.revision, key);
      if (kept) return void sendKept(request, reply, kept);
      const task = new Task();
      new Promise<Reply>((resolve, reject) => {
        const context: Context = {
          snapshot,
          database,
          uris,
          budget: { left: ALLOWANCE },
          access: () => accessOf(headers.authorization, adminToken),
          task,
          jobs,
          refuse(error: GraphQLError, status: number): void {
            task.stop();
            resolve(refusing(error, status));
          },
        };
        execute(apollo, proven, request, reply, context).then(resolve, reject);
      }).then(
        ({ status, headers: own, body, cacheable }) => {
          // After an error, fields that the reply has no place for may still be waiting.
          task.stop();
          if (reply.sent) return;
          for (const [name, value] of own) reply.header(name, value);
          if (!cacheable) return void reply.code(status).send(body);
          const made = { type: String(reply.getHeader("content-type")), body };
          cache.set(snapshot.revision, key, made);
          sendKept(request, reply, made);
        },
        (fault: unknown) => reply.send(fault),
      );
    },
  });
}
