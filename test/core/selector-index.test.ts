import { readSelector } from "../../src/core/selector.ts";
import { SelectorIndex } from "../../src/core/selector-index.ts";
import { engine } from "../support/engine.ts";

const classes = [...engine.ddc.grammar.classes.values()];
const index = new SelectorIndex(classes);

test.each([
  "750",
  "78*",
  "725.1/728.9",
  "T2:3/9; T2:11/19",
  "T2:1/6; T2:72*; T2:4*; !T2:41/48",
  "T5:*",
  "#war",
  "#PERIOD 9*",
  "001/999 #TOPIC",
  "!T2:*",
])("the index finds the classes that %s accepts, in their order", (text) => {
  const selector = readSelector(text);
  const keys = (found) => found.map(({ concept }) => concept.key);
  const accepted = keys(classes.filter((each) => selector(each)));
  expect(accepted).not.toEqual([]);
  expect(keys(index.select(selector))).toEqual(accepted);
});

test.each(["759/750", "T9:*", "#nothing", "999.999"])("%s selects nothing", (text) => {
  expect(index.select(readSelector(text))).toEqual([]);
});
