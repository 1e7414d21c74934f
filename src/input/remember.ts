const MOST_TEXTS = 2000;
const LONGEST_TEXT = 2000;

/** A function of a text that keeps its results. Labels recur in every column, and the pane reads them at every change. */
export function remembering<Value>(compute: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return compute(text);
    if (known.size >= MOST_TEXTS) known.clear();
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text)!;
  };
}

/** Keeps the latest result for each thing that never changes, as long as the thing lives. `key` stands for all else that it depends on. */
export function latestFor<Thing extends object, Value>() {
  const known = new WeakMap<Thing, { key: unknown; value: Value }>();
  return (thing: Thing, key: unknown, compute: () => Value): Value => {
    const latest = known.get(thing);
    return latest && latest.key === key ? latest.value : known.set(thing, { key, value: compute() }).get(thing)!.value;
  };
}
