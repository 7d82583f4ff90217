import writeExcel from "write-excel-file/node";
import { withDatabase } from "../../support/open-database.ts";

const library = withDatabase({ small: true });
const brief = (texts) => texts.map(({ kind, language, text }) => `${kind} ${language} ${text}`);

test("labels and notes in any language, and mappings, are used", async () => {
  const { warnings } = await library.load(
    "crafts",
    "crafts.csv",
    `skos:notation,label,Label (fre),Label@pt BR,altLabel@de,altLabel 2,hiddenLabel,note@de,description,exactMatch,broadMatch,related,Owner,Empty
G,Glass,Verre,Vidro,Glas;Glaskunst,Glassware,Glas,Aus Sand,Fused silica,http://example.org/g,bliss:WK,H,Ann,
H,Enamel`,
  );
  const glass = await library.snapshot.concept("crafts", "G");
  expect(brief(glass.labels)).toEqual([
    "PREFERRED en Glass",
    "PREFERRED fr Verre",
    "PREFERRED pt-br Vidro",
    "ALTERNATIVE de Glas",
    "ALTERNATIVE de Glaskunst",
    "ALTERNATIVE en Glassware",
    "HIDDEN en Glas",
  ]);
  expect(brief(glass.notes)).toEqual(["SCOPE de Aus Sand", "DEFINITION en Fused silica"]);
  expect(glass.mappings).toMatchObject([
    { relation: "EXACT", uri: "http://example.org/g" },
    { relation: "BROAD", uri: "classwalk:bliss/WK" },
  ]);
  expect((await library.snapshot.concept("crafts", "H")).related).toEqual(["G"]);
  expect(warnings).toEqual([
    'crafts.csv, line 1: ignored column: "Owner" is not used in a table of classes.',
  ]);
});

test("a class can be deprecated, with its successors", async () => {
  await library.load("old", "t.csv", "notation,label,deprecated,replacedBy\n1,A,yes,2;3\n2,B,no\n3,C\n");
  expect(await library.snapshot.concept("old", "1")).toMatchObject({
    deprecated: true,
    replacedBy: "2",
    alsoReplacedBy: ["3"],
  });
});

test.each([
  ["in order", "0,A,a\n1,X,b\n2,Y,c\n1,Z,d\n0,B,e", { A: ["X", "Z"], X: ["Y"], B: [] }],
  ["from 1, with a gap", "1,A,a\n3,X,b\n2,Y,c", { A: ["X", "Y"], X: [] }],
  ["as spreadsheets write numbers", '0.0,A,a\n1.00E+00,X,b\n"2,0",Y,c\n１,Z,d', { A: ["X", "Z"], X: ["Y"] }],
  ["sorted by level", "1,100,a\n1,200,b\n2,110,c\n2,210,d", { 100: ["110"], 200: ["210"] }],
])("levels give the hierarchy: %s", async (_, rows, families) => {
  await library.load("levels", "t.csv", `level,notation,label\n${rows}`);
  for (const [parent, children] of Object.entries(families)) {
    const found = await library.snapshot.children({ scheme: "levels", parent, offset: 0, limit: 9 });
    expect(found.filter(({ deprecated }) => !deprecated).map(({ key }) => key)).toEqual(children);
  }
});

test("levels that are not numbers are named, and not used", async () => {
  const { warnings } = await library.load("ranks", "t.csv", "level,notation,label\nclass,1,A\ndivision,2,B");
  expect(warnings).toEqual([expect.stringMatching(/line 2: ignored column: The levels are not used/)]);
  expect(await library.children("ranks", null)).toEqual(["1", "2"]);
});

test("the filing order can be chosen, but not for one of our systems", async () => {
  const table = "notation,label\n51,A\n502,B\n";
  await library.load("udc", "t.csv", table, { filing: "decimal" });
  expect(await library.children("udc", null)).toEqual(["502", "51"]);
  await expect(library.load("ddc", "t.csv", table, { filing: "decimal" })).rejects.toThrow(
    /own filing order/,
  );
});

test("a sheet of a workbook is read as a table", async () => {
  const sheet = (name, ...rows) => ({ sheet: name, data: rows });
  const sheets = [sheet("Notes", ["Draft"]), sheet("Classes", ["notation", "label"], ["A", "Möbel"])];
  await library.load("book", "t.xlsx", await writeExcel(sheets).toBuffer(), { sheet: "Classes" });
  expect(brief((await library.snapshot.concept("book", "A")).labels)).toEqual(["PREFERRED en Möbel"]);
});
