/** The number of factors: what settled it, and what parallel analysis made of it. */
import type { Analysis } from "../../analyze";
import type { CountJudgement, CountReason, Inversion } from "../../scfa/count/types";
import { mainVariables } from "../../scfa/structure";
import type { Alternative } from "../../scfa/types";
import type { Adequacy } from "../../study/types";
import { formatCount, listed } from "../../input/wording";
import { toApa } from "../apa/apa-table";
import { splitFactors } from "../hierarchy";
import { bounded, fixed } from "../../stats/notation";
import { countsTable, fitBasis } from "../tables/fit";
import { type Block, type Exhibit, type Exhibits, paragraph, section, type Sentences } from "./blocks";
import { cite } from "./references";
import { capitalized, itemNoun, namesOrCount, several, spelled } from "./words";

/** What a solution with another count did, after "It". */
const REASONS: Record<CountReason, string> = {
  suggested: "was the search's own choice",
  "joins-distinct": "joined factors that were distinct",
  "joins-related": "joined two closely related factors",
  "loses-fit": "lost too much fit",
  "splits-facets": "split a factor into its facets",
  "splits-pair": "made a factor of two overlapping items",
  "gains-little": "improved the fit too little for a further factor",
  "beyond-eigenvalues": "added a factor whose eigenvalue was within chance",
  indistinct: "had a factor that was poorly defined",
  impossible: "had inadmissible estimates",
};

function reasonAgainst({ count }: Analysis, other: number): string | undefined {
  const offer = count?.offers.find((candidate) => candidate.count === other);
  return offer && REASONS[offer.reason];
}

function howFound({ cause, narrowCount, suggested }: CountJudgement, noun: string): string {
  const factors = several(suggested, "factor");
  const narrow = `The search first found ${several(narrowCount, "narrow factor")}`;
  const single = `${narrow}, which were so closely related that they were joined as facets of one main factor.`;
  const sentences: Record<CountJudgement["cause"], string> = {
    none: "The search found no common factor.",
    tests: `The search found ${factors}, ${suggested > 1 ? "each " : ""}a cluster of ${noun}s whose signals cancelled one another.`,
    score: `The search found ${factors}, the number that best balanced fit against the number of parameters.`,
    facets:
      suggested === 1
        ? single
        : `${narrow}. Joining the closely related ones as facets gave ${several(suggested, "main factor")}.`,
    "single-scale": single,
    style: `${narrow}, but ${factors} and a response style explained the correlations as well with fewer parameters.`,
    unanchored: `The search found ${factors}, one of which had no ${noun}s of its own but simplified the pattern.`,
  };
  return sentences[cause];
}

function finding(analysis: Analysis): Sentences[] {
  const { factorCount, factorsRequested, count } = analysis;
  if (factorCount === 0) return ["The search found no common factor, so there were no loadings or scales to report."];
  if (factorsRequested === null) {
    return [count ? howFound(count, itemNoun(analysis)) : `The search found ${several(factorCount, "factor")}.`];
  }
  return [
    `The number of factors, ${spelled(factorCount)}, was our choice.`,
    count &&
      `Left to itself, the search gave ${count.suggested === factorCount ? "the same number" : spelled(count.suggested)}.`,
  ];
}

/** Why the solution with more factors had the higher χ², after "because". */
const INVERSIONS: Record<Inversion, string> = {
  parameters: "it had fewer cross-loadings and correlated residuals",
  division: "it divided the variables differently",
  test: "the test weights the correlations differently from maximum likelihood, by which it fitted better",
};

const inversions = ({ count, factorCount }: Analysis): string[] =>
  (count?.offers ?? []).flatMap(({ count: other, inversion }) =>
    inversion
      ? `The solution with ${several(Math.max(other, factorCount), "factor")} had a higher χ² than that with ` +
        `${spelled(Math.min(other, factorCount))}, because ${INVERSIONS[inversion]}.`
      : [],
  );

/** The solutions beside the one reported, if there is anything to compare. */
function comparison(analysis: Analysis, exhibits: Exhibits): { table: Exhibit | null; sentences: Sentences } {
  const { factorCount, count, n } = analysis;
  const alternatives = analysis.alternatives.filter((other) => other.factorCount > 0);
  if (alternatives.length < 2 || factorCount === 0) return { table: null, sentences: null };
  const assessment = ({ chosen, admissible, factorCount: other, fit: own }: Alternative): string => {
    const reason = reasonAgainst(analysis, other) ?? (admissible ? "not retained" : REASONS.impossible);
    const verdict = chosen
      ? "Retained"
      : `${capitalized(reason)}${other === count?.rival ? " (a close decision)" : ""}`;
    return own.converged === false ? `${verdict}; did not converge` : verdict;
  };
  const counts = countsTable({ ...analysis, alternatives }, ["Assessment", "text", assessment]);
  const caption =
    [`N = ${formatCount(n)}.`, ...fitBasis(alternatives.map(({ fit }) => fit))].join(" ") +
    " Each solution had its own pattern of loadings, so they were not necessarily nested. A further factor nearly always " +
    "improves the fit, so fit alone did not settle the number.";
  const notes = counts.rows.flat().includes(null) ? ["A blank figure could not be computed."] : [];
  const title = "Fit of solutions with neighbouring numbers of factors";
  const table = exhibits.table(toApa({ ...counts, title, caption, notes }));
  const others = alternatives.filter(({ chosen }) => !chosen).map((other) => other.factorCount);
  const rivals = listed([...others.slice(0, -1).map(spelled), several(others.at(-1)!, "factor")]);
  return {
    table,
    sentences: [
      `${table.label} compares this solution with ${others.length > 1 ? "those" : "that"} for ${rivals}.`,
      ...inversions(analysis),
    ],
  };
}

