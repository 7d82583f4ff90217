const LONGEST_SHOWN = 20;

/** Cycles among links to parents. Each key is under the next, and the last is under the first. */
export function* cyclesIn<Key>(
  starts: Iterable<Key>,
  parentsOf: (key: Key) => readonly Key[] | undefined,
): Generator<Key[]> {
  const done = new Set<Key>();
  for (const start of starts) {
    // A hierarchy can be deeper than the call stack.
    const path = done.has(start) ? [] : [{ key: start, next: 0 }];
    const onPath = new Set([start]);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const parent = parentsOf(top.key)?.[top.next++];
      if (parent === undefined) {
        done.add(top.key);
        onPath.delete(top.key);
        path.pop();
      } else if (onPath.has(parent)) {
        yield path.slice(path.findIndex(({ key }) => key === parent)).map(({ key }) => key);
      } else if (!done.has(parent)) {
        path.push({ key: parent, next: 0 });
        onPath.add(parent);
      }
    }
  }
}

/** `A is under B is under A`. */
export function cycleText(keys: readonly string[], link: "under" | "within"): string {
  return [...keys.slice(0, LONGEST_SHOWN), keys[0]].join(` is ${link} `);
}
