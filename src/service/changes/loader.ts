import { type Concept, isCollection, type Scheme } from "../../core/concept.ts";
import { inFull } from "../../crosswalk/mappings.ts";
import { TextSet } from "../../formats/import/compact.ts";
import type { Load, Target } from "../../formats/import/load.ts";
import type { Writer } from "../../store/write/writer.ts";

const BATCH = 2000;

/** Stores the steps of one import. */
export class Loader {
  readonly counts = { concepts: 0, headings: 0, instructions: 0, mappings: 0 };
  private readonly keys = new TextSet();
  private readonly waiting: Concept[] = [];
  private storing: Promise<void> = Promise.resolve();
  private hasConcepts = false;
  /** The parts that a file gives once, which are stored at its end. */
  private rest: Load = {};
  /** Several files can add to one of the three systems. Any other scheme has one file of concepts. */
  private readonly conceptSource: string;

  constructor(
    private readonly writer: Writer,
    private readonly target: Target,
    private readonly name: string,
  ) {
    this.conceptSource = target.shipped ? name : "";
  }

  async take({ concepts, ...rest }: Load): Promise<void> {
    // The rest is read for its faults, but what has been refused may not fit the database.
    if (this.target.findings.isRefused) return;
    for (const concept of concepts ?? []) {
      this.keys.add(concept.key);
      this.counts[isCollection(concept) ? "headings" : "concepts"]++;
      this.waiting.push(concept);
    }
    this.hasConcepts ||= concepts !== undefined;
    Object.assign(this.rest, rest);
    if (this.waiting.length >= BATCH) await this.flush();
  }

  async idle(): Promise<void> {
    await this.storing.catch(() => {});
  }

  /** Returns whether the file is a whole scheme of the library's own. */
  async finish(title: string | undefined, known: Scheme | undefined): Promise<boolean> {
    const { writer, name, rest } = this;
    const { id, shipped, engine, findings } = this.target;
    findings.summarize();
    findings.stopIfRefused();
    await this.flush();
    await this.storing;
    // A table of mappings replaces only mappings, so it cannot withdraw the classes of a file of the same name.
    if (rest.amendments) {
      const inUse = (rest.inUse ?? []).map((concept) => inFull(engine, concept));
      await writer.concepts.putInUse(id, inUse, name);
      await writer.concepts.putAmendments(id, rest.amendments, name);
      for (const { mappings = [] } of rest.amendments.values()) this.counts.mappings += mappings.length;
    }
    if (this.hasConcepts) await this.removeEarlier();
    if (this.hasConcepts && !shipped) await this.describeScheme(title, known);
    const leftOut = await writer.validate();
    for (const { key, parent, cycle } of rest.cyclesReported ? [] : leftOut)
      findings.warn("cycle", null, `${cycle}. The link from ${key} to ${parent} is left out.`, true);
    return this.hasConcepts && !shipped;
  }

  /** The database stores one batch while the next is read. */
  private async flush(): Promise<void> {
    await this.storing;
    this.storing = this.writer.putConcepts(this.target.id, this.waiting.splice(0), this.conceptSource);
    this.storing.catch(() => {});
  }

  /** Replaces the rest of what the import of this name gave before. */
  private async removeEarlier(): Promise<void> {
    const { writer, name } = this;
    const { id, shipped, findings } = this.target;
    const { instructions = [], places = [] } = this.rest;
    if (this.keys.size === 0 && !shipped) throw findings.fatal(null, "It has no classes.");
    this.counts.instructions = instructions.filter(({ provenance }) => provenance === "PRINTED").length;
    await writer.concepts.removeAllBut(id, this.keys, this.conceptSource);
    await writer.putInstructions(id, instructions, name);
    await writer.places.put(places, id, name);
  }

  private async describeScheme(title: string | undefined, known: Scheme | undefined): Promise<void> {
    const { id } = this.target;
    const {
      resources = new Map(),
      scheme: about = { uri: null, title: id, description: "", verbatim: false },
    } = this.rest;
    await this.writer.putResources(id, resources);
    await this.writer.putScheme({
      ...about,
      id,
      title: title ?? (about.title === id ? (known?.title ?? id) : about.title),
    });
  }
}
