import { error, hasError, type Problem, Refusal, warning } from "../../../core/problem.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { holdsMostOf } from "../../../core/time/assign-period.ts";
import { ANTIQUITY, isAntiquity, type PeriodReader } from "../../../core/time/period.ts";
import type { Areas } from "../grammar/areas.ts";
import { type DdcClass, yearsOfWar } from "../grammar/ddc-class.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type Step, stepsOf } from "../grammar/step.ts";
import { type DeweyNumber, readNumber } from "../number.ts";
import { parseNumber } from "../read/parse.ts";
import { beforeArea, takeApart } from "./base.ts";
import { prehistoricAge } from "./prehistory.ts";
import { noRequirements, type Requirements } from "./requirements.ts";

export interface DdcInput {
  base: string;
  area?: string | null;
  /** False when the place is only a small part of the area. */
  wholeArea?: boolean | null;
  secondArea?: string | null;
  period?: string | null;
  archaeology?: boolean | null;
  /** A number under 930.1028. */
  method?: string | null;
  forms?: readonly string[] | null;
  /** The keys of further topics' classes. Those that no instruction adds to the base are left out. */
  genres?: readonly string[];
}

export interface BuildRequest {
  start: Step;
  nation: string;
  requirements: Requirements;
  problems: Problem[];
}

export interface BuildContext {
  grammar: Grammar;
  areas: Areas;
  readPeriod: PeriodReader;
}

const MOST_FORMS = 20;

function orRefuse<T extends object>(value: T | Problem): T {
  if ("severity" in value) throw new Refusal(value);
  return value;
}

function numberOf(text: string): DeweyNumber {
  const number = orRefuse(readNumber(/^https?:.*\/(?:ddc|class)\/([\d.]+)(\/.*)?$/.exec(text)?.[1] ?? text));
  if (number.table)
    throw new Refusal(
      error("NOT_A_NUMBER", `The base must be a number of the schedules. "${text}" belongs to a table.`),
    );
  return number;
}

function addForm({ grammar, areas }: BuildContext, text: string, requirements: Requirements): void {
  const digits = /^(?:T(?:able)? ?1 ?)?[-–—−:]* ?(0[\d ]+)$|\/(?:ddc\/T1-|class\/1--)(\d+)/i
    .exec(text.trim())
    ?.slice(1)
    .join("")
    .replaceAll(" ", "");
  const named = (each: DdcClass): boolean =>
    each.concept.labels.some((label) => searchKey(label.text) === searchKey(text));
  const collection = digits && /^074[4-9]/.test(digits);
  // The languages have forms of their own, in Table 4.
  const listed = digits
    ? grammar.classes.get(`T1-${collection ? "074" : digits}`)
    : text.startsWith("T4--")
      ? grammar.classes.get(text.replace("--", "-"))
      : grammar.inTable("T1").find(named);
  if (digits?.startsWith("09009") && !listed)
    throw new Refusal(
      error(
        "CANNOT_COMBINE",
        `T1--${digits} subdivides the notation for archaeology, which has no subdivisions. Give a method under 930.1028 instead.`,
      ),
    );
  if (!listed || listed.facet === "PERIOD") {
    const advice = digits?.startsWith("09")
      ? "Give a place as the area, and a period as the period."
      : "Write one such as T1--074.";
    throw new Refusal(
      error("UNKNOWN_FORM", `"${text}" is not a standard subdivision that we hold. ${advice}`),
    );
  }
  if (collection) requirements.location = orRefuse(areas.find(digits.slice(3), null));
  if (listed.facet === "ARCHAEOLOGY") requirements.archaeology = true;
  else if (!requirements.forms.includes(listed)) requirements.forms.push(listed);
}

function givenTwice(what: string, base: string): Refusal {
  return new Refusal(
    error(
      "CANNOT_COMBINE",
      `The base ${base} already has ${what}. Give a base without one, or leave yours out.`,
    ),
  );
}

