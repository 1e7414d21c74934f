/** The workbook's record of each set of score columns: which run gave them, and what they held. */
import type { Analysis } from "../../analyze";
import type { ScoreMethod } from "../../input/types";
import type { SheetRef } from "../sheets";
import { Fingerprint } from "../stored/fingerprint";
import { isAddress, isSheetRef, isText, listOf, objectWith } from "../stored/stored-checks";
import type { PartFormat } from "../stored/xml-parts";

export interface ScoreRecord {
  /** An ISO 8601 time. */
  created: string;
  /** The name of the run, and its `scoringStamp`. */
  run: string;
  stamp: string;
  method: ScoreMethod;
  asFormulas: boolean;
  /** The data that was scored. */
  data: { sheet: SheetRef; address: string };
  /** Where they were written, and their headings if they have any: by these they are found after a move. */
  sheet: SheetRef;
  address: string;
  headings: string[];
  /** Their `columnsFingerprint`. */
  fingerprint: string;
}

const hasFields = objectWith({
  created: isText,
  run: isText,
  stamp: isText,
  method: isText,
  asFormulas: (value) => typeof value === "boolean",
  data: objectWith({ sheet: isSheetRef, address: isAddress }),
  sheet: isSheetRef,
  address: isAddress,
  headings: listOf(isText),
  fingerprint: isText,
});

export const SCORES_PART: PartFormat<ScoreRecord> = {
  namespace: "urn:scfa-excel:scores",
  root: "scores",
  version: 1,
  subject: "A record of scores",
  isValid: (content): content is ScoreRecord => hasFields(content),
};

/**
 * Equal for results that give the same scores under the same headings. It is made of the outcome, not the options, so
 * that asking for another table, or spelling a choice otherwise, leaves it as it is.
 */
export function scoringStamp({ n, variables, factorNames, loadings, codebook }: Analysis, cellsFingerprint: string) {
  const ranges = (codebook ?? []).filter(({ use }) => use === "item").map(({ lowest, highest }) => [lowest, highest]);
  const rounded = loadings.map((row) => row.map((loading) => Math.round(1000 * loading)));
  return new Fingerprint().add([[cellsFingerprint, n], variables, factorNames, ...rounded, ...ranges]).toString();
}
