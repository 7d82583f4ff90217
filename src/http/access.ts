import { createHash, timingSafeEqual } from "node:crypto";
import type { Context } from "../graphql/context.ts";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** Digests are compared, so that the time taken tells nothing of the token or its length. */
export function accessOf(
  authorization: string | undefined,
  token: string | null,
): ReturnType<Context["access"]> {
  if (!token) return "off";
  const given = /^Bearer +(.+)$/i.exec(authorization ?? "")?.[1] ?? "";
  return timingSafeEqual(digest(given), digest(token)) ? "granted" : "denied";
}
