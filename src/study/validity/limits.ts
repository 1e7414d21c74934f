/** The customary limits of a measurement model, each with the work that it is cited from. */
export const VALIDITY_LIMITS = {
  loading: { least: 0.5, source: "Hair et al., 2019" },
  alpha: { least: 0.7, source: "Hair et al., 2019" },
  compositeReliability: { least: 0.7, source: "Hair et al., 2019" },
  ave: { least: 0.5, source: "Fornell & Larcker, 1981" },
  htmt: { most: 0.85, lenient: 0.9, source: "Henseler et al., 2015" },
  firstFactorShare: { most: 0.5, source: "Podsakoff et al., 2003" },
};

/** To three places, as the tables print it, so that a reader who compares a figure with its limit agrees. */
export const asPrinted = (value: number): number => Number(Math.abs(value).toFixed(3));

export const fallsShort = (value: number | null, { least }: { least: number }): boolean =>
  value !== null && (value < 0 || asPrinted(value) < least);

export const goesPast = (value: number | null, { most }: { most: number }): boolean =>
  value !== null && asPrinted(value) > most;
