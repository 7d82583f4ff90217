// Tells the kinds of file apart by their content, since files are often misnamed, and hands each to its reader.
// A reader yields what its file says, and the store lays that over the shipped schedules.
import { peek, type Source } from "../files/source.ts";
import { peekText } from "../files/text.ts";
import { readTableText } from "../tables/table.ts";
import { BLISS_ENTRY, readBlissSource } from "./bliss/source.ts";
import { isJskos, readJskos } from "./jskos/jskos.ts";
import { isBulkDownload, readBulkDownload } from "./lcsh/bulk.ts";
import { headingTriples } from "./lcsh/triples.ts";
import type { Load, Target } from "./load.ts";
import { peekMarc, readMarc } from "./marc/read.ts";
import { definitionsInJson, isPeriodo } from "./periodo/json.ts";
import { readPeriods } from "./periodo/periodo.ts";
import { parseRdf, type Syntax } from "./skos/rdf-parsers.ts";
import { readSkos } from "./skos/skos.ts";
import { commentsAbove, tableIn } from "./tables/columns.ts";
import { readTable } from "./tables/read-table.ts";
import { otherJson, otherXml, unsupportedBytes, unsupportedText } from "./unsupported.ts";

export interface ReadOptions {
  encoding?: string;
  /** Of a workbook, by name or number. */
  sheet?: string;
}

const [HEAD, LONGEST_HEAD] = [20_000, 5_000_000];
const TURTLE = /^(@prefix|@base|prefix\s+\S*:|base\s*<|<[^<>\n]*>\s|_:\S+\s+<)/i;
const XML = /^<(\?xml|!--|!DOCTYPE|(\w+:)?RDF[\s>]|[\w:.-]+\s+xmlns|[a-z]+>\s*<(?!\w+:[^>\s]*>))/i;

/** The top of the text, to well below any comments that open it. Then that less the comments, and the text whole. */
async function peekBelowComments(
  text: AsyncGenerator<string>,
  length = HEAD,
): Promise<[string, string, AsyncGenerator<string>]> {
  const [head, whole] = await peekText(text, length);
  const start = head.slice(commentsAbove(head).join("\n").length).trimStart();
  return start.length < HEAD / 2 && head.length >= length && length < LONGEST_HEAD
    ? peekBelowComments(whole, 2 * head.length)
    : [head, start, whole];
}

function readRdf(syntax: Syntax, text: AsyncIterable<string>, target: Target): AsyncIterable<Load> {
  const triples = parseRdf(syntax, text, target.findings);
  return readSkos(target.id === "lcsh" ? headingTriples(triples) : triples, target);
}

function readJson(head: string, text: AsyncIterable<string>, target: Target): AsyncIterable<Load> {
  if (isBulkDownload(head)) return readBulkDownload(text, target);
  if (isPeriodo(head)) return readPeriods(definitionsInJson(text, target.findings), target);
  if (isJskos(head)) return readJskos(head, text, target);
  // A context may stand last, but then the first concept has a URI and is said to be one.
  if (/"@(context|graph|id|type)"\s*:|"(skos:|[^"]*skos\/core#)?Concept(Scheme)?"/.test(head))
    return readRdf("jsonld", text, target);
  throw target.findings.fatal(null, otherJson(head));
}

/** Works out what kind of file it is, and reads it. */
export async function readImport(
  file: Source,
  { encoding, sheet }: ReadOptions,
  target: Target,
): Promise<AsyncIterable<Load>> {
  const { findings, id } = target;
  const [first, bytes] = await peek(file.bytes, 300);
  const binary = unsupportedBytes(first);
  if (binary) throw findings.fatal(null, binary);
  const [isMarc, source] = await peekMarc({ ...file, bytes }, encoding);
  if (isMarc) return readMarc(source, encoding, target);
  const [head, start, text] = await peekBelowComments(
    readTableText(source, { encoding, sheet, warn: findings.tell }),
  );
  if (head.trim() === "") throw findings.fatal(null, "It is empty.");
  const unsupported = unsupportedText(head);
  if (unsupported) throw findings.fatal(null, unsupported);
  if (/^(\{\s*["}]|\[\s*[{\]])/.test(start)) return readJson(start, text, target);
  if (XML.test(start) && start.includes("22-rdf-syntax-ns#")) return readRdf("rdfxml", text, target);
  if (XML.test(start)) throw findings.fatal(null, otherXml(start));
  if (TURTLE.test(start)) return readRdf("turtle", text, target);
  const table = tableIn(head, id);
  if (table) return readTable(table, text, target);
  if (BLISS_ENTRY.test(head.trimStart().split("\n", 1)[0]?.trimEnd() ?? ""))
    return readBlissSource(text, target);
  const columns =
    id === "lcsh" ? "id and label" : "notation and label, notation and place, or subject and object";
  throw findings.fatal(
    null,
    `It is not SKOS, JSKOS, MARC 21, LC's bulk download, PeriodO's data or a Bliss source file, and no line near its top names the columns ${columns}.`,
  );
}
