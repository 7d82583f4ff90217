// What a program may have been written against in any release since 0.1.0. Only ever add to these lists.
import { readFileSync } from "node:fs";
import { createEngine } from "../../dist/library/index.js";
import { classwalk, withServer } from "../support/command.ts";

const server = withServer();

const commands = readFileSync("test/released/promised-flags.txt", "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => line.split(" "));

test.each(commands.map(([name, ...flags]) => [name, flags]))(
  "%s has its flags, and no others",
  async (name, flags) => {
    const { out } = await classwalk([name, "--help"]);
    const offered = (out.match(/^ {2}(-\w, )?--[\w-]+/gm) ?? []).flatMap((each) => each.trim().split(", "));
    expect(out).toContain(`Usage: classwalk ${name}`);
    expect(offered.sort()).toEqual([...flags, "-h", "--help"].sort());
  },
);

test.each([
  ["/", "text/html"],
  ["/graphql?query={revision}", "json"],
  ["/healthz", "json"],
  ["/readyz", "json"],
  ["/metrics", "text/plain"],
  ["/bliss.ttl", "text/turtle"],
  ["/bliss/WK9FL.jsonld", "ld+json"],
  ["/ddc/759.4.rdf", "rdf+xml"],
  ["/dumps/bliss.nt", "n-triples"],
  ["/dumps/mappings.sssom.tsv", "tab-separated"],
  ["/.well-known/void.ttl", "text/turtle"],
  ["/ontology.ttl", "text/turtle"],
  ["/ontology/shapes.ttl", "text/turtle"],
  ["/changes", "json"],
  ["/fragments", "text/"],
  ["/reconcile", "json"],
  ["/reconcile/ddc", "json"],
  ["/reconcile/suggest/type", "json"],
  ["/reconcile/suggest/property", "json"],
  ["/reconcile/suggest/entity?prefix=paint", "json"],
  ["/reconcile/properties", "json"],
  ["/reconcile/preview?id=bliss/WK", "text/html"],
  ["/rest/v1/vocabularies?lang=en", "json"],
])("%s answers", async (path, type) => {
  const response = await fetch(server.url + path, { method: path.startsWith("/dumps") ? "HEAD" : "GET" });
  await response.arrayBuffer();
  expect([response.status, response.headers.get("content-type")]).toEqual([
    200,
    expect.stringContaining(type),
  ]);
});

test("the library has its methods and its types", () => {
  const methods = "analyze period crosswalk classify buildBliss buildDdc buildLcsh convertBliss";
  const types = `Analysis BlissAlternative BlissInput Classification Component Crosswalk DdcInput Engine LcshInput
    Match NamedPeriod PeriodLookup Problem Reading Span System`;
  const exported = readFileSync("src/library/index.ts", "utf8").match(/export (type \{[^}]*|interface \w+)/g);
  expect(Object.keys(createEngine())).toEqual(expect.arrayContaining(methods.split(" ")));
  expect(exported.join(" ").match(/\w+/g)).toEqual(expect.arrayContaining(types.split(/\s+/)));
});