/** Resolves the input, or throws the reason why it cannot be. */
export function requestOf(context: BuildContext, input: DdcInput): BuildRequest {
  const { grammar, areas, readPeriod } = context;
  const forms = input.forms ?? [];
  if (
    forms.length > MOST_FORMS ||
    [input.base, input.area, input.secondArea, ...forms].some((text) => text && text.length > 200)
  )
    throw new Refusal(
      error("TOO_LONG", `Give at most ${MOST_FORMS} forms, and no text of more than 200 characters.`),
    );
  const number = numberOf(input.base);
  const [last] = parseNumber(grammar, number);
  if (!last)
    throw new Refusal(
      error("UNKNOWN_NUMBER", `We hold no class that ${input.base} begins with. Check the number.`),
    );
  const requirements = noRequirements();
  requirements.genres = input.genres?.map((key) => grammar.classes.get(key)).filter((each) => !!each) ?? [];
  const taken = takeApart(grammar, last, requirements);
  const base = !taken.previous && grammar.basesOf(number.digits).find(({ listed }) => listed === taken.added);
  const start = base ? { ...grammar.start(base, number.nation), zeros: taken.zeros } : taken;
  const problems: Problem[] = number.shelfMark
    ? [warning("UNREAD_CHARACTERS", `"${number.shelfMark}" is no part of the base, and is left out.`)]
    : [];
  if (number.caution) problems.push(number.caution);
  if (input.period?.trim()) {
    if (requirements.span || stepsOf(taken).some(({ role }) => role === "period"))
      throw givenTwice("a period", input.base);
    const finding = readPeriod(input.period);
    if (hasError(finding.problems)) throw new Refusal(finding.problems.at(-1) as Problem);
    requirements.span = finding.period?.span ?? null;
    requirements.period = grammar.classes.get(finding.period?.named?.notations.ddc ?? "") ?? null;
    const isPrehistoric = !requirements.span && prehistoricAge(input.period);
    if (isPrehistoric) {
      requirements.span = ANTIQUITY.span;
      const message = `We hold no years for "${input.period}" here, so it is classed with antiquity as a whole. Give its years for a narrower period.`;
      problems.push(warning("PERIOD_WIDENED", message));
    } else problems.push(...finding.problems);
    if (!requirements.span)
      problems.push(
        warning(
          "PERIOD_DROPPED",
          `"${input.period}" has no fixed dates, so it is left out. Give its years instead.`,
        ),
      );
  }
  for (const [role, text] of [
    ["area", input.area],
    ["second area", input.secondArea],
  ] as const) {
    if (!text?.trim()) continue;
    if (requirements[role]) throw givenTwice(role === "area" ? "an area" : "a second area", input.base);
    const area = orRefuse(areas.find(text.trim(), requirements.period?.span ?? requirements.span));
    requirements[role] =
      role === "area" && input.wholeArea === false ? { ...area, part: area.part ?? "The place" } : area;
    problems.push(...area.problems);
  }
  // An area of the ancient world needs no period that only says "ancient".
  const ancient = requirements.area?.listed.span;
  if (
    ancient &&
    requirements.span &&
    !requirements.period &&
    (isAntiquity(requirements.span) || holdsMostOf(requirements.span, ancient))
  )
    requirements.span = null;
  const war = yearsOfWar(start.added);
  if (war && requirements.span && holdsMostOf(requirements.span, war)) requirements.span = null;
  if (requirements["second area"] && !requirements.area)
    throw new Refusal(
      error("CANNOT_COMBINE", `The second area, ${input.secondArea}, needs a first. Give the area too.`),
    );
  // The 09 that ends a base such as 338.09 is the one that the area begins with.
  if (requirements.area && last.role === "form" && !stepsOf(last).some(({ role }) => role === "area"))
    requirements.forms = requirements.forms.filter(({ digits }) => digits !== "09");
  // A period with no single area, such as a world war, has a number of its own, which becomes the base.
  if (requirements.period && !requirements.area && number.digits === "900")
    return { ...requestOf(context, { ...input, base: requirements.period.mark, period: null }), problems };
  requirements.archaeology ||= input.archaeology === true;
  for (const form of forms) addForm(context, form, requirements);
  return { start: beforeArea(grammar, start, requirements), nation: number.nation, requirements, problems };
}
