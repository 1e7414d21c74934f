/**
 * postMessage copies a value in one uninterrupted step, which for a large report or dataset would freeze the page.
 * So a value travels as small pieces, a message each, and is put together again on the other side.
 */

type Path = (string | number)[];

/** Either the value that belongs at a path, or further items of the array there. */
export type Piece = { path: Path; value: unknown } | { path: Path; items: unknown[] };

const PIECE_BYTES = 1 << 19;

/** Roughly the memory that plain data takes. Counting stops once it is past `limit`. */
export function estimateBytes(value: unknown, limit = Infinity): number {
  if (typeof value === "string") return 16 + 2 * value.length;
  if (typeof value !== "object" || value === null) return 8;
  if (ArrayBuffer.isView(value)) return 64 + value.byteLength;
  let bytes = 64;
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    bytes += typeof child === "number" ? 8 : estimateBytes(child, limit - bytes);
    if (bytes > limit) break;
  }
  return bytes;
}

/** Cuts plain data into pieces. Strings and typed arrays stay whole, since they copy at the speed of memory. */
export function* split(value: unknown, pieceBytes = PIECE_BYTES, path: Path = []): Generator<Piece> {
  const divisible = typeof value === "object" && value !== null && !ArrayBuffer.isView(value);
  if (!divisible || estimateBytes(value, pieceBytes) <= pieceBytes) {
    yield { path, value };
  } else if (Array.isArray(value)) {
    yield* splitArray(value, pieceBytes, path);
  } else {
    yield { path, value: {} };
    for (const [key, child] of Object.entries(value)) yield* split(child, pieceBytes, [...path, key]);
  }
}

function* splitArray(array: unknown[], pieceBytes: number, path: Path): Generator<Piece> {
  yield { path, value: [] };
  let start = 0;
  while (start < array.length) {
    let end = start;
    for (let bytes = 0; end < array.length; end++) {
      bytes += estimateBytes(array[end], pieceBytes);
      if (bytes > pieceBytes) break;
    }
    if (end > start) yield { path, items: array.slice(start, end) };
    else yield* split(array[start], pieceBytes, [...path, start]);
    start = Math.max(end, start + 1);
  }
}

/** The inverse of `split`. */
export function join(pieces: readonly Piece[]): unknown {
  type Container = Record<string | number, unknown>;
  const root: Container = {};
  for (const piece of pieces) {
    const keys = ["value", ...piece.path];
    const last = keys.pop()!;
    const parent = keys.reduce((container, key) => container[key] as Container, root);
    if ("items" in piece) for (const item of piece.items) (parent[last] as unknown[]).push(item);
    else parent[last] = piece.value;
  }
  return root.value;
}
