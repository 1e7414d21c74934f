import type { Solution } from "../../scfa/types";
import type { SheetRef } from "../sheets";
import { isVersion1, type AnalysisVersion1 } from "./analysis-version-1";
import { isContents, type Contents } from "./contents";
import { isNumber, isText, listOf, objectWith, optional, orNull } from "./stored-checks";

export interface RunSheet extends SheetRef {
  /** What it holds, such as "Loadings". */
  part: string;
  /** Null for a sheet of release 1.0.0, which did not record them. */
  contents: Contents | null;
}

/** The embedded analysis as release 1.1.0 wrote it. */
export interface AnalysisVersion2 extends AnalysisVersion1 {
  name: string;
  solution: AnalysisVersion1["solution"] &
    Pick<Solution, "factorNames" | "correlation" | "overlaps" | "style" | "general"> & {
      shortNames: string[];
      level: Solution["levels"][number]["name"];
      verdict: Pick<Solution["verdict"], "count" | "grade" | "remarks">;
    };
  sheets: RunSheet[];
  /** Present until the sheets that these replace are deleted, and these have taken their final `names`. */
  replacing?: { sheets: RunSheet[]; names: string[] };
}

const isRunSheets = listOf(objectWith({ id: isText, name: isText, part: isText, contents: orNull(isContents) }));

const hasAdditions = objectWith({
  name: isText,
  solution: objectWith({
    shortNames: listOf(isText),
    factorNames: listOf(isText),
    level: isText,
    correlation: orNull(isText),
    overlaps: listOf(objectWith({ variables: listOf(isText), indices: listOf(isNumber), correlation: isNumber })),
    style: orNull(objectWith({ kind: isText, loadings: listOf(isNumber) })),
    general: orNull(objectWith({ loadings: listOf(isNumber) })),
    verdict: objectWith({ count: isText, grade: orNull(isText), remarks: listOf(isText) }),
  }),
  sheets: isRunSheets,
  replacing: optional(objectWith({ sheets: isRunSheets, names: listOf(isText) })),
});

export function isVersion2(content: unknown): content is AnalysisVersion2 {
  if (!isVersion1(content) || !hasAdditions(content)) return false;
  const { solution, sheets, replacing } = content as AnalysisVersion2;
  const { variables, shortNames, factorCount, factorNames } = solution;
  const namesAgree = shortNames.length === variables.length && factorNames.length === factorCount;
  return namesAgree && (!replacing || replacing.names.length === sheets.length);
}

/** Until 1.2.0, incomplete cases were left out unless the options said otherwise, and no drop was recorded. */
export function fromVersion2(content: unknown) {
  if (!isVersion2(content)) return null;
  return { ...content, options: { missing: "listwise", ...content.options }, reporting: {} };
}
