import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Catalogue } from "../../dist/service/catalogue.js";

// Making an embedded database takes seconds, so the tests copy one.
export default async function setUp() {
  process.env.TEST_FOLDER = mkdtempSync(join(tmpdir(), "classwalk-test-"));
  if (process.env.TEST_DATABASE_URL) return;
  const catalogue = await Catalogue.open({
    databaseUrl: null,
    dataFolder: join(process.env.TEST_FOLDER, "template"),
  });
  await catalogue.close();
}
