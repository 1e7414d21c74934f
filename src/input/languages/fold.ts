/** Text as it is compared with the words of a language. */
import type { Phrases } from "./language";

/** The characters that Windows-1252 gives to the bytes from 0x80 to 0x9f. */
const WINDOWS_BYTES = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const GARBLED = new RegExp(`[Â-ï][\xa0-¿${WINDOWS_BYTES}]`);

/** Excel opens a UTF-8 file without a byte order mark as Windows-1252, which turns "Très" into "TrÃ¨s". */
function ungarbled(text: string): string {
  if (!GARBLED.test(text)) return text;
  const byteOf = (letter: string): number =>
    WINDOWS_BYTES.includes(letter) ? 0x80 + WINDOWS_BYTES.indexOf(letter) : letter.charCodeAt(0);
  const bytes = [...text].map(byteOf);
  if (bytes.some((byte) => byte > 0xff)) return text;
  try {
    return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
  } catch {
    // It was not UTF-8 after all.
    return text;
  }
}

const ENTITIES: Record<string, string> = { nbsp: " ", amp: "&", quot: '"', apos: "'", lt: "<", gt: ">" };

/** Survey tools export a label with the HTML that styled it. */
export const withoutMarkup = (text: string): string =>
  text
    .replace(/<\/?(b|i|u|p|br|em|strong|span|div|font|center|sup|sub)\b[^<>]*>/gi, " ")
    .replace(/&(#\d{2,4}|[a-z]{2,4});/g, (all, name) =>
      name[0] === "#" ? String.fromCharCode(name.slice(1)) : (ENTITIES[name] ?? all),
    );

/** In lower case and without accents. */
export const plain = (text: string): string =>
  ungarbled(text).normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "").replaceAll("ı", "i").replaceAll("ß", "ss");

/** As `plain`, and without spaces and punctuation, unless that is all there is. A minus sign at either end stays. */
export function fold(text: string): string {
  const lower = plain(withoutMarkup(text).replaceAll("´", "'")).trim();
  // Without its dots, ü is often typed ue.
  const bare = lower.replace(/([aou])e/g, "$1").replace(/[\s\p{P}\p{C}`]/gu, "");
  return bare ? `${/^-\d/.test(lower) ? "-" : ""}${bare}${lower.endsWith("-") ? "-" : ""}` : lower;
}

export const listOf = (phrases: Phrases = ""): string[] => phrases.split(",").filter((phrase) => phrase.trim());
