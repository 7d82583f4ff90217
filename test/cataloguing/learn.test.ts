import { gzipSync } from "node:zlib";
import writeExcelFile from "write-excel-file/node";
import { Enricher } from "../../src/cataloguing/enrich/enrich.ts";
import { localField } from "../../src/cataloguing/learn/notations.ts";
import { trustedThreshold } from "../../src/cataloguing/learn/trial.ts";
import { Fingerprints, fingerprintOf } from "../../src/service/learn/fingerprints.ts";
import { engine as plain } from "../support/engine.ts";
import { classed, taught, worksWith } from "../support/learned.ts";
import { fileOf, linesOf, recordOf } from "../support/marc.ts";

const pairsOf = ({ groups }, from = "LCSH") =>
  groups
    .flatMap(({ key, pairs }) => (key.startsWith(from) ? pairs : []))
    .map((pair) => `${pair.from} = ${pair.to} (${pair.records})`)
    .sort();

test.each([
  ["624/.2/0945", "Bridges $z Italy.", "Bridges = 624.2"],
  ["638.1094409034", "Bee culture $z France $x History $y 19th century.", "Bee culture = 638.1"],
  ["６３８.１", "Bees.", "Bees = 638.1"],
  ["597.94503", "Tuatara $v Encyclopedias.", "Tuatara = 597.945"],
  ["759.4074", "Painting, French $v Exhibitions.", "Painting = 750"],
  ["346.730482", "Copyright $z United States.", "Copyright = 346.0482"],
  ["833.912", "Authors, German $y 20th century.", "Authors, German = 833"],
  ["331.40944", "Women $x Employment $z France.", "Women--Employment = 331.4"],
])("%s with %s is counted as %s", async (number, heading, pair) => {
  expect(pairsOf(await taught(classed(1, number, heading)))).toEqual([`${pair} (1)`]);
});

test("a number that a later edition has recast is passed over or brought up to date", async () => {
  const old = (number, edition, heading) =>
    worksWith(1, `082 04 $a ${number} $2 ${edition}`, `650 #0 $a ${heading}`);
  const learning = await taught([
    ...old("787.1", 19, "Violin."),
    ...old("787.2", 23, "Violin."),
    ...old("574.5", 20, "Ecology."),
  ]);
  expect([pairsOf(learning), learning.passedOver.get("obsolete").count]).toEqual([["Violin = 787.2 (1)"], 2]);
});

test("the editions and formats of a work count once, and other works of its title apart", async () => {
  const work = (title, name) =>
    recordOf("082 04 $a 638.1", `100 1# $a ${name}`, `245 10 $a ${title}`, "650 #0 $a Bees.");
  const learning = await taught([
    work("The hive /", "Maeterlinck, Maurice,"),
    work("Hive $h [electronic resource] : $b a study.", "Maeterlinck, M."),
    work("The hive /", "Fabre, Jean-Henri,"),
  ]);
  expect([pairsOf(learning), learning.passedOver.get("duplicate").first]).toEqual([["Bees = 638.1 (2)"], 2]);
});

test("a work is still known after thousands of others", () => {
  const [seen, works] = [
    new Fingerprints(),
    Array.from({ length: 5000 }, (_, at) => fingerprintOf(`work ${at}`)),
  ];
  expect([works.every((each) => seen.add(each)), works.some((each) => seen.add(each))]).toEqual([
    true,
    false,
  ]);
});

test("fiction, carriers and what enrich added teach nothing", async () => {
  const enricher = new Enricher(plain, { threshold: 0, alternatives: [], today: new Date() });
  const { record } = enricher.enrich(recordOf("245 00 $a Light", "650 #0 $a Painting, French."));
  expect(linesOf(record).join()).toContain("759.4");
  const learning = await taught([
    record,
    ...classed(1, "823.92", "Bees $v Fiction."),
    ...classed(1, "638.1", "Large type books.", "650 #0 $a Bees."),
  ]);
  expect(pairsOf(learning)).toEqual(["Bees = 638.1 (1)"]);
});

test("Bliss is read from a local field, but not where that holds another scheme", async () => {
  const records = [
    ...worksWith(2, "852 8# $b Main $h VLH 8EN $i STE", "082 04 $a 387.155", "650 #0 $a Lighthouses."),
    ...worksWith(1, "852 0# $h VK1010", "650 #0 $a Lighthouses."),
  ];
  const learning = await taught(records, { bliss: localField("852") });
  expect(pairsOf(learning)).toEqual(["Lighthouses = 387.155 (2)", "Lighthouses = VLH (2)"]);
  expect(pairsOf(learning, "DDC BLISS")).toEqual(["387.155 = VLH (2)"]);
  expect(() => localField("shelf")).toThrow('"shelf" names no data field');
});

