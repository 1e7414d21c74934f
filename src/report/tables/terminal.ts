import { columnCount, printable, shorten } from "../text";
import { cellText, plainNumber, type Table } from "./table";

/** As long as a short name can be, so that what is shown can be typed into an option. */
const WIDEST_LABEL = 48;

/** A table in aligned columns for a terminal, under its title, with no final line break. */
export function tableText(table: Table): string {
  const last = table.header.length - 1;
  const lines = [
    table.header,
    ...table.rows.map((row, i) => row.map((_, j) => cellText(table, i, j, plainNumber))),
  ].map((line) =>
    line.map((text, j) =>
      j > 0 && j === last ? printable(text) : shorten(printable(text), WIDEST_LABEL, columnCount),
    ),
  );
  const widths = table.header.map((_, j) => lines.reduce((widest, line) => Math.max(widest, columnCount(line[j])), 0));
  const align = (text: string, j: number): string => {
    const padding = " ".repeat(widths[j] - columnCount(text));
    return table.formats[j] === "text" ? text + padding : padding + text;
  };
  const body = table.rows.length > 0 ? lines.map((line) => line.map(align).join("  ").trimEnd()) : [];
  return [table.title, ...body, ...table.notes.map(printable)].join("\n");
}
