import { invalid } from "./faults";

/** Rectangles by their zero-based, inclusive edges. Written apart from the add-in's own, so that neither hides the other's faults. */

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;
export const WHOLE_SHEET = { top: 0, left: 0, bottom: LAST_ROW, right: LAST_COLUMN };

export const cellBox = (row, column) => ({ top: row, left: column, bottom: row, right: column });
export const heightOf = (box) => box.bottom - box.top + 1;
export const widthOf = (box) => box.right - box.left + 1;
export const holds = (box, row, column) => overlap(box, cellBox(row, column));
export const overlap = (a, b) => a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
export const isUnbounded = (box) => heightOf(box) > LAST_ROW || widthOf(box) > LAST_COLUMN;

export const around = (a, b) => ({
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

export function sizedBox(top, left, height, width) {
  const box = { top, left, bottom: top + height - 1, right: left + width - 1 };
  const fits = top >= 0 && left >= 0 && height > 0 && width > 0 && box.bottom <= LAST_ROW && box.right <= LAST_COLUMN;
  return fits && [top, left, height, width].every(Number.isInteger) ? box : invalid("The range is not on the sheet.");
}

export function mapBox(box, cell) {
  return Array.from({ length: heightOf(box) }, (_, i) =>
    Array.from({ length: widthOf(box) }, (_, j) => cell(box.top + i, box.left + j, i, j)),
  );
}

const letters = (column) =>
  column < 0 ? "" : letters(Math.floor(column / 26) - 1) + (10 + (column % 26)).toString(36);

export function parseBox(reference) {
  const [first, last = first] = reference.replaceAll("$", "").split(":");
  const rowOf = (end, whole) => (/\d/.test(end) ? Number(end.replace(/\D/g, "")) - 1 : whole);
  const columnOf = (end, whole) =>
    /^\d/.test(end) ? whole : [...end.replace(/\d/g, "")].reduce((sum, c) => (sum + 1) * 26 + parseInt(c, 36) - 10, -1);
  const [top, left] = [rowOf(first, 0), columnOf(first, 0)];
  return sizedBox(top, left, rowOf(last, LAST_ROW) - top + 1, columnOf(last, LAST_COLUMN) - left + 1);
}

export function formatBox(box) {
  if (widthOf(box) > LAST_COLUMN) return `${box.top + 1}:${box.bottom + 1}`;
  const [left, right] = [letters(box.left).toUpperCase(), letters(box.right).toUpperCase()];
  if (heightOf(box) > LAST_ROW) return `${left}:${right}`;
  const [first, last] = [`${left}${box.top + 1}`, `${right}${box.bottom + 1}`];
  return first === last ? first : `${first}:${last}`;
}

export function addressOf(sheet, box) {
  const name = /^[a-z_][\w.]*$/i.test(sheet.name) ? sheet.name : `'${sheet.name.replaceAll("'", "''")}'`;
  return `${name}!${formatBox(box)}`;
}

/** `'My data'!A1:B2` as the name (null for none) and the rest. */
export function splitAddress(address) {
  const cut = address.lastIndexOf("!");
  const name = cut < 0 ? null : address.slice(0, cut).replace(/^'|'$/g, "").replaceAll("''", "'");
  return { name, reference: address.slice(cut + 1) };
}
