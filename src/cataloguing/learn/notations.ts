// The learn/ folder counts how a library's records class each topic. This file picks the notations of a record
// that can be trusted, pairs.ts sets them against its heading, and misclassed.ts and trial.ts judge the result.

import { controlOf, fieldsOf, type MarcField, type MarcRecord, subfieldValues } from "../../core/marc.ts";
import { UserError } from "../../core/problem.ts";
import { BLISS } from "../../systems/bliss/bliss.ts";
import { DDC } from "../../systems/ddc/ddc.ts";
import { isOfSeries } from "../clash.ts";
import { editionOf, modernized, recastingSince } from "../edition.ts";
import { addedByUs } from "../enrich/enrich.ts";
import { lcClassOf } from "../enrich/lcc.ts";

/** Where a library keeps its own notation. */
export interface LocalField {
  tag: string;
  code: string;
}

export interface LocalFields {
  dewey?: LocalField;
  bliss?: LocalField;
}

export interface Notations {
  dewey?: string;
  bliss?: string;
  /** Its Library of Congress class, by which `enrich` can confirm a Dewey number. */
  lcNumber?: string;
  /** It has a Dewey number, but one that has since been given another meaning. */
  isObsolete: boolean;
}

/** Takes `852`, `852h` or `852$h`. In 852 the class is in $h, and elsewhere in $a. */
export function localField(text: string): LocalField {
  const [, tag, code] = /^(0[1-9]\d|[1-9]\d\d) ?\$?([a-z\d])?$/.exec(text.trim()) ?? [];
  if (!tag) throw new UserError(`"${text}" names no data field. Write a tag and any subfield, such as 852h.`);
  return { tag, code: code ?? (tag === "852" ? "h" : "a") };
}

function textsIn(
  record: MarcRecord,
  usual: MarcField[],
  local: LocalField | undefined,
): { field: MarcField; text: string }[] {
  const own = local ? fieldsOf(record, /^/).filter(({ tag }) => tag === local.tag) : [];
  return [...own, ...usual].flatMap((field, at) =>
    subfieldValues(field, at < own.length ? (local?.code ?? "a") : "a").map((text) => ({
      field,
      text: text.normalize("NFKC"),
    })),
  );
}

/** In today's edition. A number with neither an edition nor a date is taken to be current. */
function current(number: string, field: MarcField, record: MarcRecord): string | null {
  const isDated = editionOf(field) !== null || /^\d{4}$/.test(controlOf(record, "008")?.slice(7, 11) ?? "");
  return isDated && recastingSince(number, field, record) ? modernized(number) : number;
}

/** The local field comes first. What `enrich` added is passed over, or we would learn our own guesses. */
export function notationsOf(record: MarcRecord, local: LocalFields): Notations {
  const isOurs = addedByUs(record);
  const numbers = textsIn(record, DDC.marcFields(record), local.dewey)
    .filter(({ field, text }) => /\d{3}/.test(text) && !isOfSeries(text) && !isOurs(field))
    .map(({ field, text }) => current(text, field, record));
  const dewey = numbers.find((number) => number !== null);
  // The first indicator of 852 says whose classification it is: 8 or blank may be Bliss, and 7 names it in $2.
  const isOther = (field: MarcField): boolean =>
    field.tag === "852" &&
    (/[0-36]/.test(field.indicators.charAt(0)) ||
      subfieldValues(field, "2").some((source) => !/^(bliss|bc2)/i.test(source)));
  const bliss = textsIn(record, BLISS.marcFields(record), local.bliss).find(
    ({ field }) => !isOurs(field) && !isOther(field),
  )?.text;
  return { dewey, bliss, lcNumber: lcClassOf(record)?.number, isObsolete: numbers.length > 0 && !dewey };
}
