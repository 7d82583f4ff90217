import { fieldsOf, type MarcRecord, subfieldValues } from "../../core/marc.ts";
import { searchKey } from "../../core/text/fold.ts";

/**
 * What the editions, copies and formats of one work share: the title proper and the first surname. Empty for a
 * record with no title, which is like no other.
 */
export function workOf(record: MarcRecord): string {
  const [field] = fieldsOf(record, /^245$/);
  const [name] = fieldsOf(record, /^[17](00|10|11)$/);
  // With no name, it takes the rest of the title to tell one "Chemistry" from another.
  const codes = name ? "anp" : "abnp";
  const words = field?.subfields.flatMap(({ code, value }) => (codes.includes(code) ? value : [])).join(" ");
  const title = searchKey(words?.replace(/^(the|an?) |\[[^\]]*(resource|form)\]/gi, "") ?? "");
  const surname = name && subfieldValues(name, "a")[0]?.split(",")[0];
  return title && `${title} ${searchKey(surname ?? "")}`;
}
