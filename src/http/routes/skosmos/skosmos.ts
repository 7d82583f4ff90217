// The REST API of Skosmos, at /rest/v1/. This file lists its methods; call.ts reads a request and sends the reply.
import type { FastifyInstance, FastifyReply } from "fastify";
import type { Scheme } from "../../../core/concept.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { changedConcepts } from "../../../service/skosmos/changes.ts";
import { conceptData } from "../../../service/skosmos/document.ts";
import { skosmosJsonLd } from "../../../service/skosmos/json-ld.ts";
import { labelsOf, languageShown } from "../../../service/skosmos/labels.ts";
import { mappingsOf } from "../../../service/skosmos/mappings.ts";
import { resultsOf } from "../../../service/skosmos/results.ts";
import { underLetter } from "../../../service/skosmos/search.ts";
import {
  DIGITS,
  describeVocabulary,
  indexLetters,
  type Json,
  labelStatistics,
  SYMBOLS,
  TYPES,
  vocabularyStatistics,
} from "../../../service/skosmos/vocabulary.ts";
import { badRequest, notFound, type Site } from "../../site.ts";
import { Call } from "./call.ts";
import { withContext } from "./context.ts";
import { data } from "./data.ts";
import { HIERARCHY_METHODS, type Method } from "./hierarchy.ts";
import { lookup, search } from "./search.ts";

const ROOT = "/rest/v1";
const USUAL_CHANGES = 200;

/** These serve all the vocabularies, or the one in the address. */
const SHARED_METHODS: Record<string, (call: Call) => Promise<Json>> = {
  search,
  types: async (call) => withContext(call, { types: TYPES }, { "@language": "en" }),
  async label(call) {
    const concept = await call.concept();
    const language = languageShown(concept, call.asking.language);
    return withContext(call, labelsOf(call.asking, concept), { "@language": language });
  },
};

function changes(event: "made" | "changed"): Method {
  return async (call, scheme) => {
    const read = (offset: number, limit: number): Promise<Json[]> =>
      changedConcepts(call.asking, scheme, event, offset, limit);
    return withContext(call, { changeList: await call.page(read, { usual: USUAL_CHANGES }) });
  };
}

async function indexConcepts(call: Call, { id }: Scheme): Promise<Json> {
  const { letter = "" } = call.request.params;
  if (letter !== DIGITS && letter !== SYMBOLS && (searchKey(letter) === "" || [...letter].length > 2))
    throw badRequest(`Give one letter, or ${DIGITS}, or ${SYMBOLS}.`);
  const hits = await call.page((offset, limit) => underLetter(call.asking, id, letter, offset, limit));
  return withContext(call, { indexConcepts: await resultsOf(call.asking, hits, call.asking.language) });
}

const VOCABULARY_METHODS: Record<string, Method> = {
  "": async (call, scheme) => withContext(call, await describeVocabulary(call.asking, scheme)),
  ...SHARED_METHODS,
  lookup,
  ...HIERARCHY_METHODS,
  async mappings(call) {
    const concept = await call.concept();
    return {
      mappings: await mappingsOf(call.asking, concept, call.flag("external", true)),
      graph: JSON.stringify(skosmosJsonLd(await conceptData(call.asking, concept))),
    };
  },
  vocabularyStatistics: async (call, scheme) =>
    withContext(call, await vocabularyStatistics(call.asking, scheme)),
  labelStatistics: async (call, scheme) => withContext(call, await labelStatistics(call.asking, scheme)),
  "index/": async (call, scheme) =>
    withContext(call, { indexLetters: await indexLetters(call.asking, scheme) }),
  "index/:letter": indexConcepts,
  new: changes("made"),
  modified: changes("changed"),
};

export function serveSkosmos(app: FastifyInstance, site: Site): void {
  const route = (path: string, answer: (call: Call) => Promise<FastifyReply>): void =>
    void app.get<{ Params: Call["request"]["params"] }>(ROOT + path, (request, reply) =>
      answer(new Call(site, request, reply)),
    );
  route("/vocabularies", (call) => {
    const { snapshot, uris } = call.asking;
    const vocabularies = snapshot.schemes.map(({ id, title }) => ({ uri: id, id, title }));
    return call.send(withContext(call, { vocabularies }, { "@base": `${uris.base}${ROOT}/vocabularies` }));
  });
  for (const [name, method] of Object.entries(SHARED_METHODS))
    route(`/${name}`, async (call) => call.send(await method(call)));
  for (const path of ["/data", "/:vocabulary/data"]) route(path, data);
  for (const [name, method] of Object.entries(VOCABULARY_METHODS)) {
    // Clients differ over the closing slash of the two addresses that have one.
    for (const path of new Set([`/:vocabulary/${name}`, `/:vocabulary/${name}`.replace(/\/$/, "")]))
      route(path, async (call) =>
        call.send(await method(call, call.schemeNamed(call.request.params.vocabulary ?? ""))),
      );
  }
  const names = (methods: object): string =>
    ["data", ...Object.keys(methods)].filter((name) => /^\w+\/?$/.test(name)).join(", ");
  for (const path of ["", "/", "/*"])
    route(path, () => {
      throw notFound(
        `There is no such method. At ${ROOT}/ there are vocabularies, ${names(SHARED_METHODS)}. At ${ROOT}/VOCABULARY/ there are ${names(VOCABULARY_METHODS)}.`,
      );
    });
}
