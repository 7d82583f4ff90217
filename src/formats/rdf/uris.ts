import { type ConceptRef, readLink, type Scheme } from "../../core/concept.ts";

/** Mints our own URIs on output, so that a change of BASE_URL needs no change of data. */
export class Uris {
  constructor(readonly base: string) {}

  concept({ scheme, key, uri }: ConceptRef): string {
    return uri ?? this.local(scheme, key);
  }

  /** Where this server answers for a concept, whoever minted its URI. */
  local(scheme: string, key: string): string {
    return `${this.base}/${scheme}/${encodeURIComponent(key.toWellFormed())}`;
  }

  /** The URI that a stored link stands for. */
  link(link: string): string {
    const own = readLink(link);
    return own ? this.local(own.scheme, own.key) : link;
  }

  scheme({ id, uri }: Pick<Scheme, "id" | "uri">): string {
    return uri ?? `${this.base}/${id}`;
  }

  /** The datatype of the notations in one of a scheme's auxiliary tables. */
  table(scheme: string, table: string): string {
    return `${this.base}/${scheme}#table-${encodeURIComponent(table)}`;
  }

  /** A term of our ontology. */
  term(name: string): string {
    return `${this.base}/ontology#${name}`;
  }

  /** The scheme and key of a URI that `local` could have made. */
  parse(uri: string): { scheme: string; key: string } | null {
    const [, scheme, key] =
      (uri.startsWith(`${this.base}/`) && /^\/([^/]+)\/(.+)$/.exec(uri.slice(this.base.length))) || [];
    try {
      return scheme && key ? { scheme, key: decodeURIComponent(key) } : null;
    } catch {
      return null;
    }
  }
}
