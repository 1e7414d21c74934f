import { heightOf, isUnbounded, mapBox, overlap, widthOf } from "../box";
import { ExcelError, invalid, NotSimulated } from "../faults";

export function checkUnprotected(sheet) {
  if (sheet.isProtected) throw new ExcelError("AccessDenied", "The sheet is protected.");
}

export function checkWritable(sheet, box) {
  checkUnprotected(sheet);
  if (isUnbounded(box)) invalid("Whole rows and columns cannot be written.");
}

export function checkShape(box, rows) {
  const fits =
    Array.isArray(rows) && rows.length === heightOf(box) && rows.every((row) => row?.length === widthOf(box));
  if (!fits)
    invalid("The number of rows or columns in the input array doesn't match the size or dimensions of the range.");
}

const COLOR = /^#[\dA-F]{6}$/i;
const FLAG = /^(true|false)$/;
const CELL_PROPERTIES = {
  format: {
    font: { bold: FLAG, italic: FLAG, size: /^[\d.]+$/, color: COLOR },
    fill: { color: COLOR },
    horizontalAlignment: /^(Left|Center|Right)$/,
    verticalAlignment: /^(Top|Center|Bottom)$/,
    wrapText: FLAG,
    borders: { bottom: { style: /^Continuous$/, weight: /^Thin$/, color: COLOR } },
  },
};

function checkProperties(properties, rules) {
  if (rules instanceof RegExp) return rules.test(String(properties)) || invalid(`${properties} is not allowed here.`);
  for (const [name, value] of Object.entries(properties)) {
    if (!rules[name]) throw new NotSimulated(`the cell property ${name}`);
    checkProperties(value, rules[name]);
  }
}

const count = (length) => Array.from({ length }, (_, index) => index);

/** True, false, or null for a mixture. */
function allHidden(hidden, first, last) {
  const hiddenCount = [...hidden].filter((index) => index >= first && index <= last).length;
  return hiddenCount === 0 ? false : hiddenCount > last - first || null;
}

/** The members of a Range that concern its looks and geometry. Sizes are in points. */
export const formatApi = (sheet, box) => ({
  get top() {
    return count(box.top).reduce((sum, row) => sum + (sheet.rowHeights[row] ?? 15), 0);
  },
  get left() {
    return count(box.left).reduce((sum, column) => sum + (sheet.columnWidths[column] ?? 48), 0);
  },
  get rowHidden() {
    return allHidden(sheet.hiddenRows, box.top, box.bottom);
  },
  get columnHidden() {
    return allHidden(sheet.hiddenColumns, box.left, box.right);
  },
  getRowProperties: () => count(heightOf(box)).map((i) => ({ rowHidden: sheet.hiddenRows.has(box.top + i) })),
  getColumnProperties: () => count(widthOf(box)).map((j) => ({ columnHidden: sheet.hiddenColumns.has(box.left + j) })),
  format: {
    type: "RangeFormat",
    set rowHeight(points) {
      checkWritable(sheet, box);
      if (!(points >= 0 && points <= 409)) invalid("A row is at most 409 points high.");
      count(heightOf(box)).forEach((i) => (sheet.rowHeights[box.top + i] = points));
    },
  },
  setColumnProperties(columns) {
    checkWritable(sheet, box);
    checkShape({ ...box, bottom: box.top }, [columns]);
    columns.forEach(({ format: { columnWidth } }, j) => {
      if (!(columnWidth >= 0 && columnWidth <= 1342.5)) invalid("A column is at most 255 characters wide.");
      sheet.columnWidths[box.left + j] = columnWidth;
    });
  },
  setCellProperties(cells) {
    checkWritable(sheet, box);
    checkShape(box, cells);
    mapBox(box, (row, column, i, j) => {
      checkProperties(cells[i][j], CELL_PROPERTIES);
      sheet.styles.set(row, column, cells[i][j].format);
    });
  },
  merge() {
    checkWritable(sheet, box);
    if (sheet.merges.some((merged) => overlap(merged, box))) invalid("The cells are already merged.");
    mapBox(box, (row, column, i, j) => i + j === 0 || sheet.put(row, column, undefined));
    sheet.merges.push(box);
  },
});
