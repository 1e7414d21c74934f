import { dot } from "./arrays";
import { scratch } from "./scratch";

/** Returns the value at x, or Infinity outside its domain, and fills in the gradient. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

const MEMORY = 8;
const MOST_STEPS = 2000;

/**
 * Limited-memory BFGS with backtracking, for problems scaled so that the Hessian is of the order of the identity.
 * Overwrites x with the minimiser. It has converged when two steps in a row gain less than `tolerance`, or none gains at all.
 */
export function minimize(
  objective: Objective,
  x: Float64Array,
  tolerance: number,
): { value: number; converged: boolean } {
  const size = x.length;
  // One allocation: a search makes hundreds of these calls, and typed arrays are costly to create.
  const store = scratch(size * (2 * MEMORY + 4));
  const slice = (k: number): Float64Array => store.subarray(k * size, (k + 1) * size);
  const [gradient, trial, trialGradient, direction] = [0, 1, 2, 3].map(slice);
  const history: { step: Float64Array; change: Float64Array; curvature: number; weight: number }[] = [];

  let value = objective(x, gradient);
  let idle = 0;
  for (let iteration = 0; value < Infinity && idle < 2 && iteration < MOST_STEPS; iteration++) {
    direction.set(gradient);
    for (let k = history.length - 1; k >= 0; k--) {
      const past = history[k];
      past.weight = dot(past.step, direction) / past.curvature;
      addScaled(direction, -past.weight, past.change);
    }
    const last = history.at(-1);
    const scale = last ? last.curvature / dot(last.change, last.change) : 0.3;
    for (let i = 0; i < size; i++) direction[i] *= scale;
    for (const past of history)
      addScaled(direction, past.weight - dot(past.change, direction) / past.curvature, past.step);

    const slope = dot(gradient, direction);
    let length = Math.min(1, 2 / Math.sqrt(dot(direction, direction)));
    let trialValue: number;
    for (; ; length *= 0.4) {
      if (!(length * slope > 1e-17)) return { value, converged: true };
      for (let i = 0; i < size; i++) trial[i] = x[i] - length * direction[i];
      trialValue = objective(trial, trialGradient);
      if (trialValue <= value - 1e-4 * length * slope) break;
    }

    const curvature = length * (slope - dot(trialGradient, direction));
    if (curvature > 0) {
      const slot = 4 + 2 * history.length;
      const entry = history.length < MEMORY ? { step: slice(slot), change: slice(slot + 1) } : history.shift()!;
      for (let i = 0; i < size; i++) {
        entry.step[i] = trial[i] - x[i];
        entry.change[i] = trialGradient[i] - gradient[i];
      }
      history.push({ step: entry.step, change: entry.change, curvature, weight: 0 });
    }
    idle = value - trialValue < tolerance ? idle + 1 : 0;
    value = trialValue;
    x.set(trial);
    gradient.set(trialGradient);
  }
  return { value, converged: idle >= 2 };
}

function addScaled(target: Float64Array, weight: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += weight * source[i];
}
