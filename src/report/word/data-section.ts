/** The way from the file to the cases and variables analysed. */
import type { Analysis } from "../../analyze";
import type { Coding, Screening, ValuesLeftOut } from "../../input/types";
import { formatCount, listed } from "../../input/wording";
import { percent } from "../apa/numbers";
import { shortNameOf } from "../names";
import { codedAnswers } from "../tables/reading";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { itemNoun, nameList, notesOn, several, spelled } from "./words";

const ROW_REASONS: Record<string, string> = {
  "equal-answers": "whose answers equalled those of another",
  "same-id": "whose identifier had occurred before",
  "test-responses": "that the survey platform had marked as a test or preview",
  repeats: "that repeated an earlier one",
  "straight-liners": "with one and the same answer throughout",
  incomplete: "with missing values",
};

const VALUE_REASONS: Record<ValuesLeftOut["reason"], string> = {
  "no-answer": "that gave no rating",
  "missing-code": "with a code for a missing answer",
  "off-scale": "outside the answer scale",
};

function cases({ n, settings }: Analysis, { rowCount, rowsLeftOut, format }: Screening): Sentences[] {
  const lost = rowsLeftOut.filter(({ count }) => count > 0);
  const reasons = lost.map(({ reason, count }) => `${several(count, "case")} ${ROW_REASONS[reason]}`);
  const listwise = lost.some(({ reason }) => reason === "incomplete") && settings.missing === "listwise";
  return [
    format === "long" && "The data had a row for each answer, and were rearranged to a row for each person.",
    lost.length > 0
      ? `The data held ${formatCount(rowCount)} cases. We left out ${listed(reasons)}` +
        `${listwise ? " (listwise deletion)" : ""}, which left N = ${formatCount(n)} (${percent(n / rowCount)}).`
      : `The data held N = ${formatCount(n)} cases, and none was left out.`,
    settings.missing === "pairwise" && "Each correlation used every case with both values (pairwise deletion).",
  ];
}

const values = ({ valuesLeftOut }: Screening): string[] =>
  valuesLeftOut.map(
    ({ reason, count, values: found }) =>
      `We treated as missing ${several(count, "answer")} ${VALUE_REASONS[reason]} (${nameList(found.map(String), 6)}).`,
  );

function columns({ columnsLeftOut }: Screening): Sentences {
  // A reason may go on to point at a cell.
  const reasonOf = (reason: string): string => (/^excluded/.test(reason) ? "excluded by us" : reason.split(",")[0]);
  const groups = [...new Set(columnsLeftOut.map(({ reason }) => reasonOf(reason)))].map((reason) => {
    const names = columnsLeftOut.filter((column) => reasonOf(column.reason) === reason);
    return `${nameList(names.map(({ shortName }) => shortName))} (${reason})`;
  });
  const count = columnsLeftOut.length;
  return count > 0 && `We left out ${several(count, "column")}: ${groups.join("; ")}.`;
}

function coding(analysis: Analysis, answers: Coding): string {
  const count = answers.columns.length;
  const users =
    count === analysis.variables.length ? "" : ` to ${nameList(answers.columns.map(shortNameOf(analysis)), 4)}`;
  const how = { known: "", numbered: ", by the numbers in their labels,", option: ", in an order that we gave," };
  const codes = codedAnswers(answers).map(({ label, value }) => `${value} = “${label}”`);
  return `Answers${users} were given in words and were coded${how[answers.source]} as ${listed(codes, 20)}.`;
}

function variables(analysis: Analysis, { items }: Screening): string {
  const scales = new Set(items.map(({ scale }) => scale && `${scale.min} to ${scale.max}`));
  const [first] = scales;
  const answered = scales.has(null)
    ? ""
    : `, answered on ${scales.size === 1 ? `a scale from ${first}` : `${spelled(scales.size)} different scales`}`;
  return `We analysed ${several(items.length, itemNoun(analysis))}${answered}.`;
}

/** What a host left out before the cells were read. */
const UNSEEN = ["hidden-rows", "hidden-columns"];
/** The notes that this section quotes, or says in its own words. */
export const DATA_NOTES = [
  ...UNSEEN,
  "columns-left-out",
  "background",
  "totals",
  "branches",
  "answers-coded",
  "no-answer",
];

/** `wording` is the label of the table that gives the questions in full. */
export function dataSection(analysis: Analysis, wording: string | undefined): Block[] {
  const { screening, kind, n } = analysis;
  const inFull = wording && `${wording} gives their full wording.`;
  if (!screening) {
    return section(
      "Data",
      paragraph(
        `We analysed a ${kind} matrix of ${several(analysis.variables.length, "variable")}, from N = ${formatCount(n)} cases.`,
        inFull,
        "Without the raw data, missing values and distributions could not be examined.",
        notesOn(analysis, ...DATA_NOTES),
      ),
    );
  }
  return section(
    "Data",
    paragraph(
      variables(analysis, screening),
      inFull,
      screening.codings.map((answers) => coding(analysis, answers)),
      columns(screening),
      values(screening),
      ...cases(analysis, screening),
      notesOn(analysis, ...UNSEEN),
    ),
  );
}