test("each form of MARC and of table gives the same counts", async () => {
  const records = [...classed(2, "004.60944", "Réseaux $z France."), ...classed(1, "638.1", "Bees.")];
  const rows = [
    ["Subject heading", "Classmark"],
    ["Réseaux--France", "004.60944"],
    ["Réseaux -- France; Bees", "004.60944"],
    ["Bees", "638.1"],
  ];
  const files = [
    ...["utf8", "xml", "json", "mrk"].map((format) => fileOf(format, records)),
    `\uFEFF${rows.map((row) => `"${row.join('";"')}"`).join("\r\n")}`,
    Buffer.from(rows.map((row) => row.join("\t")).join("\n"), "latin1"),
    await writeExcelFile(rows.map(([heading, number]) => [heading, Number(number) || number])).toBuffer(),
  ];
  const counts = [];
  for (const file of [...files, gzipSync(files[0])])
    counts.push(
      pairsOf(await taught(file))
        .join()
        .normalize(),
    );
  expect(counts).toEqual(Array(8).fill("Bees = 638.1 (1),Réseaux = 004.6 (2)"));
});

test.each([
  ["a,b\n1,2\n", /neither MARC nor a table to learn from/],
  [worksWith(2, "650 #0 $a Bees."), /2 with no Dewey number or Bliss classmark .* Nothing was stored/],
])("a file that can teach nothing is refused, with the reason", (file, message) =>
  expect(taught(file)).rejects.toThrow(message),
);

test("a record at odds with its like is listed, but not a practice or a wider number", async () => {
  const [odd] = classed(1, "683.1", "Bees $z Wales.");
  const { misclassed } = await taught([
    ...classed(8, "638.1", "Bees."),
    odd,
    ...classed(1, "630", "Bees."),
    ...classed(12, "597.945", "Tuatara."),
    ...classed(4, "333.95", "Tuatara."),
  ]);
  expect(misclassed).toMatchObject([
    { number: 9, id: odd.fields[0].value, notation: "683.1", usual: "638.1" },
  ]);
});

describe("the trial on records that are held out", () => {
  test("trusts a catalogue that is of one mind", async () => {
    const [trial] = (await taught(classed(200, "621.453", "Windpumps."))).trials;
    expect(trial.thresholds[0]).toEqual({ threshold: 0.95, added: trial.records, agreeing: trial.records });
    expect(trustedThreshold(trial)).toBe(0.5);
  });

  test("is not taught by those records", async () => {
    const records = Array.from({ length: 100 }, (_, at) =>
      classed(1, "621.453", `Zq${at.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}ish.`),
    );
    const [trial] = (await taught(records.flat())).trials;
    expect(trial.records).toBeGreaterThan(5);
    expect(trial.thresholds.map(({ added }) => added)).toEqual([0, 0, 0, 0, 0]);
  });
});

describe("enrich", () => {
  const added = (engine, tag, ...lines) =>
    new Enricher(engine, { threshold: 0, alternatives: [], today: new Date() })
      .enrich(recordOf("245 00 $a A study", ...lines))
      .added.find(({ field }) => field.tag === tag);

  test("is the surer the more records agree, and says how many", async () => {
    const proposals = [];
    for (const count of [1, 20]) {
      const { engine } = await taught(classed(count, "621.453", "Windpumps."));
      proposals.push(added(engine, "082", "650 #0 $a Windpumps $z Netherlands."));
    }
    expect(proposals.map(({ confidence }) => confidence)).toEqual([0.68, 0.95]);
    expect(proposals[1].field.subfields[0].value).toBe("621.453");
    expect(proposals[1].reason).toContain("Learned: 20 of 20 of your records with Windpumps have 621.453.");
  });

  test("weighs what the library has in the same LC class", async () => {
    const lines = ["050 00 $a SF523 $b .B4", "650 #0 $a Bee culture."];
    const confidences = [added(plain, "082", ...lines).confidence];
    for (const number of ["638.1", "595.799"]) {
      const { engine } = await taught(classed(3, number, "Hives.", "050 00 $a SF523.3"));
      confidences.push(added(engine, "082", ...lines).confidence);
    }
    expect(confidences).toEqual([0.68, 0.95, 0.55]);
  });

  test("adds a Bliss classmark of a class that we do not hold, once enough records have it", async () => {
    const confidences = [];
    for (const count of [1, 9]) {
      const { engine } = await taught(worksWith(count, "084 ## $a VLH $2 bliss", "650 #0 $a Windpumps."));
      const { field, confidence } = added(engine, "084", "650 #0 $a Windpumps.", "650 #0 $a Irrigation.");
      confidences.push([field.subfields[0].value, confidence]);
    }
    expect(confidences).toEqual([
      ["VLH", 0.5],
      ["VLH", 0.85],
    ]);
  });
});
