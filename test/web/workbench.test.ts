import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import writeExcelFile from "write-excel-file/node";
import { tabToAndEnter, textsOf, withPage } from "../support/browser.ts";
import { withServer } from "../support/command.ts";
import { fileOf, recordOf } from "../support/marc.ts";

const server = withServer({ CLASSWALK_ADMIN_TOKEN: "secret" });
const session = withPage(server);
const link = (name) => session.page.getByRole("link", { name, exact: true });
const button = (name) => session.page.getByRole("button", { name, exact: true });
const box = () => session.page.getByRole("combobox");
const reading = (text) => session.page.getByRole("heading", { name: text, exact: true }).textContent();

describe("looking up", () => {
  test("an example shows its staircase, rules and equivalents, which can be copied", async () => {
    const { page } = session;
    await session.open("");
    await link("WK9 FL").click();
    expect(await textsOf(page.locator(".stairs code"))).toEqual(["WK    ", "  9 F ", "     L"]);
    expect((await textsOf(page.locator(".stairs small")))[1]).toContain("Appendix 1");
    expect(await textsOf(page.locator(".target"))).toEqual(["759.409034", "Painting, French--19th century"]);
    await button("Copy MARC of Painting, French--19th century").click();
    await page.getByText("Copied").waitFor();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
      "650 #0 $a Painting, French $y 19th century.",
    );
  });

  test("an equivalent says what it loses, and Back returns to the one before", async () => {
    const { page } = session;
    await session.open("?q=WCF+NFD");
    expect(await textsOf(page.getByRole("region", { name: "In Dewey" }))).toEqual([
      expect.stringContaining("Loses style"),
    ]);
    await link("709.440904").click();
    await reading("709.440904");
    await page.goBack();
    expect([await reading("WCF NFD"), await box().inputValue()]).toEqual(["WCF NFD", "WCF NFD"]);
  });

  test("a suggestion is chosen by keyboard", async () => {
    const { page } = session;
    await session.open("");
    await box().pressSequentially("alto saxo");
    const [first] = await textsOf(page.getByRole("option").filter({ hasText: "Alto saxophone" }));
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    expect(first).toContain((await textsOf(page.locator(".reading h2")))[0]);
  });

  test.each([
    ["xyzzy plugh", "We know no topic"],
    ["WK9 FL00", "left unread"],
  ])("%s says what is wrong", async (text, message) => {
    await session.open(`?q=${text}`);
    expect((await textsOf(session.page.locator(".problem"))).join()).toContain(message);
  });

  test("a server that is away is reported, and can be tried again", async () => {
    const { page } = session;
    await session.open("");
    await page.context().setOffline(true);
    await link("943.6042").click();
    expect(await page.getByRole("alert").textContent()).toContain("cannot be reached");
    await page.context().setOffline(false);
    await button("Try again").click();
    expect(await reading("943.6042")).toBe("943.6042");
  });
});

