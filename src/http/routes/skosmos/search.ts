import type { Concept, Scheme } from "../../../core/concept.ts";
import { PREFIXES } from "../../../formats/rdf/namespaces.ts";
import { lookUp } from "../../../service/skosmos/look-up.ts";
import { FIELDS, resultsOf } from "../../../service/skosmos/results.ts";
import { type Search, searchByPattern } from "../../../service/skosmos/search.ts";
import { COLLECTION, CONCEPT, type Json } from "../../../service/skosmos/vocabulary.ts";
import { badRequest, notFound } from "../../site.ts";
import type { Call } from "./call.ts";
import { withContext } from "./context.ts";

function typesIn(call: Call): Search["types"] {
  const types = call.words("type").map((type) => type.replace(/^skos:/, PREFIXES.skos));
  if (types.some((type) => type !== CONCEPT && type !== COLLECTION))
    throw badRequest("`type` may be skos:Concept, skos:Collection, or both.");
  return { concepts: types.length === 0 || types.includes(CONCEPT), collections: types.includes(COLLECTION) };
}

function schemesIn(call: Call): string[] {
  const { scheme, asking } = call;
  const named = scheme ? [scheme] : call.words("vocab").map((id) => call.schemeNamed(id));
  const uris = call.words("scheme");
  const schemes = (named.length > 0 ? named : asking.snapshot.schemes).filter(
    (each) => uris.length === 0 || uris.includes(asking.uris.scheme(each)),
  );
  return [...new Set(schemes.map(({ id }) => id))];
}

export async function search(call: Call): Promise<Json> {
  const given = async (name: string): Promise<Concept | null> =>
    call.text(name) ? call.concept(name) : null;
  const [schemes, parent, group] = [schemesIn(call), await given("parent"), await given("group")];
  const fields = [...new Set(call.words("fields").map((field) => field.replace(/^skos:/, "")))];
  if (fields.some((field) => !FIELDS.includes(field)))
    throw badRequest(`\`fields\` may have ${FIELDS.join(", ")}, with spaces between them.`);
  const language = call.language("lang");
  const wanted: Search = {
    query: (parent || group) && !call.text("query") ? "*" : call.short("query"),
    schemes,
    language,
    types: typesIn(call),
    parent,
    group,
    unique: call.flag("unique", false),
  };
  const hits = await call.page((offset, limit) => searchByPattern(call.asking, wanted, offset, limit), {
    name: "maxhits",
  });
  const results = await resultsOf(call.asking, hits, call.language("labellang") ?? language, fields);
  const terms = fields.map((field) =>
    field === "prefLabel"
      ? ["prefLabels", { "@id": "skos:prefLabel", "@container": "@language" }]
      : [field, `skos:${field}`],
  );
  return withContext(call, { results }, Object.fromEntries(terms));
}

export async function lookup(call: Call, { id }: Scheme): Promise<Json> {
  const [label, language] = [call.short("label"), call.language("lang")];
  const hits = await lookUp(call.asking, id, label, language);
  if (hits.length === 0) throw notFound(`No concept of ${id} has the label "${label}".`);
  return withContext(call, { result: await resultsOf(call.asking, hits, language) });
}
