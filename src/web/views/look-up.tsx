import type { VNode } from "preact";
import { useQuery } from "../api.ts";
import type { Query } from "../generated/types.ts";
import { Answered } from "../parts/answered.tsx";
import { Equivalents } from "../parts/equivalents.tsx";
import { Problems } from "../parts/problems.tsx";
import { Queries } from "../parts/query.tsx";
import { SearchBox } from "../parts/search-box.tsx";
import { Staircase } from "../parts/staircase.tsx";
import { Timeline } from "../parts/timeline.tsx";
import { LOOK_UP } from "../queries.ts";
import { lookUp } from "../route.ts";
import { SYSTEMS } from "../words.ts";
import type { ViewProps } from "./view.ts";

const EXAMPLES: [string, string[]][] = [
  ["A Bliss classmark", ["WK9 FL", "WCF NFD", "WWF OBM"]],
  ["A Dewey number", ["759.409034", "943.6042", "932.00909"]],
  [
    "An LCSH heading",
    [
      "Painting, Japanese--18th century",
      "Opera--Italy--19th century",
      "France--History--Revolution, 1789-1799",
    ],
  ],
  ["A period", ["1870-1914", "5th century BC", "1945-"]],
];

function Examples(): VNode {
  return (
    <div class="examples">
      {EXAMPLES.map(([kind, texts]) => (
        <section key={kind} class="card">
          <h2 class="kicker">{kind}</h2>
          <ul class="plain">
            {texts.map((text) => (
              <li key={text}>
                <a href={lookUp(text)}>{text}</a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </div>
  );
}

function Result({ analyze, crosswalk, period }: Pick<Query, "analyze" | "crosswalk" | "period">): VNode {
  const [best] = analyze.readings;
  // Any words read as a heading. Those that are only a period, such as `1870-1914`, are shown as one.
  const heading = best?.system === "LCSH" && best.status !== "ESTABLISHED" && best.components.length === 1;
  const onlyPeriod = heading && period.span && (best.components[0]?.facet === "PERIOD" || !best.span);
  const cautions = [...crosswalk.problems, ...period.problems].filter(
    ({ code, severity }) =>
      code !== "NO_COUNTERPART" && (severity === "WARNING" || code === "CLASSED_AS_LITERATURE"),
  );
  const unknown = heading && !period.span && crosswalk.matches.length === 0;
  return (
    <>
      <Problems problems={onlyPeriod ? period.problems : [...analyze.problems, ...cautions]} />
      {unknown && (
        <p class="problem warning">
          This is no classmark, number or period, nor a heading that we hold.{" "}
          {period.problems.find(({ code }) => code !== "NO_PERIOD")?.message} Check the spelling, or pick a
          suggestion as you type.
        </p>
      )}
      {!onlyPeriod &&
        !unknown &&
        analyze.readings.map((reading) => <Staircase key={reading.caption} reading={reading} />)}
      {best && !onlyPeriod && !unknown && <Equivalents from={best.system} matches={crosswalk.matches} />}
      {period.span && <Timeline span={period.span} matches={period.matches} />}
    </>
  );
}

export function LookUp({ route, alternatives }: ViewProps): VNode {
  const text = route.get("q")?.trim() ?? "";
  const system = SYSTEMS.find((each) => each === route.get("system")?.toUpperCase());
  const request = { query: LOOK_UP, variables: { text: text || "WK9 FL", system, alternatives } };
  const answer = useQuery<Query>(text ? request : null);
  return (
    <>
      <h1 class={text ? "unseen" : "welcome"}>
        {text ? `Look up ${text}` : "What does it mean, and what is it elsewhere?"}
      </h1>
      {!text && (
        <p class="lead">
          Classwalk explains a classmark part by part, and translates it between Bliss, Dewey and LCSH. It
          says what is lost on the way.
        </p>
      )}
      <SearchBox initial={text} alternatives={alternatives} />
      {text ? <Answered answer={answer}>{(data) => <Result {...data} />}</Answered> : <Examples />}
      <Queries requests={[request]} />
    </>
  );
}
