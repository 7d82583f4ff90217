// Imports a file as one layer of a scheme. The layer replaces the earlier import of the same name,
// and lies over the shipped schedules and over the other imports.
import type { Concept } from "../../core/concept.ts";
import { UserError } from "../../core/problem.ts";
import type { Source } from "../../formats/files/source.ts";
import { FILINGS } from "../../formats/import/filing.ts";
import { Findings, type Target } from "../../formats/import/load.ts";
import { checkedName, importName } from "../../formats/import/name.ts";
import { readImport } from "../../formats/import/read.ts";
import { writeImport } from "../../store/write/imports.ts";
import type { Writer } from "../../store/write/writer.ts";
import type { Database } from "../data/database.ts";
import type { Snapshot } from "../data/snapshot.ts";
import { Loader } from "./loader.ts";
import { type ChangeOptions, type Outcome, revise } from "./revise.ts";

export interface ImportOptions extends ChangeOptions {
  scheme: string;
  /** What the import is known by. The default is the file's name, less its extensions. */
  name?: string;
  title?: string;
  encoding?: string;
  sheet?: string;
  filing?: keyof typeof FILINGS;
  warn: (message: string) => void;
  progress: (count: number) => void;
}

export interface ImportReport extends Outcome {
  concepts: number;
  headings: number;
  instructions: number;
  mappings: number;
}

// These are routes, so a scheme's URIs could not start with them.
const RESERVED =
  "assets changes dumps fragments graphql healthz mappings metrics ontology period readyz reconcile rest".split(
    " ",
  );

function checkId(id: string): void {
  if (!/^[a-z][a-z\d_-]{0,39}$/.test(id) || RESERVED.includes(id))
    throw new UserError(
      `"${id}" cannot be a scheme id. Use up to 40 small letters, digits, hyphens and underscores, and none of ${RESERVED.join(", ")}.`,
    );
}

async function find(snapshot: Snapshot, scheme: string, text: string): Promise<Concept | null> {
  if (!/^https?:\/\//.test(text))
    return (await snapshot.concept(scheme, text)) ?? snapshot.conceptByNotation(scheme, text);
  const [, own = "", key = ""] = /\/([^/]+)\/([^/]+)$/.exec(text) ?? [];
  return (
    (await snapshot.conceptAt(text)) ??
    (snapshot.engine.ofScheme(own)?.kind === "notation" ? snapshot.concept(own, key) : null)
  );
}

/** All or nothing, in one revision, which holds only what differs from the import before. */
export async function importFile(
  database: Database,
  file: Source,
  options: ImportOptions,
): Promise<ImportReport> {
  const id = options.scheme.toLowerCase();
  checkId(id);
  const fileName = file.name.split(/[\\/]/).at(-1) ?? "";
  const name = options.name === undefined ? importName(fileName) : checkedName(options.name);
  const findings = new Findings(file.name, options.warn);
  let counts = { concepts: 0, headings: 0, instructions: 0, mappings: 0 };
  const work = async (writer: Writer, snapshot: Snapshot): Promise<void> => {
    const target: Target = {
      id,
      shipped: !!snapshot.engine.ofScheme(id),
      findings,
      engine: snapshot.engine,
      schemes: snapshot.schemes.map((scheme) => scheme.id),
      held: (key) => snapshot.heldConcept(id, key),
      keysByUri: () => writer.read.keysByUri(id),
      find: (scheme, text) => find(snapshot, scheme, text),
      filing: options.filing && FILINGS[options.filing],
    };
    if (target.shipped && target.filing)
      throw new UserError(`${id} has its own filing order. Leave out --filing.`);
    if (!snapshot.scheme(id))
      await writer.putScheme({ id, uri: null, title: id, description: "", verbatim: false });
    const loader = new Loader(writer, target, name);
    counts = loader.counts;
    await writeImport(writer, { scheme: id, name, file: fileName }, async () => {
      try {
        for await (const load of await readImport(file, options, target)) {
          await loader.take(load);
          options.progress(counts.concepts);
        }
        return await loader.finish(options.title, snapshot.scheme(id));
      } finally {
        await loader.idle();
      }
    });
  };
  const outcome = await revise(database, "IMPORTED", `Import ${fileName}`, work, options);
  return { ...counts, ...outcome };
}
