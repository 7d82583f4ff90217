import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useAnswer } from "../../api/client.ts";
import { TABLE } from "../../api/queries.ts";
import { Answered } from "../../parts/answered.tsx";
import { Problems } from "../../parts/problems.tsx";
import { Queries } from "../../parts/query.tsx";
import { Tabs } from "../../parts/tabs.tsx";
import { viewUrl } from "../../route.ts";
import type { ViewProps } from "../view.ts";
import { base64Of, downloadCsv } from "./files.ts";
import { Rows } from "./rows.tsx";
import { type BatchJob, type BatchOutcome, run } from "./tasks.ts";

const ROWS_SHOWN = 100;
const LARGEST_FILE = 6 * 1024 * 1024;
const TABS = [
  {
    task: "crosswalk",
    name: "Crosswalk",
    about:
      "Translate classmarks, Dewey numbers or headings into the other systems. For phrases or titles, choose Plain words.",
    example: "WK9 FL\n943.6042\nOpera--Italy--19th century",
  },
  {
    task: "classify",
    name: "Plain words",
    about: "Find a classmark, a Dewey number and a heading for each phrase or title.",
    example:
      "Dutch still life painting 17th century\nA history of Italian opera\nRailways in Victorian Britain",
  },
  {
    task: "period",
    name: "Periods",
    about: "Find the years in dates, names of periods, headings or numbers, and what to assign for them.",
    example: "1837-1901\nMing dynasty\nFrance--History--Third Republic, 1870-1940",
  },
  {
    task: "sort",
    name: "Sort",
    about: "Put classmarks or Dewey numbers in shelf order.",
    example: "WL\nWK9 FL\nWK\nW9Y NK\nWK9 E",
  },
  {
    task: "check",
    name: "Check",
    about: "Find faults in headings, classmarks, numbers or whole MARC records.",
    example: "France--Description and travel--19th century\nPainting, French--19th century\nWK9 FL00",
  },
] as const;

function Results({
  outcome,
  task,
  choose,
  chooseSheet,
}: {
  outcome: BatchOutcome;
  task: string;
  choose: (column: string) => void;
  chooseSheet: (sheet: string) => void;
}): VNode {
  const { table, header, rows, summary } = outcome;
  return (
    <section class="card" aria-label="Result">
      <header>
        <p role="status">
          <strong>{summary}</strong>{" "}
          {rows.length > ROWS_SHOWN && `The first ${ROWS_SHOWN} are shown, and the download has all.`}
        </p>
        <span class="actions">
          {table.sheets.length > 1 && (
            <label>
              Sheet{" "}
              <select
                value={table.sheet ?? ""}
                onChange={({ currentTarget }) => chooseSheet(currentTarget.value)}
              >
                {table.sheets.map((name) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
          {table.header.length > 1 && !(table.marc && task === "check") && (
            <label>
              Column{" "}
              <select
                value={table.column}
                onChange={({ currentTarget }) =>
                  choose(
                    table.marc
                      ? (table.header[Number(currentTarget.value)] ?? "")
                      : String(Number(currentTarget.value) + 1),
                  )
                }
              >
                {table.header.map((name, index) => (
                  <option key={name} value={index}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
          <button
            type="button"
            class="primary"
            onClick={() => downloadCsv(`classwalk-${task}.csv`, [header, ...rows])}
          >
            Download CSV
          </button>
        </span>
      </header>
      <Problems problems={table.problems.slice(0, 10)} />
      {rows.length > 0 && <Rows header={header} rows={rows.slice(0, ROWS_SHOWN)} />}
    </section>
  );
}

export function BatchView({ route, alternatives }: ViewProps): VNode {
  const { task, about, example } = TABS.find((tab) => tab.task === route.get("task")) ?? TABS[0];
  const [text, setText] = useState("");
  const [given, setGiven] = useState<({ source: File | string } & Pick<BatchJob, "column" | "sheet">) | null>(
    null,
  );
  const [oxford, setOxford] = useState(false);
  const key = useMemo(
    () => given && { ...given, task, oxford, alternatives },
    [given, task, oxford, alternatives],
  );
  const answer = useAnswer(key, async (signal) => {
    const { source, ...options } = key as NonNullable<typeof key>;
    if (typeof source !== "string" && source.size > LARGEST_FILE)
      throw new Error(`${source.name} is larger than 6 MB. The classwalk command takes files of any size.`);
    const file: BatchJob["file"] =
      typeof source === "string"
        ? { name: "The list", text: source }
        : { name: source.name, base64: await base64Of(source) };
    return run({ ...options, file }, signal);
  });
  const take = (source: File | string | undefined): void =>
    setGiven(source ? { source, column: null, sheet: null } : null);
  return (
    <>
      <h1>Batch</h1>
      <Tabs
        label="Task"
        tabs={TABS.map((tab) => ({
          name: tab.name,
          href: viewUrl("batch", { task: tab.task }),
          current: tab.task === task,
        }))}
      />
      <p class="lead">{about}</p>
      <form
        class="card drop"
        onSubmit={(event) => {
          event.preventDefault();
          take(text);
        }}
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          if (!event.dataTransfer?.files.length) return;
          event.preventDefault();
          take(event.dataTransfer.files[0]);
        }}
      >
        <label class="field">
          Paste a list, one a line, or drop a CSV, Excel or MARC file here
          <textarea
            rows={5}
            required
            spellcheck={false}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
        </label>
        <p class="actions">
          <button type="submit" class="primary">
            Run
          </button>
          <button
            type="button"
            onClick={() => {
              setText(example);
              take(example);
            }}
          >
            Try an example
          </button>
          <input
            type="file"
            aria-label="A CSV, Excel or MARC file"
            onChange={({ currentTarget }) => take(currentTarget.files?.[0])}
          />
          {task === "check" && (
            <label>
              <input type="checkbox" checked={oxford} onChange={() => setOxford(!oxford)} /> Apply Oxford's
              own policy to records
            </label>
          )}
        </p>
      </form>
      {given?.source instanceof File && <h2>{given.source.name}</h2>}
      <Answered answer={answer}>
        {(outcome) => (
          <Results
            outcome={outcome}
            task={task}
            choose={(column) => given && setGiven({ ...given, column })}
            chooseSheet={(sheet) => given && setGiven({ ...given, sheet, column: null })}
          />
        )}
      </Answered>
      <Queries
        requests={answer.data?.requests ?? [{ query: TABLE, variables: { file: { text: example } } }]}
      />
    </>
  );
}
