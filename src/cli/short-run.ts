import { setFlagsFromString } from "node:v8";

/**
 * Sets V8 for a command that may answer one text and end. Optimizing the code would then take a third of its
 * work, and bear no fruit. A command that goes on to wait for a file gets the optimizer back.
 */
export function expectShortRun(): void {
  // The schedules stay in memory, so each collection of the young objects would only copy them.
  setFlagsFromString("--semi-space-growth-factor=16");
  setFlagsFromString("--no-opt");
  setTimeout(() => setFlagsFromString("--opt")).unref();
}
