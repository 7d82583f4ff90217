// The full schedules list many numbers that our rules build. Importing them must not cost a real number its
// place or years. We lack those schedules, so every number with no zero after its point that starts a real one stands in.
import { readHalves } from "../catalogue.mjs";
import { withImport } from "../imported.mjs";

export const needs = ["marc/catalogue.jsonl.gz"];

const recordOf = (number) =>
  `=LDR  00000nw  a2200000n  4500\n=084  0\\$addc$c23\n=153  \\\\$a${number}$jClass ${number}\n`;

export async function evaluate(shipped, path) {
  const written = Object.values(readHalves(path)).flatMap((half) => half.flatMap(({ numbers }) => numbers));
  const numbers = [...new Set(written.map((each) => each.replace(/[/']/g, "")))].filter((each) =>
    /^\d{3}(\.\d*[1-9])?$/.test(each),
  );
  const starts = numbers.flatMap((each) => [3, 5, 6, 7, 8].map((length) => each.slice(0, length)));
  const listed = [...new Set(starts)].filter((each) => !/\.\d*0/.test(each));
  const { engine } = await withImport("ddc", listed.map(recordOf).join("\n"));
  const worse = numbers.filter((number) => {
    const [before, after] = [shipped, engine].map(
      (each) => each.analyze(number, { system: "DDC" }).readings[0],
    );
    const differs = (part) => before?.[part] && JSON.stringify(before[part]) !== JSON.stringify(after[part]);
    return differs("place") || differs("span");
  });
  console.log(
    `With ${listed.length} classes imported, ${numbers.length - worse.length} of ${numbers.length} numbers keep their place and years. Others: ${worse.join(", ") || "none"}.`,
  );
  return worse.length <= numbers.length / 500;
}
