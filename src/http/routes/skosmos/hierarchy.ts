// The methods that go from one concept, or from the top, to others.
import { type Concept, isCollection, type Scheme } from "../../../core/concept.ts";
import { relatedTo } from "../../../service/skosmos/document.ts";
import { groupEntry, groupMembers } from "../../../service/skosmos/groups.ts";
import {
  broaderOf,
  hierarchyOf,
  narrowerOf,
  transitive,
  treeEntries,
  withLabel,
} from "../../../service/skosmos/hierarchy.ts";
import { type Entry, entryOf } from "../../../service/skosmos/labels.ts";
import { groupsOf } from "../../../service/skosmos/search.ts";
import type { Json } from "../../../service/skosmos/vocabulary.ts";
import { notFound } from "../../site.ts";
import type { Call } from "./call.ts";
import { withContext } from "./context.ts";

export type Method = (call: Call, scheme: Scheme) => Promise<Json>;

/** A method that answers with one field about the concept in `uri`. */
function about(
  field: string,
  read: (call: Call, concept: Concept, scheme: Scheme) => Promise<unknown>,
): Method {
  return async (call, scheme) => {
    const concept = await call.concept();
    return withContext(call, {
      uri: call.asking.uris.concept(concept),
      [field]: await read(call, concept, scheme),
    });
  };
}

const entries = ({ asking }: Call, concepts: Concept[]): Entry[] =>
  concepts.map((each) => entryOf(asking, each));
// Skosmos's description of its API has lists here, but Skosmos sends objects, and its clients read those.
const byUri = (list: Entry[]): Json => Object.fromEntries(list.map((entry) => [entry.uri, entry]));

function below(call: Call, scheme: string, parent: string | null): Promise<Concept[]> {
  return call.page(async (offset, limit) =>
    (await narrowerOf(call.asking, scheme, parent, offset + limit)).slice(offset),
  );
}

function allThat(direction: "broader" | "narrower"): Method {
  return about(`${direction}Transitive`, async (call, concept) =>
    byUri(
      await call.page(async (offset, limit) =>
        (await transitive(call.asking, concept, direction, offset + limit)).slice(offset),
      ),
    ),
  );
}

const groupEntries = ({ asking }: Call, concepts: Concept[]): Promise<Entry[]> =>
  Promise.all(concepts.map((each) => groupEntry(asking, each)));

export const HIERARCHY_METHODS: Record<string, Method> = {
  async topConcepts(call, scheme) {
    const uri = call.asking.uris.scheme(scheme);
    if ((call.text("scheme") ?? uri) !== uri)
      throw notFound(`The one concept scheme of ${scheme.id} is <${uri}>.`);
    const tops = await treeEntries(call.asking, await below(call, scheme.id, null));
    return withContext(call, {
      uri,
      topconcepts: tops.map((top) => ({ ...withLabel(top), topConceptOf: uri })),
    });
  },
  broader: about("broader", async (call, concept) => entries(call, await broaderOf(call.asking, concept))),
  broaderTransitive: allThat("broader"),
  narrower: about("narrower", async (call, { scheme, key }) => entries(call, await below(call, scheme, key))),
  narrowerTransitive: allThat("narrower"),
  children: about("narrower", async (call, { scheme, key }) =>
    treeEntries(call.asking, await below(call, scheme, key)),
  ),
  hierarchy: about("broaderTransitive", async ({ asking }, concept, scheme) =>
    byUri(await hierarchyOf(asking, scheme, concept)),
  ),
  related: about("related", async (call, concept) => entries(call, await relatedTo(call.asking, concept))),
  async groups(call, { id }) {
    const hits = await call.page((offset, limit) => groupsOf(call.asking, id, offset, limit));
    return withContext(call, {
      groups: await groupEntries(
        call,
        hits.map(({ concept }) => concept),
      ),
    });
  },
  groupMembers: about("members", async (call, group) => {
    if (!isCollection(group)) throw notFound("That is a concept, not a group. Ask for its `children`.");
    const members = await groupMembers(call.asking, group);
    return groupEntries(
      call,
      await call.page(async (offset, limit) => members.slice(offset, offset + limit)),
    );
  }),
};
