import { isZip } from "./zip.ts";

const SAVE_AS = "Save it as an Excel workbook (.xlsx) or as CSV.";

/** What a file that is not text is, and what to do about it, from its first bytes. Null if it may be text. */
export function binaryKind(head: Buffer): string | null {
  const start = head.toString("latin1");
  if (start.startsWith("\xD0\xCF\x11\xE0"))
    return `is an old Excel workbook (.xls), a workbook with a password, or another Office file. ${SAVE_AS}`;
  if (start.startsWith("%PDF-")) return "is a PDF, not a text file.";
  if (!isZip(head)) return null;
  if (start.includes("opendocument.spreadsheet")) return `is an OpenDocument spreadsheet (.ods). ${SAVE_AS}`;
  if (start.includes("xl/workbook.bin")) return `is a binary Excel workbook (.xlsb). ${SAVE_AS}`;
  if (start.includes("Index/Document.iwa")) return `is a file of Apple Numbers or Pages. ${SAVE_AS}`;
  if (/word\/document\.xml|opendocument\.text/.test(start))
    return "is a word processor's document. Save it as plain text.";
  if (/xl\/(workbook|worksheets)/.test(start))
    return "is an Excel workbook, which is read only where a table or a list is wanted.";
  return "is a zip archive. Unpack it, and give the file inside.";
}
