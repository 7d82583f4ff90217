// Says what a file is when it cannot be imported, so that its owner knows what to ask for instead.

const UNPACK = "Unpack it, and import the file inside.";

/** By their first bytes, as Latin-1. Zip archives, Office files and PDF are named where any text is opened. */
const BINARY: [RegExp, string][] = [
  [/^BZh\d1AY/, `It is compressed with bzip2. ${UNPACK}`],
  [/^\xFD7zXZ/, `It is compressed with xz. ${UNPACK}`],
  [/^\(\xB5\/\xFD/, `It is compressed with Zstandard. ${UNPACK}`],
  [/^7z\xBC\xAF/, `It is a 7-Zip archive. ${UNPACK}`],
  [/^Rar!\W/, `It is a RAR archive. ${UNPACK}`],
  [/^.{257}ustar/s, `It is a tar archive. ${UNPACK}`],
  [/^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|II\*\0|MM\0\*)/, "It is a picture."],
  [/^SQLite format 3/, "It is an SQLite database. Export its table as CSV."],
  [/^.{4}Standard (Jet|ACE) DB/s, "It is an Access database. Export its table as CSV."],
  [/^\$HDT/, "It is RDF in the HDT format. Convert it to N-Triples."],
  [/^\{\\rtf/, "It is a word processor's document (RTF). Save it as plain text."],
];

const TEXT: [RegExp, string][] = [
  [
    /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!DOCTYPE html|html|head|body|table)[\s>]/i,
    "It is an HTML page. A download may have given a page about the file, or a request to sign in, in place of the file.",
  ],
  [/^version https:\/\/git-lfs/, "It is a Git LFS pointer, not the file that it points to."],
  [/^\{\s*"[^\n]{0,40}classwalk.backup/i, "It is a backup of Classwalk. Use `classwalk restore`."],
  [/^\s*<[^{]*<Workbook\s/, "It is a workbook in Excel's old XML format. Save it as .xlsx or as CSV."],
  [/^\s*<[^{]*<(\w+:)?mads(Collection)?\s/, "It is MADS in XML. Give the same records as MARC 21 or SKOS."],
  [/^\s*<[^{]*<Ontology\s[^>]*owl#/, "It is an ontology in OWL/XML. Give the vocabulary as SKOS."],
  [/^format-version: /, "It is an ontology in the OBO format. Give the vocabulary as SKOS."],
];

export function unsupportedBytes(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, 300);
  return BINARY.find(([pattern]) => pattern.test(start))?.[1];
}

export function unsupportedText(head: string): string | undefined {
  return TEXT.find(([pattern]) => pattern.test(head.slice(0, 2000)))?.[1];
}

/** For XML that is not RDF. */
export function otherXml(head: string): string {
  const root = /<([A-Za-z_][\w:.-]*)/.exec(head.replace(/<!--.*?-->/gs, ""))?.[1] ?? "";
  return `It is XML with the root <${root}>, which is neither RDF/XML nor MARCXML.`;
}

/** For JSON that is not JSON-LD. */
export function otherJson(head: string): string {
  return /"(subject_id|mapping_set_id)"/.test(head)
    ? "It is SSSOM in JSON. Give it as TSV."
    : "It is plain JSON, not JSON-LD, JSKOS or PeriodO's data. A list of classes can be given as CSV.";
}
