/** The doubts about a solution, worded for a reader from each note's code and facts. */
import type { Analysis } from "../../analyze";
import type { Fact, Note } from "../../input/types";
import { formatCount, listed } from "../../input/wording";
import { bounded } from "../../stats/notation";
import { itemNoun, named, namesOrCount, several } from "./words";

/** A note's facts in words. Each has something true to say where the fact is missing. */
interface Told {
  facts: Record<string, Fact>;
  items: string;
  factors: string;
  noun: string;
  analysis: Analysis;
}

export const textsIn = (fact: Fact | undefined): string[] => (Array.isArray(fact) ? fact.map(String) : []);

function similarFactors({ facts: { pairs, correlations } }: Told): string {
  const values = textsIn(correlations).map(Number);
  const told = (Array.isArray(pairs) ? pairs : []).map(
    (pair, i) => `${textsIn(pair).map(named).join(" with ")}${i < values.length ? ` (r = ${bounded(values[i])})` : ""}`,
  );
  const which = told.length > 0 ? `: ${listed(told, Infinity)}` : "";
  return `Some factors correlated so highly that they may not be distinct${which}.`;
}

function closeCall({ facts: { rival } }: Told): string {
  const other = typeof rival === "number" ? `a solution with ${several(rival, "factor")}` : "another number";
  return `The number of factors was not clear-cut: by the search's criteria, ${other} was also defensible.`;
}

const DOUBTS: Record<string, (told: Told) => string> = {
  "improper-factor-correlations": ({ facts, factors }) =>
    `The solution was inadmissible: the factor correlations${textsIn(facts.factors).length > 0 ? `, chiefly those of ${factors},` : ""} were not positive definite.`,
  "not-converged": () => "The estimation did not converge, so neither the estimates nor the fit can be relied on.",
  "listwise-loss": () =>
    "Listwise deletion removed a large share of the cases, which cost precision and may have biased the estimates.",
  heywood: ({ items }) =>
    `The model left no unique variance to ${items} (a Heywood case), so the loadings concerned cannot be taken at face value.`,
  "loading-above-one": ({ items }) =>
    `For ${items}, a loading above 1 was offset by one on a correlated factor, which suggests that the two factors were not distinct.`,
  unexplained: ({ items, noun }) => `No factor explained ${items}, in spite of correlations with other ${noun}s.`,
  "no-exclusive-indicator": ({ factors, noun }) =>
    `Fewer than two ${noun}s measured ${factors} alone, so the loadings and correlations concerned were one of several sets that fitted equally well.`,
  "similar-factors": similarFactors,
  "weak-indicators": ({ factors, noun }) =>
    `The definition of ${factors} was weak, for want of two ${noun}s with a substantial loading there and nowhere else.`,
  "undetermined-doublet": ({ items, factors }) =>
    `The data determined only the product of the loadings of ${items} on ${factors}, so these were set equal.`,
  "close-call": closeCall,
  "two-item-factor": ({ factors, noun }) =>
    `Only two ${noun}s defined ${factors}; such a factor may reflect no more than the likeness of the two.`,
  "search-cut-short": () => "The search was stopped before it had tried every change, so a better pattern may exist.",
  "small-sample": ({ analysis: { n, variables }, noun }) =>
    `The sample (N = ${formatCount(n)}) was small for ${several(variables.length, noun)}, so the estimates were imprecise and another sample might give another pattern.`,
  "wording-facets": ({ factors, noun }) =>
    `The facets of ${factors} separated positively from negatively keyed ${noun}s, and more likely reflected wording than content.`,
  "wording-factors": ({ noun }) =>
    `The two factors were closely related, and we could not exclude that they were one trait split by the positive or negative wording of the ${noun}s.`,
  "chi-square-inflated": ({ facts: { bias }, noun }) =>
    `With so many ${noun}s for the sample, even a true model's χ² would have exceeded its degrees of freedom` +
    `${typeof bias === "number" ? ` by about ${formatCount(Math.round(bias))}` : ""}, so the test and the indices were somewhat severe.`,
  "no-standard-errors": () => "Standard errors could not be computed for this model.",
  "nearly-singular": () => "The correlation matrix was nearly singular, which made the estimates less stable.",
  skewed: ({ items, analysis: { fit } }) =>
    `Strong skew in ${items} may have distorted the Pearson correlations${fit.scaled ? "" : " and the tests that assume normality"}.`,
};

/** Null for a note that is not about the solution. */
export function doubtInWords({ code, facts = {} }: Note, analysis: Analysis): string | null {
  const noun = itemNoun(analysis);
  const [variables, factors] = [facts.variables, facts.factors].map(textsIn);
  const told = {
    facts,
    noun,
    analysis,
    items: namesOrCount(variables, noun) || `at least one ${noun}`,
    factors: namesOrCount(factors, "factor") || "at least one factor",
  };
  return Object.hasOwn(DOUBTS, code) ? DOUBTS[code](told) : null;
}
