import { compareText } from "../../../core/collections.ts";
import { NOTATION_COLUMNS } from "../../../core/column-names.ts";
import { fold, searchKey } from "../../../core/text/fold.ts";
import { ask, type GraphqlRequest } from "../../api/client.ts";
import { inSystem, isHeading } from "../../api/matches.ts";
import {
  CHECK_RECORDS,
  CLASSIFICATIONS,
  CROSSWALKS,
  periodsQuery,
  SORT_KEYS,
  TABLE,
} from "../../api/queries.ts";
import type {
  Crosswalk,
  FileInput,
  PeriodLookup,
  Problem,
  Query,
  System,
  Table,
} from "../../generated/types.ts";
import { counted, inWords, SYSTEMS } from "../../words.ts";
import { PERIOD_COLUMNS, periodCells } from "./period-columns.ts";

const LARGEST_BATCH = 500;
// More would pass the limit on the fields of a query.
const MOST_PERIODS = 25;
const PHRASE_COLUMNS = ["phrase", "title"];

export interface BatchJob {
  task: keyof typeof TASKS;
  file: FileInput;
  column: string | null;
  sheet: string | null;
  oxford: boolean;
  alternatives: string[];
}

export interface BatchOutcome {
  table: Table;
  header: readonly string[];
  rows: (readonly string[])[];
  summary: string;
  requests: GraphqlRequest[];
}

type Ask = <T = Query>(request: GraphqlRequest) => Promise<T>;
type Result = Pick<BatchOutcome, "header" | "rows" | "summary">;

const messagesOf = (problems: readonly Problem[]): string => problems.map(({ message }) => message).join(" ");

async function inBatches<T>(
  { rows, column }: Table,
  answer: (texts: string[]) => Promise<readonly T[]>,
): Promise<T[]> {
  const answers: T[] = [];
  for (let from = 0; from < rows.length; from += LARGEST_BATCH)
    answers.push(...(await answer(rows.slice(from, from + LARGEST_BATCH).map((row) => row[column] ?? ""))));
  return answers;
}

/** A short row is filled out, so that what is added stays under its own heading. */
function rowWith({ rows, header }: Table, index: number, cells: readonly string[]): string[] {
  const row = rows[index] ?? [];
  return [...header.map((_, at) => row[at] ?? ""), ...cells, ...row.slice(header.length)];
}

function crosswalks(
  table: Table,
  { alternatives }: BatchJob,
  send: Ask,
  to?: System[],
): Promise<Crosswalk[]> {
  return inBatches(
    table,
    async (texts) => (await send({ query: CROSSWALKS, variables: { texts, to, alternatives } })).crosswalks,
  );
}

/** The best match in each of the systems, and what to add if any row has that. */
function matchColumns(
  results: readonly Pick<Crosswalk, "matches" | "toAdd" | "problems">[],
  systems: readonly System[],
): Omit<Result, "summary"> {
  const hasToAdd = results.some(({ toAdd }) => toAdd.length > 0);
  return {
    header: [
      ...systems.flatMap((system) => ["", "_relation", "_lost"].map((end) => system.toLowerCase() + end)),
      "problems",
      ...(hasToAdd ? ["to_add"] : []),
    ],
    rows: results.map(({ matches, toAdd, problems }) => [
      ...systems.flatMap((system) => {
        const [best] = inSystem(matches, system);
        return [
          best?.target.text ?? "",
          best?.relation.toLowerCase() ?? "",
          best?.lost.join(" ").toLowerCase() ?? "",
        ];
      }),
      messagesOf(problems),
      ...(hasToAdd ? [toAdd.map(({ system, text }) => `${system} ${text}`).join("; ")] : []),
    ]),
  };
}

const answered = (results: readonly Pick<Crosswalk, "matches">[]): string =>
  `${results.filter(({ matches }) => matches.length > 0).length} of ${counted(results.length, "row")}`;

async function crosswalk(table: Table, job: BatchJob, send: Ask): Promise<Result> {
  const results = await crosswalks(table, job, send);
  const used = SYSTEMS.filter((system) => results.some(({ source }) => source && source.system !== system));
  const { header, rows } = matchColumns(results, used);
  return {
    header: [...table.header, ...header],
    rows: rows.map((cells, index) => rowWith(table, index, cells)),
    summary: `${answered(results)} have a counterpart.`,
  };
}

async function classify(table: Table, { alternatives }: BatchJob, send: Ask): Promise<Result> {
  const results = await inBatches(
    table,
    async (texts) =>
      (await send({ query: CLASSIFICATIONS, variables: { texts, alternatives } })).classifications,
  );
  const { header, rows } = matchColumns(results, SYSTEMS);
  return {
    header: [...table.header, ...header, "facets", "ignored"],
    rows: results.map(({ facets, ignored }, index) =>
      rowWith(table, index, [
        ...(rows[index] ?? []),
        facets.map(({ facet, label }) => `${inWords(facet)}: ${label}`).join("; "),
        ignored.map(({ text }) => text).join("; "),
      ]),
    ),
    summary: `${answered(results)} are classified.`,
  };
}

