// Turns the add notes of a Dewey schedule into rules, and names each that it cannot.
import { append } from "../../../../core/collections.ts";
import type { AddInstruction } from "../../../../core/concept.ts";
import type { MarcField } from "../../../../core/marc.ts";
import { readSelector } from "../../../../core/selector.ts";
import { dropStart, withoutFinalZeros } from "../../../../systems/ddc/grammar/grammar.ts";
import { NOTED } from "../../../../systems/ddc/grammar/rule.ts";
import { formatDigits } from "../../../../systems/ddc/number.ts";
import type { Findings } from "../../load.ts";
import { stemOf } from "../classification/hierarchy.ts";
import { type ClassNumber, numberText } from "../classification/number.ts";
import { noteText } from "../classification/record.ts";
import { finding } from "../located.ts";
import { type Addition, type AddNote, addNoteIn, fits, isInstruction } from "./add-note.ts";
import type { DeweyClass, DeweyClasses } from "./classes.ts";
import type { ZerosOfClasses } from "./zeros.ts";

type Terms = AddInstruction["terms"];

/** Where notation is added: to a base, after any digits that lead on from it. */
interface Host {
  key: string;
  stem: string;
  lead: string;
}

const QUOTED = 70;
// A note can add any number of the schedules, and a sample of them shows whether we have its rule.
const MOST_TRIED = 60;

function selectorOf({ table, first, last }: ClassNumber): string {
  if (table) return `T${table}:${first}/${last || first}${table === "1" ? " #FORM" : ""}`;
  const end = withoutFinalZeros((last || first).replace(".", ""));
  // A range takes in what starts with its end, so 990 is written as 99. Any number under 630 files after 63.
  return `${first}/${end.length > 3 ? formatDigits(end) : end} #TOPIC`;
}

function termsOf({ indicator, root, sources }: Addition, lead: string, hasArea: boolean): Terms {
  const table = sources[0]?.table;
  return {
    add: sources.map(selectorOf).join("; "),
    following: root,
    indicator: lead + indicator,
    gives: table === "2" ? (hasArea ? "second area" : "area") : table === "1" ? "form" : "genre",
  };
}

/** What the general rules allow after the last addition. */
function opensAfter({ gives, indicator = "" }: Terms, { sources }: Addition): string {
  if (gives === "form") return "nothing";
  if (gives !== "genre") return /^0+9$/.test(indicator) ? "in-area" : "forms periods";
  // The languages and literatures have tables of their own, which Table 1 does not follow directly.
  if (sources[0]?.table) return sources[0].table === "5" ? "of-people" : "nothing";
  return `forms places periods ${NOTED}`;
}

export class AddRules {
  readonly instructions: AddInstruction[] = [];
  /** The classes that say "add as instructed under" each class. */
  private readonly followers = new Map<string, Host[]>();
  private readonly withAddTable = new Set<string>();

  constructor(
    private readonly classes: DeweyClasses,
    private readonly zeros: ZerosOfClasses,
    private readonly findings: Findings,
  ) {
    const live = [...classes.all.values()].filter(({ deprecated }) => !deprecated);
    live.sort((a, b) => (a.key < b.key ? -1 : 1));
    for (const { key, number } of live)
      if (number.under && classes.roleOf(key).facet) this.withAddTable.add(number.under);
    const notes = live.flatMap((own) =>
      own.building.filter(isInstruction).map((field) => ({ own, field, note: addNoteIn(field) })),
    );
    const lenders = new Set(notes.flatMap(({ own, note }) => (isShared(note) ? own.key : [])));
    // The notes for "each subdivision" come last, when it is known which classes follow them.
    for (const { own, field, note } of notes.toSorted(
      (a, b) => Number(isShared(a.note)) - Number(isShared(b.note)),
    )) {
      const fault = typeof note === "string" ? note : this.follow(own, note, field, lenders);
      if (fault) this.leaveOut(own, field, fault);
    }
    for (const table of this.withAddTable) this.followAddTable(table);
    for (const own of live) {
      const entry = own.building.find(({ tag }) => tag === "763" || tag === "762");
      if (entry) this.leaveOut(own, entry, "an add table is read only from records of its own");
    }
  }

  private tell(kind: string, own: DeweyClass, field: MarcField, message: string): void {
    const quoted = `${numberText(own.number)}, "${noteText(field).slice(0, QUOTED)}"`;
    this.findings.warn(kind, ...finding(own.at, `${quoted}: ${message}.`), true);
  }

  private leaveOut(own: DeweyClass, field: MarcField, reason: string): void {
    this.tell("note not made a rule", own, field, reason);
    const { number, key } = own;
    if (number.table || number.under) return;
    const stem = stemOf(number.first, number);
    this.zeros.takeZero(number.last ? (this.classes.baseOf(stem.slice(0, -1))?.key ?? key) : key);
  }

  private hostAt(digits: string): Host | undefined {
    const base = this.classes.baseOf(digits);
    return base && { ...base, lead: digits.slice(base.stem.length) };
  }

