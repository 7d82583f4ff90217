import type { Amendment } from "../../core/amendment.ts";
import type { AddInstruction, Concept, Scheme, Statement } from "../../core/concept.ts";
import type { Place } from "../../core/place/gazetteer.ts";
import { UserError } from "../../core/problem.ts";
import type { Engine } from "../../crosswalk/engine.ts";
import type { Filing } from "./filing.ts";

/** One step of an import. A reader yields them, and they are stored together or not at all. */
export interface Load {
  scheme?: Pick<Scheme, "uri" | "title" | "description" | "verbatim">;
  concepts?: Concept[];
  /** The file's own cycles have been reported already. */
  cyclesReported?: boolean;
  instructions?: AddInstruction[];
  places?: Place[];
  resources?: Map<string, Statement[]>;
  /** Built classmarks that must be listed before they can be amended. */
  inUse?: Concept[];
  amendments?: Map<string, Amendment>;
}

/** What a reader needs to know of the scheme that it loads into. */
export interface Target {
  id: string;
  /** One of the three systems, which an import adds to. Any other scheme is replaced by its file. */
  shipped: boolean;
  engine: Engine;
  /** A class that the engine holds. */
  held: (key: string) => Concept | undefined;
  /** The keys that earlier imports gave to URIs, a page at a time. */
  keysByUri: () => AsyncIterable<[uri: string, key: string][]>;
  /** By its URI, notation or heading. */
  find: (scheme: string, text: string) => Promise<Concept | null>;
  schemes: readonly string[];
  /** How the user says that its notation files. */
  filing?: Filing;
  findings: Findings;
}

const MOST_OF_A_KIND = 20;

/** What is wrong with a file. A warning is something repaired or kept as it is, and a fault stops the import. */
export class Findings {
  private readonly counts = new Map<string, number>();
  private readonly mentioned = new Map<string, { first: string; count: number }>();
  private readonly faults: string[] = [];
  private faultCount = 0;

  constructor(
    readonly name: string,
    readonly tell: (message: string) => void,
  ) {}

  /** After the first few of a kind, the rest are only counted, unless every one must be seen. */
  warn(kind: string, line: number | null, message: string, always = false): void {
    const count = (this.counts.get(kind) ?? 0) + 1;
    if (!always) this.counts.set(kind, count);
    if (count <= MOST_OF_A_KIND) this.tell(`${this.at(line)}: ${kind}: ${message}`);
  }

  /** For what a publisher's file is known to have, and the user need not mend: one line for them all, at the end. */
  mention(kind: string, line: number | null, message: string): void {
    const { first, count } = this.mentioned.get(kind) ?? {
      first: `${this.at(line)}: ${kind}: ${message}`,
      count: 0,
    };
    this.mentioned.set(kind, { first, count: count + 1 });
  }

  refuse(line: number | null, message: string): void {
    if (++this.faultCount <= MOST_OF_A_KIND) this.faults.push(`${this.at(line)}: ${message}`);
  }

  fatal(line: number | null, message: string): UserError {
    return new UserError(`${this.at(line)}: ${message} Nothing was imported.`);
  }

  summarize(): void {
    for (const { first, count } of this.mentioned.values())
      this.tell(count > 1 ? `${first} The same is done for ${count - 1} more.` : first);
    for (const [kind, count] of this.counts)
      if (count > MOST_OF_A_KIND) this.tell(`${this.name}: ${kind}: ${count - MOST_OF_A_KIND} more.`);
  }

  get isRefused(): boolean {
    return this.faultCount > 0;
  }

  stopIfRefused(): void {
    const more = this.faultCount - this.faults.length;
    if (this.faults.length > 0)
      throw new UserError(
        [...this.faults, ...(more > 0 ? [`And ${more} more.`] : []), "Nothing was imported."].join("\n"),
      );
  }

  private at(line: number | null): string {
    return line ? `${this.name}, line ${line}` : this.name;
  }
}
