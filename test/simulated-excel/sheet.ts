import { around, cellBox, heightOf, holds, LAST_COLUMN, LAST_ROW, mapBox, parseBox, sizedBox, widthOf } from "./box";
import { serialOf } from "./entry";

/** Sparse rows of anything. */
class Grid {
  rows = [];
  get = (row, column) => this.rows[row]?.[column];
  set = (row, column, value) => ((this.rows[row] ??= [])[column] = value);
}

/** One worksheet's content. A value is text, a number, a logical or `{ code }` for an error; a blank is undefined. */
export class Sheet {
  constants = new Grid();
  formats = new Grid();
  styles = new Grid();
  /** By "row,column": `{ row, column, text, result }`, where the result is rows of values. */
  formulas = new Map();
  hiddenRows = new Set();
  hiddenColumns = new Set();
  /** Whether hidden rows take no write at all, even one by one. No report says so: it tests the reading back. */
  ignoresHiddenWrites = false;
  /** The box of the sheet's own filter, or null. */
  autoFilter = null;
  columnWidths = [];
  rowHeights = [];
  merges = [];
  /** Each `{ name, box, hasTotals }`. */
  tables = [];
  shapes = [];
  charts = [];
  comments = [];
  /** The yellow ones, which Excel does not count among the comments. */
  notes = [];
  /** The kinds of event that the add-in has asked for. */
  listeners = [];
  frozen = { rows: 0, columns: 0 };
  showGridlines = true;
  print = { breaks: [] };
  isProtected = false;
  visibility = "Visible";
  private givenResults = new Map();
  private spills = null;

  constructor(
    readonly workbook,
    public id,
    public name,
  ) {}

  /** Puts cells on the sheet exactly as given, as in a file that was opened. A Date gets a date format. */
  fill(reference, cells) {
    const { top, left } = parseBox(reference);
    let box = cellBox(top, left);
    cells.forEach((row, i) => {
      box = around(box, cellBox(top + i, left + row.length - 1));
      row.forEach((cell, j) => {
        if (cell instanceof Date) this.formats.set(top + i, left + j, "m/d/yyyy");
        this.put(top + i, left + j, cell instanceof Date ? serialOf(cell) : cell);
      });
    });
    this.changed(box);
    return this;
  }

  /** Tells the formulas and the add-in that cells have changed. */
  changed(box) {
    this.workbook.calculation.touch(this, box);
    this.raise("DataChanged", box);
  }

  /** Raises "DataChanged", "Calculated", "RowSorted", "ColumnSorted" or "RowHiddenChanged". */
  raise(kind, box = cellBox(0, 0)) {
    if (this.listeners.includes(kind)) this.workbook.onSheetEvent(this, kind, box);
  }

  /** Enters a formula as the user would. Only SCFA formulas are calculated; any other shows `result`, now and when entered again. */
  enter(reference, text, result?) {
    const { top, left } = parseBox(reference);
    this.givenResults.set(text, result);
    this.putFormula(top, left, text);
    this.raise("DataChanged", cellBox(top, left));
    return this;
  }

  /** The values shown in a range, or from A1 to the last used cell, with "" for a blank and an error as its code. */
  values(reference?) {
    const used = reference ? parseBox(reference) : this.usedWithin();
    return used ? mapBox(reference ? used : around(cellBox(0, 0), used), (row, column) => this.shown(row, column)) : [];
  }

  /** The formula in a cell, or undefined. */
  formula(reference) {
    const { top, left } = parseBox(reference);
    return this.formulaAt(top, left)?.text;
  }

  put(row, column, value) {
    const formula = this.formulas.size > 0 && this.formulaAt(row, column);
    if (formula) {
      this.workbook.calculation.forget(formula);
      this.formulas.delete(`${row},${column}`);
    }
    this.constants.set(row, column, value === "" || value === null ? undefined : value);
    this.spills = null;
  }

  putFormula(row, column, text) {
    const formula = { sheet: this, row, column, text, result: this.givenResults.get(text) ?? [[0]] };
    this.workbook.calculation.check(formula);
    this.put(row, column, undefined);
    this.formulas.set(`${row},${column}`, formula);
    this.workbook.calculation.schedule(formula);
  }

  setResult(formula, result) {
    formula.result = result;
    this.spills = null;
  }

  formulaAt = (row, column) => this.formulas.get(`${row},${column}`);

  valueAt = (row, column) => this.constants.get(row, column) ?? this.spilled().values.get(row, column);

  shown(row, column) {
    const value = this.valueAt(row, column) ?? "";
    return value.code ?? value;
  }

  /** The box that a formula fills; null when it has one value or is blocked. */
  spillOf = (formula) => this.spilled().boxes.get(formula) ?? null;

  private spilled() {
    if (this.spills) return this.spills;
    const [values, boxes] = [new Grid(), new Map()];
    for (const formula of this.formulas.values()) {
      const { row, column, result } = formula;
      const box = { top: row, left: column, bottom: row + result.length - 1, right: column + result[0].length - 1 };
      const isTaken = (r, c, i, j) =>
        i + j > 0 && (this.constants.get(r, c) ?? values.get(r, c) ?? this.formulaAt(r, c)) !== undefined;
      if (box.bottom > LAST_ROW || mapBox(box, isTaken).some((cells) => cells.includes(true))) {
        values.set(row, column, { code: "#SPILL!" });
        continue;
      }
      mapBox(box, (r, c, i, j) => values.set(r, c, result[i][j]));
      if (heightOf(box) * widthOf(box) > 1) boxes.set(formula, box);
    }
    return (this.spills = { values, boxes });
  }

  /** The box around the cells with a value inside `box`, or null. */
  usedWithin(box = sizedBox(0, 0, LAST_ROW + 1, LAST_COLUMN + 1)) {
    let used = null;
    for (const grid of [this.constants, this.spilled().values]) {
      grid.rows.forEach((cells, row) => {
        const isUsed = (value, column) => value !== undefined && holds(box, row, column);
        const left = row < box.top || row > box.bottom ? -1 : cells.findIndex(isUsed);
        if (left < 0) return;
        const stretch = { top: row, bottom: row, left, right: cells.findLastIndex(isUsed) };
        used = around(used ?? stretch, stretch);
      });
    }
    return used;
  }

  /** Grows a box until only blanks border it. */
  regionAround(start) {
    const box = { ...start };
    const anyValue = ({ top, bottom, left, right }) => {
      for (let r = top; r <= bottom; r++) {
        for (let c = left; c <= right; c++) if (this.valueAt(r, c) !== undefined) return true;
      }
      return false;
    };
    const row = (r) => ({ top: r, bottom: r, left: box.left - 1, right: box.right + 1 });
    const column = (c) => ({ left: c, right: c, top: box.top - 1, bottom: box.bottom + 1 });
    for (let size = 0; size !== heightOf(box) * widthOf(box);) {
      size = heightOf(box) * widthOf(box);
      while (anyValue(column(box.left - 1))) box.left--;
      while (anyValue(column(box.right + 1))) box.right++;
      while (anyValue(row(box.top - 1))) box.top--;
      while (anyValue(row(box.bottom + 1))) box.bottom++;
    }
    return box;
  }
}
