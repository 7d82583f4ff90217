import type { FastifyReply, FastifyRequest } from "fastify";
import { html, PAGE_POLICY, pageOf } from "./html.ts";
import { HttpError, type Site } from "./site.ts";

const OURS = "The server could not answer. Its log has the cause.";

/** One shape for every route, which is also GraphQL's. A browser gets a page. */
export function sendError(
  site: Site,
  fault: unknown,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const { statusCode = 500, message: told } = fault as Partial<HttpError>;
  const known = fault instanceof HttpError;
  const message = known || statusCode < 500 ? told : OURS;
  if (message === OURS) request.log.error(fault);
  const code = known
    ? fault.code
    : statusCode === 413
      ? "TOO_LARGE"
      : statusCode < 500
        ? "BAD_REQUEST"
        : "INTERNAL_SERVER_ERROR";
  reply.code(statusCode).header("vary", "Accept").removeHeader("etag").removeHeader("content-location");
  if (!request.headers.accept?.startsWith("text/html"))
    return reply
      .type("application/json; charset=utf-8")
      .send({ errors: [{ message, extensions: { code } }] });
  const title = statusCode === 404 ? "Not found" : "That did not work";
  return reply
    .type("text/html; charset=utf-8")
    .header("content-security-policy", PAGE_POLICY)
    .send(pageOf(title, html`<h1>${title}</h1><p>${message}</p>`, site.uris).text);
}
