/** The range and grain of a column's values, from one pass. */
export interface Profile {
  count: number;
  min: number;
  max: number;
  /** How many are whole numbers. */
  wholes: number;
  /** Whether each is above the one before. */
  rising: boolean;
}

/** NaN is skipped. */
export function profileOf(values: Float64Array): Profile {
  let [count, min, max, wholes, rising] = [0, Infinity, -Infinity, 0, true];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isNaN(value)) continue;
    count++;
    if (Number.isInteger(value)) wholes++;
    if (value < min) min = value;
    if (value > max) max = value;
    else rising = false;
  }
  return { count, min, max, wholes, rising };
}
