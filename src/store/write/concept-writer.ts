import { type Amendment, mergeAmendments } from "../../core/amendment.ts";
import type { Concept } from "../../core/concept.ts";
import { conceptShown, isRecord, type Layer, type Origin, type RecordLayer } from "../../core/layers.ts";
import { Prisma } from "../generated/client.ts";
import { type Client, selectJson } from "../select.ts";
import { conceptDigest, inBatches, keyList, type StoredConcept } from "./concept-rows.ts";
import { LayerWriter } from "./layer-writer.ts";

const PAGE = 10_000;

/** What one origin can do to its own layers of a scheme's concepts. */
export class ConceptWriter extends LayerWriter {
  constructor(
    client: Client,
    private readonly origin: Origin,
    revision: number,
  ) {
    super(client, revision);
  }

  async put(scheme: string, concepts: readonly Concept[], source = ""): Promise<void> {
    const { origin, revision } = this;
    for (const batch of inBatches(concepts)) {
      const rows = await selectJson<[key: string, digest: string, onlyLayer: boolean]>(
        this.client,
        Prisma.sql`SELECT json_build_array(key, digest, origin::text = ${origin} AND source = ${source} AND NOT 'synthesized' = ANY(tags)
            AND amendment IS NULL AND (SELECT true FROM layer WHERE scheme = c.scheme AND key = c.key LIMIT 1) IS NULL) AS value
          FROM concept c WHERE scheme = ${scheme} AND key = ANY(${keyList(batch.map(({ key }) => key))})`,
      );
      const known = new Map(rows.map(([key, ...rest]) => [key, rest]));
      // A concept that no other source gives is written without reading it, which keeps a large import fast.
      const fresh: StoredConcept[] = [];
      const shared = new Map<string, Concept>();
      for (const concept of batch) {
        const [stored, onlyLayer = true] = known.get(concept.key) ?? [];
        const digest = conceptDigest(concept);
        if (!onlyLayer) shared.set(concept.key, concept);
        else if (stored === digest) this.tally.unchanged++;
        else {
          fresh.push({ concept, digest, amendment: null, source, origin, revision });
          this.tally[stored === undefined ? "added" : "changed"]++;
          if (concept.broader.length > 0 || stored !== undefined) this.relinked.add(scheme);
        }
      }
      await this.replace(
        scheme,
        fresh,
        fresh.some(({ concept }) => known.has(concept.key)),
      );
      await this.editEach(scheme, shared, (layers, concept) => {
        const own = layers.find((layer): layer is RecordLayer => this.owns(layer, source, "CLASS"));
        if (own && conceptDigest(own.concept) === conceptDigest(concept)) return layers;
        const overShipped = layers.some((layer) => layer.origin === "SHIPPED" && layer.kind === "CLASS");
        const repeatsShipped = origin === "IMPORTED" && (own ? own.repeatsShipped : overShipped);
        return [
          ...layers.filter((layer) => layer !== own),
          { kind: "CLASS", origin, source, concept, repeatsShipped },
        ];
      });
    }
  }

  /** Records built classmarks as in use. One that is recorded already keeps its record, which has no amendments in it. */
  async putInUse(scheme: string, concepts: readonly Concept[], source = ""): Promise<void> {
    const given = new Map(concepts.map((concept) => [concept.key, concept]));
    await this.edit(scheme, [...given.keys()], (layers, key) => {
      const top = layers.findLast(isRecord);
      if (layers.some((layer) => this.owns(layer, source, "IN_USE")) || (top && top.kind !== "IN_USE"))
        return layers;
      const concept = top?.concept ?? (given.get(key) as Concept);
      return [...layers, { kind: "IN_USE", origin: this.origin, source, concept }];
    });
  }

