import { ScfaError } from "../input/errors";
import { quoted } from "../input/wording";

export type Decoder = (bytes: Uint8Array) => string;

/** Null where the platform knows no such encoding. */
export function findDecoder(encoding: string): Decoder | null {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node takes Windows-1252 for Latin-1, which loses dashes, quotes and the euro sign.
    return (bytes) => decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" });
  } catch {
    return null;
  }
}

export function decoderFor(encoding: string): Decoder {
  const decoder = findDecoder(encoding);
  if (decoder) return decoder;
  throw new ScfaError("unknown-encoding", `There is no encoding ${quoted(encoding)}. Try utf-8 or windows-1250.`);
}

/** The encoding that a byte order mark shows. */
export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}
