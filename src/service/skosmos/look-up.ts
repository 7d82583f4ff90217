import { MOST_LISTED } from "./hierarchy.ts";
import { looksLikeNotation, plainNotation } from "./pattern.ts";
import { type Hit, searchByPattern } from "./search.ts";
import type { Asking } from "./vocabulary.ts";

const PRECEDENCE = ["PREFERRED", "ALTERNATIVE", "HIDDEN", "NOTATION"];

/** The concepts that have this very label. A preferred label wins over any other, and then the same case over another. */
export async function lookUp(
  asking: Asking,
  scheme: string,
  label: string,
  language: string | null,
): Promise<Hit[]> {
  const wanted = label.trim().normalize("NFC");
  const isExact = (text: string): boolean => text.normalize("NFC") === wanted;
  const accepts = ({ text, kind }: Hit["match"]): boolean =>
    kind === "NOTATION"
      ? isExact(text) || (looksLikeNotation(wanted) && plainNotation(text) === plainNotation(wanted))
      : text.normalize("NFC").toLowerCase() === wanted.toLowerCase();
  const hits = await searchByPattern(
    asking,
    { query: wanted, schemes: [scheme], language, accepts },
    0,
    MOST_LISTED,
  );
  const rankOf = ({ match }: Hit): number =>
    PRECEDENCE.indexOf(match.kind) * 2 + Number(!isExact(match.text));
  const best = Math.min(...hits.map(rankOf));
  return [
    ...new Map(hits.filter((hit) => rankOf(hit) === best).map((hit) => [hit.concept.key, hit])).values(),
  ];
}
