// Learns from four fifths of a catalogue and answers for the other fifth, five times over.
import { hash } from "node:crypto";
import { Enricher, USUAL_THRESHOLD } from "../../dist/cataloguing/enrich/enrich.js";
import { pagesOf } from "../../dist/core/learned.js";
import { subfieldValues } from "../../dist/core/marc.js";
import { sourceOf } from "../../dist/formats/files/source.js";
import { TemporaryBytes } from "../../dist/formats/files/temporary-bytes.js";
import { learn } from "../../dist/service/learn/learn.js";
import { agrees, isArtsOrHistory, readHalves } from "../catalogue.mjs";
import { share } from "../data.mjs";
import { fromMarcJson } from "../records.mjs";

export const needs = ["marc/catalogue.jsonl.gz"];

const FOLDS = 5;
const LEAST = { enrich: [0.15, 0.85], other: [0.55, 0.5] };

// By title, so that two records of one book fall in the same fifth.
export const foldOf = ({ title }) =>
  hash("sha256", title.toLowerCase().replace(/\W/g, ""), "buffer").readUInt32BE(4) % FOLDS;

export async function taughtBy(engine, records) {
  const file = sourceOf("catalogue", Buffer.from(records.map(({ json }) => JSON.stringify(json)).join("\n")));
  const groups = new TemporaryBytes();
  const quiet = { warn() {}, progress() {}, async report() {} };
  await learn(engine, file, groups, { ...quiet, local: {}, alternatives: [] });
  const lines = [];
  for await (const piece of groups.read()) lines.push(...String(piece).split("\n").filter(Boolean));
  const pairs = lines.map((line) => JSON.parse(line)).map(({ key, pairs }) => [key, JSON.stringify(pairs)]);
  return engine.withLearned([{ name: "catalogue", pages: pagesOf(pairs) }]);
}

/** The baseline. Each main heading of a record votes as the records that have it do, and the lead is the confidence. */
function plainVote(records) {
  const mains = ({ headings }) =>
    new Set(headings.map((text) => text.split(" $")[1]?.toLowerCase().replace(/\W+$/, "")));
  const counts = new Map();
  for (const record of records)
    for (const main of mains(record)) counts.set(main, [...(counts.get(main) ?? []), record.sections[0]]);
  return (record) => {
    const votes = new Map();
    for (const sections of [...mains(record)].map((main) => counts.get(main) ?? []))
      for (const each of sections) votes.set(each, (votes.get(each) ?? 0) + 1 / (sections.length + 1));
    const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
    return first && { number: first[0], confidence: first[1] - (second?.[1] ?? 0) };
  };
}

function answersOf(engine) {
  const enricher = new Enricher(engine, { threshold: 0, alternatives: [], today: new Date() });
  return ({ json, headings, title }) => {
    const { leader, fields } = fromMarcJson(json);
    const { added } = enricher.enrich({ leader, fields: fields.filter(({ tag }) => !/^08[23]$/.test(tag)) });
    const proposal = added.find(({ field }) => field.tag === "082");
    const numberIn = ({ matches: [match] }) => match && { number: match.target.text };
    return {
      enrich: proposal && { number: subfieldValues(proposal.field, "a")[0], confidence: proposal.confidence },
      heading: headings[0] && numberIn(engine.crosswalk(headings[0], { from: "LCSH", to: ["DDC"] })),
      title: numberIn(engine.classify(title, { to: ["DDC"] })),
    };
  };
}

function figures(name, rows, answerOf) {
  const answered = rows.filter(answerOf);
  const agreeing = answered.filter((row) => agrees(answerOf(row).number, row.record));
  console.log(
    `  ${name}: ${share(answered.length, rows.length)} answered, ${share(agreeing.length, answered.length)} agree`,
  );
  return [answered.length / rows.length, agreeing.length / answered.length];
}

function report(rows) {
  const headed = rows.filter(({ record }) => record.headings.length > 0);
  const byDefault = ({ enrich }) => enrich?.confidence >= USUAL_THRESHOLD && enrich;
  const found = {};
  for (const kind of ["rules", "learned"]) {
    const others = headed.filter(({ record }) => !isArtsOrHistory(record));
    found.other = figures(`Other classes, first heading, ${kind}`, others, (row) => row[kind].heading);
    const own = headed.filter(({ record }) => isArtsOrHistory(record));
    figures(`700s and 900s, first heading, ${kind}`, own, (row) => row[kind].heading);
    figures(`Titles, ${kind}`, rows, (row) => row[kind].title);
    found.enrich = figures(`enrich by default, ${kind}`, rows, (row) => byDefault(row[kind]));
    found.any = figures(`enrich at any confidence, ${kind}`, rows, (row) => row[kind].enrich);
  }
  const surest = rows.filter(({ vote }) => vote).sort((a, b) => b.vote.confidence - a.vote.confidence);
  const asMany = new Set(surest.slice(0, Math.round(found.enrich[0] * rows.length)));
  const sure = figures("Plain vote, as many as enrich", rows, (row) => asMany.has(row) && row.vote);
  const all = figures("Plain vote, all", rows, (row) => row.vote);
  for (const level of [...new Set(rows.map((row) => row.learned.enrich?.confidence))].sort().reverse())
    if (level)
      figures(
        `Confidence ${level}`,
        rows,
        ({ learned: { enrich } }) => enrich?.confidence === level && enrich,
      );
  const beats = found.enrich[1] > sure[1] && found.any.every((figure, at) => figure > all[at]);
  return (
    beats &&
    Object.entries(LEAST).every(([name, least]) => least.every((each, at) => found[name][at] >= each))
  );
}

export async function evaluate(engine, path) {
  const { developed, heldOut } = readHalves(path);
  const records = [...developed, ...heldOut];
  const [rows, byRules] = [[], answersOf(engine)];
  for (let fold = 0; fold < FOLDS; fold++) {
    const taught = records.filter((record) => foldOf(record) !== fold);
    const [learned, vote] = [answersOf(await taughtBy(engine, taught)), plainVote(taught)];
    for (const record of records.filter((each) => foldOf(each) === fold))
      rows.push({ record, rules: byRules(record), learned: learned(record), vote: vote(record) });
  }
  console.log("Developed on");
  report(rows.filter(({ record }) => !record.heldOut));
  console.log("Held out");
  return report(rows.filter(({ record }) => record.heldOut));
}
