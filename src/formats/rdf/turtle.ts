// Writes Turtle and N-Triples in the same text as N3's writer. Most terms need no escape and no prefix, and
// copying those takes a fraction of the time that N3 spends on them. N3 writes the rest.
import { type Quad, type Quad_Object, Writer } from "n3";
import { namedNode } from "./graph.ts";
import { rdf } from "./namespaces.ts";
import type { Prefixes, Serializer } from "./serializer.ts";

// N3's id for such a literal is already its text in both formats.
const PLAIN_LITERAL = /^"[ !#-[\]-~\u0080-\ud7ff]*"(?:@[a-z]+(?:-[a-z\d]+)*)?$/;
const QUOTE = 0x22;
const MOST_REMEMBERED = 1000;
const [PLACEHOLDER, TYPE] = [namedNode("x"), rdf("type").id];

function revisionLine(revision?: number): string {
  return revision === undefined ? "" : `# revision ${revision}\n`;
}

class Terms {
  /** The prefixes, as the document declares them. */
  head = "";
  private readonly writer: Writer;
  private readonly plainIri: RegExp;
  private readonly known = new Map<string, string>();

  constructor(format: string, prefixes: Prefixes = {}) {
    this.writer = new Writer({ write: (text: string) => (this.head += text) }, { format, prefixes });
    const outside = Object.values(prefixes).map((iri) => `(?!${iri.replace(/\W/g, "\\$&")})`);
    this.plainIri = new RegExp(`^${outside.join("")}https?:/[!#-[\\]-~]+$`);
  }

  textOf(term: Quad_Object): string {
    const { id } = term;
    if (id.charCodeAt(0) === QUOTE) return PLAIN_LITERAL.test(id) ? id : this.written(term);
    return this.plainIri.test(id) ? `<${id}>` : this.remembered(term);
  }

  /** For a term that is likely to come again, as a property does. */
  remembered(term: Quad_Object): string {
    const known = this.known.get(term.id);
    if (known !== undefined) return known;
    const text = this.written(term);
    if (term.termType === "NamedNode" && this.known.size < MOST_REMEMBERED) this.known.set(term.id, text);
    return text;
  }

  private written(term: Quad_Object): string {
    return this.writer.quadToString(PLACEHOLDER, PLACEHOLDER, term).slice("<x> <x> ".length, -" .\n".length);
  }
}

export function turtle(prefixes: Prefixes): Serializer {
  const terms = new Terms("Turtle", prefixes);
  let last: Quad | undefined;
  return {
    open: (revision) => revisionLine(revision) + terms.head,
    write(quads: readonly Quad[]): string {
      let text = "";
      for (const each of quads) {
        const { subject, predicate, object } = each;
        const goesOn = last !== undefined && (subject === last.subject || subject.equals(last.subject));
        if (goesOn && predicate.id === last?.predicate.id) text += ", ";
        else {
          text += goesOn ? ";\n    " : `${last ? ".\n" : ""}${terms.textOf(subject)} `;
          text += predicate.id === TYPE ? "a " : `${terms.remembered(predicate)} `;
        }
        text += terms.textOf(object);
        last = each;
      }
      return text;
    },
    close: () => (last ? ".\n" : ""),
  };
}

export function nTriples(): Serializer {
  const terms = new Terms("N-Triples");
  return {
    open: revisionLine,
    write(quads: readonly Quad[]): string {
      let [text, start] = ["", ""];
      let last: Quad["subject"] | undefined;
      for (const { subject, predicate, object } of quads) {
        if (subject !== last) start = `${terms.textOf(subject)} `;
        text += `${start}${terms.remembered(predicate)} ${terms.textOf(object)} .\n`;
        last = subject;
      }
      return text;
    },
    close: () => "",
  };
}

/** Turtle with named graphs, which only small replies use. */
export function trig(prefixes: Prefixes): Serializer {
  let text = "";
  const writer = new Writer(
    { write: (piece: string) => (text += piece) },
    { format: "TriG", prefixes, end: false },
  );
  const after = (work: () => void): string => {
    work();
    const taken = text;
    text = "";
    return taken;
  };
  return {
    open: revisionLine,
    write: (quads) => after(() => writer.addQuads(quads as Quad[])),
    close: () => after(() => writer.end()),
  };
}
