/** A formula as users meet it. Its name follows "SCFA.", and its entry in the help page is the name in lower case. */
export interface FormulaEntry {
  name: FormulaName;
  description: string;
  /** On the short list that the pane offers to a first-time user. */
  suggested: boolean;
}

const DESCRIPTIONS = {
  LOADINGS: "The loading of each variable on each factor, with exact zeros. conventional=ml adds a rotated solution.",
  FACTORCORR: "The correlations between the factors.",
  NFACTORS: "The number of factors found.",
  VERDICT: "The result in plain words: what was found, by which method, how well it fits and what to doubt.",
  STAT: 'One statistic by name, such as "CFI", "KMO", "alpha F1" or "loading A1 F2". With no name, it lists them.',
  LEVELS: "The main factors with the facets inside each and any general factor above them, as a tree.",
  OVERLAPS: "Pairs of items that say nearly the same thing, and any response style.",
  CODING: "How answers in words became numbers, and the full wording of each short name.",
  CODEBOOK:
    "How each column is read. Paste it as values, correct it, and give that range to any formula after the data.",
  NOTES: "Everything that was assumed, left out or found doubtful.",
  VARIABLES:
    "Each variable's role, communality and uniqueness. itemAnalysis adds means, item-total r and alpha if deleted.",
  FIT: "Chi-square, df, p, CFI, TLI, RMSEA with its interval, SRMR and BIC. holdout=0.5 or a key adds the fit of those.",
  ALTERNATIVES: "The fit of the best solutions with one factor fewer and one more.",
  STANDARDERRORS: "The standard errors of the loadings (refined method).",
  FACTORCORRERRORS: "The standard errors of the factor correlations (refined method).",
  RESIDUALS: "The largest residual correlations, ranked by z, with both critical values.",
  RESIDUALMATRIX: "The residual z score of every pair of variables.",
  CORRELATIONS: "The correlations that were analysed.",
  IMPLIED: "The correlations that the solution implies.",
  DISTANCES: "The chi-square left when each variable cancels each other one.",
  SCORES: "Factor scores, one row for each row of the range. scores=mean or sum gives scale scores.",
  SCOREWEIGHTS: "The weights that turn standardised variables into factor scores.",
  DETERMINACY: "How closely the factor scores correlate with their factors.",
  ADEQUACY: "The Kaiser-Meyer-Olkin measure, Bartlett's test and the counts of parallel analysis.",
  KMO: "The Kaiser-Meyer-Olkin measure of each variable.",
  EIGENVALUES: "The eigenvalues, with the thresholds of parallel analysis.",
  RELIABILITY: "Omega and alpha for each factor, with reversed items keyed first.",
  VALIDITY:
    "Composite reliability, AVE, Fornell-Larcker and HTMT, and what would fit better. method=key tests your scales.",
  VARIANCE: "The share of the total variance that each factor explains.",
  STRUCTURE: "Each variable's correlation with each factor.",
  STABILITY: "How often the factor count and each loading recur in resamples. Option: bootstrap=200.",
  LAVAAN: "An R script that fits the discovered model with lavaan, a line in each cell.",
  CANCEL:
    "One cancellation: weights, witnesses and test. Name the variables in the options: cancel=A,B cancels A by B.",
};

export type FormulaName = keyof typeof DESCRIPTIONS;

const SUGGESTED: FormulaName[] = ["LOADINGS", "FACTORCORR", "NFACTORS", "VERDICT", "FIT", "SCORES"];

export const FORMULAS: FormulaEntry[] = (Object.keys(DESCRIPTIONS) as FormulaName[]).map((name) => ({
  name,
  description: DESCRIPTIONS[name],
  suggested: SUGGESTED.includes(name),
}));
