import type { Quad } from "n3";
import { groupBy } from "../core/collections.ts";
import {
  type Concept,
  captionOf,
  isCollection,
  type Mapping,
  prefLabel,
  readLink,
  successorsOf,
} from "../core/concept.ts";
import { writeEdtf } from "../core/time/dates/edtf-text.ts";
import { spanLabel } from "../core/time/span.ts";
import { inFull } from "../crosswalk/mappings.ts";
import { FORMATS } from "../formats/rdf/formats.ts";
import { rdfs } from "../formats/rdf/namespaces.ts";
import type { Uris } from "../formats/rdf/uris.ts";
import type { CountedScheme, Maybe, Snapshot } from "../service/data/snapshot.ts";
import { conceptsAt, membersOf } from "../service/links.ts";
import { type Html, html, htmlPage, pathOf } from "./html.ts";

const CHILDREN_A_PAGE = 200;

const lower = (text: string): string => text.toLowerCase();

function linkTo(concept: Concept, uris: Uris): Html {
  // A concept with no label is shown by its notation, once.
  const notation = concept.labels.length > 0 && concept.notations[0];
  return html`<a href="${pathOf(uris.local(concept.scheme, concept.key), uris)}">${notation && html`<code>${notation}</code> `}${prefLabel(concept)}</a>${concept.deprecated && html` <span class="tag">Withdrawn</span>`}`;
}

function row(name: string, values: readonly (Html | string | false | null | undefined)[]): Html | false {
  const present = values.filter(Boolean);
  return present.length > 0 && html`<dt>${name}</dt>${present.map((value) => html`<dd>${value}</dd>`)}`;
}

async function mappingOf(snapshot: Snapshot, { relation, uri }: Mapping, uris: Uris): Promise<Html> {
  const own = readLink(uri);
  const target = await (own ? snapshot.concept(own.scheme, own.key) : snapshot.conceptAt(uri));
  // Dewey's identifiers do not resolve, and any other scheme of URI could run a script.
  const outside = /^https?:\/\/(?!dewey\.info)/.test(uri) ? html`<a href="${uri}">${uri}</a>` : uri;
  return html`<span class="tag">${lower(relation)}</span> ${target ? html`${snapshot.engine.ofScheme(target.scheme)?.name ?? target.scheme}: ${linkTo(target, uris)}` : outside}`;
}

/** One page of a long list, under its heading. */
async function listOf(
  title: string,
  page: number,
  uris: Uris,
  find: (offset: number, limit: number) => Maybe<readonly Concept[]>,
  ordered = false,
): Promise<Html | false> {
  const offset = (page - 1) * CHILDREN_A_PAGE;
  const found = await find(offset, CHILDREN_A_PAGE + 1);
  const items = found
    .slice(0, CHILDREN_A_PAGE)
    .map(
      (each) =>
        html`<li>${linkTo(each, uris)}${each.members.length > 0 && html` <span class="tag">Collection</span>`}</li>`,
    );
  return (
    found.length > 0 &&
    html`<h2>${title}</h2>
${ordered ? html`<ol start="${offset + 1}">${items}</ol>` : html`<ul class="plain">${items}</ul>`}
${found.length > CHILDREN_A_PAGE && html`<p><a href="?page=${page + 1}">More</a></p>`}`
  );
}

function childrenOf(
  snapshot: Snapshot,
  scheme: string,
  parent: string | null,
  page: number,
  uris: Uris,
): Promise<Html | false> {
  return listOf(parent === null ? "Top concepts" : "Narrower", page, uris, (offset, limit) =>
    snapshot.children({ scheme, parent, offset, limit }),
  );
}

function kindOf(concept: Concept): string | false {
  if (concept.tags.includes("ordered")) return "An ordered collection of concepts";
  if (concept.members.length > 0) return "A collection of concepts";
  return isCollection(concept) && "A facet heading, which groups classes";
}

