import { startServer, writeBeside } from "../../support/command.ts";
import { environmentOf, fileWith, newDatabase } from "../../support/database.ts";

export const CRAFTS = "http://example.org/crafts#";

const TURTLE = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix : <${CRAFTS}> .
:crafts a skos:Concept ; skos:prefLabel "Crafts"@en, "Handwerk"@de .
:pottery a skos:Concept ; skos:prefLabel "Pottery"@en, "Töpferei"@de ; skos:altLabel "Ceramic art"@en, "Pots"@en, "Keramik"@de ;
  skos:hiddenLabel "Potery"@en ; skos:notation "A 1:2" ; skos:broader :crafts ; skos:related :kilns ;
  skos:scopeNote "Fired clay."@en, "Gebrannter Ton."@de ; skos:closeMatch <http://example.net/pottery> .
:porcelain a skos:Concept ; skos:prefLabel "Porcelain"@en ; skos:altLabel "China"@en ; skos:notation "1.1", "1.1a" ; skos:broader :pottery, :trade .
:kilns a skos:Concept ; skos:prefLabel "Kilns"@en-GB ; skos:notation "11" ; skos:broader :crafts .
:old a skos:Concept ; skos:prefLabel "Potting"@en ; skos:broader :kilns ; owl:deprecated true .
:stages a skos:OrderedCollection ; skos:prefLabel "Stages"@en ; skos:memberList (:pottery :kilns) .
:trade a skos:Concept ; skos:prefLabel "Trade" .
:china a skos:Concept ; skos:prefLabel "China"@en ; skos:broader :trade .
:cpp a skos:Concept ; skos:prefLabel "C++"@en ; skos:broader :trade .
:csharp a skos:Concept ; skos:prefLabel "C#"@en ; skos:broader :trade .
:theatre a skos:Concept ; skos:prefLabel "Popular theatre"@en ; skos:altLabel "3 acts"@en, "?"@en ; skos:broader :trade .
`;

/** One server for the tests of a file, with a small thesaurus as the scheme `crafts`, and any more Turtle. */
export function withCrafts(options, more = "") {
  const server = {};
  beforeAll(async () => {
    const env = environmentOf(await newDatabase(options));
    Object.assign(server, await startServer(env));
    await writeBeside(server, ["import", fileWith("crafts.ttl", TURTLE + more), "--scheme", "crafts"]);
  });
  afterAll(() => server.stop());
  const send = (path, query = {}, headers = {}) =>
    fetch(`${server.url}/rest/v1/${path}?${new URLSearchParams(query)}`, { headers, redirect: "manual" });
  return { server, send, get: async (...request) => JSON.parse(await (await send(...request)).text()) };
}
