import { append, compareText, lazily } from "../../../core/collections.ts";
import type { Schedule } from "../../../core/concept.ts";
import type { Gazetteer } from "../../../core/place/gazetteer.ts";
import { error, type Problem } from "../../../core/problem.ts";
import { RecentCache } from "../../../core/recent-cache.ts";
import { searchKey } from "../../../core/text/fold.ts";
import { ALTERNATIVES, type Alternative } from "../alternatives.ts";
import { Arrangement, Selections } from "./arrangement.ts";
import { type BlissClass, linkClasses } from "./bliss-class.ts";
import { Compounds } from "./compounds.ts";
import { Periods } from "./periods.ts";
import { Places } from "./places.ts";
import { type Rulebook, readRulebook } from "./rule.ts";

// There are thousands of combinations of alternatives, and a library uses one.
const RECENT_ARRANGEMENTS = 8;

/** The Bliss schedule, compiled for reading and building. */
export class Grammar {
  readonly classes: ReadonlyMap<string, BlissClass>;
  readonly preferred: Arrangement;
  readonly compounds: Compounds;
  readonly places: Places;
  private readonly rulebook: Rulebook;
  private readonly simple: Selections;
  private readonly notated: BlissClass[];
  private readonly byLabel = lazily(() => indexByLabel(this.notated));
  private readonly recentLabels = new RecentCache<readonly BlissClass[]>();
  private tables: Periods | undefined;
  private readonly byTag = new Map<string, BlissClass[]>();
  private readonly arrangements = new RecentCache<Arrangement>(RECENT_ARRANGEMENTS);

  constructor({ concepts, instructions }: Pick<Schedule, "concepts" | "instructions">, gazetteer: Gazetteer) {
    this.classes = linkClasses(concepts);
    // Sorted, so that the order in which the store returns them changes no answer.
    const notated = [...this.classes.values()].filter((each) => each.mark).sort(inScheduleOrder);
    this.notated = notated;
    for (const each of notated) for (const tag of each.concept.tags) append(this.byTag, tag, each);
    this.rulebook = readRulebook(instructions);
    this.simple = new Selections(notated.filter((each) => !each.tags.has("compound")));
    this.preferred = new Arrangement(this.simple, this.rulebook, []);
    this.compounds = new Compounds(this.preferred, this.tagged("compound"));
    this.places = new Places(notated, instructions, gazetteer);
  }

  get periods(): Periods {
    this.tables ??= new Periods(this.preferred, this.notated, this.compounds);
    return this.tables;
  }

  labelled(text: string): readonly BlissClass[] {
    return this.recentLabels.get(text, () => this.byLabel().get(searchKey(text)) ?? []);
  }

  tagged(tag: string): readonly BlissClass[] {
    return this.byTag.get(tag) ?? [];
  }

  /** The class whose URI this is, on any host. */
  atUri(text: string): BlissClass | undefined {
    const key = keyInUri(text);
    return key ? this.classes.get(key) : undefined;
  }

  arrangement(chosen: readonly Alternative[]): Arrangement {
    if (chosen.length === 0) return this.preferred;
    const alternatives = ALTERNATIVES.filter((each) => chosen.includes(each));
    return this.arrangements.get(
      alternatives.join(),
      () => new Arrangement(this.simple, this.rulebook, alternatives),
    );
  }

  conflictIn(chosen: readonly string[]): Problem | null {
    const conflict = this.rulebook.conflicts.find(({ alternatives }) =>
      alternatives.every((each) => chosen.includes(each)),
    );
    if (!conflict) return null;
    return error(
      "CONFLICTING_ALTERNATIVES",
      `${conflict.alternatives.join(" and ")} cannot be used together. ${conflict.explanation}`,
    );
  }
}

function indexByLabel(classes: readonly BlissClass[]): Map<string, BlissClass[]> {
  const byLabel = new Map<string, BlissClass[]>();
  for (const each of classes)
    for (const { text } of each.concept.labels) append(byLabel, searchKey(text), each);
  return byLabel;
}

function inScheduleOrder(a: BlissClass, b: BlissClass): number {
  return compareText(a.table ?? "", b.table ?? "") || compareText(a.mark, b.mark);
}

export function keyInUri(text: string): string | undefined {
  return text[0] !== "h" ? undefined : /^https?:\/\/\S*\/bliss\/([\w-]+)$/.exec(text)?.[1];
}
