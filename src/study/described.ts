import { profileOf, scaleOf } from "../stats/moments";

const finite = (value: number): number | null => (Number.isFinite(value) ? value + 0 : null);

/** As Excel's COUNT, AVERAGE, STDEV.S and SKEW give them. NaN is missing. */
export function described(values: Float64Array) {
  const n = profileOf(values).count;
  const { middle, reach, mean, deviation, skewness } = scaleOf(values);
  return {
    n,
    mean: finite(middle + reach * mean),
    sd: finite(reach * deviation * Math.sqrt(n / (n - 1))),
    skew: finite((skewness * Math.sqrt(n * (n - 1))) / (n - 2)),
  };
}
