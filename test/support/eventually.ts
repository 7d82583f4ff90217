import { setTimeout as sleep } from "node:timers/promises";

/** Repeats a check until it passes. The patience is only there to end a failing test. */
export async function eventually(check, tries = 600) {
  for (let left = tries; ; left--) {
    try {
      return await check();
    } catch (fault) {
      if (left === 0) throw fault;
      await sleep(50);
    }
  }
}
