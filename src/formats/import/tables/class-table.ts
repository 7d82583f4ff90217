import { type Concept, FACETS, newConcept, succeededBy, successorsOf } from "../../../core/concept.ts";
import { readPeriodText } from "../../../core/time/dates/period-text.ts";
import type { Row } from "../../tables/table.ts";
import { classesLoad, type Listed } from "../classes.ts";
import { repairedLabels } from "../integrity.ts";
import type { Load, Target } from "../load.ts";
import { endNamed } from "../mappings/ends.ts";
import { safeIri } from "../skos/rdf-parsers.ts";
import { identityOf } from "../systems.ts";
import { type Column, listOf, type Table } from "./columns.ts";
import { nestByLevel } from "./levels.ts";
import { SkosColumns } from "./skos-columns.ts";

const LONGEST_NOTATION = 100;
const [YES, NO] = [/^(true|yes|y|1|x|deprecated)$/i, /^(false|no|n|0|)$/i];

/** The class of a row, or why it has none. Its mappings are still as the cells give them. */
function classOf(row: Row, table: Table, columns: SkosColumns, { id, findings }: Target): Concept | string {
  const [notation, dates, uri, deprecated = ""] = (["notation", "dates", "uri", "deprecated"] as const).map(
    (column) => table.cell(row, column),
  );
  const facet = id === "bliss" || id === "ddc" ? table.cell(row, "facet") : "";
  if (!notation || notation.length > LONGEST_NOTATION || /^\.+$/.test(notation))
    return `The row needs a notation, of at most ${LONGEST_NOTATION} characters.`;
  const identity = identityOf(id, notation);
  if ("severity" in identity) return identity.message;
  const labels = repairedLabels(columns.labels(row), row.line, findings);
  const span = dates ? readPeriodText(dates)?.span : null;
  const kind = facet ? FACETS.find((each) => each === facet.toUpperCase()) : null;
  if (!labels.some((label) => label.kind === "PREFERRED")) return `${notation} has no label.`;
  if (dates && !span) return `"${dates}" is not a period.`;
  if (kind === undefined) return `"${facet}" is not a facet. Choose from ${FACETS.join(", ").toLowerCase()}.`;
  if (uri && !/^https?:\/\/./.test(uri)) return `"${uri}" is not an http or https URI.`;
  if (!YES.test(deprecated) && !NO.test(deprecated))
    return `"${deprecated}" does not say whether ${notation} is deprecated. Write yes or no.`;
  const keyOf = (text: string): string => {
    const other = identityOf(id, text);
    return "key" in other ? other.key : text;
  };
  const keysIn = (column: Column): string[] => [...new Set(listOf(table.cell(row, column)).map(keyOf))];
  const successors = keysIn("replacedBy");
  return newConcept({
    ...identity,
    scheme: id,
    uri: uri ? safeIri(uri) : null,
    labels,
    notes: columns.notes(row),
    mappings: columns.mappings(row),
    broader: keysIn("broader"),
    related: keysIn("related"),
    deprecated: YES.test(deprecated) || successors.length > 0,
    ...succeededBy(successors),
    facet: kind,
    span: span ?? null,
  });
}

/** The rows by key. A row that is repeated whole is harmless, but two classes with one notation are not. */
export async function listedIn(
  rows: AsyncIterable<Row[]>,
  { findings }: Target,
  read: (row: Row) => Concept | string,
): Promise<Map<string, Listed>> {
  const listed = new Map<string, Listed>();
  for await (const batch of rows) {
    for (const row of batch) {
      const concept = read(row);
      const earlier = typeof concept === "string" ? undefined : listed.get(concept.key);
      if (typeof concept === "string") findings.refuse(row.line, concept);
      else if (!earlier) listed.set(concept.key, { concept, line: row.line });
      else if (JSON.stringify(earlier.concept) === JSON.stringify(concept))
        findings.warn("duplicate row", row.line, `It repeats line ${earlier.line}.`);
      else
        findings.refuse(
          row.line,
          `Duplicate notation: ${concept.notations[0]} is also on line ${earlier.line}, for another class.`,
        );
    }
  }
  return listed;
}

/** Finds what the mappings name, and makes each "see also" run both ways. */
async function link(listed: ReadonlyMap<string, Listed>, target: Target): Promise<void> {
  const { findings, engine, held, shipped, id } = target;
  for (const { concept, line } of listed.values()) {
    for (const mapping of concept.mappings) {
      const end = await endNamed(mapping.uri, engine.detect(mapping.uri).toLowerCase(), target);
      const isItself = end.concept?.scheme === id && end.concept.key === concept.key;
      if (end.link) mapping.uri = isItself ? safeIri(mapping.uri) : end.link;
      else findings.refuse(line, `Dangling link: "${end.text}" is neither a concept that we hold nor a URI.`);
    }
    for (const key of [...concept.related, ...successorsOf(concept)])
      if (!listed.has(key) && !(shipped && held(key)))
        findings.warn("dangling link", line, `${concept.key} refers to ${key}, which is not listed.`);
    for (const key of concept.related) {
      const others = listed.get(key)?.concept.related;
      if (others && !others.includes(concept.key)) others.push(concept.key);
    }
  }
}

export async function* readClassTable(
  rows: AsyncIterable<Row[]>,
  table: Table,
  target: Target,
): AsyncGenerator<Load> {
  const columns = new SkosColumns(table);
  const levels = new Map<number, string>();
  const listed = await listedIn(rows, target, (row) => {
    levels.set(row.line, table.cell(row, "level"));
    return classOf(row, table, columns, target);
  });
  nestByLevel([...listed.values()], levels, target.findings);
  await link(listed, target);
  yield classesLoad(listed, target);
}
