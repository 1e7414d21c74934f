/** From a table as articles and programs print it to its entries and their labels. */
import { maxBy, range } from "../../stats/arrays";
import { isRun } from "../names";
import {
  blanks,
  type Entry,
  holdsValue,
  isNumber,
  isText,
  LABEL_COLUMNS,
  type Line,
  numberOf,
  sameVariable,
  withoutNumber,
} from "./entry";
import { namesStatistic } from "./statistics";
import { LEAST_VARIABLES } from "../limits";

/** More than this share of the lines are numbered, though each variable has a line of p-values too. */
const NUMBERED = 1 / 3;

/** The column of names is the first with nearly as many different texts as any. */
const NEARLY_MOST = 0.8;

/** The part of a table that holds values. */
export interface Table {
  entries: Entry[][];
  rowLabels: string[];
  columnLabels: string[];
  /** The label of an empty row or column next to the values: the variable that a triangle with no diagonal lacks. */
  beyond: Record<"above" | "below" | "left" | "right", string>;
  /** The labels of the means, deviations and the like that were set aside. */
  setAside: string[];
  /** The text of titles and notes. */
  caption: string;
}

/** A table's lines, with the places of its labels. */
interface Frame {
  /** Those under the header. */
  lines: Line[];
  /** The positions of the columns that hold values. */
  columns: number[];
  rowLabel(line: Line): string;
  /** Empty above the row labels. */
  columnLabel(position: number): string;
}

/** The lines and columns that may belong to the matrix, and the labels of the others. */
interface Selection {
  rows: Line[];
  columns: number[];
  setAside: string[];
}

/** SPSS, JASP and jamovi give each variable several rows, of which only the first holds its correlations. */
const FURTHER_ROW = /^(sig\b.*|p|p.value|df|n|(upper|lower) .*ci.*|.*ci (upper|lower)|sum of squares.*|covariance)$/i;

/** Null where no row holds a value. */
export function readTable(ragged: Line[], headers: boolean | undefined): Table | null {
  const width = Math.max(...ragged.map(({ length }) => length));
  const all = ragged.map((line) => [...line, ...blanks(width - line.length, line.at(-1)!.address)]);
  const frame = findFrame(withoutFurtherRows(all), headers);
  const { lines, rowLabel, columnLabel } = frame;
  const { rows, columns, setAside } = withoutUnmatched(withoutStatistics(frame), frame);
  if (columns.length === 0) return null;

  const emptyRow = (line: Line | undefined): string =>
    line && !columns.some((c) => holdsValue(line[c])) ? rowLabel(line) : "";
  const emptyColumn = (c: number): string =>
    namesStatistic(columnLabel(c), columnLabel(c - 1), true) ? "" : columnLabel(c);
  const rowLabels = rows.map(rowLabel);
  const ordered = inRowOrder(columns, columnLabel, rowLabels);
  return {
    entries: rows.map((line) => ordered.map((c) => line[c])),
    rowLabels,
    columnLabels: ordered.map(columnLabel),
    beyond: {
      above: emptyRow(lines[lines.indexOf(rows[0]) - 1]),
      below: emptyRow(lines[lines.indexOf(rows.at(-1)!) + 1]),
      left: emptyColumn(columns[0] - 1),
      right: emptyColumn(columns.at(-1)! + 1),
    },
    setAside,
    caption: all
      .filter((line) => widthOf(line) <= 2 && !line.some(holdsValue))
      .flatMap(textsOf)
      .join(" "),
  };
}

const textsOf = (line: Line): string[] => line.map(({ text }) => text).filter(Boolean);

const widthOf = (line: Line): number => textsOf(line).length;

const magnitudes = (entries: Entry[]): number[] => entries.filter(isNumber).map(({ value }) => Math.abs(value));

