import querystring from "node:querystring";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Concept } from "../../core/concept.ts";
import { readOntology } from "../../formats/rdf/ontology.ts";
import { voidQuads } from "../../formats/rdf/void.ts";
import type { Snapshot } from "../../service/data/snapshot.ts";
import { conceptDocument, schemeDocument } from "../../service/linked-data/linked-data.ts";
import { unlistedAt } from "../../service/unlisted.ts";
import { DOCUMENT_KINDS, type Document, type DocumentKind, sendDocument, splitSuffix } from "../negotiate.ts";
import { conceptPage, holdingsPage, schemePage, termsPage } from "../pages.ts";
import { notFound, type Site, wholeParameter } from "../site.ts";

const LONGEST_SHOWN = 200;
const LAST_PAGE = 1_000_000;

function missing(snapshot: Snapshot, scheme: string, name: string): Error {
  const system = snapshot.engine.ofScheme(scheme);
  const cause =
    system?.kind === "notation"
      ? snapshot.engine.analyze(name, { system: system.id }).problems.at(-1)?.message
      : "";
  return notFound(
    `The scheme ${scheme} has no concept "${name.slice(0, LONGEST_SHOWN)}". ${cause ?? ""}`.trim(),
  );
}

/** A key may itself end like a suffix, so the whole name is tried first. */
async function conceptAt(
  snapshot: Snapshot,
  scheme: string,
  name: string,
): Promise<[Concept, DocumentKind | undefined]> {
  // OpenRefine escapes the id in its link to a concept a second time.
  const whole =
    (await snapshot.concept(scheme, name)) ?? (await snapshot.concept(scheme, querystring.unescape(name)));
  if (whole) return [whole, undefined];
  const [key, kind] = splitSuffix(name.replace(/\/$/, ""), DOCUMENT_KINDS);
  // A notation may be followed by a shelf mark, but a URI that has one names nothing.
  const concept =
    (await snapshot.concept(scheme, key)) ??
    (/\.[a-z]{2,}$/.test(key) ? null : await snapshot.conceptByNotation(scheme, key));
  if (!concept) throw missing(snapshot, scheme, key);
  return [concept, kind];
}

async function resolve(
  site: Site,
  request: FastifyRequest<{ Params: { "*": string } }>,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const {
    uris,
    database: { snapshot },
  } = site;
  const [first = "", ...rest] = request.params["*"].split("/");
  const name = rest.join("/");
  const [id, schemeKind] = name ? [first, undefined] : splitSuffix(first, DOCUMENT_KINDS);
  const scheme = snapshot.scheme(id.toLowerCase());
  if (!scheme)
    throw notFound(
      `Nothing is at this address. Concepts are at /SCHEME/NOTATION, and the schemes are ${snapshot.schemes.map((each) => each.id).join(", ")}.`,
    );
  // OpenRefine links to every candidate. One that is only learned has no page, but the workbench explains it.
  const text = querystring.unescape(name);
  const wantsPage = name && request.headers.accept?.includes("text/html");
  if (wantsPage && !(await snapshot.concept(scheme.id, text)) && unlistedAt(snapshot, scheme.id, text))
    return reply.redirect(
      `${uris.base}/?${querystring.stringify({ q: text, system: scheme.id.toUpperCase() })}`,
      303,
    );
  const [concept, kind] = name ? await conceptAt(snapshot, scheme.id, name) : [null, schemeKind];
  const url = concept ? uris.local(scheme.id, concept.key) : `${uris.base}/${scheme.id}`;
  const canonical = kind ? `${url}.${kind.suffix}` : url;
  // Clients differ in the case of their escapes, and in which characters they escape.
  const plain = (path: string): string => path.split("/").map(decodeURIComponent).join("\n");
  if (plain(request.url.split("?", 1)[0] ?? "") !== plain(canonical.slice(uris.base.length)))
    return reply.redirect(canonical, 301);
  const page = Math.min(Math.max(1, wholeParameter(request.query, "page") ?? 1), LAST_PAGE);
  const document: Document = concept
    ? {
        url,
        quads: () => conceptDocument(snapshot, concept, uris),
        page: () => conceptPage(snapshot, concept, page, uris),
      }
    : {
        url,
        quads: () => schemeDocument(snapshot, scheme, uris),
        page: () => schemePage(snapshot, scheme, page, uris),
      };
  return sendDocument(request, reply, uris, document, kind);
}

/** Concepts, schemes, the ontology and the description of the datasets, each as RDF and as a page. */
export function serveDocuments(app: FastifyInstance, site: Site): void {
  const serve = (path: string, documentAt: (url: string) => Omit<Document, "url">): void => {
    for (const kind of [undefined, ...DOCUMENT_KINDS]) {
      app.get(kind ? `${path}.${kind.suffix}` : path, (request, reply) => {
        const url = site.uris.base + path;
        return sendDocument(request, reply, site.uris, { url, ...documentAt(url) }, kind);
      });
    }
  };
  for (const [path, file, title] of [
    ["/ontology", "classwalk", "The Classwalk ontology"],
    ["/ontology/shapes", "shapes", "SHACL shapes"],
  ] as const) {
    serve(path, (url) => {
      const quads = readOntology(file, site.uris);
      return { quads: () => quads, page: () => termsPage(title, quads, url, site.uris) };
    });
  }
  serve("/.well-known/void", (url) => {
    const { snapshot } = site.database;
    const { revision, schemes, store } = snapshot;
    return {
      quads: async () =>
        voidQuads({ revision, schemes, modified: await store.log.timeOf(revision) }, site.uris),
      page: () => holdingsPage(snapshot, url, site.uris),
    };
  });
  app.get<{ Params: { "*": string } }>("/*", (request, reply) => resolve(site, request, reply));
}
