import type { Load, Target } from "../load.ts";
import { type End, endNamed } from "../mappings/ends.ts";
import { MappingSet, relationNamed } from "../mappings/mapping-set.ts";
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
  const take = async (item: Json, line: number, concordance: Json): Promise<void> => {
    if (!isMapping(item))
      return findings.refuse(
        line,
        "This is not a mapping. Import concepts and mappings from separate files.",
      );
    const [subjects, objects] = [membersOf(item.from as Json), membersOf(item.to as Json)];
    if (!subjects || !objects)
      return findings.warn(
        "no mapping",
        line,
        "SKOS cannot map a combination of concepts, so it is left out.",
      );
    if (subjects.length === 0 || objects.length === 0)
      return findings.warn("no mapping", line, "It says that there is no counterpart, so it is left out.");
    const stated = textsIn(item.type).map(relationNamed).find(Boolean);
    if (!stated)
      findings.mention(
        "no relation",
        line,
        "The mapping does not say how close it is, so it is stored as related.",
      );
    for (const subject of subjects)
      for (const object of objects)
        mappings.add({
          line,
          from: await endOf(subject, item.fromScheme ?? concordance.fromScheme),
          to: await endOf(object, item.toScheme ?? concordance.toScheme),
          relation: stated ?? "RELATED",
        });
  };
  for await (const batch of batches)
    for (const [item, line] of batch)
      for (const mapping of Array.isArray(item.mappings) ? objectsIn(item.mappings) : [item])
        await take(mapping, line, item);
  yield mappings.load();
}
