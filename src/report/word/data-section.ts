/** The way from the file to the cases and variables analysed. It quotes no cell but answer labels and codes. */
import type { Analysis } from "../../analyze";
import type { Coding, ColumnLeftOut, Screening, ValuesLeftOut } from "../../input/types";
import { formatCount, listed } from "../../input/wording";
import { percent } from "../../stats/notation";
import { dropsInForce } from "../drops";
import { factsOf } from "../facts";
import { shortNameOf } from "../names";
import { codedAnswers } from "../tables/reading";
import type { ReportContext } from "../types";
import { type Block, paragraph, section, type Sentences } from "./blocks";
import { assumptions, openQuestions } from "./data-notes";
import { itemNoun, nameList, namesOrCount, several, spelled } from "./words";

const ROW_REASONS: Record<string, string> = {
  "test-responses": "that the survey platform had marked as a test or preview",
  repeats: "that repeated an earlier one",
  "equal-answers": "whose answers equalled those of another",
  "same-id": "whose identifier had occurred before",
  "straight-liners": "with one and the same answer throughout",
  incomplete: "with missing values (listwise deletion)",
};

const VALUE_REASONS: Record<ValuesLeftOut["reason"], string> = {
  "no-answer": "that gave no rating",
  "missing-code": "with a code for a missing answer",
  "off-scale": "outside the answer scale",
};

/** What a column held, by the code of the reason for which it was left out. */
const COLUMN_REASONS: Record<string, string> = {
  text: "text",
  dates: "dates",
  identifier: "identifier",
  empty: "empty",
  constant: "no variation",
  "nearly empty": "nearly empty",
  "mostly empty": "mostly empty",
  "survey record": "recorded by the survey platform",
  scores: "scores from an earlier analysis",
  background: "background information",
  "total or copy": "computed from other columns",
  "off the scale": "not on the answer scale",
  "set aside": "could not be analysed with the rest",
};

const FORMATS: Record<string, string> = {
  long: "The data had a row for each answer, and were rearranged to a row for each person.",
  columns: "The data had a column for each person, and were rearranged to a row for each.",
};

function cases({ n, settings, notes }: Analysis, { rowCount, rowsLeftOut, format }: Screening): Sentences[] {
  const lost = rowsLeftOut.filter(({ count }) => count > 0);
  const isPairwise = settings.missing === "pairwise";
  const reasons = lost.map(
    ({ reason, count }) =>
      `${several(count, "case")} ${isPairwise && reason === "incomplete" ? "with too few answers" : ROW_REASONS[reason]}`,
  );
  const gaps = factsOf({ notes }, "missing-pairwise");
  const { count, cases: people, variables } = gaps ?? {};
  const amount =
    typeof count === "number" &&
    typeof people === "number" &&
    typeof variables === "number" &&
    `Of the ${formatCount(people * variables)} values, ${spelled(count)} (${percent(count / people / variables)}) ${count === 1 ? "was" : "were"} missing.`;
  return [
    FORMATS[format],
    lost.length > 0
      ? `The data held ${formatCount(rowCount)} cases. We left out ${listed(reasons)}, which left ` +
        `N = ${formatCount(n)} (${percent(n / rowCount)}).`
      : `The data held N = ${formatCount(n)} cases, and none was left out.`,
    amount,
    gaps
      ? "Each correlation used every case with both values (pairwise deletion)."
      : !lost.some(({ reason }) => reason === "incomplete") && "No value was missing from the cases analysed.",
  ];
}

const MOST_VALUES_QUOTED = 6;

const values = ({ valuesLeftOut }: Screening): string[] =>
  valuesLeftOut.map(({ reason, count, values: found }) => {
    const some = found.slice(0, MOST_VALUES_QUOTED).map(String);
    const which = `${some.length < found.length ? "such as " : ""}${nameList(some)}`;
    return `We treated as missing ${several(count, "answer")} ${VALUE_REASONS[reason]} (${which}).`;
  });

function columns(analysis: Analysis, { columnsLeftOut }: Screening, dropped: string[]): Sentences[] {
  const left = columnsLeftOut.filter(({ name }) => !dropped.includes(name));
  const names = (some: ColumnLeftOut[]): string =>
    namesOrCount(
      some.map(({ shortName }) => shortName),
      "column",
      12,
    );
  const screened = left.filter(({ reason }) => reason !== "excluded");
  const chosen = left.filter(({ reason }) => reason === "excluded");
  const groups = [...new Set(screened.map(({ reason }) => reason))].map(
    (code) =>
      `${names(screened.filter(({ reason }) => reason === code))} (${COLUMN_REASONS[code] ?? "not suitable for analysis"})`,
  );
  return [
    screened.length > 0 && `Screening left out ${several(screened.length, "column")}: ${groups.join("; ")}.`,
    chosen.length > 0 &&
      (analysis.model
        ? `The model did not include ${names(chosen)}.`
        : `We chose not to include ${names(chosen)} in the analysis.`),
  ];
}

function coding(analysis: Analysis, answers: Coding): string {
  const isForAll = answers.columns.length === analysis.variables.length;
  const users = isForAll
    ? ""
    : ` to ${namesOrCount(answers.columns.map(shortNameOf(analysis)), itemNoun(analysis), 4)}`;
  const how = { known: "", numbered: ", by the numbers in their labels,", option: ", in an order that we gave," };
  const codes = codedAnswers(answers).map(({ label, value }) => `${value} = “${label}”`);
  return `Answers${users} were given in words and were coded${how[answers.source]} as ${listed(codes, Infinity)}.`;
}

function answerScales({ items }: Screening): string {
  const scales = items.flatMap(({ scale }) => scale ?? []);
  if (scales.length < items.length) return "";
  const spans = [...new Set(scales.map(({ min, max }) => `${min} to ${max}`))];
  if (spans.length > 3) return `, answered on ${spelled(spans.length)} different scales`;
  const [{ min, max }] = scales;
  if (spans.length === 1 && max - min === 1) return `, each scored ${min} or ${max}`;
  return `, answered on ${spans.length === 1 ? "a scale" : "scales"} from ${listed(spans)}`;
}

/** `wording` tells of the questions in full. */
export function dataSection(
  analysis: Analysis,
  wording: Sentences,
  { source, run, drops = [] }: ReportContext,
): Block[] {
  const origin = `The data were read from ${source}${run ? ` (run “${run}”)` : ""}.`;
  const { screening, kind, n, variables } = analysis;
  const dropped = dropsInForce(drops, analysis).map(({ variable }) => variable);
  const items = several(variables.length, itemNoun(analysis));
  const after =
    dropped.length > 0 && `These remained after we had dropped ${spelled(dropped.length)} more (see Item Selection).`;
  if (!screening) {
    return section(
      "Data",
      paragraph(
        origin,
        `We analysed a ${kind} matrix of ${items}, from N = ${formatCount(n)} cases.`,
        after,
        wording,
        "Without the raw data, missing values and distributions could not be examined.",
        assumptions(analysis),
      ),
    );
  }
  return section(
    "Data",
    paragraph(
      origin,
      `We analysed ${items}${answerScales(screening)}.`,
      after,
      wording,
      screening.codings.map((answers) => coding(analysis, answers)),
      ...columns(analysis, screening, dropped),
      values(screening),
      ...cases(analysis, screening),
      assumptions(analysis),
    ),
    paragraph(openQuestions(analysis)),
  );
}
