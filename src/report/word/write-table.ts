import { type ApaTable, labelRun } from "../apa/apa-table";
import type { Docx } from "./docx";
import { CELL_PADDING, TEXT_WIDTH, twips } from "./page";
import { type ColumnLayout, fitsAPage, layoutPanels } from "./table-layout";

const RULE = { style: "single", size: 6, color: "000000" } as const;
const NONE = { style: "none", size: 0, color: "auto" } as const;
/** Of the rows under a heading, in points. */
const INDENT = 8;

function writePanel(docx: Docx, table: ApaTable, columns: ColumnLayout[]) {
  const { header, rows, numeric } = table;
  // A longer table runs over pages, under its repeated header.
  const together = fitsAPage(table, columns);
  const isHeading = (cells: string[]): boolean => cells.length < header.length;
  const grouped = rows.some(isHeading);

  const writeRow = (cells: string[], row: number) => {
    const isHeader = row < 0;
    const keepNext = together || row < 2 || row >= rows.length - 2 || isHeading(cells);
    const children = (isHeading(cells) ? columns.slice(0, 1) : columns).map(({ index, width, content }) => {
      const { text, italic } =
        isHeader || (index === 0 && header[0] === "Statistic")
          ? labelRun(cells[index])
          : { text: cells[index], italic: isHeading(cells) };
      const left = grouped && index === 0 && !isHeader && !isHeading(cells) ? INDENT : 0;
      // Numbers end in line, and as a group stand under the middle of their heading.
      const right = numeric[index] && !isHeader ? Math.max(0, (width - content) / 2 - CELL_PADDING - 2) : 0;
      const paragraph = new docx.Paragraph({
        style: "TableText",
        keepNext,
        alignment: !numeric[index] || isHeading(cells) ? "left" : isHeader ? "center" : "right",
        indent: { left: twips(left), right: twips(right) },
        children: [new docx.TextRun({ text, italics: italic })],
      });
      return new docx.TableCell({
        children: [paragraph],
        width: { size: twips(isHeading(cells) ? TEXT_WIDTH : width), type: "dxa" },
        columnSpan: isHeading(cells) ? columns.length : undefined,
        verticalAlign: isHeader ? "bottom" : "top",
        borders: isHeader ? { top: RULE, bottom: RULE } : undefined,
      });
    });
    return new docx.TableRow({ children, cantSplit: true, tableHeader: isHeader || undefined });
  };

  return new docx.Table({
    rows: [writeRow(header, -1), ...rows.map(writeRow)],
    layout: "fixed",
    width: { size: twips(TEXT_WIDTH), type: "dxa" },
    columnWidths: columns.map(({ width }) => twips(width)),
    margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING) },
    borders: { top: RULE, bottom: RULE, left: NONE, right: NONE, insideHorizontal: NONE, insideVertical: NONE },
  });
}

/** A table with horizontal rules only, and its header repeated on every page. */
export const writeTable = (docx: Docx, table: ApaTable, label: string) =>
  layoutPanels(table).flatMap((columns, panel) => [
    ...(panel > 0 ? [new docx.Paragraph({ style: "Label", text: `${label} (continued)` })] : []),
    writePanel(docx, table, columns),
  ]);
