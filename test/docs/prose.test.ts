// Runs the examples that stand in the manual's sentences and tables.
import { spanLabel } from "../../src/core/time/span.ts";
import { codes, engine, readBliss, texts } from "../support/engine.ts";
import { PAGES, proseOf, quotedIn, rowsOf } from "./manual.ts";

const firstIn = ({ matches }, system) => matches.find(({ target }) => target.system === system)?.target.text;
const firsts = (answer) => ["BLISS", "DDC", "LCSH"].map((system) => firstIn(answer, system));
const only = (cell) => quotedIn(cell)[0];

function yearsOf(text) {
  const span = engine.period(text).period?.span;
  return span && spanLabel(span);
}

const claims = PAGES.flatMap((page) =>
  [...proseOf(page).matchAll(/`([^`\n]+)` gives `([A-Z\d][^`\n]*)`/g)].map(([, from, to]) => [
    page,
    from,
    to,
  ]),
);

test.each(claims)("as %s says, %s gives %s", (_, from, to) => {
  expect(firsts(engine.crosswalk(from))).toContain(to);
});

function checkDate(cell, years, others = "") {
  expect(yearsOf(only(cell))).toBe(years);
  expect(quotedIn(others).filter((text) => !yearsOf(text))).toEqual([]);
}

/** The check of each row of a table, under the columns that the table must have. */
const TABLES = {
  "Heading, Dewey, Bliss"({ Heading, Dewey, Bliss }) {
    const answer = engine.crosswalk(only(Heading));
    expect([firstIn(answer, "DDC"), firstIn(answer, "BLISS")]).toEqual([only(Dewey), only(Bliss)]);
  },
  "Rule, Heading, Topic"({ Heading, Topic }) {
    const [number, ofTopic] = [engine.crosswalk(only(Heading)), engine.classify(Topic)].map((answer) =>
      firstIn(answer, "DDC"),
    );
    expect(number.slice(0, ofTopic.length)).toBe(ofTopic);
  },
  "Phrase, First heading"(row) {
    expect(firstIn(engine.classify(row.Phrase), "LCSH")).toBe(only(row["First heading"]));
  },
  "Number, Is"(row) {
    const answer = engine.analyze(only(row.Number), { system: "DDC" });
    const doubts = codes(answer).filter((code) => code !== "AMBIGUOUS_NUMBER");
    expect([texts(answer)[0], doubts]).toEqual([only(row.Number), []]);
  },
  "Base, Place, Period, Number"(row) {
    const input = { base: row.Base, area: row.Place || undefined, period: row.Period || undefined };
    expect(texts(engine.buildDdc(input))[0]).toBe(only(row.Number));
  },
  "Date, Read as": (row) => checkDate(row.Date, row["Read as"], row["Also read"]),
  "Ambiguous date, Read as"(row) {
    checkDate(row["Ambiguous date"], row["Read as"], row["For the other, write"]);
    expect(codes(engine.period(only(row["Ambiguous date"])))).toContain("AMBIGUOUS_PERIOD");
  },
  "Facet, Words"({ Facet, Words }) {
    const topic = { Topic: "", Form: "music" }[Facet] ?? "painting";
    const isFound = (words) =>
      engine.classify(`${topic} ${words}`).facets.some(({ facet }) => facet === Facet.toUpperCase());
    expect(quotedIn(Words).filter((words) => !isFound(words))).toEqual([]);
  },
  "Form, Place"({ Place }) {
    const isFound = (area) => engine.buildDdc({ base: "385", area }).readings.length > 0;
    expect(quotedIn(Place).filter((area) => !isFound(area))).toEqual([]);
  },
  "Code, Wrong, Suggestion"({ Code, Wrong, Suggestion }) {
    expect(engine.analyze(only(Wrong), { system: "LCSH" }).problems).toContainEqual(
      expect.objectContaining({ code: only(Code), suggestion: only(Suggestion) }),
    );
  },
  "Topic, Place, Period, Built"({ Topic, Place, Period, Built }) {
    const input = { topic: Topic, place: Place || undefined, period: Period || undefined };
    expect(texts(engine.buildLcsh(input))).toEqual(quotedIn(Built));
  },
};

const rows = PAGES.flatMap(rowsOf);

describe.each(Object.entries(TABLES))("the tables of %s", (columns, check) => {
  // With no row, as after a column is renamed, `test.each` fails.
  test.each(rows.filter((row) => columns.split(", ").every((name) => name in row)))("hold %j", check);
});

test("the classmarks that the rulings say we build are read with no doubt about their letters", () => {
  const built = [...proseOf("docs/rulings.md").matchAll(/[Ww]e build ((?:`[^`]+`(?:, | and )?)+)/g)].flatMap(
    ([, marks]) => quotedIn(marks),
  );
  const isRead = (mark) =>
    [[], ["PLACE_BEFORE_MEDIUM"]].some((alternatives) => {
      const answer = readBliss(mark, alternatives);
      return texts(answer).includes(mark) && !codes(answer).includes("UNREAD_CHARACTERS");
    });
  expect(built.length).toBeGreaterThan(10);
  expect(built.filter((mark) => !isRead(mark))).toEqual([]);
});
