import { parse } from "csv-parse/sync";
import { classwalk } from "../support/command.ts";
import { fileWith } from "../support/database.ts";

const sort = (content, ...flags) => classwalk(["sort", fileWith("in.csv", content), ...flags]);
const ROWS = "759.4,French painting\n709.04,Modern art\n720.9,Architecture\n";
const SHELVED = "709.04,Modern art\n720.9,Architecture\n759.4,French painting\n";

test.each(["notation,label", "Call Number,Subject", "Signatur,label", "Signatur,Titel", "number,text"])(
  "a table headed %s is sorted by its notation",
  async (header) => expect((await sort(`${header}\n${ROWS}`)).out).toBe(`${header}\n${SHELVED}`),
);

test("a title is no header, and neither is a first row of data", async () => {
  expect((await sort(`Unsere Liste,\n\nSignatur,Titel\n${ROWS}`)).out).toBe(`Signatur,Titel\n${SHELVED}`);
  expect((await sort(ROWS)).out).toBe(`column_1,column_2\n${SHELVED}`);
});

test("the system chooses between two columns, and sort asks when nothing does", async () => {
  const both = "dewey,bliss\n730,WL\n750,WK\n";
  expect((await sort(both, "--system", "bliss")).out).toBe("dewey,bliss\n750,WK\n730,WL\n");
  for (const content of ["old,new\n730,735.2\n750,759.4\n", "id,label\na,Painting\nb,Music\n"])
    expect(await sort(content)).toMatchObject({ status: 1, err: expect.stringContaining("--column") });
});

test("explain reads a notation, and not the label beside it", async () => {
  const { out } = await classwalk(["explain", fileWith("in.csv", `notation,label\n${ROWS}`)]);
  expect(parse(out, { columns: true })[0]).toMatchObject({ system: "DDC", canonical: "759.4" });
});

test("zeros are put back in a column of Dewey numbers, and in no other", async () => {
  const { out, err } = await sort("notation,copies\n759.4,1\n20,2\n4.6,3\n100,4\n");
  expect(out).toBe("notation,copies\n004.6,3\n020,2\n100,4\n759.4,1\n");
  expect(err).toMatch(/^\S+, line 3: 20 is read as 020[^\n]*\n$/);
  expect((await sort("ddc\n20\n4\n")).out).toBe("ddc\n004\n020\n");
  expect((await sort("classmark\nWK\n28\n")).out).toBe("classmark\n28\nWK\n");
  expect((await classwalk(["period"], { input: "476\n79\n" })).out).toContain("\n79,");
});

test("advise takes its choices in any case", async () => {
  const item = {
    title: "Rivers",
    kind: "exhibition catalogue",
    reproductions: "substantial",
    agents: [{ name: "Roe, Ann", type: "person", roles: ["artist"] }],
  };
  expect((await classwalk(["advise", "-"], { input: JSON.stringify(item) })).out).toContain("still image");
});
