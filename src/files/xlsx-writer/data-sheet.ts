import { columnLetters } from "../../input/cells/address";
import type { Cell, Cells } from "../../input/types";
import { escapeXml } from "../../report/text";
import type { Styles } from "./styles";
import { DECLARATION, SPREADSHEET } from "./xml";

/** A sheet of the user's own cells, from A1. */
export interface DataSheet {
  name: string;
  cells: Cells;
}

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
/** Excel takes a file for damaged if it has a longer text, or any other error value. */
const LONGEST_TEXT = 32_767;
const ERRORS = new Set(["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]);

/** Every character survives: those that XML cannot hold or would change, and "_x", are written as Excel's _xHHHH_. */
const exactText = (text: string): string =>
  text.replace(/_(?=x[\dA-Fa-f]{4}_)|[&<>\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) =>
    "&<>".includes(character)
      ? escapeXml(character)
      : `_x${character.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}_`,
  );

/** The cells as they are, so that reading the sheet gives them back. */
export function* dataSheetXml({ cells }: DataSheet, styles: Styles): Generator<string> {
  const literal = styles.indexOf({}, true);
  const [day, moment] = ["yyyy-mm-dd", "yyyy-mm-dd hh:mm:ss"].map((numberFormat) => styles.indexOf({ numberFormat }));
  const content = (cell: Cell): string => {
    if (cell == null || cell === "") return "";
    if (typeof cell === "string")
      return ` s="${literal}" t="inlineStr"><is><t xml:space="preserve">${exactText(cell.slice(0, LONGEST_TEXT))}</t></is>`;
    if (typeof cell === "boolean") return ` t="b"><v>${Number(cell)}</v>`;
    if (typeof cell === "object" && "code" in cell)
      return ` t="e"><v>${ERRORS.has(cell.code) ? cell.code : "#N/A"}</v>`;
    if (!Number.isFinite(Number(cell))) return content({ code: "#NUM!" });
    if (typeof cell === "number") return `><v>${cell}</v>`;
    const serial = (cell.getTime() - EPOCH) / DAY;
    return ` s="${Number.isInteger(serial) ? day : moment}"><v>${serial}</v>`;
  };

  yield `${DECLARATION}<worksheet xmlns="${SPREADSHEET}"><sheetData>`;
  for (const [index, row] of cells.entries()) {
    const written = row
      .map(content)
      .map((xml, column) => xml && `<c r="${columnLetters(column)}${index + 1}"${xml}</c>`);
    yield `<row r="${index + 1}">${written.join("")}</row>`;
  }
  yield "</sheetData></worksheet>";
}
