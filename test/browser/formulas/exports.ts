import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { readFile } from "../../../src/files/read";
import { readEntry } from "../../simulated-excel/entry";
import { sharedPath } from "../../support/shared-data";

const folder = sharedPath("../exports");

/** The files whose right result needs the proposals of the data check. */
const TIDIED =
  /^(zero-is-no-answer|typo-55|demographics|labels-spanish-demographics|totals-|qualtrics|straight-liners)/;

/**
 * Every survey export as `{ file, cells, n, tidy, clean, tolerance }`. `cells` is the sheet that Excel makes of the file.
 * Its analysis must be that of the cells `clean`, with the same `n`, each correlation within `tolerance`.
 */
export function loadExports() {
  const files = readdirSync(folder).filter((file) => /\.(?!md$)/.test(file));
  return files.map((file) => {
    const isMatrix = file.startsWith("matrix-");
    // Two of the matrices are printed to two places.
    const [n, tolerance] = isMatrix ? [200, 0.0056] : [undefined, 1e-9];
    const cells = openedInExcel(join(folder, file));
    return { file, cells, n, tidy: TIDIED.test(file), clean: cleanCells(file, isMatrix), tolerance };
  });
}

function cleanCells(file, isMatrix) {
  if (file === "google-forms-grid.csv") {
    const [names, ...cases] = openedInExcel(sharedPath("bfi.csv"));
    return [names, ...cases.slice(0, 320)].map((row) => row.filter((_, j) => /^[ACENO][1-5]$/.test(names[j])));
  }
  const own = join(folder, "clean", file.replace(/\.\w+$/, ".csv"));
  const clean = openedInExcel(existsSync(own) ? own : join(folder, "clean", isMatrix ? "matrix.csv" : "items.csv"));
  if (file !== "typo-55.csv") return clean;
  // The clean file holds the answer that was meant, which nobody can know. The mistyped one is to be missing.
  const mistyped = openedInExcel(join(folder, file));
  return clean.map((row, i) => row.map((cell, j) => (cell === mistyped[i][j] ? cell : "")));
}

/**
 * Excel splits a .csv file at commas and other text at tabs, so a line with neither stays in one cell, and reads each
 * field as if it were typed. It cannot open an SPSS file, which comes as the pane imports it.
 */
function openedInExcel(path) {
  if (path.endsWith(".sav")) return readFile(readFileSync(path)).cells;
  const delimiter = path.endsWith(".csv") ? "," : "\t";
  return Papa.parse(readFileSync(path, "utf8").trimEnd(), { delimiter }).data.map((fields) => fields.map(typed));
}

function typed(field) {
  if (/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(field)) return new Date(`${field.replace(" ", "T")}Z`);
  return readEntry(field).value ?? field;
}
