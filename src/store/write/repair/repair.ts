// Sorts the data that version 0.1.0 stored into layers. It runs once, as part of a load of the shipped schedules,
// and brings back what an import overwrote or wrongly withdrew. The load then breaks any stored cycle.
import { type Concept, prefLabel, type Schedules } from "../../../core/concept.ts";
import { isRecord, type RecordLayer } from "../../../core/layers.ts";
import { instructionsInNotes, startInstructions } from "../../../formats/import/bliss/notes.ts";
import { Prisma } from "../../generated/client.ts";
import { jsonOf, selectJson } from "../../select.ts";
import { inBatches, insertRows } from "../concept-rows.ts";
import type { Writer } from "../writer.ts";
import { type PastImport, pastImports, stepsOf } from "./history.ts";
import { replayedLayers } from "./replay.ts";

/** The last of each, in the order in which they were made. */
function latestBy(imports: PastImport[], keyOf: (each: PastImport) => string): PastImport[] {
  const latest = new Map(imports.map((each) => [`${each.scheme} ${keyOf(each)}`, each]));
  return imports.filter((each) => latest.get(`${each.scheme} ${keyOf(each)}`) === each);
}

/** Lists the imports, and gives the rows under each cut name to the last file that had it. */
async function listImports(
  { client }: Writer,
  imports: PastImport[],
  shared: ReadonlySet<string>,
): Promise<void> {
  const classFiles = imports.filter(({ hasClasses }) => hasClasses);
  const current = latestBy(classFiles, ({ scheme, name }) => (shared.has(scheme) ? name : ""));
  const listed = imports.filter((each) => !each.hasClasses || current.includes(each));
  await client.import.createMany({
    data: latestBy(listed, ({ name }) => name).map(({ scheme, name, file, revision }, index) => ({
      schemeId: scheme,
      name,
      file,
      revision,
      position: index + 1,
      wholeScheme:
        !shared.has(scheme) && current.some((each) => each.scheme === scheme && each.name === name),
    })),
  });
  for (const { scheme, name, cutName } of latestBy(classFiles, (each) => each.cutName)) {
    if (!shared.has(scheme) || name === cutName) continue;
    const where = { schemeId: scheme, origin: "IMPORTED", source: cutName } as const;
    await client.concept.updateMany({ where, data: { source: name } });
    await client.addInstruction.updateMany({ where, data: { source: name } });
  }
}

/** Returns the library's classes of Bliss and Dewey, from every layer. */
async function repairConcepts(
  writer: Writer,
  scheme: string,
  imports: PastImport[],
  shipped: Concept[] | undefined,
): Promise<RecordLayer[]> {
  const byKey = new Map(shipped?.map((concept) => [concept.key, concept]));
  // LCSH is large, and a heading that has never changed is right as it is.
  const suspect =
    scheme === "lcsh"
      ? Prisma.sql`key IN (SELECT json_array_elements_text(${jsonOf([...byKey.keys()])})
          UNION SELECT key FROM change WHERE scheme = ${scheme} AND kind <> 'CREATE')`
      : Prisma.sql`${shipped !== undefined}`;
  const keys = await selectJson<string>(
    writer.client,
    Prisma.sql`SELECT key AS value FROM concept WHERE scheme = ${scheme} AND amendment IS NOT NULL
      UNION SELECT key FROM concept WHERE scheme = ${scheme} AND origin <> 'SHIPPED' AND ${suspect}`,
  );
  const classes: RecordLayer[] = [];
  for (const batch of inBatches(keys)) {
    const steps = await stepsOf(writer.client, scheme, batch);
    await writer.concepts.edit(scheme, batch, (before, key, row) => {
      if (!row) return before;
      const history = { row, steps: steps.get(key) ?? [], imports, shipped: byKey.get(key) };
      const layers = replayedLayers(history, shipped !== undefined);
      if (shipped && scheme !== "lcsh")
        classes.push(
          ...layers.filter(isRecord).filter(({ origin, kind }) => origin !== "SHIPPED" && kind !== "IN_USE"),
        );
      return layers;
    });
  }
  return classes;
}

/** An imported place did not say which file gave it, but the class that came with it does. */
async function repairPlaces(writer: Writer, classes: RecordLayer[]): Promise<void> {
  const { client } = writer;
  for (const { otherNames, ...place } of await client.place.findMany({ where: { origin: "IMPORTED" } })) {
    const givers = classes.filter(({ concept }) => concept.properties.place === place.name);
    const rows = new Map<string, object>();
    for (const { origin, source, concept } of givers) {
      const shown = (await writer.concepts.find(concept.scheme, concept.key))?.concept;
      const [key = ""] = concept.broader;
      // Only the last file's container was kept. An earlier file's is at least inside its class's parent.
      const parent =
        shown?.broader[0] === key ? undefined : (await writer.concepts.find(concept.scheme, key))?.concept;
      const within = parent ? (parent.properties.place ?? prefLabel(parent)) : place.within;
      const scheme = origin === "LOCAL" ? "" : concept.scheme;
      rows.set(`${scheme} ${source}`, { ...place, other_names: otherNames, within, origin, scheme, source });
    }
    if (rows.size === 0) continue;
    await client.place.deleteMany({ where: { name: place.name, origin: "IMPORTED" } });
    await insertRows(client, "place", [...rows.values()]);
  }
}

/** A file lost its instructions with its classes, and a local class could depend on those of an import. */
async function repairInstructions(
  { client, concepts }: Writer,
  classes: RecordLayer[],
  imports: PastImport[],
): Promise<void> {
  const bliss = classes.filter(
    ({ kind, concept }) => kind === "CLASS" && concept.scheme === "bliss" && concept.notations.length > 0,
  );
  const sourceOf = ({ origin, source, concept }: RecordLayer): string =>
    origin === "LOCAL" ? concept.key.charAt(0) : source;
  for (const origin of ["IMPORTED", "LOCAL"] as const) {
    const layers = bliss.filter((layer) => layer.origin === origin);
    for (const source of new Set(layers.map(sourceOf))) {
      const where = { schemeId: "bliss", origin, source };
      if (await client.addInstruction.findFirst({ where })) continue;
      const own = layers.filter((layer) => sourceOf(layer) === source).map(({ concept }) => concept);
      // Only the notes of a Bliss source file are rules.
      const file = imports.findLast(({ scheme, name }) => scheme === "bliss" && name === source)?.file ?? "";
      const isSource = origin === "IMPORTED" && !/\.[ct]sv(\.gz)?$/i.test(file);
      const instructions = [
        ...startInstructions(own.map(({ key }) => key)),
        ...(isSource ? instructionsInNotes(own) : []),
      ];
      await client.addInstruction.createMany({
        data: instructions.map((each, position) => ({ ...where, position, ...each })),
      });
      concepts.changed ||= instructions.length > 0;
    }
  }
}

export async function repair(writer: Writer, shipped: Schedules): Promise<void> {
  const imports = await pastImports(writer.client);
  const schedules = new Map(shipped.schedules.map(({ scheme, concepts }) => [scheme.id, concepts]));
  await listImports(writer, imports, new Set(schedules.keys()));
  let classes: RecordLayer[] = [];
  for (const { id } of await writer.read.schemes()) {
    const own = imports.filter(({ scheme }) => scheme === id);
    classes = classes.concat(await repairConcepts(writer, id, own, schedules.get(id)));
    writer.concepts.relinked.add(id);
  }
  await repairPlaces(writer, classes);
  await repairInstructions(writer, classes, imports);
  if (imports.length > 0) writer.places.markChanged("");
}
