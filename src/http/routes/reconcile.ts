import type { FastifyInstance, FastifyRequest } from "fastify";
import type { Concept } from "../../core/concept.ts";
import { mapInSteps } from "../../core/steps.ts";
import { fold } from "../../core/text/fold.ts";
import { PREFIXES } from "../../formats/rdf/namespaces.ts";
import {
  entityOf,
  type Named,
  PROPERTIES,
  propertyValues,
  reconcile,
  typesOf,
} from "../../service/reconcile.ts";
import { LOOKUP_MS, Task } from "../../service/task.ts";
import { unlistedAt } from "../../service/unlisted.ts";
import { VERSION } from "../../service/version.ts";
import { htmlPage } from "../html.ts";
import { HTML, sendText } from "../negotiate.ts";
import { conceptFacts } from "../pages.ts";
import { badRequest, notFound, parameter, type Site, stopWith, wholeParameter } from "../site.ts";

const MOST_QUERIES = 100;
const MOST_IDS = 1000;
const MOST_CANDIDATES = 50;
const SUGGESTIONS = 10;
// The hits before a page are found again.
const LAST_SUGGESTION = 1000;
const LONGEST_QUERY = 500;

type Json = Record<string, unknown>;

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function jsonIn(request: FastifyRequest, name: string): Json | null {
  const given = (request.body as Json | undefined)?.[name];
  if (isObject(given)) return given;
  const text = parameter(request.body, name) ?? parameter(request.query, name);
  if (text === null) return null;
  try {
    const value: unknown = JSON.parse(text);
    if (isObject(value)) return value;
  } catch {}
  throw badRequest(`\`${name}\` must be a JSON object.`);
}

async function entityAt({ database, uris }: Site, id: string): Promise<Concept | null> {
  const local = uris.parse(id) ?? uris.parse(`${uris.base}/${id}`);
  const { snapshot } = database;
  const listed =
    (local && (await snapshot.concept(local.scheme, local.key))) ?? (await snapshot.conceptAt(id));
  return listed ?? (local && unlistedAt(snapshot, local.scheme, local.key));
}

/** The scheme whose own address was asked, or null at the address for all. */
function schemeIn({ database: { snapshot } }: Site, { params }: FastifyRequest): string | null {
  const id = parameter(params, "scheme")?.toLowerCase() ?? null;
  if (id === null || snapshot.scheme(id)) return id;
  throw notFound(
    `There is no scheme "${id}". The schemes are ${snapshot.schemes.map((each) => each.id).join(", ")}.`,
  );
}

function typesAt({ database }: Site, scheme: string | null): Named[] {
  return typesOf(database.snapshot).filter(({ id }) => scheme === null || id === scheme);
}

/** Cocoda stores an id as the URI of its concept, so at a scheme's own address it is that URI. */
async function withUri<T extends Named>(site: Site, entity: T): Promise<T> {
  const concept = await entityAt(site, entity.id);
  return concept ? { ...entity, id: site.uris.concept(concept) } : entity;
}

async function answer(site: Site, scheme: string | null, queries: Json, task: Task): Promise<Json> {
  const { snapshot } = site.database;
  const offered = typesAt(site, scheme).map(({ id }) => id);
  const entries = Object.entries(queries);
  if (entries.length > MOST_QUERIES)
    throw badRequest(`A batch may hold at most ${MOST_QUERIES} queries, not ${entries.length}.`);
  const answers: [string, Json][] = [];
  for (const [name, each] of entries) {
    await task.pause();
    const { query = "", type = [], limit = SUGGESTIONS } = isObject(each) ? each : { query: null };
    if (typeof query !== "string" || typeof limit !== "number")
      throw badRequest(`The query "${name}" needs a text as \`query\`, and a number as any \`limit\`.`);
    const types = [...new Set([type].flat())].filter(
      (id): id is string => typeof id === "string" && id !== "",
    );
    const unknown = types.find((id) => !offered.includes(id));
    if (unknown) throw badRequest(`There is no type "${unknown}". The types are ${offered.join(", ")}.`);
    const size = Math.min(Math.max(0, Math.floor(limit)), MOST_CANDIDATES);
    // Two are always weighed, so that a lone candidate is not taken for a sure one.
    const found =
      query.trim() && query.length <= LONGEST_QUERY
        ? await reconcile(snapshot, query, scheme ? [scheme] : types, Math.max(size, 2))
        : [];
    const result = found.slice(0, size).map((candidate) => (scheme ? withUri(site, candidate) : candidate));
    answers.push([name, { result: await Promise.all(result) }]);
  }
  return Object.fromEntries(answers);
}

