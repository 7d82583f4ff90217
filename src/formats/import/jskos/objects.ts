import type { Findings } from "../load.ts";

export type Json = Record<string, unknown>;

const LONGEST_OBJECT = 200_000_000;

export function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The members of a JSKOS set. One that ends in null has more, elsewhere. */
export function objectsIn(value: unknown): Json[] {
  return [value].flat().filter(isObject);
}

export function textsIn(value: unknown): string[] {
  return [value].flat().filter((each): each is string => typeof each === "string" && each.trim() !== "");
}

/** The objects of a file with their first lines, whether they are in an array or one after another. */
export async function* readObjects(
  text: AsyncIterable<string>,
  findings: Findings,
): AsyncGenerator<[Json, number][]> {
  let [held, depth, line, firstLine, arrays] = ["", 0, 1, 1, 0];
  let [inString, escaped] = [false, false];
  const damaged = (at: number): Error => findings.fatal(at, "The JSON here is damaged or cut short.");
  const parsed = (json: string): Json => {
    try {
      return JSON.parse(json) as Json;
    } catch {
      throw damaged(firstLine);
    }
  };
  for await (const piece of text) {
    const objects: [Json, number][] = [];
    let start = 0;
    for (let at = 0; at < piece.length; at++) {
      const char = piece.charAt(at);
      if (char === "\n") line++;
      if (escaped) escaped = false;
      else if (inString) [escaped, inString] = [char === "\\", char !== '"'];
      else if (char === "{") {
        if (depth++ === 0) [start, firstLine] = [at, line];
      } else if (depth === 0) {
        if (char === "[" || char === "]") arrays += char === "[" ? 1 : -1;
        else if (!/[\s,nul]/.test(char)) throw damaged(line);
      } else if (char === '"') inString = true;
      else if (char === "}" && --depth === 0) {
        objects.push([parsed(held + piece.slice(start, at + 1)), firstLine]);
        held = "";
      }
    }
    if (depth > 0) held += piece.slice(start);
    if (held.length > LONGEST_OBJECT) throw findings.fatal(firstLine, "This JSON object never ends.");
    yield objects;
  }
  if (depth > 0 || arrays !== 0) throw damaged(depth > 0 ? firstLine : line);
}
