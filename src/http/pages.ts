import type { Quad } from "n3";
import { inFull } from "../crosswalk/mappings.ts";
import { FORMATS } from "../rdf/formats.ts";
import { rdfs } from "../rdf/namespaces.ts";
import type { Uris } from "../rdf/uris.ts";
import type { CountedScheme, Edition } from "../service/edition.ts";
import { groupBy } from "../subject/collections.ts";
import {
  type Concept,
  captionOf,
  isCollection,
  type Mapping,
  prefLabel,
  readLink,
} from "../subject/concept.ts";
import { spanLabel } from "../subject/span.ts";
import { type Html, html, pageOf, pathOf } from "./html.ts";

const CHILDREN_A_PAGE = 200;

const lower = (text: string): string => text.toLowerCase();

function linkTo(concept: Concept, uris: Uris): Html {
  const [notation] = concept.notations;
  return html`<a href="${pathOf(uris.local(concept.scheme, concept.key), uris)}">${notation && html`<code>${notation}</code> `}${prefLabel(concept)}</a>`;
}

function row(name: string, values: readonly (Html | string | false | null | undefined)[]): Html | false {
  const present = values.filter(Boolean);
  return present.length > 0 && html`<dt>${name}</dt>${present.map((value) => html`<dd>${value}</dd>`)}`;
}

async function mappingOf(edition: Edition, { relation, uri }: Mapping, uris: Uris): Promise<Html> {
  const own = readLink(uri);
  const target = await (own ? edition.concept(own.scheme, own.key) : edition.conceptAt(uri));
  // Dewey's identifiers do not resolve, and any other scheme of URI could run a script.
  const outside = /^https?:\/\/(?!dewey\.info)/.test(uri) ? html`<a href="${uri}">${uri}</a>` : uri;
  return html`<span class="tag">${lower(relation)}</span> ${target ? html`${target.scheme}: ${linkTo(target, uris)}` : outside}`;
}

async function childrenOf(
  edition: Edition,
  scheme: string,
  parent: string | null,
  page: number,
  uris: Uris,
): Promise<Html | false> {
  const found = await edition.children({
    scheme,
    parent,
    offset: (page - 1) * CHILDREN_A_PAGE,
    limit: CHILDREN_A_PAGE + 1,
  });
  return (
    found.length > 0 &&
    html`<h2>${parent === null ? "Top concepts" : "Narrower"}</h2>
<ul class="plain">${found.slice(0, CHILDREN_A_PAGE).map((child) => html`<li>${linkTo(child, uris)}</li>`)}</ul>
${found.length > CHILDREN_A_PAGE && html`<p><a href="?page=${page + 1}">More</a></p>`}`
  );
}

export async function conceptFacts(edition: Edition, given: Concept, uris: Uris): Promise<Html> {
  const concept = inFull(edition.engine, given);
  const { scheme, key, labels, notes, span, provenance, citation, replacedBy } = concept;
  const successor = replacedBy && (await edition.concept(scheme, replacedBy));
  const components = concept.tags.includes("synthesized")
    ? (edition.engine.synthesize(scheme, key)?.reading.components ?? [])
    : [];
  const names = labels.filter(({ kind, text }) => kind !== "HIDDEN" && text !== prefLabel(concept));
  return html`<h1>${concept.notations[0] && html`<code>${concept.notations[0]}</code> `}${captionOf(concept)}</h1>
${concept.deprecated && html`<p class="problem warning">This concept is withdrawn. ${successor && html`Use ${linkTo(successor, uris)}.`}</p>`}
<dl class="facts">${[
    row("URI", [uris.concept(concept)]),
    row("Scheme", [
      html`<a href="${pathOf(`${uris.base}/${scheme}`, uris)}">${edition.scheme(scheme)?.title}</a>`,
    ]),
    row("Kind", [
      isCollection(concept) && "A facet heading, which groups classes",
      concept.table && `Table ${concept.table}`,
    ]),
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
      (await edition.parents(concept)).map((parent) => linkTo(parent, uris)),
    ),
    row("Matches", await Promise.all(concept.mappings.map((mapping) => mappingOf(edition, mapping, uris)))),
    row("Source", [provenance && [lower(provenance), citation].filter(Boolean).join(": ")]),
  ]}</dl>`;
}

export async function conceptPage(
  edition: Edition,
  concept: Concept,
  page: number,
  uris: Uris,
): Promise<Html> {
  const main = html`${await conceptFacts(edition, concept, uris)}${await childrenOf(edition, concept.scheme, concept.key, page, uris)}`;
  return pageOf(captionOf(concept), main, uris, uris.local(concept.scheme, concept.key));
}

function downloads(id: string, uris: Uris): Html {
  return html`${FORMATS.map(({ name, suffix }) => html`<a href="${pathOf(`${uris.base}/dumps/${id}.${suffix}`, uris)}">${name}</a> `)}`;
}

export async function schemePage(
  edition: Edition,
  { id, title, description, conceptCount }: CountedScheme,
  page: number,
  uris: Uris,
): Promise<Html> {
  const main = html`<h1>${title}</h1><p>${description}</p>
<p>${conceptCount.toLocaleString("en-US")} concepts. Download them all: ${downloads(id, uris)}</p>
${await childrenOf(edition, id, null, page, uris)}`;
  return pageOf(title, main, uris, `${uris.base}/${id}`);
}

export function holdingsPage({ schemes, revision }: Edition, url: string, uris: Uris): Html {
  const rows = [...schemes, { id: "mappings", title: "Mappings" }].map(({ id, title }) =>
    row(title, [downloads(id, uris)]),
  );
  return pageOf(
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
  return pageOf(title, html`<h1>${title}</h1><dl class="facts">${terms}</dl>`, uris, url);
}
