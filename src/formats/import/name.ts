import { UserError } from "../../core/problem.ts";

const EXTENSIONS =
  /(\.(csv|tsv|tab|txt|ttl|n3|nt|rdf|owl|xml|json|jsonld|jsonl|ndjson|xlsx|mrc|mrk|marc|marcxml|mrx|gz))+$/i;
const LONGEST_NAME = 255;

/** A file is the same import whatever its format: `x.csv` and `x.csv.gz` are both `x`. */
export function importName(fileName: string): string {
  return (fileName.replace(EXTENSIONS, "") || fileName).normalize("NFC");
}

/** A name that a user gives. */
export function checkedName(text: string): string {
  const name = text.trim().normalize("NFC");
  if (name === "" || Buffer.byteLength(name) > LONGEST_NAME || /\p{Cc}/u.test(name) || !name.isWellFormed())
    throw new UserError(
      `The name of an import must have from 1 to ${LONGEST_NAME} bytes, and no control characters.`,
    );
  return name;
}
