import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function launch() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath) throw new Error("Install Chromium, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath });
}

/** A fresh page for each test. Any script error, breach of policy or request to another host fails the test. */
export function withPage(server, options = {}) {
  const session = { page: null, open: (path) => session.page.goto(`${server.url}/${path}`) };
  let browser;
  let faults;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    faults = [];
    session.page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    session.page.setDefaultTimeout(20_000);
    session.page.on("pageerror", ({ message }) => faults.push(message));
    session.page.on(
      "console",
      (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()),
    );
    session.page.on(
      "request",
      (request) =>
        /^http/.test(request.url()) && !request.url().startsWith(server.url) && faults.push(request.url()),
    );
  });
  afterEach(async () => {
    await session.page.close();
    expect(faults).toEqual([]);
  });
  return session;
}

/** Waits for the first of them, and gives the text of all. */
export async function textsOf(locator) {
  await locator.first().waitFor();
  return locator.allTextContents();
}

/** Presses Tab until the element has the focus, and then Enter. */
export async function tabToAndEnter(page, locator) {
  await locator.waitFor();
  for (
    let presses = 0;
    !(await locator.evaluate((element) => element === document.activeElement));
    presses++
  ) {
    if (presses > 80) throw new Error("The keyboard does not reach it.");
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

export async function seriousFindings(page) {
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8"));
  const { violations } = await page.evaluate("axe.run()");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
