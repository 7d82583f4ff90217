import type { Uris } from "../rdf/uris.ts";
import type { Edition } from "../service/edition.ts";

/** What one request works with. It sees one revision of the schedules throughout. */
export interface Context {
  edition: Edition;
  uris: Uris;
  /** How many more list items the request may return. */
  allowance: number;
}
