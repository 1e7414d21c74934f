/** What reading the data assumed or left open, worded for a reader from each note's code and facts. */
import type { Analysis } from "../../analyze";
import type { Fact, Note } from "../../input/types";
import { listed } from "../../input/wording";
import { shortNameOf } from "../names";
import { textsIn } from "./doubts";
import { namesOrCount, several } from "./words";

type Facts = Record<string, Fact>;

const some = (count: Fact | undefined, noun: string): string =>
  typeof count === "number" ? several(count, noun) : `some ${noun}s`;

/** Those that bear on the results. How a file was decoded, or a range found, does not. */
const ASSUMPTIONS: Record<string, (facts: Facts) => string> = {
  "hidden-rows": ({ count, used }) =>
    `Beforehand we ${used ? "included" : "set aside"} ${some(count, "row")} hidden or filtered out in the spreadsheet.`,
  "hidden-columns": ({ count }) => `Beforehand we set aside ${some(count, "column")} hidden in the spreadsheet.`,
  "weights-ignored": () => "The file held case weights, which were not applied.",
  "declared-missing": () => "Values that the file declared missing were treated as such.",
  "labelled-missing": () => "Values whose labels in the file showed them to be no answer were treated as missing.",
  "rows-skipped": () => "Where a person had answered an item more than once, the first answer counted.",
  "matrix-asymmetry": () => "The two triangles of the matrix differed by rounding, and were averaged.",
  "matrix-decimals": () => "The decimal points that the matrix omitted were restored.",
};

export const assumptions = ({ notes }: Analysis): string[] => [
  ...new Set(
    notes.flatMap(({ code, facts = {} }) => (Object.hasOwn(ASSUMPTIONS, code) ? ASSUMPTIONS[code](facts) : [])),
  ),
];

interface Asked {
  columns: string;
  /** Only numbers, so that nothing that a respondent wrote is quoted. */
  values: string;
  count: Fact | undefined;
}

const asNoAnswer = ({ columns, values }: Asked): string =>
  `In ${columns}, ${values} may have stood for no answer, but counted as an answer.`;
const asBackground = ({ columns }: Asked): string => `We kept ${columns}, which may have held background information.`;
const asTotal = ({ columns }: Asked): string => `We kept ${columns}, which may have been computed from other columns.`;
const asBranch = ({ columns }: Asked): string => `We kept ${columns}, which only some people may have been asked.`;
const asEqual = ({ count }: Asked): string => `We kept ${some(count, "case")} whose answers equalled those of another.`;

/** Questions that the data could not settle, and findings of the data check that were not applied. */
const OPEN: Record<string, (asked: Asked) => string> = {
  "maybe-background": asBackground,
  background: asBackground,
  "maybe-total": asTotal,
  totals: asTotal,
  "maybe-branch": asBranch,
  branches: asBranch,
  "maybe-no-answer": asNoAnswer,
  "suspected-missing-code": asNoAnswer,
  "maybe-middle": ({ columns }) => `In ${columns}, we read “?” as missing, though it may have been the middle answer.`,
  "equal-answers": asEqual,
  repeats: asEqual,
  "off-scale": ({ columns }) => `We kept values in ${columns} that appeared to lie outside the answer scale.`,
  "test-responses": ({ count }) => `We kept ${some(count, "case")} that the survey platform had marked as a test.`,
  "straight-liners": ({ count }) => `We kept ${some(count, "case")} with one and the same answer throughout.`,
  "same-id": () => "Some identifiers occurred more than once, and each row counted as a person.",
  "labels-alike": ({ columns }) => `In ${columns}, labels that may have meant the same counted as different answers.`,
  "label-numbers": ({ columns }) =>
    `In ${columns}, the numbers in the labels may not have followed the order of the answers.`,
  "labels-unread": ({ columns }) => `We left out ${columns}, which held words that may have been answers.`,
  "columns-set-aside": ({ columns }) => `We left out ${columns} without establishing what was held there.`,
};

export const isOpenQuestion = ({ code }: Note): boolean => Object.hasOwn(OPEN, code);

function askedIn({ code, facts = {} }: Note, analysis: Analysis): Asked {
  const finding = analysis.screening?.findings.find(({ id }) => id === code);
  const short = (name: string): string =>
    analysis.codebook?.find(({ column }) => column === name)?.shortName ?? shortNameOf(analysis)(name);
  const numbers = (Array.isArray(facts.values) ? facts.values : []).filter((value) => typeof value === "number");
  return {
    columns: namesOrCount((finding?.columns ?? textsIn(facts.columns)).map(short), "column") || "some columns",
    values:
      numbers.length > 0 ? `the value${numbers.length > 1 ? "s" : ""} ${listed(numbers, Infinity)}` : "some values",
    count: finding?.count ?? facts.count,
  };
}

/** A finding that was applied is told with what was left out, and is no longer open. */
export function openQuestions(analysis: Analysis): string[] {
  const isApplied = ({ code }: Note) => analysis.screening?.findings.some(({ id, applied }) => id === code && applied);
  const open = analysis.notes.filter((note) => isOpenQuestion(note) && !isApplied(note));
  const told = [...new Set(open.map((note) => OPEN[note.code](askedIn(note, analysis))))];
  if (told.length === 0) return [];
  return [`Screening also raised ${several(told.length, "point")} on which we did not act.`, ...told];
}
