import { newConcept } from "../../../src/core/concept.ts";
import { FILINGS, filed } from "../../../src/formats/import/filing.ts";

/** Each entry is a notation, with its parent's after a "<". They are given in the right order. */
function expectOrder(text, filing) {
  const concepts = text.split(" ").map((entry) => {
    const [key, ...broader] = entry.split("<");
    return newConcept({ scheme: "s", key, notations: [key], broader });
  });
  const sorted = filed(concepts.toReversed(), filing).sort((a, b) => (a.sortKey < b.sortKey ? -1 : 1));
  expect(sorted.map(({ key }) => key)).toEqual(concepts.map(({ key }) => key));
}

test.each([
  ["digits that subdivide", "6 602/604<6 61<6 611<61 62<6 621.03<62 621.1<62 621.10<62 621.2<62 7"],
  ["ranges and compounds", "6 62+63<6 62/64<6 62<6 62:7<62 62(4)<62 62-1<62 62.01<62 621<62 63<6"],
  ["an outline", "2 2.1<2 2.2<2 2.2.9<2.2 2.2.10<2.2 2.10<2 2.11<2 10"],
  ["an outline with no hierarchy", "A.1 A.2 A.10 B.1"],
  ["both kinds in one scheme", "3 3.4<3 3.10<3 7 702/705<7 71<7"],
  ["numbers with decimals", "2 10 33 33.02<33 33.1<33 33.10<33 33.15<33 33.2<33"],
  ["decimals with no sign of counting", "QA9 QA76 QA76.45<QA76 QA76.5<QA76 QA300"],
  ["counted groups with codes under them", "1 2 9 10 101<1 102<1 201<2 901<9 1001<10"],
])("finds the order of %s", (_, text) => expectOrder(text));

test.each([
  ["decimal", "502 51 6"],
  ["outline", "1.2 1.9 1.11"],
  ["number", "1 1.10<1 1.2<1 5 51<5 502<5"],
])("a scheme can be told to file as %s", (name, text) => expectOrder(text, FILINGS[name]));
