import { classwalk } from "../support/command.ts";
import { fileOf, recordOf } from "../support/marc.ts";

const FULL = recordOf(
  "001 a1",
  "082 04 $a 759.4",
  "084 ## $a WK9 FL $2 bliss",
  "245 10 $a Light on the Seine /",
  "650 #0 $a Impressionism (Art) $z France $y 1870-1890 $v Exhibitions.",
  "907 ## $a .b100",
);

async function facets(records, ...flags) {
  const result = await classwalk(["facets", "-", ...flags], { input: fileOf("utf8", records) });
  return { ...result, documents: JSON.parse(result.out) };
}

test.each([[[]], [["--update"]]])(
  "with %j, the schema has just the fields of a full document",
  async (flags) => {
    const schema = JSON.parse((await classwalk(["facets", "--schema", ...flags])).out);
    const [{ id, ...fields }] = (await facets([FULL], ...flags)).documents;
    const shapes = Object.entries(fields).map(([name, value]) => [name, Array.isArray(value.set ?? value)]);
    expect(id).toBe("a1");
    expect(schema["add-field"].map(({ name, multiValued }) => [name, multiValued])).toEqual(shapes);
  },
);

test("an empty facet is left out of a document, and is removed by an update", async () => {
  const bare = recordOf("001 b2");
  expect((await facets([bare])).documents).toEqual([{ id: "b2" }]);
  expect((await facets([bare], "--update")).documents).toMatchObject([{ id: "b2", places: { set: null } }]);
});

test("ids come from the field that is named, and faults in them are told of", async () => {
  expect((await facets([FULL], "--id", "907$a")).documents[0].id).toBe(".b100");
  const deleted = { ...recordOf("001 gone"), leader: "00000dam a2200000 i 4500" };
  const records = [FULL, FULL, recordOf("245 00 $a One"), recordOf("245 00 $a Two"), deleted];
  const { documents, err } = await facets(records);
  expect(new Set(documents.map(({ id }) => id)).size).toBe(3);
  expect(err).toMatch(/Record 2 has the id a1 again.*Record 3 has no 001.*Documents written: 4/s);
  expect((await facets(records, "--update")).documents).toHaveLength(2);
  expect((await classwalk(["facets", "-", "--id", "907"])).err).toContain("no place for an id");
});

test("a damaged record is left out, and the run ends with status 1", async () => {
  const whole = fileOf("utf8", [FULL]);
  const input = Buffer.concat([whole, whole.subarray(0, 60)]);
  const { status, out, err } = await classwalk(["facets", "-", "--format", "jsonl"], { input });
  expect([status, JSON.parse(out).title]).toEqual([1, "Light on the Seine"]);
  expect(err).toContain("cannot be read");
});
