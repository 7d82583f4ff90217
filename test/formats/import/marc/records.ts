/** MarcEdit text from records that are each a list of lines, such as `150 $aKites` or `550 0 $wg$aToys`. */
export function marcText(type, ...records) {
  const field = (line) => {
    const [, tag, indicators, rest] = /^(\d{3}) ([^$]*)(.*)$/.exec(line);
    return tag < "010"
      ? `=${tag}  ${indicators}`
      : `=${tag}  ${indicators.trimEnd().padEnd(2).replaceAll(" ", "\\")}${rest}`;
  };
  const record = (lines) => {
    const status = lines.find((line) => line.length === 1) ?? "n";
    const fields = lines.filter((line) => line.length > 1).map(field);
    return [`=LDR  00000${status}${type}  a2200000n  4500`, ...fields, ""].join("\n");
  };
  return records.map(record).join("\n");
}

export const authorities = (...records) => marcText("z", ...records);
export const classes = (...records) => marcText("w", ...records);
