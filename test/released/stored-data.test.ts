// Each folder here holds the same library as a release stored it. Every later version must open them whole.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { DataFolder } from "../../dist/store/connection/data-folder.js";
import { connectEmbedded } from "../../dist/store/connection/embedded.js";
import { classwalk, startServer } from "../support/command.ts";
import { bareDatabase, environmentOf, newDatabase, onPostgres, sql } from "../support/database.ts";

const releases = readdirSync("test/released").filter((name) => /^\d/.test(name));

/** What only version 0.4.0 and later could store. */
async function expectLaterData(server) {
  const data = await server.data(`{
    crosswalk(text: "Windpumps", to: [BLISS]) { matches { target { text } learned { total examples { title } } } }
    cutters: concept(uri: "http://example.org/tools/cutters") { successors { prefLabel related { prefLabel } } }
    kit: concept(uri: "http://example.org/tools/kit") { members { nodes { notation } } }
    search(text: "こぎ", scheme: "tools") { nodes { concept { notation } } }
  }`);
  expect(data.crosswalk.matches[0]).toEqual({
    target: { text: "VLH" },
    learned: { total: 1, examples: [{ title: "Fen drainage" }] },
  });
  expect(data.cutters.successors).toHaveLength(2);
  expect(data.cutters.successors).toContainEqual({ prefLabel: "Saws", related: [{ prefLabel: "Files" }] });
  expect(data.kit.members.nodes).toEqual([{ notation: "1.2" }, { notation: "1.10" }]);
  expect(data.search.nodes).toEqual([{ concept: { notation: "1.2" } }]);
}

async function expectWhole(env, release) {
  const server = await startServer(env);
  try {
    const data = await server.data(`{
      pottery: concept(uri: "http://example.org/crafts/1") {
        prefLabel(language: "de") notes { text } mappings { relation uri } scheme { title } history { before { prefLabel } }
      }
      teapots: concept(uri: "http://example.org/crafts/2") { deprecated replacedBy { prefLabel } broader { notation } }
      relabelled: concept(scheme: "bliss", notation: "WL") { prefLabel history { origin reason } }
      used: concept(scheme: "bliss", notation: "WK") { usedIn { nodes { notation } } }
      search(text: "dogs", scheme: "ddc", first: 1) { nodes { concept { notation } } }
      buildBliss(input: { classes: ["Painting"], place: "Walloon" }) { readings { text } }
      analyze(text: "AHC O") { readings { components { label } } }
    }`);
    expect(data).toMatchObject({
      pottery: {
        prefLabel: "Töpferei",
        notes: [{ text: "Fired clay." }],
        mappings: [{ relation: "CLOSE", uri: expect.stringContaining("738") }],
        scheme: { title: "Crafts" },
        history: expect.arrayContaining([{ before: { prefLabel: "Pots" } }]),
      },
      teapots: { deprecated: true, replacedBy: { prefLabel: "Pottery" }, broader: [{ notation: "1" }] },
      relabelled: {
        prefLabel: "Plastic art",
        history: expect.arrayContaining([{ origin: "LOCAL", reason: "House style" }]),
      },
      used: { usedIn: { nodes: [{ notation: "WK9 FL" }] } },
      search: { nodes: expect.arrayContaining([{ concept: { notation: "636.7" } }]) },
      buildBliss: { readings: [{ text: "WK9 JZ" }] },
      analyze: { readings: [{ components: [{ label: "Values" }, { label: "Realists" }] }] },
    });
    expect(await (await fetch(`${server.url}/dumps/crafts.nt`)).text()).toContain(
      "<http://example.org/checked>",
    );
    if (releases.indexOf(release) >= releases.indexOf("0.4.0")) await expectLaterData(server);
  } finally {
    await server.stop();
  }
}

describe.each(releases)("what version %s stored", (release) => {
  const pathOf = (name) => join("test/released", release, name);

  test("its database opens", async () => {
    // The latest is upgraded to all that we ship.
    const database = await bareDatabase({ small: release !== releases.at(-1) });
    const script = readFileSync(pathOf("database.sql"), "utf8");
    if (onPostgres) await sql(database.databaseUrl, script);
    else {
      const connection = await connectEmbedded(new DataFolder(database.dataFolder));
      await connection.withSession((session) => session.run(script));
      await connection.close();
      // A folder can be read only by the major version of Postgres that made it.
      expect(readFileSync(join(database.dataFolder, "postgres/PG_VERSION"), "utf8")).toBe(
        readFileSync(pathOf("PG_VERSION"), "utf8"),
      );
    }
    await expectWhole(environmentOf(database), release);
  });

  test("its backup is restored", async () => {
    const env = environmentOf(await newDatabase({ small: true }));
    expect(await classwalk(["restore", pathOf("backup.jsonl")], { env })).toMatchObject({ status: 0 });
    await expectWhole(env, release);
  });
});

test("the layers that version 0.2.0 stored can be taken off one by one", async () => {
  const env = environmentOf(await newDatabase({ small: true }));
  await classwalk(["restore", "test/released/0.2.0/backup.jsonl"], { env });
  const captions = [];
  for (const name of ["bc2.paints", "bc2.media"]) {
    captions.push((await classwalk(["explain", "WKW"], { env })).out);
    expect(await classwalk(["unimport", name, "--scheme", "bliss"], { env })).toMatchObject({ status: 0 });
  }
  expect(captions).toEqual([expect.stringContaining("Body colour"), expect.stringContaining("Gouache")]);
});