describe("periods", () => {
  const assigned = (name) =>
    textsOf(session.page.getByRole("region", { name, exact: true }).locator(".assigned"));

  test("years lead with what to assign, and a place adds its own periods and stays in the URL", async () => {
    const { page } = session;
    await session.open("?q=1837-1901");
    expect(await assigned("Assign")).toEqual(["W8L", "T1--09034", "19th century"]);
    await page.getByLabel("Place", { exact: true }).fill("Britain");
    await page.keyboard.press("Enter");
    await page.waitForURL("**/?q=1837-1901&place=Britain");
    await page.reload();
    expect(await assigned("Assign for the history of United Kingdom")).toEqual(
      expect.arrayContaining(["941.081", "Great Britain--History--Victoria, 1837-1901"]),
    );
    expect(await textsOf(page.locator(".track h3"))).toContain("Dewey · United Kingdom");
    expect(await textsOf(page.locator(".bar[data-relation=EXACT]"))).toContain("Victoria, 1837-1901");
  });

  test.each([
    ["Tudor", "1485-1603", "942.05"],
    ["Ming dynasty", "1368-1644", "951.026"],
  ])("%s shows its years and its number, and is not taken for a heading", async (name, years, number) => {
    const { page } = session;
    await session.open(`?q=${name}`);
    expect(await textsOf(page.locator(".period .caption"))).toEqual([years]);
    expect(await textsOf(page.locator(".assigned"))).toContain(number);
    expect(await page.locator(".reading").count()).toBe(0);
  });

  test("a name that differs by place offers its meanings", async () => {
    const { page } = session;
    await session.open("?q=Iron+Age");
    const choice = page.locator(".meanings li").first();
    const years = await choice.locator("small").textContent();
    await tabToAndEnter(page, choice.getByRole("link"));
    expect(await textsOf(page.locator(".period .caption"))).toEqual([years]);
  });

  test("a period of the place that only overlaps the years is drawn, but not offered to assign", async () => {
    await session.open("?q=1700-1990&place=France");
    expect(await textsOf(session.page.locator(".bar"))).toContain("944.081");
    expect((await session.page.locator(".assigned").allTextContents()).join()).not.toContain("944.0");
  });

  test("an unknown place is reported, and can be corrected", async () => {
    await session.open("?q=1837-1901&place=Xyzzy");
    expect((await textsOf(session.page.locator(".problem"))).join()).toContain("Xyzzy");
    expect(await session.page.getByLabel("Place", { exact: true }).inputValue()).toBe("Xyzzy");
  });
});

describe("the timeline", () => {
  const edges = async (relation) => {
    const { x, width } = await session.page.locator(`.bar[data-relation=${relation}]`).first().boundingBox();
    return [Math.round(x), Math.round(x + width)];
  };

  test("lays an exact match under the span, and a broader one around it, BC too", async () => {
    await session.open("?q=5th+century+BC");
    const [source, exact, broad] = [await edges("SOURCE"), await edges("EXACT"), await edges("BROAD")];
    expect(exact).toEqual(source);
    expect(broad[0] <= source[0] && broad[1] > source[1]).toBe(true);
    expect(await textsOf(session.page.locator(".ticks span"))).toContain("500 BC");
    expect(await textsOf(session.page.locator(".track h3"))).toEqual(["Bliss", "Dewey", "LCSH"]);
  });

  test.each([
    ["1945-", "bar runs-on"],
    ["To 500", "bar from-before"],
    ["ca. 1450-1600", "bar approximate"],
  ])("draws %s", async (text, shape) => {
    await session.open(`?q=${text}`);
    expect(await session.page.locator(".bar[data-relation=SOURCE]").getAttribute("class")).toBe(shape);
  });
});

