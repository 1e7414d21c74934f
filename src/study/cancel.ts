import { ScfaError } from "../input/errors";
import { findColumn, namingOf } from "../input/naming";
import { note } from "../input/notes";
import type { Dataset, Settings } from "../input/types";
import { formatCount, listed } from "../input/wording";
import { range } from "../stats/arrays";
import { chiSquareTail, criticalChiSquare } from "../stats/distributions";
import { submatrix } from "../stats/square";
import { cancel } from "../scfa/cancellation";
import { findOrphans } from "../scfa/paper/orphans";
import type { WorkedCancellation } from "./types";

function refuse(message: string): never {
  throw new ScfaError("bad-cancellation", message);
}

/** The cancellation of the first variable in `settings.cancel` by the others, with the witnesses of the paper's method. */
export function workCancellation(dataset: Dataset, { cancel: names, alpha }: Settings): WorkedCancellation {
  const { variables, correlations, effectiveN: n, reading } = dataset;
  const chosen = names.map((name) => findColumn(namingOf(variables, reading), name, "cancel"));
  if (chosen.length < 2) refuse("A cancellation needs a variable and at least one other to cancel it with.");
  const repeated = chosen.find((variable, k) => chosen.indexOf(variable) < k);
  if (repeated !== undefined)
    refuse(`${reading.shortNames[repeated]} is named twice in the cancellation; name it once.`);

  const orphans = findOrphans({ correlations, n, alpha });
  const witnesses = range(variables.length).filter((i) => !orphans[i] && !chosen.includes(i));
  if (witnesses.length === 0) {
    refuse("No variable is left to witness this cancellation: at least one that is no orphan must stay out of it.");
  }

  // In this order the cancelled variable is 0, the others follow, and the witnesses come last.
  const sample = { correlations: submatrix(correlations, [...chosen, ...witnesses]), n };
  const { weights, witnessCorrelations, chiSquare } = cancel(sample, 0, range(chosen.length).slice(1));
  const [variable, ...others] = chosen.map((i) => variables[i]);
  if (!weights.every((weight) => Math.abs(weight) < 1e9)) {
    const [target, ...partners] = chosen.map((i) => reading.shortNames[i]);
    refuse(`The best combination of ${listed(partners, 3)} needs none of ${target}; cancel it with other variables.`);
  }

  const df = witnesses.length;
  const critical = criticalChiSquare(alpha, df);
  const guide = `For these correlations the cancellation's chi-square is the search's own, which counts the cases as ${formatCount(n)}. Take it as a guide, and not as a test.`;
  return {
    variable,
    weights: others.map((other, k) => ({ variable: other, weight: weights[k] })),
    witnesses: witnesses.map((witness, k) => ({
      variable: variables[witness],
      before: sample.correlations.values[chosen.length + k],
      after: witnessCorrelations[k],
    })),
    chiSquare,
    df,
    pValue: chiSquareTail(chiSquare, df),
    critical,
    cancelled: chiSquare < critical,
    notes: dataset.byPairs ? [note("cancellation-approximate", guide, { facts: { effectiveN: n } })] : [],
  };
}
