import { DataFactory, type NamedNode, type Quad, type Quad_Object, type Quad_Subject, termFromId } from "n3";
import type { Statement } from "../../core/concept.ts";
import { rdf } from "./namespaces.ts";

export const { literal, namedNode, quad }: typeof DataFactory = DataFactory;

/** Adds a statement about one subject for each object. */
export type Say = (predicate: NamedNode, ...objects: Quad_Object[]) => void;

/** Starts a description, whose statements go into `quads`. */
export function about(quads: Quad[], uri: string, ...types: NamedNode[]): Say {
  const subject = namedNode(uri);
  const say: Say = (predicate, ...objects) => {
    for (const object of objects) quads.push(quad(subject, predicate, object));
  };
  for (const type of types) say(rdf("type"), type);
  return say;
}

export function statementQuads(subject: string, statements: readonly Statement[]): Quad[] {
  const node = termFromId(subject) as Quad_Subject;
  return statements.map(([predicate, object]) =>
    quad(node, namedNode(predicate), termFromId(object) as Quad_Object),
  );
}
