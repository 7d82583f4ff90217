import type { Uris } from "../rdf/uris.ts";
import type { Catalogue } from "../service/catalogue.ts";
import type { Edition } from "../service/edition.ts";

/** What one request works with. It sees one revision of the schedules throughout. */
export interface Context {
  edition: Edition;
  uris: Uris;
  catalogue: Catalogue;
  /** Whether the request may make changes. */
  access: () => "off" | "denied" | "granted";
  /** How much more the request may cost. It is an object because Apollo copies the context. */
  budget: { left: number };
}
