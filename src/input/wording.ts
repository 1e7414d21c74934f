/** Phrases shared by the messages about input. */

export const formatCount = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 case", "2,436 cases". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** "a, b and c", cut to "a, b and 5 more" past `most` items. */
export function listed(items: readonly (string | number)[], most = 12): string {
  const kept = items.length > most ? [...items.slice(0, most), `${formatCount(items.length - most)} more`] : items;
  return kept.length < 2 ? kept.join("") : `${kept.slice(0, -1).join(", ")} and ${kept.at(-1)}`;
}

/** A name as a sentence shows it: in quotes if it is a phrase, which would run into the words around it. */
export const shown = (name: string): string => (/ .+ |,| and /.test(name) ? `"${name}"` : name);

/** As `listed`, for names. */
export const listedNames = (names: readonly string[], most?: number): string => listed(names.map(shown), most);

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

/** A list option as it would be typed: `exclude=age, "Town, county"`. A bar parts lists within the list. */
export function optionText(option: string, values: readonly (string | number | readonly string[])[]): string {
  const spell = (value: string | number | readonly string[]): string => {
    if (typeof value === "object") return value.map(spell).join(",");
    return /[^\p{L}\p{M}\d_.:*#-]|\.$/u.test(String(value))
      ? `"${String(value).replaceAll('"', '""')}"`
      : String(value);
  };
  return `${option}=${values.map(spell).join(typeof values[0] === "object" ? "|" : ",")}`;
}

/** The most characters of a message. Excel shows 255 with an error value. */
export const MESSAGE_LENGTH = 250;

/** A message that fits a cell: `write` is given the most items that its lists may show, and then fewer until it fits. */
export function shortened(write: (most: number) => string, most = 12, length = MESSAGE_LENGTH): string {
  let message = write(most);
  while (message.length > length && most > 1) message = write(--most);
  return clipped(message, length);
}

/** Text of at most `length` characters, cut after a word where that loses little. */
export function clipped(text: string, length: number): string {
  if (text.length <= length) return text;
  const space = text.lastIndexOf(" ", length - 1);
  const kept = text.slice(0, space > 0.7 * length ? space : length - 1);
  return `${kept.replace(/[\s,;:\ud800-\udbff]+$/, "")}…`;
}
