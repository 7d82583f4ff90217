// A cell as the text that its sheet shows, but never rounded, and with dates in ISO 8601.

// Excel keeps this many digits. Any more in the file come from binary arithmetic.
const PRECISION = 15;

/** A format of zeros, such as 000.0, is how a sheet shows 4.6 as 004.6, and 1.1 as 1.10. */
function numberText(value: number, format: string): string {
  const text = String(Number(value.toPrecision(PRECISION)));
  const [, before, after = ""] = /^#*(0+)(?:\.(0*)#*)?$/.exec(format) ?? [];
  const [, whole, decimals = ""] = /^(\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  if (!before || !whole) return text;
  return [whole.padStart(before.length, "0"), decimals.padEnd(after.length, "0")].filter(Boolean).join(".");
}

/** Excel stores "May 1914" as its first day, and only the format shows that no day was meant. */
function dateText(value: Date, format: string): string {
  if (Number.isNaN(value.getTime())) return "#NUM!";
  const [day = "", time = ""] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split("T");
  const shown = format.replace(/\[.*?\]|".*?"|\\./g, "").toLowerCase();
  if (shown.includes("y") && !shown.includes("d")) return day.slice(0, shown.includes("m") ? -3 : -6);
  const clock = time.slice(0, 8);
  // A time alone is a part of the day before the first.
  if (day === "1899-12-30") return clock;
  // Excel counts a 29 February 1900, so its days before that are one out.
  if (day < "1900-03-01") return new Date(value.getTime() + 86_400_000).toISOString().slice(0, 10);
  return clock === "00:00:00" ? day : `${day} ${clock}`;
}

export function cellText(value: unknown, format = ""): string {
  if (typeof value === "number") return numberText(value, format);
  if (value instanceof Date) return dateText(value, format);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  // So that a line of the text is a row of the sheet, and messages name the right one.
  return typeof value === "string" ? value.replace(/[\r\n]+/g, " ") : "";
}
