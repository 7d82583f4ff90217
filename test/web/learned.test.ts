import { seriousFindings, textsOf, withPage } from "../support/browser.ts";
import { classwalk, serve } from "../support/command.ts";
import { environmentOf, newDatabase } from "../support/database.ts";

const TABLE = `heading,ddc,title,id
Windpumps--England,621.4530942,Wind <b>and</b> water,b1
Windpumps,621.453,Pumps,b2
Windpumps,333.92,Power,b3`;

const server = {};
beforeAll(async () => {
  const env = environmentOf(await newDatabase());
  await classwalk(["learn", "-", "--name", "main"], { input: TABLE, env });
  Object.assign(server, await serve(env));
});
afterAll(() => server.stop());
const session = withPage(server);

test("a learned number is marked, and opens to show its records", async () => {
  const { page } = session;
  await session.open("?q=Windpumps--France");
  const match = page.locator(".equivalents > li").filter({ hasText: "621.4530944" });
  expect(await textsOf(match.locator(".tag"))).toContain("Learned");
  await match.getByText("2 of 3 of your records agree").click();
  expect(await textsOf(match.locator("details li"))).toContain(
    "621.4530942 Wind <b>and</b> water (record 1, b1)",
  );
  expect(await seriousFindings(page)).toEqual([]);
});
