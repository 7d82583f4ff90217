// A query of Skosmos is a whole label or notation, in which * stands for any text.
import { fold } from "../../core/text/fold.ts";

// Folding drops these, but they tell C++ from C#.
const SYMBOL = /[\p{S}#%&@]/gu;

/** With no regular expression, since one with many wildcards can take exponential time. */
function fits(text: string, pieces: readonly string[]): boolean {
  const [first = "", ...inner] = pieces;
  const last = inner.pop();
  if (last === undefined) return text === first;
  let at = first.length;
  for (const piece of inner) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && text.length - last.length >= at;
}

/** Every mark of a notation counts, so that 1.1 is not 11. Only its case and its spacing are free. */
export function plainNotation(text: string): string {
  return text.normalize("NFC").replace(/\s/g, "").toLowerCase();
}

/** Many words are also Bliss classmarks. They are told apart by how they are typed. */
export function looksLikeNotation(text: string): boolean {
  return /\d/.test(text) || (/\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text));
}

export class Pattern {
  /** The texts between the wildcards. */
  readonly pieces: readonly string[];
  private readonly words: readonly string[];
  private readonly marks: readonly string[];
  private readonly symbols: readonly string[];

  constructor(query: string) {
    this.pieces = query.trim().split(/\*+/);
    this.marks = this.pieces.map(plainNotation);
    this.symbols = query.normalize("NFKC").match(SYMBOL) ?? [];
    // A space beside a wildcard marks the end of a word, so `art *` does not find Artists.
    this.words = this.pieces.map((piece) => {
      const folded = fold(piece);
      return folded && `${/^\s/.test(piece) ? " " : ""}${folded}${/\s$/.test(piece) ? " " : ""}`;
    });
  }

  /** What was typed, if the only wildcard is one that ends it. */
  get typed(): string | null {
    const [first, second = "", ...rest] = this.pieces;
    return first && second === "" && rest.length === 0 ? first : null;
  }

  /** Case, accents and punctuation do not matter, unless the query has nothing else. */
  fitsLabel(text: string): boolean {
    if (this.words.every((word) => word === "")) return this.fitsNotation(text);
    return (
      fits(fold(text), this.words) && this.symbols.every((symbol) => text.normalize("NFKC").includes(symbol))
    );
  }

  fitsNotation(text: string): boolean {
    return fits(plainNotation(text), this.marks);
  }
}
