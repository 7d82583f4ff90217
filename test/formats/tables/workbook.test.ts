import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import writeExcelFile from "write-excel-file/node";
import { sourceOf } from "../../../src/formats/files/source.ts";
import { readTableText } from "../../../src/formats/tables/table.ts";
import { tableIn } from "../../../src/service/records/upload.ts";
import { classwalk } from "../../support/command.ts";
import { fileWith } from "../../support/database.ts";

const workbook = (sheets) =>
  writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

function zip(files) {
  const [entries, listing] = [[], []];
  let at = 0;
  for (const [name, content] of Object.entries(files)) {
    const packed = name === "mimetype" ? Buffer.from(content) : deflateRawSync(content);
    const facts = Buffer.alloc(26);
    facts.writeUInt16LE(name === "mimetype" ? 0 : 8, 4);
    facts.writeUInt32LE(crc32(content), 10);
    facts.writeUInt32LE(packed.length, 14);
    // Not the true size, which nothing may rely on.
    facts.writeUInt32LE(1, 18);
    facts.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(at, 10);
    entries.push("PK\x03\x04", facts, name, packed);
    listing.push("PK\x01\x02\0\0", facts, place, name);
    at += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(18);
  end.writeUInt32LE(at, 12);
  return Buffer.concat([...entries, ...listing, "PK\x05\x06", end].map((piece) => Buffer.from(piece)));
}

/** For what the writer of workbooks cannot make. A sheet is the XML of its rows. */
function rawWorkbook(sheets) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
  const state = (name) => (name === "Hidden" ? "hidden" : "visible");
  return zip({
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${each((name) => `<sheet name="${name}" state="${state(name)}" r:id="${name}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((name) => `<Relationship Id="${name}" Type="${type}" Target="${name}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.entries(sheets).map(([name, rows]) => [
        `xl/${name}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  });
}

const cellAt = (column, row, value) => `<row r="${row}"><c r="${column}${row}"><v>${value}</v></c></row>`;
const upload = (bytes, sheet) =>
  tableIn({ name: "f.xlsx", base64: bytes.toString("base64") }, undefined, sheet);

async function read(bytes, sheet) {
  const warnings = [];
  let text = "";
  for await (const piece of readTableText(sourceOf("f", bytes), {
    sheet,
    warn: (each) => warnings.push(each),
  }))
    text += piece;
  return { text, warnings };
}

test("a sheet with a title, a margin and empty rows gives what its CSV gives, from a file or a pipe", async () => {
  const rows = [["id", "Heading"], [1, "Painting, French--19th century"], [], [2, 'Art; "new"\nand old']];
  const bytes = await workbook({ List: [[null, "Our headings"], [], ...rows.map((row) => [null, ...row])] });
  const csv = 'id,Heading\n1,"Painting, French--19th century"\n2,"Art; ""new"" and old"\n';
  const { out } = await classwalk(["period", fileWith("in.csv", csv)]);
  expect(out).toContain("1800,1899");
  expect(await classwalk(["period", fileWith("in.xlsx", bytes)])).toMatchObject({ out });
  expect((await classwalk(["period"], { input: gzipSync(bytes) })).out).toBe(out);
});

test("a lone column is a list, whatever its commas", async () => {
  const rows = [["Painting, French"], ["Art, Modern"]];
  expect((await upload(await workbook({ List: rows }))).rows).toEqual(rows);
});

test.each([
  [4.6, "000.0##", "004.6"],
  [1.1, "0.00", "1.10"],
  [759.409034, "0.00", "759.409034"],
  [759.4000000000001, undefined, "759.4"],
  [1200, "#,##0", "1200"],
  [true, undefined, "TRUE"],
  [new Date("1914-07-28"), "dd/mm/yyyy", "1914-07-28"],
  [new Date("1914-07-28T11:10Z"), "dd/mm/yyyy hh:mm", "1914-07-28 11:10:00"],
  [new Date("1914-07-01"), "mmm yyyy", "1914-07"],
  [new Date("1914-01-01"), "yyyy", "1914"],
])("%p in the format %s is %s", async (value, format, text) => {
  expect((await read(await workbook({ List: [[{ value, format }]] }))).text).toBe(`${text}\n`);
});

test("Dewey numbers that became numbers are noticed, at their row", async () => {
  const bytes = await workbook({ List: [["Shelf list"], [], ["notation"], [759.4], [4.6], [20]] });
  expect(await classwalk(["sort", fileWith("in.xlsx", bytes)])).toMatchObject({
    out: "notation\n004.6\n020\n759.4\n",
    err: expect.stringContaining("line 5: 4.6 is read as 004.6"),
  });
  expect((await upload(bytes)).problems).toMatchObject([{ code: "ZEROS_RESTORED" }]);
});

test("a formula gives its value or its error, and one with neither is told of", async () => {
  const cells = `<c r="A1" t="str"><f>X</f><v>WK</v></c><c r="B1"><f>X</f><v/></c><c r="C1" t="e"><f>X</f><v>#N/A</v></c>`;
  expect(await read(rawWorkbook({ List: `<row r="1">${cells}</row>` }))).toEqual({
    text: "WK,,#N/A\n",
    warnings: [expect.stringContaining("no saved value in B1,")],
  });
});

test("the first sheet that shows something is read, and the others are named", async () => {
  const bytes = rawWorkbook({
    Hidden: cellAt("A", 1, 1),
    Empty: "",
    Art: cellAt("A", 1, 750),
    Music: cellAt("A", 1, 780),
  });
  expect(await read(bytes)).toEqual({ text: "750\n", warnings: [expect.stringContaining('not "Music"')] });
  for (const sheet of ["music", "3"])
    expect(await read(bytes, sheet)).toEqual({ text: "780\n", warnings: [] });
  await expect(read(bytes, "Maps")).rejects.toThrow('no sheet "Maps". Its sheets are');
  expect((await classwalk(["sort", "--sheet", "Music"], { input: bytes })).out).toBe("780\n");
  expect(await upload(bytes)).toMatchObject({
    sheets: ["Art", "Music"],
    sheet: "Art",
    problems: [{ code: "SEVERAL_SHEETS" }],
  });
  expect(await upload(bytes, "Music")).toMatchObject({ rows: [["780"]], problems: [] });
});

test.each([
  ["unpacks to more than 30 MB", () => " ".repeat(31 * 2 ** 20)],
  ["reaches row 1048576 and column 16384", () => cellAt("XFD", 1048576, 1)],
  ["reaches row 2000000000", () => `${cellAt("A", 1, 1)}<row r="2000000000"/>`],
  [
    "at most 10000 rows",
    () => Array.from({ length: 10_001 }, (_, row) => cellAt("A", row + 1, 750)).join(""),
  ],
])("an upload is refused: %s", (message, rows) =>
  expect(upload(rawWorkbook({ List: rows() }))).rejects.toThrow(message),
);

test.each([
  ["an old Excel workbook (.xls)", Buffer.from("d0cf11e0a1b11ae10000", "hex")],
  ["an OpenDocument spreadsheet (.ods)", zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet" })],
  ["a binary Excel workbook (.xlsb)", zip({ "xl/workbook.bin": "" })],
  ["a word processor's document", zip({ "word/document.xml": "" })],
  ["a zip archive", zip({ "list.csv": "750" })],
  ["a damaged workbook or archive (it is cut short)", rawWorkbook({ List: "" }).subarray(0, 200)],
  ["a damaged workbook", rawWorkbook({ List: '<row><c r="A1"><v>1</row>' })],
])("names %s", (kind, bytes) => expect(read(bytes)).rejects.toThrow(`f is ${kind}`));

test("a workbook is named where MARC is wanted", async () => {
  const { err } = await classwalk(["check", "-"], { input: rawWorkbook({ List: "" }) });
  expect(err).toContain("is an Excel workbook");
});
