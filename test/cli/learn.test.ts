import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { classwalk, startServer, writeBeside } from "../support/command.ts";
import { environmentOf, fileWith, newDatabase, scratch } from "../support/database.ts";
import { classed } from "../support/learned.ts";
import { fileOf, recordOf } from "../support/marc.ts";

const ODD = recordOf("001 odd", "082 04 $a 612.453", "245 00 $a =Pumps, <b>", "650 #0 $a Windpumps.");
const RECORDS = fileOf("utf8", [
  ...classed(7, "621.4530942", "Windpumps $z England."),
  ODD,
  ...classed(4, "730", "Painting."),
]);
const QUERY = `query ($text: String!) { crosswalk(text: $text, to: [DDC]) { matches { relation target { text }
  learned { records total layers examples { number title notation } } } } }`;

let env;
let server;
let before;
const run = (...args) => classwalk(args, { env });
const write = (...args) => writeBeside(server, args);
const answer = async (text) => (await server.data(QUERY, { text })).crosswalk.matches[0];
const sssom = async () => (await fetch(`${server.url}/dumps/mappings.sssom.tsv`)).text();

beforeAll(async () => {
  env = environmentOf(await newDatabase());
});
afterAll(() => server?.stop());

test("a dry run reports and stores nothing", async () => {
  const report = join(scratch(), "odd.csv");
  const { status, out } = await run("learn", fileWith("main.mrc", RECORDS), "--dry-run", "--report", report);
  expect(status).toBe(0);
  expect(out).toContain("12 records read, 12 counted: 2 topics in Dewey.");
  expect(out).toContain(
    'Record 8 (odd), "=Pumps, <b>", has 612.453, but 7 of 8 with Windpumps have 621.453.',
  );
  expect(parse(readFileSync(report), { columns: true, bom: true })).toMatchObject([
    { title: "'=Pumps, <b>" },
  ]);
  expect((await run("crosswalk", "Windpumps")).status).toBe(1);
});

test("what is learned is listed, and commands answer from it", async () => {
  before = (await run("crosswalk", "Painting")).out;
  expect((await run("learn", fileWith("main.mrc", RECORDS))).out).toContain('Learned as "main".');
  expect((await run("imports")).out).toMatch(/^learned +main +main\.mrc .* 12 records$/m);
  expect((await run("crosswalk", "Windpumps--France", "--to", "ddc")).out).toMatch(
    /^DDC +CLOSE +621\.4530944 +Learned: 7 of 8 of your records/,
  );
});

test("a backup restores it whole", async () => {
  const backup = join(scratch(), "backup.jsonl");
  await run("backup", backup);
  const other = { env: environmentOf(await newDatabase({ empty: true })) };
  expect((await classwalk(["restore", backup], other)).status).toBe(0);
  expect((await classwalk(["backup"], other)).out).toBe(readFileSync(backup, "utf8"));
  expect((await classwalk(["crosswalk", "Windpumps"], other)).out).toContain("621.453");
});

test("a server shows the records behind an answer", async () => {
  server = await startServer(env);
  const { learned } = await answer("Windpumps");
  expect(learned).toMatchObject({ records: 7, total: 8, layers: ["main"] });
  expect(learned.examples[0]).toEqual({ number: 1, title: expect.any(String), notation: "621.4530942" });
});

test("reconciliation offers a learned number, and never as a sure match", async () => {
  const ask = async (name, value) =>
    (await fetch(`${server.url}/reconcile?${new URLSearchParams({ [name]: JSON.stringify(value) })}`)).json();
  const [candidate] = (await ask("queries", { q: { query: "Windpumps--France", type: "ddc" } })).q.result;
  expect(candidate).toMatchObject({
    id: "ddc/621.4530944",
    match: false,
    description: expect.stringContaining("7 of 8 of your records"),
  });
  const { rows } = await ask("extend", { ids: [candidate.id], properties: [{ id: "notation" }] });
  expect(rows[candidate.id].notation).toEqual([{ str: "621.4530944" }]);
  const view = await fetch(`${server.url}/${candidate.id}`, { headers: { accept: "text/html" } });
  expect([view.status, view.url]).toEqual([200, `${server.url}/?q=621.4530944&system=DDC`]);
});

test("the SSSOM dump has the well-supported pairs, with their confidence", async () => {
  const rows = parse(await sssom(), { columns: true, delimiter: "\t", comment: "#", comment_no_infix: true });
  const learned = rows.filter(({ confidence }) => confidence);
  expect(learned.map((row) => [row.subject_label, row.subject_type, row.object_id, row.confidence])).toEqual([
    ["Painting", "skos concept", "ddc:730", "0.8"],
    ["Windpumps", "rdfs literal", "deweyinfo:621.453/e23/", "0.78"],
  ]);
  expect(learned.map((row) => row.predicate_id)).not.toContain("skos:exactMatch");
});

test("a mapping that the library states outranks its records", async () => {
  expect((await answer("Painting--Periodicals")).target.text).toBe("730.5");
  const table = fileWith("stated.csv", "subject,object,scheme\nPainting,751,ddc\n");
  await write("import", table, "--scheme", "lcsh");
  expect((await answer("Painting--Periodicals")).target.text).toBe("751.05");
  expect(await sssom()).not.toContain("with Painting have");
  await write("unimport", "stated");
});

test("through a running server, layers add up, are replaced by name and are removed", async () => {
  const branch = (count) => fileWith("branch.mrc", fileOf("utf8", classed(count, "621.453", "Windpumps.")));
  await write("learn", branch(5));
  expect((await answer("Windpumps")).learned).toMatchObject({ total: 13, layers: ["branch", "main"] });
  expect((await write("learn", branch(1))).out).toContain("in place of what had that name");
  expect((await answer("Windpumps")).learned.total).toBe(9);
  for (const name of ["main", "branch"]) await write("unimport", name);
  expect(await answer("Windpumps")).toBeUndefined();
  expect((await run("crosswalk", "Painting")).out).toBe(before);
  expect(await sssom()).not.toContain("confidence");
});