  /** Gives classmarks in use their new records, whoever recorded them. */
  async renewInUse(scheme: string, concepts: readonly Concept[]): Promise<void> {
    const tally = { ...this.tally };
    await this.editEach(scheme, new Map(concepts.map((each) => [each.key, each])), (layers, concept) => {
      // The crosswalk repeats a stated mapping, which must not outlive the layer that states it.
      const stated = !layers.every(isRecord);
      return layers.map((layer) =>
        layer.kind === "IN_USE"
          ? { ...layer, concept: stated ? { ...concept, mappings: layer.concept.mappings } : concept }
          : layer,
      );
    });
    Object.assign(this.tally, tally);
  }

  /** Adds to the library's own amendments. */
  async amend(scheme: string, amendments: ReadonlyMap<string, Amendment>): Promise<void> {
    const digestOf = (layers: Layer[]): string => conceptDigest(conceptShown(layers) as Concept);
    await this.editEach(scheme, amendments, (layers, amendment) => {
      if (layers.length === 0) return layers;
      const own = layers.find((layer) => this.owns(layer, "", "AMENDMENT"));
      const merged = mergeAmendments(own?.kind === "AMENDMENT" ? own.amendment : null, amendment);
      const after = this.withAmendment(layers, "", merged);
      // An amendment that changes nothing is kept only where an import, which can be removed, says the same.
      const needed = layers.some(({ origin }) => origin === "IMPORTED") && layers.length > 1;
      return needed || digestOf(after) !== digestOf(layers) ? after : layers;
    });
  }

  /** Replaces all of one source's amendments, and ends its use of the built classmarks that it no longer amends. */
  async putAmendments(
    scheme: string,
    amendments: ReadonlyMap<string, Amendment>,
    source: string,
  ): Promise<void> {
    await this.editEach(scheme, amendments, (layers, amendment) =>
      this.withAmendment(layers, source, amendment),
    );
    const rows = await this.client.layer.findMany({
      where: { schemeId: scheme, origin: this.origin, source, kind: { in: ["AMENDMENT", "IN_USE"] } },
      select: { key: true },
    });
    const gone = new Set(rows.map(({ key }) => key).filter((key) => !amendments.has(key)));
    await this.edit(scheme, [...gone], (layers) =>
      layers.filter((layer) => !this.owns(layer, source, "AMENDMENT") && !this.owns(layer, source, "IN_USE")),
    );
  }

  /** Takes away one source's other classes. What lay below shows again, and the rest are withdrawn. */
  async removeAllBut(scheme: string, kept: Pick<ReadonlySet<string>, "has">, source = ""): Promise<void> {
    const own = Prisma.sql`scheme = ${scheme} AND origin::text = ${this.origin} AND source = ${source}`;
    for (const rows of [
      Prisma.sql`layer WHERE ${own} AND kind = 'CLASS'`,
      Prisma.sql`concept WHERE ${own} AND digest <> '' AND revision < ${this.revision}`,
    ]) {
      for (let after: string | undefined = ""; after !== undefined; ) {
        const keys: string[] = await selectJson(
          this.client,
          Prisma.sql`SELECT key AS value FROM ${rows} AND key > ${after} ORDER BY key LIMIT ${PAGE}`,
        );
        await this.edit(
          scheme,
          keys.filter((key) => !kept.has(key)),
          (layers) => layers.filter((layer) => !this.owns(layer, source, "CLASS")),
        );
        after = keys.at(-1);
      }
    }
  }

  private owns(layer: Layer, source: string, kind: Layer["kind"]): boolean {
    return layer.origin === this.origin && layer.source === source && layer.kind === kind;
  }

  private withAmendment(layers: Layer[], source: string, amendment: Amendment): Layer[] {
    const others = layers.filter((layer) => !this.owns(layer, source, "AMENDMENT"));
    return [...others, { kind: "AMENDMENT", origin: this.origin, source, amendment }];
  }

  /** Edits the concepts that a source gives, and counts those that show no change. */
  private async editEach<T>(
    scheme: string,
    given: ReadonlyMap<string, T>,
    change: (layers: Layer[], value: T) => Layer[],
  ): Promise<void> {
    const changed = await this.edit(scheme, [...given.keys()], (layers, key) =>
      change(layers, given.get(key) as T),
    );
    this.tally.unchanged += given.size - changed;
  }
}