describe("the builder", () => {
  async function choose(filter, name, result) {
    const { page } = session;
    await page.getByLabel("Narrow the choices").fill(filter);
    await tabToAndEnter(page, link(`${name} ${result}`));
    await reading(result);
    await page.waitForFunction(
      () => document.activeElement.id === "filter" && document.activeElement.value === "",
    );
  }

  test.each([
    [
      "arts",
      [
        ["painting", "Painting", "WK"],
        ["france", "France", "WK9 F"],
        ["19th", "19th century", "WK9 FL"],
      ],
    ],
    [
      "music",
      [
        ["ww", "Music", "WW"],
        ["opera", "Opera", "WWF O"],
        ["germany", "Germany", "WWF OAK"],
      ],
    ],
    [
      "dewey",
      [
        ["900", "History", "900"],
        ["austria", "Austria", "943.6"],
        ["1815", "1815-1848", "943.6042"],
      ],
    ],
  ])("forms a number for %s by keyboard, and its URL keeps it", async (kind, steps) => {
    await session.open(`?view=build&kind=${kind}`);
    for (const step of steps) await choose(...step);
    await session.page.reload();
    await link("Undo").click();
    expect(await reading(steps[1][2])).toBe(steps[1][2]);
  });

  test.each([
    ["arts", "Sculpture", "Sculpture"],
    ["arts", "Music", "Music"],
    ["music", "Opera", "Opera"],
    ["dewey", "Architecture", "Architecture"],
  ])("for %s opens on what people want, such as %s", async (kind, name, caption) => {
    await session.open(`?view=build&kind=${kind}`);
    await link(name).click();
    expect(await textsOf(session.page.locator(".reading .caption"))).toEqual([caption]);
  });

  test("lists the media before the common subdivisions", async () => {
    await session.open("?view=build");
    const labels = await textsOf(session.page.locator(".picker[data-facet=TOPIC] li span"));
    expect(labels[0]).toBe("Visual arts");
    expect(labels.indexOf("Common subdivisions")).toBeGreaterThan(labels.indexOf("Sculpture"));
  });

  test("begins music with its three classes alone", async () => {
    await session.open("?view=build&kind=music");
    expect(await textsOf(session.page.locator(".picker code"))).toEqual(["WV", "WW", "WX"]);
  });

  test("folds Dewey's bases under the main classes, and finds a whole name first", async () => {
    const { page } = session;
    await session.open("?view=build&kind=dewey");
    expect(await textsOf(page.locator(".picker summary code"))).toHaveLength(10);
    expect(await page.locator(".picker li").count()).toBe(0);
    for (const number of ["700", "750"]) await page.locator(".picker summary").getByText(number).click();
    await link("Painting 750").waitFor();
    await page.getByLabel("Narrow the choices").fill("music");
    expect((await textsOf(page.locator(".picker li")))[0]).toBe("Music 780");
    await page.getByLabel("Narrow the choices").fill("s");
    await page.getByText("Type more to narrow them").waitFor();
    expect(await page.locator(".picker li").count()).toBe(100);
  });

  test("forms a heading from suggestions, and its URL keeps it", async () => {
    const { page } = session;
    await session.open("?view=build&kind=lcsh");
    await link("Painting").click();
    await reading("Painting");
    await page.getByLabel("Place", { exact: true }).fill("fran");
    await page.getByRole("option", { name: "France", exact: true }).click();
    await reading("Painting, French");
    await page.getByLabel("Period", { exact: true }).fill("1800-1899");
    await page.getByLabel("Exhibitions").check();
    await page.reload();
    expect(await textsOf(page.locator(".reading h2"))).toEqual([
      "Painting, French--19th century--Exhibitions",
    ]);
  });

  test("offers only what can come next", async () => {
    await session.open("?view=build&step=WK9+FL");
    const facets = await textsOf(session.page.locator(".picker .facet"));
    expect([facets.includes("Locality"), facets.includes("Place")]).toEqual([true, false]);
  });

  test("takes the letters of a name", async () => {
    const { page } = session;
    await session.open("?view=build&step=WCI+F74");
    await page.locator(".letters input").first().fill("fl");
    await page.keyboard.press("Enter");
    expect(await reading("WCI F74 FL")).toBe("WCI F74 FL");
  });
});

test("the browser remembers the library's alternatives", async () => {
  await session.open("?view=settings");
  await session.page.getByLabel("Place and period first").check();
  await session.open("?q=759.409034");
  expect((await textsOf(session.page.locator(".target")))[0]).toBe("WFL 6K");
});

