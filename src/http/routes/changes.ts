import type { FastifyInstance } from "fastify";
import { FORMATS } from "../../formats/rdf/formats.ts";
import { PREFIXES } from "../../formats/rdf/namespaces.ts";
import type { Uris } from "../../formats/rdf/uris.ts";
import type { Change, Snapshot } from "../../service/data/snapshot.ts";
import { sendText } from "../negotiate.ts";
import { notFound, parameter, readCursor, type Site, wholeParameter, writeCursor } from "../site.ts";

const PAGE = 500;
// Entity Metadata Management's context defines Deprecate, and its specification puts other contexts first.
const CONTEXT = [
  { skos: PREFIXES.skos },
  "https://www.w3.org/ns/activitystreams",
  "https://emm-spec.org/1.0/context.json",
];
const TYPES = { CREATE: "Create", UPDATE: "Update", DEPRECATE: "Deprecate" };

function activityOf(change: Change, snapshot: Snapshot, uris: Uris): object {
  const { scheme, key, revision } = change;
  const url = key ? uris.local(scheme, key) : `${uris.base}/${scheme}`;
  const published = change.at.toISOString();
  return {
    type: TYPES[change.kind],
    published,
    summary: change.reason,
    revision,
    object: {
      id: key ? uris.concept(change) : uris.scheme(snapshot.scheme(scheme) ?? { id: scheme, uri: null }),
      type: key ? (change.collection ? "skos:Collection" : "skos:Concept") : "skos:ConceptScheme",
      updated: published,
      url: FORMATS.map(({ suffix, type }) => ({ type: "Link", href: `${url}.${suffix}`, mediaType: type })),
    },
  };
}

export function serveChanges(app: FastifyInstance, site: Site): void {
  app.get("/changes", async (request, reply) => {
    const {
      uris,
      database: { snapshot },
    } = site;
    const scheme = parameter(request.query, "scheme");
    if (scheme && !snapshot.scheme(scheme)) throw notFound(`There is no scheme "${scheme}".`);
    const since = wholeParameter(request.query, "since");
    const cursor = readCursor(
      request.query,
      (part): part is number => Number.isInteger(part) && Math.abs(Number(part)) < 2 ** 31,
    );
    const address = (query: Record<string, string>): string =>
      `${uris.base}/changes?${new URLSearchParams({ ...query, ...(scheme && { scheme }) })}`.replace(
        /\?$/,
        "",
      );
    const send = (body: object): unknown =>
      sendText(
        request,
        reply,
        "application/activity+json",
        JSON.stringify({ "@context": CONTEXT, ...body, revision: snapshot.revision }),
      );
    if (since === null && !cursor)
      return send({
        id: address({}),
        type: "OrderedCollection",
        summary: "Changes, oldest first",
        first: address({ since: "0" }),
      });
    const position = cursor ? { revision: cursor[0], scheme: cursor[1], key: cursor[2] } : (since ?? 0);
    // A change is announced only once this server can serve it.
    const found = (await snapshot.store.log.after(position, scheme, PAGE + 1)).filter(
      ({ revision }) => revision <= snapshot.revision,
    );
    const last = found.length > PAGE ? found[PAGE - 1] : undefined;
    return send({
      id: address(cursor ? { after: writeCursor(cursor) } : { since: String(since) }),
      type: "OrderedCollectionPage",
      partOf: address({}),
      next: last && address({ after: writeCursor([last.revision, last.scheme, last.key]) }),
      orderedItems: found.slice(0, PAGE).map((change) => activityOf(change, snapshot, uris)),
    });
  });
}
