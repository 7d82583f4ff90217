// Starts GraphiQL, whose scripts the page has loaded. The workbench hands a query over in the fragment.
declare const React: { createElement: (type: unknown, properties: object) => unknown };
declare const ReactDOM: { createRoot: (element: Element) => { render: (tree: unknown) => void } };
declare const GraphiQL: { createFetcher: (options: object) => unknown };

const root = document.getElementById("explorer") as HTMLElement;
const given = new URLSearchParams(location.hash.slice(1));
ReactDOM.createRoot(root).render(
  React.createElement(GraphiQL, {
    fetcher: GraphiQL.createFetcher({ url: location.pathname, enableIncrementalDelivery: false }),
    defaultQuery: root.dataset.query,
    query: given.get("query") ?? undefined,
    variables: given.get("variables") ?? undefined,
  }),
);
