import fc from "fast-check";
import { TextMap, TextSet } from "../../../src/formats/import/compact.ts";
import { Keys } from "../../../src/formats/import/skos/keys.ts";
import { Spool } from "../../../src/formats/import/spool.ts";
import { holds } from "../../support/properties.ts";

test.each([7, 600, 5000])("statements are grouped whole and in order, with %i in memory", (limit) => {
  const [spool, expected] = [new Spool(limit), new Map()];
  for (let index = 0; index < 3000; index++) {
    const key = `é ${(index * index) % 1999}`;
    spool.add(key, index);
    expected.set(key, [...(expected.get(key) ?? []), index]);
  }
  const [groups, again] = [1, 2].map(() => [...spool.drain()].flatMap((map) => [...map]));
  spool.dispose();
  const keys = limit < 3000 ? [...expected.keys()].sort() : [...expected.keys()];
  expect(groups).toEqual(keys.map((key) => [key, expected.get(key)]));
  expect(again).toEqual(groups);
});

test("a compact set and map answer as Set and Map do", () =>
  holds(
    fc.array(fc.string({ unit: "binary", maxLength: 3 }), { maxLength: 700, size: "max" }),
    (texts) => {
      const [set, map, distinct] = [new TextSet(), new TextMap(), [...new Set(texts)]];
      const numbers = texts.map((text) => set.add(text));
      for (const [index, text] of texts.entries()) map.set(text, `${index % 9}`);
      expect(numbers).toEqual(texts.map((text) => distinct.indexOf(text) + 1));
      expect(numbers.map((number) => set.textOf(number))).toEqual(texts);
      expect(texts.map((text) => map.get(text))).toEqual(
        texts.map((text) => `${texts.lastIndexOf(text) % 9}`),
      );
      expect([set.has("not among them"), map.get("not among them")]).toEqual([false, undefined]);
    },
    20,
  ));

test("two texts with one checksum stay apart", () => {
  const set = new TextSet();
  expect(["plumless", "buckeroo", "plumless"].map((text) => set.add(text))).toEqual([1, 2, 1]);
});

describe("keys", () => {
  const [a, b, c] = ["http://a.example/oak", "http://b.example/oak", "http://c.example/oak"];
  const digested = expect.stringMatching(/^oak-[\da-f]{10}$/);
  const keysOf = (uris, earlier = []) => {
    const keys = new Keys();
    for (const uri of uris) keys.add(uri);
    for (const [uri, key] of earlier) keys.keep(uri, key);
    keys.assign();
    return keys;
  };

  test("do not depend on the order of the file", () => {
    const [forward, backward] = [keysOf([a, b, c]), keysOf([c, b, a])];
    const given = [a, b, c].map((uri) => backward.get(uri));
    expect(given).toEqual(["oak", digested, digested]);
    expect([a, b, c].map((uri) => forward.get(uri))).toEqual(given);
    expect(given.map((key) => backward.uriOf(key))).toEqual([a, b, c]);
  });

  test("stay with their URIs, even those that have left the file or are added last", () => {
    const keys = keysOf([a], [[b, "oak"]]);
    keys.add(b);
    keys.assign();
    expect([keys.get(a), keys.get(b), keys.get(c)]).toEqual([digested, "oak", undefined]);
  });
});
