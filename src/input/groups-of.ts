/** The things that share a key, in the order in which the keys first occur. */
export function groupsOf<One>(all: readonly One[], keyOf: (one: One) => unknown): One[][] {
  const groups = new Map<unknown, One[]>();
  for (const one of all) {
    const key = keyOf(one);
    if (!groups.get(key)?.push(one)) groups.set(key, [one]);
  }
  return [...groups.values()];
}
