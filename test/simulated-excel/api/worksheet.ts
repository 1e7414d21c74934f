import { cellBox, parseBox, sizedBox, WHOLE_SHEET } from "../box";
import { ExcelError, invalid } from "../faults";
import { rangeApi } from "./range";

export function worksheetApi(sheet) {
  const { workbook } = sheet;
  const freeze = (rows, columns) => void (sheet.frozen = { rows, columns });
  return {
    type: "Worksheet",
    id: sheet.id,
    get name() {
      return sheet.name;
    },
    set name(name) {
      workbook.renameSheet(sheet, name);
    },
    get position() {
      return workbook.sheets.indexOf(sheet);
    },
    set position(position) {
      workbook.moveSheet(sheet, position);
    },
    visibility: sheet.visibility,
    set showGridlines(shown) {
      sheet.showGridlines = shown;
    },
    protection: { type: "WorksheetProtection", protected: sheet.isProtected },
    freezePanes: {
      type: "WorksheetFreezePanes",
      freezeAt: ({ box }) => freeze(box.bottom + 1, box.right + 1),
      freezeRows: (count) => freeze(count, 0),
      freezeColumns: (count) => freeze(0, count),
    },
    pageLayout: pageLayoutApi(sheet.print),
    horizontalPageBreaks: {
      type: "PageBreakCollection",
      add({ box }) {
        if (box.top === 0) invalid("No page can end above the first row.");
        sheet.print.breaks.push(box.top);
        return { type: "PageBreak" };
      },
    },
    shapes: {
      type: "ShapeCollection",
      addImage: (base64) => addImage(sheet, base64),
      getCount: () => sheet.shapes.length,
    },
    charts: { type: "ChartCollection", getCount: () => sheet.charts.length },
    comments: { type: "CommentCollection", getCount: () => sheet.comments.length },
    notes: { type: "NoteCollection", getCount: () => sheet.notes.length },
    autoFilter: {
      type: "AutoFilter",
      getRangeOrNullObject: () => sheet.autoFilter && rangeApi(sheet, sheet.autoFilter),
    },
    ...eventsApi(sheet),
    getRange: (reference) => rangeApi(sheet, reference ? parseBox(reference) : WHOLE_SHEET),
    getRangeByIndexes: (row, column, rows, columns) => rangeApi(sheet, sizedBox(row, column, rows, columns)),
    activate() {
      if (sheet.visibility !== "Visible") throw new ExcelError("InvalidOperation", "A hidden sheet cannot be active.");
      if (workbook.activeSheet !== sheet) workbook.selectBoxes(sheet, [cellBox(0, 0)]);
    },
    delete: () => workbook.deleteSheet(sheet.id),
  };
}

/** The numbers under which office.js expects a sheet's events. */
export const SHEET_EVENTS = { DataChanged: 10, Calculated: 16, RowSorted: 19, ColumnSorted: 20, RowHiddenChanged: 22 };

const eventsApi = (sheet) =>
  Object.fromEntries(
    Object.keys(SHEET_EVENTS).flatMap((kind) => [
      [`_Register${kind}Event`, () => void sheet.listeners.push(kind)],
      [`_Unregister${kind}Event`, () => void (sheet.listeners = sheet.listeners.filter((other) => other !== kind))],
    ]),
  );

const pageLayoutApi = (print) => ({
  type: "PageLayout",
  set orientation(orientation) {
    print.orientation = orientation;
  },
  set zoom({ scale }) {
    print.scale = scale >= 10 && scale <= 400 ? scale : invalid("The scale must be from 10 to 400.");
  },
  setPrintMargins: (unit, margins) => void (print.margins = { unit, ...margins }),
  setPrintTitleRows: (rows) => void (print.titleRows = rows),
  setPrintTitleColumns: (columns) => void (print.titleColumns = columns),
});

const SHAPE_PROPERTIES = ["name", "altTextTitle", "altTextDescription", "top", "left", "lockAspectRatio", "placement"];

/** Adds `{ png, width, height, … }` to the sheet's shapes, at its natural size in points. */
function addImage(sheet, base64) {
  const png = Buffer.from(base64, "base64");
  if (png.toString("base64") !== base64 || png.toString("latin1", 1, 4) !== "PNG") invalid("The image is not a PNG.");
  const shape = { png, width: png.readUInt32BE(16) * 0.75, height: png.readUInt32BE(20) * 0.75, lockAspectRatio: true };
  sheet.shapes.push(shape);
  const api = { type: "Shape", id: sheet.workbook.newId() };
  for (const name of SHAPE_PROPERTIES) Object.defineProperty(api, name, { set: (value) => void (shape[name] = value) });
  for (const [side, other] of [
    ["width", "height"],
    ["height", "width"],
  ]) {
    const set = (points) => {
      if (!(points > 0)) invalid(`A shape's ${side} must be positive.`);
      if (shape.lockAspectRatio) shape[other] *= points / shape[side];
      shape[side] = points;
    };
    Object.defineProperty(api, side, { set });
  }
  return api;
}
