// Finds what each end of a mapping names.
import { type Concept, linkTo, newConcept } from "../../../core/concept.ts";
import type { Target } from "../load.ts";
import { safeIri } from "../skos/rdf-parsers.ts";
import { identityOf, parentByNotation } from "../systems.ts";

const LONGEST_URI = 2000;
const DEWEY =
  /^https?:\/\/dewey\.info\/class\/(?:(\d)--)?([\d.]+)(?:\/e(\d+))?(?:\/[\d/]*(?:about[\w.]*)?)?$/;
const OUR_EDITION = "23";

export interface End {
  /** As the file gives it. */
  text: string;
  concept: Concept | null;
  /** What a mapping to it stores. Null if it is neither a concept that we hold nor a URI. */
  link: string | null;
  /** The edition of Dewey that it names, if that is not ours. */
  edition?: string;
}

export function isUri(text: string): boolean {
  return /^(https?:\/\/|urn:|info:)./i.test(text) && text.length < LONGEST_URI;
}

/** The publisher's URI vouches for the number, so it can be recorded as in use although we lack its class. */
function unlistedNumber(notation: string, { engine, held }: Target): Concept | null {
  const identity = identityOf("ddc", notation);
  const [reading] = engine.analyze(notation, { system: "DDC" }).readings;
  if ("severity" in identity || identity.table || !reading) return null;
  const concept = newConcept({
    ...identity,
    scheme: "ddc",
    labels: [{ kind: "PREFERRED", language: "en", text: reading.caption }],
    facet: "TOPIC",
    tags: ["synthesized"],
  });
  const parent = parentByNotation(concept, (key) => held(key)?.tags.includes("synthesized") === false);
  return { ...concept, broader: parent ? [parent] : [] };
}

async function endAt(uri: string, target: Target): Promise<End> {
  // A browser shows LC's records under https, but their URIs have http.
  const link = safeIri(uri.replace(/^https?(:\/\/id\.loc\.gov\/.*?)(\.html)?$/, "http$1"));
  const [, table, digits, edition = OUR_EDITION] = DEWEY.exec(link) ?? [];
  const concept = await target.find(target.id, link);
  if (!digits || (concept && target.id !== "ddc"))
    return { text: uri, concept, link: concept ? linkTo(concept) : link };
  const notation = table ? `T${table}--${digits}` : digits.padEnd(3, "0");
  const ours = await target.find("ddc", notation);
  const number = ours ?? (target.id === "ddc" ? unlistedNumber(notation, target) : null);
  return edition === OUR_EDITION
    ? { text: uri, concept: number, link: ours ? linkTo(ours) : link }
    : { text: uri, concept: number, link, edition };
}

/** By a URI, by a scheme's id and a notation (`ddc:750`), or by a notation or heading of `scheme`. */
export async function endNamed(text: string, scheme: string, target: Target): Promise<End> {
  if (isUri(text)) return endAt(text, target);
  const [, prefix = "", rest = ""] = /^([a-z][\w-]*):(.+)$/is.exec(text) ?? [];
  const concept = target.schemes.includes(prefix.toLowerCase())
    ? await target.find(prefix.toLowerCase(), rest.trim())
    : await target.find(scheme, text);
  return { text, concept, link: concept && linkTo(concept) };
}
