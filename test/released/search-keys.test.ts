import { readdirSync, readFileSync } from "node:fs";
import { indexKey } from "../../src/core/text/index-keys.ts";
import { DataFolder } from "../../src/store/connection/data-folder.ts";
import { connectEmbedded } from "../../src/store/connection/embedded.ts";
import { Store } from "../../src/store/store.ts";
import { bareDatabase, sql } from "../support/database.ts";

// Each text with the key and the words that versions up to 0.3.0 gave it.
const LABELS = [
  ["C++ compilers", "ccompilers", "c compilers"],
  ["江戸の版画", "江戸の版画", "江戸の版画"],
  ["माला", "मल", "मल"],
  ["Pâté", "pate", "pate"],
];
const ROWS = `
  INSERT INTO public.label VALUES ${LABELS.map(
    ([text, key, words], n) =>
      `('bliss', 'ACO', ${10 + n}, 'ALTERNATIVE', '', '${text}', '${key}', '${words}')`,
  )};
  INSERT INTO public.notation VALUES ('bliss', 'ACO', 10, 'Q#', 'q');`;

const RELEASES = readdirSync("test/released").filter((name) => /^0\.[1-3]\./.test(name));

test.each(RELEASES)("the search keys that version %s stored are renewed", async (release) => {
  const { databaseUrl, dataFolder } = await bareDatabase({ small: true });
  const script = readFileSync(`test/released/${release}/database.sql`, "utf8") + ROWS;
  if (databaseUrl) await sql(databaseUrl, script);
  else {
    const connection = await connectEmbedded(new DataFolder(dataFolder));
    await connection.withSession((session) => session.run(script));
    await connection.close();
  }
  const store = await Store.open(databaseUrl ?? new DataFolder(dataFolder));
  try {
    const found = [];
    for (const text of ["c++", "compilers", "版画", "माला", "मल", "pate", "Q#"]) {
      const [hit] = await store.read.search({ text, scheme: "bliss", offset: 0, limit: 1 });
      found.push(hit?.matchedText);
    }
    expect(found).toEqual(["C++ compilers", "C++ compilers", "江戸の版画", "माला", undefined, "Pâté", "Q#"]);
    const labels = await store.connection.prisma.$queryRaw`SELECT text, search_key AS key FROM label`;
    expect(labels.filter(({ text, key }) => key !== indexKey(text))).toEqual([]);
    expect(await store.connection.prisma.source.count({ where: { name: "stale keys" } })).toBe(0);
  } finally {
    await store.close();
  }
});
