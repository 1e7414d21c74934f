/** People who gave one answer throughout to items that are keyed both ways. */
import type { AnswerScale } from "../types";
import { isWithin } from "./ranges";
import { clearCorrelation, sampledScores } from "./relations";

/** Fewer equal answers come about honestly. */
const LEAST_ANSWERS = 6;
/** A handful among thousands changes nothing, and may be honest. */
const [LEAST_SHARE, LEAST_PEOPLE] = [0.02, 3];
/** At this correlation two items are keyed in opposite ways. */
const OPPOSED = -0.2;
/** So many items show how a questionnaire is keyed. */
const MOST_COLUMNS = 60;

/** Their positions among the cases. The columns share the span; `isOut` marks the people already left out. */
export function findStraightLiners(columns: Float64Array[], span: AnswerScale, isOut: Uint8Array): number[] {
  if (columns.length < LEAST_ANSWERS || span.max - span.min < 2) return [];
  const least = Math.max(LEAST_ANSWERS, columns.length / 2);
  const [flat, nearly]: { position: number; answer: number }[][] = [[], []];
  for (let position = 0; position < isOut.length; position++) {
    const run = isOut[position] ? null : runOf(columns, position, span);
    if (run && run.count >= least) (run.others === 0 ? flat : nearly).push({ position, answer: run.answer });
  }
  if (flat.length < Math.max(LEAST_PEOPLE, LEAST_SHARE * isOut.length)) return [];
  // There are many ways to differ in one answer, so among honest people those outnumber the ones who differ in none.
  const offMiddle = (people: typeof flat): number =>
    people.filter(({ answer }) => 2 * answer !== span.min + span.max).length;
  if (flat.length <= nearly.length && offMiddle(flat) <= offMiddle(nearly) + LEAST_PEOPLE) return [];
  const positions = flat.map(({ position }) => position);
  return isKeyedBothWays(columns.slice(0, MOST_COLUMNS), span, positions) ? positions : [];
}

/** A person's one answer, if at most one other departs from it. */
function runOf(
  columns: Float64Array[],
  position: number,
  span: AnswerScale,
): { answer: number; count: number; others: number } | null {
  let [answer, count, other, others] = [NaN, 0, NaN, 0];
  for (const values of columns) {
    const value = values[position];
    if (!isWithin(value, span)) continue;
    if (count === 0 || value === answer) {
      answer = value;
      count++;
    } else if (others === 0 || value === other) {
      other = value;
      others++;
    } else return null;
    if (count > 1 && others > 1) return null;
  }
  return count >= others ? { answer, count, others } : { answer: other, count: others, others: count };
}

/** Judged without the suspects, whose answers make every correlation more positive. */
function isKeyedBothWays(columns: Float64Array[], span: AnswerScale, suspects: number[]): boolean {
  const scores = columns.map((values) => {
    const others = values.slice();
    for (const position of suspects) others[position] = NaN;
    return sampledScores(others, span);
  });
  const opposed = scores.flatMap((x, j) => scores.slice(0, j).filter((y) => clearCorrelation(x, y) <= OPPOSED));
  return opposed.length >= Math.max(2, columns.length / LEAST_ANSWERS);
}
