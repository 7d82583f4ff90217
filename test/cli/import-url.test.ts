import { once } from "node:events";
import { createServer } from "node:http";
import { gzipSync } from "node:zlib";
import { download } from "../../src/formats/import/download.ts";
import { classwalk, serve } from "../support/command.ts";
import { environmentOf, newDatabase } from "../support/database.ts";

const TABLE = "notation,label\n1,Chairs\n2,Tables\n";
const PACKED = gzipSync(TABLE);
const breakOff = (response, headers, body) =>
  response.writeHead(200, headers).write(body, () => response.destroy());
const ROUTES = {
  "/plain.csv": (response) => response.end(TABLE),
  "/our%20list.csv.gz": (response) => response.writeHead(302, { location: "files/1" }).end(),
  "/files/1": (response) => response.end(PACKED),
  "/twice": (response) => response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(PACKED)),
  "/short/our%20list.csv": (response) =>
    breakOff(response, { "content-length": 99 }, "notation,label\n1,Stools\n"),
  "/chunked": (response) => breakOff(response, {}, TABLE),
  "/half-gzip": (response) =>
    response.writeHead(200, { "content-encoding": "gzip" }).end(PACKED.subarray(0, -9)),
  "/loop": (response) => response.writeHead(301, { location: "/loop" }).end(),
  "/to-file": (response) => response.writeHead(301, { location: "file:///list.csv" }).end(),
  "/silent": (response) => response.write("notation"),
};

const publisher = createServer(({ url }, response) => {
  const route = ROUTES[url.split("?")[0]];
  return route ? route(response) : response.writeHead(404).end();
});
const at = (path) => `http://127.0.0.1:${publisher.address().port}${path}`;
beforeAll(() => once(publisher.listen(0, "127.0.0.1"), "listening"));
afterAll(() => void publisher.close().closeAllConnections());

test.each([
  ["/plain.csv?key=1", "plain.csv"],
  ["/our%20list.csv.gz", "our list.csv.gz"],
  ["/twice", "twice"],
])("%s is downloaded whole", async (path, name) => {
  const received = [];
  const file = await download(at(path), { progress: (bytes) => received.push(bytes) });
  let text = "";
  for await (const piece of file.bytes) text += piece;
  await file.dispose();
  expect([file.name, text]).toEqual([name, TABLE]);
  expect(received.at(-1)).toBeGreaterThan(30);
});

test.each(
  [
    ["/chunked", /the transfer broke off/],
    ["/half-gzip", /cut short/],
    ["/gone?key=secret", /gone: the server answered 404 Not Found/],
    ["/loop", /redirects more than 10 times/],
    ["/to-file", /not https/],
    ["/silent", /nothing came/, 50],
  ].map(([path, message, patienceMs]) => ({ path, message, patienceMs })),
)("$path fails with its cause", ({ path, message, patienceMs }) =>
  expect(download(at(path), { progress() {}, patienceMs })).rejects.toThrow(message),
);

test("the command downloads for a running server, and a broken transfer changes nothing", async () => {
  const env = environmentOf(await newDatabase({ small: true }));
  const server = await serve(env);
  try {
    const run = (path) => classwalk(["import", at(path), "--scheme", "own", "--filing", "decimal"], { env });
    expect((await run("/our%20list.csv.gz")).out).toMatch(/^own: 2 concepts read. 2 added/);
    expect(await run("/short/our%20list.csv")).toMatchObject({
      status: 1,
      err: expect.stringMatching(/the transfer broke off. Nothing was imported/),
    });
    expect((await run("/our%20list.csv.gz")).out).toMatch(/2 unchanged. Nothing differed/);
  } finally {
    await server.stop();
  }
});
