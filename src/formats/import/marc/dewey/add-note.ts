// Reads a field 761, which marks the base, the root and the numbers of an add note with subfields of their own.
import type { MarcField, Subfield } from "../../../../core/marc.ts";
import { fold } from "../../../../core/text/fold.ts";
import { stemOf } from "../classification/hierarchy.ts";
import { bareNumber, type ClassNumber, keyOf, numbersIn } from "../classification/number.ts";

/** One "add the numbers following 63 in 633-638". */
export interface Addition {
  /** The digits that come first, from $f. */
  indicator: string;
  /** The digits that are dropped. */
  root: string;
  sources: ClassNumber[];
}

export interface AddNote {
  /** Its digits. Null for "add to each subdivision" and "add as instructed under". */
  base: string | null;
  additions: Addition[];
  /** The key of the class whose instructions it points to. */
  under: string | null;
  /** It goes on to add more than `additions` holds. */
  unfinished: boolean;
  /** It makes exceptions in words. */
  qualified: boolean;
  /** The digits of its examples. */
  examples: string[];
}

// The words are those of the editions in English, German, French, Norwegian, Swedish, Italian and Spanish.
const THEN =
  /\b(then|result|further|dann|ergebnis|puis|ensuite|resultat\w*|deretter|sedan|darefter|poi|risultato|luego|resultado)\b/;
const EXCEPT =
  /\b(however|except\w*|but|only|jedoch|ausser|aber|sauf|toutefois|mais|unntatt|men|utom|dock|tuttavia|eccetto|pero|sin embargo)\b/;

function has(subfields: readonly Subfield[], codes: string): boolean {
  return subfields.some(({ code }) => codes.includes(code));
}

function wordsIn(subfields: readonly Subfield[]): string {
  return fold(subfields.flatMap(({ code, value }) => (code === "i" ? value : [])).join(" "));
}

/** The note cut at each "then". Words such as "then add 0 and to the result add" lead to one addition. */
function clausesIn(subfields: readonly Subfield[]): Subfield[][] {
  const clauses: Subfield[][] = [[]];
  for (const subfield of subfields) {
    if (has(clauses.at(-1) ?? [], "d") && THEN.test(wordsIn([subfield]))) clauses.push([]);
    clauses.at(-1)?.push(subfield);
  }
  return clauses;
}

/** What one clause adds, or why that cannot be told. */
function additionIn(clause: readonly Subfield[]): Addition | string {
  const end = clause.findLastIndex(({ code }) => code === "d");
  const before = clause.slice(0, end);
  const values = (code: string): string[] =>
    before.filter((each) => each.code === code).map(({ value }) => bareNumber(value).replace(/[.*†‡]/g, ""));
  const [indicators, roots, sources] = [values("f"), values("r"), numbersIn(clause, "d")];
  const [first] = sources;
  if (!first) return "it names no numbers to add";
  if (has(clause, "ay")) return "it takes its numbers from an add table";
  if (has(before, "e") || indicators.length > 1 || new Set(roots).size > 1)
    return "it gives several ways to add";
  if (/\b0+\b/.test(wordsIn(before))) return "it has digits that no subfield marks";
  // The table is not always named again before each number.
  const table = first.table || (numbersIn(before, "r")[0]?.table ?? "");
  const [indicator = "", root = ""] = [indicators[0], roots[0]];
  const isNumber = (text: string): boolean =>
    (table ? /^\d+$/ : /^\d{3}(\.\d+)?$/).test(text) && text.replace(".", "").startsWith(root);
  if (!/^\d*$/.test(indicator + root) || !/^(\d[A-C]?)?$/.test(table)) return "its digits cannot be read";
  if (sources.some((each) => each.table && each.table !== table))
    return "it adds from several tables at once";
  if (!sources.every(({ first, last }) => isNumber(first) && isNumber(last || first)))
    return "its numbers are not Dewey's, or do not start with its root";
  return { indicator, root, sources: sources.map((each) => ({ ...each, table })) };
}

/** Whether the field tells how to build. Many only say that standard subdivisions are added. */
export function isInstruction({ tag, indicators, subfields }: MarcField): boolean {
  return tag === "761" && !/[23]/.test(indicators.charAt(1)) && has(subfields, "abdf");
}

/** What the note says, or why it cannot be followed. */
export function addNoteIn({ subfields, indicators }: MarcField): AddNote | string {
  const [base] = numbersIn(subfields, "b");
  if (base?.table) return "it adds to the notation of a table";
  if (base && !/^\d{1,3}$|^\d{3}\.\d+$/.test(base.first)) return "its base is not a Dewey number";
  if (/^\(/.test(subfields.find(({ code }) => code === "i")?.value.trim() ?? "")) return "it is an option";
  const examples = numbersIn(subfields, "e").filter(({ table }) => !table);
  const note: AddNote = {
    base: base?.first.replace(".", "") ?? null,
    additions: [],
    under: null,
    unfinished: false,
    qualified: indicators.charAt(1) === "1" || has(subfields, "nx") || EXCEPT.test(wordsIn(subfields)),
    examples: examples.map((each) => stemOf(each.first, each)),
  };
  if (!has(subfields, "d")) {
    const [under, other] = numbersIn(subfields, "a");
    if (other || has(subfields, "f")) return "it names no numbers to add";
    return { ...note, under: under ? keyOf(under) : null };
  }
  for (const clause of clausesIn(subfields)) {
    const addition = additionIn(clause);
    if (typeof addition === "string")
      return note.additions.length > 0 ? { ...note, unfinished: true } : addition;
    note.additions.push(addition);
  }
  const rest = subfields.slice(subfields.findLastIndex(({ code }) => code === "d"));
  const last = subfields.findLast(({ code }) => !/\d/.test(code))?.value.trim() ?? "";
  return { ...note, unfinished: has(rest, "f") || last.endsWith(":") };
}

/** Whether an example is the base, then a number that the first addition can give. */
export function fits({ indicator, root, sources }: Addition, base: string, example: string): boolean {
  const source = root + example.slice(base.length + indicator.length);
  return (
    example.startsWith(base + indicator) &&
    sources.some(
      (each) => source >= stemOf(each.first, each) && source <= `${stemOf(each.last || each.first, each)}:`,
    )
  );
}
