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
  let count = 0;
  let min = Infinity;
  let max = -Infinity;
  let wholes = 0;
  let rising = true;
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

/** A variable's place and spread, in units of half its range from the middle of that range. */
export interface Scale {
  middle: number;
  reach: number;
  mean: number;
  deviation: number;
  /** The mean cubed standard score. */
  skewness: number;
}

/**
 * Moments by the divisor n; NaN is missing. Dividing by the range first keeps the powers from overflowing, and centring
 * before squaring keeps the spread of values near 1e9.
 */
export function scaleOf(values: Float64Array): Scale {
  const { count, min, max } = profileOf(values);
  const middle = min / 2 + max / 2;
  const reach = max / 2 - min / 2;
  let mean = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) mean += (values[i] - middle) / reach;
  mean /= count;
  let squares = 0;
  let cubes = 0;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    const gap = (values[i] - middle) / reach - mean;
    squares += gap * gap;
    cubes += gap * gap * gap;
  }
  const deviation = Math.sqrt(squares / count);
  return { middle, reach, mean, deviation, skewness: cubes / count / deviation ** 3 };
}

export const skewness = (values: Float64Array): number => scaleOf(values).skewness;
