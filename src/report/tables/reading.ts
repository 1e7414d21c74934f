/** How the cells were read. */
import type { Analysis } from "../../analyze";
import type { Coding } from "../../input/types";
import { shortNameOf } from "../names";
import { fullWording, questionsOf } from "../questions";
import { type Column, listTable } from "./grids";
import { emptyTable, hasRows, type Table, withColumns } from "./table";

export function wordingTable(analysis: Analysis): Table {
  const { shortNames } = analysis;
  const title = "Full wording";
  const wording = fullWording(analysis);
  if (wording.every((text, i) => text === shortNames[i])) return emptyTable(title, "Every name is shown in full.");
  return listTable(title, "The other tables and the figures use the short names.", wording, [
    ["Variable", "text", (_, i) => shortNames[i]],
    ["Full wording", "text", (text) => text],
  ]);
}

/** The same for a reader: a question that several items share stands once, beside the first of them. */
export function questionsTable(analysis: Analysis): Table {
  const table = wordingTable(analysis);
  const questions = questionsOf(analysis);
  if (!hasRows(table) || questions.every(({ stem }) => !stem)) return table;
  const rows = questions.flatMap(({ stem, items }) =>
    items.map(({ shortName, wording }, i) => [shortName, wording, (i === 0 && stem) || null]),
  );
  const groupEnds = questions
    .slice(0, -1)
    .map((_, at) => questions.slice(0, at + 1).flatMap(({ items }) => items).length - 1);
  const whole: Table = {
    ...table,
    header: ["Variable", "Wording", "Question"],
    formats: ["text", "text", "text"],
    rows,
    groupEnds,
  };
  return withColumns(whole, (heading) => heading !== "Wording" || rows.some(([name, wording]) => name !== wording));
}

/** A coding's values from low to high, each with all its spellings. */
export function codedAnswers({ answers }: Coding): { value: number; label: string }[] {
  const values = [...new Set(answers.map(({ value }) => value))];
  const spellings = (value: number) => answers.flatMap((answer) => (answer.value === value ? answer.label : []));
  return values.map((value) => ({ value, label: spellings(value).join(" / ") }));
}

/** A row for each answer in words; the variables that use a set of answers stand beside its first. */
export function codingTable(analysis: Analysis): Table {
  const title = "Coding of answers";
  const codings = analysis.screening?.codings ?? [];
  if (codings.length === 0) return emptyTable(title, "No answer was given in words.");
  const short = shortNameOf(analysis);
  const rows = codings.flatMap((coding) => {
    const users = coding.columns.length === analysis.variables.length ? "All" : coding.columns.map(short).join("; ");
    const answers = [...codedAnswers(coding), ...coding.missing.map((label) => ({ label, value: "missing" }))];
    return answers.map((answer, i) => ({ ...answer, users: i === 0 ? users : null }));
  });
  const columns: Column<(typeof rows)[number]>[] = [
    ["Answer", "text", ({ label }) => label],
    [
      "Value",
      rows.every(({ value }) => value === "missing" || Number.isInteger(value)) ? "integer" : "statistic",
      ({ value }) => value,
    ],
    ["Variables", "text", ({ users }) => users],
  ];
  return {
    ...listTable(title, "How answers in words became numbers.", rows, columns),
    rowLabels: false,
    groupEnds: rows.flatMap(({ users }, row) => (row > 0 && users !== null ? row - 1 : [])),
  };
}
