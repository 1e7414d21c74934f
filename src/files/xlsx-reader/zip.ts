import { ScfaError } from "../../input/errors";
import { formatCount } from "../../input/wording";
import { markedEncoding } from "../encoding";
import { inflate } from "../inflate";
import { type Budget, pastLimit } from "../limits";

/** A file inside a zip archive. */
export interface Part {
  /** In bytes, once unpacked. */
  size: number;
  /** Gives the text piece by piece, so that a large sheet is never held whole. */
  stream(): Iterable<string>;
}

export const damagedWorkbook = (): ScfaError =>
  new ScfaError("damaged-file", "The workbook is damaged or incomplete. Open it in Excel and save it again.");

const END_RECORD = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** A field with this value is given in full in the entry's Zip64 extension. */
const IN_EXTENSION = 0xffffffff;
const STORED_PIECE_BYTES = 1 << 20;
const MAX_PARTS = 100_000;

/**
 * The parts of an archive by lower-case name, from its central directory. That tells their sizes before anything is
 * unpacked, which fflate's streaming reader cannot. All that is streamed counts towards one limit.
 */
export function openZip(bytes: Uint8Array, budget: Budget): Map<string, Part> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const huge = (at: number): number => Number(view.getBigUint64(at, true));
  let end = bytes.length - 22;
  while (long(end) !== END_RECORD) end--;
  const directory = end >= 20 && long(end - 20) === END_LOCATOR_64 ? huge(huge(end - 12) + 48) : long(end + 16);

  const parts = new Map<string, Part>();
  for (let at = directory; long(at) === DIRECTORY_ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    const name = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + short(at + 28)));
    let extension = at + 46 + short(at + 28);
    const extensionsEnd = extension + short(at + 30);
    while (extension < extensionsEnd && short(extension) !== 1) extension += 4 + short(extension + 2);
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === IN_EXTENSION ? huge((extension += 8) - 4) : long(at + field),
    );
    if (parts.size === MAX_PARTS)
      throw pastLimit(`The workbook has more than the limit of ${formatCount(MAX_PARTS)} parts`);
    const stored = short(at + 10) === 0;
    parts.set(name.replaceAll("\\", "/").toLowerCase(), {
      size,
      *stream() {
        budget.unpack(Math.max(size, packedSize));
        const start = header + 30 + short(header + 26) + short(header + 28);
        const packed = bytes.subarray(start, start + packedSize);
        let decoder: TextDecoder | undefined;
        for (const piece of stored ? pieces(packed) : inflate(packed, size)) {
          if (piece.length === 0) continue;
          // Excel may save custom XML as UTF-16.
          decoder ??= new TextDecoder(markedEncoding(piece));
          yield decoder.decode(piece, { stream: true });
        }
      },
    });
  }
  return parts;
}

function* pieces(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += STORED_PIECE_BYTES) yield bytes.subarray(at, at + STORED_PIECE_BYTES);
}