describe("browsing", () => {
  test("the URL keeps what was opened and what was closed", async () => {
    const { page } = session;
    await session.open("?view=browse");
    await tabToAndEnter(page, button("Classes under Visual arts").first());
    await page.reload();
    await link("WF Applied arts").waitFor();
    await button("Classes under The arts").click();
    await page.reload();
    expect(await button("Classes under The arts").getAttribute("aria-expanded")).toBe("false");
  });

  test.each([
    ["bliss/WK9FL", "1800-1899"],
    ["ddc/943.6042", "1815-1848"],
    ["ddc/T1--09034", "1800-1899"],
  ])("the page /%s links to its timeline, and to the other views", async (path, years) => {
    const { page } = session;
    await session.open(path);
    await link("See it on the timeline").click();
    expect(await textsOf(page.locator(".bar[data-relation=SOURCE]"))).toEqual([years]);
    await page.goBack();
    await link("Build").click();
    expect(await reading("Build")).toBe("Build");
  });

  test("the page of a concept with no years has no timeline", async () => {
    await session.open("bliss/WK");
    expect(await textsOf(session.page.locator("main .button"))).toEqual(["See it in the other systems"]);
  });

  test("the tree opens on its first level, in filing order", async () => {
    const { page } = session;
    await session.open("?view=browse");
    await link("WC Visual arts").waitFor();
    const names = await textsOf(page.locator(".tree .tree .node a"));
    const expected = [
      "W2 Common subdivisions",
      "Arts by period",
      "Arts by place",
      "WC Visual arts",
      "WV Music",
    ];
    expect(names.filter((name) => expected.includes(name))).toEqual(expected);
  });

  test.each([
    ["bliss", "gardens", "Botanical WHV XF", "Botanical"],
    ["ddc", "sculp", "Sculpture 730", "Sculpture"],
  ])("the index of %s leads to a concept's page", async (scheme, text, entry, title) => {
    const { page } = session;
    await session.open(`?view=browse&by=index&scheme=${scheme}`);
    await page.getByLabel("Entries that begin with").fill(text);
    await link(entry).click();
    await page.waitForURL(`**/${scheme}/*`);
    expect(await page.locator("h1").textContent()).toContain(title);
  });
});

describe("batches", () => {
  async function downloaded() {
    const [download] = await Promise.all([
      session.page.waitForEvent("download"),
      button("Download CSV").click(),
    ]);
    return readFileSync(await download.path(), "utf8")
      .slice(1)
      .trimEnd()
      .split("\r\n");
  }

  test("a pasted list is sorted, with what cannot be filed last", async () => {
    await session.open("?view=batch&task=sort");
    await session.page.getByLabel("Paste a list").fill("WL\n???\nWK9 FL\nAHK\nWK");
    await tabToAndEnter(session.page, button("Run"));
    expect((await downloaded()).map((line) => line.split(",")[0])).toEqual([
      "text",
      "AHK",
      "WK",
      "WK9 FL",
      "WL",
      "???",
    ]);
  });

  test("a dropped spreadsheet of several batches is crosswalked, and its cells stay text", async () => {
    const { page } = session;
    await session.open("?view=batch");
    const bytes = [...Buffer.from(`note;classmark\r\n=1+1;WK9 FL\r\n${"café;WL\r\n".repeat(600)}`, "latin1")];
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "shelf.csv"));
      return transfer;
    }, bytes);
    await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
    const lines = await downloaded();
    expect(lines[1]).toBe(`'=1+1,WK9 FL,759.409034,exact,,"Painting, French--19th century",exact,,`);
    expect([lines.length, lines[601].slice(0, 11)]).toEqual([602, "café,WL,730"]);
  });

  test("the titles of a spreadsheet are classified", async () => {
    await session.open("?view=batch&task=classify");
    const buffer = Buffer.from("id,Title\n1,French painting in the 19th century\n2,xyzzy\n");
    await session.page
      .getByLabel("A CSV, Excel or MARC file", { exact: true })
      .setInputFiles({ name: "titles.csv", mimeType: "text/csv", buffer });
    expect(parse((await downloaded()).join("\n"), { columns: true })).toMatchObject([
      {
        bliss: "WK9 FL",
        ddc: "759.409034",
        lcsh: "Painting, French--19th century",
        facets: "Place: France; Topic: Painting; Period: 19th century",
      },
      { ddc: "", ignored: "xyzzy" },
    ]);
  });

  test("a workbook is sorted a sheet at a time, and its Dewey numbers get their zeros back", async () => {
    const { page } = session;
    await session.open("?view=batch&task=sort");
    const buffer = await writeExcelFile([
      { sheet: "Stacks", data: [["Dewey"], [759.4], [4.6]] },
      { sheet: "Studio", data: [["Classmark"], ["WL"], ["WK"]] },
    ]).toBuffer();
    await page
      .getByLabel("A CSV, Excel or MARC file", { exact: true })
      .setInputFiles({ name: "shelves.xlsx", mimeType: "application/octet-stream", buffer });
    const firstCells = async () => (await downloaded()).map((line) => line.split(",")[0]);
    expect(await firstCells()).toEqual(["Dewey", "004.6", "759.4"]);
    await page.getByText("4.6 is read as 004.6").waitFor();
    await page.getByRole("combobox", { name: "Sheet" }).selectOption("Studio");
    await page.getByRole("cell", { name: "WK", exact: true }).first().waitFor();
    expect(await firstCells()).toEqual(["Classmark", "WK", "WL"]);
  });

  test("a list of periods, longer than one request, gains what to assign", async () => {
    await session.open("?view=batch&task=period");
    const years = Array.from({ length: 60 }, (_, index) => 1801 + index);
    await session.page.getByLabel("Paste a list").fill(["Ming dynasty", "xyzzy", ...years, 1801].join("\n"));
    await button("Run").click();
    const rows = parse((await downloaded()).join("\n"), { columns: true });
    expect(rows[0]).toMatchObject({ start: "1368", period_place: "China", ddc_local: "951.026" });
    expect(rows[1]).toMatchObject({ start: "", problems: expect.stringMatching(/./) });
    expect(rows.slice(2).map(({ start }) => Number(start))).toEqual([...years, 1801]);
  });

  test("a MARC file is checked", async () => {
    await session.open("?view=batch&task=check");
    const buffer = fileOf("marc8", [
      recordOf("001 a1", "082 04 $a 944.04", "651 #0 $a France $x History $y 16th century."),
    ]);
    await session.page
      .getByLabel("A CSV, Excel or MARC file", { exact: true })
      .setInputFiles({ name: "records.mrc", mimeType: "application/marc", buffer });
    expect((await downloaded())[1]).toMatch(/^1,a1,,PERIOD_CONTRADICTION,/);
  });
});

