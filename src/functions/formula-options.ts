import type { Area } from "../input/cells/area";
import { cellText } from "../input/cells/cell";
import { readCodebook } from "../input/codebook/read";
import { HEADINGS } from "../input/codebook/types";
import { ScfaError } from "../input/errors";
import { parseOptions } from "../input/options/options";
import { toNumber } from "../input/options/rules";
import { partsBeside } from "../input/options/study-options";
import type { Cell, Cells, ErrorCell, Options, Origin } from "../input/types";
import { splitWatch } from "./watch";

export interface OptionsArgument {
  cells: Cells;
  origin?: Origin;
}

export interface FormulaOptions {
  options: Options;
  /** The cells to read from the sheet, where they were not passed. */
  watched?: Area;
}

/** What the two arguments after the range say. The first may be `n`, and either may be options or a codebook. */
export function formulaOptions(...given: OptionsArgument[]): FormulaOptions {
  const books = given.filter(({ cells }) => isCodebook(cells));
  const [first = [], second = []] = given.map((argument) => (books.includes(argument) ? [] : argument.cells));
  const entries = books.flatMap(({ cells, origin }) => readCodebook(cells, origin));
  const { options, watched } = plainOptions(first, second);
  // What the options say of a column outranks the range.
  const codebook = [...entries, ...(options.codebook ?? [])];
  return { options: { ...options, ...(codebook.length > 0 && { codebook }) }, watched };
}

/** Whether a row starts with one of a codebook's headings and has Column among them, which no range of options does. */
const isCodebook = (cells: Cells): boolean =>
  cells.some((row) => {
    const texts = row.map((cell) => cellText(cell).toLowerCase()).filter(Boolean);
    return texts.includes("column") && Object.hasOwn(HEADINGS, texts[0]);
  });

function plainOptions(first: Cells, second: Cells): FormulaOptions {
  const error = [first, second].flat(2).find(isError);
  if (error) throw errorInOptions(error.code);
  const n = isOneCell(first) ? numberIn(first[0][0]) : undefined;
  let watched: Area | undefined;
  const withoutWatch = (cell: Cell): Cell => {
    if (typeof cell !== "string") return cell;
    const { area, rest } = splitWatch(cell);
    watched ??= area;
    return rest;
  };
  const rows = (n === undefined ? [...first, ...second] : second).map((row) => row.map(withoutWatch));
  const options = parseOptions(rows);
  if (n !== undefined && options.n !== undefined && options.n !== n) {
    throw new ScfaError("conflicting-options", `n is ${n} as the second argument but ${options.n} in the options.`);
  }
  return { options: { ...options, n: n ?? options.n }, watched };
}

/** One range of options can serve many formulas, so each takes only the study parts that it shows. */
export function splitParts(options: Options): { named: Options; others: Options } {
  const isPart = (name: string) => partsBeside(options.method, options.names).some((part) => part === name);
  const entries = Object.entries(options);
  return {
    named: Object.fromEntries(entries.filter(([name]) => isPart(name))),
    others: Object.fromEntries(entries.filter(([name]) => !isPart(name))),
  };
}

export const isOneCell = (cells: Cells): boolean => cells.length === 1 && cells[0].length === 1;

const isError = (cell: Cell): cell is ErrorCell => typeof cell === "object" && cell !== null && "code" in cell;

function errorInOptions(code: string): ScfaError {
  const remedy =
    code === "#NAME?"
      ? 'Put text in double quotes, as in "factors=5". If the formula has watch= in it, it needs an Excel with LAMBDA: insert it again from the pane.'
      : "Mend the cell or expression that gives it.";
  return new ScfaError("invalid-option", `An argument after the range is the error ${code}. ${remedy}`);
}

/** The value of `n`; undefined for a blank, and for text that is no number and so holds options. */
function numberIn(cell: Cell): number | undefined {
  const value = toNumber(cell);
  if (cell == null || (typeof cell === "string" && Number.isNaN(value))) return undefined;
  if (Number.isInteger(value) && value > 0) return value;
  throw new ScfaError(
    "invalid-n",
    "The second argument must be a whole number (the sample size of a matrix or, with raw data, a number of " +
      'factors) or options, such as "method=paper".',
  );
}
