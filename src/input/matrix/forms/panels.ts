/** Output in which the rows' labels come more than once. */
import { MAX_VARIABLES, LEAST_VARIABLES } from "../../limits";
import { blanks, filled, hasNoGap, holdsValue, isNumber, isText, type Line } from "../entry";
import { wordsOf } from "./words";

/**
 * A matrix that was too wide for the page, as R, LISREL and Mplus print it: panels of a few columns, each under its own
 * names. Gives them side by side; null unless there are several.
 */
export function joinedPanels(lines: Line[]): Line[] | null {
  if (!lines.every(hasNoGap)) return null;
  const packed = lines.map(filled);
  const isRow = ([label, ...values]: Line): boolean =>
    isText(label) && values.some(isNumber) && values.every(holdsValue);
  const labels = new Map(packed.filter(isRow).map(([label]) => [label.text, label]));
  if (labels.size > 2 * MAX_VARIABLES) return null;
  const rows = new Map([...labels].map(([name, label]) => [name, [label, ...blanks(labels.size, label.address)]]));
  const header = blanks(1);
  let [panels, start] = [0, 0];
  for (const line of packed) {
    if (line.every(({ text }) => labels.has(text))) {
      // A name that comes again heads another table.
      if (header.some(({ text }) => text === line[0].text)) break;
      start = header.length;
      header.push(...line);
      panels++;
    } else if (panels > 0 && isRow(line)) {
      const values = line.slice(1, 1 + header.length - start);
      rows.get(line[0].text)!.splice(start, values.length, ...values);
    }
  }
  return panels > 1 ? [header, ...rows.values()] : null;
}

/** The columns in which labels are looked for. */
const LABEL_COLUMNS = 3;

/**
 * Tables under one another with the same rows, as SPSS prints descriptives, correlations and their significance. Gives
 * each with the lines of words around it; none unless there are several.
 */
export function stackedTables(lines: Line[]): Line[][] {
  for (let column = 0; column < LABEL_COLUMNS; column++) {
    const labels = lines.map((line) => (line[column] && isText(line[column]) ? line[column].text : ""));
    const sharedRun = (first: number, second: number): number => {
      let length = 0;
      while (first + length < second && labels[first + length] && labels[first + length] === labels[second + length])
        length++;
      return length;
    };
    const first = labels.findIndex((label, i) => sharedRun(i, labels.indexOf(label, i + 1)) >= LEAST_VARIABLES);
    if (first < 0) continue;
    const length = sharedRun(first, labels.indexOf(labels[first], first + 1));
    const starts = [first, ...labels.flatMap((_, i) => (i > first && sharedRun(first, i) === length ? i : []))];
    return starts.map((start) => withWordsAround(lines, start, start + length));
  }
  return [];
}

function withWordsAround(lines: Line[], start: number, end: number): Line[] {
  const first = firstRowAfterTitle(lines[start - 1], lines[start - 2]);
  const isWords = (i: number): boolean => i in lines && !lines[i].some(isNumber);
  const above = start - first.length;
  let top = above;
  while (isWords(top - 1)) top--;
  while (isWords(end) && filled(lines[end]).length === 1) end++;
  return [...lines.slice(top, above), ...first, ...lines.slice(start, end)];
}

/** Where spaces part the values, the first row starts with the table's title: "Correlation A1 1.000". Gives it without. */
function firstRowAfterTitle(line: Line = [], header: Line = []): Line[] {
  const valuesAt = line.findIndex(isNumber);
  const label = filled(line.slice(0, Math.max(0, valuesAt)))
    .flatMap(wordsOf)
    .at(-1);
  return label && label.text === filled(header)[0]?.text ? [[label, ...line.slice(valuesAt)]] : [];
}
