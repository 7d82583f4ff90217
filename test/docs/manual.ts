// The pages of the manual, and the examples in them.
import { readdirSync, readFileSync } from "node:fs";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const textOf = (path) => readFileSync(path, "utf8");

const BLOCK = /^```(\w*)(?: (\S+))?\n(.*?)^```$/gms;

/** The fenced blocks of a page. A `json` block with no file name, straight after a query, is that query's reply. */
export function blocksOf(page) {
  const blocks = [];
  for (const [, language, file, code] of textOf(page).matchAll(BLOCK)) {
    const last = blocks.at(-1);
    if (language === "json" && !file && last?.language === "graphql") last.reply = code;
    else blocks.push({ page, language, file, code });
  }
  return blocks;
}

export const proseOf = (page) => textOf(page).replace(BLOCK, "");

/** What stands between backticks. */
export const quotedIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, quoted]) => quoted);

/** The rows of all a page's tables, each with its cells under the names of their columns. */
export function rowsOf(page) {
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim());
  return [...proseOf(page).matchAll(/(?:^\|.*\n)+/gm)].flatMap(([table]) => {
    const [header, , ...rows] = table.trimEnd().split("\n").map(cellsOf);
    return rows.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
  });
}
