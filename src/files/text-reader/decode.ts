import { ScfaError } from "../../input/errors";
import type { Note } from "../../input/types";
import { encodingAssumed, guessCodePage } from "../code-pages";
import { decoderFor, markedEncoding } from "../encoding";

/** The start of a file, by which it is judged. */
const START = 4000;
const WORD_BYTES = 40;

const GARBLED: Note = {
  code: "unreadable-characters",
  message: "Some bytes of the file are not text, and show as \ufffd.",
};

/** The text of a file: by its byte order mark or the encoding given, else UTF-16, UTF-8 or a code page as it fits. */
export function decode(bytes: Uint8Array, encoding?: string): { text: string; notes: Note[] } {
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const unicode = known ? decoderFor(known)(bytes) : asUtf8(bytes);
  const legacy = unicode === null ? guessCodePage(foreignPart(bytes)) : null;
  const text = withoutPadding(unicode ?? decoderFor(legacy!.name)(bytes));
  const notes = legacy ? [encodingAssumed(legacy)] : text.includes("\ufffd") ? [GARBLED] : [];
  return { text, notes: [...notes, ...nulNotes(text)] };
}

/** Digits and delimiters in UTF-16 have a zero for every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, START);
  const [even, odd] = [0, 1].map((parity) => start.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) <= start.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Null unless the text is UTF-8, a stray byte aside. */
function asUtf8(bytes: Uint8Array): string | null {
  const text = decoderFor("utf-8")(bytes);
  const fault = text.indexOf("\ufffd");
  if (fault < 0) return text;
  const foreign = text.slice(Math.max(0, fault - 50_000), fault + 50_000).replace(/\p{ASCII}/gu, "");
  return foreign.replaceAll("\ufffd", "").length > 0.75 * foreign.length ? text : null;
}

/** The text from the first word outside ASCII, which may lie far down. */
function foreignPart(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  return bytes.subarray(Math.max(0, first - WORD_BYTES), first + 10 * START);
}

/** Some programs fill a file's last block with zeros. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0") end--;
  return end === 0 ? text : text.slice(0, end);
}

/** A NUL byte near the start marks a file that is not text, and is refused. A later one is taken for a stray. */
function nulNotes(text: string): Note[] {
  const first = text.indexOf("\0");
  if (first < 0) return [];
  let line = 1;
  for (let at = 0; at < first; at++) if (text[at] === "\n" || (text[at] === "\r" && text[at + 1] !== "\n")) line++;
  const found = `Line ${line} of the file holds a NUL byte (character 0)`;
  if (first >= START) {
    return [{ code: "nul-byte", message: `${found}, which was read as a space. Check that the line is whole.` }];
  }
  const controls = text.slice(0, START).match(/[^\P{Cc}\t\r\n]/gu)!.length;
  throw new ScfaError(
    "unsupported-file",
    controls > 20
      ? "The file holds NUL bytes, so it is not CSV text, nor is it an .xlsx workbook or an SPSS .sav file. " +
          "Export the data in one of these forms."
      : `${found}, which does not belong in text. Delete it, or export the data again.`,
  );
}
