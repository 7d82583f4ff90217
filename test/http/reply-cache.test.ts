import { ReplyCache } from "../../src/http/reply-cache.ts";

test("a reply is kept once its request has come twice, until the revision changes", () => {
  const [cache, reply] = [new ReplyCache(), { type: "application/json", body: "{}" }];
  const ask = (revision) => cache.get(revision, "a") ?? cache.set(revision, "a", reply);
  expect([1, 1, 1, 2, 2].map(ask)).toEqual([undefined, undefined, reply, undefined, reply]);
});
