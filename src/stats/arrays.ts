/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  const indices: number[] = [];
  for (let i = 0; i < count; i++) indices.push(i);
  return indices;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[]): number => sum(values) / values.length;

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a instanceof Float64Array && b instanceof Float64Array) return flatDot(a, b);
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The same loop again: an engine runs it several times faster where it only ever meets one kind of array. */
function flatDot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** The first item with the lowest key. There must be one. */
export function minBy<T>(items: readonly T[], key: (item: T) => number): T {
  const keys = items.map(key);
  return items[keys.reduce((best, value, i) => (value < keys[best] ? i : best), 0)];
}

/** The first item with the highest key. There must be one. */
export const maxBy = <T>(items: readonly T[], key: (item: T) => number): T => minBy(items, (item) => -key(item));

/** Every subset of `size` items, in dictionary order. */
export function* combinations<T>(items: readonly T[], size: number, from = 0): Generator<T[]> {
  if (size === 0) return yield [];
  for (let i = from; i <= items.length - size; i++) {
    for (const rest of combinations(items, size - 1, i + 1)) yield [items[i], ...rest];
  }
}
