import type { VNode } from "preact";
import { inSystem, isHeading } from "../../api/matches.ts";
import type { Match, NotationToAdd, Relation, System } from "../../generated/types.ts";
import { Copy, CopyReading } from "../../parts/copy.tsx";
import { WholeDashes } from "../../parts/whole-dashes.tsx";
import { lookUpUrl } from "../../route.ts";
import { RELATION_NAMES, systemName } from "../../words.ts";
import { LearnedRecords } from "./learned.tsx";

export function RelationTag({ relation }: { relation: Relation }): VNode {
  return (
    <span class="tag" data-relation={relation}>
      {RELATION_NAMES[relation]}
    </span>
  );
}

function Equivalent({ match: { target, relation, lost, explanation, learned } }: { match: Match }): VNode {
  const { system, text, caption } = target;
  return (
    <li>
      <p class="line">
        <a class={isHeading(target) ? "target" : "target notation"} href={lookUpUrl(text, system)}>
          <WholeDashes text={text} />
        </a>
        <RelationTag relation={relation} />
        {learned?.confirmsRules === false && <span class="tag">Learned</span>}
      </p>
      {!isHeading(target) && <p>{caption}</p>}
      <p class="quiet">
        {lost.length > 0 && <strong>Loses {lost.join(", ").toLowerCase()}. </strong>}
        {explanation}
      </p>
      {learned && <LearnedRecords {...learned} />}
      <CopyReading {...target} />
    </li>
  );
}

function ToAdd({ text, explanation }: NotationToAdd): VNode {
  return (
    <div class="to-add">
      <p class="line">
        <code>{text}</code>
        <span class="tag">To add</span>
      </p>
      <p class="quiet">{explanation}</p>
      <Copy text={text} label="Copy text" of={text} />
    </div>
  );
}

/** The subject in each of the systems. `none` is said for one that has no match. */
export function Equivalents({
  systems,
  matches,
  toAdd,
  none,
}: {
  systems: readonly System[];
  matches: readonly Match[];
  toAdd: readonly NotationToAdd[];
  none: string;
}): VNode {
  return (
    <div class="systems">
      {systems.map((system) => {
        const own = inSystem(matches, system);
        return (
          <section key={system} class="card" aria-label={`In ${systemName(system)}`}>
            <h2 class="kicker">In {systemName(system)}</h2>
            {own.length === 0 ? (
              <p class="quiet">{none}</p>
            ) : (
              <ul class="equivalents">
                {own.map((match) => (
                  <Equivalent key={match.target.text} match={match} />
                ))}
              </ul>
            )}
            {toAdd.map((each) => each.system === system && <ToAdd key={each.text} {...each} />)}
          </section>
        );
      })}
    </div>
  );
}
