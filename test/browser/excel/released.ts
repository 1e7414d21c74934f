import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const read = (file) => readFileSync(join(__dirname, "released", file));

/**
 * Turns a workbook into one that a release left, by the name of its files in released/: the parts that it stored, a
 * line each, and each sheet's values. The release's own pane wrote them, on made-up data. They must never be regenerated.
 */
export function asReleased(workbook, name) {
  workbook.sheets = [];
  for (const { id, name: title, cells, pictures } of JSON.parse(String(gunzipSync(read(`${name}.sheets.json.gz`))))) {
    const sheet = Object.assign(workbook.addSheet(title), { id }).fill("A1", cells);
    sheet.shapes = Array(pictures).fill({});
  }
  // New sheets must not get the ids of these.
  for (let spent = 0; spent < 100; spent++) workbook.newId();
  workbook.activeSheet = workbook.sheets[0];
  const xml = String(read(`${name}.xml`));
  const parts = xml.split("\n");
  workbook.xmlParts = parts.map((xml, i) => ({ id: i === 0 ? "{released}" : `{released ${i}}`, xml }));
  return { xml, stored: JSON.parse(parts[0].replace(/<[^>]*>/g, "")) };
}