async function extend(site: Site, { ids, properties }: Json, task: Task): Promise<Json> {
  if (
    !Array.isArray(ids) ||
    !Array.isArray(properties) ||
    ids.length > MOST_IDS ||
    properties.length > PROPERTIES.length
  )
    throw badRequest(`\`extend\` needs \`properties\`, and at most ${MOST_IDS} \`ids\`.`);
  const meta = properties.map((property: unknown) => {
    const known = PROPERTIES.find(({ id }) => isObject(property) && id === property.id);
    if (!known) throw badRequest(`The properties are ${PROPERTIES.map(({ id }) => id).join(", ")}.`);
    return known;
  });
  const rows = ids.map(String).map(async (id) => {
    const concept = await task.soon(() => {
      task.count(LOOKUP_MS);
      return entityAt(site, id);
    });
    const values = (property: string): unknown[] =>
      concept ? propertyValues(site.database.snapshot, concept, property, site.uris.concept(concept)) : [];
    const cells = await task.run(mapInSteps(meta, (property) => [property.id, values(property.id)]));
    return [id, Object.fromEntries(cells)];
  });
  return { meta, rows: Object.fromEntries(await Promise.all(rows)) };
}

function manifest(site: Site, scheme: string | null): Json {
  const { base } = site.uris;
  const types = typesAt(site, scheme);
  const address = scheme ? `${base}/reconcile/${scheme}` : `${base}/reconcile`;
  const service = (path: string): Json => ({ service_url: address, service_path: path });
  return {
    versions: ["0.2"],
    name: scheme ? `Classwalk: ${types[0]?.name}` : "Classwalk",
    serviceVersion: VERSION,
    identifierSpace: `${base}/`,
    schemaSpace: `${PREFIXES.skos}Concept`,
    defaultTypes: types,
    view: { url: scheme ? "{{id}}" : `${base}/{{id}}` },
    preview: { url: `${base}/reconcile/preview?id={{id}}`, width: 480, height: 320 },
    suggest: {
      entity: service("/suggest/entity"),
      type: service("/suggest/type"),
      property: service("/suggest/property"),
    },
    extend: { propose_properties: service("/properties"), property_settings: [] },
  };
}

function serveAddress(app: FastifyInstance, site: Site, url: string): void {
  app.route({
    method: ["GET", "POST"],
    url,
    handler(request, reply) {
      const task = stopWith(reply, new Task());
      const scheme = schemeIn(site, request);
      const [queries, extension] = [jsonIn(request, "queries"), jsonIn(request, "extend")];
      return queries
        ? answer(site, scheme, queries, task)
        : extension
          ? extend(site, extension, task)
          : manifest(site, scheme);
    },
  });
  const suggest = (request: FastifyRequest, all: readonly Named[]): Json => {
    const prefix = fold(parameter(request.query, "prefix") ?? "");
    const result = all.filter(({ id, name }) => ` ${fold(`${id} ${name}`)}`.includes(` ${prefix}`));
    return { result: result.slice(wholeParameter(request.query, "cursor") ?? 0) };
  };
  app.get(`${url}/suggest/type`, (request) => suggest(request, typesAt(site, schemeIn(site, request))));
  app.get(`${url}/suggest/property`, (request) => suggest(request, PROPERTIES));
  app.get(`${url}/suggest/entity`, async (request) => {
    const [{ query }, own] = [request, schemeIn(site, request)];
    const { snapshot } = site.database;
    const text = (parameter(query, "prefix") ?? "").slice(0, LONGEST_QUERY);
    const scheme = own ?? snapshot.scheme(parameter(query, "type") ?? "")?.id ?? null;
    const offset = wholeParameter(query, "cursor") ?? 0;
    if (offset > LAST_SUGGESTION)
      throw badRequest(`\`cursor\` may be at most ${LAST_SUGGESTION}. Give a longer \`prefix\`.`);
    const hits = await snapshot.search({ text, scheme, offset, limit: SUGGESTIONS });
    return {
      result: hits.map(({ concept }) => ({
        ...entityOf(concept),
        ...(own && { id: site.uris.concept(concept) }),
      })),
    };
  });
  app.get(`${url}/properties`, ({ query }) => {
    const [type, limit] = [parameter(query, "type"), wholeParameter(query, "limit")];
    return {
      ...(type && { type }),
      ...(limit && { limit }),
      properties: PROPERTIES.slice(0, limit || undefined),
    };
  });
}

/** The Reconciliation Service API 0.2: for all the schemes, and for each by itself, since some clients send no type. */
export async function serveReconciliation(app: FastifyInstance, site: Site): Promise<void> {
  app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_, body, done) =>
    done(null, Object.fromEntries(new URLSearchParams(String(body)))),
  );
  for (const url of ["/reconcile", "/reconcile/:scheme"]) serveAddress(app, site, url);
  app.get("/reconcile/preview", async (request, reply) => {
    const id = parameter(request.query, "id") ?? "";
    const concept = await entityAt(site, id);
    if (!concept) throw notFound(`There is no concept "${id}".`);
    const facts = await conceptFacts(site.database.snapshot, concept, site.uris);
    return sendText(request, reply, HTML.type, htmlPage(entityOf(concept).name, facts, site.uris).text);
  });
}
