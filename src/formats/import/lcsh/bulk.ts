// LC's bulk download as JSON-LD: one document a line, in SKOS or MADS. LC always uses the same prefixes,
// so the lines are read as plain JSON, and the context that they name is not needed.
import { type Concept, type Note, succeededBy } from "../../../core/concept.ts";
import { tidy } from "../../../core/text/fold.ts";
import { readLines } from "../../files/text.ts";
import type { Load, Target } from "../load.ts";
import { safeIri } from "../skos/rdf-parsers.ts";
import { Headings, keyOf, keysInNote } from "./headings.ts";

type Node = Record<string, unknown>;

const CONTEXT =
  /"@context"\s*:\s*(\{[^{}]*"about"|"https?:\/\/[^"]*(id\.loc\.gov|\/authorities\/\w+\/context\.json))/;

export function isBulkDownload(head: string): boolean {
  const first = head.trimStart().split("\n", 1)[0] ?? "";
  return first.startsWith("{") && CONTEXT.test(first);
}

/** Texts and URIs. A blank node has neither. */
function valuesOf(node: Node, ...properties: string[]): string[] {
  return idsOf(node, ...properties).filter((value) => !value.startsWith("_:"));
}

function idsOf(node: Node, ...properties: string[]): string[] {
  const values = properties.flatMap((property) => node[property] ?? []);
  return values
    .map((value) =>
      String(
        typeof value === "object" && value
          ? ((value as Node)["@value"] ?? (value as Node)["@id"] ?? "")
          : value,
      ),
    )
    .filter(Boolean);
}

/** A line describes one heading, and names some others in passing. */
function recordIn(json: Node): { node: Node; nodes: Node[] } | null {
  const nodes = Array.isArray(json["@graph"]) ? (json["@graph"] as Node[]).filter(Boolean) : [];
  const about = String((json["@context"] as Node | undefined)?.about ?? json["@id"])
    .split("/")
    .at(-1);
  const node = nodes.find((each) => String(each["@id"]).endsWith(`/${about}`));
  return node ? { node, nodes } : Array.isArray(json["@graph"]) ? { node: {}, nodes } : null;
}

/** A cancelled heading stays in the download: in MADS as a deprecated authority, and in SKOS as a mere label. */
function isCancelled(node: Node): boolean {
  const types = valuesOf(node, "@type");
  return (
    types.includes("madsrdf:DeprecatedAuthority") ||
    (types.includes("skosxl:Label") && !types.includes("skos:Concept"))
  );
}

function partsOf(node: Node, nodes: readonly Node[]): Partial<Concept> {
  const variantIds = idsOf(node, "madsrdf:hasVariant");
  const variants = nodes.filter((each) => variantIds.includes(String(each["@id"])));
  const alternatives = [
    ...valuesOf(node, "skos:altLabel"),
    ...variants.flatMap((each) => valuesOf(each, "madsrdf:variantLabel")),
  ];
  const keys = (...properties: string[]): string[] => [
    ...new Set(valuesOf(node, ...properties).flatMap((uri) => keyOf(uri) ?? [])),
  ];
  const notes = (kind: Note["kind"], ...properties: string[]): Note[] =>
    [...new Set(valuesOf(node, ...properties))].map((text) => ({ kind, language: "en", text: tidy(text) }));
  const mappings = (relation: "EXACT" | "CLOSE", ...properties: string[]): Concept["mappings"] =>
    [...new Set(valuesOf(node, ...properties))].map((uri) => ({
      relation,
      uri: safeIri(uri),
      derived: false,
    }));
  const deprecated = isCancelled(node);
  const reasons = deprecated ? notes("CHANGE", "madsrdf:deletionNote", "skos:changeNote") : [];
  const covering = reasons.flatMap(({ text }) => keysInNote(text));
  const successors = deprecated ? [...keys("madsrdf:useInstead", "rdfs:seeAlso"), ...covering] : [];
  return {
    labels: alternatives.map((each) => ({ kind: "ALTERNATIVE", language: "en", text: tidy(each) })),
    notes: [
      ...notes("SCOPE", "skos:note", "skos:scopeNote", "madsrdf:note", "madsrdf:scopeNote"),
      ...reasons,
    ],
    broader: keys("skos:broader", "madsrdf:hasBroaderAuthority"),
    related: keys("skos:related", "madsrdf:hasReciprocalAuthority"),
    mappings: [
      ...mappings("EXACT", "skos:exactMatch", "madsrdf:hasExactExternalAuthority"),
      ...mappings("CLOSE", "skos:closeMatch", "madsrdf:hasCloseExternalAuthority"),
    ],
    deprecated,
    ...succeededBy(successors.filter((key) => key !== keys("@id")[0])),
  };
}

export async function* readBulkDownload(text: AsyncIterable<string>, target: Target): AsyncGenerator<Load> {
  const { findings } = target;
  if (target.id !== "lcsh")
    throw findings.fatal(
      null,
      "It is LC's bulk download, so import it with --scheme lcsh. For another of LC's vocabularies, give its SKOS as N-Triples.",
    );
  const headings = new Headings(target);
  let [line, count] = [0, 0];
  const conceptsIn = (content: string): Concept[] => {
    line++;
    if (content.trim() === "") return [];
    let record: ReturnType<typeof recordIn> = null;
    try {
      record = recordIn(JSON.parse(content) as Node);
    } catch {}
    if (!record) throw findings.fatal(line, "This is not a whole record of LC's bulk download.");
    const { node, nodes } = record;
    const [id] = valuesOf(node, "@id");
    if (!id) findings.warn("empty record", line, "It describes no heading, and is left out.");
    // The download also holds collections, and each place's form as a subdivision.
    if (!id || !keyOf(id)) return [];
    const [label] = valuesOf(
      node,
      "skos:prefLabel",
      "madsrdf:authoritativeLabel",
      "madsrdf:variantLabel",
      "madsrdf:deprecatedLabel",
      "skosxl:literalForm",
    );
    count++;
    if (label?.trim()) return headings.of(id, label, line, partsOf(node, nodes));
    // A library cannot mend LC's file, so one such record must not stop the rest.
    findings.warn("empty record", line, `${keyOf(id)} has no label, and is left out.`);
    return [];
  };
  for await (const lines of readLines(text)) yield { concepts: lines.flatMap(conceptsIn) };
  if (count === 0)
    throw findings.fatal(
      null,
      "It is one of LC's downloads, but not LCSH: no identifier in it begins with sh.",
    );
  yield { concepts: headings.rest() };
}
