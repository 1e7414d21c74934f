/** The questions as they were asked. */
import type { Analysis } from "../../analyze";
import type { ApaTable } from "../apa/apa-table";
import { type Question, questionsOf } from "../questions";
import { printable } from "../text";
import { type Exhibit, numbering, type Sentences } from "./blocks";
import { itemNoun, named, namesOrCount } from "./words";

function wordingLayout(questions: Question[], noun: string): ApaTable {
  const rows = questions.flatMap(({ stem, items }) => [
    ...(stem || questions.length > 1 ? [[stem ? `“${stem}”` : `Other ${noun}s`]] : []),
    ...items.map(({ shortName, wording }) => [shortName, wording]),
  ]);
  return {
    title: "Full Wording",
    header: ["Variable", "Wording"],
    rows: rows.map((row) => row.map(printable)),
    numeric: [false, false],
    note: questions.some(({ stem }) => stem)
      ? `A question in quotation marks introduced all the ${noun}s below it.`
      : "",
  };
}

/** The table of wording, where the short names and their shared questions do not say it all, and what the text says. */
export function wordingOf(analysis: Analysis): { table: Exhibit | null; sentences: Sentences } {
  const questions = questionsOf(analysis);
  const noun = itemNoun(analysis);
  if (questions.some(({ items }) => items.some(({ shortName, wording }) => shortName !== wording))) {
    const table = numbering([], "A").table(wordingLayout(questions, noun));
    return { table, sentences: `${table.label} gives their full wording.` };
  }
  const sentences = questions.flatMap(({ stem, items }) => {
    const names = items.map(({ shortName }) => shortName);
    const which = names.length > 3 ? `${named(names[0])} to ${named(names.at(-1)!)}` : namesOrCount(names, noun);
    return stem
      ? `${questions.length > 1 ? `The ${noun}s ${which}` : "All"} followed the question “${stem}”${/[.?!…？。]$/u.test(stem) ? "" : "."}`
      : [];
  });
  return { table: null, sentences };
}
