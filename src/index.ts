export { readFile, readText } from "./files/read";
export type { FileCells, FileChoice } from "./files/types";
export { correctCodebook } from "./input/codebook/correct";
export { readCodebook } from "./input/codebook/read";
export type * from "./input/codebook/types";
export { codebookCells } from "./input/codebook/write";
export { ScfaError } from "./input/errors";
export { type Preview, previewCells } from "./input/preview";
export type { ColumnChoice } from "./input/layout";
export type * from "./input/questionnaire/types";
export type {
  Cell,
  Cells,
  ErrorCell,
  Fact,
  Note,
  Options,
  OptionsInput,
  Origin,
  Reading,
  Remedy,
  Settings,
} from "./input/types";
export type { CorrelationKind } from "./input/options/method-options";
export type { Extraction, Rotation, ScoreMethod } from "./input/options/study-options";
export { type Analysis, type AnalysisContext, analyze } from "./analyze";
export { sampleCells } from "./scfa/sample";
export { carryNames, renameFactor } from "./study/carry-names";
export { itemFlags } from "./study/flags";
export type * from "./study/types";
export type * from "./study/validity/types";
export type * from "./scfa/types";
export type * from "./scfa/count/types";
export type * from "./scfa/key/types";
export { VERSION } from "./version";
