import { UserError } from "../../core/problem.ts";
import type { ImportSummary } from "../../store/read/layers.ts";
import { deleteImport } from "../../store/write/imports.ts";
import { deleteLearned } from "../../store/write/learned.ts";
import type { Writer } from "../../store/write/writer.ts";
import { SYSTEMS } from "../../systems/registry.ts";
import type { Database } from "../data/database.ts";
import { type ChangeOptions, type Outcome, revise } from "./revise.ts";

export type { ImportSummary };

/** `changed` counts the concepts that show another layer, and `withdrawn` those that had no other. */
export interface RemovalReport extends Outcome {
  removed: ImportSummary;
}

/** A learned layer belongs to no one scheme, and is listed under this. */
const LEARNED = "learned";

async function layersIn(read: Writer["read"]): Promise<ImportSummary[]> {
  const learned = (await read.learned()).map(({ records, ...layer }) => ({
    ...layer,
    scheme: LEARNED,
    counts: { concepts: 0, places: 0, instructions: 0, mappings: 0, records },
  }));
  return [...(await read.imports()), ...learned];
}

/** By scheme, each before those that lie over it. What was learned comes last. */
export async function listImports({ store, snapshot }: Database, scheme?: string): Promise<ImportSummary[]> {
  const id = scheme?.toLowerCase();
  if (id !== undefined && id !== LEARNED && !snapshot.scheme(id))
    throw new UserError(
      `There is no scheme "${id}". Choose from ${snapshot.schemes.map((each) => each.id).join(", ")}.`,
    );
  return (await layersIn(store.read)).filter((each) => id === undefined || each.scheme === id);
}

function importNamed(all: readonly ImportSummary[], scheme: string | undefined, name: string): ImportSummary {
  const wanted = name.normalize("NFC");
  const own = all.filter((each) => scheme === undefined || each.scheme === scheme);
  // A layer that was learned for Dewey is in that scheme as much as in any.
  const learned = all.filter(
    (each) => each.scheme === LEARNED && SYSTEMS.some((id) => id.toLowerCase() === scheme),
  );
  const found = [own, learned]
    .flatMap((some) => [
      some.filter((each) => each.name === wanted),
      some.filter(({ file }) => file.normalize("NFC") === wanted),
    ])
    .find((some) => some.length > 0);
  if (found?.length === 1) return found[0] as ImportSummary;
  if (found && scheme === undefined)
    throw new UserError(
      `Several imports go by "${name}", in ${found.map((each) => each.scheme).join(" and ")}. Choose one with --scheme.`,
    );
  const names = own.map((each) => `"${each.name}"`).join(", ");
  throw new UserError(
    `${scheme ?? "The database"} has no import named "${name}". ${names ? `It has ${names}.` : "It has no imports."}`,
  );
}

/** Undoes an import in one revision: what lay below it shows again. It can also be named by its file. */
export async function removeImport(
  database: Database,
  scheme: string | undefined,
  name: string,
  options: ChangeOptions = {},
): Promise<RemovalReport> {
  const id = scheme?.toLowerCase();
  await database.refresh();
  let removed = importNamed(await listImports(database), id, name);
  const work = async (writer: Writer): Promise<void> => {
    removed = importNamed(await layersIn(writer.read), id, name);
    if (removed.counts.records === undefined) await deleteImport(writer, removed.scheme, removed.name);
    else await deleteLearned(writer, removed.name);
  };
  const outcome = await revise(database, "IMPORTED", `Remove the import ${removed.name}`, work, options);
  return { ...outcome, removed };
}
