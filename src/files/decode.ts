import { ScfaError } from "../input/errors";
import type { Note } from "../input/types";
import { quoted } from "../input/wording";

/** The text of a file: by its byte order mark or the encoding given, else UTF-16, UTF-8 or Windows-1252 as it fits. */
export function decode(bytes: Uint8Array, encoding?: string): { text: string; notes: Note[] } {
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const text = known ? decodeAs(bytes, known) : asUtf8(bytes);
  const garbled = {
    code: "unreadable-characters",
    message: "Some bytes of the file are not text, and show as \ufffd.",
  };
  if (text !== null) return { text: checkedText(text), notes: text.includes("\ufffd") ? [garbled] : [] };
  const message =
    "The file is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8 or give --encoding.";
  return { text: checkedText(decodeAs(bytes, "windows-1252")), notes: [{ code: "encoding-assumed", message }] };
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

/** Digits and delimiters in UTF-16 have a zero for every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4000);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) <= start.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Null unless the text is UTF-8, a stray byte aside. */
function asUtf8(bytes: Uint8Array): string | null {
  const text = decodeAs(bytes, "utf-8");
  const fault = text.indexOf("\ufffd");
  if (fault < 0) return text;
  const foreign = text.slice(Math.max(0, fault - 50_000), fault + 50_000).replace(/\p{ASCII}/gu, "");
  return foreign.replaceAll("\ufffd", "").length > 0.75 * foreign.length ? text : null;
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node takes Windows-1252 for Latin-1, which loses dashes, quotes and the euro sign.
    return decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" });
  } catch {
    throw new ScfaError("unknown-encoding", `There is no encoding ${quoted(encoding)}. Try utf-8 or windows-1250.`);
  }
}

function checkedText(text: string): string {
  if (!text.slice(0, 4000).includes("\0") && !text.startsWith("%PDF")) return text;
  throw new ScfaError(
    "unsupported-file",
    "The file is neither CSV text nor an .xlsx workbook. Export the data in one of these forms.",
  );
}