function withoutFurtherRows(lines: Line[]): Line[] {
  const marked = lines[0].slice(0, LABEL_COLUMNS).map((_, c) => lines.filter((line) => FURTHER_ROW.test(line[c].text)));
  const further = new Set(marked.find((found) => found.length >= LEAST_VARIABLES));
  for (let c = 0; c < Math.min(LABEL_COLUMNS, lines[0].length); c++)
    for (const line of laterInCycle(lines, c)) further.add(line);
  // A line of dashes under the header, as Markdown draws it.
  const isRule = (line: Line): boolean =>
    widthOf(line) > 2 && line.every(({ text }, c) => (c === 0 ? /^(:?-{3,}:?)?$/ : /^:?-*:?$/).test(text));
  return lines.filter((line) => !further.has(line) && !isRule(line));
}

/** In any language: the lines but the first of each round, where the labels of a column come round for every variable. */
function laterInCycle(lines: Line[], column: number): Line[] {
  const label = (line: Line): string => line[column].text;
  const labelled = lines.filter((line) => isText(line[column]));
  const counts = new Map<string, number>();
  for (const line of labelled) counts.set(label(line), (counts.get(label(line)) ?? 0) + 1);
  const cycle = [...counts.keys()].filter((text) => counts.get(text)! >= LEAST_VARIABLES);
  const rounds = labelled.filter((line) => cycle.includes(label(line)));
  const comesRound = rounds.every((line, i) => label(line) === cycle[i % cycle.length]);
  return comesRound ? rounds.filter((line) => label(line) !== cycle[0]) : [];
}

function findFrame(all: Line[], headers: boolean | undefined): Frame {
  const { header, first } = findHeader(all, headers);
  const lines = all.slice(first);
  const valued = lines.filter((line) => line.some(holdsValue));
  const cells = range(all[0]?.length ?? 0).map((c) => valued.map((line) => line[c]));
  const numbering = cells
    .slice(0, 2)
    .findIndex((entries) => isRun(magnitudes(entries)) && magnitudes(entries).length > NUMBERED * entries.length);
  const nameCounts = cells.map((entries) => new Set(textsOf(entries.filter(isText))).size);
  const naming = nameCounts.findIndex(
    (count) => count > Math.max(1, valued.length / 4, NEARLY_MOST * Math.max(...nameCounts)),
  );
  const isLabels = (c: number): boolean => c === numbering || c === naming;
  const rowLabel = (line: Line): string => line[naming < 0 ? numbering : naming]?.text ?? "";
  // Stata, SAS and many articles put p-values or standard errors under each row, with no label.
  const unlabelled = new Set(valued.filter((line) => !rowLabel(line)));
  const interleaved = unlabelled.size >= LEAST_VARIABLES && valued.length - unlabelled.size >= LEAST_VARIABLES;
  return {
    lines: interleaved ? lines.filter((line) => !unlabelled.has(line)) : lines,
    columns: range(cells.length).filter(
      (c) => !isLabels(c) && cells[c].filter(holdsValue).length >= Math.max(1, cells[c].filter(isText).length),
    ),
    rowLabel,
    columnLabel: (c) => (isLabels(c) ? "" : (header?.[c]?.text ?? "")),
  };
}

/** The row of labels above the values, words or the numbers 1, 2, 3, and where the lines under it start. */
function findHeader(lines: Line[], headers: boolean | undefined): { header?: Line; first: number } {
  const widest = Math.max(...lines.map(widthOf));
  const isWide = (line: Line): boolean => widthOf(line) > 1 && widthOf(line) * 2 >= widest - 1;
  // A short line above the header is a title even if it holds a number, as in "N =, 175".
  const firstLong = lines.findIndex((line) => widthOf(line) > 2);
  const titles =
    firstLong > 0 && (isRun(magnitudes(lines[firstLong])) || !lines[firstLong].some(holdsValue)) ? firstLong : 0;
  const start = lines.findIndex((line, i) => i >= titles && line.some(holdsValue));
  if (start < 0) return { first: lines.length };
  const above = lines.slice(0, start).filter(isWide);
  const isHeader = (line: Line): boolean =>
    isWide(line) && (isRun(magnitudes(line)) || (above.length === 0 && line.filter(isText).length * 2 > widest));
  if (headers !== false && isHeader(lines[start])) return { header: lines[start], first: start + 1 };
  if (above.length === 0) return { first: 0 };
  return { header: maxBy(above, (line) => new Set(textsOf(line)).size), first: lines.indexOf(above.at(-1)!) + 1 };
}

