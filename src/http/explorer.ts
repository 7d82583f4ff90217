import { readFileSync } from "node:fs";
import type { FastifyInstance, FastifyReply } from "fastify";

export const FIRST_QUERY = `{ analyze(text: "WK9 FL") { readings { caption span { label } } } }`;

const SCRIPTS = ["react.production.min.js", "react-dom.production.min.js", "graphiql.min.js"];
const START = `ReactDOM.createRoot(document.getElementById("explorer")).render(React.createElement(GraphiQL, {
  fetcher: GraphiQL.createFetcher({ url: location.pathname, enableIncrementalDelivery: false }),
  defaultQuery: ${JSON.stringify(FIRST_QUERY)},
}));`;
// The addresses are relative, so that the page also works under a path behind a proxy.
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Classwalk GraphQL explorer</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="assets/graphiql.min.css">
<body style="margin: 0">
<div id="explorer" style="height: 100vh"></div>
${[...SCRIPTS, "explorer.js"].map((name) => `<script src="assets/${name}"></script>`).join("\n")}
</html>`;
const POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; img-src 'self' data:";

export function sendExplorer(reply: FastifyReply): FastifyReply {
  return reply.type("text/html; charset=utf-8").header("content-security-policy", POLICY).send(PAGE);
}

export function serveExplorerAssets(app: FastifyInstance): void {
  app.get("/assets/explorer.js", (_, reply) => reply.type("text/javascript; charset=utf-8").send(START));
  for (const name of [...SCRIPTS, "graphiql.min.css"]) {
    const type = name.endsWith(".css") ? "text/css" : "text/javascript";
    const file = new URL(`../../dist/assets/${name}`, import.meta.url);
    app.get(`/assets/${name}`, (_, reply) =>
      reply.type(`${type}; charset=utf-8`).header("cache-control", "max-age=3600").send(readFileSync(file)),
    );
  }
}
