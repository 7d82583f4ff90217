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

/** A property, and the object that it last had: one concept's type and scheme are mostly the next one's too. */
interface Property {
  name: string;
  object: string;
  text: string;
}

class Terms {
  /** The prefixes, as the document declares them. */
  head = "";
  private readonly writer: Writer;
  private readonly plainIri: RegExp;
  private readonly known = new Map<string, string>();
  private readonly properties = new Map<string, Property>();

  constructor(
    private readonly format: "Turtle" | "N-Triples",
    prefixes: Prefixes = {},
  ) {
    this.writer = new Writer({ write: (text: string) => (this.head += text) }, { format, prefixes });
    const outside = Object.values(prefixes).map((iri) => `(?!${iri.replace(/\W/g, "\\$&")})`);
    this.plainIri = new RegExp(`^${outside.join("")}https?:/[!#-[\\]-~]+$`);
  }

  textOf(term: Quad_Object): string {
    const { id } = term;
    if (id.charCodeAt(0) === QUOTE) return PLAIN_LITERAL.test(id) ? id : this.written(term);
    if (this.plainIri.test(id)) return `<${id}>`;
    const text = this.known.get(id) ?? this.written(term);
    if (term.termType === "NamedNode" && this.known.size < MOST_REMEMBERED) this.known.set(id, text);
    return text;
  }

  /** A triple without its subject. It starts with a space. */
  restOf({ predicate, object }: Quad): string {
    let property = this.properties.get(predicate.id);
    if (!property) {
      const name = predicate.id === TYPE && this.format === "Turtle" ? "a" : this.textOf(predicate);
      property = { name: ` ${name} `, object: "", text: "" };
      if (this.properties.size < MOST_REMEMBERED) this.properties.set(predicate.id, property);
    }
    // An object that is itself a triple has an empty id.
    if (object.id !== property.object || object.id === "") {
      property.object = object.id;
      property.text = property.name + this.textOf(object);
    }
    return property.text;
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
        if (!last || (subject !== last.subject && !subject.equals(last.subject)))
          text += (last ? ".\n" : "") + terms.textOf(subject) + terms.restOf(each);
        else if (predicate.id === last.predicate.id) text += `, ${terms.textOf(object)}`;
        else text += `;\n   ${terms.restOf(each)}`;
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
      let [text, subject] = ["", ""];
      let last: Quad | undefined;
      for (const each of quads) {
        if (each.subject !== last?.subject) subject = terms.textOf(each.subject);
        text += `${subject}${terms.restOf(each)} .\n`;
        last = each;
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
