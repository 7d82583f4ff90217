import { launch } from "../support/browser.ts";
import { withServer } from "../support/command.ts";

const server = withServer();

test("the explorer runs its first query with no outside host", async () => {
  const browser = await launch();
  try {
    const page = await browser.newPage();
    const origins = new Set();
    page.on(
      "request",
      (request) => request.url().startsWith("http") && origins.add(new URL(request.url()).origin),
    );
    await page.goto(`${server.url}/graphql`);
    await page.locator(".graphiql-editor .CodeMirror").first().waitFor();
    await page.click(".graphiql-execute-button");
    await page.getByText("Painting – France – 19th century").waitFor();
    expect([...origins]).toEqual([server.url]);
  } finally {
    await browser.close();
  }
});
