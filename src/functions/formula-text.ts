import { LONGEST_FORMULA } from "../input/limits";
import { formatArea, quoteSheet } from "../input/cells/address";
import { cellCount, type Area } from "../input/cells/area";
import { ScfaError } from "../input/errors";
import { formatOptions } from "../input/options/format";
import type { Options } from "../input/types";
import type { FormulaName } from "./catalogue";
import { splitParts } from "./formula-options";
import { OUTPUTS } from "./outputs";
import { watchExpression } from "./watch";
import { canBePassed } from "./web-limits";

/** The formula that shows `name` for some cells under a state of the pane, in the form that this Excel can calculate. */
export function formulaText(name: FormulaName, data: { sheetName: string; area: Area }, state: Options): string {
  const reference = (area: Area) => `${quoteSheet(data.sheetName)}!${formatArea(area, "$")}`;
  const { named, others } = splitParts(state);
  const used = name === "CODEBOOK" ? {} : (OUTPUTS[name].parts?.(named) ?? {});
  const { n, ...options } = {
    ...others,
    ...Object.fromEntries(Object.entries(named).filter(([part]) => part in used)),
  };
  const text = formatOptions(options);

  const isPassed = canBePassed(cellCount(data.area));
  const range = reference(isPassed ? data.area : { ...data.area, rowCount: 1 });
  const pieces = isPassed ? literals(text) : [...literals(text && `${text}; `), watchExpression(reference(data.area))];
  const opening = name === "STAT" ? [range, ""] : [range];
  const formula = `=SCFA.${name}(${[...opening, ...[n, pieces.join("&")].filter(Boolean)].join(",")})`;
  if (formula.length <= LONGEST_FORMULA) return formula;
  throw new ScfaError(
    "formula-too-long",
    "These choices are too long for a formula. Select only the columns to analyse, or give them shorter names.",
  );
}

/** Excel refuses a quoted text of more than 255 characters, so a longer one is joined from parts. */
const literals = (text: string): string[] =>
  (text.match(/.{1,120}/gsu) ?? []).map((part) => `"${part.replaceAll('"', '""')}"`);
