// The influence of a case on a two-step estimate (Muthén, 1984): its own score for the correlation, less what it moves
// the correlation by through the thresholds. As in lavaan, information is the sum of the products of the cases' scores.
import { jointDensity, jointExcess, normalDensity } from "../bivariate-normal";
import { normalCdf } from "../distributions";
import { standardScores } from "../pearson";
import { countPairs, type Ordinal, ordinalOf, serialCase, TINY } from "../polychoric";
import { scratch } from "../scratch";
import { type Influence, pearsonInfluence } from "./influence";

/**
 * For each answer, after a first place for a gap, what a case with it adds to the score through the thresholds. `pulls`
 * is the information shared with each threshold, over the normal density there.
 */
function throughThresholds({ shares, answered }: Ordinal, pulls: ArrayLike<number>): Float64Array {
  const moves = scratch(shares.length + 1);
  for (let k = 0, below = 0; k < pulls.length; k++) {
    below += shares[k];
    for (let code = 0; code < shares.length; code++)
      moves[code + 1] += (pulls[k] * (Number(code <= k) - below)) / answered;
  }
  return moves;
}

/** The chance of each answer to `other`, given that this variable lies at its threshold `at`. */
function answersGiven(at: number, other: Ordinal, rho: number): number[] {
  const below = other.thresholds.map((cut) => normalCdf((cut - rho * at) / Math.sqrt(1 - rho * rho)));
  return other.shares.map((_, code) => (below[code] ?? 1) - (below[code - 1] ?? 0));
}

/** The influence of a case in each cell of the cross table, which here has a first row and column for gaps. */
function tableInfluences(a: Ordinal, b: Ordinal, rho: number): Float64Array {
  const width = b.count + 1;
  const cells = (a.count + 1) * width;
  const [excess, joint, leverage] = [scratch(cells), scratch(cells), scratch(cells)];
  const counts = countPairs(a.codes, b.codes, b.count);
  const excessAt = jointExcess(rho);
  a.thresholds.forEach((h, i) =>
    b.thresholds.forEach((k, j) => {
      excess[(i + 1) * width + j + 1] = excessAt(h, k);
      joint[(i + 1) * width + j + 1] = jointDensity(h, k, rho);
    }),
  );
  const overCell = (corners: Float64Array, at: number): number =>
    corners[at] - corners[at - 1] - corners[at - width] + corners[at - width - 1];

  const table = new Float64Array(cells);
  let information = 0;
  for (let i = 0; i < a.count; i++) {
    for (let j = 0, at = (i + 1) * width + 1; j < b.count; j++, at++) {
      const probability = a.shares[i] * b.shares[j] + overCell(excess, at);
      const count = counts[i * b.count + j];
      if (count === 0 || probability < TINY) continue;
      table[at] = overCell(joint, at) / probability;
      information += count * table[at] ** 2;
      leverage[at] = (count * table[at]) / probability;
    }
  }
  const movesOf = (own: Ordinal, other: Ordinal, step: number, across: number): Float64Array => {
    const pulls = own.thresholds.map((cut, k) =>
      answersGiven(cut, other, rho).reduce((pull, chance, code) => {
        const at = (k + 1) * step + (code + 1) * across;
        return pull + chance * (leverage[at] - leverage[at + step]);
      }, 0),
    );
    return throughThresholds(own, pulls);
  };
  const [byRow, byColumn] = [movesOf(a, b, width, 1), movesOf(b, a, 1, width)];
  for (let at = 0; at < cells; at++) {
    table[at] = information > 0 ? (table[at] - byRow[Math.floor(at / width)] - byColumn[at % width]) / information : 0;
  }
  return table;
}

/** The same for a rating and a continuous variable, whose mean and deviation are estimated too. */
function fillSerial(rating: Ordinal, scores: Float64Array, rho: number, influences: Float64Array): void {
  const { codes, thresholds } = rating;
  const rest = Math.sqrt(1 - rho * rho);
  const caseAt = serialCase(rating, rho);
  const pulls = new Float64Array(thresholds.length);
  let [information, withMean, withDeviation, measured] = [0, 0, 0, 0];
  influences.fill(0);
  scores.forEach((z, c) => {
    if (Number.isNaN(z)) return;
    measured++;
    const code = codes[c];
    if (code < 0) return;
    const { low, high, probability, score } = caseAt(code, z);
    if (probability < TINY) return;
    influences[c] = score;
    information += score * score;
    const [byLow, byHigh] = [low, high].map((end) => (score * normalDensity(end)) / rest / probability);
    if (code > 0) pulls[code - 1] -= byLow / normalDensity(thresholds[code - 1]);
    if (code < thresholds.length) pulls[code] += byHigh / normalDensity(thresholds[code]);
    withMean += rho * (byHigh - byLow);
    withDeviation += rho * (byHigh - byLow) * z;
  });
  const moves = throughThresholds(rating, pulls);
  scores.forEach((z, c) => {
    const throughMoments = Number.isNaN(z) ? 0 : (withMean * z + (withDeviation * (z * z - 1)) / 2) / measured;
    influences[c] = information > 0 ? (influences[c] - moves[codes[c] + 1] - throughMoments) / information : 0;
  });
}

/** For the correlations that `polychoric` gives. */
export function polychoricInfluence(columns: readonly Float64Array[]): Influence {
  const ordinals = columns.map(ordinalOf);
  const scores = columns.map((values, i) => (ordinals[i] ? null : standardScores(values)));
  const continuous = scores.some(Boolean) ? pearsonInfluence(columns) : null;
  const tables = new Map<number, Float64Array>();
  return (i, j, rho, influences) => {
    const [a, b] = [ordinals[i], ordinals[j]];
    if (!a && !b) return continuous!(i, j, rho, influences);
    if (!a || !b) return fillSerial((a ?? b)!, (scores[i] ?? scores[j])!, rho, influences);
    const pair = i * columns.length + j;
    if (!tables.has(pair)) tables.set(pair, tableInfluences(a, b, rho));
    lookUp(tables.get(pair)!, a.codes, b.codes, b.count + 1, influences);
  };
}

function lookUp(table: Float64Array, rows: Int32Array, columns: Int32Array, width: number, found: Float64Array): void {
  for (let c = 0; c < rows.length; c++) found[c] = table[(rows[c] + 1) * width + columns[c] + 1];
}
