import { sourceOf } from "../../src/files/source.ts";
import { TURTLE } from "../../src/rdf/formats.ts";
import { Uris } from "../../src/rdf/uris.ts";
import { Catalogue } from "../../src/service/catalogue.ts";
import { dump } from "../../src/service/dump.ts";
import { importFile } from "../../src/service/import.ts";
import { newDatabase } from "./database.ts";

/** One open database for the tests of a file. */
export function withCatalogue() {
  const library = {
    async load(scheme, name, content, options = {}) {
      const warnings = [];
      const settings = { scheme, warn: (message) => warnings.push(message), progress() {}, ...options };
      return {
        ...(await importFile(library.catalogue, sourceOf(name, Buffer.from(content)), settings)),
        warnings,
      };
    },
    async exported(id) {
      let text = "";
      for await (const piece of dump(
        library.edition,
        library.edition.scheme(id),
        TURTLE,
        new Uris("http://example.org"),
      ))
        text += piece;
      return text;
    },
    children: async (scheme, parent) =>
      (await library.edition.children({ scheme, parent, offset: 0, limit: 50 })).map(({ key }) => key),
    get edition() {
      return library.catalogue.edition;
    },
  };
  beforeAll(async () => {
    library.catalogue = await Catalogue.open(await newDatabase());
  });
  afterAll(() => library.catalogue.close());
  return library;
}
