/** Phrases shared by the messages about input. */

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 case", "2,436 cases". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "a, b and c", cut to "a, b and 5 more" past `most` items. */
export function listed(items: readonly (string | number)[], most = 12): string {
  const shown = items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** Text on one line, without control characters or zero-width marks. */
export const oneLine = (text: string): string =>
  text
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();

/** A user's text in quotes, short enough for a message. */
export function quoted(text: string): string {
  const letters = [...oneLine(text.slice(0, 200))];
  return `"${letters.length > 40 ? `${letters.slice(0, 39).join("")}…` : letters.join("")}"`;
}

/** A list option as it would be typed: `exclude=age, "Town, county"`. */
export function optionText(option: string, values: readonly (string | number)[]): string {
  const spell = (value: string): string => (/[,;="]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
  return `${option}=${values.map(String).map(spell).join(",")}`;
}
