// How many zeros begin the standard subdivisions of each class. No field says so: it shows in what is listed.
import { append, groupBy } from "../../../../core/collections.ts";
import type { AddInstruction } from "../../../../core/concept.ts";
import { subfieldValues } from "../../../../core/marc.ts";
import type { Zeros } from "../../../../systems/ddc/grammar/rule.ts";
import { formatDigits } from "../../../../systems/ddc/number.ts";
import { stemOf } from "../classification/hierarchy.ts";
import { bareNumber, type ClassNumber, keyOf } from "../classification/number.ts";
import { firstOf } from "../fields.ts";
import type { AfterZeros, DeweyClasses } from "./classes.ts";

interface Sign extends AfterZeros {
  /** `span` and `number` are standard subdivisions. `other` is another use of the zero. */
  kind: "span" | "number" | "other";
  /** The digit that a span ends with. */
  to?: string;
}

function agreed(signs: readonly Sign[]): number | null | undefined {
  const spans = signs.filter(({ kind }) => kind === "span");
  const [first, other] = new Set((spans.length > 0 ? spans : signs).map(({ zeros }) => zeros));
  return other === undefined ? first : null;
}

export class ZerosOfClasses {
  private readonly signs = new Map<string, Sign[]>();

  constructor(classes: DeweyClasses) {
    for (const { key, number, building, deprecated, optional } of classes.all.values()) {
      if (deprecated || optional) continue;
      const shipped = classes.shipped(key);
      const standard = shipped ? shipped.facet === "FORM" : classes.roleOf(key).standard;
      const after = classes.afterZeros(number);
      const kind = !standard ? "other" : number.last ? "span" : "number";
      // A span of areas or periods after 09 is no other use of the zero.
      if (after && (standard || !/^9./.test(after.rest)))
        append(this.signs, after.host, { ...after, kind, to: number.last.slice(-1) });
      // A 765 says how a number is built, whichever record it stands in.
      for (const field of building.filter((each) => each.tag === "765" && firstOf(each, "z") === "1")) {
        const [first = "", added = ""] = ["u", "s"].map((code) =>
          bareNumber(subfieldValues(field, code)[0] ?? ""),
        );
        const built = /^\d{3}/.test(first) ? classes.afterZeros({ table: "", first, last: "" }) : undefined;
        if (built && added === `0${built.rest}`) append(this.signs, built.host, { ...built, kind: "number" });
      }
    }
  }

  /** An add note gives a zero of the class another use, or may do. */
  takeZero(host: string): void {
    append(this.signs, host, { host, zeros: 1, rest: "", kind: "other" });
  }

  /** A class that is divided by an add table has the standard subdivisions of that table. */
  lend(table: string, host: string): void {
    for (const sign of this.signs.get(`${table}:`) ?? []) append(this.signs, host, sign);
  }

  /** Whether a span gives them, which outweighs what we ship. */
  isPrinted(host: string): boolean {
    return !!this.signs.get(host)?.some(({ kind }) => kind === "span");
  }

  /** Null if the file leaves it open. Where nothing is listed it is one, but only in a whole schedule. */
  of(host: string, isWhole: boolean): Zeros | null {
    const signs = this.signs.get(host) ?? [];
    const standard = signs.filter(({ kind }) => kind !== "other");
    const forms = agreed(standard.filter(({ rest }) => !rest.startsWith("9")));
    const history = agreed(standard.filter(({ rest, to }) => rest.startsWith("9") || to === "9"));
    if (forms === null || history === null) return null;
    const others = signs.filter(({ kind }) => kind === "other");
    // Where the first zero has another use, one standard subdivision tells nothing of the rest.
    const isMixed = others.some(({ zeros }) => zeros >= (forms ?? history ?? 1));
    if (isMixed && !this.isPrinted(host)) return null;
    const count = forms ?? history ?? (isWhole ? 1 : null);
    return count === null ? null : { forms: count, history: history ?? count };
  }
}

export function zeroInstructions(zeros: ReadonlyMap<string, Zeros>): AddInstruction[] {
  return [...groupBy(zeros, ([, { forms, history }]) => `${forms} ${history}`)]
    .sort()
    .map(([counts, hosts]) => {
      const [forms = "", history = ""] = counts.split(" ");
      return {
        terms: {
          subdivide: hosts
            .map(([host]) => host)
            .sort()
            .join("; "),
          zeros: forms,
          history,
        },
        explanation: "The imported schedule shows how many zeros begin a standard subdivision.",
        provenance: "DERIVED",
      };
    });
}

/** Each number of a span whose ends differ only in their last digit. */
function numbersOf(number: ClassNumber): string[] {
  const [first, last] = [stemOf(number.first, number), stemOf(number.last || number.first, number)];
  const start = first.slice(0, -1);
  if (last.slice(0, -1) !== start) return [];
  return [..."123456789"]
    .map((digit) => start + digit)
    .filter((each) => each >= first && each <= last)
    .map(formatDigits);
}

/** Keeps Table 1 from building the numbers that the schedule says are not to be used. */
export function displacingInstructions(classes: DeweyClasses): AddInstruction[] {
  const unused = [...classes.all.values()]
    .filter(({ older }) => !older)
    .flatMap(({ number, deprecated, instead }) => (deprecated ? [number] : instead))
    .filter((number) => !number.under && /^\d{3}/.test(number.first) && classes.afterZeros(number))
    .filter((number) => classes.all.get(keyOf(number))?.deprecated !== false);
  const displace = [...new Set(unused.flatMap(numbersOf))].sort().join("; ");
  const explanation = "The imported schedule says that these numbers are not to be used.";
  return displace ? [{ terms: { displace }, explanation, provenance: "DERIVED" }] : [];
}
