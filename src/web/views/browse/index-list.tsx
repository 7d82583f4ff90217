import type { VNode } from "preact";
import { type GraphqlRequest, useQuery } from "../../api/client.ts";
import type { IndexEntry, IndexPage, SearchHit, SearchPage } from "../../generated/types.ts";
import { Answered } from "../../parts/answered.tsx";
import { conceptPageUrl } from "../../route.ts";

function Entry({ term, lines }: IndexEntry): VNode {
  return (
    <li>
      {lines[0]?.narrower && <p class="term">{term}</p>}
      {lines.map(({ narrower, context, classmark, concept }) => (
        <a key={classmark} href={conceptPageUrl(concept)} class={narrower ? "subheading" : undefined}>
          <span>
            {narrower ?? term} {context && <small>({context})</small>}
          </span>{" "}
          <code>{classmark}</code>
        </a>
      ))}
    </li>
  );
}

function Hit({ matchedText, matchedField, concept }: SearchHit): VNode {
  return (
    <li>
      <a href={conceptPageUrl(concept)}>
        <span>
          {matchedField === "ALTERNATIVE_LABEL" && (
            <>
              {matchedText}, <i>see</i>{" "}
            </>
          )}
          {concept.caption} {concept.deprecated && <span class="tag">Withdrawn</span>}
        </span>{" "}
        <code>{concept.notation}</code>
      </a>
    </li>
  );
}

/** A page of the Bliss index, or of another scheme's labels. */
export function IndexList({
  request,
  linkAfter,
}: {
  request: GraphqlRequest;
  linkAfter: (cursor: string | null) => string;
}): VNode {
  return (
    <Answered answer={useQuery<{ page: IndexPage | SearchPage }>(request)}>
      {({ page: { nodes, pageInfo } }) => (
        <>
          {nodes.length === 0 && <p class="quiet">No entry begins like that. Try fewer letters.</p>}
          <ul class="plain index">
            {nodes.map((node) =>
              "term" in node ? <Entry key={node.term} {...node} /> : <Hit key={node.concept.url} {...node} />,
            )}
          </ul>
          {pageInfo.hasNextPage && (
            <a class="button" href={linkAfter(pageInfo.endCursor)}>
              Next entries
            </a>
          )}
        </>
      )}
    </Answered>
  );
}
