import { append } from "../../../../core/collections.ts";
import { type Concept, type Note, newConcept, succeededBy } from "../../../../core/concept.ts";
import { filingKey } from "../../filing.ts";
import { repairedLabels } from "../../integrity.ts";
import type { Load, Target } from "../../load.ts";
import { Spool } from "../../spool.ts";
import { datedHeading } from "../../systems.ts";
import { distinct, lcUri } from "../fields.ts";
import { finding, type Located, type Location } from "../located.ts";
import { type Authority, authorityOf, type Reference } from "./record.ts";

const IN_MEMORY = 20_000;
const LONGEST_KEY = 200;
const LCSH_NUMBER = /^(?:http:\/\/id\.loc\.gov\/authorities\/subjects\/)?(sh\d{8,10})$/;

type Waiting = Authority & { at: Location };

/** Stands in an index for a heading that several records have. */
const SEVERAL = "";

/** A topic, a genre and a subdivision can have the same words, so the type is part of the key. */
function headingKey({ heading, type }: Pick<Reference, "heading" | "type">): string {
  return `${type} ${heading.toLowerCase().replace(/[.,]+$/, "")}`;
}

/** Turns authority records into concepts. Only their numbers, headings and links back stay in memory. */
export class Authorities {
  private readonly spool = new Spool<Waiting>(IN_MEMORY);
  private readonly byIdentifier = new Map<string, string>();
  private readonly byHeading = new Map<string, string>();
  /** Links that the record at the other end need not repeat. */
  private readonly back = { broader: new Map<string, string[]>(), related: new Map<string, string[]>() };
  /** The headings that were replaced, each with the records that now have it as a variant. */
  private readonly heirs = new Map<string, string[]>();
  private readonly isLcsh: boolean;

  constructor(private readonly target: Target) {
    this.isLcsh = target.id === "lcsh";
  }

  add({ record, at }: Located): void {
    const authority = authorityOf(record);
    const key = this.keyOf(authority, at);
    if (!key) return;
    for (const identifier of authority.identifiers)
      if (identifier === key || !this.byIdentifier.has(identifier)) this.byIdentifier.set(identifier, key);
    const heading = headingKey(authority);
    if (authority.replaced) this.heirs.set(authority.heading, []);
    if (!authority.deprecated)
      this.byHeading.set(heading, (this.byHeading.get(heading) ?? key) === key ? key : SEVERAL);
    this.spool.add(key, { ...authority, at });
  }

  async *loads(): AsyncGenerator<Load> {
    const { findings, keysByUri } = this.target;
    if (this.byIdentifier.size === 0)
      throw findings.fatal(
        null,
        "None of its records has an LCSH identifier such as sh85096661. Import it into a scheme of your own.",
      );
    this.linkBack();
    // A scheme that was first imported as SKOS keeps its keys, and so the URIs of its pages.
    const renamed = new Map<string, string>();
    for await (const page of this.isLcsh ? [] : keysByUri())
      for (const [uri, old] of page) renamed.set(this.byIdentifier.get(uri) ?? uri, old);
    for (const groups of this.spool.drain()) {
      const concepts: Concept[] = [];
      for (const [key, records] of groups) {
        const concept = await this.conceptOf(key, records, (each) => renamed.get(each) ?? each);
        if (concept) concepts.push(concept);
      }
      yield { concepts };
    }
  }

  dispose(): void {
    this.spool.dispose();
  }

