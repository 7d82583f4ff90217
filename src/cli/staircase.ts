import type { Analysis, Reading } from "../subject/reading.ts";
import { spanLabel } from "../subject/span.ts";

/** The reading's text with all but one component's characters blanked. */
function stairs({ text, components, system }: Reading): string[] {
  let at = 0;
  return components.map((component) => {
    if (system === "LCSH") {
      const start = text.indexOf(component.text, at);
      at = start + component.text.length;
      return " ".repeat(Math.max(0, start)) + component.text;
    }
    // The spaces of a classmark and the point of a number belong to no component.
    let line = "";
    for (const character of component.text) {
      const next = Math.max(at, text.indexOf(character, at));
      line = line === "" ? " ".repeat(next) + character : line + text.slice(at, next + 1);
      at = next + 1;
    }
    return line;
  });
}

function staircaseOf(reading: Reading, withRules: boolean): string {
  const width = reading.text.length;
  const years = reading.span ? ` (${spanLabel(reading.span)})` : "";
  const lines = stairs(reading).flatMap((stair, index) => {
    const { facet = "", label, rule, subfield } = reading.components[index] ?? {};
    const line = `${stair.padEnd(width)}  ${subfield ? `$${subfield} ${facet.toLowerCase()}` : `${facet.toLowerCase().padEnd(8)} ${label}`}`;
    return withRules && rule ? [line, `${" ".repeat(width + 11)}${rule}`] : [line];
  });
  return [
    `${reading.text}  ${reading.system === "LCSH" ? "" : reading.caption}${years}`.trimEnd(),
    ...lines,
  ].join("\n");
}

/** Each reading as a staircase: one component a line, under its own characters. */
export function staircase({ readings }: Analysis, withRules: boolean): string {
  return readings.map((reading) => staircaseOf(reading, withRules)).join("\n\n");
}