/** What the model holds besides its factors, each of which can raise an eigenvalue. */
function minorDimensions(analysis: Analysis): string[] {
  const { levels, overlaps, style } = analysis;
  const split = levels.some(({ name, chosen }) => name === "fine" && chosen) ? [] : splitFactors(analysis);
  return [
    split.length > 0 &&
      `facets within ${namesOrCount(
        split.map(({ name }) => name),
        "factor",
        2,
      )}`,
    overlaps.length > 0 && `${several(overlaps.length, "pair")} of overlapping ${itemNoun(analysis)}s`,
    style && "a response style",
  ].filter((part) => typeof part === "string");
}

function whyMore(analysis: Analysis, { factors: { observed, threshold } }: Adequacy): Sentences[] {
  const { factorCount: kept } = analysis;
  const minor = minorDimensions(analysis);
  const next = reasonAgainst(analysis, kept + 1);
  return [
    `The largest factor eigenvalue that we did not retain was ${fixed(observed[kept])}, against ` +
      `${fixed(threshold[kept])} for random data${kept > 0 ? ` and ${fixed(observed[kept - 1])} for the last one retained` : ""}.`,
    "Parallel analysis counts every dimension that exceeds chance, however narrow.",
    minor.length > 0 &&
      `The search found such narrow sources of variance (${listed(minor)}) and did not count them as factors.`,
    next && `The solution with ${several(kept + 1, "factor")} ${next}.`,
    `We therefore report ${several(kept, "factor")}, although a finer structure cannot be ruled out.`,
  ];
}

function whyFewer(analysis: Analysis): Sentences[] {
  const { factorCount: kept, factorCorrelations } = analysis;
  const highest = Math.max(...factorCorrelations.flatMap((row, f) => row.slice(0, f).map(Math.abs)));
  const smallest = Math.min(...mainVariables(analysis).map(({ length }) => length));
  const previous = reasonAgainst(analysis, kept - 1);
  return [
    `Parallel analysis tends to miss factors that are weak or highly correlated (${cite("parallelAccuracy")}).`,
    kept > 1 &&
      `Here the largest factor correlation was ${bounded(highest)} in size, and the smallest factor had ` +
        `${several(smallest, itemNoun(analysis))}.`,
    previous && kept > 1 && `The solution with ${several(kept - 1, "factor")} ${previous}.`,
    `We therefore report ${several(kept, "factor")}, although the evidence for ${kept > 1 ? "so many" : "it"} was not unanimous.`,
  ];
}

function parallelAnalysis(analysis: Analysis, scree: Exhibit | undefined): Sentences[] {
  const { adequacy, factorCount } = analysis;
  if (!adequacy || !scree) return [];
  const [factors, components] = [adequacy.factors.count, adequacy.components.count];
  const ofComponents = (verb: string, end = ""): string =>
    `Applied to principal components, it ${verb} ${components === 0 ? "none" : spelled(components)}${end}.`;
  if (factors === factorCount) {
    return [
      `Parallel analysis agreed, suggesting ${several(factors, "factor")} (${scree.label}).`,
      components !== factors && ofComponents("suggested"),
      components !== factors && "We gave more weight to the former, because the model was one of common factors.",
    ];
  }
  return [
    `Parallel analysis disagreed: it suggested ${several(factors, "factor")} (${scree.label}).`,
    ofComponents(
      components === factors ? "also suggested" : "suggested",
      components === factorCount ? ", the number that we retained" : "",
    ),
    ...(factors > factorCount ? whyMore(analysis, adequacy) : whyFewer(analysis)),
  ];
}

export function countSection(analysis: Analysis, exhibits: Exhibits): Block[] {
  const { table, sentences } = comparison(analysis, exhibits);
  const [scree] = exhibits.figures("scree");
  return section(
    "Number of Factors",
    paragraph(...finding(analysis), sentences),
    paragraph(...parallelAnalysis(analysis, scree)),
    table,
    scree ?? null,
  );
}