  private keyOf({ id, heading, identifiers, uri, deprecated }: Authority, at: Location): string | null {
    const { findings } = this.target;
    const key = this.isLcsh
      ? identifiers.map((each) => LCSH_NUMBER.exec(each)?.[1]).find(Boolean)
      : id || uri?.split(/[/#]/).findLast(Boolean) || heading;
    if (!heading && !(deprecated && id))
      findings.refuse(...finding(at, `The record ${id && `${id} `}has no heading in a 1XX field.`));
    else if (!key)
      findings.mention("not LCSH", ...finding(at, `"${heading}" has no sh number, and is left out.`));
    else if (key.length > LONGEST_KEY || /^\.+$/.test(key))
      findings.refuse(
        ...finding(at, `The record needs a control number of at most ${LONGEST_KEY} characters.`),
      );
    else return key;
    return null;
  }

  /** A first pass, over the last record of each heading. */
  private linkBack(): void {
    for (const groups of this.spool.drain()) {
      for (const [key, records] of groups) {
        const { narrower, related, labels, deprecated } = records.at(-1) as Waiting;
        if (deprecated) continue;
        for (const to of narrower) append(this.back.broader, this.inFile(to) ?? "", key);
        for (const to of related) append(this.back.related, this.inFile(to) ?? "", key);
        for (const { kind, text } of labels) if (kind !== "PREFERRED") this.heirs.get(text)?.push(key);
      }
    }
  }

  private inFile(reference: Reference): string | undefined {
    const numbered = reference.identifiers.map((each) => this.byIdentifier.get(each)).find(Boolean);
    return numbered ?? (this.byHeading.get(headingKey(reference)) || undefined);
  }

  /** A file of LCSH can be a part of it, such as a week's changes, and name headings that are stored already. */
  private async find(reference: Reference): Promise<string | undefined> {
    const own = this.inFile(reference);
    if (own || !this.isLcsh) return own;
    const numbered = reference.identifiers.map((each) => LCSH_NUMBER.exec(each)?.[1]).find(Boolean);
    if (numbered || !reference.heading) return numbered;
    const stored = await this.target.find("lcsh", reference.heading);
    return stored && LCSH_NUMBER.test(stored.key) ? stored.key : undefined;
  }

  /** The keys of the references. One that is not found is kept as a note. */
  private async keysOf(
    { at, heading, labels }: Waiting,
    references: readonly Reference[],
    name: string,
    notes: Note[],
  ): Promise<string[]> {
    const keys: string[] = [];
    for (const reference of references) {
      const key = await this.find(reference);
      if (key) keys.push(key);
      if (key || !reference.heading) continue;
      notes.push({
        kind: "GENERAL",
        language: labels[0]?.language ?? "",
        text: `${name}: ${reference.heading}`,
      });
      const message = `"${heading}" refers to "${reference.heading}", which is not one record of the file. The link is kept as a note.`;
      this.target.findings.mention("dangling link", ...finding(at, message));
    }
    return keys;
  }

  /** A later record of the same number is an update, and replaces the earlier. */
  private async conceptOf(
    key: string,
    records: Waiting[],
    name: (key: string) => string,
  ): Promise<Concept | null> {
    const { id, findings, engine } = this.target;
    const last = records.at(-1) as Waiting;
    const { at, deprecated } = last;
    if (records.length > 1)
      findings.mention(
        "duplicate identifier",
        ...finding(at, `${key} has several records. The last is taken.`),
      );
    const named = records.findLast(({ heading }) => heading);
    const labels = named?.labels ?? (await this.target.find(id, name(key)))?.labels;
    if (!labels) {
      findings.mention("no heading", ...finding(at, `${key} is deleted and has no heading. It is left out.`));
      return null;
    }
    const notes = [...last.notes];
    const others = (keys: string[]): string[] => [...new Set(keys)].filter((each) => each !== key).map(name);
    const broader = await this.keysOf(last, last.broader, "Broader term", notes);
    const related = await this.keysOf(last, last.related, "Related term", notes);
    const stated = deprecated ? await this.keysOf(last, last.successors, "Replaced by", notes) : [];
    const successors = stated.length > 0 || !last.replaced ? stated : (this.heirs.get(last.heading) ?? []);
    // LC's URI names the concept of the scheme lcsh, so a copy in another scheme only matches it.
    const isCopy = !this.isLcsh && LCSH_NUMBER.test(last.uri ?? "");
    const copied = isCopy && last.uri ? [{ relation: "EXACT" as const, uri: last.uri, derived: false }] : [];
    const uri = this.isLcsh ? lcUri(key) : isCopy ? null : last.uri;
    const concept = newConcept({
      scheme: id,
      key: name(key),
      uri,
      labels: repairedLabels(labels, at.line, findings),
      notes: distinct(notes),
      broader: others([...broader, ...(this.back.broader.get(key)?.sort() ?? [])]),
      related: others([...related, ...(this.back.related.get(key)?.sort() ?? [])]),
      mappings: distinct([...copied, ...last.mappings]).filter((mapping) => mapping.uri !== uri),
      tags: last.isNodeLabel ? ["collection"] : [],
      sortKey: filingKey(undefined, labels[0]?.text ?? key).slice(this.isLcsh ? 1 : 0),
      deprecated,
      ...succeededBy(others(successors.sort())),
    });
    return this.isLcsh ? datedHeading(concept, engine) : concept;
  }
}
