// An engine that holds the shipped schedules and one import, with no database.
import { Engine } from "../dist/crosswalk/engine.js";
import { sourceOf } from "../dist/formats/files/source.js";
import { Findings } from "../dist/formats/import/load.js";
import { readImport } from "../dist/formats/import/read.js";
import { readShipped } from "../dist/formats/schedule/shipped.js";

export async function withImport(id, content) {
  const shipped = readShipped();
  const own = shipped.schedules.find(({ scheme }) => scheme.id === id);
  const held = new Map(own.concepts.map((each) => [each.key, each]));
  const [concepts, instructions, warnings] = [[], [], []];
  const findings = new Findings(id, (message) => warnings.push(message));
  const target = { id, shipped: true, findings, engine: new Engine(shipped), held: (key) => held.get(key) };
  for await (const load of await readImport(sourceOf(id, Buffer.from(content)), {}, target)) {
    concepts.push(...(load.concepts ?? []));
    instructions.push(...(load.instructions ?? []));
  }
  findings.stopIfRefused();
  // As in the store, a shipped class keeps its place in the rules unless it is only Bliss's outline.
  const isNew = ({ key, facet }) => facet && (id === "bliss" || !held.has(key));
  const schedule = {
    ...own,
    concepts: [...new Map([...held, ...concepts.filter(isNew).map((each) => [each.key, each])]).values()],
    instructions: [...own.instructions, ...instructions],
  };
  const schedules = shipped.schedules.map((each) => (each === own ? schedule : each));
  return { engine: new Engine({ ...shipped, schedules }), concepts, instructions, warnings };
}
