import fc from "fast-check";

export const holds = (arbitrary, check, numRuns = 300) =>
  fc.assert(fc.property(arbitrary, check), { seed: 20261220, numRuns });
export const anyOf = (items) => fc.constantFrom(...items);
export const perhaps = (arbitrary) => fc.option(arbitrary, { freq: 2 });
