/** Rounded, with a true minus sign, commas between thousands, and no negative zero. */
export function fixed(value: number, places = 2): string {
  const [whole, fraction] = Math.abs(value).toFixed(places).split(".");
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : "");
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

/** APA style drops the zero before the point of a figure that cannot pass 1. */
export const bounded = (value: number, places = 2): string => fixed(value, places).replace(/^(−?)0\./, "$1.");

export const percent = (share: number, places = 1): string => `${fixed(100 * share, places)}%`;

export const pValue = (p: number): string => (p < 0.001 ? "< .001" : p > 0.999 ? "> .999" : bounded(p, 3));

/** "p = .034", "p < .001". */
export const probability = (p: number): string => `p ${pValue(p).replace(/^\./, "= .")}`;
