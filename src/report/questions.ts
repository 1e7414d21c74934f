/** The items' wording, with a question that several share given once. */
import type { Analysis } from "../analyze";
import { partNames } from "../input/short-names";

export interface Question {
  /** Empty for items that share none. */
  stem: string;
  /** Neighbours in the data, each with its wording after the stem. */
  items: { shortName: string; wording: string }[];
}

/** Each variable's whole question: from a row under the names where the export has one, else its full name. */
export const fullWording = ({ variables, screening }: Analysis): string[] =>
  variables.map((name, i) => screening?.items[i].wording ?? name);

/** What follows a stem, without the brackets or the dash by which a survey tool joined the two. */
function after(stem: string, text: string): string {
  const rest = text.slice(stem.length).trim();
  return /^[:：]?\s*\[(.*)\]$/su.exec(rest)?.[1] ?? rest.replace(/^[-–—|/:：.…,;_]+\s*/u, "");
}

export function questionsOf(analysis: Analysis): Question[] {
  const texts = fullWording(analysis);
  const stems = partNames(texts).map(({ stem }, i) => (texts[i].startsWith(stem) ? stem : ""));
  const questions: Question[] = [];
  texts.forEach((text, i) => {
    const stem = stems[i] === stems[i - 1] || stems[i] === stems[i + 1] ? stems[i] : "";
    if (questions.at(-1)?.stem !== stem) questions.push({ stem, items: [] });
    questions.at(-1)!.items.push({ shortName: analysis.shortNames[i], wording: stem ? after(stem, text) : text });
  });
  return questions;
}
