import type { Area } from "../input/cells/area";
import type { Cell, Origin } from "../input/types";

/** What to read of a file. */
export interface FileChoice {
  /** By default, the first visible sheet that holds a table of numbers or answers. */
  sheet?: string;
  /** Such as A1:K200 or A:K; by default, all. */
  range?: string;
  /** Of a text or SPSS file, such as windows-1250; detected by default. */
  encoding?: string;
}

export interface FileCells {
  cells: Cell[][];
  /** For `analyze`: where the cells lay, and what was assumed in reading them. */
  origin: Origin;
  /** The sheet read; null unless the file is a workbook. */
  sheet: string | null;
  /** Every worksheet's name; none unless the file is a workbook. */
  sheets: string[];
  /** What the add-in stored in a workbook, a text for each part; absent if there is none. */
  customXml?: string[];
}

/** Reads one format. */
export type Reader = (bytes: Uint8Array, area: Area, choice: FileChoice) => FileCells;
