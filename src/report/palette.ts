/** Blue and orange stay apart for readers who cannot tell red from green. */
export const POSITIVE = "#1F63AE";
export const NEGATIVE = "#C2570C";
export const INK = "#222222";
export const MUTED = "#666666";
export const FAINT = "#999999";
export const RULE = "#DDDDDD";
export const ALERT = "#A4161A";

/** White at 0, the positive colour at 1 and the negative one at −1. */
export function tint(strength: number): string {
  const colour = strength < 0 ? NEGATIVE : POSITIVE;
  const channel = (hex: string): string =>
    Math.round(255 - Math.abs(strength) * (255 - parseInt(hex, 16)))
      .toString(16)
      .padStart(2, "0");
  return colour.replace(/\w\w/g, channel).toUpperCase();
}
