import { fieldsOf, type MarcField, type MarcRecord, marcField, subfieldValues } from "../../core/marc.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import { groupKey } from "../../crosswalk/learned/counts.ts";
import { sentenceOf } from "../../crosswalk/learned/matches.ts";
import type { Alternative } from "../../systems/bliss/alternatives.ts";
import { BLISS } from "../../systems/bliss/bliss.ts";
import { additionalField } from "../../systems/ddc/marc.ts";
import { type HeldNumber, heldNumbers, isSilentOnSubject } from "../clash.ts";
import { type Counterpart, type Evidence, EvidenceReader } from "../evidence.ts";
import { digitsOf, lcshFields } from "../subject-fields.ts";
import { blissProposal } from "./bliss-proposal.ts";
import { type Choice, HeadingChooser } from "./choose-heading.ts";
import { areaCodeField } from "./coded-place.ts";
import { lcClassOf } from "./lcc.ts";
import { type Material, materialOf } from "./material.ts";
import type { Proposal } from "./proposal.ts";
import { type Context, confidenceOf, pointsOf, summaryOf } from "./signals.ts";
import { timeProposals } from "./time-proposals.ts";

type IsOurs = (field: MarcField) => boolean;

const AREA_CONFIDENCE = 0.9;
const DOUBTFUL = 0.5;

const stemOf = (number: string): string => digitsOf(number).replace(/(?<!0)0+$/, "");

/** An 082 if there is none, and an 083 if the record's numbers do not already say as much. */
function deweyField(record: MarcRecord, number: string, isOurs: IsOurs): MarcField | null {
  const fields = fieldsOf(record, /^08[23]$/);
  const said = (field: MarcField): boolean =>
    isOurs(field) || subfieldValues(field, "a").some((held) => stemOf(held).startsWith(stemOf(number)));
  if (fields.some(said)) return null;
  return fields.some(({ tag }) => tag === "082")
    ? additionalField(null, number)
    : marcField("082", "04", ["a", number], ["2", "23"]);
}

/** A cataloguer had the work in hand, so an 083 may carry that number further but not second-guess it. */
function rivalry(number: string, numbers: readonly HeldNumber[]): string | undefined {
  const chosen = numbers.filter((held) => !held.obsolete && !isSilentOnSubject(held.number));
  const [first] = chosen;
  return first && !chosen.some(({ evidence }) => digitsOf(number).startsWith(stemOf(evidence.text)))
    ? `The record's own number is ${first.number}, and this one does not build on it.`
    : undefined;
}

function explanationOf({ explanation, lost, learned }: Counterpart, { person }: Material): string {
  if (learned && !learned.confirmsRules) return explanation;
  // Dewey's number for one person leaves out the place and the form by rule.
  if (lost.length === 0 || person) return "";
  // The signals give the counts, where they matter.
  return learned ? explanation.replace(` ${sentenceOf(learned)}`, "") : explanation;
}

function deweyProposals(
  record: MarcRecord,
  choice: Choice,
  { numbers, material }: Context,
  isOurs: IsOurs,
): Proposal[] {
  const { lead, dewey, widened, signals } = choice;
  const field = deweyField(record, dewey.text, isOurs);
  if (!field) return [];
  const doubt =
    numbers.flatMap(({ clashes }) => clashes)[0]?.reason ??
    dewey.doubt?.message ??
    rivalry(dewey.text, numbers);
  const sentences = [
    `From ${lead.evidence.text}.`,
    ...widened.map(({ says }) => says),
    explanationOf(dewey, material),
    summaryOf(signals),
    doubt,
  ];
  const confidence = Math.min(confidenceOf(pointsOf(signals)), doubt ? DOUBTFUL : 1);
  return [{ field, confidence, reason: sentences.filter(Boolean).join(" ") }];
}

function areaProposals(record: MarcRecord, headings: readonly Evidence[], { numbers }: Context): Proposal[] {
  const placed = headings.filter(({ areaCodes }) => areaCodes.length > 0);
  if (placed.length === 0 || record.fields.some(({ tag }) => tag === "043")) return [];
  const clash = numbers.flatMap(({ clashes }) => clashes).find(({ facet }) => facet === "PLACE");
  return [
    {
      field: areaCodeField(placed.flatMap(({ areaCodes }) => areaCodes)),
      confidence: clash ? DOUBTFUL : AREA_CONFIDENCE,
      reason: `From the places in ${placed.map(({ text }) => text).join("; ")}.${clash ? ` ${clash.reason}` : ""}`,
    },
  ];
}

/** Whether a heading's places are all outside the areas of an 043. `e-uk-en` lies within `e-uk---` and `e------`. */
function outsideAreasOf(record: MarcRecord): Context["isOutsideArea"] {
  const stem = (code: string): string => code.replace(/-+$/, "").slice(0, 4);
  const areas = fieldsOf(record, /^043$/).flatMap((field) => subfieldValues(field, "a").map(stem));
  const meets = (code: string): boolean =>
    areas.some((area) => area.length < 4 || code.length < 4 || area === code);
  return ({ areaCodes, place }) =>
    !!place && areas.length > 0 && areaCodes.length > 0 && !areaCodes.map(stem).some(meets);
}

/** Works out the fields that a record's own subject fields imply. */
export class Proposer {
  private readonly reader: EvidenceReader;
  private readonly chooser: HeadingChooser;

  constructor(
    private readonly engine: Engine,
    alternatives: readonly Alternative[],
  ) {
    this.reader = new EvidenceReader(engine, alternatives);
    this.chooser = new HeadingChooser(engine);
  }

  /** `isOurs` tells a field that an earlier run added. It is no evidence, or a second run would build on the first. */
  propose(record: MarcRecord, isOurs: IsOurs): Proposal[] {
    const original = {
      ...record,
      fields: record.fields.filter((field) => !("subfields" in field && isOurs(field))),
    };
    const headings = lcshFields(original).map((field) => ({ field, evidence: this.reader.heading(field) }));
    const evidence = headings.map((heading) => heading.evidence);
    const lcClass = lcClassOf(original);
    const context: Context = {
      headings,
      numbers: heldNumbers(original, evidence, this.reader),
      material: materialOf(original),
      lcClass,
      lcPairs: lcClass ? this.engine.learned.pairs(groupKey("LCC", "DDC", lcClass.number)) : [],
      isOutsideArea: outsideAreasOf(original),
    };
    const choice = this.chooser.choose(original, context);
    const bliss =
      BLISS.marcFields(record).length === 0 && blissProposal(choice, context, !this.engine.learned.isEmpty);
    return [
      ...(bliss ? [bliss] : []),
      ...(choice ? deweyProposals(record, choice, context, isOurs) : []),
      ...timeProposals(record, evidence, context.numbers, this.engine),
      ...areaProposals(record, evidence, context),
    ];
  }
}
