// A heading with its place, period and form taken off.

import type { Lcsh } from "../../systems/lcsh/lcsh.ts";
import type { Heading } from "../../systems/lcsh/read/heading.ts";
import { addAdjective, emptyMain } from "../../systems/lcsh/read/main-heading.ts";

/** Stands for any place that is a main heading, as in the Subject Headings Manual. */
export const ANY_PLACE = "[place]";

export interface HeadingTopic {
  /** A name or an event has its own place and period. Under a place, the first subdivision is the topic. */
  kind: "topic" | "place" | "name" | "event";
  /** Without an adjective of nation or period. */
  main: string;
  /** With it. */
  qualified: string;
  /** Its topical subdivisions, each after `--`. */
  subdivisions: string;
}

/**
 * Headings that differ in case, accents, punctuation or inversion have one key. Keys are stored, so this must
 * not change with the folding that searches use.
 */
export function topicKey(text: string): string {
  return text
    .split("--")
    .map((part) =>
      part
        .split(", ")
        .reverse()
        .join(" ")
        .normalize("NFKD")
        .toLowerCase()
        .replace(/[\u0300-\u036F\uFE20-\uFE2F'’ʻʼʹ]/gu, "")
        .replace(/[^\p{L}\p{M}\p{N}+#[\]]+/gu, " ")
        .trim(),
    )
    .join("--")
    .slice(0, 300)
    .toWellFormed();
}

function isPlace({ gazetteer }: Lcsh, { tag }: Heading, text: string): boolean {
  if (tag && !tag.endsWith("51")) return false;
  // A 651 can also be a planet or a building.
  return !!(gazetteer.findHeading(text) ?? gazetteer.findQualifier(/\(([^()]+)\)$/.exec(text)?.[1] ?? ""));
}

function withoutAdjectives({ vocabulary, gazetteer }: Lcsh, text: string): string {
  const [noun = "", ...adjectives] = text.split(", ");
  const kept = adjectives.filter((word) => {
    const main = emptyMain();
    addAdjective(main, word, vocabulary, gazetteer);
    return !main.nationality && !main.era;
  });
  return [noun, ...kept].join(", ");
}

/** Null for a heading with no main heading. */
export function topicOfHeading(lcsh: Lcsh, heading: Heading): HeadingTopic | null {
  const [first, ...rest] = heading.parts;
  if (first?.code !== "a" || topicKey(first.text) === "") return null;
  const topical = (parts: typeof rest): string =>
    parts
      .filter(({ code, text }) => code === "x" && !lcsh.lexicon.read("form", text))
      .map(({ text }) => `--${text}`)
      .join("");
  if (isPlace(lcsh, heading, first.text)) {
    const aspect = rest.find(({ code }) => code === "x" || code === "v");
    const main = aspect ? `${ANY_PLACE}--${aspect.text}` : ANY_PLACE;
    const subdivisions = topical(rest.filter((part) => part !== aspect));
    return { kind: "place", main, qualified: main, subdivisions };
  }
  const isName = heading.personal || (!!heading.tag && !heading.tag.endsWith("50"));
  const kind = isName ? "name" : first.time && first.time.method !== "adjective" ? "event" : "topic";
  const main = kind === "topic" ? withoutAdjectives(lcsh, first.text) : first.text;
  return { kind, main, qualified: first.text, subdivisions: topical(rest) };
}
