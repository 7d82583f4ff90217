import { Parser, Store } from "n3";
import { withServer } from "../support/command.ts";

const server = withServer();
const SKOS = "http://www.w3.org/2004/02/skos/core#";

test.each(["bliss", "ddc", "lcsh"])(
  "the dump of %s is Turtle with every concept, and no link dangles",
  async (id) => {
    const response = await fetch(`${server.url}/dumps/${id}.ttl`);
    expect(response.headers.get("content-type")).toBe("text/turtle; charset=utf-8");
    const graph = new Store(new Parser().parse(await response.text()));
    const concepts = graph.getSubjects(null, `${SKOS}Concept`, null).map((term) => term.value);
    const { schemes } = await server.data("{ schemes { id conceptCount } }");
    expect(concepts).toHaveLength(schemes.find((scheme) => scheme.id === id).conceptCount);
    expect(concepts).toEqual(
      expect.arrayContaining(graph.getObjects(null, `${SKOS}broader`, null).map((term) => term.value)),
    );
  },
);

test("there is no dump of a scheme that is not loaded", async () => {
  expect((await fetch(`${server.url}/dumps/udc.ttl`)).status).toBe(404);
});
