import type { Analysis } from "../analyze";
import type { Options } from "../input/types";
import type { Table } from "../report/tables/table";

/** What one formula shows. */
export interface Output {
  /** Tables, or cells that take no labels. */
  show: (analysis: Analysis) => Table | Table[] | { cells: (string | number)[][] };
  /** The study parts it needs, given those that the options name. Without this it asks for none. */
  parts?: (named: Options) => Options;
}
