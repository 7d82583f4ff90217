import type { Load, Target } from "../load.ts";
import { type End, endNamed } from "../mappings/ends.ts";
import { type Claim, MappingSet, relationNamed } from "../mappings/mapping-set.ts";
import { isObject, type Json, objectsIn, textsIn } from "./objects.ts";

export function isMapping(item: Json): boolean {
  return isObject(item.from) && isObject(item.to);
}

/** The concepts of one side that each stand alone. Null if they count only in combination. */
function membersOf(bundle: Json): Json[] | null {
  const together = objectsIn(bundle.memberSet ?? bundle.memberList);
  if (together.length > 1 || bundle.memberRoles) return null;
  return [...together, ...objectsIn(bundle.memberChoice)];
}

export async function* readJskosMappings(
  batches: AsyncIterable<[Json, number][]>,
  target: Target,
): AsyncGenerator<Load> {
  const { findings } = target;
  const mappings = new MappingSet(target);
  const endOf = (member: Json, scheme: unknown): Promise<End> => {
    const [uri] = textsIn(member.uri);
    const [id = ""] = textsIn(objectsIn(scheme)[0]?.notation);
    return endNamed(uri ?? `${id}:${textsIn(member.notation)[0] ?? ""}`, target.id, target);
  };
  const claimsOf = (item: Json, line: number, concordance: Json): Promise<Claim>[] => {
    if (!isMapping(item)) {
      findings.refuse(line, "This is not a mapping. Import concepts and mappings from separate files.");
      return [];
    }
    const [subjects, objects] = [membersOf(item.from as Json), membersOf(item.to as Json)];
    if (!subjects?.length || !objects?.length) {
      const reason =
        subjects && objects
          ? "It says that there is no counterpart"
          : "SKOS cannot map a combination of concepts";
      findings.warn("no mapping", line, `${reason}, so it is left out.`);
      return [];
    }
    const stated = textsIn(item.type).map(relationNamed).find(Boolean);
    if (!stated)
      findings.mention(
        "no relation",
        line,
        "The mapping does not say how close it is, so it is stored as related.",
      );
    return subjects.flatMap((subject) =>
      objects.map(async (object) => ({
        line,
        from: await endOf(subject, item.fromScheme ?? concordance.fromScheme),
        to: await endOf(object, item.toScheme ?? concordance.toScheme),
        relation: stated ?? "RELATED",
      })),
    );
  };
  for await (const batch of batches) {
    const claims = batch.flatMap(([item, line]) =>
      (Array.isArray(item.mappings) ? objectsIn(item.mappings) : [item]).flatMap((mapping) =>
        claimsOf(mapping, line, item),
      ),
    );
    // Concepts that are asked for together are read in one query.
    for (const claim of await Promise.all(claims)) mappings.add(claim);
  }
  yield mappings.load();
}