export async function conceptFacts(snapshot: Snapshot, given: Concept, uris: Uris): Promise<Html> {
  const concept = inFull(snapshot.engine, given);
  const { scheme, key, labels, notes, span, provenance, citation } = concept;
  const linksTo = async (keys: string[]): Promise<Html[]> =>
    (await conceptsAt(snapshot, scheme, keys)).map((other) => linkTo(other, uris));
  const successors = (await linksTo(successorsOf(concept))).map((link, at) => [at > 0 && " or ", link]);
  const components = concept.tags.includes("synthesized")
    ? (snapshot.engine.synthesize(scheme, key)?.reading.components ?? [])
    : [];
  const names = labels.filter(({ kind, text }) => kind !== "HIDDEN" && text !== prefLabel(concept));
  return html`<h1>${concept.notations[0] && html`<code>${concept.notations[0]}</code> `}${captionOf(concept)}</h1>
${concept.deprecated && html`<p class="problem warning">This concept is withdrawn. ${successors.length > 0 && html`Use ${successors}.`}</p>`}
<dl class="facts">${[
    row("URI", [uris.concept(concept)]),
    row("Scheme", [
      html`<a href="${pathOf(`${uris.base}/${scheme}`, uris)}">${snapshot.scheme(scheme)?.title}</a>`,
    ]),
    row("Kind", [kindOf(concept), concept.table && `Table ${concept.table}`]),
    row(
      "Other names",
      names.map(({ text, language }) => html`<span lang="${language}">${text}</span>`),
    ),
    row("Years", [span && `${spanLabel(span)}${concept.spanProvenance === "SUPPLIED" ? " (supplied)" : ""}`]),
    row(
      "Notes",
      notes.map(({ text, language }) => html`<span lang="${language}">${text}</span>`),
    ),
    row(
      "Components",
      components.map((part) => html`<code>${part.text}</code> ${part.label}<br><small>${part.rule}</small>`),
    ),
    row(
      "Broader",
      (await snapshot.parents(concept)).map((parent) => linkTo(parent, uris)),
    ),
    row("Related", await linksTo(concept.related)),
    row("Matches", await Promise.all(concept.mappings.map((mapping) => mappingOf(snapshot, mapping, uris)))),
    row("Source", [provenance && [lower(provenance), citation].filter(Boolean).join(": ")]),
  ]}</dl>`;
}

/** Where the workbench explains the concept, and draws its years. */
function workbenchLinks({ engine }: Snapshot, concept: Concept, uris: Uris): Html {
  const { scheme, notations, table, span } = concept;
  const lookUp = (query: Record<string, string>): string =>
    pathOf(`${uris.base}/?${new URLSearchParams(query)}`, uris);
  const system = engine.ofScheme(scheme);
  const q = system?.kind === "headings" ? prefLabel(concept) : !table && notations[0];
  const own = system && q && !isCollection(concept) && lookUp({ q, system: system.id });
  // A class of a table or of another scheme cannot be looked up, but its years can.
  const timeline =
    own && engine.period(q, { system: system.id }).period?.span
      ? own
      : span && lookUp({ q: writeEdtf(span) });
  return html`<p class="actions">${own && html`<a class="button" href="${own}">See it in the other systems</a>`}
${timeline && html`<a class="button" href="${timeline}#timeline">See it on the timeline</a>`}</p>`;
}

export async function conceptPage(
  snapshot: Snapshot,
  concept: Concept,
  page: number,
  uris: Uris,
): Promise<Html> {
  const members = (offset: number, limit: number): Maybe<readonly Concept[]> =>
    membersOf(snapshot, concept, offset, limit);
  const below = await (concept.members.length > 0
    ? listOf("Members", page, uris, members, concept.tags.includes("ordered"))
    : childrenOf(snapshot, concept.scheme, concept.key, page, uris));
  const main = html`${await conceptFacts(snapshot, concept, uris)}${workbenchLinks(snapshot, concept, uris)}${below}`;
  return htmlPage(captionOf(concept), main, uris, uris.local(concept.scheme, concept.key));
}

function downloads(id: string, uris: Uris): Html {
  return html`${FORMATS.map(({ name, suffix }) => html`<a href="${pathOf(`${uris.base}/dumps/${id}.${suffix}`, uris)}">${name}</a> `)}`;
}

export async function schemePage(
  snapshot: Snapshot,
  { id, title, description, conceptCount }: CountedScheme,
  page: number,
  uris: Uris,
): Promise<Html> {
  const main = html`<h1>${title}</h1><p>${description}</p>
<p>${conceptCount.toLocaleString("en-US")} concepts. Download them all: ${downloads(id, uris)}</p>
${await childrenOf(snapshot, id, null, page, uris)}`;
  return htmlPage(title, main, uris, `${uris.base}/${id}`);
}

export function holdingsPage({ schemes, revision }: Snapshot, url: string, uris: Uris): Html {
  const rows = [...schemes, { id: "mappings", title: "Mappings" }].map(({ id, title }) =>
    row(title, [downloads(id, uris)]),
  );
  return htmlPage(
    "Datasets",
    html`<h1>Datasets</h1><p>At revision ${revision}.</p><dl class="facts">${rows}</dl>`,
    uris,
    url,
  );
}

/** Each term with its comment, at an anchor that its URI names. */
export function termsPage(title: string, quads: readonly Quad[], url: string, uris: Uris): Html {
  const terms = [...groupBy(quads, ({ subject }) => subject.value)].flatMap(([uri, own]) => {
    const comment = own.find(({ predicate }) => predicate.equals(rdfs("comment")))?.object.value;
    const [, name] = uri.split("#");
    return comment && name ? html`<dt id="${name}"><code>${name}</code></dt><dd>${comment}</dd>` : [];
  });
  return htmlPage(title, html`<h1>${title}</h1><dl class="facts">${terms}</dl>`, uris, url);
}