/** Sets aside the rows and columns of means, standard deviations and the like. */
function withoutStatistics({ lines, columns, rowLabel, columnLabel }: Frame): Selection {
  // A variable with the name of a statistic has it on both sides.
  const isStatistic = (label: string, previous: string, across: string[], entries: Entry[]): boolean =>
    !across.includes(label) &&
    namesStatistic(
      label,
      previous,
      magnitudes(entries).some((size) => size > 1),
    );
  const rowLabels = lines.map((line) => withoutNumber(rowLabel(line)));
  const columnLabels = range(lines[0]?.length ?? 0).map(columnLabel);
  // Beside columns numbered 1, 2, 3, a word in any language names a statistic.
  const numerals = columnLabels.filter((label) => /^\(?\d+[.)]?$/.test(label));
  const isBesideNumerals = (label: string): boolean =>
    numerals.length * 2 > columns.length &&
    isRun(numerals.map(numberOf)) &&
    /^\D+$/.test(label) &&
    !rowLabels.includes(label);
  const plain = columns.filter(
    (c) =>
      !isBesideNumerals(columnLabel(c)) &&
      !isStatistic(
        columnLabel(c),
        columnLabel(c - 1),
        rowLabels,
        lines.map((line) => line[c]),
      ),
  );
  const filled = lines.filter((line) => plain.some((c) => holdsValue(line[c])));
  const numbered = filled.filter((line) => numberOf(rowLabel(line)) > 0);
  const isUnderNumbered = (line: Line): boolean =>
    isRun(numbered.map(rowLabel).map(numberOf)) &&
    numbered.length * 2 > filled.length &&
    filled.indexOf(line) > filled.indexOf(numbered.at(-1)!);
  const rows = filled.filter(
    (line, i) =>
      !isStatistic(rowLabel(line), i > 0 ? rowLabel(filled[i - 1]) : "", columnLabels, line) && !isUnderNumbered(line),
  );
  return {
    rows,
    columns: plain.filter((c) => rows.some((line) => holdsValue(line[c]))),
    setAside: [
      ...columns.filter((c) => !plain.includes(c)).map(columnLabel),
      ...filled.filter((line) => !rows.includes(line)).map((line) => rowLabel(line) || line.find(holdsValue)!.address),
    ],
  };
}

/** Sets aside a variable amid the others that has a column and no row, or the reverse, as when a row is hidden. */
function withoutUnmatched(selection: Selection, { rowLabel, columnLabel }: Frame): Selection {
  const { rows, columns, setAside } = selection;
  const [down, across] = [rows.map(rowLabel), columns.map(columnLabel)];
  const unmatched = (labels: string[], others: string[]): number[] => {
    const matched = labels.map((label) => others.some((other) => sameVariable(label, other)));
    return range(labels.length).filter(
      (i) => !matched[i] && i > matched.indexOf(true) && i < matched.lastIndexOf(true),
    );
  };
  const [loneRows, loneColumns] = [unmatched(down, across), unmatched(across, down)];
  // With some on both sides, they are the same variables spelt in two ways.
  if (loneRows.length > 0 && loneColumns.length > 0) return selection;
  return {
    rows: rows.filter((_, i) => !loneRows.includes(i)),
    columns: columns.filter((_, i) => !loneColumns.includes(i)),
    setAside: [
      ...setAside,
      ...loneRows.map((i) => `${down[i]} (no column)`),
      ...loneColumns.map((i) => `${across[i]} (no row)`),
    ],
  };
}

/** Where the columns bear the rows' labels in another order, the labels say which goes with which. */
function inRowOrder(columns: number[], columnLabel: Frame["columnLabel"], rowLabels: string[]): number[] {
  const labels = columns.map(columnLabel);
  const ordered = rowLabels.map((label) => columns[labels.indexOf(label)]);
  return ordered.length === columns.length && columns.every((c) => ordered.includes(c)) ? ordered : columns;
}
