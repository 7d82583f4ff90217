// Decides which of a file's mappings are stored, whether it is a table, SSSOM or JSKOS.
import type { Amendment } from "../../../core/amendment.ts";
import { append } from "../../../core/collections.ts";
import { type Concept, linkTo, type Mapping } from "../../../core/concept.ts";
import type { Relation } from "../../../core/time/span-relation.ts";
import { inFull } from "../../../crosswalk/mappings.ts";
import { readNumber } from "../../../systems/ddc/number.ts";
import type { Load, Target } from "../load.ts";
import { type End, isUri } from "./ends.ts";

/** The closest first. */
export const RELATIONS: readonly Relation[] = ["EXACT", "CLOSE", "BROAD", "NARROW", "RELATED"];
const INVERSES: Partial<Record<Relation, Relation>> = { BROAD: "NARROW", NARROW: "BROAD" };

export interface Claim {
  line: number | null;
  from: End;
  to: End;
  relation: Relation;
  /** The file says that the mapping does not hold. */
  denied?: boolean;
  /** The file says that a crosswalk worked it out. */
  derived?: boolean;
}

/** Reads `close`, `Broader` and `skos:exactMatch`, with any prefix or namespace. */
export function relationNamed(text: string): Relation | undefined {
  const word = /^(?:\S*[:#])?([a-z]+?)(?:e?r)?(?:[ _-]?match(?:es)?)?$/i.exec(text)?.[1]?.toUpperCase();
  return RELATIONS.find((each) => each === word);
}

function turned(claim: Claim): Claim {
  return { ...claim, from: claim.to, to: claim.from, relation: INVERSES[claim.relation] ?? claim.relation };
}

function zerosHint({ text }: End): string {
  const number = /^\d\d?(\.\d+)?$/.test(text) ? readNumber(text) : null;
  return number && "suggestion" in number && number.suggestion
    ? ` If it is a Dewey number, a spreadsheet may have dropped zeros from ${number.suggestion}.`
    : "";
}

const pairOf = ({ from, to }: Claim): string => `${from.concept?.key}\0${to.link}`;
const named = ({ from, to }: Claim): string => `${from.text} to ${to.text}`;

export class MappingSet {
  private readonly forward: Claim[] = [];
  private readonly backward: Claim[] = [];
  private readonly otherSchemes = new Set<string>();
  private unheld = 0;

  constructor(private readonly target: Target) {}

  add(claim: Claim): void {
    const { findings, id } = this.target;
    const { line, from, to } = claim;
    if (!from.link)
      findings.refuse(line, `Dangling link: "${from.text}" is not a concept of ${id}.${zerosHint(from)}`);
    else if (!to.link)
      findings.refuse(
        line,
        `Dangling link: "${to.text}" is neither a concept that we hold nor a URI.${zerosHint(to)}`,
      );
    else if (from.concept?.scheme === id) this.forward.push(claim);
    else if (to.concept?.scheme === id) this.backward.push(claim);
    else if (from.concept) this.otherSchemes.add(from.concept.scheme);
    else if (isUri(from.text)) {
      this.unheld++;
      findings.warn("not held", line, `${named(claim)} is left out. Neither is a concept of ${id}.`);
    }
  }

  load(): Load {
    const claims = this.fromScheme();
    const subjects = new Map<string, Concept>();
    const mappings = new Map<string, Mapping[]>();
    // Of several counterparts in one system, the crosswalk takes the last.
    const closestLast = this.affirmed(claims)
      .reverse()
      .sort((a, b) => RELATIONS.indexOf(b.relation) - RELATIONS.indexOf(a.relation));
    for (const { from, to, relation } of closestLast) {
      const subject = from.concept as Concept;
      subjects.set(subject.key, subject);
      append(mappings, subject.key, { relation, uri: to.link ?? "", derived: false });
    }
    return {
      inUse: [...subjects.values()].filter(({ tags }) => tags.includes("synthesized")),
      amendments: new Map<string, Amendment>(
        [...mappings].map(([key, each]) => [key, { labels: [], mappings: each }]),
      ),
    };
  }

  /** Each claim as it runs from the scheme. In a set that runs both ways between our schemes, each has its own. */
  private fromScheme(): Claim[] {
    const { findings, id } = this.target;
    const claims = [...this.forward];
    for (const claim of this.backward) {
      if (claim.from.concept && this.forward.length > 0) this.otherSchemes.add(claim.from.concept.scheme);
      else claims.push(turned(claim));
    }
    const others = [...this.otherSchemes].sort();
    const advice = `Import the file with ${others.map((each) => `--scheme ${each}`).join(" and again with ")}`;
    if (claims.length === 0 && others.length + this.unheld > 0) {
      findings.stopIfRefused();
      const remedy = others.length > 0 ? `${advice}.` : "Import the concepts first.";
      throw findings.fatal(null, `None of its mappings is from or to a concept of ${id}. ${remedy}`);
    }
    if (others.length > 0)
      findings.warn("other schemes", null, `Only the mappings from ${id} are read. ${advice} for the rest.`);
    return claims;
  }

  /** One for each pair of concepts, less those that the file denies and those that need no stating. */
  private affirmed(claims: readonly Claim[]): Claim[] {
    const { findings } = this.target;
    const denials = new Set<string>();
    for (const claim of claims.filter(({ denied }) => denied)) {
      denials.add(`${claim.relation} ${pairOf(claim)}`);
      const rest = this.given(claim)
        ? "We give it from another source, which it cannot undo."
        : "It is left out.";
      findings.warn("negated mapping", claim.line, `${named(claim)} is said not to hold. ${rest}`);
    }
    const byPair = new Map<string, Claim>();
    for (const claim of claims) {
      const { line, from, to, relation } = claim;
      const isItself = to.concept && linkTo(to.concept) === linkTo(from.concept as Concept);
      if (denials.has(`${relation} ${pairOf(claim)}`) || isItself) continue;
      // Stating what our crosswalk works out would hide any later correction of it.
      if (claim.derived && this.given(claim)?.derived) continue;
      if (from.edition)
        findings.mention("edition", line, `${from.text} is of Dewey ${from.edition}, and is taken as in 23.`);
      const rival = byPair.get(pairOf(claim));
      if (rival && rival.relation !== relation)
        findings.warn("mapping clash", line, `${named(claim)} has two relations. The weaker is kept.`);
      if (!rival || RELATIONS.indexOf(relation) > RELATIONS.indexOf(rival.relation))
        byPair.set(pairOf(claim), claim);
    }
    return [...byPair.values()];
  }

  private given({ from, to, relation }: Claim): Mapping | undefined {
    return inFull(this.target.engine, from.concept as Concept).mappings.find(
      (each) => each.relation === relation && each.uri === to.link,
    );
  }
}