test("the form gives advice, and an answer settles its question", async () => {
  const { page } = session;
  await session.open("?view=advice");
  await page.getByLabel("Title", { exact: true }).fill("Recent paintings");
  await page.getByLabel("Name 1").fill("Riley, Bridget");
  await page.keyboard.press("Enter");
  expect(await textsOf(page.locator(".fields code"))).toContain("100 1# $a Riley, Bridget, $e artist.");
  expect(await textsOf(page.locator(".question"))).toHaveLength(1);
  await page.getByLabel("Distinctive title").selectOption("No");
  await button("Advise").click();
  await page.locator(".question").waitFor({ state: "detached" });
  await page.reload();
  expect(await textsOf(page.locator(".fields code"))).toContain("240 10 $a Works. $k Selections");
});

test("a label with markup is text in every view, under a strict policy", async () => {
  const { page } = session;
  const label = `Quokka <img src=x onerror="document.title='run'"><script>alert(1)</script>`;
  await server.data(
    `mutation ($label: String!) { addClass(input: { scheme: "bliss", notation: "WKZ", label: $label }) { revision } }`,
    { label },
    { authorization: "Bearer secret" },
  );
  for (const path of [
    "?q=WKZ",
    `?q=${encodeURIComponent(label)}`,
    `?view=build&kind=lcsh&topic=${encodeURIComponent(label)}`,
    "?view=build&step=WKZ",
    "?view=browse&by=index&from=quokka",
    "bliss/WKZ",
    `?view=advice&title=${encodeURIComponent(label)}`,
  ]) {
    const response = await session.open(path);
    await page.getByText(label).first().waitFor();
    expect(await page.locator("main img, main script").count()).toBe(0);
    expect(response.headers()["content-security-policy"]).toMatch(
      /^default-src 'none'; script-src 'self';(?!.*unsafe)/,
    );
  }
});
