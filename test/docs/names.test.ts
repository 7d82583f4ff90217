// What the manual links to or names must exist.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { PAGES, proseOf, quotedIn, textOf } from "./manual.ts";

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (path) =>
    [...textOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

const source = ["src", "schedules", "scripts", "bench", "test/support", "test/operation"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
  .filter((path) => /\.(ts|m?js|rules\.txt)$/.test(path) && !/generated|node_modules/.test(path))
  .concat("schema.graphql")
  .map(textOf)
  // These are put together from parts, or come with the parser of arguments.
  .concat("PLACE_CONTRADICTION", "CLASS_CONTRADICTION", "--help")
  .join("\n");

test.each(PAGES)("the codes, settings, flags and files that %s names exist", (page) => {
  const quoted = quotedIn(proseOf(page));
  const words = quoted.flatMap((text) => /^([A-Z]+(_[A-Z]+)+$|--[a-z][a-z-]+)/.exec(text)?.[0] ?? []);
  const paths = quoted.filter((text) => /^(src|test|scripts|schedules|bench)\/[a-z\d./-]*$/.test(text));
  expect([
    ...words.filter((word) => !source.includes(word)),
    ...paths.filter((path) => !existsSync(path)),
  ]).toEqual([]);
});