async function period(table: Table, { alternatives }: BatchJob, send: Ask): Promise<Result> {
  const texts = table.rows.map((row) => row[table.column] ?? "");
  const waiting = [...new Set(texts)];
  const found = new Map<string, PeriodLookup | undefined>();
  while (waiting.length > 0) {
    const batch = waiting.splice(0, MOST_PERIODS).map((text, index) => [`row${index + 1}`, text] as const);
    const answers = await send<Record<string, PeriodLookup>>({
      query: periodsQuery(batch.length),
      variables: { ...Object.fromEntries(batch), alternatives },
    });
    for (const [name, text] of batch) found.set(text, answers[name]);
  }
  const lookups = texts.flatMap((text) => found.get(text) ?? []);
  return {
    header: [...table.header, ...PERIOD_COLUMNS],
    rows: lookups.map((lookup, index) => rowWith(table, index, periodCells(lookup))),
    summary: `${lookups.filter(({ span }) => span).length} of ${counted(lookups.length, "row")} have years.`,
  };
}

async function sort(table: Table, _: BatchJob, send: Ask): Promise<Result> {
  const keys = await inBatches(
    table,
    async (texts) => (await send({ query: SORT_KEYS, variables: { texts } })).sortKeys,
  );
  const shelved = keys
    .map(({ sortKey, problems }, index) => ({
      key: sortKey ?? "\uFFFF",
      row: rowWith(table, index, [messagesOf(problems)]),
    }))
    .sort((a, b) => compareText(a.key, b.key));
  const unplaced = keys.filter(({ sortKey }) => sortKey === null).length;
  return {
    header: [...table.header, "problems"],
    rows: shelved.map(({ row }) => row),
    summary: `${counted(keys.length, "row")} in shelf order.${unplaced > 0 ? ` Last, with no place on the shelf: ${unplaced}.` : ""}`,
  };
}

async function check(table: Table, job: BatchJob, send: Ask): Promise<Result> {
  if (table.marc) {
    const { checkRecords } = await send({
      query: CHECK_RECORDS,
      variables: { file: job.file, oxford: job.oxford },
    });
    const rows = checkRecords.flatMap(({ number, id, title, findings }) =>
      findings.map(({ code, field, reason, fix }) => [String(number), id, title, code, field, reason, fix]),
    );
    return {
      header: ["record", "id", "title", "code", "field", "reason", "fix"],
      rows,
      summary: `${counted(rows.length, "finding")} in ${counted(checkRecords.length, "record")}.`,
    };
  }
  const results = await crosswalks(table, job, send, []);
  return {
    header: [...table.header, "read_as", "problems", "suggestion"],
    rows: results.map(({ source, problems }, index) =>
      rowWith(table, index, [
        source && isHeading(source) ? "A subject heading" : (source?.caption ?? ""),
        messagesOf(problems),
        problems.find(({ suggestion }) => suggestion)?.suggestion ?? "",
      ]),
    ),
    summary: `${results.filter(({ problems }) => problems.length > 0).length} of ${counted(results.length, "row")} need attention.`,
  };
}

const TASKS = { crosswalk, classify, period, sort, check };

export async function run(job: BatchJob, signal: AbortSignal): Promise<BatchOutcome> {
  const requests = new Map<string, GraphqlRequest>();
  const send: Ask = <T>(request: GraphqlRequest): Promise<T> => {
    if (!requests.has(request.query)) requests.set(request.query, request);
    return ask<T>(request, signal);
  };
  const read = async (column: string | null): Promise<Table> =>
    (await send({ query: TABLE, variables: { file: job.file, column, sheet: job.sheet } })).table;
  let table = await read(job.column);
  if (
    !table.marc &&
    job.task === "sort" &&
    !job.column &&
    !NOTATION_COLUMNS.includes(searchKey(table.header[table.column] ?? ""))
  ) {
    const name = table.header.find((each) => NOTATION_COLUMNS.includes(searchKey(each)));
    if (name) table = await read(name);
  }
  // Records are shelved by their numbers, and not by their headings.
  if (table.marc && job.task === "sort" && !job.column) {
    const filled = (name: string): number =>
      table.rows.filter((row) => row[table.header.indexOf(name)]).length;
    table = { ...table, column: table.header.indexOf(filled("bliss") > filled("dewey") ? "bliss" : "dewey") };
  }
  if (job.task === "classify" && !job.column) {
    const column = table.header.findIndex((name) => PHRASE_COLUMNS.includes(fold(name)));
    if (column >= 0) table = { ...table, column };
  }
  return { table, ...(await TASKS[job.task](table, job, send)), requests: [...requests.values()] };
}
