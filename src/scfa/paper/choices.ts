import { maxBy, range } from "../../stats/arrays";
import type { Factor, Indicator } from "./exclusive-loadings";

/** Steps 4 and 7 try every choice of indicators up to this many; their number would otherwise grow exponentially. */
const MOST_CHOICES = 256;

/** How many indicators of each factor take part: past the limit, the weakest of the largest factor sit out in turn. */
function indicatorCounts(factors: readonly Factor[]): number[] {
  const counts = factors.map(({ indicators }) => indicators.length);
  while (product(counts) > MOST_CHOICES) counts[maxBy(range(counts.length), (f) => counts[f])]--;
  return counts;
}

const product = (counts: readonly number[]): number => counts.reduce((total, count) => total * count, 1);

export const choiceCount = (factors: readonly Factor[]): number => product(indicatorCounts(factors));

/** The choices of one indicator from each factor, the best indicators first. */
export function* indicatorChoices(factors: readonly Factor[]): Generator<Indicator[]> {
  const counts = indicatorCounts(factors);
  for (let choice = 0; choice < product(counts); choice++) {
    let rest = choice;
    yield factors.map(({ indicators }, f) => {
      const indicator = indicators[rest % counts[f]];
      rest = Math.floor(rest / counts[f]);
      return indicator;
    });
  }
}
