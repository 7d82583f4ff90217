// Downloads a file for the command `import`. Nothing else in Classwalk fetches, and a server never does.
import { once } from "node:events";
import { get as httpGet, type IncomingMessage } from "node:http";
import { get as httpsGet } from "node:https";
import { unescape as decoded } from "node:querystring";
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { UserError } from "../../core/problem.ts";
import { peek, type Source } from "../files/source.ts";
import { TemporaryBytes } from "../files/temporary-bytes.ts";

export interface DownloadOptions {
  /** `part` is from 0 to 1, if the size is known. */
  progress: (bytes: number, part: number | null) => void;
  /** How long the other end may stay silent. */
  patienceMs?: number;
}

export interface Download extends Source {
  dispose: () => Promise<void>;
}

const [MOST_REDIRECTS, PATIENCE_MS, PIECE] = [10, 120_000, 65_536];
const REDIRECTS = [301, 302, 303, 307, 308];
const HEADERS = {
  // An address that also has a page for people must give the data.
  accept:
    "text/turtle, application/n-triples, application/rdf+xml, application/ld+json, application/json, */*;q=0.5",
  "accept-encoding": "gzip",
  "user-agent": "Classwalk",
};
const CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the transfer broke off",
  ENOTFOUND: "there is no such host",
  ERR_INVALID_URL: "the address is not well formed",
  Z_BUF_ERROR: "the gzip data is cut short",
  Z_DATA_ERROR: "the gzip data is damaged",
};

async function responseAt(url: URL, patienceMs: number, redirects = 0): Promise<IncomingMessage> {
  const get = url.protocol === "https:" ? httpsGet : httpGet;
  const request = get(url, { headers: HEADERS, timeout: patienceMs, agent: false });
  let waiting: { destroy: (fault: Error) => void } = request;
  request.on("timeout", () => waiting.destroy(new Error(`nothing came for ${patienceMs / 1000} seconds`)));
  // After the reply has begun, its own stream reports a fault.
  request.on("error", () => {});
  const [response] = (await once(request, "response")) as [IncomingMessage];
  waiting = response;
  const { statusCode = 0, statusMessage, headers } = response;
  if (statusCode === 200) return response;
  response.destroy();
  if (!REDIRECTS.includes(statusCode) || !headers.location)
    throw new Error(`the server answered ${statusCode} ${statusMessage}`.trim());
  const next = new URL(headers.location, url);
  if (redirects === MOST_REDIRECTS) throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
  if (![url.protocol, "https:"].includes(next.protocol))
    throw new Error(`it redirects to ${shown(next.href)}, which is not https`);
  return responseAt(next, patienceMs, redirects + 1);
}

async function* gunzipped(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [head, bytes] = await peek(stream, 2);
  const isGzip = head[0] === 0x1f && head[1] === 0x8b;
  yield* isGzip ? pipeline(Readable.from(bytes), createGunzip({ chunkSize: PIECE }), () => {}) : bytes;
}

/** Without a password or a query, which may hold a key. */
function shown(address: string): string {
  return address.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//");
}

/** The last segment of the address that the user gave, which stays the same when a redirect does not. */
function fileNameOf(address: string): string {
  const name = shown(address).split("/").findLast(Boolean) ?? "";
  return decoded(name)
    .replace(/[\p{Cc}/\\]/gu, "_")
    .slice(-80)
    .toWellFormed();
}

/** All of it comes before any is read, so that a slow or broken transfer never holds the database. */
export async function download(address: string, options: DownloadOptions): Promise<Download> {
  const held = new TemporaryBytes();
  try {
    const response = await responseAt(new URL(address), options.patienceMs ?? PATIENCE_MS);
    const size = Number(response.headers["content-length"]);
    async function* counted(): AsyncGenerator<Buffer> {
      let received = 0;
      for await (const piece of response as AsyncIterable<Buffer>) {
        received += piece.length;
        options.progress(received, size > 0 ? received / size : null);
        yield piece;
      }
    }
    // A server may compress a file that is already gzipped.
    for await (const piece of gunzipped(gunzipped(counted()))) await held.add(piece);
  } catch (fault) {
    await held.dispose();
    const { code = "", message } = fault as NodeJS.ErrnoException;
    throw new UserError(
      `Cannot download ${shown(address)}: ${CAUSES[code] ?? message}. Nothing was imported.`,
    );
  }
  return {
    name: fileNameOf(address),
    bytes: held.read(),
    progress: () => held.partRead,
    dispose: () => held.dispose(),
  };
}
