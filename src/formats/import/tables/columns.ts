import { remember } from "../../../core/collections.ts";
import { searchKey, tidy } from "../../../core/text/fold.ts";
import { findHeader, type Layout, type Row } from "../../tables/table.ts";

export type TableKind = "classes" | "places" | "mappings" | "headings" | "periods";

/** The names that people give each column, folded, best first. */
const NAMES = {
  notation: "notation classmark classnumber number letters code class bliss ddc dewey id",
  label: "preflabel preferredlabel label caption heading name title term description",
  place: "place country area placename",
  broader: "broader parent broadernotation broaderclass parentnotation within under containedin bt",
  alternatives: "altlabel altlabels alternativelabel alternativelabels synonyms othernames",
  level: "level depth indent",
  related: "related seealso rt",
  deprecated: "deprecated",
  replacedBy: "replacedby isreplacedby",
  dates: "dates period years",
  facet: "facet",
  uri: "uri",
  id: "id identifier lccn uri",
  adjective: "adjective adjectives",
  lcsh: "lcsh",
  subject: "subjectid subject source from",
  object: "objectid object target to",
  relation: "predicateid relation predicate match matchtype",
  scheme: "targetscheme toscheme objectscheme scheme",
  modifier: "predicatemodifier",
  justification: "mappingjustification",
  confidence: "confidence",
  subjectType: "subjecttype",
  objectType: "objecttype",
  period: "period",
  start: "start",
  stop: "stop",
  coverage: "spatialcoverage",
  source: "source",
  published: "publicationyear",
  broaderPeriods: "broaderperiods",
  narrowerPeriods: "narrowerperiods",
};

export type Column = keyof typeof NAMES;

export interface Table {
  kind: TableKind;
  layout: Layout;
  /** The lines at the top of the file that begin with `#`. */
  comments: string[];
  /** The header as `searchKey` folds it, without any prefix such as `skos:`. */
  names: string[];
  indexOf: (column: Column) => number;
  /** A row's cell, tidied. Empty when the table has no such column. */
  cell: (row: Row, column: Column | number) => string;
  /** The columns that a reader has asked for. */
  used: ReadonlySet<number>;
}

/** Comments and empty lines. A spreadsheet may have quoted a comment. */
export function commentsAbove(head: string): string[] {
  const lines = head.split("\n");
  const count = lines.findIndex((line) => !/^("?#|[\s,;]*$)/.test(line));
  return count < 0 ? lines : lines.slice(0, count);
}

function indexIn(names: readonly string[], column: Column): number {
  return names.indexOf(NAMES[column].split(" ").find((name) => names.includes(name)) ?? "\0");
}

function unprefixed(name: string): string {
  return name.replace(/^(skos|dcterms|dct|owl)(?=.)/, "");
}

function kindOf(names: readonly string[], scheme: string): TableKind | null {
  const has = (column: Column): boolean => indexIn(names, column) >= 0;
  const labelled =
    has("label") || names.some((name) => /^((pref|preferred)?label|caption)[a-z]{2,6}$/.test(name));
  if (labelled && (["period", "start", "stop", "coverage"] as const).every(has)) return "periods";
  if (has("subject") && has("object")) return "mappings";
  if (scheme === "lcsh") return has("id") && labelled ? "headings" : null;
  if (!has("notation")) return null;
  return has("place") || (has("adjective") && labelled) ? "places" : labelled ? "classes" : null;
}

function layoutIn(head: string, comments: readonly string[], scheme: string): Layout | null {
  const isHeader = (names: string[]): boolean => kindOf(names.map(unprefixed), scheme) !== null;
  const below = findHeader(head.split("\n").slice(comments.length).join("\n"), isHeader);
  // The header itself may begin with a column named #.
  return below ? { ...below, headerLine: below.headerLine + comments.length } : findHeader(head, isHeader);
}

/** Null when no line near the top names the columns of any kind of table. */
export function tableIn(head: string, scheme: string): Table | null {
  const comments = commentsAbove(head);
  const layout = layoutIn(head, comments, scheme);
  const names = layout?.header.map((name) => unprefixed(searchKey(name))) ?? [];
  const kind = kindOf(names, scheme);
  if (!layout || !kind) return null;
  const indexes = new Map<Column, number>();
  const used = new Set<number>();
  const indexOf = (column: Column | number): number => {
    const index =
      typeof column === "number" ? column : remember(indexes, column, () => indexIn(names, column));
    used.add(index);
    return index;
  };
  // A spreadsheet keeps a leading apostrophe, or ="...", to stop a notation from becoming a number.
  const cell = ({ cells }: Row, column: Column | number): string =>
    tidy(cells[indexOf(column)] ?? "").replace(/^'(?=[\d=+@-])|^="(.*)"$/, "$1");
  return { kind, layout, comments, names, indexOf, cell, used };
}

export function listOf(cell: string): string[] {
  return cell
    .split(/[;|]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
