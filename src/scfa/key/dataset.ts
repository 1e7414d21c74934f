import { readDataset } from "../../input/dataset";
import type { Cells, Dataset, Origin, Settings } from "../../input/types";

/** The dataset that `solve` needs for these settings. */
export const datasetFor = (cells: Cells, settings: Settings, origin?: Origin): Dataset =>
  readDataset(cells, settings, origin);
