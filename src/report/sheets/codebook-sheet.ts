import { codebookCells } from "../../input/codebook/write";
import type { CodebookEntry } from "../../input/types";
import type { Table } from "../tables/table";
import type { ResultSheet } from "../types";
import { longTableSheet } from "./compose";

/** The codebook in the form that can be edited and given back. Nothing stands under it, which would be read as an entry. */
export function codebookSheet(codebook: readonly CodebookEntry[]): ResultSheet {
  const [header, ...rows] = codebookCells(codebook);
  const table: Table = {
    title: "Codebook",
    caption: "How each column was read, and on what evidence. A corrected copy can be given back as the codebook.",
    header: header.map(String),
    rows: rows.map((cells) => cells.map((cell) => (cell === "" ? null : cell))),
    rowLabels: true,
    formats: header.map(() => "text"),
    notes: [],
  };
  return longTableSheet("Codebook", table, 1);
}
