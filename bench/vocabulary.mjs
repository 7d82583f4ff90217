// A seeded vocabulary as large as LCSH, with a hierarchy, which the table of LCSH lacks.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { searchKey } from "../dist/core/text/fold.js";
import { indexKey } from "../dist/core/text/index-keys.js";
import { dataFile, readHeadings } from "./data.mjs";
import { newDatabase, run, scratch, serve, sql } from "./server.mjs";
import { random, seeded } from "./subjects.mjs";

export const SIZE = Number(process.env.BENCH_SIZE ?? 450_000);
export const SKOS = "http://www.w3.org/2004/02/skos/core#";
const BRANCHES = 5;

export const uriOf = (number) => `http://example.org/subjects/c${number}`;
export const parentOf = (number) => (number < BRANCHES ? null : Math.floor(number / BRANCHES) - 1);

export function shuffled(items) {
  const next = random(3);
  const all = [...items];
  for (let left = all.length; left > 1; left--) {
    const other = Math.floor(next() * left);
    [all[left - 1], all[other]] = [all[other], all[left - 1]];
  }
  return all;
}

function inventedLabels() {
  const pick = seeded(5);
  const syllables = [..."bcdfghlmnprstv"].flatMap((first) => [..."aeiou"].map((vowel) => first + vowel));
  const words = Array.from({ length: 60_000 }, () =>
    Array.from({ length: pick([2, 3, 4]) }, () => pick(syllables)).join(""),
  );
  return Array.from({ length: SIZE }, () =>
    Array.from({ length: pick([2, 3, 4]) }, () => pick(words)).join(" "),
  );
}

const file = dataFile("lcsh/lcsh-2021.csv.gz");
// The peers' keys do not keep the signs of a label such as C++, so the few that have any are left out.
const labels = file
  ? shuffled(new Set(readHeadings(file).map(({ label }) => label.trim()))).filter((label) =>
      indexKey(label).startsWith(searchKey(label).slice(0, 200)),
    )
  : inventedLabels();

/** LCSH's own labels if BENCH_DATA has them. They are numbered when they come round again. */
export function labelOf(number) {
  const round = Math.floor(number / labels.length);
  return labels[number % labels.length] + (round > 0 ? ` ${round}` : "");
}

export function writeTriples(size, triplesOf = skosOf) {
  const path = join(scratch(), "vocabulary.nt");
  for (let from = 0; from < size; from += 10_000)
    appendFileSync(
      path,
      Array.from({ length: Math.min(10_000, size - from) }, (_, index) => triplesOf(from + index)).join(""),
    );
  return path;
}

function skosOf(number) {
  const [subject, parent] = [`<${uriOf(number)}>`, parentOf(number)];
  return [
    `<http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <${SKOS}Concept>`,
    `<${SKOS}inScheme> <http://example.org/subjects>`,
    `<${SKOS}prefLabel> ${JSON.stringify(labelOf(number))}@en`,
    parent === null
      ? `<${SKOS}topConceptOf> <http://example.org/subjects>`
      : `<${SKOS}broader> <${uriOf(parent)}>`,
  ]
    .map((rest) => `${subject} ${rest} .\n`)
    .join("");
}

/** Imports a file into a new database on Postgres. */
export async function imported(path, scheme, extra = {}) {
  const env = { DATABASE_URL: await newDatabase() };
  await run(["period", "1900"], env);
  const { status, err, seconds, megabytes } = await run(["import", path, "--scheme", scheme], {
    ...env,
    ...extra,
  });
  if (status !== 0) throw new Error(err);
  // Autovacuum would otherwise run in the middle of a measurement.
  await sql(env.DATABASE_URL, "VACUUM ANALYZE");
  return { env, cost: `${seconds.toFixed(0)} s, ${megabytes} MB` };
}

/** Imports a file into a new embedded database. */
export async function importedEmbedded(path, scheme) {
  const env = { CLASSWALK_DATA_DIR: scratch() };
  const { status, err, seconds, megabytes } = await run(["import", path, "--scheme", scheme], env);
  if (status !== 0) throw new Error(err);
  return { env, cost: `${seconds.toFixed(0)} s, ${megabytes} MB` };
}

/** A server whose read index is ready, with the seconds from its start until then. */
export async function serveIndexed(env) {
  const began = performance.now();
  const server = await serve(env);
  while (!/^classwalk_read_index_ready 1/m.test(await (await fetch(`${server.url}/metrics`)).text())) {
    if (performance.now() - began > 600_000) throw new Error("The read index was not built.");
    await setTimeout(250);
  }
  return { ...server, indexedIn: (performance.now() - began) / 1000 };
}

/** Distinct URIs and beginnings of labels, spread over the whole vocabulary. */
export function keysOf(size) {
  const numbers = shuffled(Array.from({ length: size }, (_, number) => number)).slice(0, 450_000);
  const beginnings = numbers.map((number) => labelOf(number).slice(0, 4 + (number % 9)));
  // Virtuoso's text index needs four characters before a wildcard. The peers do not rank by accents that are typed.
  const byKey = new Map(
    beginnings
      .map((text) => [searchKey(text), text])
      .filter(([key, text]) => /^[a-z]\w{3,}$/.test(key) && /^[ -~]+$/.test(text)),
  );
  return { uris: numbers.slice(0, 250_000).map(uriOf), texts: [...byKey.values()] };
}

/** Distinct texts of one to three words from the ends of labels, in reverse. Every other one is not yet all typed. */
export function innerWordsOf(size) {
  const texts = Array.from({ length: Math.min(size, 200_000) }, (_, number) => {
    const words = labelOf(number).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
    const text = words
      .reverse()
      .slice(0, 1 + (number % 3))
      .join(" ");
    return number % 2 === 0 ? text : text.slice(0, -1 - (number % 5));
  });
  return shuffled(new Set(texts.filter(Boolean)));
}

export const CLASSWALK = {
  concept: (uri) => ({
    query:
      "query ($uri: ID!) { concept(uri: $uri) { uri prefLabel broader { uri prefLabel } narrower { nodes { uri prefLabel } } } }",
    variables: { uri },
  }),
  autocomplete: autocompleteIn("bench"),
};

export function autocompleteIn(scheme, prefixOnly = true) {
  return (text) => ({
    query:
      "query ($text: String!, $scheme: ID, $prefixOnly: Boolean) { search(text: $text, scheme: $scheme, prefixOnly: $prefixOnly, first: 10) { nodes { concept { uri prefLabel } } } }",
    variables: { text, scheme, prefixOnly },
  });
}
