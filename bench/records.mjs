import { readLines } from "./data.mjs";

/** Records that have both a Dewey number and a $y, with each LCSH field as MARC text. */
export function readRecords(path) {
  return readLines(path).map((line) => {
    const { title, ddc, subjects } = JSON.parse(line);
    const fields = subjects.map(({ tag, ind2, subfields }) => ({
      text: `${tag} #${ind2.trim() || "#"} ${subfields.map(([code, value]) => `$${code} ${value}`).join(" ")}`,
      dates: subfields.filter(([code]) => code === "y").map(([, value]) => value),
    }));
    return { title, numbers: ddc.map(({ number }) => number), fields };
  });
}
