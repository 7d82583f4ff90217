import { append } from "../../../core/collections.ts";
import { type Gazetteer, type Place, placeKey } from "../../../core/place/gazetteer.ts";
import { error, type Problem, warning } from "../../../core/problem.ts";
import { holdsMostOf } from "../../../core/time/assign-period.ts";
import type { Span } from "../../../core/time/span.ts";
import { areaNameOf } from "../read/describe.ts";
import { type DdcClass, lineage } from "./ddc-class.ts";
import type { Grammar } from "./grammar.ts";

/** A place as Table 2 expresses it. */
export interface Area {
  listed: DdcClass;
  /** Further digits that the caller gave. */
  unlisted: string;
  /** The place, if it does not approximate the whole of the area. */
  part: string | null;
  problems: Problem[];
}

const NOTATION =
  /^(?:T(?:able)? ?2 ?[-–—−:]* ?|[-–—]+)?(\d[\d /']*)$|\/(?:ddc\/T2-|class\/2--)(\d+)(?:\/.*)?$/i;

/** Whether the area is below the level of a country. */
export function isLocal({ listed, unlisted }: Pick<Area, "listed" | "unlisted">): boolean {
  return (
    unlisted !== "" ||
    listed.tags.has("local") ||
    lineage(listed)
      .slice(1)
      .some(({ tags }) => tags.has("lends"))
  );
}

const END_OF_ANTIQUITY = 500;

/** `Ancient`, or `To 500`, whenever the antiquity of one area ends. */
function isAllAntiquity({ start, end }: Span): boolean {
  return start === null && end !== null && Math.abs(end - END_OF_ANTIQUITY) <= 1;
}

/** Joins Table 2 to the gazetteer. */
export class Areas {
  private readonly byLabel = new Map<string, DdcClass[]>();
  private readonly byPlace = new Map<string, DdcClass[]>();
  private readonly including = new Map<string, DdcClass[]>();
  private readonly inAntiquity = new Map<string, DdcClass[]>();

  constructor(
    private readonly grammar: Grammar,
    private readonly gazetteer: Gazetteer,
  ) {
    for (const listed of grammar.inTable("T2")) {
      const names = (term: string): string[] => listed.concept.properties[term]?.split("; ") ?? [];
      for (const { text } of listed.concept.labels) append(this.byLabel, placeKey(text), listed);
      for (const name of [areaNameOf(listed), ...names("also for")]) append(this.byPlace, name, listed);
      for (const name of names("includes")) append(this.including, name, listed);
      for (const name of names("ancient")) append(this.inAntiquity, name, listed);
    }
  }

  /** By name, adjective, notation or URI. A span in antiquity selects the place's number in T2--3. */
  find(text: string, span: Span | null): Area | Problem {
    const [, typed, linked] = NOTATION.exec(text) ?? [];
    const digits = (typed ?? linked)?.replace(/\D/g, "");
    if (digits) return this.byNotation(digits);
    const [place, other] = this.gazetteer.find(text);
    const labelled = this.byLabel.get(placeKey(text))?.[0];
    const area =
      labelled && !this.byPlace.get(place?.name ?? "")?.includes(labelled)
        ? null
        : place && this.ofPlace(place, span);
    const exact =
      labelled && (!area || (!area.listed.span && area.listed !== labelled)) ? this.whole(labelled) : area;
    if (exact && other)
      exact.problems.push(
        warning(
          "AMBIGUOUS_PLACE",
          `"${text}" can also mean ${other.name}. Give that name if it does.`,
          other.name,
        ),
      );
    return exact ?? this.byQualifier(text, span);
  }

  /** The number for the same place in antiquity, if Table 2 has one. */
  ancientCounterpart(listed: DdcClass): DdcClass | undefined {
    return this.inAntiquity.get(areaNameOf(listed))?.[0];
  }

  private whole(listed: DdcClass): Area {
    return { listed, unlisted: "", part: null, problems: [] };
  }

  private byNotation(digits: string): Area | Problem {
    const listed = !digits.includes("0") && this.grammar.areaOf(digits);
    if (!listed || digits === "1" || (listed.tags.has("undivided") && digits !== listed.digits))
      return error("UNKNOWN_PLACE", `T2--${digits} is not the notation of an area.`);
    return { ...this.whole(listed), unlisted: digits.slice(listed.digits.length) };
  }

  private ofPlace(place: Place, span: Span | null): Area | undefined {
    const chain = this.gazetteer.outwards(place);
    const ancient = span && this.inAncientArea(chain, span);
    if (ancient) return ancient;
    for (const { name } of chain) {
      const listed = this.byPlace.get(name)?.[0] ?? this.including.get(name)?.[0];
      if (listed) return { ...this.whole(listed), part: this.byPlace.has(place.name) ? null : place.name };
    }
    return undefined;
  }

  /** The area in T2--3 for the first place of the chain, or for the country that it is part of. */
  private inAncientArea(chain: readonly Place[], span: Span): Area | undefined {
    for (const [index, { name }] of chain.entries()) {
      const twin = this.inAntiquity.get(name)?.[0];
      if (twin?.span && (isAllAntiquity(span) || holdsMostOf(twin.span, span)))
        return { ...this.whole(twin), part: index === 0 ? null : (chain[0]?.name ?? null) };
      const listed = this.byPlace.get(name)?.[0];
      if (listed && (listed.span || !isLocal({ listed, unlisted: "" }))) break;
    }
    return undefined;
  }

  /** `Siena (Italy)` and `Siena, Italy` are parts of a place that we know. */
  private byQualifier(text: string, span: Span | null): Area | Problem {
    const qualifiers = text
      .split(/[(),:]/)
      .slice(1)
      .map((each) => this.gazetteer.findQualifier(each.trim()));
    const container = qualifiers.find(Boolean);
    const area = container && this.ofPlace(container, span);
    if (area) return { ...area, part: text };
    return error(
      "UNKNOWN_PLACE",
      `We do not know the place "${text}". Give its country, as in "Siena, Italy", or its notation, as in T2--44.`,
    );
  }
}
