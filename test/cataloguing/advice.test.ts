import { advise } from "../../src/cataloguing/advice/advise.ts";
import { codes, engine } from "../support/engine.ts";

const person = (name, dates, ...roles) => ({ name, dates, roles });
const body = (name, ...roles) => ({ name, type: "BODY", roles });
const monet = person("Monet, Claude", "1840-1926", "ARTIST");
const textsOf = (fields) => fields.map(({ text }) => text);
const fieldsFor = (item, tags) =>
  textsOf(advise(engine, { title: "Views", ...item }).fields).filter((text) => tags.test(text));
const writer = person("Writer, A.", null, "AUTHOR");
const pictures = { reproductions: "SUBSTANTIAL", distinctiveTitle: true };

describe("the main entry", () => {
  const biennale = { name: "Oxbridge Revelations 14", number: "6th", date: "2014", place: "Oxbridge" };
  test.each([
    [
      "a recurring exhibition, before a holder",
      {
        event: { ...biennale, recurring: true },
        kind: "EXHIBITION_CATALOGUE",
        agents: [body("Tate", "HOLDER", "ISSUER")],
      },
      "111 2# $a Oxbridge Revelations (Exhibition) $n (6th : $d 2014 : $c Oxbridge), $j author.",
    ],
    [
      "the writer, when an art exhibition does not recur",
      { event: biennale, agents: [writer] },
      "100 1# $a Writer, A., $e author.",
    ],
    [
      "a corporate dealer",
      { kind: "SALES_CATALOGUE", agents: [writer, body("Agnew", "DEALER")] },
      "110 2# $a Agnew, $e author.",
    ],
    [
      "never a private dealer",
      { kind: "SALES_CATALOGUE", agents: [{ name: "Dealer, B.", type: "PERSON", roles: ["DEALER"] }] },
      undefined,
    ],
    [
      "never a host that only borrows",
      { kind: "EXHIBITION_CATALOGUE", agents: [body("Tate", "HOST", "ISSUER")] },
      undefined,
    ],
    [
      "a group of artists",
      { ...pictures, agents: [body("Boyle Family", "ARTIST")] },
      "110 2# $a Boyle Family, $e artist.",
    ],
    ["never a group of writers", { agents: [body("A Committee", "AUTHOR")] }, undefined],
    [
      "the title, for a compilation",
      { collaboration: false, agents: [writer, person("Other, C.", null, "AUTHOR")] },
      undefined,
    ],
    ["never the writer of an auction catalogue", { kind: "AUCTION_CATALOGUE", agents: [writer] }, undefined],
  ])("is %s", (_, item, field) => expect(fieldsFor(item, /^1/)[0]).toBe(field));

  test("is asked about when it is a matter of judgment, with both answers", () => {
    const advice = advise(engine, { title: "Haystacks", ...pictures, agents: [monet, writer] });
    expect(advice.questions.map(({ input }) => input)).toEqual(["predominant"]);
    expect(textsOf(advice.fields).filter((text) => text.startsWith("1"))).toEqual([]);
    expect(advice.alternatives.map(({ when, fields }) => [when, fields[0].text])).toEqual([
      ["the text predominates", "100 1# $a Writer, A., $e author."],
      ["the reproductions predominate", "100 1# $a Monet, Claude, $d 1840-1926, $e artist."],
    ]);
  });
});

test.each([
  [{ works: { complete: true, firstIssued: "2002" } }, "240 10 $a Works. $f 2002"],
  [{ works: { complete: true, genre: "Paintings", firstIssued: "2002" } }, "240 10 $a Paintings"],
  [{ distinctiveTitle: false }, "240 10 $a Works. $k Selections"],
  [{}, undefined],
  [{ originalTitle: "A treasury" }, "240 10 $a Treasury"],
])("the collective title of %j is %s", (item, field) =>
  expect(fieldsFor({ ...pictures, agents: [monet], ...item }, /^240/)[0]).toBe(field),
);

test("a share of 30% earns an added entry in an academic compilation only", () => {
  const agents = [
    { ...writer, share: 70 },
    { name: "Other, C.", roles: ["AUTHOR"], share: 30 },
  ];
  expect(fieldsFor({ agents, collaboration: false }, /^700/)).toHaveLength(2);
  expect(fieldsFor({ agents, collaboration: false, academic: false }, /^700/)).toHaveLength(1);
});

test("a parallel title stays out of 245 at level 7", () => {
  expect(fieldsFor({ parallelTitle: "Vues" }, /^24/)).toEqual([
    "245 00 $a Views = $b Vues.",
    "246 31 $a Vues",
  ]);
  expect(fieldsFor({ parallelTitle: "Vues", level: "LEVEL_7" }, /^24/)).toEqual([
    "245 00 $a Views.",
    "246 11 $a Vues",
  ]);
});

test("an art form shows its origin by an adjective, and its location by a subdivision", () =>
  expect(
    fieldsFor(
      {
        content: {
          arts: ["Painting"],
          origin: "France",
          period: "19th century",
          location: "Oxford, England",
        },
      },
      /^6/,
    ),
  ).toEqual(["650 #0 $a Painting, French $y 19th century.", "650 #0 $a Painting $z England $z Oxford."]));

test.each([
  [{ dates: ["1990-06"] }, "033 0# $a 199006--"],
  [{ dates: ["1990-06-25", "1990-06-02"] }, "033 1# $a 19900602 $a 19900625"],
  [{ dates: ["1990-06-02", "1990-06-03"], openEnded: true }, "033 0# $a 19900602"],
  [{ dates: ["1790?"] }, undefined],
])("the sale %j is coded %s", (sale, field) => expect(fieldsFor({ sale }, /^033/)[0]).toBe(field));

test.each([
  [{ title: " " }, "EMPTY_INPUT"],
  [{ title: "Sale", sale: { dates: ["1990-02-30"] } }, "BAD_DATE"],
  [{ title: "x".repeat(1001) }, "TOO_LONG"],
  [{ title: "Views", content: { styles: ["Orphism"] } }, "UNKNOWN_STYLE"],
])("description %# has the problem that it should", (item, code) =>
  expect(codes(advise(engine, item))).toEqual([code]),
);
