import type { VNode } from "preact";
import type { LearnedEvidence } from "../../generated/types.ts";

/** The records behind a match, for a cataloguer to check. */
export function LearnedRecords({ examples, records, total, layers }: LearnedEvidence): VNode | null {
  if (examples.length === 0) return null;
  return (
    <details class="quiet">
      <summary>
        {records} of {total} of your records agree
      </summary>
      <p>Some of them, from {layers.join(" and ")}:</p>
      <ul>
        {examples.map(({ number, controlNumber, title, notation }) => (
          <li key={`${number} ${title}`}>
            <span class="notation">{notation}</span> {title} (record {number}
            {controlNumber && `, ${controlNumber}`})
          </li>
        ))}
      </ul>
    </details>
  );
}
