// What SSSOM adds to a table of mappings: a block of YAML in comments above the header, whose
// `curie_map` says what the prefix of each identifier stands for, and predicates from outside SKOS.
import type { Relation } from "../../../core/time/span-relation.ts";
import type { Findings } from "../load.ts";

const BUILT_IN = {
  owl: "http://www.w3.org/2002/07/owl#",
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  semapv: "https://w3id.org/semapv/vocab/",
  skos: "http://www.w3.org/2004/02/skos/core#",
  sssom: "https://w3id.org/sssom/",
};

/** By the name after the prefix. */
export const PREDICATES: ReadonlyMap<string, Relation> = new Map([
  ["sameAs", "EXACT"],
  ["equivalentClass", "EXACT"],
  ["equivalentProperty", "EXACT"],
  ["subClassOf", "BROAD"],
  ["subPropertyOf", "BROAD"],
  ["superClassOf", "NARROW"],
  ["seeAlso", "RELATED"],
  ["hasDbXref", "RELATED"],
  ["mappingRelation", "RELATED"],
]);

/** A spreadsheet pads each line with separators, and quotes one that has a quotation mark or a separator. */
function uncommented(line: string): string {
  const bare = line.replace(/(?<![\t,;])[\t,;]+$/, "");
  return (/^".*"$/.test(bare) ? bare.slice(1, -1).replaceAll('""', '"') : bare).slice(1);
}

/**
 * The lines of the `curie_map`, with the others left empty. No other metadata is used, and it is often not
 * well-formed YAML, as when a title has a colon.
 */
function curieMapIn(lines: readonly string[]): string[] {
  const first = lines.findIndex((line) => /^\s*["']?curie_map["']?\s*:/.test(line));
  if (first < 0) return [];
  const indent = lines[first]?.search(/\S/) ?? 0;
  const isOutside = (line: string): boolean => /^\s*[^\s#}]/.test(line) && line.search(/\S/) <= indent;
  const end = lines.findIndex((line, index) => index > first && isOutside(line));
  return lines.slice(0, end < 0 ? undefined : end).map((line, index) => (index < first ? "" : line));
}

function decoded(key: string): string {
  try {
    return decodeURIComponent(key);
  } catch {
    return key;
  }
}

export class Prefixes {
  /** The address of the Classwalk that wrote the file, if one did. */
  private readonly home: string | undefined;

  private constructor(private readonly starts: ReadonlyMap<string, string>) {
    const home = starts.get("bliss")?.replace(/bliss\/$/, "");
    this.home = starts.get("ddc") === `${home}ddc/` ? home : undefined;
  }

  /** `comments` are the lines above the header. */
  static async in(comments: readonly string[], findings: Findings): Promise<Prefixes> {
    const lines = curieMapIn(comments.map(uncommented));
    const starts = new Map(Object.entries(BUILT_IN));
    if (lines.length === 0) return new Prefixes(starts);
    const { isMap, isScalar, parseDocument } = await import("yaml");
    const document = parseDocument(lines.join("\n"), { schema: "failsafe" });
    const [fault] = document.errors;
    if (fault)
      throw findings.fatal(
        fault.linePos?.[0].line ?? null,
        `The metadata is not well-formed YAML: ${fault.message.split(" at line ", 1)[0]}.`,
      );
    const map = document.get("curie_map", true);
    for (const { key, value } of isMap(map) ? map.items : [])
      if (isScalar(key) && isScalar(value)) starts.set(String(key.value), String(value.value));
    return new Prefixes(starts);
  }

  /** A CURIE as its URI. A concept of the Classwalk that wrote the file is `scheme:key`, as it is here. */
  expand(text: string): string {
    const [, prefix = "", rest = ""] = /^([^\s:]+):(?!\/\/)(.*)$/.exec(text) ?? [];
    const start = this.starts.get(prefix);
    const uri = start === undefined ? text : start + rest;
    const [, scheme, key] =
      (this.home && uri.startsWith(this.home) && /^([^/]+)\/(.+)$/.exec(uri.slice(this.home.length))) || [];
    return key ? `${scheme}:${decoded(key)}` : uri;
  }
}
