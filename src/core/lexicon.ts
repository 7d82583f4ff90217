import { remember } from "./collections.ts";
import type { AddInstruction } from "./concept.ts";
import type { Term } from "./subject.ts";

/** A topic, style or form of a Subject, and how one system writes it. */
export interface LexiconEntry extends Term {
  kind: string;
  /** The first is written. All are read. */
  written: string[];
  /** How the LCSH heading takes a place and a period, such as `fine` for a fine art. See docs/topics.md. */
  pattern: string;
  /** What else people call it. Only one of the systems holds these for each topic. */
  otherNames?: string[];
  /** Patterns such as `* pottery`, for the headings that name a kind of it. */
  kinds?: string[];
}

/** In place of a notation, it says that the topics above do not contain this one in that system. */
const NONE = "none";

/** By kind, then by what is written, in lower case. */
type ByText = Map<string, Map<string, LexiconEntry>>;

function indexByText(entries: readonly LexiconEntry[]): ByText {
  const byText: ByText = new Map();
  // Backwards, so that the first entry for a text is the one that stays.
  for (const entry of entries.toReversed()) {
    const ofKind = remember(byText, entry.kind, () => new Map());
    for (const text of entry.written) ofKind.set(text.toLowerCase(), entry);
  }
  return byText;
}

/** One system's notations or headings for the topics, styles and forms that a Subject can have. */
export class Lexicon {
  /** Also those that the system can only read. */
  readonly entries: LexiconEntry[] = [];
  private readonly byName = new Map<string, LexiconEntry>();
  private byText: ByText | undefined;

  constructor(instructions: readonly AddInstruction[]) {
    for (const { terms } of instructions) {
      if (!terms.write) continue;
      const entry: LexiconEntry = {
        name: terms.write,
        within: terms.within ? terms.within.split("; ") : [],
        close: "close" in terms,
        kind: terms.kind ?? "topic",
        written: terms.as && terms.as !== NONE ? terms.as.split("; ") : [],
        pattern: terms.pattern ?? "",
      };
      if (terms.names) entry.otherNames = terms.names.split("; ");
      if (terms.kinds) entry.kinds = terms.kinds.split("; ");
      this.entries.push(entry);
      if (terms.as) this.byName.set(entry.name, entry);
    }
  }

  read(kind: "topic" | "style" | "form", text: string): LexiconEntry | undefined {
    this.byText ??= indexByText(this.entries);
    return this.byText.get(kind)?.get(text.toLowerCase());
  }

  /** The term itself, or else the nearest above it that the system has. */
  write(term: Term): LexiconEntry | undefined {
    const { name, within, stated } = term;
    if (stated) {
      const pattern = this.read("topic", stated)?.pattern ?? term.pattern ?? "located";
      return { ...term, kind: "topic", written: [stated], pattern };
    }
    const nearest =
      this.byName.get(name) ?? this.byName.get(within.find((each) => this.byName.has(each)) ?? "");
    return nearest?.written.length ? nearest : undefined;
  }
}