  /** Makes the rules of a note. Returns why, if it makes none. */
  private follow(
    own: DeweyClass,
    note: AddNote,
    field: MarcField,
    lenders: ReadonlySet<string>,
  ): string | null {
    const { number, key } = own;
    if (own.optional) return "it is an option";
    if (number.table || number.under) return "it adds to the notation of a table";
    const stem = stemOf(number.first, number);
    if (isShared(note)) {
      const followers = this.followers.get(key) ?? [];
      if (followers.length > 0) this.addRules(followers, own, note, field);
      return followers.length > 0 ? null : "no class says that it is divided in this way";
    }
    const base = note.base ?? (number.last ? "" : stem);
    if (!base || !(stem.startsWith(withoutFinalZeros(base)) || base.startsWith(stem)))
      return "its base is not the number that it stands at";
    const host = this.hostAt(base);
    if (!host) return `no class is loaded that ${formatDigits(base)} starts with`;
    const [first] = note.additions;
    if (!first) {
      const under = note.under ?? key;
      if (!lenders.has(under) && !this.withAddTable.has(under))
        return `no add table or shared note of ${under} is in the file`;
      if (host.lead) return `${formatDigits(base)} is not a class that notation can be added to`;
      append(this.followers, under, host);
      return null;
    }
    if (note.examples.length > 0 && !note.examples.some((example) => fits(first, base, example)))
      return "its own examples do not follow from it";
    if (!this.isShipped(host, first)) this.addRules([host], own, note, field);
    return null;
  }

  /** Whether the shipped rules already give the same digits. They know the exceptions, so they stand. */
  private isShipped({ key, stem, lead }: Host, addition: Addition): boolean {
    const { grammar } = this.classes;
    const base = grammar.basesOf(key.replace(".", "")).find(({ listed }) => listed.concept.key === key);
    const start = base && grammar.start(base);
    if (!start || start.assumed) return false;
    const selects = readSelector(addition.sources.map(selectorOf).join("; "));
    const sources = [...grammar.classes.values()].filter((each) => selects(each));
    const stride = Math.ceil(sources.length / MOST_TRIED);
    return sources
      .filter((_, index) => index % stride === 0)
      .some((source) => {
        const own = source.table ? source.digits : withoutFinalZeros(source.digits);
        const digits = stem + lead + addition.indicator + dropStart(own, addition.root);
        return this.classes.stepsIn(digits).some(({ added, previous }) => previous && added === source);
      });
  }

  private addRules(hosts: readonly Host[], own: DeweyClass, note: AddNote, field: MarcField): void {
    const { additions, unfinished, qualified } = note;
    const lead = hosts[0]?.lead ?? "";
    const edition = own.older ? `DDC ${own.older}, at` : "DDC";
    const explanation = `${noteText(field).replace(/[.,;:]+$/, "")} (${edition} ${numberText(own.number)}).`;
    // Digits between the class and the base can stand for a topic, which the builder was not asked for.
    const isDoubtful =
      qualified ||
      !/^0*9?$/.test(lead) ||
      (!!own.older && hosts.some(({ key }) => this.classes.shipped(key)));
    const chain = `note-${own.key}-${own.building.indexOf(field)}`;
    for (const [index, addition] of additions.entries()) {
      const hasArea = additions.slice(0, index).some(({ sources }) => sources[0]?.table === "2");
      const terms = termsOf(addition, index === 0 ? lead : "", hasArea);
      const isLast = index === additions.length - 1;
      const opens = !isLast ? `${chain}-${index + 1}` : unfinished ? "nothing" : opensAfter(terms, addition);
      const place: Terms =
        index === 0
          ? { to: NOTED, after: hosts.map(({ key }) => key).join("; ") }
          : { to: `${chain}-${index}` };
      const all = { ...terms, ...place, opens, noted: "", ...(isDoubtful && { "read only": "" }) };
      this.instructions.push({ terms: all, explanation, provenance: index === 0 ? "PRINTED" : "DERIVED" });
      if (index > 0) continue;
      const starts = addition.sources.map(
        ({ first }) => terms.indicator + dropStart(first.replace(".", ""), addition.root),
      );
      if (starts.some((digits) => /^0(?!0*9$)/.test(digits)) && !/^0+9$/.test(terms.indicator ?? ""))
        for (const { key } of hosts) this.zeros.takeZero(key);
      if (terms.gives === "area" && !isDoubtful) this.redirect(hosts, own, { terms: all, explanation });
    }
    if (unfinished)
      this.tell("note made a rule in part", own, field, "what it adds after that is left unread");
    else if (isDoubtful)
      this.tell(
        "note made a rule in part",
        own,
        field,
        "it explains numbers, but builds none, since it does not hold for every case",
      );
  }

  /** "Do not use 331.209; class in 331.29" makes the areas of 331.29 those of 331.2. */
  private redirect(
    hosts: readonly Host[],
    own: DeweyClass,
    { terms, explanation }: Omit<AddInstruction, "provenance">,
  ): void {
    const [host] = hosts;
    if (!host || hosts.length > 1 || own.older) return;
    const unused = [...own.instead, ...(this.classes.all.get(host.key)?.instead ?? [])];
    const above = unused
      .map((number) => this.classes.afterZeros(number))
      .find((each) => /^9[3-9]?$/.test(each?.rest ?? ""));
    const stem = above && this.classes.baseOf(withoutFinalZeros(above.host.replace(".", "")))?.stem;
    if (!above || !stem || above.host === host.key || !host.stem.startsWith(stem)) return;
    const indicator = host.stem.slice(stem.length) + terms.indicator;
    const moved = { ...terms, after: above.host, indicator, "build only": "" };
    this.instructions.push({ terms: moved, explanation, provenance: "DERIVED" });
  }

  private followAddTable(table: string): void {
    const hosts = this.followers.get(table) ?? [];
    if (hosts.length === 0) return;
    for (const { key } of hosts) this.zeros.lend(table, key);
    const after = [...new Set(hosts.map(({ key }) => key))].join("; ");
    this.instructions.push({
      terms: { add: `${table}:*`, to: NOTED, after, gives: "genre", opens: "nothing", noted: "" },
      explanation: `The notation is from the add table under ${table} (DDC ${table}).`,
      provenance: "PRINTED",
    });
  }
}

/** "Add to each subdivision identified by *", which holds for the classes that point to it. */
function isShared(note: AddNote | string): boolean {
  return typeof note !== "string" && note.base === null && note.additions.length > 0;
}
