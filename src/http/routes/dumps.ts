import { Readable } from "node:stream";
import type { FastifyInstance } from "fastify";
import { dump, dumpFormats, MAPPINGS_ID } from "../../service/linked-data/dump.ts";
import { VERSION } from "../../service/version.ts";
import { isFresh, isUnmodified, negotiate, splitSuffix } from "../negotiate.ts";
import { notFound, type Site } from "../site.ts";

// A reader that has stopped still holds a socket and two pages of concepts.
const STALLED_MS = 25_000;

export function serveDumps(app: FastifyInstance, site: Site): void {
  app.route<{ Params: { name: string } }>({
    method: ["GET", "HEAD"],
    url: "/dumps/:name",
    async handler(request, reply) {
      const {
        uris,
        database: { snapshot },
      } = site;
      const { name } = request.params;
      const formats = dumpFormats(name.split(".", 1)[0] ?? "");
      const [id, suffixed] = splitSuffix(name, formats);
      const scheme = snapshot.scheme(id) ?? null;
      if (!scheme && id !== MAPPINGS_ID) {
        const ids = [...snapshot.schemes.map((each) => each.id), MAPPINGS_ID];
        throw notFound(
          `There is no dump "${name}". The names are ${ids.join(", ")}, with ${formats.map(({ suffix }) => `.${suffix}`).join(", ")}.`,
        );
      }
      const format = suffixed ?? negotiate(request, reply, formats);
      const { revision, store } = snapshot;
      const [modified, previous] = await Promise.all([
        store.log.timeOf(revision),
        store.log.timeOf(revision - 1),
      ]);
      reply.header("classwalk-revision", revision);
      reply.header(
        "link",
        `<${uris.base}/changes?since=${revision}${scheme ? `&scheme=${id}` : ""}>; rel="related"; type="application/activity+json"`,
      );
      if (modified) reply.header("last-modified", modified.toUTCString());
      if (
        isFresh(
          request,
          reply,
          [VERSION, uris.base, id, format.type, revision, modified?.getTime()].join(" "),
        ) ||
        (modified && isUnmodified(request, reply, modified, previous))
      )
        return reply;
      request.socket.setTimeout(STALLED_MS);
      const pieces = request.method === "HEAD" ? [] : dump(snapshot, scheme, format, uris);
      return reply.type(`${format.type}; charset=utf-8`).send(Readable.from(pieces, { objectMode: false }));
    },
  });
}
