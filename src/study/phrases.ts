/** A loading or a congruence in a sentence: no leading zero. */
export const coefficient = (value: number, decimals = 2): string =>
  value
    .toFixed(decimals)
    .replace(/^(-?)0\./, "$1.")
    .replace("-", "−");
export { fitPhrase } from "../scfa/fit-grade";
