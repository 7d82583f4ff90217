import { createHash } from "node:crypto";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Quad } from "n3";
import Negotiator from "negotiator";
import { FORMATS, type Format, serialize } from "../formats/rdf/formats.ts";
import type { Uris } from "../formats/rdf/uris.ts";
import { type Html, PAGE_POLICY } from "./html.ts";
import { HttpError } from "./site.ts";

export const HTML = { name: "HTML", suffix: "html", type: "text/html" };

type Kind = Pick<Format, "name" | "suffix" | "type">;

export type DocumentKind = Format | typeof HTML;

export const DOCUMENT_KINDS: readonly DocumentKind[] = [...FORMATS, HTML];
// What clients often ask for when they mean one of ours.
const ALIASES: Record<string, string> = {
  "application/json": "application/ld+json",
  "application/x-turtle": "text/turtle",
  "application/xhtml+xml": "text/html",
};
const HTTP_DATE = /^[A-Z][a-z]+,? [\w -]+ \d\d:\d\d:\d\d (GMT|\d{4})$/;

/** The path without a suffix that names one of the kinds, and that kind. */
export function splitSuffix<T extends Kind>(path: string, kinds: readonly T[]): [string, T | undefined] {
  const kind = kinds.find(({ suffix }) => path.endsWith(`.${suffix}`));
  return [kind ? path.slice(0, -kind.suffix.length - 1) : path, kind];
}

export function negotiate<T extends Kind>(
  request: FastifyRequest,
  reply: FastifyReply,
  kinds: readonly T[],
): T {
  reply.header("vary", "Accept");
  const types = kinds.map(({ type }) => type);
  const aliases = Object.keys(ALIASES).filter((alias) => types.includes(ALIASES[alias] ?? ""));
  // Every kind is UTF-8, and a profile of JSON-LD changes no triple, so only q is weighed.
  const accept = (request.headers.accept?.trim() || "*/*").replace(/;\s*(?!q=)[\w-]+=("[^"]*"|[^,;]*)/gi, "");
  const chosen =
    new Negotiator({ headers: { accept } }).mediaType([
      ...types,
      ...aliases.filter((alias) => accept.includes(alias)),
    ]) ?? "";
  const kind = kinds.find(({ type }) => type === (ALIASES[chosen] ?? chosen));
  if (!kind) throw new HttpError(406, "NOT_ACCEPTABLE", `This is available as ${types.join(", ")}.`);
  return kind;
}

/** Sets a weak ETag, which holds under any compression. Answers 304 and returns true if the client has it. */
export function isFresh(request: FastifyRequest, reply: FastifyReply, content: string): boolean {
  const tag = `"${createHash("sha1").update(content).digest("base64url")}"`;
  reply.header("etag", `W/${tag}`).header("cache-control", "no-cache");
  const held = request.headers["if-none-match"];
  if (held !== "*" && !held?.includes(tag)) return false;
  reply.code(304).send();
  return true;
}

/**
 * Answers 304 and returns true if the client asks by date and has this version.
 * A date has only whole seconds, so it cannot tell this version from a `previous` one of the same second.
 */
export function isUnmodified(
  { headers }: FastifyRequest,
  reply: FastifyReply,
  modified: Date,
  previous: Date | null,
): boolean {
  const given = headers["if-modified-since"] ?? "";
  // The oldest form of an HTTP date names no zone.
  const since = HTTP_DATE.test(given) ? Date.parse(given.replace(/( GMT)?$/, " GMT")) : Number.NaN;
  const secondOf = (date: Date): number => Date.parse(date.toUTCString());
  const hasIt = since >= secondOf(modified) && !(previous && since <= secondOf(previous));
  if (!hasIt || headers["if-none-match"] !== undefined) return false;
  reply.code(304).send();
  return true;
}

export function sendText(
  request: FastifyRequest,
  reply: FastifyReply,
  type: string,
  body: string,
): FastifyReply {
  if (type === HTML.type) reply.header("content-security-policy", PAGE_POLICY);
  return isFresh(request, reply, type + body) ? reply : reply.type(`${type}; charset=utf-8`).send(body);
}

export interface Document {
  /** Its address, without a suffix. */
  url: string;
  quads: () => Quad[] | Promise<Quad[]>;
  page: () => Html | Promise<Html>;
}

/** As the suffix says, or else as the client prefers. */
export async function sendDocument(
  request: FastifyRequest,
  reply: FastifyReply,
  uris: Uris,
  { url, quads, page }: Document,
  suffixed?: DocumentKind,
): Promise<FastifyReply> {
  const kind = suffixed ?? negotiate(request, reply, DOCUMENT_KINDS);
  reply.header("content-location", `${url}.${kind.suffix}`);
  reply.header(
    "link",
    DOCUMENT_KINDS.map(({ suffix, type }) => `<${url}.${suffix}>; rel="alternate"; type="${type}"`).join(
      ", ",
    ),
  );
  return sendText(
    request,
    reply,
    kind.type,
    kind !== HTML ? serialize(await quads(), kind as Format, uris) : (await page()).text,
  );
}
