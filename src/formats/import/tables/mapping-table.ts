import type { Row } from "../../tables/table.ts";
import type { Load, Target } from "../load.ts";
import { endNamed } from "../mappings/ends.ts";
import { type Claim, MappingSet, RELATIONS, relationNamed } from "../mappings/mapping-set.ts";
import { PREDICATES, Prefixes } from "../mappings/sssom.ts";
import type { Table } from "./columns.ts";

/** Why a row of SSSOM maps no two concepts, if it does not. */
function voidBecause(row: Row, { cell }: Table): string | null {
  const ends = [cell(row, "subject"), cell(row, "object")];
  if (ends.some((end) => /[:/]NoTermFound$/.test(end))) return "It says that there is no counterpart";
  if ([cell(row, "subjectType"), cell(row, "objectType")].some((type) => /literal$/i.test(type)))
    return "It maps a text, not a concept";
  return /^0([.,]0*)?$/.test(cell(row, "confidence")) ? "Its confidence is 0" : null;
}

/** The claim of a row, or why the row is left out, or why it stops the import. */
type Outcome = Claim | { line: number; leftOut: string } | { line: number; fault: string };

async function outcomeOf(row: Row, table: Table, prefixes: Prefixes, target: Target): Promise<Outcome> {
  const { line } = row;
  const [subject, object, word, modifier, scheme, justification] = (
    ["subject", "object", "relation", "modifier", "scheme", "justification"] as const
  ).map((column) => table.cell(row, column)) as [string, string, string, string, string, string];
  const leftOut = voidBecause(row, table);
  if (leftOut) return { line, leftOut };
  // With no relation given, the weaker claim is the safe one.
  const relation = word ? (relationNamed(word) ?? PREDICATES.get(word.replace(/^\S*[:#/]/, ""))) : "CLOSE";
  if (!relation && /^\S+:\S+$/.test(word) && !word.startsWith("skos:"))
    return { line, leftOut: `${word} has no counterpart in SKOS` };
  if (!relation)
    return { line, fault: `"${word}" is not a relation. Choose from ${RELATIONS.join(", ").toLowerCase()}.` };
  if (!/^((sssom:)?(not|negatedpredicate))?$/i.test(modifier))
    return { line, fault: `"${modifier}" cannot modify a predicate. Write Not, or nothing.` };
  const from = await endNamed(prefixes.expand(subject), target.id, target);
  const to = await endNamed(
    prefixes.expand(object),
    (scheme || target.engine.detect(object)).toLowerCase(),
    target,
  );
  const unknown = [from, to].find(({ link }) => !link)?.text ?? "";
  const prefix = /^([a-z][\w.-]*):\S/i.exec(unknown)?.[1];
  if (prefix && !target.schemes.includes(prefix.toLowerCase()))
    return {
      line,
      fault: `Dangling link: the prefix of "${unknown}" is neither a scheme that we hold nor in a curie_map above the header.`,
    };
  const derived = justification.endsWith("CompositeMatching");
  return { line, from, to, relation, denied: modifier !== "", derived };
}

/** A table of mappings, of which SSSOM is one kind. */
export async function* readMappingTable(
  rows: AsyncIterable<Row[]>,
  table: Table,
  target: Target,
): AsyncGenerator<Load> {
  const { findings } = target;
  const prefixes = await Prefixes.in(table.comments, findings);
  const mappings = new MappingSet(target);
  for await (const batch of rows) {
    // Concepts that are asked for together are read in one query.
    for (const outcome of await Promise.all(batch.map((row) => outcomeOf(row, table, prefixes, target)))) {
      if ("fault" in outcome) findings.refuse(outcome.line, outcome.fault);
      else if ("leftOut" in outcome)
        findings.warn("no mapping", outcome.line, `${outcome.leftOut}, so the row is left out.`);
      else mappings.add(outcome);
    }
  }
  yield mappings.load();
}
