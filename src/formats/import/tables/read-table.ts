import { type Row, readRows } from "../../tables/table.ts";
import { readHeadingTable } from "../lcsh/headings.ts";
import type { Findings, Load, Target } from "../load.ts";
import { readPeriods } from "../periodo/periodo.ts";
import { definitionsInTable } from "../periodo/table.ts";
import { readClassTable } from "./class-table.ts";
import type { Table } from "./columns.ts";
import { readMappingTable } from "./mapping-table.ts";
import { readPlaceTable } from "./place-table.ts";

/** The rows. After the last it names the columns that hold something, and that the reader never asked for. */
async function* checked(rows: AsyncIterable<Row[]>, table: Table, findings: Findings): AsyncGenerator<Row[]> {
  const { header } = table.layout;
  const filled = new Set<number>();
  for await (const batch of rows) {
    for (const { line, cells } of batch) {
      for (const [index, cell] of cells.entries()) if (cell.trim() !== "") filled.add(index);
      if (cells.slice(header.length).some((cell) => cell.trim() !== ""))
        findings.refuse(
          line,
          "The row has more cells than the header. Put quotation marks round a cell that holds the separator.",
        );
    }
    yield batch;
  }
  // The labels in a table of mappings are there for people to read.
  const ignored = header.flatMap((name, index) =>
    filled.has(index) &&
    !table.used.has(index) &&
    !/^(subject|object|predicate)label$/.test(table.names[index] ?? "")
      ? name
        ? `"${name}"`
        : `column ${index + 1}`
      : [],
  );
  // PeriodO's columns are its publisher's, so the user has nothing to mend.
  if (ignored.length > 0 && table.kind !== "periods" && !findings.isRefused)
    findings.warn(
      "ignored column",
      table.layout.headerLine,
      `${ignored.join(", ")} ${ignored.length > 1 ? "are" : "is"} not used in a table of ${table.kind}.`,
    );
}

export function readTable(table: Table, text: AsyncIterable<string>, target: Target): AsyncIterable<Load> {
  const { findings } = target;
  const rows = checked(readRows(findings.name, text, table.layout), table, findings);
  if (table.kind === "headings")
    return readHeadingTable(rows, table.indexOf("id"), table.indexOf("label"), target);
  if (table.kind === "periods") return readPeriods(definitionsInTable(rows, table), target);
  return { classes: readClassTable, places: readPlaceTable, mappings: readMappingTable }[table.kind](
    rows,
    table,
    target,
  );
}
