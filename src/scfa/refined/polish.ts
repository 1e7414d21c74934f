import { FEWER_MOVES, MOST_ROUNDS, TRIES_PER_ROUND } from "../constants";
import { type Candidate, compare, type Standard } from "./judge";
import type { Pool } from "./pool";
import { applyRowMoves, rowMoves } from "./row-moves";

/**
 * A better pattern with the same factors, or this one. Tries the moves that are sure to gain all at once, then the best
 * third of them, then the most hopeful one by one.
 */
export function improve(pool: Pool, standard: () => Standard, current: Candidate): Candidate {
  const moves = rowMoves(pool.data, standard(), current);
  const sure = moves.filter(({ gain }) => gain > 0);
  let tries = TRIES_PER_ROUND;
  for (const batch of [sure, sure.slice(0, sure.length / FEWER_MOVES), ...moves.map((move) => [move])]) {
    const model = applyRowMoves(current, batch);
    const next = model && pool.fit(model);
    if (next && compare(standard(), next, current) < 0) return next;
    if (model && --tries === 0) break;
  }
  return current;
}

/** Adds, drops and moves loadings while that lowers the score by one standard. */
export function polishBy(pool: Pool, standard: Standard, start: Candidate): Candidate {
  let current = start;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = improve(pool, () => standard, current);
    if (next === current) break;
    current = next;
  }
  return current;
}
