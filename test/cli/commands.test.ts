import { gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { classwalk } from "../support/command.ts";
import { fileWith } from "../support/database.ts";

const rowsOf = ({ out }) => parse(out, { columns: true });

test("period describes one text, and fails when it has no period", async () => {
  expect((await classwalk(["period", "17th", "century", "--to", "ddc"])).out).toMatch(
    /^1600-1699 \(EDTF 1600\/1699\)\nAssign\n +DDC +EXACT +T1--09032/,
  );
  expect(await classwalk(["period", "Glassware"])).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringContaining("no period"),
  });
});

test("period takes lines from standard input, and goes on past a bad one", async () => {
  const result = await classwalk(["period", "--format", "jsonl"], {
    input: "1900-1800\n\nGallic Wars, 58-51 B.C.\n",
  });
  expect(
    result.out
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toMatchObject([
    { text: "1900-1800", start: null, problems: [{ code: "REVERSED_PERIOD" }] },
    { start: -57, end: -50, edtf: "-0057/-0050", ddc: "T1--09014", ddc_relation: "BROAD" },
  ]);
  expect([result.status, result.err]).toEqual([0, expect.stringContaining("2 read, 1 with no result")]);
});

const TABLE = 'id,label\n1,"Côte d\'Ivoire--History--Civil War, 2002–2007"\n2,1920s\n';

test.each([
  ["clean", TABLE],
  ["gzipped", gzipSync(TABLE)],
  ["with a byte-order mark and Windows line ends", `\uFEFF${TABLE.replaceAll("\n", "\r\n")}`],
  ["with old Mac line ends", TABLE.replaceAll("\n", "\r")],
  ["in UTF-16", Buffer.from(`\uFEFF${TABLE}`, "utf16le")],
  ["in Windows-1252", Buffer.from(TABLE.replace("–", "\x96"), "latin1")],
  ["with semicolons", `sep=;\n${TABLE.replace(/^(\w+),/gm, "$1;")}`],
  ["under a title, with empty rows", `Our headings,\n,\n${TABLE},\n`],
])("a table %s gives the same rows", async (_, content) => {
  const rows = rowsOf(await classwalk(["period", fileWith("in.csv", content)]));
  expect(rows.map(({ id, label, start, end }) => [id, label, start, end])).toEqual([
    ["1", "Côte d'Ivoire--History--Civil War, 2002–2007", "2002", "2007"],
    ["2", "1920s", "1920", "1929"],
  ]);
});

test("a user's text stays text in a spreadsheet", async () => {
  const [row] = rowsOf(await classwalk(["period"], { input: "=HYPERLINK(1)\n" }));
  expect(row.text).toBe("'=HYPERLINK(1)");
});

test.each([
  [() => ["missing.csv"], /Cannot read missing.csv: there is no such file/],
  [() => [fileWith("in.csv", "a,b\n1,2\n")], /say which column.*"a", "b"/],
  [() => [fileWith("in.csv", TABLE), "--column", "when"], /no column "when"/],
  [() => [fileWith("in.csv", 'id,label\n1,1920s\n2,"open\n')], /line 3.*quotation mark/],
  [() => [fileWith("in.csv.gz", gzipSync(TABLE).subarray(0, 30))], /cut short/],
  [() => [fileWith("in.csv", Buffer.from("504b030400", "hex"))], /is a damaged workbook or archive/],
])("a file that cannot be read gets the cause (%#)", async (args, message) => {
  expect(await classwalk(["period", ...args()])).toMatchObject({
    status: 1,
    err: expect.stringMatching(message),
  });
});

test("explain draws a staircase", async () => {
  expect((await classwalk(["explain", "--no-rules", "wk9fn74pa"])).out.split("\n")).toEqual([
    'WK9 FN7 4PA  Painting – France – 20th century – Cities and towns "PA" (1900-1999)',
    "WK           topic    Painting",
    "  9 F        place    France",
    "     N       period   20th century",
    "      7 4    locality Cities and towns",
    '         PA  locality Cities and towns "PA"',
    "",
  ]);
});

test("build takes every facet", async () => {
  const args = [
    "WC",
    "--place",
    "Britain",
    "--period",
    "19th century",
    "--locality",
    "city:Bath=BT",
    "--revives-style",
    "Gothic",
  ];
  expect((await classwalk(["build", ...args])).out).toBe("WCE L74 BT4 DAG\n");
  expect((await classwalk(["build", "WK", "--place", "France", "-a", "place-before-medium"])).out).toBe(
    "WF6 K\n",
  );
});

test("convert keeps the author mark and the other columns", async () => {
  const input = "barcode,classmark\n7,WK9 FN Smi/5\n8,WK9 FZ\n";
  const rows = rowsOf(await classwalk(["convert", "--to", "PLACE_BEFORE_MEDIUM"], { input }));
  expect(rows).toMatchObject([
    { barcode: "7", converted: "WFN 6K Smi/5" },
    { barcode: "8", converted: "", problems: expect.stringContaining('"Z"') },
  ]);
});

test("sort gives shelf order, and loses no line", async () => {
  const result = await classwalk(["sort"], { input: "wcf nd\n???\nWCF N Smi\nAHK\nWC7 CE\nWCFN\n" });
  expect(result.out).toBe("AHK\nWC7 CE\nWCFN\nWCF N Smi\nwcf nd\n???\n");
  expect(result.err).toContain("line 2");
});
